package dev.tierlab.scenario.usage;

import static dev.tierlab.scenario.usage.Columns.ABSENT;

import dev.tierlab.engine.InvalidInputException;
import dev.tierlab.engine.Progress;
import dev.tierlab.engine.market.Population;
import dev.tierlab.scenario.memory.HeapBudget;
import dev.tierlab.scenario.usage.cell.Dates;
import dev.tierlab.scenario.usage.cell.Moment;
import dev.tierlab.scenario.usage.cell.Notation;
import dev.tierlab.scenario.usage.cell.Numbers;
import dev.tierlab.scenario.usage.column.Series;
import dev.tierlab.scenario.usage.entries.Entry;
import dev.tierlab.scenario.usage.entries.EntryPacking;
import dev.tierlab.scenario.usage.entries.EntryStore;
import dev.tierlab.scenario.usage.entries.Ids;
import dev.tierlab.scenario.usage.entries.Span;
import dev.tierlab.scenario.usage.entries.SumRows;
import dev.tierlab.scenario.usage.entries.Survey;
import dev.tierlab.scenario.usage.source.Cells;
import dev.tierlab.scenario.usage.source.Source;
import dev.tierlab.scenario.usage.source.SourceRow;
import dev.tierlab.scenario.usage.time.LocalClock;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One trip through a file, which stores an entry for every usable row. What the rows mean is decided afterwards. */
final class Scan implements Closeable {
    private static final int ROWS_BETWEEN_CLAIMS = 4_096;

    /** A dated file can name more subscribers than its chosen month has. */
    private static final int MONTHS_OF_SUBSCRIBERS = 5;

    /**
     * All that decides how cells are read. Two readings with the same recipe can share a scan.
     *
     * @param decimal the given decimal mark, like the next two; null if it is not given
     */
    record Recipe(
            Columns columns,
            Directions directions,
            ColumnUnits units,
            @Nullable String decimal,
            @Nullable String dateOrder,
            @Nullable String totals,
            LocalClock clock) {

        Recipe with(Columns otherColumns, Directions otherDirections) {
            return new Recipe(otherColumns, otherDirections, units, decimal, dateOrder, totals, clock);
        }
    }

    private final Header header;
    private final Recipe recipe;
    private final Columns columns;
    private final Numbers numbers;
    private final Dates dates;
    private final RowReader reader;
    private final IdCounts idCounts;
    private final Footprint footprint;
    private final EntryStore store;
    private final Ids ids = new Ids();
    private final Skips skips = new Skips();
    private final SumRows sums = new SumRows();
    private final GroupTotals groups = new GroupTotals();
    private GroupTotals.@Nullable Found suspectGroups;
    private List<Series.Step> steps = List.of();
    private @Nullable SourceRow firstRow;
    private @Nullable SourceRow lastRow;
    private SumRows.@Nullable Suspect suspect;
    private @Nullable Survey survey;
    private long rowsRead;
    private int rowsTaken;

    private Scan(
            Header header,
            Recipe recipe,
            List<Integer> idCandidates,
            boolean decimalComma,
            boolean monthFirst,
            Footprint footprint) {
        this.header = header;
        this.recipe = recipe;
        this.footprint = footprint;
        columns = recipe.columns();
        numbers = new Numbers(decimalComma, recipe.units().binaryLetters());
        dates = new Dates(monthFirst, recipe.clock().zone() != null);
        reader = new RowReader(header, recipe, numbers, dates);
        idCounts = new IdCounts(idCandidates);
        boolean hasSpeeds = columns.rate() != ABSENT || columns.activity() != ABSENT;
        store = new EntryStore(
                new EntryPacking(
                        columns.time().hasConnections(),
                        !columns.usage().second().isEmpty(),
                        hasSpeeds),
                footprint::reserveForSorting);
    }

    /**
     * Only the whole file can show its decimal mark and its order of day and month. So the first trip assumes a point and
     * day first, and another follows if the file proves otherwise.
     */
    static Scan run(
            Source source, Header header, Recipe recipe, List<Integer> idCandidates, HeapBudget heap, Progress progress)
            throws IOException {
        boolean comma = "comma".equals(recipe.decimal());
        boolean monthFirst = "month-first".equals(recipe.dateOrder());
        // Rows with an unreadable number never get as far as their date, so the two may be proved one after the other.
        while (true) {
            Scan scan = new Scan(header, recipe, idCandidates, comma, monthFirst, new Footprint(heap));
            try {
                scan.read(source, progress);
                if (!scan.isDisproved()) {
                    scan.finish(progress);
                    return scan;
                }
            } catch (IOException | RuntimeException e) {
                scan.close();
                throw e;
            }
            scan.close();
            comma |= isDisproved(scan.decimalMark(), recipe.decimal());
            monthFirst |= isDisproved(scan.dateOrder(), recipe.dateOrder());
        }
    }

