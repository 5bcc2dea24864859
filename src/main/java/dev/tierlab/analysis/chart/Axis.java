package dev.tierlab.analysis.chart;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A chart's axis. Ends that are left open follow the data, so fix both to hold an axis still.
 *
 * @param categories names for the positions 0, 1, 2 and so on; empty for an axis of numbers
 */
public record Axis(
        String title,
        Scale scale,
        @Nullable Double min,
        @Nullable Double max,
        List<String> categories) {
    /** How values are spaced and written. */
    public enum Scale {
        LINEAR,
        /** Ticks at whole numbers only. */
        WHOLE,
        /** Shares from 0 to 1, written as percentages. */
        PERCENT,
        /** Values of 0 or less are drawn at the low end. */
        LOG
    }

    public static Axis of(String title) {
        return of(title, Scale.LINEAR);
    }

    public static Axis of(String title, Scale scale) {
        return new Axis(title, scale, null, null, List.of());
    }

    public static Axis categories(String title, List<String> names) {
        return new Axis(title, Scale.LINEAR, null, null, List.copyOf(names));
    }

    /** From -0.5 to 0.5, with no title or ticks, for a diagram in which only sizes mean something. */
    public static Axis unmarked() {
        return categories("", List.of(""));
    }

    public Axis from(double low) {
        return new Axis(title, scale, low, max, categories);
    }

    /** The ends are widened to the nearest ticks. */
    public Axis range(double low, double high) {
        return new Axis(title, scale, low, high, categories);
    }
}
