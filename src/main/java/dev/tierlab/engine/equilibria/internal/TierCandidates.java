package dev.tierlab.engine.equilibria.internal;

import java.util.Arrays;

/**
 * Who can be in one tier of a box: its certain members, and the undecided, who are numbered from the heaviest at 0. It
 * is filled again for each box.
 */
final class TierCandidates {
    private final Demands demands;
    private final WeightedMembers certain;
    private int certainCount;
    private int[] froms = new int[8];
    private int[] tos = new int[8];
    private int ranges;
    private int undecided;
    private int heaviest;

    TierCandidates(Demands demands) {
        this.demands = demands;
        certain = new WeightedMembers(demands);
    }

    TierCandidates of(AllowedTiers allowed, int tier) {
        certain.clear();
        certainCount = 0;
        ranges = 0;
        undecided = 0;
        heaviest = demands.size();
        if (froms.length < allowed.runs()) {
            froms = Arrays.copyOf(froms, allowed.runs());
            tos = Arrays.copyOf(tos, allowed.runs());
        }
        for (int run = 0; run < allowed.runs(); run++) {
            if (allowed.allows(run, tier)) {
                heaviest = Math.min(heaviest, allowed.from(run));
                if (allowed.isSettled(run)) {
                    certain.add(allowed.from(run), allowed.to(run), 1);
                    certainCount += allowed.to(run) - allowed.from(run);
                } else {
                    addUndecided(allowed.from(run), allowed.to(run));
                }
            }
        }
        return this;
    }

    int certainCount() {
        return certainCount;
    }

    double certainLoad(double cap) {
        return certain.load(cap);
    }

    int undecided() {
        return undecided;
    }

    /** The greatest demand of any, or 0 if there is nobody. */
    double heaviestDemand() {
        return demands.demand(heaviest);
    }

    /** The place of one of the undecided. */
    int place(int number) {
        int left = number;
        int range = 0;
        while (left >= tos[range] - froms[range]) {
            left -= tos[range] - froms[range];
            range++;
        }
        return froms[range] + left;
    }

    /** What the undecided from one number up to another consume. Numbers past the end stand for nobody. */
    double load(int from, int to, double cap, int throttled) {
        double load = 0;
        for (int range = 0, before = 0; range < ranges; before += tos[range] - froms[range], range++) {
            int start = froms[range] + Math.max(0, from - before);
            int end = Math.min(tos[range], froms[range] + to - before);
            load += start < end ? demands.load(start, end, cap, throttled) : 0;
        }
        return load;
    }

    /** The first number from which so many of the undecided consume no more than an amount; at most their count. */
    int firstThatFit(int count, double cap, double amount) {
        int throttled = demands.throttledBy(cap);
        int low = 0;
        int high = undecided;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (load(middle, middle + count, cap, throttled) <= amount) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    /** The fewest of the undecided who can consume an amount; one more than their count if all cannot. */
    int fewestThatFill(double cap, double amount) {
        int throttled = demands.throttledBy(cap);
        int low = 0;
        int high = undecided + 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (load(0, middle, cap, throttled) >= amount) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    /** Sets a group to the certain members, and the undecided from one number up to another. */
    WeightedMembers fill(WeightedMembers members, int from, int to) {
        members.copy(certain);
        for (int range = 0, before = 0; range < ranges; before += tos[range] - froms[range], range++) {
            members.add(froms[range] + Math.max(0, from - before), Math.min(tos[range], froms[range] + to - before), 1);
        }
        return members;
    }

    /** Adds a share of one of the undecided to a group. A number past the end stands for nobody. */
    void addShare(WeightedMembers members, int number, double share) {
        if (number < undecided) {
            int place = place(number);
            members.add(place, place + 1, share);
        }
    }

    private void addUndecided(int from, int to) {
        if (ranges == 0 || tos[ranges - 1] != from) {
            froms[ranges++] = from;
        }
        tos[ranges - 1] = to;
        undecided += to - from;
    }
}
