package dev.tierlab.scenario.usage.entries;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a row says of its subscriber besides usage. A number is NaN where it says nothing.
 *
 * @param plan the plan's number in the order of the file, or {@link #NO_PLAN}
 */
public record Traits(
        int plan,
        double rateMbps,
        double activity,
        @Nullable Boolean streams) {
    public static final int NO_PLAN = -1;
    public static final int MOST_PLANS = Short.MAX_VALUE;
    public static final Traits NONE = new Traits(NO_PLAN, Double.NaN, Double.NaN, null);

    /** As equals, which for a record is slow to warm up and is called here for every row. */
    boolean isSameAs(@Nullable Traits other) {
        return other != null
                && plan == other.plan
                && Double.compare(rateMbps, other.rateMbps) == 0
                && Double.compare(activity, other.activity) == 0
                && Objects.equals(streams, other.streams);
    }

    /** These, with whatever a later row says in their place. */
    Traits updatedBy(Traits later) {
        return isSameAs(NONE)
                ? later
                : new Traits(
                        later.plan != NO_PLAN ? later.plan : plan,
                        Double.isNaN(later.rateMbps) ? rateMbps : later.rateMbps,
                        Double.isNaN(later.activity) ? activity : later.activity,
                        later.streams != null ? later.streams : streams);
    }
}
