package dev.tierlab.engine.game;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A round's moves in the order made, in primitive columns of 14 bytes a move. Immutable. */
public final class Switches {
    public static final Switches NONE = builder().build();

    private final int[] subscribers;
    private final byte[] origins;
    private final byte[] targets;
    private final double[] gains;

    private Switches(int size) {
        subscribers = new int[size];
        origins = new byte[size];
        targets = new byte[size];
        gains = new double[size];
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

    /** Collects moves in blocks, so that nothing is copied as they grow and no object is kept for each. */
    public static final class Builder {
        private static final int BLOCK = 256;

        private final List<Switches> blocks = new ArrayList<>();
        private int size;

        private Builder() {}

        public Builder add(int subscriber, int from, int to, double gain) {
            int slot = size % BLOCK;
            if (slot == 0) {
                blocks.add(new Switches(BLOCK));
            }
            Switches block = blocks.get(size / BLOCK);
            block.subscribers[slot] = subscriber;
            block.origins[slot] = (byte) from;
            block.targets[slot] = (byte) to;
            block.gains[slot] = gain;
            size++;
            return this;
        }

        public Switches build() {
            Switches all = new Switches(size);
            for (int start = 0; start < size; start += BLOCK) {
                Switches block = blocks.get(start / BLOCK);
                int count = Math.min(BLOCK, size - start);
                System.arraycopy(block.subscribers, 0, all.subscribers, start, count);
                System.arraycopy(block.origins, 0, all.origins, start, count);
                System.arraycopy(block.targets, 0, all.targets, start, count);
                System.arraycopy(block.gains, 0, all.gains, start, count);
            }
            return all;
        }
    }
}
