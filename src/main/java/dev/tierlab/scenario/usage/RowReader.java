package dev.tierlab.scenario.usage;

import static dev.tierlab.scenario.usage.Columns.ABSENT;

import dev.tierlab.scenario.usage.cell.Dates;
import dev.tierlab.scenario.usage.cell.Numbers;
import dev.tierlab.scenario.usage.cell.Unit;
import dev.tierlab.scenario.usage.column.ColumnName;
import dev.tierlab.scenario.usage.entries.Entry;
import dev.tierlab.scenario.usage.entries.Span;
import dev.tierlab.scenario.usage.entries.Traits;
import dev.tierlab.scenario.usage.source.Cells;
import dev.tierlab.scenario.usage.source.SourceRow;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the cells of one row, under one assumption about the decimal mark and the order of dates. */
final class RowReader {
    static final int MAX_TEXT_LENGTH = 100;
    static final String TOTAL_ROW = "is a total row";

    private static final Pattern SUMMARY =
            Pattern.compile("(?i)(?:(?:grand|sub)[ -]?)?(?:totals?|totale|totaal|sum|summe|gesamt|gesamtsumme|average)"
                    + "(?: (?:general|geral|result|usage))? ?(?:\\(.*\\))? ?:?");

    private final Header header;
    private final Columns columns;
    private final Dates dates;
    private final UsageCells usage;
    private final AmountColumn rate;
    private final AmountColumn activity;
    private final PlanNames plans = new PlanNames();
    private final Matcher summary = SUMMARY.matcher("");

    /** A database gives the copy of a connection a new number, which must not hide that it is a copy. */
    private final int rowNumber;

    private boolean sawForeignText;
    private long rowsLackingOnlyAnId;

    /** What one row says. The id is empty if the file has none. */
    record Row(
            String id,
            Span span,
            Entry.Status status,
            long connection,
            int fingerprint,
            double firstGb,
            double secondGb,
            Traits traits) {}

    RowReader(Header header, Scan.Recipe recipe, Numbers numbers, Dates dates) {
        this.header = header;
        this.dates = dates;
        columns = recipe.columns();
        usage = new UsageCells(header, recipe, numbers);
        rate = new AmountColumn(
                header,
                columns.rate(),
                Objects.requireNonNullElse(recipe.units().rate(), Unit.MBPS),
                numbers);
        Unit share = columns.activity() == ABSENT
                ? null
                : header.name(columns.activity()).unit(Unit.Measure.SHARE);
        activity = new AmountColumn(header, columns.activity(), Objects.requireNonNullElse(share, Unit.WHOLE), numbers);
        rowNumber = columns.time().hasLengths()
                ? header.where(ColumnName::isRowNumber).stream().findFirst().orElse(ABSENT)
                : ABSENT;
        sawForeignText = !header.labels().stream().allMatch(Cells::isPlain);
    }

    /** Null if the cell names neither kind. */
    static @Nullable Boolean streams(String cell) {
        return switch (cell.toLowerCase(Locale.ROOT)) {
            case "streaming", "streamer", "stream", "video" -> true;
            case "download", "downloader", "downloading" -> false;
            default -> null;
        };
    }

    Row read(SourceRow row) throws UnusableRow {
        if (row.raw().size() > header.labels().size()
                && row.width() > header.labels().size()) {
            throw new UnusableRow("has " + row.width() + " cells, but the header has "
                    + header.labels().size());
        }
        String id = text(row, columns.id());
        if (isSummary(row, id)) {
            throw new UnusableRow(TOTAL_ROW);
        }
        if (columns.id() != ABSENT && (id.isEmpty() || id.equals("NULL") || id.equals("\\N"))) {
            long filled = row.filledCells().count();
            rowsLackingOnlyAnId +=
                    id.isEmpty() && filled > 1 && filled == header.labels().size() - 1 ? 1 : 0;
            throw new UnusableRow(label(columns.id()) + " is blank");
        }
        TimeColumns time = columns.time();
        Entry.Status status = time.status(row);
        double firstGb;
        if (columns.usage().isEmpty()) {
            firstGb = rate.require(row) * Usage.GB_PER_MBPS * activity.require(row);
        } else if (usage.read(row) || status == Entry.Status.START) {
            firstGb = usage.firstGb();
        } else {
            throw usage.blank();
        }
        Traits traits = traits(row, firstGb + usage.secondGb());
        Span span = time.span(row, dates);
        return new Row(
                id, span, status, time.connection(row, span), fingerprint(row), firstGb, usage.secondGb(), traits);
    }

    private Traits traits(SourceRow row, double gb) throws UnusableRow {
        double share = activity.read(row);
        if (share > 1 || (share == 0 && gb > 0)) {
            throw new UnusableRow(
                    activity.label(), row.cell(columns.activity()), "is not above 0 and at most 1 (100%)");
        }
        String plan = text(row, columns.plan());
        double rateMbps = rate.read(row);
        Boolean streams = columns.kind() == ABSENT ? null : kind(row);
        return new Traits(
                Cells.isBlank(plan) ? Traits.NO_PLAN : plans.numberOf(plan),
                rateMbps,
                share == 0 ? Double.NaN : share,
                streams);
    }

    private int fingerprint(SourceRow row) {
        int hash = 0;
        List<String> cells = row.raw();
        for (int column = 0; column < cells.size(); column++) {
            hash += column == rowNumber
                    ? 0
                    : Integer.rotateLeft(cells.get(column).hashCode() * 0x9E3779B1, column);
        }
        return hash;
    }

    /** The word stands in the id's place or the first cell; with no id, anywhere. A plan may be called Total. */
    private boolean isSummary(SourceRow row, String id) {
        int searched = id.isEmpty() ? row.raw().size() : 1;
        for (int column = 0; column < searched; column++) {
            if (column != columns.id() && column != columns.plan() && isSummaryWord(row.cell(column))) {
                return true;
            }
        }
        return isSummaryWord(id) || (id.isEmpty() && columns.id() != ABSENT && isSummaryWord(row.cell(columns.plan())));
    }

    boolean saysTotal(SourceRow row) {
        return row.filledCells().anyMatch(this::isSummaryWord);
    }

    private boolean isSummaryWord(String cell) {
        return !cell.isEmpty()
                && "tsgaTSGA".indexOf(cell.charAt(0)) >= 0
                && summary.reset(cell).matches();
    }

    private String text(SourceRow row, int column) throws UnusableRow {
        String cell = row.cell(column);
        if (cell.length() > MAX_TEXT_LENGTH) {
            throw new UnusableRow(label(column) + " is longer than " + MAX_TEXT_LENGTH + " characters");
        }
        if (!Cells.isPlain(cell)) {
            sawForeignText = true;
            if (cell.indexOf('\uFFFD') >= 0) {
                throw new UnusableRow(label(column) + " has a character that is not in the file's encoding");
            }
        }
        return cell;
    }

    private @Nullable Boolean kind(SourceRow row) throws UnusableRow {
        String cell = row.cell(columns.kind());
        Boolean streams = streams(cell);
        if (streams == null && !Cells.isBlank(cell)) {
            throw new UnusableRow(label(columns.kind()), cell, "is neither download nor streaming");
        }
        return streams;
    }

    private String label(int column) {
        return Cells.shorten(header.labels().get(column));
    }

    long rowsLackingOnlyAnId() {
        return rowsLackingOnlyAnId;
    }

    boolean sawForeignText() {
        return sawForeignText;
    }

    UsageCells usage() {
        return usage;
    }

    AmountColumn rate() {
        return rate;
    }

    PlanNames plans() {
        return plans;
    }
}
