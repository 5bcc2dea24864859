package dev.tierlab.engine.equilibria.internal;

import java.util.Arrays;

/**
 * A box as a linear programme, in which an undecided subscriber may be shared among its tiers. Each tier has four
 * conditions: its load fits at the lowest level, it fills the tier at the highest, and its members are neither too few
 * nor too many.
 *
 * <p>Given a price for each condition, let every subscriber take the tier that is cheapest with those prices counted.
 * The total is a lower bound on the cost of any assignment that meets the conditions, whatever the prices: Lagrangian
 * relaxation. {@link Simplex} looks for the prices that make it tightest.
 */
final class Relaxation {
    private static final int CONDITIONS = 4;
    private static final int STEPS_PER_ROW = 8;
    /** In subscribers. A box is given up only if its conditions are missed by more than this. */
    private static final double SHORTFALL = 1e-7;
    /** Far more regret than one subscriber's load or place can save. */
    private static final double PENALTY = 64;
    /** More than the relative rounding error of a sum over all the pieces. */
    private static final double ROUNDING = 1e-12;

    private final SplitGame game;
    private final int tiers;
    private final Simplex simplex;
    private final TierCandidates pool;
    /** What each condition stands at with nobody placed; it is met at 0 or more. */
    private final double[] base;

    private final double[] column;
    private final double[] prices;

    private int pieces;
    private int undecided;
    /** A piece's options, one for each of its tiers, run from its entry here to the next piece's. */
    private int[] firstOption = new int[1];

    private int[] starts = new int[0];
    private int[] sizes = new int[0];
    private int[] optionTiers = new int[0];
    private double[] leastLoads = new double[0];
    private double[] mostLoads = new double[0];
    private double[] costs = new double[0];
    private long work;

    /** What one subscriber adds in a tier: at most the true cost of anyone from the heaviest place to the lightest. */
    interface Cost {
        double of(int heaviest, int lightest, int tier);
    }

    Relaxation(SplitGame game) {
        this.game = game;
        tiers = game.tiers;
        simplex = new Simplex(CONDITIONS * tiers);
        pool = new TierCandidates(game.demands);
        base = new double[CONDITIONS * tiers];
        column = new double[CONDITIONS * tiers];
        prices = new double[CONDITIONS * tiers];
    }

    long work() {
        return work;
    }

    /** Sets the box that the other methods answer for. */
    Relaxation of(Box box) {
        Demands demands = game.demands;
        AllowedTiers allowed = box.allowed;
        reserve(allowed.runs() * Tightening.PIECES);
        pieces = 0;
        undecided = 0;
        double unit = 0;
        for (int run = 0; run < allowed.runs(); run++) {
            int from = allowed.from(run);
            int to = allowed.to(run);
            int inRun = allowed.isSettled(run) ? 0 : demands.pieces(from, to, Tightening.PIECES);
            for (int piece = 0; piece < inRun; piece++) {
                int start = demands.pieceStart(from, to, piece, inRun);
                unit += addPiece(box, start, demands.pieceStart(from, to, piece + 1, inRun), allowed.mask(run));
            }
        }
        // Loads are measured in average subscribers, so that all conditions have one scale.
        double scale = unit > 0 ? undecided / unit : 0;
        for (int option = 0; option < firstOption[pieces]; option++) {
            leastLoads[option] *= scale;
            mostLoads[option] *= scale;
        }
        for (int tier = 0; tier < tiers; tier++) {
            pool.of(allowed, tier);
            base[CONDITIONS * tier] = Math.min(undecided, scale * game.roomFor(pool, box, tier));
            base[CONDITIONS * tier + 1] = Math.min(0, -scale * game.neededOf(pool, box, tier));
            base[CONDITIONS * tier + 2] = pool.certainCount() - box.leastMembers[tier];
            base[CONDITIONS * tier + 3] = box.mostMembers[tier] - pool.certainCount();
        }
        work += 8L * tiers + firstOption[pieces] / 3;
        return this;
    }

