package dev.tierlab.engine.equilibria.internal;

import dev.tierlab.engine.Progress;
import java.util.Comparator;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * One end of the range that holds the total regret of every equilibrium. Only the box that sets that end matters, so it
 * keeps halving that one, far past the width at which all the boxes could be kept.
 */
final class RegretBound {
    /** A long run of settled subscribers is summed in so many pieces. */
    private static final int SETTLED_PIECES = 2048;
    /** In subscribers. A box this narrow has no more to give. */
    private static final double FINEST = 1.0 / 256;
    /** A box's bound is improved until it is within this share of the total. */
    private static final double GAP = 1e-4;

    private final SplitGame game;
    /** 1 for the least regret and -1 for the greatest, which is the least of its negative. */
    private final int sign;

    private final Bisector bisector;
    private final Relaxation relaxation;
    private final PriorityQueue<Bounded> open = new PriorityQueue<>(Comparator.comparingDouble(Bounded::bound));
    private long work;

    /** Until it is {@code solved}, a box has only the bound that it inherited, or a quick one. */
    private record Bounded(Bisection cut, double bound, boolean solved) {}

    RegretBound(SurvivingBoxes survivors, boolean least) {
        game = survivors.game;
        sign = least ? 1 : -1;
        bisector = new Bisector(game);
        relaxation = new Relaxation(game);
        for (Bisection cut : survivors.bisections()) {
            open.add(new Bounded(cut, sum(cut.box(), true), false));
        }
    }

    long work() {
        return work + bisector.work() + relaxation.work();
    }

    /** True proves that there is no equilibrium. */
    boolean isEmpty() {
        return open.isEmpty();
    }

    double value() {
        return Math.max(0, sign * (open.element().bound - game.regretSlack * game.demands.size()));
    }

    void refine(double workLimit, Progress progress) {
        while (!open.isEmpty() && work() < workLimit && !progress.isCancelled()) {
            Bisection cut = solvedFirst();
            if (cut != null && cut.width() <= FINEST) {
                return;
            }
            improveFirst();
        }
    }

    /** The bound of the box that sets the end, with no allowance for rounding. */
    double first() {
        return open.element().bound;
    }

    /** That box, if only halving can improve its bound; otherwise null. */
    @Nullable
    Bisection solvedFirst() {
        return open.element().solved ? open.element().cut : null;
    }

    void dropFirst() {
        open.remove();
    }

    void improveFirst() {
        Bounded first = open.remove();
        if (first.solved) {
            bisector.halve(first.cut, half -> open.add(new Bounded(half, first.bound, false)));
            return;
        }
        Box box = first.cut.box();
        double undecided = relaxation
                .of(box)
                .least((heaviest, lightest, tier) -> cost(box, heaviest, lightest, tier), GAP * Math.abs(first.bound));
        open.add(new Bounded(first.cut, Math.max(first.bound, sum(box, false) + undecided), true));
    }

    /** Over the settled subscribers, and with {@code everyone} over the rest too, each in its cheapest tier. */
    private double sum(Box box, boolean everyone) {
        AllowedTiers allowed = box.allowed;
        double sum = 0;
        for (int run = 0; run < allowed.runs(); run++) {
            int from = allowed.from(run);
            int to = allowed.to(run);
            int most = everyone ? Tightening.PIECES : allowed.isSettled(run) ? SETTLED_PIECES : 0;
            int pieces = game.demands.pieces(from, to, most);
            for (int piece = 0, start = from; piece < pieces; piece++) {
                int end = game.demands.pieceStart(from, to, piece + 1, pieces);
                double least = Double.POSITIVE_INFINITY;
                for (int left = allowed.mask(run); left != 0; left &= left - 1) {
                    least = Math.min(least, cost(box, start, end - 1, Integer.numberOfTrailingZeros(left)));
                }
                sum += (end - start) * least;
                start = end;
            }
            work += 1 + pieces / 3;
        }
        return sum;
    }

    private double cost(Box box, int heaviest, int lightest, int tier) {
        return sign > 0 ? game.regret(lightest, tier, box.high[tier]) : -game.regret(heaviest, tier, box.low[tier]);
    }
}
