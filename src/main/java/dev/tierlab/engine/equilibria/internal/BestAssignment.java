package dev.tierlab.engine.equilibria.internal;

import dev.tierlab.engine.Progress;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.Split;
import org.jspecify.annotations.Nullable;

/**
 * Finds the assignment of least total regret at a split, stable or not, by branch and bound over boxes. With a switch
 * cost that nothing outweighs, every assignment is an equilibrium; so it is the best equilibrium of that market.
 */
public final class BestAssignment {
    /** A box is passed over unless it could be better by more than this share. */
    private static final double TOLERANCE = 1e-10;
    /** A box that is walked in less work than this is not halved. */
    private static final double SHORT_WALK = 1e4;

    /** In subscribers. Below this width halving gains less and less, so longer walks are tried. */
    private static final double NARROW = 1.0 / 64;
    /** With more undecided than this, a wide box is not worth a try. */
    private static final int FEW_UNDECIDED = 12;

    private final SplitGame game;
    private double regret;
    private int @Nullable [] counts;
    private long walkWork;

    /** Starts from the total regret of some assignment, which it has to beat. */
    public BestAssignment(Market market, Demands demands, Split split, double toBeat) {
        double prohibitive = 2 + Math.min(market.priceSensitivity(), Double.MAX_VALUE / 4) * 2;
        game = new SplitGame(
                new Market(
                        market.population(),
                        market.capacity(),
                        market.tiers(),
                        market.exponents(),
                        market.priceSensitivity(),
                        prohibitive,
                        market.planRule()),
                demands,
                split);
        regret = toBeat;
    }

    /** Returns whether it proved, within so much work, that no assignment is better than {@link #regret}. */
    public boolean search(double workLimit, Progress progress) {
        RegretBound open = new RegretBound(new SurvivingBoxes(game), true);
        while (open.work() + walkWork < workLimit && !progress.isCancelled()) {
            if (open.isEmpty() || open.first() >= regret * (1 - TOLERANCE) - Market.GAIN_TOLERANCE) {
                return true;
            }
            Bisection cut = open.solvedFirst();
            if (cut != null && walkIfShort(cut, workLimit, progress)) {
                open.dropFirst();
            } else if (cut != null && cut.width() == 0) {
                return false;
            } else {
                open.improveFirst();
            }
        }
        return false;
    }

    public double regret() {
        return regret;
    }

    /** How many of each set are in each tier, at {@code set * tiers + tier}; null if nothing beat the start. */
    public int @Nullable [] counts() {
        return counts;
    }

    /** Tries the walk, and returns whether it came to its end. A box that cannot be halved may take all the work. */
    private boolean walkIfShort(Bisection cut, double workLimit, Progress progress) {
        if (cut.width() > 1 && cut.box().allowed.undecided() > FEW_UNDECIDED) {
            return false;
        }
        BoxWalk walk = new BoxWalk(game, cut.box(), BoxWalk.Part.WHOLE);
        walk.walk(
                () -> {
                    if (walk.assignment().regret() < regret - Market.GAIN_TOLERANCE) {
                        regret = walk.assignment().regret();
                        counts = walk.assignment().counts();
                    }
                },
                cut.width() == 0 ? workLimit - walkWork : SHORT_WALK * Math.max(1, Math.sqrt(NARROW / cut.width())),
                progress);
        walkWork += walk.assignment().work();
        return !walk.wasStopped();
    }
}
