package dev.tierlab.engine.game;

import dev.tierlab.engine.market.CodecLadder;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.plan.Group;
import dev.tierlab.engine.plan.Plan;
import dev.tierlab.engine.plan.internal.Cohorts;
import dev.tierlab.engine.plan.internal.Evaluator;
import dev.tierlab.engine.plan.internal.OptimumSearch;
import dev.tierlab.engine.plan.internal.QuickPlanner;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A tier's regret under the optimal rule. Plans jump, so its only floor is that more capacity never hurts. */
final class OptimalCurve implements RegretCurve {
    private final Group group;
    private final Evaluator evaluator;
    private final @Nullable QuickPlanner quick;

    /** Takes a quick planner of the same members, if there is one. */
    OptimalCurve(Market market, Group group, @Nullable QuickPlanner quick) {
        this.group = group;
        this.evaluator = new Evaluator(Cohorts.of(group, market.exponents()));
        this.quick = quick;
    }

    @Override
    public double demand() {
        return group.totalDemand();
    }

    @Override
    public Point at(double capacity) {
        Plan plan = OptimumSearch.best(evaluator, capacity, 0);
        return new Point(capacity, evaluator.regret(plan.threshold(), plan.rate()), plan.threshold());
    }

    /** The search takes thousands of samples, and needs no cap from this curve. */
    @Override
    public Point sample(double capacity) {
        double regret = quick == null ? Double.NaN : quick.leastRegret(capacity);
        return Double.isNaN(regret) ? at(capacity) : new Point(capacity, regret, Double.NaN);
    }

    @Override
    public Vertex knee(Point left, Point right) {
        return new Vertex(left.capacity(), Math.min(left.regret(), right.regret()));
    }

    /** Where each codec first becomes affordable, with a cap of 0. Halving finds any that are left out. */
    @Override
    public double[] corners() {
        return evaluator
                .cohorts
                .ladders()
                .flatMapToDouble(ladder -> Arrays.stream(ladder.toArray()))
                .distinct()
                .limit(CodecLadder.MAX_CODECS)
                .map(codec -> evaluator.load(0, codec).consumed * (1 + CORNER_MARGIN))
                .sorted()
                .toArray();
    }
}
