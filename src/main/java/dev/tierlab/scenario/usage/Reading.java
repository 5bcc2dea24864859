package dev.tierlab.scenario.usage;

import static dev.tierlab.scenario.usage.Columns.ABSENT;

import dev.tierlab.engine.InvalidInputException;
import dev.tierlab.engine.Progress;
import dev.tierlab.engine.market.Market;
import dev.tierlab.scenario.usage.PeriodChoice.Window;
import dev.tierlab.scenario.usage.cell.Notation;
import dev.tierlab.scenario.usage.cell.Unit;
import dev.tierlab.scenario.usage.entries.Counting;
import dev.tierlab.scenario.usage.entries.Entry;
import dev.tierlab.scenario.usage.entries.Survey;
import dev.tierlab.scenario.usage.entries.Tally;
import dev.tierlab.scenario.usage.entries.Timeline;
import dev.tierlab.scenario.usage.entries.UsageCalendar;
import dev.tierlab.scenario.usage.source.Cells;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads a file under one set of options, from its columns to its subscribers. Where a question is open it goes on with
 * the likeliest answer, so that it finds every other question, and a total for each.
 */
final class Reading {
    private final Scans scans;
    private final Header header;
    private final Findings findings;
    private final Progress progress;
    private List<ColumnUse> roles = List.of();

    Reading(Scans scans, Header header, Findings findings, Progress progress) {
        this.scans = scans;
        this.header = header;
        this.findings = findings;
        this.progress = progress;
    }

    /** The columns in use, as far as the reading got. */
    List<ColumnUse> roles() {
        return roles;
    }

    /** Null if no row is usable under the assumed answers. The result is final only if no question is open. */
    @Nullable
    Usage run() throws IOException {
        PeriodChoice period = new PeriodChoice(findings);
        TimeKeeping times = new TimeKeeping(findings);
        ColumnPicker picker = new ColumnPicker(header, findings);
        if (header.sample().isEmpty()) {
            throw new InvalidInputException(UsageReader.PLACE, "has a header but no rows under it.");
        }
        Accounting.of(header).map(Accounting::note).ifPresent(findings::note);
        IdGuesser ids = new IdGuesser(header, picker, findings);
        Columns guessed = Columns.guess(ids.likeliest(), header, picker, findings);
        ids.considerTheRest();
        Directions directions = Directions.choose(guessed.usage(), header, findings);
        roles = guessed.uses(header, directions, true);
        Scan.Recipe recipe = new Scan.Recipe(
                guessed.withId(ids.likeliest()),
                directions,
                ColumnUnits.choose(guessed, header, findings),
                findings.givenChoice(Setting.DECIMAL),
                findings.givenChoice(Setting.DATE_ORDER),
                findings.givenChoice(Setting.TOTALS),
                times.clock());
        recipe = recipe.with(guessed.withId(ids.decide(scans.count(ids.toCount(), recipe))), directions);
        Scan scan = scans.by(recipe);
        reportCells(scan);
        return interpret(scan, recipe, period, times);
    }

    private @Nullable Usage interpret(Scan scan, Scan.Recipe recipe, PeriodChoice period, TimeKeeping times)
            throws IOException {
        Columns columns = recipe.columns();
        Directions directions = recipe.directions();
        Survey survey = scan.survey();
        DateUse dateUse = new DateUse(header, columns, survey, period, findings);
        boolean usesDates = dateUse.datesTheUsage();
        boolean needsDates = usesDates && !period.ignoresDates();
        roles = columns.uses(header, directions, usesDates);
        if (needsDates) {
            dateUse.reportOrder(scan.dateOrder());
            dateUse.reportEnds();
        }
        if (survey.entries() == 0 || (needsDates && !survey.hasDates())) {
            return noUsableRow(scan.skips().rows(needsDates));
        }
        RowMeaning meaning = new RowMeaning(header, columns, survey, findings);
        Counting counting = meaning.counting();
        List<AmountColumn> amounts = scan.reader().usage().counted(directions);
        boolean fits32Bits = survey.largestGb() < Entry.GB_PER_GIGAWORD
                && !amounts.isEmpty()
                && amounts.stream().allMatch(column -> column.unit() == Unit.B && column.cellsWithOwnUnit() == 0);
        Timeline.Rules rules = new Timeline.Rules(
                counting,
                directions.countsFirst(),
                directions.countsSecond(),
                meaning.skipsCopies(counting),
                needsDates,
                fits32Bits);
        Timeline timeline = new Timeline(scan.store(), survey, rules);
        UsageCalendar calendar = usesDates && survey.hasDates() ? UsageCalendar.of(timeline, progress) : null;
        Window window =
                calendar == null ? period.withoutDates() : period.choose(calendar, survey, columns.id() != ABSENT);
        Tally tally = Tally.of(timeline, window.from(), window.to(), progress);
        if (calendar != null && tally.size() == 0) {
            throw period.noUsageIn(calendar);
        }
        List<SkippedRow> skipped = scan.skips().rows(needsDates);
        Reconciliation.Rows rows = new Reconciliation.Rows(
                scan.rowsRead(),
                skipped.size(),
                scan.rowsRead() - skipped.size() - tally.rows(),
                tally.repeatedRows(),
                tally.rows() - tally.repeatedRows() - tally.size());
        Usage usage = new Usage(
                Subscribers.of(tally, scan.ids(), scan.reader().plans().names(), window),
                new Usage.Provenance(
                        rows,
                        meaning.kind(counting, usesDates),
                        window.period(),
                        roles,
                        skipped,
                        List.of(),
                        List.of()));
        directions.doubt(tally, columns.usage(), header, findings);
        recipe.units().report(amounts, usage, header, findings);
        recipe.units().reportRate(scan.reader().rate(), findings);
        scan.reportTotals(findings);
        if (fits32Bits) {
            doubtCounterWidth(survey);
        }
        if (calendar != null
                && !period.isNamed()
                && rows.outsidePeriod() == 0
                && calendar.totalGb() > tally.totalGb() * (1 + 1e-9)) {
            findings.note("Rows that reach outside the period were spread over their spans, which leaves out "
                    + Reconciliation.gigabytes(calendar.totalGb() - tally.totalGb())
                    + ". Set the month to all to count them whole.");
        }
        reportSubscribers(scan, usage, rows, directions, usesDates);
        return scans.isOnTrial()
                ? usage
                : usage.withTimes(
                        times.keep(timeline, window, tally.subscribers(), scan.namesItsZone(), scans.heap(), progress));
    }

