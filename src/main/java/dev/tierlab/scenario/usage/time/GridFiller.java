package dev.tierlab.scenario.usage.time;

import dev.tierlab.engine.replay.Recording;
import dev.tierlab.scenario.usage.cell.Moment;
import dev.tierlab.scenario.usage.entries.Piece;
import java.util.Arrays;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;

/** Puts pieces, which must come one subscriber after another, into a grid. */
public final class GridFiller {
    private static final float[] NO_AMOUNTS = {};
    private static final int[] NO_SPANS = {};

    private final Grid grid;
    private final long regularLength;
    private final boolean hoursFromOne;
    private final boolean dropsMidnights;
    private final LongConsumer reserve;
    private final int[] places;
    private final float[][] rows;
    private final int[][] spans;
    private final double[] cells;
    private IntStream.Builder ownSpans = IntStream.builder();
    private int subscriber = -1;
    private long spanBytes;

    /**
     * Starts empty.
     *
     * @param numbers the store's numbers of the subscribers to keep, in their order
     * @param reserve is told the bytes that the spans kept so far take, and throws if they cannot be had
     */
    public GridFiller(Grid grid, Cadence cadence, int[] numbers, LongConsumer reserve) {
        this.grid = grid;
        this.regularLength = cadence.regularLength();
        this.hoursFromOne = cadence.numbersHoursFromOne();
        this.dropsMidnights = cadence.dropsMidnights();
        this.reserve = reserve;
        places = new int[Arrays.stream(numbers).max().orElse(0) + 1];
        Arrays.fill(places, -1);
        for (int place = 0; place < numbers.length; place++) {
            places[numbers[place]] = place;
        }
        rows = new float[numbers.length][];
        spans = new int[numbers.length][];
        Arrays.fill(rows, NO_AMOUNTS);
        Arrays.fill(spans, NO_SPANS);
        cells = new double[grid.cells()];
    }

    public void add(Piece piece) {
        int number = piece.entry().subscriber();
        if (!piece.isDated() || piece.gb() == 0 || number >= places.length || places[number] < 0) {
            return;
        }
        long start = hoursFromOne ? piece.start() - 1 : piece.start();
        if (regularLength > Moment.DAY) {
            start -= start % Moment.DAY;
        }
        boolean isInstant = hoursFromOne || (dropsMidnights && Cadence.isDateAlone(piece));
        long end = Math.max(start + Math.max(1, regularLength), isInstant ? start : piece.end());
        long from = Math.max(start, grid.midnight());
        long to = Math.min(end, grid.end());
        // A row with no end counts whole in the period that it starts in, as it does for the demand.
        if (to <= from || (regularLength > 0 && start < from)) {
            return;
        }
        if (places[number] != subscriber) {
            endSubscriber();
            subscriber = places[number];
        }
        double amount = regularLength > 0 ? piece.gb() : piece.gb() * (to - from) / (end - start);
        add((int) (from - grid.midnight()), (int) (to - grid.midnight()), amount);
    }

    private void add(int start, int end, double amount) {
        int cell = start / grid.cellSeconds();
        if (cell == (end - 1) / grid.cellSeconds()) {
            cells[cell] += amount;
        } else if (grid.step() == Recording.Step.DAY) {
            grid.spread(start, end, amount, day -> 1, cells);
        } else {
            ownSpans.add(start).add(end).add(Float.floatToIntBits((float) Math.min(Float.MAX_VALUE, amount)));
        }
    }

    private void endSubscriber() {
        if (subscriber < 0) {
            return;
        }
        rows[subscriber] = Grid.toFloats(cells);
        Arrays.fill(cells, 0);
        spans[subscriber] = ownSpans.build().toArray();
        ownSpans = IntStream.builder();
        spanBytes += (long) Integer.BYTES * spans[subscriber].length;
        reserve.accept(spanBytes);
    }

    /** May be called once. */
    public UsageTimes build(UsageTimes.Context context) {
        endSubscriber();
        Recording placed = Recording.of(grid.step(), grid.days(), rows.length, place -> {
            float[] row = rows[place];
            rows[place] = NO_AMOUNTS;
            return row;
        });
        return new UsageTimes(grid, placed, spans, context);
    }
}
