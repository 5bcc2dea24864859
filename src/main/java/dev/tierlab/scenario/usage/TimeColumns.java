package dev.tierlab.scenario.usage;

import static dev.tierlab.scenario.usage.Columns.ABSENT;

import dev.tierlab.scenario.usage.cell.Dates;
import dev.tierlab.scenario.usage.cell.Durations;
import dev.tierlab.scenario.usage.cell.Moment;
import dev.tierlab.scenario.usage.entries.Entry;
import dev.tierlab.scenario.usage.entries.Ids;
import dev.tierlab.scenario.usage.entries.Span;
import dev.tierlab.scenario.usage.source.Cells;
import dev.tierlab.scenario.usage.source.SourceRow;
import java.time.LocalDate;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The columns that put a row in time, and in a connection.
 *
 * @param dateIsEnd whether the date is when the row was written, so that its duration runs up to it
 * @param durationUnit the seconds that a bare 1 in the duration stands for
 * @param status the column that says Start, Interim-Update or Stop
 */
record TimeColumns(
        DateParts date,
        Basis basis,
        boolean dateIsEnd,
        DateParts end,
        int duration,
        long durationUnit,
        int connection,
        int status) {

    static final TimeColumns NONE =
            new TimeColumns(DateParts.NONE, Basis.VALUES, false, DateParts.NONE, ABSENT, 1, ABSENT, ABSENT);

    /** Programs write a day of 1970 for "since ever", and one far ahead for "not yet". */
    private static final long END_OF_1970 = Moment.startOf(LocalDate.of(1971, 1, 1));

    private static final long LAST_REAL_END = Moment.startOf(LocalDate.of(2099, 1, 1));

    private static final Pattern BETWEEN_DATES = Pattern.compile(" (?:-|to|bis|au|al?|até|t/m) | ?[–~] ?");
    private static final int SHORTEST_TWO_DATES = "1.3.24–9.3.24".length();

    /** Why the date is taken to be that of the usage. */
    enum Basis {
        GIVEN,
        NAME,
        VALUES
    }

    boolean hasLengths() {
        return end.isPresent() || duration != ABSENT;
    }

    /** {@link Span#UNDATED} if the row has no date. A row with no end yet is put at its start. */
    Span span(SourceRow row, Dates dates) {
        Moment at = date.isPresent() ? date.read(row, dates) : null;
        if (at == null) {
            return Span.UNDATED;
        }
        Moment until = end.isPresent() ? end.read(row, dates) : endInSameCell(row, at, dates);
        if (until != null && until.end() >= at.second() && until.second() < LAST_REAL_END) {
            if (at.second() < END_OF_1970) {
                return Span.at(new Moment(Math.max(0, until.second() - 1), Moment.Grain.SECOND));
            }
            if (until.grain() == Moment.Grain.DAY && lasts(row, until.second() - at.second())) {
                return new Span(at.second(), until.second(), Span.Kind.RANGE);
            }
            return new Span(
                    at.second(),
                    until.end(),
                    until.grain() == Moment.Grain.DAY ? Span.Kind.RANGE_OF_DAYS : Span.Kind.RANGE);
        }
        long length = duration == ABSENT || at.grain() != Moment.Grain.SECOND
                ? Durations.NONE
                : Durations.length(row.cell(duration), durationUnit);
        if (length == Durations.NONE) {
            return Span.at(at);
        }
        long start = dateIsEnd ? at.second() - length : at.second();
        return start < 0 || start + length > LAST_REAL_END
                ? Span.at(at)
                : new Span(start, start + length, Span.Kind.RANGE);
    }

    /** As in "2024-03-15 to 2024-04-14". */
    private @Nullable Moment endInSameCell(SourceRow row, Moment start, Dates dates) {
        String cell = start.grain() == Moment.Grain.DAY && date.date() != ABSENT ? row.cell(date.date()) : "";
        if (cell.length() < SHORTEST_TWO_DATES) {
            return null;
        }
        String[] parts = BETWEEN_DATES.split(cell, -1);
        return parts.length == 2 ? dates.moment(parts[1], row.line()) : null;
    }

    private boolean lasts(SourceRow row, long seconds) {
        return duration != ABSENT && seconds > 0 && Durations.length(row.cell(duration), durationUnit) == seconds;
    }

    /** Without a column for it, rows are of one connection if they start together. */
    long connection(SourceRow row, Span span) {
        if (connection != ABSENT) {
            String name = row.cell(connection);
            return Cells.isBlank(name) ? Entry.NO_CONNECTION : Ids.hash(name, 0) | 1;
        }
        if (hasLengths() && !dateIsEnd) {
            return span.start();
        }
        return status != ABSENT || hasLengths() ? Entry.CURRENT_CONNECTION : Entry.NO_CONNECTION;
    }

    boolean hasConnections() {
        return connection != ABSENT || status != ABSENT || hasLengths();
    }

    Entry.Status status(SourceRow row) {
        return status == ABSENT ? Entry.Status.UNSAID : statusNamed(row.cell(status));
    }

    static Entry.Status statusNamed(String cell) {
        return switch (cell.toLowerCase(Locale.ROOT)) {
            case "start" -> Entry.Status.START;
            case "interim-update", "interim update", "interim_update", "interim", "update", "alive" ->
                Entry.Status.UPDATE;
            case "stop" -> Entry.Status.STOP;
            default -> Entry.Status.UNSAID;
        };
    }
}
