package dev.tierlab.scenario.usage;

import dev.tierlab.scenario.usage.entries.Span;
import dev.tierlab.scenario.usage.entries.SumRows;
import dev.tierlab.scenario.usage.source.SourceRow;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds totals by their amounts alone. They count only if the whole file falls into groups, each with its total below
 * it or each with its total above it, since one row is often the sum of a few others by chance.
 */
final class GroupTotals {
    /** A row can look like a total by chance, so this many places where the current group may have begun are kept. */
    private static final int STARTS_KEPT = 8;

    /** Past this lead of one-row groups over the others, the amounts only repeat. */
    private static final int MOST_SPARE_SINGLES = 1_000;

    /** Each is held in memory until the file ends. */
    private static final int MOST_GROUPS = 200_000;

    private static final int GROUPS_TO_WARN = 2;
    private static final int GROUPS_TO_ASK = 3;

    private final List<Start> starts = new ArrayList<>(List.of(new Start(null, 0, 0)));
    private @Nullable Seen last;
    private double sum;
    private long rows;
    private @Nullable Total below;
    private @Nullable Total belowBeforeLast;
    private @Nullable Total above;
    private @Nullable Seen head;
    private Look lookOfHead = Look.ALIKE;
    private double sumUnderHead;
    private long rowsUnderHead;
    private boolean headsFail;

    /** A usable row, and its place among them from 0. */
    record Seen(int index, SourceRow row, String label, Span span, double gb) {
        private Seen toKeep() {
            return new Seen(index, row.withoutCells(), "", Span.UNDATED, gb);
        }
    }

    /** The totals in the order of the file. */
    record Found(List<Seen> totals, SumRows.Odds odds) {}

    /** How a row differs from its neighbour in the group, from the least telling to the most. */
    private enum Look {
        ANOTHER_DATE,
        ALIKE,
        OTHER_LABEL,
        EMPTIER
    }

    private record Start(@Nullable Total after, double sumBefore, long rowsBefore) {}

    /**
     * A total, with what it and those before it come to.
     *
     * @param telling the groups of several rows whose total differs from the one before
     */
    private record Total(@Nullable Total before, Seen seen, double sum, int count, int telling, Look weakest) {
        static @Nullable Total after(@Nullable Total before, Seen seen, long members, Look look) {
            boolean tells = members > 1 && (before == null || before.seen.gb != seen.gb);
            Total total = before == null
                    ? new Total(null, seen.toKeep(), seen.gb, 1, tells ? 1 : 0, look)
                    : new Total(
                            before,
                            seen.toKeep(),
                            before.sum + seen.gb,
                            before.count + 1,
                            before.telling + (tells ? 1 : 0),
                            Collections.min(List.of(look, before.weakest)));
            boolean hopeless = total.count > MOST_GROUPS || total.count > MOST_SPARE_SINGLES + 10 * total.telling;
            return look == Look.ANOTHER_DATE || hopeless ? null : total;
        }
    }

    void add(Seen seen) {
        if (seen.gb == 0) {
            return;
        }
        belowBeforeLast = below;
        below = last == null ? null : closedBy(seen, last);
        sum += seen.gb;
        rows++;
        if (below != null) {
            if (starts.size() == STARTS_KEPT) {
                starts.remove(0);
            }
            starts.add(new Start(below, sum, rows));
        }
        if (!headsFail) {
            followHead(seen);
        }
        last = seen;
    }

    private @Nullable Total closedBy(Seen seen, Seen previous) {
        Total best = null;
        for (Start start : starts) {
            if (SumRows.addsUpTo(sum - start.sumBefore, seen.gb)) {
                Total total = Total.after(start.after, seen, rows - start.rowsBefore, look(seen, previous));
                best = total != null && (best == null || total.count > best.count) ? total : best;
            }
        }
        return best;
    }

    private void followHead(Seen seen) {
        if (head != null && (sumUnderHead + seen.gb < head.gb || SumRows.addsUpTo(sumUnderHead + seen.gb, head.gb))) {
            lookOfHead = rowsUnderHead++ == 0 ? look(head, seen) : lookOfHead;
            sumUnderHead += seen.gb;
            return;
        }
        above = withHead();
        headsFail = head != null && above == null;
        head = seen;
        sumUnderHead = 0;
        rowsUnderHead = 0;
    }

    private @Nullable Total withHead() {
        return head != null && !headsFail && SumRows.addsUpTo(sumUnderHead, head.gb)
                ? Total.after(above, head, rowsUnderHead, lookOfHead)
                : null;
    }

    private static Look look(Seen total, Seen member) {
        if (total.row.filledCells().count() < member.row.filledCells().count()) {
            return Look.EMPTIER;
        }
        if (total.label.equals(member.label)) {
            return total.span.start() == member.span.start() ? Look.ALIKE : Look.ANOTHER_DATE;
        }
        return SumRows.shape(total.label).equals(SumRows.shape(member.label)) ? Look.ALIKE : Look.OTHER_LABEL;
    }

    /** Null if the file does not fall into groups. */
    @Nullable
    Found found() {
        Found found = found(below, false);
        found = found != null ? found : found(withHead(), false);
        found = found != null ? found : found(belowBeforeLast, true);
        return found != null || headsFail || rowsUnderHead > 0 ? found : found(above, true);
    }

    private @Nullable Found found(@Nullable Total latest, boolean thenGrandTotal) {
        if (latest == null
                || last == null
                || latest.telling < GROUPS_TO_WARN
                || (thenGrandTotal && !SumRows.addsUpTo(latest.sum, last.gb))) {
            return null;
        }
        List<Seen> totals = new ArrayList<>(thenGrandTotal ? List.of(last) : List.of());
        for (Total total = latest; total != null; total = total.before) {
            totals.add(total.seen);
        }
        Collections.reverse(totals);
        boolean likely = latest.weakest == Look.OTHER_LABEL || latest.telling >= GROUPS_TO_ASK || thenGrandTotal;
        return new Found(
                totals,
                latest.weakest == Look.EMPTIER
                        ? SumRows.Odds.CERTAIN
                        : likely ? SumRows.Odds.EVEN : SumRows.Odds.SLIGHT);
    }
}