    private void reportCells(Scan scan) {
        Notation mark = scan.decimalMark();
        String doubt = mark.doubt();
        if (findings.given(Setting.DECIMAL) == null) {
            boolean pointImplied = scans.source().isCommaSeparated()
                    && !mark.isMixed()
                    && !scan.numbers().sawDoubtfulComma();
            if (doubt != null && !pointImplied) {
                findings.ask(Setting.DECIMAL, doubt + " Which is the decimal mark?");
                findings.assume(Setting.DECIMAL, "a decimal point");
            } else if (mark.matters()) {
                findings.settle(Setting.DECIMAL, mark.assumesSecond() ? "comma" : "point");
                if (doubt != null) {
                    findings.note(doubt + " Its point was taken as the decimal mark, since commas separate the cells.");
                }
            }
        }
        String lettered = scan.numbers().letteredCell();
        if (lettered != null && findings.given(Setting.MULTIPLE) == null) {
            findings.ask(
                    Setting.MULTIPLE,
                    "Amounts such as " + Cells.quote(lettered)
                            + " have a letter for their unit. Is a K 1,000 or 1,024 bytes?");
            findings.assume(Setting.MULTIPLE, "1,000 bytes to a K");
        }
        if (scan.reader().sawForeignText()) {
            FileLayout.confirmEncoding(scans.source(), findings);
        }
    }

    private @Nullable Usage noUsableRow(List<SkippedRow> skipped) {
        if (!findings.questions().isEmpty()) {
            return null;
        }
        SkippedRow first = skipped.get(0);
        String mend = first.reason().endsWith("is not a date")
                ? "To read it without dates, give " + Setting.DATE_COLUMN.flag() + " none."
                : "Check the columns and the header line.";
        throw new InvalidInputException(
                UsageReader.PLACE,
                "has no usable row. The first, line " + first.lineInFile() + ": " + first.reason() + ". " + mend);
    }

    /** Amounts of bytes that crowd up to 2³² and never pass it were cut to 32 bits. */
    private void doubtCounterWidth(Survey survey) {
        boolean longRows =
                survey.hasDates() ? survey.hasLongRanges() || survey.isDatedByMonth() : survey.entries() >= 5;
        double reach = survey.largestGb() / Entry.GB_PER_GIGAWORD;
        if ((longRows && reach > 0.5 && survey.entries() > 1)
                || (reach > 0.9 && survey.largeAmounts() >= 5)
                || reach > 0.9999) {
            findings.doubt(
                    "No counter passes 2³² bytes (4.29 GB), although some come close. Counters of 32 bits start again from zero there, so"
                            + " the real usage may be far higher. Export the gigawords columns too, or counters of 64 bits.");
        }
    }

    private void reportSubscribers(
            Scan scan, Usage usage, Reconciliation.Rows rows, Directions directions, boolean usesDates) {
        Columns columns = scan.columns();
        if (columns.id() == ABSENT) {
            findings.note("No column is used as the id, so each row is one subscriber.");
        } else if (rows.merged() > 0) {
            findings.note(
                    Cells.count(usage.rowCount(), "row") + " were joined by " + header.quoted(columns.id()) + ".");
            MixedRows.doubt(header, roles, usesDates, findings);
        }
        long withoutId = scan.reader().rowsLackingOnlyAnId();
        if (withoutId > 1 && 10 * withoutId > rows.read()) {
            findings.doubt(Cells.count(withoutId, "row") + " were left out because " + header.quoted(columns.id())
                    + " is blank. If the id stands only in a subscriber's first row, fill it down.");
        }
        if (scan.ids().hasTwinsInCase()) {
            findings.note("Some ids differ only in letter case. They were kept as different subscribers.");
        }
        roles.stream()
                .filter(use -> use.role() == ColumnRole.GIGAWORDS)
                .forEach(use -> findings.note("Each of " + Cells.quote(use.name()) + " adds 2³² bytes."));
        if (!usesDates
                && scan.reader().usage().counted(directions).stream()
                        .anyMatch(column -> header.name(column.column()).isPerDayOrWeek())) {
            findings.doubt("The usage column's name speaks of days or weeks, but its numbers were taken as a month's.");
        }
        if (!usesDates
                && scan.reader().usage().counted(directions).stream()
                        .anyMatch(column -> header.name(column.column()).isPerYearOrQuarter())) {
            findings.doubt(
                    "The usage column's name speaks of a year or a quarter, but its numbers were taken as a month's.");
        }
        if (usage.plans().size() > Market.MAX_TIERS) {
            findings.ask(
                    Setting.PLAN_COLUMN,
                    header.quoted(columns.plan()) + " has more plans than the " + Market.MAX_TIERS
                            + " tiers that a scenario can have. Merge them in the file, or read it without plans?",
                    List.of(new Choice(Setting.NONE, "Read it without plans")));
        }
    }
}
