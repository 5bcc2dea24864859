package dev.tierlab.scenario.usage;

import dev.tierlab.engine.Progress;
import dev.tierlab.scenario.memory.HeapBudget;
import dev.tierlab.scenario.usage.source.Source;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps a file's scan, so that trying another month or another meaning of its rows needs no further trip through it. */
final class Scans implements Closeable {
    /** Trips that only put totals beside a question's choices stop after this many cells, a few seconds' work. */
    private static final long CELLS_FOR_TRIALS = 40_000_000;

    /** A row costs about as much as this many cells, besides its own. */
    private static final int CELLS_OF_A_ROW = 6;

    private final Source source;
    private final Header header;
    private final HeapBudget heap;
    private final Progress progress;
    private @Nullable Scan latest;
    private @Nullable IdCounts idCounts;
    private long cellsLeft = Long.MAX_VALUE;
    private long cellsOfATrip;

    /** Thrown in place of a trip that trying the answers can no longer afford. */
    static final class TooLong extends RuntimeException {
        private static final long serialVersionUID = 1L;

        TooLong() {
            super(null, null, false, false);
        }
    }

    Scans(Source source, Header header, HeapBudget heap, Progress progress) {
        this.source = source;
        this.header = header;
        this.heap = heap;
        this.progress = progress;
    }

    Source source() {
        return source;
    }

    HeapBudget heap() {
        return heap;
    }

    /** Whether readings are now only for the totals that other answers would give. */
    boolean isOnTrial() {
        return cellsLeft <= CELLS_FOR_TRIALS;
    }

    void startTrials() {
        cellsLeft = CELLS_FOR_TRIALS;
    }

    /** The counts of these columns' values, from a scan by this recipe unless an earlier one has them. */
    IdCounts count(List<Integer> candidates, Scan.Recipe recipe) throws IOException {
        if (candidates.isEmpty()) {
            return new IdCounts(candidates);
        }
        IdCounts counts = idCounts;
        if (counts == null || !counts.columns().equals(candidates)) {
            counts = run(recipe, candidates).idCounts();
            idCounts = counts;
        }
        return counts;
    }

    Scan by(Scan.Recipe recipe) throws IOException {
        return latest != null && latest.serves(recipe) ? latest : run(recipe, List.of());
    }

    private Scan run(Scan.Recipe recipe, List<Integer> idCandidates) throws IOException {
        if (cellsLeft < cellsOfATrip) {
            throw new TooLong();
        }
        cellsLeft -= cellsOfATrip;
        close();
        Scan scan = Scan.run(source, header, recipe, idCandidates, heap, progress);
        latest = scan;
        cellsOfATrip = scan.rowsRead() * (header.labels().size() + CELLS_OF_A_ROW);
        return scan;
    }

    @Override
    public void close() throws IOException {
        Scan open = latest;
        latest = null;
        if (open != null) {
            open.close();
        }
    }
}
