package dev.tierlab.scenario.usage;

import static dev.tierlab.scenario.usage.Columns.ABSENT;

import dev.tierlab.scenario.usage.TimeColumns.Basis;
import dev.tierlab.scenario.usage.cell.Moment;
import dev.tierlab.scenario.usage.column.ColumnName;
import dev.tierlab.scenario.usage.column.ColumnProfile;
import dev.tierlab.scenario.usage.entries.Entry;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Decides which columns put a row in time: by their names where those are known, and otherwise by their values. */
record TimeGuesser(Header header, ColumnPicker picker) {
    /** Two dates with no telling names are a start and an end only if they are usually this close. */
    private static final long LONGEST_USUAL_SPAN = 100 * Moment.DAY;

    private static final int MOST_YEARS = 3;

    private record Guess(List<Integer> columns, Basis basis) {}

    TimeColumns guess() {
        Guess guess = date();
        DateParts date = DateParts.of(picker.settle(Setting.DATE_COLUMN, guess.columns()), header);
        int status = first(picker.free(
                name -> true, values -> values.mostly(cell -> TimeColumns.statusNamed(cell) != Entry.Status.UNSAID)));
        int connection = picker.pick(
                Setting.CONNECTION_COLUMN,
                picker.free(ColumnName::isConnectionId).stream()
                        .sorted(Comparator.comparing(
                                column -> !header.name(column).key().contains("unique")))
                        .limit(1)
                        .toList());
        picker.take(List.of(status));
        if (!date.isPresent()) {
            return new TimeColumns(date, guess.basis(), false, DateParts.NONE, ABSENT, 1, connection, status);
        }
        ColumnName name = header.name(date.main());
        List<Integer> givenEnd = picker.givenColumns(Setting.END_COLUMN);
        DateParts end = DateParts.of(
                picker.settle(Setting.END_COLUMN, givenEnd != null ? givenEnd : end(date, guess.basis())), header);
        int duration = picker.pick(Setting.DURATION_COLUMN, duration());
        boolean isWrittenLater = status != ABSENT
                || Accounting.isIn(header)
                || (duration != ABSENT && header.name(duration).key().contains("uptime"));
        boolean dateIsEnd = !name.mentionsStart() && !end.isPresent() && (name.mentionsEnd() || isWrittenLater);
        long unit = duration == ABSENT ? 1 : Math.max(1, header.name(duration).durationUnit());
        return new TimeColumns(date, guess.basis(), dateIsEnd, end, duration, unit, connection, status);
    }

    private Guess date() {
        List<Integer> given = picker.givenColumns(Setting.DATE_COLUMN);
        if (given != null) {
            return new Guess(given, Basis.GIVEN);
        }
        List<Integer> named = dates(ColumnName::isDate);
        if (!named.isEmpty()) {
            return new Guess(withTime(picker.pick(Setting.DATE_COLUMN, withoutRestatements(named))), Basis.NAME);
        }
        List<Integer> unnamed = dates(name -> !name.isLifeEvent());
        List<Integer> parts = parts();
        if (!parts.isEmpty() && (unnamed.isEmpty() || header.name(parts.get(0)).isYear())) {
            return new Guess(
                    parts, parts.stream().anyMatch(column -> header.name(column).isDate()) ? Basis.NAME : Basis.VALUES);
        }
        if (!unnamed.isEmpty()) {
            int column = likeliest(unnamed);
            return new Guess(withTime(column), header.name(column).isEndDate() ? Basis.NAME : Basis.VALUES);
        }
        // Named as a date and holding none: its rows are reported, which tells the user more than silence would.
        List<Integer> unreadable = picker.free(ColumnName::isDate);
        return unreadable.isEmpty()
                ? new Guess(dates(ColumnName::isCreation).stream().limit(1).toList(), Basis.VALUES)
                : new Guess(unreadable.subList(0, 1), Basis.NAME);
    }

    /** The free columns with such a name that hold dates. */
    private List<Integer> dates(Predicate<ColumnName> wanted) {
        return picker.free(wanted).stream()
                .filter(column -> holdsDates(header, column))
                .toList();
    }

    static boolean holdsDates(Header header, int column) {
        if (header.series().stream().anyMatch(series -> series.includes(column))) {
            return false;
        }
        ColumnName name = header.name(column);
        boolean isAmount = name.isUsage()
                || name.isDownload()
                || name.isUpload()
                || name.isDuration()
                || name.isNumberOfSomething();
        ColumnProfile values = header.profile(column);
        boolean countsSomething = name.durationUnit() > 0 || name.saysUsed();
        return (name.isDate() || name.isEndDate())
                ? values.holdsDates(true)
                : (!isAmount || !values.holdsNumbers()) && values.holdsDates(name.mentionsTime() && !countsSomething);
    }

    /** Where "month" only says again what "date" says, there is nothing to ask. */
    private List<Integer> withoutRestatements(List<Integer> named) {
        int finest = named.stream()
                .max(Comparator.comparing(column ->
                        header.profile(column).distinct() + (header.name(column).isMonth() ? 0 : 1)))
                .orElseThrow();
        double[] seconds = header.profile(finest).seconds();
        return named.stream()
                .filter(column -> {
                    double[] other = header.profile(column).seconds();
                    return column == finest
                            || IntStream.range(0, seconds.length)
                                    .anyMatch(row -> !isSameMonth(seconds[row], other[row]));
                })
                .toList();
    }

