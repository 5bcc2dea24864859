package dev.tierlab.scenario.usage.entries;

import dev.tierlab.scenario.usage.cell.Moment;
import java.util.Comparator;

/**
 * What one row, or one cell of a series, says.
 *
 * @param row the row's place among the usable ones, from 0
 * @param connection a hash of what names its connection; {@link #NO_CONNECTION} if nothing does
 * @param fingerprint a hash of the row's cells, to find copies by
 * @param firstGb the usage, or the download where upload has a column
 * @param secondGb the upload
 */
public record Entry(
        int subscriber,
        int row,
        Span span,
        Status status,
        long connection,
        int fingerprint,
        double firstGb,
        double secondGb,
        Traits traits) {

    public static final long NO_CONNECTION = 0;

    /** Stands for a subscriber's current connection, where no column names it. */
    public static final long CURRENT_CONNECTION = 1;

    /** The size at which a counter of 32 bits starts again, in GB. */
    public static final double GB_PER_GIGAWORD = 0x1p32 / 1e9;

    /** By time, and then so that copies are neighbours and a connection's largest update comes last. */
    static final Comparator<Entry> IN_TIME = (one, other) -> {
        int order = Long.compare(one.span.end(), other.span.end());
        order = order != 0 ? order : Long.compare(one.span.start(), other.span.start());
        order = order != 0 ? order : Boolean.compare(one.hasOwnOrder(), other.hasOwnOrder());
        if (order != 0 || !one.hasOwnOrder()) {
            return order;
        }
        order = Double.compare(one.gb(), other.gb());
        return order != 0 ? order : Integer.compare(one.fingerprint, other.fingerprint);
    };

    /** What an accounting record says of its connection. */
    public enum Status {
        UNSAID,
        START,
        UPDATE,
        STOP
    }

    /** With neither a date nor a connection, the order of the file is all there is to go by. */
    private boolean hasOwnOrder() {
        return span.isDated() || connection != NO_CONNECTION;
    }

    double gb() {
        return firstGb + secondGb;
    }

    boolean isCopyOf(Entry other) {
        return fingerprint == other.fingerprint
                && span.coincidesWith(other.span)
                && connection == other.connection
                && firstGb == other.firstGb
                && secondGb == other.secondGb;
    }

    boolean isBelow(Entry other) {
        return firstGb < other.firstGb || secondGb < other.secondGb;
    }

    boolean isInMonthOf(Entry other) {
        return Moment.startOfMonth(span.start()) == Moment.startOfMonth(other.span.start());
    }
}
