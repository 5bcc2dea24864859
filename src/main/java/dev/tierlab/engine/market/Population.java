package dev.tierlab.engine.market;

import dev.tierlab.engine.InvalidInputException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An immutable list of subscribers, counted from 0 in input order and held in primitive columns. */
public final class Population {
    public static final int MAX_SIZE = 2_000_000;

    private final double[] demands;
    private final double[] rates;
    private final @Nullable CodecLadder[] ladders;
    private final int[] byDemand;
    private final double totalDemand;

    private Population(double[] demands, double[] rates, @Nullable CodecLadder[] ladders) {
        requireSize(demands.length);
        this.demands = demands;
        this.rates = rates;
        this.ladders = ladders;
        this.byDemand = DemandOrder.ascending(demands);
        this.totalDemand = Arrays.stream(demands).sum();
        InvalidInputException.requireNonNegative("total demand", totalDemand);
    }

    /** Downloaders that are always active. */
    public static Population ofDemands(double... demands) {
        double[] checked = new double[demands.length];
        for (int i = 0; i < demands.length; i++) {
            // Building the place's name for a million good values would cost more than the sort.
            if (!Double.isFinite(demands[i]) || demands[i] < 0) {
                InvalidInputException.requireNonNegative("subscribers[" + i + "].demand", demands[i]);
            }
            checked[i] = demands[i] + 0.0;
        }
        return new Population(checked, checked, new CodecLadder[0]);
    }

    public static Population of(Iterable<Subscriber> subscribers) {
        Builder builder = builder();
        subscribers.forEach(builder::add);
        return builder.build();
    }

    public static Builder builder() {
        return new Builder();
    }

    /** Refuses a count of subscribers outside 1 to {@value #MAX_SIZE}. */
    public static void requireSize(long count) {
        if (count < 1) {
            throw new InvalidInputException("subscribers", "there are none. Add at least one.");
        }
        if (count > MAX_SIZE) {
            throw new InvalidInputException(
                    "subscribers",
                    String.format(Locale.ROOT, "there are more than the limit of %,d. Use a sample.", MAX_SIZE));
        }
    }

    public int size() {
        return demands.length;
    }

    public double demand(int subscriber) {
        return demands[subscriber];
    }

    public double rate(int subscriber) {
        return rates[subscriber];
    }

    /** A streamer's ladder; null for a downloader. Equal ladders are the same object. */
    public @Nullable CodecLadder codecs(int subscriber) {
        return hasStreamers() ? ladders[subscriber] : null;
    }

    public Subscriber get(int subscriber) {
        return new Subscriber(demand(subscriber), rate(subscriber), codecs(subscriber));
    }

    public boolean hasStreamers() {
        return ladders.length > 0;
    }

    public double totalDemand() {
        return totalDemand;
    }

    /** The subscriber at a rank, lightest first; equal demands keep input order. */
    public int byDemand(int rank) {
        return byDemand[rank];
    }

    /** Collects subscribers without keeping an object for each. */
    public static final class Builder {
        private final Map<CodecLadder, CodecLadder> distinctLadders = new HashMap<>();
        private double[] demands = new double[16];
        private double[] rates = new double[16];
        private @Nullable CodecLadder[] ladders = new CodecLadder[16];
        private int size;

        private Builder() {}

        public Builder add(Subscriber subscriber) {
            requireSize(size + 1L);
            if (size == demands.length) {
                demands = Arrays.copyOf(demands, 2 * size);
                rates = Arrays.copyOf(rates, 2 * size);
                ladders = Arrays.copyOf(ladders, 2 * size);
            }
            demands[size] = subscriber.demand();
            rates[size] = subscriber.rate();
            CodecLadder ladder = subscriber.codecs();
            if (ladder != null) {
                ladders[size] = distinctLadders.computeIfAbsent(ladder, first -> first);
            }
            size++;
            return this;
        }

        public Population build() {
            double[] demandColumn = Arrays.copyOf(demands, size);
            boolean alwaysActive = Arrays.equals(demands, rates);
            return new Population(
                    demandColumn,
                    alwaysActive ? demandColumn : Arrays.copyOf(rates, size),
                    Arrays.copyOf(ladders, distinctLadders.isEmpty() ? 0 : size));
        }
    }
}
