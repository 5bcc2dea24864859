package dev.tierlab.scenario.usage;

import dev.tierlab.scenario.usage.cell.Moment;
import dev.tierlab.scenario.usage.entries.DistinctCount;
import dev.tierlab.scenario.usage.entries.Ids;
import dev.tierlab.scenario.usage.source.SourceRow;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.stream.Stream;

/** Counts, over a whole file, the distinct values of the columns that might name the subscriber. */
final class IdCounts {
    private final List<Integer> columns;
    private final List<DistinctCount> values;
    private final List<DistinctCount> valuesWithTime;
    private final LongSummaryStatistics times = new LongSummaryStatistics();
    private long rows;

    IdCounts(List<Integer> columns) {
        this.columns = columns;
        values = Stream.generate(DistinctCount::new).limit(columns.size()).toList();
        valuesWithTime =
                Stream.generate(DistinctCount::new).limit(columns.size()).toList();
    }

    List<Integer> columns() {
        return columns;
    }

    void add(SourceRow row, long time) {
        rows++;
        if (time > 0) {
            times.accept(time);
        }
        for (int at = 0; at < columns.size(); at++) {
            long hash = Ids.hash(row.cell(columns.get(at)), 0);
            values.get(at).add(hash);
            valuesWithTime.get(at).add(Ids.hash("", hash + time));
        }
    }

    boolean hasTimes() {
        return times.getCount() > 0;
    }

    /** As sign-up dates do, and exports of usage seldom. */
    boolean timesSpreadOverYears() {
        return hasTimes() && times.getMax() - times.getMin() > 400 * Moment.DAY;
    }

    double distinct(int column) {
        return of(column).count();
    }

    boolean repeats(int column) {
        return of(column).isBelow((double) rows);
    }

    /** Whether a value has two rows or more on average. */
    boolean repeatsOften(int column) {
        return 2 * distinct(column) <= rows * 1.05;
    }

    boolean hasFewerThan(int column, int other) {
        return of(column).isBelow(distinct(other));
    }

    /** Whether values repeat, but hardly ever at the same time, as a subscriber's do in a log. */
    boolean repeatsOverTime(int column) {
        return repeats(column) && valuesWithTime.get(columns.indexOf(column)).count() >= 0.9 * rows;
    }

    /** Whether a value has rows at two times or more on average. */
    boolean recurs(int column) {
        return 2 * distinct(column)
                <= valuesWithTime.get(columns.indexOf(column)).count() * 1.05;
    }

    private DistinctCount of(int column) {
        return values.get(columns.indexOf(column));
    }
}
