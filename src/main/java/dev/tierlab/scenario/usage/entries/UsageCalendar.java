package dev.tierlab.scenario.usage.entries;

import dev.tierlab.engine.Progress;
import dev.tierlab.scenario.usage.cell.Moment;
import java.io.IOException;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The months and days that a file has usage for. */
public final class UsageCalendar {
    /** A month that only the ends of spans reach into is a fringe, if it has less than this share of the fullest. */
    private static final double LARGEST_FRINGE = 0.25;

    /** With this many rows a day, a day without any is missing, and not merely quiet. */
    private static final int ROWS_OF_A_BUSY_DAY = 10;

    /** Sparse rows that reach over this share of a period are taken to cover it. */
    private static final double NEARLY_ALL = 0.75;

    private static final double NEGLIGIBLE = 0.1;

    private final Survey survey;
    private final NavigableMap<Long, MonthTotal> months = new TreeMap<>();
    private final BitSet daysWithStarts = new BitSet();
    private final BitSet daysSpanned = new BitSet();
    private MonthTotal latest = new MonthTotal(0);
    private long pieces;
    private double gb;
    private double gbOfLongPieces;

    /** One month's usage. */
    public static final class MonthTotal {
        private final long start;
        private final long end;
        private int lastSubscriber = -1;
        private int subscribers;
        private double gb;
        private boolean holdsWholeRows;

        private MonthTotal(long start) {
            this.start = start;
            this.end = Moment.endOfMonth(start);
        }

        public YearMonth month() {
            return Moment.monthOf(start);
        }

        public int subscribers() {
            return subscribers;
        }

        public double gb() {
            return gb;
        }
    }

    private UsageCalendar(Survey survey) {
        this.survey = survey;
    }

    public static UsageCalendar of(Timeline timeline, Progress progress) throws IOException {
        UsageCalendar calendar = new UsageCalendar(timeline.survey());
        if (timeline.survey().hasDates()) {
            timeline.forEachPiece(calendar::add, progress);
        }
        return calendar;
    }

    private void add(Piece piece) {
        if (!piece.isDated()) {
            return;
        }
        pieces++;
        gb += piece.gb();
        gbOfLongPieces += piece.end() - piece.start() > Moment.DAY ? piece.gb() : 0;
        int firstDay = (int) (piece.start() / Moment.DAY);
        daysWithStarts.set(firstDay);
        daysSpanned.set(firstDay, Math.max(firstDay, (int) ((piece.end() - 1) / Moment.DAY)) + 1);
        long at = piece.start();
        do {
            MonthTotal month = monthAt(at);
            double share = piece.shareIn(month.start, month.end);
            month.gb += share * piece.gb();
            month.holdsWholeRows |= share == 1 && !(piece.entry().status() == Entry.Status.START && piece.gb() == 0);
            month.subscribers += month.lastSubscriber == piece.entry().subscriber() ? 0 : 1;
            month.lastSubscriber = piece.entry().subscriber();
            at = month.end;
        } while (at < piece.end());
    }

    private MonthTotal monthAt(long second) {
        if (second < latest.start || second >= latest.end || months.isEmpty()) {
            latest = months.computeIfAbsent(Moment.startOfMonth(second), MonthTotal::new);
        }
        return latest;
    }

    /** Every month that some row reaches into, in order. */
    public List<MonthTotal> months() {
        return List.copyOf(months.values());
    }

    /** The months that the file is about: not those that a few connections merely run into. */
    public List<MonthTotal> mainMonths() {
        double fullest =
                months.values().stream().mapToDouble(MonthTotal::gb).max().orElse(0);
        return months.values().stream()
                .filter(month -> month.holdsWholeRows || month.gb >= LARGEST_FRINGE * fullest)
                .toList();
    }

    public double totalGb() {
        return gb;
    }

    /** The first second of the first day with usage. */
    public long start() {
        return daysSpanned.nextSetBit(0) * Moment.DAY;
    }

    /** The first second after the last day with usage. */
    public long end() {
        return daysSpanned.length() * Moment.DAY;
    }

    /** How many days of a window the file covers. Rows that stand for a month or a week cover all of it. */
    public int daysCovered(long from, long to) {
        int first = (int) (from / Moment.DAY);
        int end = (int) (to / Moment.DAY);
        BitSet days = gbOfLongPieces > NEGLIGIBLE * gb ? daysSpanned : daysWithStarts;
        if (!survey.hasSeveralTimesInAMonth() && !survey.hasRanges() && !survey.isDatedByMonth()) {
            return end - first;
        }
        int cadence = cadence(days);
        boolean busy = pieces >= (long) days.cardinality() * Math.min(ROWS_OF_A_BUSY_DAY, survey.subscribers());
        if (gbOfLongPieces > (1 - NEGLIGIBLE) * gb
                || (cadence == 1 && busy && (survey.subscribers() > 1 || !survey.hasTimesOfDay()))) {
            return days.get(first, end).cardinality();
        }
        // A row of several days may be dated by its first or its last, so its days are not cut off at the window's end.
        int reach = (days.length() <= end ? days.length() - 1 + cadence : end) - Math.max(first, days.nextSetBit(0));
        return reach >= NEARLY_ALL * (end - first) ? end - first : Math.max(1, reach);
    }

    /** The usual number of days from one day with rows to the next. */
    private static int cadence(BitSet days) {
        int[] set = days.stream().toArray();
        int[] gaps =
                IntStream.range(1, set.length).map(at -> set[at] - set[at - 1]).toArray();
        Arrays.sort(gaps);
        return gaps.length == 0 ? 1 : gaps[(gaps.length - 1) / 2];
    }
}
