package dev.tierlab.scenario.usage;

import dev.tierlab.engine.Progress;
import dev.tierlab.engine.market.Population;
import dev.tierlab.scenario.memory.HeapBudget;

/** Sets aside the memory that a scan and its result will need, so that a file too large for the heap is refused early. */
final class Footprint implements AutoCloseable {
    /** Its places in the tally and in the result. */
    private static final int BYTES_OF_A_SUBSCRIBER = 64;

    /** A string and its place in the index, without the characters. */
    private static final int BYTES_OF_AN_ID = 80;

    private static final int BYTES_OF_A_SKIPPED_ROW = 160;

    /** What the store holds before it turns to the disk, for each row. */
    private static final int BYTES_OF_AN_ENTRY = 64;

    private static final long MOST_BYTES_OF_ENTRIES = 20 << 20;

    private final HeapBudget.Claim claim;
    private double fractionRead;
    private long forRows;

    Footprint(HeapBudget heap) {
        claim = heap.claim(UsageReader.PLACE);
    }

    /** Notes how much of the file has been read, from which a refusal can tell what all of it would need. */
    Progress watching(Progress progress) {
        return new Progress() {
            @Override
            public void report(double fraction, String stage) {
                fractionRead = fraction;
                progress.report(fraction, stage);
            }

            @Override
            public boolean isCancelled() {
                return progress.isCancelled();
            }
        };
    }

    void reserveForRows(long rows, long subscribers, long ids, long idTextBytes, long skipped) {
        long growing = subscribers * BYTES_OF_A_SUBSCRIBER
                + ids * BYTES_OF_AN_ID
                + idTextBytes
                + skipped * BYTES_OF_A_SKIPPED_ROW;
        long entries = Math.min(MOST_BYTES_OF_ENTRIES, rows * BYTES_OF_AN_ENTRY);
        forRows = growing + entries;
        double left = fractionRead > 0 && fractionRead < 1 ? 1 / fractionRead : 1;
        double most = subscribers == 0 ? left : Math.max(1, (double) Population.MAX_SIZE / subscribers);
        claim.growTo(forRows, (long) (growing * Math.min(left, most)) + MOST_BYTES_OF_ENTRIES);
    }

    void reserveForSorting(long bytes) {
        claim.growTo(forRows + bytes);
    }

    @Override
    public void close() {
        claim.close();
    }
}
