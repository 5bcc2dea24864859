package dev.tierlab.scenario.usage.entries;

import dev.tierlab.engine.Progress;
import dev.tierlab.scenario.usage.cell.Moment;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Puts a store's usage in time: it drops copies, counts a connection once, and takes the differences of counters. */
public record Timeline(EntryStore store, Survey survey, Rules rules) {
    /** A counter that slips back by less than this was corrected, and not reset. */
    private static final double LARGEST_CORRECTION = 0.05;

    /** A counter that falls from above this share of 2³² went round. */
    private static final double NEAR_THE_WRAP = 0.75;

    /**
     * What has been decided about a file.
     *
     * @param mayWrap whether the amounts are bytes that a counter of 32 bits could have written
     */
    public record Rules(
            Counting counting,
            boolean countsFirst,
            boolean countsSecond,
            boolean skipsCopies,
            boolean skipsUndated,
            boolean mayWrap) {}

    /** Hands over every piece, one subscriber after another, and each subscriber's in the order of their ends. */
    public void forEachPiece(Consumer<Piece> sink, Progress progress) throws IOException {
        store.forEachSubscriber(
                all -> {
                    List<Entry> history =
                            rules.skipsUndated() && !all.get(0).span().isDated()
                                    ? all.stream()
                                            .filter(entry -> entry.span().isDated())
                                            .toList()
                                    : all;
                    switch (rules.counting()) {
                        case AMOUNTS -> addUp(history, sink);
                        case UPDATES -> followUpdates(history, sink);
                        case RUNNING_TOTALS, METER_READINGS -> followCounter(history, sink);
                    }
                },
                progress);
    }

    private void addUp(List<Entry> history, Consumer<Piece> sink) {
        for (int at = 0; at < history.size(); at++) {
            sink.accept(wholeUnlessCopy(history, at));
        }
    }

    private Piece wholeUnlessCopy(List<Entry> history, int at) {
        Entry entry = history.get(at);
        boolean copy = rules.skipsCopies() && at > 0 && entry.isCopyOf(history.get(at - 1));
        return piece(
                entry, entry.span().start(), end(entry), copy ? 0 : entry.firstGb(), copy ? 0 : entry.secondGb(), copy);
    }

    private void followUpdates(List<Entry> history, Consumer<Piece> sink) {
        Connections connections = new Connections();
        for (int at = 0; at < history.size(); at++) {
            Entry entry = history.get(at);
            Entry earlier = connections.follow(entry);
            if (earlier == null) {
                sink.accept(wholeUnlessCopy(history, at));
                continue;
            }
            long end = end(entry);
            long start = earlier.span().isDated() && end(earlier) < end
                    ? end(earlier)
                    : entry.span().start();
            boolean sameStart = entry.span().isRange() && earlier.span().isRange();
            if (Connections.isOutOfDate(entry, earlier)
                    || (sameStart && entry.isBelow(earlier) && !wraps(earlier, entry))) {
                sink.accept(piece(entry, start, end, 0, 0, true));
            } else {
                sink.accept(difference(earlier, entry, start, end, true));
            }
        }
    }

    private void followCounter(List<Entry> history, Consumer<Piece> sink) {
        Entry earlier = null;
        for (int at = 0; at < history.size(); at++) {
            Entry entry = history.get(at);
            if (earlier == null) {
                sink.accept(firstReading(entry, history.size() > 1 ? history.get(1) : null));
                earlier = entry;
                continue;
            }
            long end = readingTime(entry);
            long start = earlier.span().isDated() && readingTime(earlier) < end
                    ? readingTime(earlier)
                    : Math.min(end, entry.span().start());
            if (!entry.isInMonthOf(earlier) && (survey.growth().resetsMonthly() || isReset(earlier, entry))) {
                long monthStart =
                        Math.max(start, Moment.startOfMonth(entry.span().start()));
                // A reading at the very start of a month closes the one before.
                sink.accept(piece(
                        entry, monthStart < end ? monthStart : start, end, entry.firstGb(), entry.secondGb(), false));
            } else if (isCorrection(earlier, entry)) {
                sink.accept(piece(entry, start, end, 0, 0, false));
                continue;
            } else {
                sink.accept(difference(earlier, entry, start, end, false));
            }
            earlier = entry;
        }
    }

    /** A running total has counted since its month began. A meter's first reading only says where it stood. */
    private Piece firstReading(Entry first, @Nullable Entry next) {
        long time = readingTime(first);
        if (rules.counting() == Counting.RUNNING_TOTALS) {
            return piece(
                    first, Moment.startOfMonth(first.span().start()), time, first.firstGb(), first.secondGb(), false);
        }
        return next == null || !first.span().isDated()
                ? piece(first, first.span().start(), end(first), 0, 0, false)
                : piece(first, time, Math.max(time, readingTime(next)), 0, 0, false);
    }

    /** A day's reading is taken at its end, unless the meter is read from the first of one month to that of another. */
    private long readingTime(Entry entry) {
        boolean fromFirstToFirst = rules.counting() == Counting.METER_READINGS
                && entry.span().isDated()
                && entry.span().length() <= Moment.DAY
                && !entry.span().isRange()
                && survey.firstStart() == Moment.startOfMonth(survey.firstStart())
                && survey.lastStart() == Moment.startOfMonth(survey.lastStart());
        return fromFirstToFirst ? entry.span().start() : end(entry);
    }

    private long end(Entry entry) {
        Span span = entry.span();
        if (span.kind() == Span.Kind.RANGE_OF_DAYS && survey.excludesLastDays()) {
            return Math.max(span.start(), span.end() - Moment.DAY);
        }
        return span.isDated() && survey.isDatedByMonth() ? Moment.endOfMonth(span.start()) : span.end();
    }

    private Piece difference(Entry earlier, Entry later, long start, long end, boolean repeats) {
        if (later.isBelow(earlier) && !wraps(earlier, later)) {
            return piece(later, start, end, later.firstGb(), later.secondGb(), repeats);
        }
        return piece(
                later,
                start,
                end,
                rise(earlier.firstGb(), later.firstGb()),
                rise(earlier.secondGb(), later.secondGb()),
                repeats);
    }

    private static double rise(double from, double to) {
        return to >= from ? to - from : to + Entry.GB_PER_GIGAWORD - from;
    }

    private boolean isReset(Entry earlier, Entry later) {
        return later.isBelow(earlier) && !wraps(earlier, later) && !isCorrection(earlier, later);
    }

    private boolean isCorrection(Entry earlier, Entry later) {
        return later.gb() < earlier.gb()
                && later.gb() > (1 - LARGEST_CORRECTION) * earlier.gb()
                && !wraps(earlier, later);
    }

    private boolean wraps(Entry earlier, Entry later) {
        double near = NEAR_THE_WRAP * Entry.GB_PER_GIGAWORD;
        return rules.mayWrap()
                && later.isBelow(earlier)
                && later.gb() > 0
                && (later.firstGb() >= earlier.firstGb() || earlier.firstGb() > near)
                && (later.secondGb() >= earlier.secondGb() || earlier.secondGb() > near);
    }

    private Piece piece(Entry entry, long start, long end, double firstGb, double secondGb, boolean repeats) {
        double counted = (rules.countsFirst() ? firstGb : 0) + (rules.countsSecond() ? secondGb : 0);
        double other = (rules.countsFirst() ? 0 : firstGb) + (rules.countsSecond() ? 0 : secondGb);
        return new Piece(entry, start, end, counted, other, repeats);
    }
}
