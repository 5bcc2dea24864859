package dev.tierlab.scenario.usage;

import dev.tierlab.scenario.usage.cell.Numbers;
import dev.tierlab.scenario.usage.cell.Unit;
import dev.tierlab.scenario.usage.entries.Entry;
import dev.tierlab.scenario.usage.source.Cells;
import dev.tierlab.scenario.usage.source.SourceRow;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the usage in a row: the sum in each direction, and for a series each column's own amount. */
final class UsageCells {
    private final Header header;
    private final int unitColumn;
    private final Direction first;
    private final Direction second;
    private boolean flawless = true;

    /** The columns of one direction, and their amounts in the row that was read last. */
    private final class Direction {
        final List<AmountColumn> columns;
        final List<AmountColumn> gigawords;
        final boolean counts;
        final double[] amounts;
        double sum;

        Direction(List<Integer> used, boolean counts, Scan.Recipe recipe, Numbers numbers) {
            UsageColumns usage = recipe.columns().usage();
            columns = used.stream()
                    .map(column ->
                            new AmountColumn(header, column, recipe.units().of(column), numbers))
                    .toList();
            gigawords = usage.gigawords(header, used).stream()
                    .map(column -> new AmountColumn(header, column, Unit.WHOLE, numbers))
                    .toList();
            this.counts = counts;
            amounts = new double[used.size()];
        }

        /** Returns whether any cell that counts is filled. A fault in a cell that does not count spoils nothing. */
        boolean read(SourceRow row, @Nullable Unit unit) throws UnusableRow {
            sum = 0;
            boolean filled = false;
            try {
                for (int at = 0; at < amounts.length; at++) {
                    amounts[at] = columns.get(at).read(row, unit);
                    filled |= !Double.isNaN(amounts[at]);
                    sum += Double.isNaN(amounts[at]) ? 0 : amounts[at];
                }
                for (AmountColumn column : gigawords) {
                    double count = column.read(row);
                    sum += Double.isNaN(count) ? 0 : count * Entry.GB_PER_GIGAWORD;
                }
            } catch (UnusableRow e) {
                flawless = false;
                if (counts) {
                    throw e;
                }
            }
            flawless &= filled || columns.isEmpty();
            return filled && counts;
        }
    }

    UsageCells(Header header, Scan.Recipe recipe, Numbers numbers) {
        this.header = header;
        UsageColumns usage = recipe.columns().usage();
        Directions directions = recipe.directions();
        unitColumn = usage.unitColumn();
        first = new Direction(usage.first(), directions.countsFirst(), recipe, numbers);
        second = new Direction(usage.second(), directions.countsSecond(), recipe, numbers);
    }

    /** Returns false if every cell that counts is blank. A blank beside a filled cell is zero. */
    boolean read(SourceRow row) throws UnusableRow {
        Unit unit = unit(row);
        boolean filled = first.read(row, unit);
        return second.read(row, unit) || filled;
    }

    private @Nullable Unit unit(SourceRow row) throws UnusableRow {
        String cell = row.cell(unitColumn);
        Unit unit = Cells.isBlank(cell) ? null : Unit.named(Cells.fold(cell));
        if (unit == null && !Cells.isBlank(cell)) {
            throw new UnusableRow(Cells.shorten(header.labels().get(unitColumn)), cell, "is not a unit");
        }
        return unit;
    }

    UnusableRow blank() {
        List<AmountColumn> columns = counted(new Directions(first.counts, second.counts, false));
        return new UnusableRow(
                columns.size() > 2
                        ? "has no usage in any column"
                        : columns.get(0).label() + " is blank");
    }

    double firstGb() {
        return first.sum;
    }

    double secondGb() {
        return second.sum;
    }

    /** One column of a series; NaN if it is blank. */
    double firstGb(int step) {
        return first.amounts[step];
    }

    double secondGb(int step) {
        return step < second.amounts.length ? second.amounts[step] : Double.NaN;
    }

    /** Whether no row was blank or faulty in either direction, so that counting the other would skip the same rows. */
    boolean isFlawless() {
        return flawless;
    }

    List<AmountColumn> counted(Directions directions) {
        return Stream.concat(
                        directions.countsFirst() ? first.columns.stream() : Stream.empty(),
                        directions.countsSecond() ? second.columns.stream() : Stream.empty())
                .toList();
    }
}
