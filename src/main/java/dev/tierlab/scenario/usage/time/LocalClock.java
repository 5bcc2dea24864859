package dev.tierlab.scenario.usage.time;

import dev.tierlab.scenario.usage.cell.Moment;
import dev.tierlab.scenario.usage.entries.Span;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/**
 * Moves a file's times onto the subscribers' clock, on which every day has 24 hours.
 *
 * @param zone the subscribers'; null leaves all times as they are written
 * @param fileZone that of times which name none; null if they are the subscribers' own
 */
public record LocalClock(@Nullable ZoneId zone, @Nullable ZoneId fileZone) {
    /**
     * Days and months stay as they are, since nothing says when within them data was used.
     *
     * @param inUtc whether the file named the span's zone, and it has been read as UTC
     */
    public Span local(Span span, boolean inUtc) {
        ZoneId from = inUtc ? ZoneOffset.UTC : fileZone;
        boolean wholeDays = span.end() > span.start() && span.start() % Moment.DAY == 0 && span.end() % Moment.DAY == 0;
        if (zone == null || from == null || !span.isDated() || wholeDays) {
            return span;
        }
        long start = convert(span.start(), from, zone);
        // By its last second, so that the hour before the clocks go forward stays one hour.
        long end = span.end() == span.start() ? start : convert(span.end() - 1, from, zone) + 1;
        return new Span(start, Math.max(start, end), span.kind());
    }

    private static long convert(long second, ZoneId from, ZoneId to) {
        Instant instant = LocalDateTime.ofEpochSecond(second, 0, ZoneOffset.UTC)
                .atZone(from)
                .toInstant();
        return Math.max(
                0, instant.getEpochSecond() + to.getRules().getOffset(instant).getTotalSeconds());
    }
}