    private boolean isDisproved() {
        return isDisproved(decimalMark(), recipe.decimal()) || isDisproved(dateOrder(), recipe.dateOrder());
    }

    private static boolean isDisproved(Notation notation, @Nullable String given) {
        return given == null && !notation.assumesSecond() && notation.provesSecond();
    }

    private void read(Source source, Progress progress) throws IOException {
        Series series = columns.usage().series();
        List<Series.Step> named = series == null ? List.of() : series.steps(dates, header.lastLine());
        if (named == null && !isDisproved()) {
            throw new InvalidInputException(
                    "line " + header.lastLine(),
                    "the dates in the header do not all have the day and the month in the same order. Check them, and "
                            + Setting.DATE_ORDER.flag() + ".");
        }
        if (named != null) {
            steps = named;
            source.scan(row -> !row.isAfter(header.lastLine()) || take(row), footprint.watching(progress));
        }
    }

    /** Returns false once this trip is known to rest on a wrong assumption. */
    private boolean take(SourceRow row) {
        if (++rowsRead % ROWS_BETWEEN_CLAIMS == 0) {
            claimMemory();
        }
        try {
            RowReader.Row read = reader.read(row);
            boolean lacksDate =
                    columns.time().date().isPresent() && !read.span().isDated();
            if (!Setting.KEEP.equals(recipe.totals()) && isSum(row, read)) {
                throw new UnusableRow(RowReader.TOTAL_ROW);
            }
            if (lacksDate) {
                int column = columns.time().date().main();
                skips.skipIfDatesMatter(
                        row,
                        UnusableRow.reason(
                                Cells.shorten(header.labels().get(column)), row.cell(column), "is not a date"));
            }
            groups.add(new GroupTotals.Seen(
                    rowsTaken, row, label(row, read), read.span(), read.firstGb() + read.secondGb()));
            enter(read);
            idCounts.add(row, read.span().end());
            firstRow = firstRow == null ? row : firstRow;
            lastRow = row;
            return !lacksDate || !isDisproved();
        } catch (UnusableRow e) {
            if (RowReader.TOTAL_ROW.equals(e.getMessage())) {
                sums.endRun();
            } else {
                sums.missRow();
            }
            skips.skip(row, String.valueOf(e.getMessage()));
            return !isDisproved();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A subtotal may keep its subscriber's id and say Total in another column, unless all rows say that. */
    private boolean isSum(SourceRow row, RowReader.Row read) {
        String label = label(row, read);
        double gb = read.firstGb() + read.secondGb();
        return (sums.sumsItsOwnLabel(label, gb)
                        && lastRow != null
                        && reader.saysTotal(row)
                        && !reader.saysTotal(lastRow))
                || sums.isSum(label, gb);
    }

    /** With no id, a total is labelled in the first cell, unless that holds the amount itself. */
    private String label(SourceRow row, RowReader.Row read) {
        return columns.id() != ABSENT || columns.usage().first().contains(0) ? read.id() : row.cell(0);
    }

    private void enter(RowReader.Row row) throws IOException {
        int subscriber = columns.id() == ABSENT ? rowsTaken : ids.numberOf(row.id());
        Population.requireSize(subscriber / (columns.time().date().isPresent() ? MONTHS_OF_SUBSCRIBERS : 1) + 1L);
        if (steps.isEmpty()) {
            store.add(new Entry(
                    subscriber,
                    rowsTaken,
                    recipe.clock().local(row.span(), dates.sawZone()),
                    row.status(),
                    row.connection(),
                    row.fingerprint(),
                    row.firstGb(),
                    row.secondGb(),
                    row.traits()));
        } else {
            enterSeries(subscriber, row);
        }
        rowsTaken++;
    }

    private void enterSeries(int subscriber, RowReader.Row row) throws IOException {
        Series series = Objects.requireNonNull(columns.usage().series());
        long origin = series.origin(
                columns.time().date().isPresent() ? row.span().start() : Moment.startOf(Moment.UNNAMED_MONTH));
        boolean dated = row.span().isDated() || !columns.time().date().isPresent();
        UsageCells cells = reader.usage();
        for (int at = 0; at < steps.size(); at++) {
            double first = cells.firstGb(at);
            double second = cells.secondGb(at);
            if (!Double.isNaN(first) || !Double.isNaN(second)) {
                Series.Step step = steps.get(at);
                Span span =
                        dated ? new Span(origin + step.start(), origin + step.end(), Span.Kind.POINT) : Span.UNDATED;
                store.add(new Entry(
                        subscriber,
                        rowsTaken,
                        recipe.clock().local(span, dates.sawZone()),
                        row.status(),
                        Entry.NO_CONNECTION,
                        row.fingerprint(),
                        zeroIfBlank(first),
                        zeroIfBlank(second),
                        row.traits()));
            }
        }
    }

    private static double zeroIfBlank(double amount) {
        return Double.isNaN(amount) ? 0 : amount;
    }

    private void claimMemory() {
        footprint.reserveForRows(rowsRead, store.subscribers(), ids.size(), ids.textBytes(), skips.size());
    }

    private void finish(Progress progress) throws IOException {
        claimMemory();
        if (!Setting.KEEP.equals(recipe.totals())) {
            GroupTotals.Found found = groups.found();
            if (found == null) {
                settle(sums.suspect());
            } else if (isLeftOut(found.odds())) {
                found.totals().forEach(total -> store.exclude(total.index()));
                skips.skipAfterAll(
                        found.totals().stream().map(GroupTotals.Seen::row).toList(), RowReader.TOTAL_ROW);
            } else {
                suspectGroups = found;
            }
        }
        survey = Survey.of(store, progress);
    }

    private boolean isLeftOut(SumRows.Odds odds) {
        return odds == SumRows.Odds.CERTAIN || recipe.totals() != null;
    }

    private void settle(SumRows.@Nullable Suspect found) {
        if (found != null && isLeftOut(found.odds())) {
            store.exclude(found.isFirst() ? 0 : rowsTaken - 1);
            skips.skipAfterAll(List.of(rowOf(found)), RowReader.TOTAL_ROW);
        } else {
            suspect = found;
        }
    }

    /** Asks or warns about a row that may be a total, and was kept. */
    void reportTotals(Findings findings) {
        if (suspectGroups != null) {
            List<GroupTotals.Seen> totals = suspectGroups.totals();
            String text = "The file falls into groups, each with one row that is as much as its others together: "
                    + Cells.count(totals.size(), "row") + ", the first on "
                    + totals.get(0).row().place() + ".";
            reportTotal(text, "Is such a row a total or a subscriber?", suspectGroups.odds(), findings);
        } else if (suspect != null) {
            String text = "The " + (suspect.isFirst() ? "first" : "last") + " row, on "
                    + rowOf(suspect).place() + ", is as much as all the others together.";
            reportTotal(text, "Is it a total or a subscriber?", suspect.odds(), findings);
        }
    }

    private static void reportTotal(String text, String asked, SumRows.Odds odds, Findings findings) {
        Question question = new Question(Setting.TOTALS, asked);
        if (odds == SumRows.Odds.EVEN) {
            findings.ask(Setting.TOTALS, text + " " + question.text());
            findings.assume(Setting.TOTALS, "every row a subscriber's");
        } else {
            findings.doubt(text + " It was kept.", question, Setting.KEEP);
        }
    }

    private SourceRow rowOf(SumRows.Suspect row) {
        return Objects.requireNonNull(row.isFirst() ? firstRow : lastRow);
    }

    /** Whether this scan is the one that another recipe would give. */
    boolean serves(Recipe other) {
        return recipe.equals(reader.usage().isFlawless() ? other.with(other.columns(), recipe.directions()) : other);
    }

    Columns columns() {
        return columns;
    }

    Numbers numbers() {
        return numbers;
    }

    Notation decimalMark() {
        return numbers.decimalMark();
    }

    boolean namesItsZone() {
        return dates.sawZone();
    }

    Notation dateOrder() {
        return dates.order();
    }

    RowReader reader() {
        return reader;
    }

    EntryStore store() {
        return store;
    }

    Survey survey() {
        return Objects.requireNonNull(survey);
    }

    Ids ids() {
        return ids;
    }

    IdCounts idCounts() {
        return idCounts;
    }

    Skips skips() {
        return skips;
    }

    long rowsRead() {
        return rowsRead;
    }

    @Override
    public void close() throws IOException {
        footprint.close();
        store.close();
    }
}
