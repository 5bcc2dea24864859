package dev.tierlab.engine.equilibria;

import dev.tierlab.engine.Progress;
import dev.tierlab.engine.equilibria.internal.AllowedTiers;
import dev.tierlab.engine.equilibria.internal.TierRanges;
import dev.tierlab.engine.game.internal.BestResponse;
import dev.tierlab.engine.market.Assignment;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.Population;
import dev.tierlab.engine.market.Split;
import dev.tierlab.engine.plan.Group;
import dev.tierlab.engine.plan.internal.BalancedCap;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Every equilibrium of a small market on two tiers under the balanced rule. It solves each tier's cap once for every
 * subset of subscribers, after which judging a move is one look-up: O(N·2^N) time at worst, and 32·2^N bytes.
 *
 * <p>A subset is a bit mask by rank, with the lightest subscriber in the lowest bit.
 */
final class SubsetSearch implements ExhaustiveSearch {
    /** Past this the tables outgrow the processor's caches. */
    private static final int MOST_SUBSCRIBERS = 18;
    /** With fewer, sharing the work among threads costs more than it saves. */
    private static final int LEAST_TO_SHARE = 12;
    /** A fixed number, merged in order, so that sums are the same on any number of threads. */
    private static final int CHUNKS = 16;

    private final Market market;
    private final Boxes boxes;
    private final Split split;
    private final int size;
    private final int everyone;
    private final double[] demand;
    private final double[] inverse;
    private final double[] prices;
    private final double[][] caps = new double[2][];

    /** By the number of tier 1's members. */
    private final double[] revenues;

    SubsetSearch(Market market, Boxes boxes, Split split) {
        this.boxes = boxes;
        Population population = market.population();
        this.market = market;
        this.split = split;
        size = market.size();
        everyone = (1 << size) - 1;
        demand = IntStream.range(0, size)
                .map(population::byDemand)
                .mapToDouble(population::demand)
                .toArray();
        inverse = Arrays.stream(demand).map(each -> each > 0 ? 1 / each : 0).toArray();
        prices = new double[] {market.priceRegret(0), market.priceRegret(1)};
        revenues = IntStream.rangeClosed(0, size)
                .mapToDouble(upper -> SplitTally.revenue(market, new int[] {size - upper, upper}))
                .toArray();
    }

    /** With equal subscribers a walk is shorter than the tables. */
    static boolean suits(FullSearch full) {
        Market market = full.market;
        return full.isBalanced()
                && market.tierCount() == 2
                && full.equalSubscribers.sets() == market.size()
                && market.size() <= MOST_SUBSCRIBERS;
    }

    @Override
    public double work() {
        return (everyone + 1.0) * (2 + size / 4.0);
    }

    @Override
    public Findings run(int limit, Progress progress) {
        if (progress.isCancelled()) {
            return Findings.none(split, Coverage.CUT_SHORT);
        }
        double[] demandSums = subsetSums(demand);
        double[] inverseSums = subsetSums(inverse);
        double[] capacities = split.capacities(market);
        shared(2).forEach(tier -> caps[tier] = solveCaps(capacities[tier], demandSums, inverseSums));
        double[] regrets = new double[everyone + 1];
        SplitTally tally = new SplitTally();
        int chunks = size < LEAST_TO_SHARE ? 1 : CHUNKS;
        shared(chunks)
                .mapToObj(
                        chunk -> judge(chunk * regrets.length / chunks, (chunk + 1) * regrets.length / chunks, regrets))
                .toList()
                .forEach(tally::add);
        Findings findings = tally.findings(
                split,
                Coverage.EXHAUSTIVE,
                limit == 0 ? List.of() : list(regrets, tally.count().intValueExact(), limit));
        return findings.with(boxes.exactBounds(findings, ranges(regrets)));
    }

    private IntStream shared(int tasks) {
        return size < LEAST_TO_SHARE
                ? IntStream.range(0, tasks)
                : IntStream.range(0, tasks).parallel();
    }

