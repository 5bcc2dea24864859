package dev.tierlab.scenario.text;

import dev.tierlab.engine.InvalidInputException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Writes numbers with no more digits than matter. The output is the same in every locale. */
public final class Formats {
    private static final int DIGITS = 3;

    private Formats() {}

    /** Three significant digits, or all the digits before the point: 0.368, 56.6, 3,141. */
    public static String number(double value) {
        return number(value, DIGITS);
    }

    public static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "–" : value > 0 ? "∞" : "-∞";
        }
        double size = Math.abs(value);
        if (size >= 1e15 || (size > 0 && size < 1e-6)) {
            return String.format(Locale.ROOT, "%." + (digits - 1) + "e", value);
        }
        if (size >= Math.pow(10, digits - 1)) {
            return count(Math.round(value));
        }
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        return String.format(Locale.ROOT, "%,." + Math.max(0, rounded.scale()) + "f", rounded);
    }

    /** The value that {@link #number(double, int)} writes. */
    public static double rounded(double value, int digits) {
        if (!Double.isFinite(value) || Math.abs(value) >= Math.pow(10, digits - 1)) {
            return Math.floor(value + 0.5);
        }
        return BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue();
    }

    /** A speed. The best one can lie a hair below a codec, and rounding it up would let streamers take that codec. */
    public static String speed(double value, int digits) {
        double round = Double.isFinite(value)
                ? BigDecimal.valueOf(value).round(new MathContext(6)).doubleValue()
                : value;
        boolean justUnder = round - value > 1e-13 * round && round - value < 1e-10 * round;
        if (justUnder) {
            return "just under " + number(round, 6);
        }
        // A round step such as 2.048 is written whole, since 2.05 might not fit the capacity.
        return number(value, number(value, 5).equals(number(value, 10)) ? Math.max(5, digits) : digits);
    }

    /** Every digit needed to read the same number back, as for a form field. */
    public static String exact(double value) {
        return InvalidInputException.show(value);
    }

    public static String count(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    /** A count and a noun whose plural ends in s: "1 round", "1,200 subscribers". */
    public static String count(long count, String noun) {
        return count(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** A share as a percentage. Only none is 0% and only all is 100%. */
    public static String percent(double share) {
        if (share > 0 && share < 0.0005) {
            return "<0.1%";
        }
        if (share < 1 - 1e-9 && share >= 0.9995) {
            return ">99.9%";
        }
        return String.format(Locale.ROOT, "%,.1f", 100 * share).replaceFirst("\\.0$", "") + "%";
    }

    /** "a", "a and b", "a, b and c". */
    public static String list(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    /** "just now", "5 minutes ago", "3 days ago", and then the date, so that no time zone is needed. */
    public static String ago(Instant moment) {
        Duration age = Duration.between(moment, Instant.now());
        if (age.toMinutes() < 1) {
            return "just now";
        }
        if (age.toHours() < 1) {
            return count(age.toMinutes(), "minute") + " ago";
        }
        if (age.toDays() < 1) {
            return count(age.toHours(), "hour") + " ago";
        }
        return age.toDays() < 14
                ? count(age.toDays(), "day") + " ago"
                : LocalDate.ofInstant(moment, ZoneOffset.UTC).toString();
    }

    /** An enum constant as files and addresses spell it: HEAVIEST_FIRST is "heaviest-first". */
    public static String slug(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The constant with that {@linkplain #slug slug}, if there is one. */
    public static <E extends Enum<E>> Optional<E> fromSlug(Class<E> type, String slug) {
        return Arrays.stream(type.getEnumConstants())
                .filter(each -> slug(each).equals(slug))
                .findFirst();
    }
}
