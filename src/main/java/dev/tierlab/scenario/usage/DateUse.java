package dev.tierlab.scenario.usage;

import static dev.tierlab.scenario.usage.Columns.ABSENT;

import dev.tierlab.scenario.usage.TimeColumns.Basis;
import dev.tierlab.scenario.usage.cell.Moment;
import dev.tierlab.scenario.usage.cell.Notation;
import dev.tierlab.scenario.usage.column.ColumnName;
import dev.tierlab.scenario.usage.entries.Survey;
import java.util.List;
import java.util.stream.IntStream;

/** Decides whether a file's dates say when data was used, or only something about each subscriber, such as its sign-up. */
record DateUse(Header header, Columns columns, Survey survey, PeriodChoice period, Findings findings) {
    /** Billing dates lie within two months of each other. Start dates that lie further apart are sign-ups. */
    private static final long WIDEST_SPREAD_OF_BILLING_DATES = 62 * Moment.DAY;

    /** Dates further apart than this, one for each subscriber, are sign-ups whatever their header says. */
    private static final long WIDEST_SPREAD_OF_USAGE = 366 * Moment.DAY;

    boolean datesTheUsage() {
        TimeColumns time = columns.time();
        if (columns.usage().series() != null) {
            return true;
        }
        if (!time.date().isPresent()) {
            doubtUnusedDates();
            return false;
        }
        if (time.basis() == Basis.GIVEN || period.isNamed() || !describesSubscribers(time)) {
            return true;
        }
        int column = time.date().main();
        ColumnName name = header.name(column);
        findings.settle(Setting.DATE_COLUMN, Setting.NONE);
        String text =
                header.quoted(column) + " has one date for each subscriber, as a sign-up date does, and was not used.";
        if (name.mentionsStart() || name.isLifeEvent() || !spansMonths()) {
            findings.note(text);
        } else {
            offer(text, column);
        }
        return false;
    }

    private boolean describesSubscribers(TimeColumns time) {
        ColumnName name = header.name(time.date().main());
        if (name.isLifeEvent()) {
            return !survey.hasSeveralTimes() || survey.entries() < 2L * survey.subscribers();
        }
        if (survey.hasSeveralTimes()) {
            return false;
        }
        long spread = survey.hasDates() && !Accounting.isIn(header) ? survey.lastStart() - survey.firstStart() : 0;
        if (survey.hasRanges()) {
            return spread > WIDEST_SPREAD_OF_USAGE && !survey.hasTimesOfDay();
        }
        return time.basis() == Basis.VALUES
                || (spread > WIDEST_SPREAD_OF_USAGE && !survey.isDatedByMonth())
                || (spread > WIDEST_SPREAD_OF_BILLING_DATES && name.mentionsStart() && !survey.hasTimesOfDay());
    }

    private boolean spansMonths() {
        return survey.hasDates() && Moment.startOfMonth(survey.firstStart()) != Moment.startOfMonth(survey.lastStart());
    }

    /** Rows that were added up with no regard to a column of dates may be of several months. */
    private void doubtUnusedDates() {
        if (columns.id() == ABSENT
                || survey.entries() == survey.subscribers()
                || findings.given(Setting.DATE_COLUMN) != null) {
            return;
        }
        IntStream.range(0, header.labels().size())
                .filter(column -> TimeGuesser.holdsDates(header, column)
                        && header.profile(column).distinct()
                                > header.profile(columns.id()).distinct())
                .findFirst()
                .ifPresent(column -> offer(
                        "Each subscriber's rows were added up whatever their date in " + header.quoted(column) + ".",
                        column));
    }

    private void offer(String text, int column) {
        List<Choice> choices = List.of(
                new Choice(Setting.NONE, "No: all rows are one month"),
                new Choice(header.labels().get(column), "Yes"));
        findings.doubt(
                text,
                new Question(Setting.DATE_COLUMN, "Is it the date on which the data was used?", choices),
                Setting.NONE);
    }

    /** Says how an end with no time of day was read, and warns of dates that may be ends and were not used. */
    void reportEnds() {
        if (survey.hasEndsWithoutTime()) {
            findings.note(
                    survey.excludesLastDays()
                            ? "An end with no time of day was taken as the midnight that begins that day."
                            : "An end with no time of day was counted as the last day of its row, and not as the midnight before it.");
        }
        TimeColumns time = columns.time();
        int start = time.date().date();
        if (start != ABSENT
                && !time.hasLengths()
                && time.basis() != Basis.NAME
                && findings.given(Setting.END_COLUMN) == null
                && start + 1 < header.labels().size()
                && endsInLaterMonths(start + 1, start)) {
            List<Choice> choices = List.of(
                    new Choice(Setting.NONE, "No"), new Choice(header.labels().get(start + 1), "Yes"));
            findings.doubt(
                    "Each row was counted whole at its " + header.quoted(start) + ", and the later date in "
                            + header.quoted(start + 1) + " was not used.",
                    new Question(Setting.END_COLUMN, "Is it the end of the row's usage?", choices),
                    Setting.NONE);
        }
    }

    private boolean endsInLaterMonths(int end, int start) {
        if (header.name(end).isLifeEvent() || !TimeGuesser.holdsDates(header, end)) {
            return false;
        }
        double[] starts = header.profile(start).seconds();
        double[] ends = header.profile(end).seconds();
        return IntStream.range(0, starts.length).noneMatch(row -> ends[row] < starts[row])
                && IntStream.range(0, starts.length)
                        .anyMatch(row -> ends[row] > starts[row] && ends[row] > Moment.endOfMonth((long) starts[row]));
    }

    /** Asks which of day and month comes first, if the file does not show it and it matters. */
    void reportOrder(Notation order) {
        if (findings.givenChoice(Setting.DATE_ORDER) != null) {
            return;
        }
        String doubt = order.doubt();
        if (doubt != null && (order.isMixed() || period.isNamed() || !survey.isOneDay() || survey.hasRanges())) {
            findings.ask(Setting.DATE_ORDER, doubt + " Which comes first, the day or the month?");
            findings.assume(Setting.DATE_ORDER, "the day first");
        } else if (order.matters()) {
            findings.settle(Setting.DATE_ORDER, order.assumesSecond() ? "month-first" : "day-first");
            if (doubt != null) {
                findings.note(doubt
                        + " The day was taken to come first. Every row has that date, so no usage depends on it.");
            }
        }
    }
}
