package dev.tierlab.engine.market;

import dev.tierlab.engine.InvalidInputException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The tier of every subscriber, written one digit each in input order, such as {@code 0111}. Immutable. */
public final class Assignment implements Comparable<Assignment> {
    private final byte[] tiers;

    private Assignment(byte[] tiers) {
        this.tiers = tiers;
    }

    public static Assignment of(byte[] tiers) {
        return new Assignment(tiers.clone());
    }

    public static Assignment parse(String digits) {
        byte[] tiers = new byte[digits.length()];
        for (int i = 0; i < tiers.length; i++) {
            char digit = digits.charAt(i);
            if (digit < '0' || digit > '9') {
                throw new InvalidInputException(
                        "assignment", "must be one digit a subscriber, but has '" + digit + "' at position " + i + ".");
            }
            tiers[i] = (byte) (digit - '0');
        }
        return new Assignment(tiers);
    }

    /** Returns this assignment if it gives each of the market's subscribers one of its tiers. */
    public Assignment requireFits(Market market) {
        if (tiers.length != market.size()) {
            throw new InvalidInputException(
                    "assignment", "places " + tiers.length + " subscribers, but there are " + market.size() + ".");
        }
        for (int i = 0; i < tiers.length; i++) {
            if (tiers[i] < 0 || tiers[i] >= market.tierCount()) {
                throw new InvalidInputException(
                        "assignment",
                        "puts subscriber " + i + " in tier " + tiers[i] + ", but tiers run from 0 to "
                                + (market.tierCount() - 1) + ".");
            }
        }
        return this;
    }

    public int size() {
        return tiers.length;
    }

    public int tier(int subscriber) {
        return tiers[subscriber];
    }

    /** A copy with one subscriber moved. */
    public Assignment with(int subscriber, int tier) {
        byte[] moved = tiers.clone();
        moved[subscriber] = (byte) tier;
        return new Assignment(moved);
    }

    public byte[] toArray() {
        return tiers.clone();
    }

    @Override
    public int compareTo(Assignment other) {
        return Arrays.compare(tiers, other.tiers);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Assignment assignment && Arrays.equals(tiers, assignment.tiers);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(tiers);
    }

    @Override
    public String toString() {
        StringBuilder digits = new StringBuilder(tiers.length);
        for (byte tier : tiers) {
            digits.append((char) ('0' + tier));
        }
        return digits.toString();
    }
}
