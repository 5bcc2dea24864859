package dev.tierlab.scenario.usage.entries;

import dev.tierlab.engine.Progress;
import dev.tierlab.scenario.usage.cell.Moment;
import java.io.IOException;
import java.util.List;

/** What the whole of a file shows about its rows: their times, what repeats, what only grows, and where amounts stop. */
public final class Survey {
    private static final long SHORTEST_CYCLE = 27 * Moment.DAY;
    private static final long LONGEST_CYCLE = 32 * Moment.DAY;

    private final Growth growth = new Growth();
    private long entries;
    private int subscribers;
    private long copies;
    private long ties;
    private long dated;
    private long ranges;
    private long cycles;
    private long longRanges;
    private long firstStart = Long.MAX_VALUE;
    private long lastStart;
    private boolean timesOfDay;
    private boolean finerThanMonths;
    private boolean severalTimes;
    private boolean severalTimesInAMonth;
    private boolean endsWithTime;
    private boolean endsWithoutTime;
    private long lastDaysIncluded;
    private long lastDaysExcluded;
    private double largestGb;
    private long largeAmounts;

    private Survey() {}

    public static Survey of(EntryStore store, Progress progress) throws IOException {
        Survey survey = new Survey();
        store.forEachSubscriber(survey::add, progress);
        return survey;
    }

    private void add(List<Entry> history) {
        subscribers++;
        entries += history.size();
        growth.add(history);
        for (int at = 0; at < history.size(); at++) {
            Entry entry = history.get(at);
            addAmount(entry.firstGb());
            addAmount(entry.secondGb());
            if (entry.span().isDated()) {
                addTime(entry.span());
                finerThanMonths |= entry.status() != Entry.Status.UNSAID;
            }
            if (at > 0) {
                addPair(history.get(at - 1), entry);
            }
        }
    }

    private void addAmount(double gb) {
        largestGb = Math.max(largestGb, gb);
        largeAmounts += gb > Entry.GB_PER_GIGAWORD / 2 ? 1 : 0;
    }

    private void addTime(Span span) {
        dated++;
        firstStart = Math.min(firstStart, span.start());
        lastStart = Math.max(lastStart, span.start());
        timesOfDay |= span.start() % Moment.DAY != 0;
        finerThanMonths = finerThanMonths || span.start() != Moment.startOfMonth(span.start());
        if (span.isRange()) {
            ranges++;
            cycles += span.length() >= SHORTEST_CYCLE && span.length() <= LONGEST_CYCLE ? 1 : 0;
            longRanges += span.length() >= 7 * Moment.DAY ? 1 : 0;
        }
        endsWithTime |= span.kind() == Span.Kind.RANGE && span.end() % Moment.DAY != 0;
        if (span.kind() == Span.Kind.RANGE_OF_DAYS) {
            endsWithoutTime = true;
            // From the 15th to the 15th is a month without its last day; from the 15th to the 14th is one with it.
            int day = Moment.dayOf(span.start()).getDayOfMonth();
            boolean oneDay = span.length() <= Moment.DAY;
            lastDaysIncluded += oneDay || Moment.dayOf(span.end()).getDayOfMonth() == day ? 1 : 0;
            lastDaysExcluded += !oneDay && Moment.dayOf(span.end() - 1).getDayOfMonth() == day ? 1 : 0;
        }
    }

    private void addPair(Entry earlier, Entry later) {
        if (later.isCopyOf(earlier)) {
            copies++;
        } else if (later.span().start() == earlier.span().start()) {
            ties++;
        } else if (earlier.span().isDated()) {
            severalTimes = true;
            severalTimesInAMonth = severalTimesInAMonth || later.isInMonthOf(earlier);
            boolean overlapsByADay = earlier.span().end() - later.span().start() == Moment.DAY;
            lastDaysExcluded += earlier.span().kind() == Span.Kind.RANGE_OF_DAYS && overlapsByADay ? 1 : 0;
        }
    }

    public Growth growth() {
        return growth;
    }

    public long entries() {
        return entries;
    }

    public int subscribers() {
        return subscribers;
    }

    /** The rows that repeat another in every cell. */
    public long copies() {
        return copies;
    }

    /** Whether, copies aside, no subscriber has two rows for one time. */
    public boolean hasOneRowForEachTime() {
        return ties == 0;
    }

    public boolean hasDates() {
        return dated > 0;
    }

    public boolean hasTimesOfDay() {
        return timesOfDay;
    }

    /** Whether most rows have a start and an end. */
    public boolean hasRanges() {
        return 2 * ranges > dated;
    }

    /** Whether most rows span a week or more. */
    public boolean hasLongRanges() {
        return 2 * longRanges > dated;
    }

    /** Whether some subscriber has rows for different times. */
    public boolean hasSeveralTimes() {
        return severalTimes;
    }

    public boolean hasSeveralTimesInAMonth() {
        return severalTimesInAMonth;
    }

    /** Whether every row is dated the first of a month and has no end, and so stands for that month. */
    public boolean isDatedByMonth() {
        return hasDates() && !finerThanMonths && ranges == 0;
    }

    /** Whether every row starts at the same time. */
    public boolean isOneTime() {
        return firstStart == lastStart;
    }

    /** Whether every row starts on the same day. */
    public boolean isOneDay() {
        return firstStart / Moment.DAY == lastStart / Moment.DAY;
    }

    /** Whether each subscriber has one span of about a month, in whole days, and all start within a month. */
    public boolean isOneBillingCycle() {
        return hasDates()
                && !severalTimes
                && !timesOfDay
                && cycles >= 0.9 * dated
                && lastStart - firstStart < 31 * Moment.DAY;
    }

    public long firstStart() {
        return firstStart;
    }

    public long lastStart() {
        return lastStart;
    }

    /** The largest single amount, in either direction. */
    public double largestGb() {
        return largestGb;
    }

    /** The amounts above 2³¹ bytes. */
    public long largeAmounts() {
        return largeAmounts;
    }

    public boolean hasEndsWithoutTime() {
        return endsWithoutTime;
    }

    /**
     * Whether an end date is the first day after a span, and not its last. Among ends with times, a bare date is a
     * midnight, whose time spreadsheets leave out.
     */
    public boolean excludesLastDays() {
        return lastDaysExcluded > lastDaysIncluded || endsWithTime;
    }
}
