package dev.tierlab.scenario.usage.entries;

/**
 * Data that one subscriber used between two times, each byte in exactly one piece. Whatever needs usage by the month,
 * day or hour adds up pieces.
 *
 * @param entry where it comes from
 * @param end equal to the start for an instant, and 0 like the start for an undated row
 * @param otherGb the data in the direction that does not count
 * @param repeats whether the row says again what an earlier one said, in whole or in part
 */
public record Piece(Entry entry, long start, long end, double gb, double otherGb, boolean repeats) {
    /** The share of the piece that falls in a window, spread evenly; NaN if it lies outside. */
    public double shareIn(long from, long to) {
        if (start == end) {
            return start >= from && start < to ? 1 : Double.NaN;
        }
        long overlap = Math.min(end, to) - Math.max(start, from);
        return overlap > 0 ? (double) overlap / (end - start) : Double.NaN;
    }

    public boolean isDated() {
        return entry.span().isDated();
    }
}
