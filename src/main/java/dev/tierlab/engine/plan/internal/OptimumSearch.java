package dev.tierlab.engine.plan.internal;

import dev.tierlab.engine.market.Exponents;
import dev.tierlab.engine.plan.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Finds the frontier's point of least regret by branch and bound.
 *
 * <p>Codecs cut the frontier into pieces, and the points where members enter or leave the throttled set cut those into
 * smooth stretches. The optimum is at a cut or at the bottom of a stretch. The search always opens the stretch with the
 * lowest bound, so it meets only the cuts near the optimum.
 */
public final class OptimumSearch {
    /** Regrets this close, relative, are a tie. */
    public static final double TIE = 1e-9;

    private static final int CODECS_WORTH_BOUNDING = 8;

    private final Evaluator evaluator;
    private final Cohorts cohorts;
    private final double capacity;
    private final double noise;
    private final PriorityQueue<Stretch> open = new PriorityQueue<>();
    private final List<Point> candidates = new ArrayList<>();
    private Point least = new Point(0, 0, Double.POSITIVE_INFINITY);

    private OptimumSearch(Evaluator evaluator, double capacity) {
        this.evaluator = evaluator;
        this.cohorts = evaluator.cohorts;
        this.capacity = capacity;
        noise = noise(cohorts.exponents, cohorts.totalDemand, capacity);
    }

    /** The relative error of a regret. It grows as capacity nears demand, since their difference loses digits. */
    static double noise(Exponents exponents, double demand, double capacity) {
        double power = Math.max(1, Math.max(exponents.speed(), exponents.time()));
        return Math.max(TIE / 8, 2e-15 * power * capacity / (demand - capacity));
    }

    /** The plan that the search returns has at most this much more regret, relative, than the least. */
    static double slack(Exponents exponents, double demand, double capacity) {
        return TIE + 4 * noise(exponents, demand, capacity);
    }

    /** The best plan whose speed is at least a floor, which must be feasible. */
    public static Plan best(Evaluator evaluator, double capacity, double minRate) {
        if (evaluator.cohorts.fit(capacity)) {
            return Plan.UNLIMITED;
        }
        return capacity == 0 ? new Plan(0, minRate) : new OptimumSearch(evaluator, capacity).run(minRate);
    }

    private Plan run(double minRate) {
        Point balanced = null;
        if (!cohorts.hasStreamers()) {
            double cap = evaluator.diagonal(capacity);
            balanced = cap >= minRate ? consider(Point.at(evaluator, cap, cap)) : null;
        }
        if (balanced == null) {
            openPieces(minRate);
        } else {
            // Equal exponents mirror regret about the diagonal, and a tie goes to the faster half.
            if (cohorts.exponents.speed() != cohorts.exponents.time()) {
                open(start(minRate, balanced.threshold()), balanced);
            }
            openPiece(balanced, 0);
        }
        while (!open.isEmpty() && ties(open.element().bound())) {
            divide(open.remove());
        }
        return balanced != null && ties(balanced.regret()) ? balanced.plan() : fastestTie();
    }

    private void openPieces(double minRate) {
        double[] codecs = cohorts.codecs;
        int first = cohorts.nextCodec(minRate);
        int end = Bisection.first(first, codecs.length, step -> !evaluator.isFeasible(codecs[step], capacity));
        Point slowest = start(minRate, 0);
        openPiece(slowest, first);
        openCodecs(first, end, slowest.threshold(), 0);
    }

    /** Opens the pieces that start at a range of codecs, whose caps lie in a known range. */
    private void openCodecs(int first, int end, double highestCap, double lowestCap) {
        if (first == end
                || (end - first >= CODECS_WORTH_BOUNDING
                        && !ties(evaluator.regret(highestCap, cohorts.codecAt(end))))) {
            return;
        }
        int middle = (first + end) >>> 1;
        Point start = start(cohorts.codecAt(middle), lowestCap);
        openPiece(start, middle + 1);
        openCodecs(middle + 1, end, start.threshold(), lowestCap);
        openCodecs(first, middle, highestCap, start.threshold());
    }

    private Point start(double rate, double fittingCap) {
        return consider(Point.at(evaluator, evaluator.thresholdAt(rate, capacity, fittingCap), rate));
    }

    private void openPiece(Point start, int nextCodec) {
        if (cohorts.heaviestDownloader <= Math.max(start.threshold(), start.rate())) {
            return;
        }
        double limit = cohorts.fastestUseful(start.rate(), nextCodec);
        open(start, consider(Point.endOfPiece(start, limit, evaluator, capacity)));
    }

    private void open(Point left, Point right) {
        Stretch stretch = Stretch.between(left, right, evaluator, capacity);
        boolean mayDip = stretch.bound() < Math.min(left.regret(), right.regret()) * (1 - noise);
        if (mayDip && ties(stretch.bound())) {
            open.add(stretch);
        }
    }

    private void divide(Stretch stretch) {
        Point cut = stretch.kink(evaluator, capacity);
        if (cut != null) {
            consider(cut);
        } else {
            SmoothStretch smooth = new SmoothStretch(stretch, evaluator, capacity);
            cut = smooth.middle();
            // A mere sample tightens the bound, but must not win a tie against the true bottom beside it.
            least = cut.regret() < least.regret() ? cut : least;
            if (smooth.isSimple(noise * cut.regret() + Double.MIN_NORMAL)) {
                Point bottom = smooth.bottom();
                if (bottom != null) {
                    consider(bottom);
                }
                return;
            }
        }
        open(stretch.left(), cut);
        open(cut, stretch.right());
    }

    private Point consider(Point point) {
        least = point.regret() < least.regret() ? point : least;
        if (ties(point.regret())) {
            candidates.add(point);
        }
        return point;
    }

    private boolean ties(double regret) {
        return regret <= least.regret() * (1 + Math.max(TIE, noise));
    }

    private Plan fastestTie() {
        Point fastest = null;
        for (Point point : candidates) {
            if (ties(point.regret()) && (fastest == null || point.rate() > fastest.rate())) {
                fastest = point;
            }
        }
        return (fastest == null ? least : fastest).plan();
    }
}
