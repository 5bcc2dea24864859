package dev.tierlab.scenario.usage.time;

import static dev.tierlab.scenario.usage.cell.Moment.DAY;
import static dev.tierlab.scenario.usage.cell.Moment.HOUR;

import dev.tierlab.engine.replay.DailyShape;
import dev.tierlab.scenario.text.Formats;
import dev.tierlab.scenario.usage.entries.Piece;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Looks over a period's pieces for how finely they tell the time, and for the shape of a day. */
public final class Cadence {
    private static final int HOURS_A_DAY = 24;
    private static final long WEEK = 7 * DAY;
    private static final long SHORTEST_MONTH = 28 * DAY;
    private static final long LONGEST_REGULAR_HOURS = 6;

    /** Longer pieces blur the shape more than they show it. */
    private static final long LONGEST_TO_LEARN_FROM = 2 * HOUR;

    private static final int CONNECTIONS_TO_LEARN_FROM = 500;

    private final long from;
    private final long to;
    private final double[] byHourOfDay = new double[HOURS_A_DAY];
    private int hoursOfDaySeen;
    private long first = Long.MAX_VALUE;
    private long last = Long.MIN_VALUE;
    private long pieces;
    private long shortPieces;
    private long hourlyPieces;
    private double gb;
    private boolean allMonths = true;
    private boolean allDays = true;

    /** Of the pieces that have a time but no length, and of those that are one day: the rows that a gap may stretch. */
    private long points;

    private long firstPoint;
    private long commonGap;
    private long steps;
    private long stepsOfCommonGap;
    private int lastSubscriber = -1;
    private long lastPoint;
    private long latestPoint;
    private boolean allOnTheHourFromOne = true;
    private boolean sawHour24;
    private boolean sawMidnight;
    private long datesAlone;
    private double gbOfDatesAlone;

    /** The period's first second, and the first after it. */
    public Cadence(long from, long to) {
        this.from = from;
        this.to = to;
    }

    public void add(Piece piece) {
        double share = piece.isDated() ? piece.shareIn(from, to) : Double.NaN;
        if (Double.isNaN(share)) {
            return;
        }
        long start = piece.start();
        long length = piece.end() - start;
        pieces++;
        gb += share * piece.gb();
        first = Math.min(first, Math.max(from, start));
        last = Math.max(last, Math.min(to, Math.max(piece.end(), start + 1)));
        allMonths &= length >= SHORTEST_MONTH - DAY;
        allDays &= isDayBreak(start) && isDayBreak(piece.end());
        sawMidnight |= length == 0 && start % DAY == 0;
        if (isDateAlone(piece)) {
            datesAlone++;
            gbOfDatesAlone += piece.gb();
        }
        if (length == 0 || isDateAlone(piece)) {
            addPoint(piece.entry().subscriber(), start);
        }
        if (length <= LONGEST_TO_LEARN_FROM) {
            learn(start, piece.end(), share * piece.gb());
        }
    }

    static boolean isDateAlone(Piece piece) {
        return piece.end() - piece.start() == DAY
                && piece.entry().span().length() == DAY
                && !piece.entry().span().isRange();
    }

    /** Whether a date alone, among timestamps, is a midnight that lost its 00:00, as it does in a spreadsheet. */
    boolean dropsMidnights() {
        return !allDays && !sawMidnight && datesAlone > 0 && points > 2 * datesAlone;
    }

    /** Daily totals are stamped with a midnight, or with the second before one. */
    private static boolean isDayBreak(long second) {
        return second % DAY == 0 || second % DAY == DAY - 1;
    }

    private void addPoint(int subscriber, long second) {
        firstPoint = points++ == 0 ? second : firstPoint;
        long gap = gcd(commonGap, Math.abs(second - firstPoint));
        stepsOfCommonGap = gap == commonGap ? stepsOfCommonGap : 0;
        commonGap = gap;
        if (subscriber == lastSubscriber && second != lastPoint) {
            steps++;
            stepsOfCommonGap += second - lastPoint == gap ? 1 : 0;
        }
        lastSubscriber = subscriber;
        lastPoint = second;
        latestPoint = Math.max(latestPoint, second);
        sawHour24 |= second % DAY == DAY - 1;
        allOnTheHourFromOne &= second % DAY == DAY - 1 || (second % HOUR == 0 && second % DAY != 0);
    }

    private static long gcd(long one, long other) {
        return other == 0 ? one : gcd(other, one % other);
    }

    private void learn(long start, long end, double amount) {
        shortPieces++;
        long firstHour = start / HOUR;
        long lastHour = Math.max(start, end - 1) / HOUR;
        hourlyPieces += firstHour == lastHour && (end == start || end - start == HOUR) ? 1 : 0;
        for (long hour = firstHour; hour <= lastHour; hour++) {
            long overlap = Math.min(end, (hour + 1) * HOUR) - Math.max(start, hour * HOUR);
            byHourOfDay[(int) (hour % HOURS_A_DAY)] += end == start ? amount : amount * overlap / (end - start);
            hoursOfDaySeen |= 1 << (int) (hour % HOURS_A_DAY);
        }
    }

    /** Whether the rows say more than a month's total. */
    public boolean tellsTime() {
        return pieces > 0 && !allMonths && gb > 0;
    }

    /** Whether every row is a whole number of days. */
    public boolean isByDays() {
        return allDays;
    }

    /** Whether a week or more of rows all have one time of day, as a nightly job's would, and yet are not plainly days. */
    public boolean hasOneTimeOfDay() {
        return !allDays && points == pieces && commonGap == DAY && stepsOfCommonGap >= WEEK / DAY;
    }

    /** The seconds that a row with no end stands for, if rows come each week or every few hours; otherwise 0. */
    public long regularLength() {
        boolean regular = points == pieces && steps > 1 && stepsOfCommonGap >= 0.9 * steps;
        boolean everyFewHours = commonGap > HOUR && commonGap <= LONGEST_REGULAR_HOURS * HOUR && DAY % commonGap == 0;
        return regular && (commonGap == WEEK || everyFewHours) ? commonGap : 0;
    }

    /** Whether hours are numbered from 1 to 24, so that each names its end. */
    boolean numbersHoursFromOne() {
        return points == pieces && !allDays && sawHour24 && allOnTheHourFromOne;
    }

    /** The midnight before the first usage. */
    public long firstMidnight() {
        return first - first % DAY;
    }

    /** The midnight after the last usage. */
    public long lastMidnight() {
        long end = Math.min(to, Math.max(last, latestPoint + regularLength()));
        return (end + DAY - 1) / DAY * DAY;
    }

    /** With a mean of 1. Null unless short rows reach into every hour of the day, and carry most of the data. */
    public @Nullable DailyShape shape() {
        double[] amounts = byHourOfDay.clone();
        amounts[0] += dropsMidnights() ? gbOfDatesAlone : 0;
        double learnt = Arrays.stream(amounts).sum();
        boolean enough = hourlyPieces + (dropsMidnights() ? datesAlone : 0) == pieces
                || shortPieces >= CONNECTIONS_TO_LEARN_FROM;
        boolean wholeDay = Integer.bitCount(hoursOfDaySeen | (dropsMidnights() ? 1 : 0)) == HOURS_A_DAY;
        if (!enough || !wholeDay || learnt == 0 || learnt < gb / 2) {
            return null;
        }
        return DailyShape.of(Arrays.stream(amounts)
                .map(amount -> Formats.rounded(amount / learnt * HOURS_A_DAY, 4))
                .toArray());
    }
}
