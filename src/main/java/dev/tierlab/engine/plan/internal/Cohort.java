package dev.tierlab.engine.plan.internal;

import dev.tierlab.engine.market.CodecLadder;
import dev.tierlab.engine.market.Exponents;
import dev.tierlab.engine.market.Population;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Members who differ only in demand: downloaders, or streamers of one rate and one ladder. Running sums over their
 * distinct demands, which are all above 0, answer for any plan in O(log N). Immutable, unless its sums are
 * {@link LiveSums}: it is then good until they change.
 */
public final class Cohort {
    /** What a cohort's members share. Downloaders have no ladder. */
    public record Kind(@Nullable CodecLadder ladder, double rate) {
        static final Kind DOWNLOADER = new Kind(null, 0);

        public static Kind of(Population population, int subscriber) {
            CodecLadder ladder = population.codecs(subscriber);
            return ladder == null ? DOWNLOADER : new Kind(ladder, population.rate(subscriber));
        }

        boolean streams() {
            return ladder != null;
        }

        /** A streamer's loss is the same for all, so only its time exponent is summed. */
        Exponents summed(Exponents exponents) {
            return streams() ? new Exponents(1, exponents.time()) : exponents;
        }

        /** The share of its rate that a streamer keeps at a speed. */
        double kept(double speed) {
            return ladder == null ? 0 : Math.min(1, ladder.highestWithin(speed) / rate);
        }
    }

    private final Kind kind;
    private final Exponents exponents;
    private final Exponents summed;
    private final double[] demands;
    private final int[] counts;
    private final DemandSums sums;
    private final double totalDemand;
    private final double heaviest;

    private Cohort(Kind kind, Exponents exponents, double[] demands, int[] counts) {
        this(kind, exponents, demands, counts, new FixedSums(demands, counts, kind, exponents));
    }

    Cohort(Kind kind, Exponents exponents, double[] demands, int[] counts, DemandSums sums) {
        this.kind = kind;
        this.exponents = exponents;
        this.summed = kind.summed(exponents);
        this.demands = demands;
        this.counts = counts;
        this.sums = sums;
        this.totalDemand = sums.demandBefore(demands.length);
        int last = sums.heldBefore(demands.length);
        this.heaviest = last < 0 ? 0 : demands[last];
    }

    static Cohort single(Kind kind, Exponents exponents, double demand) {
        return new Cohort(kind, exponents, new double[] {demand}, new int[] {1});
    }

    /** A copy with members of one demand added, or taken away if the change is negative. */
    Cohort changed(double demand, int change) {
        int rank = sums.firstFrom(demand);
        boolean known = rank < demands.length && demands[rank] == demand;
        int count = (known ? counts[rank] : 0) + change;
        if (count < 0) {
            throw new IllegalArgumentException("No member has demand " + demand + ".");
        }
        int from = known ? rank + 1 : rank;
        int to = count > 0 ? rank + 1 : rank;
        int rest = demands.length - from;
        double[] newDemands = Arrays.copyOf(demands, to + rest);
        int[] newCounts = Arrays.copyOf(counts, to + rest);
        System.arraycopy(demands, from, newDemands, to, rest);
        System.arraycopy(counts, from, newCounts, to, rest);
        if (count > 0) {
            newDemands[rank] = demand;
            newCounts[rank] = count;
        }
        return new Cohort(kind, exponents, newDemands, newCounts);
    }

    Kind kind() {
        return kind;
    }

    boolean isEmpty() {
        return heaviest == 0;
    }

    double totalDemand() {
        return totalDemand;
    }

    double heaviest() {
        return heaviest;
    }

    /** How many members have at least this demand. */
    int countFrom(double demand) {
        return sums.countFrom(sums.firstFrom(demand));
    }

    /** The demand strictly between two bounds that is nearest to a target, or NaN if there is none. */
    double nearest(double target, double low, double high) {
        int rank = sums.firstFrom(Math.min(high, Math.max(target, Math.nextUp(low))));
        int next = sums.heldFrom(rank);
        int previous = sums.heldBefore(rank);
        double above =
                next < demands.length && demands[next] > low && demands[next] < high ? demands[next] : Double.NaN;
        double below = previous >= 0 && demands[previous] > low ? demands[previous] : Double.NaN;
        return Double.isNaN(above) || target - below < above - target ? below : above;
    }

    /** Adds the consumption under a plan, taking as throttled those with at least the given demand. */
    void addLoad(double threshold, double rate, double lightest, Load load) {
        double kept = kind.kept(rate);
        if (kept == 1 || lightest > heaviest) {
            load.consumed += totalDemand;
            return;
        }
        int first = sums.firstFrom(lightest);
        double spared = sums.demandBefore(first);
        int count = sums.countFrom(first);
        load.consumed += spared;
        if (kind.streams()) {
            load.consumed += kept * (totalDemand - spared) + threshold * count * (1 - kept);
            load.perThreshold += count * (1 - kept);
        } else {
            double demand = demands[first];
            double spread = sums.spreadFrom(first);
            double lost = (count * (demand - rate) + rate * spread) / demand;
            load.consumed += count * rate + threshold * lost;
            load.perThreshold += lost;
            load.perRate += (count * (demand - threshold) + threshold * spread) / demand;
        }
    }

    /** Adds the regret under a plan of those with at least the given demand. */
    void addRegret(double threshold, double rate, double lightest, RegretSum sum) {
        double kept = kind.kept(rate);
        if (kept == 1 || lightest > heaviest) {
            return;
        }
        double fallPerRate = sum.fallPerRate;
        sum.begin(summed, threshold, kind.streams() ? 0 : rate, exponents.regret(1 - kept, 1));
        sums.addRegretFrom(sums.firstFrom(lightest), sum);
        if (kind.streams()) {
            // Between codecs, more speed does nothing for a streamer.
            sum.fallPerRate = fallPerRate;
        }
    }

    /** Collects demands in ascending order, for one cohort. */
    static final class Builder {
        private double[] demands;
        private int[] counts;
        private int size;

        /** Makes room for a number of demands, and grows if more come. */
        Builder(int expected) {
            demands = new double[Math.max(4, expected)];
            counts = new int[demands.length];
        }

        /** Returns the demand's rank among the distinct ones. */
        int add(double demand) {
            if (size == 0 || demands[size - 1] != demand) {
                if (size == demands.length) {
                    demands = Arrays.copyOf(demands, 4 * size);
                    counts = Arrays.copyOf(counts, 4 * size);
                }
                demands[size++] = demand;
            }
            counts[size - 1]++;
            return size - 1;
        }

        double[] demands() {
            return Arrays.copyOf(demands, size);
        }

        boolean isEmpty() {
            return size == 0;
        }

        Cohort build(Kind kind, Exponents exponents) {
            return size == demands.length
                    ? new Cohort(kind, exponents, demands, counts)
                    : new Cohort(kind, exponents, Arrays.copyOf(demands, size), Arrays.copyOf(counts, size));
        }
    }
}
