package dev.tierlab.engine.equilibria;

import dev.tierlab.engine.market.Exponents;
import dev.tierlab.engine.plan.Group;
import dev.tierlab.engine.plan.internal.BalancedCap;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The balanced cap of a tier whose members are a fixed base plus a stack that a search pushes heaviest first.
 *
 * <p>The throttled members are always the heaviest, so running sums by rank give the closed form in O(1) once the
 * boundary is known. The boundary is walked to from the last answer, which is rarely more than a few ranks away. Unlike
 * in the game's tree, a push costs O(1).
 */
final class TierLoad {
    /** In place of a joining set, when nobody joins. */
    static final int NOBODY = Integer.MAX_VALUE;

    private final Ranks ranks;
    private final double[] baseCount;
    private final double[] baseInverse;
    private final double[] baseSpared;
    private final double[] stackCount;
    private final double[] stackInverse;
    private final double[] stackDemand;
    private int depth;
    private int boundary = 1;

    /** What all the loads of one search share: the demands by set, and how the free sets lie among them. */
    static final class Ranks {
        final double[] demand;
        final double[] inverse;
        private final int[] free;
        private final int[] freeBefore;
        private final int withDemand;

        Ranks(EqualSubscribers equalSubscribers, int[] free) {
            this(
                    IntStream.range(0, equalSubscribers.sets())
                            .mapToDouble(equalSubscribers::demand)
                            .toArray(),
                    free);
        }

        Ranks(double[] heaviestFirst, int[] free) {
            int sets = heaviestFirst.length;
            this.free = free;
            demand = Arrays.copyOf(heaviestFirst, sets + 1);
            inverse = Arrays.stream(demand).map(each -> each > 0 ? 1 / each : 0).toArray();
            withDemand = (int) Arrays.stream(demand).filter(each -> each > 0).count();
            freeBefore = new int[sets + 1];
            for (int set : free) {
                freeBefore[set + 1] = 1;
            }
            for (int set = 0; set < sets; set++) {
                freeBefore[set + 1] += freeBefore[set];
            }
        }

        /** A set's regret under a balanced cap, without the price term. */
        double regret(int set, double cap, Exponents exponents) {
            return BalancedCap.regret(cap, demand[set], inverse[set], exponents);
        }
    }

    /** Takes the number of base members from each set. */
    TierLoad(Ranks ranks, IntToDoubleFunction members) {
        int sets = ranks.demand.length - 1;
        this.ranks = ranks;
        baseCount = new double[sets + 1];
        baseInverse = new double[sets + 1];
        baseSpared = new double[sets + 1];
        for (int set = 0; set < sets; set++) {
            double count = members.applyAsDouble(set);
            baseCount[set + 1] = baseCount[set] + count;
            baseInverse[set + 1] = baseInverse[set] + count * ranks.inverse[set];
            baseSpared[set] = count * ranks.demand[set];
        }
        for (int set = sets - 1; set >= 0; set--) {
            baseSpared[set] += baseSpared[set + 1];
        }
        stackCount = new double[ranks.free.length + 1];
        stackInverse = new double[ranks.free.length + 1];
        stackDemand = new double[ranks.free.length + 1];
    }

    /** Adds members of the free set at a depth, and forgets anything deeper. */
    void push(int at, int count) {
        int set = ranks.free[at];
        depth = at + 1;
        stackCount[depth] = stackCount[at] + count;
        stackInverse[depth] = stackInverse[at] + count * ranks.inverse[set];
        stackDemand[depth] = stackDemand[at] + count * ranks.demand[set];
    }

    /** The cap with one more member from a set, or {@link #NOBODY}. It is infinite if the demand fits. */
    double cap(double capacity, int joiner) {
        double joining = joiner == NOBODY ? 0 : ranks.demand[joiner];
        if (Group.fits(baseSpared[0] + stackDemand[depth] + joining, capacity)) {
            return Double.POSITIVE_INFINITY;
        }
        if (capacity <= 0 || ranks.withDemand == 0) {
            return 0;
        }
        int throttled = boundary;
        while (true) {
            int stacked = Math.min(ranks.freeBefore[throttled], depth);
            double h = baseCount[throttled] + stackCount[stacked];
            double s = baseInverse[throttled] + stackInverse[stacked];
            double c = capacity - baseSpared[throttled] - (stackDemand[depth] - stackDemand[stacked]);
            if (joiner < throttled) {
                h += 1;
                s += ranks.inverse[joiner];
            } else {
                c -= joining;
            }
            double low = ranks.demand[throttled];
            double high = ranks.demand[throttled - 1];
            // The walk never turns back, so rounding cannot make it loop.
            if (throttled >= boundary && throttled < ranks.withDemand && BalancedCap.consumption(low, h, s) > c) {
                throttled++;
            } else if (throttled <= boundary && throttled > 1 && BalancedCap.consumption(high, h, s) < c) {
                throttled--;
            } else {
                boundary = throttled;
                double cap = BalancedCap.consuming(c, h, s);
                return cap > high ? high : cap > low ? cap : low;
            }
        }
    }
}
