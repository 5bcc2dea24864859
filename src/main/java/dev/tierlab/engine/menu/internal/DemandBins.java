package dev.tierlab.engine.menu.internal;

import dev.tierlab.engine.market.CodecLadder;
import dev.tierlab.engine.market.Population;
import dev.tierlab.engine.market.Subscriber;
import dev.tierlab.engine.menu.MenuHours;
import dev.tierlab.engine.menu.MenuMarket;
import dev.tierlab.engine.replay.Replay;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Merges like subscribers into weighted rows. A bin has one home tier and one kind of subscriber, and takes its
 * members' mean demand, so its errors are of the second order in its width.
 */
final class DemandBins {
    private final Population population;
    private final Population.Builder bins = Population.builder();
    private final List<Double> weights = new ArrayList<>();
    private final List<Byte> homes = new ArrayList<>();

    /** The subscriber whose times and cycle each bin takes. */
    private final IntStream.Builder models = IntStream.builder();

    /** Subscribers who differ only in demand. */
    private record Kind(int home, @Nullable CodecLadder codecs, double rate) {}

    /** How much of a streamer's description tells kinds apart. Less is used where there would be too many kinds. */
    private enum Detail {
        LADDER_AND_RATE,
        RATE,
        NONE
    }

    private DemandBins(Population population) {
        this.population = population;
    }

    /** The subscribers who are kept apart come first, in a row each. O(N). */
    static MenuEvaluator evaluator(MenuMarket market, int wantedRows, int[] apart) {
        BitSet isApart = new BitSet();
        Arrays.stream(apart).forEach(isApart::set);
        Map<Kind, int[]> kinds = Map.of();
        for (Detail detail : Detail.values()) {
            kinds = byKind(market, detail, isApart);
            if (kinds.size() <= wantedRows / 3) {
                break;
            }
        }
        double shares = kinds.values().stream()
                .mapToDouble(members -> Math.sqrt(members.length))
                .sum();
        DemandBins merged = new DemandBins(market.market().population());
        for (int subscriber : apart) {
            merged.add(subscriber, market.homes().tier(subscriber), 1, merged.population.demand(subscriber));
        }
        kinds.forEach((kind, members) ->
                merged.cut(members, kind.home(), Math.max(2, wantedRows * Math.sqrt(members.length) / shares)));
        byte[] homes = new byte[merged.homes.size()];
        for (int row = 0; row < homes.length; row++) {
            homes[row] = merged.homes.get(row);
        }
        double[] weights =
                merged.weights.stream().mapToDouble(Double::doubleValue).toArray();
        Population bins = merged.bins.build();
        MenuHours hours = market.hours();
        Replay replay = hours == null
                ? null
                : hours.replay().withSubscribers(bins, merged.models.build().toArray());
        return new MenuEvaluator(market, bins, weights, homes, replay, null);
    }

    /** Each kind's members, lightest first. */
    private static Map<Kind, int[]> byKind(MenuMarket market, Detail detail, BitSet leftOut) {
        Population population = market.market().population();
        Map<Kind, IntStream.Builder> collected = new LinkedHashMap<>();
        for (int rank = 0; rank < population.size(); rank++) {
            int subscriber = population.byDemand(rank);
            if (leftOut.get(subscriber)) {
                continue;
            }
            CodecLadder codecs = population.codecs(subscriber);
            double rate = codecs == null ? -1 : detail == Detail.NONE ? 0 : population.rate(subscriber);
            Kind kind =
                    new Kind(market.homes().tier(subscriber), detail == Detail.LADDER_AND_RATE ? codecs : null, rate);
            collected.computeIfAbsent(kind, first -> IntStream.builder()).add(subscriber);
        }
        Map<Kind, int[]> kinds = new LinkedHashMap<>();
        collected.forEach((kind, members) -> kinds.put(kind, members.build().toArray()));
        return kinds;
    }

    /** Bins get equal shares of a blend of head count, demand and range, so that a long tail is cut finely too. */
    private void cut(int[] members, int home, double binCount) {
        double total = Arrays.stream(members).mapToDouble(population::demand).sum();
        double mean = total / members.length;
        double range = Math.log1p(population.demand(members[members.length - 1]) / mean);
        int start = 0;
        double demand = 0;
        for (int next = 0; next < members.length; next++) {
            double own = population.demand(members[next]);
            double lightest = population.demand(members[start]);
            if (own > lightest) {
                double width = Math.log((mean + own) / (mean + lightest)) / range;
                double share = ((next + 1.0 - start) / members.length + (demand + own) / total + width) / 3;
                if (share > 1 / binCount) {
                    add(members[(start + next) / 2], home, next - start, demand);
                    start = next;
                    demand = 0;
                }
            }
            demand += own;
        }
        add(members[(start + members.length) / 2], home, members.length - start, demand);
    }

    private void add(int middle, int home, int count, double totalDemand) {
        double demand = totalDemand / count;
        CodecLadder codecs = population.codecs(middle);
        double rate = population.rate(middle);
        bins.add(
                codecs == null || !codecs.contains(rate)
                        ? Subscriber.downloader(demand)
                        : new Subscriber(Math.min(demand, rate), rate, codecs));
        weights.add((double) count);
        models.add(middle);
        homes.add((byte) home);
    }
}
