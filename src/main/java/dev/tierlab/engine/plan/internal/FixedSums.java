package dev.tierlab.engine.plan.internal;

import dev.tierlab.engine.market.Exponents;

/** Running sums over members who stay, with at least one at each rank. Immutable. */
final class FixedSums implements DemandSums {
    private final DemandIndex index;
    private final int[] countFrom;
    private final double[] demandBefore;
    private final double[] spreadFrom;
    private final TailMoments tails;

    FixedSums(double[] demands, int[] counts, Cohort.Kind kind, Exponents exponents) {
        int size = demands.length;
        index = new DemandIndex(demands);
        countFrom = new int[size + 1];
        spreadFrom = new double[kind.streams() ? 0 : size];
        for (int rank = size - 1; rank >= 0; rank--) {
            countFrom[rank] = countFrom[rank + 1] + counts[rank];
        }
        for (int rank = spreadFrom.length - 2; rank >= 0; rank--) {
            double next = demands[rank + 1];
            spreadFrom[rank] =
                    (next - demands[rank]) / next * countFrom[rank + 1] + demands[rank] / next * spreadFrom[rank + 1];
        }
        demandBefore = new double[size + 1];
        CompensatedSum sum = new CompensatedSum();
        for (int rank = 0; rank < size; rank++) {
            demandBefore[rank + 1] = sum.add(demands[rank] * counts[rank]);
        }
        tails = new TailMoments(demands, counts, kind.summed(exponents));
    }

    @Override
    public int firstFrom(double demand) {
        return index.firstFrom(demand);
    }

    @Override
    public int countFrom(int rank) {
        return countFrom[rank];
    }

    @Override
    public double demandBefore(int rank) {
        return demandBefore[rank];
    }

    @Override
    public double spreadFrom(int rank) {
        return spreadFrom[rank];
    }

    @Override
    public void addRegretFrom(int rank, RegretSum sum) {
        tails.addFrom(rank, sum);
    }

    @Override
    public int heldFrom(int rank) {
        return rank;
    }

    @Override
    public int heldBefore(int rank) {
        return rank - 1;
    }
}
