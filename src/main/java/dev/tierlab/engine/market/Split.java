package dev.tierlab.engine.market;

import dev.tierlab.engine.InvalidInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/** Each tier's share of the capacity. The shares add up to 1. */
public record Split(List<Double> shares) {
    /** Typed shares such as 0.3333333 may miss 1 by this much; they are then scaled to add up. */
    private static final double TYPING_TOLERANCE = 1e-6;

    private static final double ROUNDING_TOLERANCE = 1e-14;

    public Split {
        for (int tier = 0; tier < shares.size(); tier++) {
            InvalidInputException.requireNonNegative("split[" + tier + "]", shares.get(tier));
        }
        double sum = shares.stream().mapToDouble(Double::doubleValue).sum();
        if (Math.abs(sum - 1) > TYPING_TOLERANCE) {
            throw new InvalidInputException(
                    "split",
                    "the shares must add up to 1, but add up to "
                            + InvalidInputException.show(Math.rint(sum * 1e9) / 1e9) + ".");
        }
        double scale = Math.abs(sum - 1) > ROUNDING_TOLERANCE ? sum : 1;
        shares = shares.stream().map(share -> share / scale + 0.0).toList();
    }

    public static Split of(double... shares) {
        return new Split(Arrays.stream(shares).boxed().toList());
    }

    public static Split even(int tiers) {
        return new Split(Collections.nCopies(tiers, 1.0 / tiers));
    }

    /** Reads shares with commas between them, as {@link #toString} writes them. */
    public static Split parse(String text) {
        List<Double> shares = new ArrayList<>();
        for (String share : text.split(",", -1)) {
            try {
                shares.add(Double.valueOf(share.strip()));
            } catch (NumberFormatException e) {
                throw new InvalidInputException(
                        "split", "\"" + share + "\" is not a number. Write one share a tier, such as 0.4,0.6.");
            }
        }
        return new Split(shares);
    }

    /** Returns this split if it has one share for each of so many tiers. */
    public Split requireTiers(int tiers) {
        if (shares.size() != tiers) {
            throw new InvalidInputException(
                    "split", "must have one share for each of the " + tiers + " tiers, but has " + shares.size() + ".");
        }
        return this;
    }

    public double share(int tier) {
        return shares.get(tier);
    }

    /** Each tier's capacity in the market. */
    public double[] capacities(Market market) {
        requireTiers(market.tierCount());
        return shares.stream().mapToDouble(share -> share * market.capacity()).toArray();
    }

    @Override
    public String toString() {
        return shares.stream().map(InvalidInputException::show).collect(Collectors.joining(","));
    }
}
