package dev.tierlab.scenario.usage;

import static dev.tierlab.scenario.usage.Columns.ABSENT;

import dev.tierlab.scenario.text.Formats;
import dev.tierlab.scenario.usage.entries.Counting;
import dev.tierlab.scenario.usage.entries.Growth;
import dev.tierlab.scenario.usage.entries.Steps;
import dev.tierlab.scenario.usage.entries.Survey;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Works out what a row is, from what repeats and what only grows in the whole file. */
record RowMeaning(Header header, Columns columns, Survey survey, Findings findings) {
    /** Unrelated amounts rise this many times in a row once in a hundred tries. */
    private static final int RISES_TO_ASK = 7;

    private static final int RISES_TO_BE_SURE = 60;

    /** Shares of steps that fall. Counters fall only when they are reset, and unrelated amounts half of the time. */
    private static final double HARDLY_EVER = 0.05;

    private static final double SELDOM = 0.12;
    private static final double SOMETIMES = 0.25;
    private static final double OFTEN = 0.35;

    /** Between these, a first reading could be the month so far or where an older counter stood. */
    private static final double MOST_FIRST_READING_OF_A_TOTAL = 2.5;

    private static final double LEAST_FIRST_READING_OF_A_METER = 5;

    Counting counting() {
        String given = findings.givenChoice(Setting.ROWS);
        Counting counting =
                given != null ? Counting.valueOf(given.toUpperCase(Locale.ROOT).replace('-', '_')) : fromTheRows();
        if (counting != Counting.AMOUNTS) {
            findings.settle(Setting.ROWS, Formats.slug(counting));
            findings.note(
                    switch (counting) {
                        case UPDATES -> "Several rows update one connection, which was counted once.";
                        case RUNNING_TOTALS ->
                            "The usage is a running total, so its rises were added up, and after a reset its new value.";
                        default ->
                            "The usage is a counter that was already running, so only its rises after the first reading count.";
                    });
        }
        return counting;
    }

    private Counting fromTheRows() {
        Growth growth = survey.growth();
        TimeColumns time = columns.time();
        if (growth.repeatsConnections() && (time.connection() != ABSENT || time.status() != ABSENT)) {
            return ofNamedConnections(growth);
        }
        Steps steps = growth.ofConnections();
        if (steps.rises() > 0
                && 10 * steps.all() >= survey.entries()
                && steps.shareOfFalls() <= SELDOM
                && !growth.hasUnorderedUpdates()) {
            return Counting.UPDATES;
        }
        if (columns.usage().isEmpty() || growth.stepsPerSubscriber() == 0) {
            return Counting.AMOUNTS;
        }
        return header.name(usageColumn()).isRunning()
                ? ofNamedCounter(growth)
                : survey.hasRanges() ? Counting.AMOUNTS : ofGrowingAmounts(growth);
    }

    private Counting ofNamedConnections(Growth growth) {
        Steps steps = growth.ofConnections();
        if (steps.all() >= 4
                && steps.shareOfFalls() > OFTEN
                && columns.time().status() == ABSENT
                && !Accounting.isIn(header)) {
            return Counting.AMOUNTS;
        }
        boolean onlyCopies = steps.all() == 0 && !growth.hasUnorderedUpdates();
        boolean grows = steps.rises() >= 3 && steps.shareOfFalls() <= SELDOM;
        if (onlyCopies
                || grows
                || columns.time().status() != ABSENT
                || Accounting.isIn(header)
                || findings.given(Setting.CONNECTION_COLUMN) != null) {
            return Counting.UPDATES;
        }
        return ask(
                "Several rows have the same " + header.quoted(columns.time().connection())
                        + ". Is each the connection's total so far, or new usage?",
                Counting.UPDATES,
                Counting.AMOUNTS);
    }

    private Counting ofNamedCounter(Growth growth) {
        boolean withinMonths = growth.withinMonths().all() > 0;
        Steps steps = withinMonths ? growth.withinMonths() : growth.acrossMonths();
        if (withinMonths
                ? steps.shareOfFalls() <= OFTEN
                : steps.rises() >= RISES_TO_ASK && steps.shareOfFalls() <= SELDOM) {
            return counter(growth);
        }
        return askIfCounter(
                header.quoted(usageColumn())
                        + " is named like a running total, but its numbers do not show that it is one.",
                growth);
    }

