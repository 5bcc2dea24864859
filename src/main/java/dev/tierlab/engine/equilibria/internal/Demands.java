package dev.tierlab.engine.equilibria.internal;

import dev.tierlab.engine.market.Exponents;
import dev.tierlab.engine.market.Population;
import dev.tierlab.engine.plan.internal.BalancedCap;
import java.util.Arrays;

/**
 * Downloaders by place, from the heaviest at 0. Running sums give the load of any range of places at any cap without
 * visiting them. A range is {@code from} inclusive to {@code to} exclusive. Those of equal demand form a set.
 */
public final class Demands {
    private final int size;
    /** One entry longer than the market, and ends in 0. */
    private final double[] demand;

    private final double[] inverse;
    private final double[] inversesBefore;
    /** Summed from the lightest up, so that no demand is lost in the rounding of heavier ones. */
    private final double[] demandFrom;

    private final int[] setAt;
    private final int[] setStarts;

    public Demands(Population population) {
        size = population.size();
        demand = new double[size + 1];
        inverse = new double[size + 1];
        inversesBefore = new double[size + 1];
        demandFrom = new double[size + 1];
        setAt = new int[size + 1];
        int[] starts = new int[size + 1];
        int sets = 0;
        for (int place = 0; place < size; place++) {
            demand[place] = population.demand(population.byDemand(size - 1 - place));
            inverse[place] = demand[place] > 0 ? 1 / demand[place] : 0;
            inversesBefore[place + 1] = inversesBefore[place] + inverse[place];
            if (place == 0 || demand[place] != demand[place - 1]) {
                starts[sets++] = place;
            }
            setAt[place] = sets - 1;
        }
        setAt[size] = sets;
        starts[sets] = size;
        setStarts = Arrays.copyOf(starts, sets + 1);
        for (int place = size - 1; place >= 0; place--) {
            demandFrom[place] = demandFrom[place + 1] + demand[place];
        }
    }

    public double demand(int place) {
        return demand[place];
    }

    int size() {
        return size;
    }

    double inverse(int place) {
        return inverse[place];
    }

    double inverses(int from, int to) {
        return inversesBefore[to] - inversesBefore[from];
    }

    double total(int from, int to) {
        return demandFrom[from] - demandFrom[to];
    }

    int setAt(int place) {
        return setAt[place];
    }

    /** The place after the last of a set. */
    int endOfSetAt(int place) {
        return setStarts[setAt[place] + 1];
    }

    /** The pieces to cut a range of whole sets into: its sets, up to a number. */
    int pieces(int from, int to, int most) {
        return Math.min(most, setAt[to] - setAt[from]);
    }

    /** Where one of so many pieces of a range begins, or with {@code piece == pieces} where the last ends. */
    int pieceStart(int from, int to, int piece, int pieces) {
        int sets = setAt[to] - setAt[from];
        return setStarts[setAt[from] + (sets == pieces ? piece : (int) ((long) sets * piece / pieces))];
    }

    /** How many a cap throttles: they have the first places. */
    int throttledBy(double cap) {
        int low = 0;
        int high = size;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (demand[middle] > cap) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** What a range consumes under a finite cap, given {@link #throttledBy} that cap. */
    double load(int from, int to, double cap, int throttled) {
        int spared = Math.max(from, Math.min(to, throttled));
        return BalancedCap.consumption(cap, spared - from, inverses(from, spared)) + total(spared, to);
    }

    double allocation(int place, double cap) {
        return BalancedCap.allocation(cap, demand[place], inverse[place]);
    }

    /** Without the price term. */
    double regret(int place, double cap, Exponents exponents) {
        return BalancedCap.regret(cap, demand[place], inverse[place], exponents);
    }
}