    private static boolean isSameMonth(double one, double other) {
        return Double.isNaN(one + other) || Moment.startOfMonth((long) one) == Moment.startOfMonth((long) other);
    }

    /** A start before anything else, and then the dates that lie closest together, since sign-ups spread over years. */
    private int likeliest(List<Integer> columns) {
        return columns.stream()
                .min(Comparator.comparing(
                                (Integer column) -> header.name(column).mentionsEnd())
                        .thenComparing(column -> !header.name(column).mentionsStart())
                        .thenComparing(this::reachInYears))
                .orElseThrow();
    }

    private long reachInYears(int column) {
        DoubleSummaryStatistics seconds = Arrays.stream(header.profile(column).seconds())
                .filter(Double::isFinite)
                .summaryStatistics();
        return (long) ((seconds.getMax() - seconds.getMin()) / (366 * Moment.DAY));
    }

    /** Year, month, day and hour in columns of their own, as far as the file has them. */
    private List<Integer> parts() {
        int year = first(picker.free(ColumnName::isYear, values -> values.holdsNumbersFrom(1970, 2099)));
        int month = first(picker.free(
                name -> name.isMonth() && (year != ABSENT || name.words().size() == 1), DateParts::holdsMonths));
        if (month == ABSENT) {
            month = first(picker.free(name -> name.isDate() || !name.isKnown(), ColumnProfile::holdsMonthNames));
        }
        if (year == ABSENT && month == ABSENT && !unnamedYearAndMonth().isEmpty()) {
            return unnamedYearAndMonth();
        }
        boolean hasMonth = month != ABSENT;
        int day = first(picker.free(
                name -> name.isDay() && (hasMonth || name.isDate()) && !name.isUsage(),
                values -> values.holdsNumbersFrom(1, 31)));
        return Stream.of(hasMonth ? year : ABSENT, month, day, day == ABSENT ? ABSENT : hour())
                .filter(column -> column != ABSENT)
                .toList();
    }

    /** A few recent years, then numbers up to 12. */
    private List<Integer> unnamedYearAndMonth() {
        List<Integer> unknown = picker.free(name -> !name.isKnown() && !name.isLifeEvent());
        return unknown.stream()
                .filter(year -> header.profile(year).holdsNumbersFrom(2005, 2045)
                        && header.profile(year).distinct() <= MOST_YEARS
                        && unknown.contains(year + 1)
                        && header.profile(year + 1).holdsNumbersFrom(1, 12)
                        && header.profile(year + 1).distinct() > 1)
                .findFirst()
                .map(year -> List.of(year, year + 1))
                .orElse(List.of());
    }

    private List<Integer> withTime(int date) {
        int next = date + 1;
        boolean follows =
                picker.free(name -> !name.isDuration() && !name.saysUsed()).contains(next)
                        && header.profile(next).holdsTimesOfDay();
        int time = header.profile(date).hasTimesOfDay() ? ABSENT : follows ? next : hour();
        return time == ABSENT ? List.of(date) : List.of(date, time);
    }

    private int hour() {
        return first(picker.free(
                name -> name.isHour()
                        && !name.isDuration()
                        && !name.saysUsed()
                        && (name.words().size() == 1 || name.mentionsStart()),
                values -> values.holdsTimesOfDay() || values.holdsNumbersFrom(0, 24)));
    }

    private List<Integer> end(DateParts date, Basis basis) {
        ColumnName start = header.name(date.main());
        if (start.isLifeEvent() || date.date() == ABSENT || (basis == Basis.NAME && !start.mentionsStart())) {
            return List.of();
        }
        List<Integer> candidates = new ArrayList<>(
                picker.free(ColumnName::isEndDate, values -> values.isEmpty() || values.any(ColumnProfile::isDate)));
        candidates.addAll(dates(name -> name.mentionsEnd() && !name.isLifeEvent()));
        boolean timed = header.profile(date.date()).hasTimesOfDay();
        dates(name -> !name.isLifeEvent()).stream()
                .filter(column -> (timed
                                || (column == date.date() + 1 && start.mentionsStart())
                                || header.profile(column).hasTimesOfDay())
                        && follows(column, date.date()))
                .forEach(candidates::add);
        if (candidates.isEmpty()) {
            return List.of();
        }
        return date.time() == ABSENT ? candidates.subList(0, 1) : withTime(candidates.get(0));
    }

    private boolean follows(int end, int start) {
        double[] starts = header.profile(start).seconds();
        double[] ends = header.profile(end).seconds();
        double[] lengths = IntStream.range(0, starts.length)
                .mapToDouble(row -> ends[row] - starts[row])
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return lengths.length > 0 && lengths[0] >= 0 && lengths[lengths.length / 2] <= LONGEST_USUAL_SPAN;
    }

    /** A bare number counts only if the name gives its unit. */
    private List<Integer> duration() {
        return picker.free(ColumnName::isDuration).stream()
                .filter(column -> header.name(column).durationUnit() > 0
                        || header.profile(column).holdsSpeltDurations())
                .limit(1)
                .toList();
    }

    private static int first(List<Integer> columns) {
        return columns.isEmpty() ? ABSENT : columns.get(0);
    }
}