    private TierRanges ranges(double[] regrets) {
        TierRanges ranges = new TierRanges(2);
        int everUpper = 0;
        int everLower = 0;
        for (int upper = 0; upper <= everyone; upper++) {
            if (!Double.isNaN(regrets[upper])) {
                int lower = everyone ^ upper;
                ranges.include(0, caps[0][lower], Integer.bitCount(lower));
                ranges.include(1, caps[1][upper], Integer.bitCount(upper));
                everLower |= lower;
                everUpper |= upper;
            }
        }
        int[] masks = new int[size];
        for (int rank = 0; rank < size; rank++) {
            masks[size - 1 - rank] = (everLower >> rank & 1) | (everUpper >> rank & 1) << 1;
        }
        ranges.include(AllowedTiers.of(masks));
        return ranges;
    }

    private double[] subsetSums(double[] values) {
        double[] sums = new double[everyone + 1];
        for (int rank = 0; rank < size; rank++) {
            int bit = 1 << rank;
            for (int lighter = 0; lighter < bit; lighter++) {
                sums[bit + lighter] = sums[lighter] + values[rank];
            }
        }
        return sums;
    }

    /** A cap only falls as members join, so the first throttled rank is found by walking down from a smaller set's. */
    private double[] solveCaps(double capacity, double[] demandSums, double[] inverseSums) {
        double[] solved = new double[everyone + 1];
        byte[] firstThrottled = new byte[everyone + 1];
        for (int members = 0; members <= everyone; members++) {
            if (Group.fits(demandSums[members], capacity)) {
                solved[members] = Double.POSITIVE_INFINITY;
                firstThrottled[members] = (byte) size;
                continue;
            }
            for (int first = firstThrottled[members & (members - 1)]; ; first--) {
                int throttled = members >>> first << first;
                double h = Integer.bitCount(throttled);
                double s = inverseSums[throttled];
                double c = capacity - demandSums[members ^ throttled];
                double below = first == 0 ? 0 : demand[first - 1];
                if (BalancedCap.consumption(below, h, s) <= c) {
                    solved[members] = BalancedCap.consuming(c, h, s);
                    firstThrottled[members] = (byte) first;
                    break;
                }
            }
        }
        return solved;
    }

    /** Writes each assignment's total regret, or NaN if it is no equilibrium, under the mask of tier 1's members. */
    private SplitTally judge(int from, int to, double[] regrets) {
        SplitTally tally = new SplitTally();
        for (int upper = from; upper < to; upper++) {
            double regret = regretIfContent(1, upper);
            regrets[upper] = Double.isNaN(regret) ? regret : regret + regretIfContent(0, everyone ^ upper);
            if (!Double.isNaN(regrets[upper])) {
                tally.add(regrets[upper], revenues[Integer.bitCount(upper)], BigInteger.ONE);
            }
        }
        return tally;
    }

    /** The total regret of a tier's members, or NaN if one of them would leave. */
    private double regretIfContent(int tier, int members) {
        double cap = caps[tier][members];
        double[] otherCaps = caps[1 - tier];
        int others = everyone ^ members;
        double total = 0;
        for (int left = members; left != 0; left &= left - 1) {
            int rank = Integer.numberOfTrailingZeros(left);
            double here = prices[tier] + regret(rank, cap);
            double there = prices[1 - tier] + regret(rank, otherCaps[others | (1 << rank)]);
            if (there < BestResponse.temptingBelow(here, market.gainNeeded())) {
                return Double.NaN;
            }
            total += here;
        }
        return total;
    }

    private double regret(int rank, double cap) {
        return BalancedCap.regret(cap, demand[rank], inverse[rank], market.exponents());
    }

    /** Sorting the regrets' leading bits as plain numbers first leaves the exact sort next to nothing to do. */
    private List<Equilibrium> list(double[] regrets, int count, int limit) {
        long[] keys = new long[count];
        for (int upper = 0, found = 0; found < count; upper++) {
            if (!Double.isNaN(regrets[upper])) {
                keys[found++] = (Double.doubleToRawLongBits(regrets[upper]) & ~everyone) | upper;
            }
        }
        Arrays.sort(keys);
        List<Equilibrium> all = new ArrayList<>(count);
        for (long key : keys) {
            int upper = (int) (key & everyone);
            all.add(new Equilibrium(assignment(upper), regrets[upper]));
        }
        all.sort(Comparator.naturalOrder());
        return List.copyOf(all.subList(0, Math.min(limit, count)));
    }

    private Assignment assignment(int upper) {
        byte[] tiers = new byte[size];
        for (int rank = 0; rank < size; rank++) {
            tiers[market.population().byDemand(rank)] = (byte) ((upper >>> rank) & 1);
        }
        return Assignment.of(tiers);
    }
}
