package dev.tierlab.engine.plan.internal;

/** Sums over a cohort's members, by the rank of a demand among its distinct ones. A rank may be one past the last. */
sealed interface DemandSums permits FixedSums, LiveSums {
    /** The first rank with at least this demand. */
    int firstFrom(double demand);

    int countFrom(int rank);

    double demandBefore(int rank);

    /** The sum of {@code 1 - demands[rank] / demand} from a rank up. For downloaders only. */
    double spreadFrom(int rank);

    void addRegretFrom(int rank, RegretSum sum);

    /** The first rank from this one up that has a member; one past the last if there is none. */
    int heldFrom(int rank);

    /** The last rank below this one that has a member, or -1. */
    int heldBefore(int rank);
}
