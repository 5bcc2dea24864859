package dev.tierlab.scenario.usage;

import dev.tierlab.scenario.usage.entries.Ids;
import dev.tierlab.scenario.usage.entries.Tally;
import dev.tierlab.scenario.usage.entries.Traits;
import dev.tierlab.scenario.usage.time.UsageTimes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** The subscribers of one reading, in columns. Immutable. */
final class Subscribers {
    /** Empty if the file has no ids, or if they were replaced. */
    private final List<String> ids;

    private final String prefix;
    private final double[] demands;
    private final double totalGb;
    private final Traits[] traits;
    private final List<String> plans;
    private final int[] planNumbers;
    private final @Nullable UsageTimes times;

    private Subscribers(
            List<String> ids,
            String prefix,
            double[] demands,
            Traits[] traits,
            List<String> plans,
            int[] planNumbers,
            @Nullable UsageTimes times) {
        this.times = times;
        this.ids = ids;
        this.prefix = prefix;
        this.demands = demands;
        totalGb = Arrays.stream(demands).sum();
        this.traits = traits;
        this.plans = List.copyOf(plans);
        this.planNumbers = planNumbers;
    }

    /** Keeps only the plans that some subscriber is on. */
    static Subscribers of(Tally tally, Ids ids, List<String> planNames, PeriodChoice.Window window) {
        int[] numbers = tally.subscribers();
        List<String> names = new ArrayList<>(ids.size() == 0 ? 0 : numbers.length);
        double[] demands = new double[numbers.length];
        Traits[] traits = new Traits[numbers.length];
        BitSet used = new BitSet();
        for (int i = 0; i < numbers.length; i++) {
            if (ids.size() > 0) {
                names.add(ids.get(numbers[i]));
            }
            demands[i] = window.perMonth(tally.gb(numbers[i]));
            traits[i] = tally.traits(numbers[i]);
            if (traits[i].plan() != Traits.NO_PLAN) {
                used.set(traits[i].plan());
            }
        }
        int[] kept = used.stream().toArray();
        int[] plans = new int[numbers.length];
        Arrays.setAll(plans, i -> Math.max(Usage.NO_PLAN, Arrays.binarySearch(kept, traits[i].plan())));
        return new Subscribers(
                names,
                "",
                demands,
                traits,
                Arrays.stream(kept).mapToObj(planNames::get).toList(),
                plans,
                null);
    }

    Subscribers withPlans(List<String> otherPlans, int[] planBySubscriber) {
        return new Subscribers(ids, prefix, demands, traits, otherPlans, planBySubscriber.clone(), times);
    }

    Subscribers withPseudonyms() {
        return new Subscribers(List.of(), "S", demands, traits, plans, planNumbers, times);
    }

    Subscribers withTimes(@Nullable UsageTimes kept) {
        return new Subscribers(ids, prefix, demands, traits, plans, planNumbers, kept);
    }

    @Nullable
    UsageTimes times() {
        return times;
    }

    int size() {
        return demands.length;
    }

    String id(int subscriber) {
        return ids.isEmpty() ? prefix + (subscriber + 1) : ids.get(subscriber);
    }

    double demandGb(int subscriber) {
        return demands[subscriber];
    }

    DoubleStream demands() {
        return Arrays.stream(demands);
    }

    double totalGb() {
        return totalGb;
    }

    Traits traits(int subscriber) {
        return traits[subscriber];
    }

    List<String> plans() {
        return plans;
    }

    int plan(int subscriber) {
        return planNumbers[subscriber];
    }
}
