package dev.tierlab.engine.plan.internal;

import dev.tierlab.engine.plan.Plan;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;

/**
 * Bounds the plan that a tier would have with any one guest from a range of demands, all of one kind.
 *
 * <p>Under every plan a heavier guest consumes more and regrets more. So the best plan with any guest of the range also
 * fits with the lightest, and there has no more regret than the best plan with the heaviest has. The search for the
 * optimum's own bounds then drop every stretch of the lightest guest's frontier that lies above that level.
 */
final class GuestPlans {
    /** Where regret is flat no halving helps. */
    private static final int MAX_HALVINGS = 120;

    /** More than the rounding of a cap or a speed, relative. */
    private static final double MARGIN = 1e-11;

    private final Evaluator evaluator;
    private final double capacity;
    private final double level;
    private final Queue<Stretch> open = new ArrayDeque<>();
    private final List<Plan> mildest = new ArrayList<>();
    private double least;

    private GuestPlans(Evaluator evaluator, double capacity, double level) {
        this.evaluator = evaluator;
        this.capacity = capacity;
        this.level = level;
        this.least = level;
    }

    /** Plans such that, whoever the guest, one of them has at least the cap and the speed of the best. */
    static Plan[] mildest(Evaluator withLightest, Evaluator withHeaviest, double capacity) {
        if (withLightest.cohorts.fit(capacity) || capacity == 0) {
            return new Plan[] {OptimumSearch.best(withLightest, capacity, 0)};
        }
        Plan worst = OptimumSearch.best(withHeaviest, capacity, 0);
        double slack = OptimumSearch.slack(withLightest.cohorts.exponents, withLightest.cohorts.totalDemand, capacity);
        double level = withHeaviest.regret(worst.threshold(), worst.rate()) * (1 + 2 * slack) + Double.MIN_NORMAL;
        GuestPlans plans = new GuestPlans(withLightest, capacity, level);
        plans.openPieces(withHeaviest.cohorts.heaviestDownloader);
        plans.narrow();
        // Nothing is left only if rounding has swamped the regrets.
        return plans.mildest.isEmpty() ? new Plan[] {Plan.UNLIMITED} : plans.mildest.toArray(new Plan[0]);
    }

    private void openPieces(double heaviestDownloader) {
        Cohorts cohorts = evaluator.cohorts;
        for (int next = 0; next <= cohorts.codecs.length; next++) {
            double rate = next == 0 ? 0 : cohorts.codecs[next - 1];
            if (!evaluator.isFeasible(rate, capacity * (1 + MARGIN))) {
                return;
            }
            Point start = Point.at(evaluator, evaluator.thresholdAt(rate, capacity, 0), rate);
            double limit = Math.max(rate, Math.min(heaviestDownloader, Math.nextDown(cohorts.codecAt(next))));
            open(start, limit == rate ? start : Point.endOfPiece(start, limit, evaluator, capacity));
        }
    }

    private void narrow() {
        for (int halvings = 0; !open.isEmpty(); ) {
            Stretch stretch = open.remove();
            Point left = stretch.left();
            Point right = stretch.right();
            double middle = (left.rate() + right.rate()) / 2;
            if (halvings < MAX_HALVINGS && middle > left.rate() && isLoose(stretch)) {
                halvings++;
                Point cut = stretch.at(middle, evaluator, capacity);
                open(left, cut);
                open(cut, right);
            } else {
                double codec = evaluator.cohorts.codecAt(evaluator.cohorts.nextCodec(right.rate()));
                double rate = Math.min(right.rate() * (1 + MARGIN), Math.nextDown(codec));
                mildest.add(new Plan(left.threshold() * (1 + MARGIN), rate));
            }
        }
    }

    /** Whether a stretch's ends or its bound stray from the level by much more than the guests differ. */
    private boolean isLoose(Stretch stretch) {
        return Math.max(stretch.left().regret(), stretch.right().regret()) - stretch.bound() > level - least;
    }

    private void open(Point left, Point right) {
        least = Math.min(least, Math.min(left.regret(), right.regret()));
        Stretch stretch = Stretch.between(left, right, evaluator, capacity);
        if (stretch.bound() <= level) {
            open.add(stretch);
        }
    }
}
