package dev.tierlab.engine.plan;

import dev.tierlab.engine.plan.internal.Cohorts;
import dev.tierlab.engine.plan.internal.Evaluator;
import dev.tierlab.engine.plan.internal.OptimumSearch;
import dev.tierlab.engine.plan.internal.Point;
import dev.tierlab.engine.plan.internal.Stretch;
import java.math.BigDecimal;
import java.util.Optional;

/**
 * Finds the plan of least regret among all that keep to the selling steps and fit. Rounding the optimum down would fit
 * too, but a neighbour far along the frontier often wastes less capacity.
 *
 * <p>It walks the steps of the speed, or of the cap if only that has steps, by branch and bound.
 */
final class SellableSearch {
    private static final double TOLERANCE = 1e-7;
    private static final double ROUNDING = 1e-13;

    /** Steps finer than this, relative to the frontier's size, are below what a double tells apart. */
    private static final double FINEST_STEP = 1e-14;

    private final Frontier frontier;
    private final Evaluator evaluator;
    private final SellingRules rules;
    private final boolean walksRates;
    private Point best = new Point(0, 0, Double.POSITIVE_INFINITY);

    /** One step of the walk, with the frontier's point there and the best sellable plan under it. */
    private record Stop(long index, Point exact, Point sellable) {}

    private SellableSearch(Frontier frontier, SellingRules rules) {
        this.frontier = frontier;
        this.evaluator = frontier.evaluator();
        this.rules = rules;
        this.walksRates = rules.rateStep() > 0;
    }

    /** Nothing if no sellable speed fits. The walk starts beside the best plan without steps, which wins ties. */
    static Optional<Plan> best(Frontier frontier, SellingRules rules, Plan unrounded) {
        double finest = FINEST_STEP * Math.max(frontier.maxThreshold(), frontier.maxRate());
        SellingRules coarse = new SellingRules(
                rules.minRate(),
                rules.thresholdStep() > finest ? rules.thresholdStep() : 0,
                rules.rateStep() > finest ? rules.rateStep() : 0);
        return coarse.hasSteps() ? new SellableSearch(frontier, coarse).run(unrounded) : Optional.of(unrounded);
    }

    private Optional<Plan> run(Plan unrounded) {
        long first = walksRates ? (long) Math.ceil(rules.minRate() / rules.rateStep() * (1 - ROUNDING)) : 0;
        if (!fits(first)) {
            return Optional.empty();
        }
        long last = lastFitting(first);
        long near = (long)
                (walksRates ? unrounded.rate() / rules.rateStep() : unrounded.threshold() / rules.thresholdStep());
        Stop below = visit(Math.max(first, Math.min(last, near)));
        Stop above = visit(Math.min(last, below.index() + 1));
        search(above, visit(last));
        search(visit(first), below);
        return Optional.of(best.plan());
    }

    private long lastFitting(long first) {
        long last = first;
        for (long stride = 1L << 52; stride > 0; stride >>= 1) {
            last += fits(last + stride) ? stride : 0;
        }
        return last;
    }

    private boolean fits(long index) {
        return walksRates
                ? frontier.thresholdAt(rate(index)).isPresent()
                : frontier.admits(new Plan(multiple(index, rules.thresholdStep()), rules.minRate()));
    }

    private void search(Stop low, Stop high) {
        if (high.index() - low.index() > 1
                && (walksRates ? bound(low, high) : bound(high, low)) < best.regret() * (1 - TOLERANCE)) {
            Stop middle = visit((low.index() + high.index()) / 2);
            search(middle, high);
            search(low, middle);
        }
    }

    private double bound(Stop slow, Stop fast) {
        double corner =
                evaluator.regret(slow.sellable().threshold(), fast.sellable().rate());
        Cohorts cohorts = evaluator.cohorts;
        boolean onePiece = cohorts.nextCodec(slow.exact().rate())
                == cohorts.nextCodec(fast.exact().rate());
        return onePiece && isTight(slow.exact()) && isTight(fast.exact())
                ? Math.max(
                        corner,
                        Stretch.between(slow.exact(), fast.exact(), evaluator, frontier.capacity())
                                .bound())
                : corner;
    }

    private boolean isTight(Point point) {
        return Group.fits(frontier.capacity(), evaluator.load(point.threshold(), point.rate()).consumed);
    }

    private Stop visit(long index) {
        Point exact;
        Point sellable;
        if (walksRates) {
            double rate = rate(index);
            double cap = frontier.thresholdAt(rate).orElse(0);
            double step = rules.thresholdStep();
            exact = Point.at(evaluator, cap, rate);
            sellable =
                    step == 0 ? exact : Point.at(evaluator, multiple((long) (cap / step * (1 + ROUNDING)), step), rate);
        } else {
            double cap = multiple(index, rules.thresholdStep());
            exact = Point.at(
                    evaluator,
                    cap,
                    Math.max(rules.minRate(), frontier.rateAt(cap).orElse(0)));
            sellable = exact;
        }
        best = sellable.regret() < best.regret() * (1 - OptimumSearch.TIE) ? sellable : best;
        return new Stop(index, exact, sellable);
    }

    /** A multiple that misses a codec only by a change of units is that codec. */
    private double rate(long index) {
        double rate = multiple(index, rules.rateStep());
        double codec = evaluator.cohorts.codecAt(evaluator.cohorts.nextCodec(rate));
        return codec <= rate * (1 + ROUNDING) ? codec : rate;
    }

    /** In decimal, so that three steps of 0.1 make 0.3. */
    private static double multiple(long count, double step) {
        return BigDecimal.valueOf(step).multiply(BigDecimal.valueOf(count)).doubleValue();
    }
}