    /** No name says counter, so only a long and uneven climb proves one. Forecasts and growing markets climb too. */
    private Counting ofGrowingAmounts(Growth growth) {
        boolean withinMonths = growth.withinMonths().all() > 0;
        Steps steps = withinMonths ? growth.withinMonths() : growth.acrossMonths();
        boolean plenty = steps.rises() >= RISES_TO_BE_SURE;
        if (steps.rises() < RISES_TO_ASK
                || steps.shareOfFalls() > (withinMonths && survey.hasDates() ? SOMETIMES : HARDLY_EVER)
                || (growth.stepsPerSubscriber() < 2 && !(plenty && withinMonths))) {
            return Counting.AMOUNTS;
        }
        String text =
                "The numbers in " + header.quoted(usageColumn()) + (steps.shareOfFalls() == 0 ? " only" : " mostly")
                        + " grow from one of a subscriber's rows to the next.";
        boolean measured =
                plenty && steps.shareOfFalls() <= HARDLY_EVER && !growth.isEven() && growth.stepsPerSubscriber() >= 4;
        if (survey.hasDates() && !header.name(usageColumn()).isPerDayOrWeek()) {
            if (measured && withinMonths) {
                return counter(growth);
            }
            if (measured || (withinMonths && steps.shareOfFalls() <= SELDOM)) {
                return askIfCounter(text, growth);
            }
        }
        findings.doubt(
                text + " They were added up.",
                question("What does a row hold?", Counting.AMOUNTS, likelierCounter(growth)),
                Formats.slug(Counting.AMOUNTS));
        return Counting.AMOUNTS;
    }

    private Counting counter(Growth growth) {
        double first = growth.firstReadingsOverExpected();
        if (first > MOST_FIRST_READING_OF_A_TOTAL && first < LEAST_FIRST_READING_OF_A_METER) {
            return ask(
                    header.quoted(usageColumn()) + " is a counter. Did it start from zero with the month?",
                    Counting.RUNNING_TOTALS,
                    Counting.METER_READINGS);
        }
        return likelierCounter(growth);
    }

    private static Counting likelierCounter(Growth growth) {
        return growth.firstReadingsOverExpected() < LEAST_FIRST_READING_OF_A_METER
                ? Counting.RUNNING_TOTALS
                : Counting.METER_READINGS;
    }

    private Counting askIfCounter(String text, Growth growth) {
        Counting likelier = likelierCounter(growth);
        return ask(
                text + " What does a row hold?",
                likelier,
                likelier == Counting.RUNNING_TOTALS ? Counting.METER_READINGS : Counting.RUNNING_TOTALS,
                Counting.AMOUNTS);
    }

    private Counting ask(String text, Counting... offered) {
        findings.ask(Setting.ROWS, text, question(text, offered).choices());
        findings.assume(Setting.ROWS, Formats.slug(offered[0]).replace('-', ' '));
        return offered[0];
    }

    private static Question question(String text, Counting... offered) {
        return new Question(
                Setting.ROWS, text, Stream.of(offered).map(Setting::choiceOf).toList());
    }

    private int usageColumn() {
        List<Integer> first = columns.usage().first();
        return (first.isEmpty() ? columns.usage().second() : first).get(0);
    }

    /** Two rows alike to the second are one. Two rows of a day or of no date can be alike by chance. */
    boolean skipsCopies(Counting counting) {
        String given = findings.givenChoice(Setting.REPEATS);
        if (given != null || survey.copies() == 0) {
            return Setting.SKIP.equals(given);
        }
        boolean breaksThePattern =
                survey.hasOneRowForEachTime() && survey.hasSeveralTimes() && 2 * survey.copies() <= survey.entries();
        if (survey.hasTimesOfDay() || survey.hasRanges() || breaksThePattern || counting != Counting.AMOUNTS) {
            findings.settle(Setting.REPEATS, Setting.SKIP);
            findings.note("A row that repeats another in every cell was counted once.");
            return true;
        }
        if (survey.hasOneRowForEachTime()) {
            findings.doubt(
                    "Some rows repeat another in every cell, and were added up with it.",
                    new Question(Setting.REPEATS, "Are they copies?"),
                    Setting.KEEP);
        }
        return false;
    }

    RowKind kind(Counting counting, boolean usesDates) {
        if (columns.usage().series() != null) {
            return RowKind.SERIES;
        }
        return switch (counting) {
            case UPDATES -> RowKind.UPDATE;
            case RUNNING_TOTALS -> RowKind.RUNNING_TOTAL;
            case METER_READINGS -> RowKind.METER_READING;
            case AMOUNTS -> kindOfAmounts(usesDates);
        };
    }

    private RowKind kindOfAmounts(boolean usesDates) {
        if (columns.time().connection() != ABSENT
                || (usesDates
                        && columns.time().hasLengths()
                        && (survey.hasTimesOfDay() || columns.time().duration() != ABSENT))) {
            return RowKind.CONNECTION;
        }
        if (survey.entries() == survey.subscribers()
                && !(usesDates && survey.hasRanges() && !survey.isOneBillingCycle())) {
            return RowKind.SUBSCRIBER;
        }
        if (!usesDates || !survey.hasOneRowForEachTime() || survey.hasTimesOfDay() || survey.hasRanges()) {
            return RowKind.AMOUNT;
        }
        return survey.hasSeveralTimesInAMonth() ? RowKind.DAY : RowKind.MONTH;
    }
}
