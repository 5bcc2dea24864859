package dev.tierlab.engine.menu.internal;

import dev.tierlab.engine.market.CodecLadder;
import dev.tierlab.engine.market.Population;
import dev.tierlab.engine.market.Subscriber;
import dev.tierlab.engine.menu.MenuHours;
import dev.tierlab.engine.menu.MenuMarket;
import dev.tierlab.engine.plan.Plan;
import dev.tierlab.engine.plan.SellingRules;
import dev.tierlab.engine.replay.Policy;
import dev.tierlab.engine.replay.Wants;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/** The caps and speeds that can be sold in a market. The top cap with the top speed stands for unlimited. */
final class PlanGrid {
    static final int LOWEST_CAP = 1;

    final Axis caps;
    final Axis speeds;
    final int lowestSpeed;
    final int topCap;
    final int topSpeed;

    /** The lowest speed that carries each codec, in steps and ascending. */
    final int[] codecSpeeds;

    /** From a cap to the speed that throttles nobody, which holds for all caps below it down to the next entry. */
    private final NavigableMap<Integer, Integer> harmlessSpeeds = new TreeMap<>();

    /** O(N), and for a daily window O(N · hours). */
    PlanGrid(MenuMarket market, SellingRules rules, Policy.Window window) {
        MenuHours hours = market.hours();
        Population population = window == Policy.Window.DAY && hours != null
                ? atTheirHeaviestDays(hours.replay().wants())
                : market.market().population();
        NavigableMap<Double, Double> needs = new TreeMap<>();
        Set<CodecLadder> ladders = Collections.newSetFromMap(new IdentityHashMap<>());
        double greatestNeed = 0;
        for (int rank = population.size() - 1; rank >= 0; rank--) {
            int subscriber = population.byDemand(rank);
            CodecLadder ladder = population.codecs(subscriber);
            double need = ladder == null ? population.demand(subscriber) : population.rate(subscriber);
            if (need > greatestNeed && population.demand(subscriber) > 0) {
                greatestNeed = need;
                needs.put(population.demand(subscriber), need);
            }
            if (ladder != null) {
                ladders.add(ladder);
            }
        }
        double[] codecs = ladders.stream()
                .flatMapToDouble(ladder -> Arrays.stream(ladder.toArray()))
                .sorted()
                .distinct()
                .toArray();
        double greatestDemand = needs.isEmpty() ? 0 : needs.lastKey();
        this.caps = new Axis(
                "design.thresholdStep",
                rules.thresholdStep(),
                greatestDemand,
                market.todaysPlans().stream().mapToDouble(Plan::threshold).toArray());
        this.speeds = new Axis(
                "design.rateStep",
                rules.rateStep(),
                greatestNeed,
                DoubleStream.concat(
                                Arrays.stream(codecs),
                                market.todaysPlans().stream().mapToDouble(Plan::rate))
                        .toArray());
        this.lowestSpeed = speeds.atLeast(rules.minRate());
        this.topCap = Math.max(LOWEST_CAP, caps.atLeast(greatestDemand));
        this.topSpeed = Math.max(lowestSpeed, speeds.atLeast(greatestNeed));
        this.codecSpeeds =
                Arrays.stream(codecs).mapToInt(speeds::atLeast).distinct().toArray();
        needs.forEach((demand, need) -> harmlessSpeeds.merge(caps.atLeast(demand), speeds.atLeast(need), Math::max));
    }

    /** As if each day were the subscriber's heaviest, which is what a daily cap must reach to slow nobody. */
    private static Population atTheirHeaviestDays(Wants wants) {
        Population.Builder scaled = Population.builder();
        double[] hourly = new double[wants.hours()];
        for (int index = 0; index < wants.population().size(); index++) {
            Subscriber subscriber = wants.population().get(index);
            double most = subscriber.demand() * Wants.DAYS / wants.days();
            if (!wants.isSpread(index)) {
                wants.fill(index, hourly);
                for (int midnight = 0; midnight < hourly.length; midnight += Policy.HOURS_A_DAY) {
                    most = Math.max(
                            most,
                            Wants.DAYS
                                    * Arrays.stream(hourly, midnight, midnight + Policy.HOURS_A_DAY)
                                            .sum());
                }
            }
            scaled.add(
                    subscriber.codecs() == null
                            ? Subscriber.downloader(most)
                            : new Subscriber(
                                    Math.min(most, subscriber.rate()), subscriber.rate(), subscriber.codecs()));
        }
        return scaled.build();
    }

    boolean throttlesNobody(int cap, int speed) {
        Map.Entry<Integer, Integer> harmless = harmlessSpeeds.higherEntry(cap);
        return harmless == null || speed >= harmless.getValue();
    }
}