    /** False proves that no assignment meets the conditions. */
    boolean isFeasible() {
        Arrays.fill(costs, 0, firstOption[pieces], 0);
        return solve(1, SHORTFALL, SHORTFALL, 0) <= SHORTFALL;
    }

    /** A lower bound on the undecided subscribers' total cost. It stops once that is within a gap of the best. */
    double least(Cost cost, double gap) {
        for (int piece = 0; piece < pieces; piece++) {
            for (int option = firstOption[piece]; option < firstOption[piece + 1]; option++) {
                costs[option] = cost.of(starts[piece], starts[piece] + sizes[piece] - 1, optionTiers[option]);
            }
        }
        double penalty = PENALTY * (1 + game.market.priceSensitivity());
        return solve(penalty, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, gap);
    }

    /** Stops early if a mixture costs no more than {@code lowEnough}, or the bound passes {@code highEnough}. */
    private double solve(double penalty, double lowEnough, double highEnough, double gap) {
        Arrays.fill(prices, 0);
        double cost = takeCheapest();
        double best = bound(cost);
        simplex.start(column, cost, penalty);
        int steps = 0;
        while (steps < STEPS_PER_ROW * base.length && simplex.value() > lowEnough) {
            steps++;
            for (int row = 0; row < prices.length; row++) {
                prices[row] = simplex.price(row);
            }
            cost = takeCheapest();
            double bound = bound(cost);
            best = bound > best ? bound : best;
            if (best > highEnough || !(simplex.value() - best > gap) || !simplex.add(column, cost)) {
                break;
            }
        }
        work += (steps + 1L) * (2 + firstOption[pieces] / 8) + (long) simplex.pivots() * base.length * base.length / 16;
        return best;
    }

    /** Fills {@link #column} with how the conditions stand when all take their cheapest tier, and returns the cost. */
    private double takeCheapest() {
        System.arraycopy(base, 0, column, 0, base.length);
        double total = 0;
        for (int piece = 0; piece < pieces; piece++) {
            int taken = firstOption[piece];
            double least = Double.POSITIVE_INFINITY;
            for (int option = taken; option < firstOption[piece + 1]; option++) {
                int row = CONDITIONS * optionTiers[option];
                double priced = costs[option]
                        + prices[row] * leastLoads[option]
                        - prices[row + 1] * mostLoads[option]
                        + (prices[row + 3] - prices[row + 2]);
                if (priced < least) {
                    least = priced;
                    taken = option;
                }
            }
            int row = CONDITIONS * optionTiers[taken];
            column[row] -= sizes[piece] * leastLoads[taken];
            column[row + 1] += sizes[piece] * mostLoads[taken];
            column[row + 2] += sizes[piece];
            column[row + 3] -= sizes[piece];
            total += sizes[piece] * costs[taken];
        }
        return total;
    }

    private double bound(double cost) {
        double bound = cost;
        for (int row = 0; row < base.length; row++) {
            bound -= prices[row] * (column[row] + ROUNDING * (undecided + Math.abs(base[row])));
        }
        return bound;
    }

    /** Returns the most that the piece can consume. */
    private double addPiece(Box box, int from, int to, int mask) {
        int option = firstOption[pieces];
        double most = 0;
        for (int tier = 0; tier < tiers; tier++) {
            if ((mask >> tier & 1) != 0) {
                optionTiers[option] = tier;
                leastLoads[option] = game.demands.allocation(to - 1, box.low[tier]);
                mostLoads[option] = game.demands.allocation(from, box.high[tier]);
                most = Math.max(most, mostLoads[option++]);
            }
        }
        starts[pieces] = from;
        sizes[pieces++] = to - from;
        firstOption[pieces] = option;
        undecided += to - from;
        return most * (to - from);
    }

    private void reserve(int mostPieces) {
        if (sizes.length < mostPieces) {
            firstOption = new int[mostPieces + 1];
            starts = new int[mostPieces];
            sizes = new int[mostPieces];
            optionTiers = new int[mostPieces * tiers];
            leastLoads = new double[mostPieces * tiers];
            mostLoads = new double[mostPieces * tiers];
            costs = new double[mostPieces * tiers];
        }
    }
}
