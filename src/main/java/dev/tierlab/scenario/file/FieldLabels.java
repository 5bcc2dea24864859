package dev.tierlab.scenario.file;

import static java.util.Map.entry;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The words that screens use for the file's fields. */
public final class FieldLabels {
    private static final Pattern TIER_FIELD = Pattern.compile("tiers\\[(\\d+)]\\.(.+)");

    private static final Map<String, String> LABELS = Map.ofEntries(
            entry("name", "Name"),
            entry("description", "Description"),
            entry("units", "Units"),
            entry("subscribers", "Subscribers"),
            entry("population.distribution", "Distribution"),
            entry("population.count", "Subscriber count"),
            entry("population.median", "Median demand"),
            entry("population.mu", "Mean of log demand"),
            entry("population.sigma", "Spread"),
            entry("population.min", "Least demand"),
            entry("population.max", "Greatest demand"),
            entry("population.alpha", "Tail index"),
            entry("population.minActivity", "Least activity"),
            entry("population.maxActivity", "Greatest activity"),
            entry("population.streamingShare", "Share who stream"),
            entry("kind", "Kind of use"),
            entry("codecs", "Codecs"),
            entry("activity", "Activity"),
            entry("lineRate", "Line rate"),
            entry("capacity", "Capacity"),
            entry("capacityRatio", "Capacity as a share of demand"),
            entry("rho", "Lost-speed exponent"),
            entry("tau", "Slow-time exponent"),
            entry("kappa", "Price sensitivity"),
            entry("switchCost", "Switch cost"),
            entry("tiers", "Tiers"),
            entry("today.threshold", "cap today"),
            entry("today.rate", "speed today"),
            entry("planRule", "Plan rule"),
            entry("design.minRate", "Lowest speed"),
            entry("design.thresholdStep", "Cap step"),
            entry("design.rateStep", "Speed step"),
            entry("followers", "Subscribers move"),
            entry("order", "Order of turns"),
            entry("split", "Held split"),
            entry("maxRounds", "Round limit"),
            entry("seed", "Seed"));

    private FieldLabels() {}

    /** The label of a path such as {@code kappa} or {@code tiers[1].price}; the path itself if it has none. */
    public static String of(String field) {
        Matcher tier = TIER_FIELD.matcher(field);
        if (tier.matches()) {
            String part = tier.group(2);
            return "Tier " + (Integer.parseInt(tier.group(1)) + 1) + " " + (part.startsWith("today") ? of(part) : part);
        }
        return LABELS.getOrDefault(field, field);
    }
}
