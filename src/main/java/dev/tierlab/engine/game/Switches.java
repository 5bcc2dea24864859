package dev.tierlab.engine.game;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A round's moves in the order made, in primitive columns of 14 bytes a move. Immutable. */
public final class Switches {
    public static final Switches NONE = builder().build();

    private final int[] subscribers;
    private final byte[] origins;
    private final byte[] targets;
    private final double[] gains;

    private Switches(Builder builder) {
        subscribers = Arrays.copyOf(builder.subscribers, builder.size);
        origins = Arrays.copyOf(builder.origins, builder.size);
        targets = Arrays.copyOf(builder.targets, builder.size);
        gains = Arrays.copyOf(builder.gains, builder.size);
    }

    public static Builder builder() {
        return new Builder();
    }

    public int size() {
        return subscribers.length;
    }

    public int subscriber(int index) {
        return subscribers[index];
    }

    public int from(int index) {
        return origins[index];
    }

    public int to(int index) {
        return targets[index];
    }

    public double gain(int index) {
        return gains[index];
    }

    public Move get(int index) {
        return new Move(subscriber(index), from(index), to(index), gain(index));
    }

    /** Makes these moves in an array that holds each subscriber's tier. */
    public void applyTo(byte[] tiers) {
        for (int index = 0; index < size(); index++) {
            tiers[subscribers[index]] = targets[index];
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Switches switches
                && Arrays.equals(subscribers, switches.subscribers)
                && Arrays.equals(origins, switches.origins)
                && Arrays.equals(targets, switches.targets)
                && Arrays.equals(gains, switches.gains);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(subscribers) + Arrays.hashCode(targets);
    }

    @Override
    public String toString() {
        return size() + " switches";
    }

    /** Collects moves without keeping an object for each. */
    public static final class Builder {
        private int[] subscribers = new int[16];
        private byte[] origins = new byte[16];
        private byte[] targets = new byte[16];
        private double[] gains = new double[16];
        private int size;

        private Builder() {}

        public Builder add(int subscriber, int from, int to, double gain) {
            if (size == subscribers.length) {
                subscribers = Arrays.copyOf(subscribers, 2 * size);
                origins = Arrays.copyOf(origins, 2 * size);
                targets = Arrays.copyOf(targets, 2 * size);
                gains = Arrays.copyOf(gains, 2 * size);
            }
            subscribers[size] = subscriber;
            origins[size] = (byte) from;
            targets[size] = (byte) to;
            gains[size] = gain;
            size++;
            return this;
        }

        public Switches build() {
            return new Switches(this);
        }
    }
}
