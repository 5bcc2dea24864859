package dev.tierlab.analysis.game.isp;

import dev.tierlab.engine.InvalidInputException;
import dev.tierlab.engine.market.Split;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A split that a person chose. It is held in whole thousandths, so that a short text gives it back exactly.
 *
 * @param thousandths each tier's part of the capacity
 */
public record Shares(List<Integer> thousandths) implements IspMove {
    public static final int WHOLE = 1_000;

    private static final Pattern PERCENTAGE = Pattern.compile("\\d{1,3}(\\.\\d)?");
    private static final int LONGEST_QUOTE = 60;

    public Shares {
        thousandths = List.copyOf(thousandths);
        if (thousandths.stream().anyMatch(part -> part < 0) || sum(thousandths) != WHOLE) {
            throw new IllegalArgumentException("Not parts of " + WHOLE + ": " + thousandths);
        }
    }

    /** Rounds down, and gives what is left to the largest remainders. */
    public static Shares nearest(Split split) {
        List<Integer> parts = split.shares().stream()
                .map(share -> (int) (WHOLE * share))
                .collect(Collectors.toCollection(ArrayList::new));
        List<Integer> roundedUp = IntStream.range(0, parts.size())
                .boxed()
                .sorted(Comparator.comparingDouble(tier -> parts.get(tier) - WHOLE * split.share(tier)))
                .limit(WHOLE - sum(parts))
                .toList();
        roundedUp.forEach(tier -> parts.set(tier, parts.get(tier) + 1));
        return new Shares(parts);
    }

    /** Reads percentages with hyphens between them, as {@link #toString} writes them. */
    public static Shares parse(String place, String text, int tiers) {
        List<String> percentages = Arrays.asList(text.split("-", -1));
        if (!percentages.stream().allMatch(PERCENTAGE.asMatchPredicate())) {
            String quote = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text;
            throw new InvalidInputException(
                    place,
                    "\"" + quote + "\" is not a split. Write each tier's percentage, with one decimal at most, as in "
                            + nearest(Split.even(tiers)) + ".");
        }
        if (percentages.size() != tiers) {
            throw new InvalidInputException(
                    place,
                    "must have one share for each of this scenario's " + tiers + " tiers, but has " + percentages.size()
                            + ".");
        }
        List<Integer> parts = percentages.stream()
                .map(percentage -> new BigDecimal(percentage).movePointRight(1).intValueExact())
                .toList();
        if (sum(parts) != WHOLE) {
            throw new InvalidInputException(
                    place, "the shares must add up to 100, but add up to " + percentage(sum(parts)) + ".");
        }
        return new Shares(parts);
    }

    public Split split() {
        return new Split(thousandths.stream().map(part -> (double) part / WHOLE).toList());
    }

    /** The percentages, as in "21.5 / 38.5 / 40". */
    public String inWords() {
        return toString().replace("-", " / ");
    }

    @Override
    public String toString() {
        return thousandths.stream().map(Shares::percentage).collect(Collectors.joining("-"));
    }

    static String percentage(int thousandths) {
        return BigDecimal.valueOf(thousandths, 1).stripTrailingZeros().toPlainString();
    }

    private static int sum(List<Integer> parts) {
        return parts.stream().mapToInt(Integer::intValue).sum();
    }
}
