package dev.tierlab.scenario.usage.entries;

import dev.tierlab.scenario.usage.cell.Moment;

/** When a row's usage fell, in seconds from the start of 1970. The end is not part of it, and may equal the start. */
public record Span(long start, long end, Kind kind) {
    public static final Span UNDATED = new Span(0, 0, Kind.UNDATED);

    /** What the row said of its time. */
    public enum Kind {
        UNDATED,
        /** One month, day, hour or instant. */
        POINT,
        /** A start and an end. */
        RANGE,
        /** A start and a last day, which the span includes although the file may not mean to. */
        RANGE_OF_DAYS
    }

    public static Span at(Moment moment) {
        return new Span(moment.second(), moment.end(), Kind.POINT);
    }

    public boolean isDated() {
        return kind != Kind.UNDATED;
    }

    public boolean isRange() {
        return kind == Kind.RANGE || kind == Kind.RANGE_OF_DAYS;
    }

    boolean coincidesWith(Span other) {
        return start == other.start && end == other.end;
    }

    public long length() {
        return end - start;
    }
}
