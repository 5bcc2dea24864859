package dev.tierlab.analysis.game;

import dev.tierlab.analysis.market.DemandScale;
import dev.tierlab.engine.game.Switches;
import dev.tierlab.engine.market.Population;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A snapshot's subscribers as marks by demand and regret: one each in a small market, and in bins in a large one.
 *
 * @param columns the same subscribers, binned by demand alone
 */
public record RegretScatter(List<Mark> marks, List<Mark> columns, boolean binned) {
    public static final int MAX_MARKS = 400;

    static final int COLUMNS = 64;
    private static final int ROWS = 32;

    /**
     * Subscribers of one tier, at their mean demand and regret.
     *
     * @param from the tier that they were all in before this step's moves
     * @param subscriber one of them
     */
    public record Mark(int tier, int from, double demand, double regret, int count, int subscriber) {
        public boolean hasMoved() {
            return from != tier;
        }
    }

    public static RegretScatter of(Snapshot snapshot, DemandScale scale) {
        Population population = snapshot.market().population();
        byte[] origins = snapshot.assignment().toArray();
        Switches moves = snapshot.moves();
        for (int i = 0; i < moves.size(); i++) {
            origins[moves.subscriber(i)] = (byte) moves.from(i);
        }
        double[] regrets = snapshot.regrets();
        IntFunction<Mark> markOf =
                i -> new Mark(snapshot.assignment().tier(i), origins[i], population.demand(i), regrets[i], 1, i);
        if (population.size() <= MAX_MARKS) {
            List<Mark> each =
                    IntStream.range(0, population.size()).mapToObj(markOf).toList();
            return new RegretScatter(each, each, false);
        }
        Grid grid = new Grid(
                snapshot.market().tierCount(),
                scale,
                Arrays.stream(regrets).max().orElseThrow());
        List<Mark> marks = grid.bin(population.size(), markOf, 1, 1);
        List<Mark> columns = grid.bin(marks.size(), marks::get, 1, ROWS);
        for (int coarseness = 2; marks.size() > MAX_MARKS; coarseness *= 2) {
            marks = grid.bin(marks.size(), marks::get, coarseness, coarseness);
        }
        return new RegretScatter(marks, columns, true);
    }

    public double highestRegret() {
        return marks.stream().mapToDouble(Mark::regret).max().orElse(0);
    }

    static int column(DemandScale scale, double demand) {
        return Math.min(COLUMNS - 1, (int) (scale.position(demand) * COLUMNS));
    }

    private record Grid(int tiers, DemandScale scale, double top) {
        /** Each bin is so many of the finest columns wide, and so many of the finest rows high. */
        List<Mark> bin(int count, IntFunction<Mark> marks, int wide, int high) {
            @Nullable Bin[] bins = new Bin[tiers * tiers * COLUMNS * ROWS];
            for (int i = 0; i < count; i++) {
                Mark mark = marks.apply(i);
                int column = column(scale, mark.demand()) / wide;
                int row = top == 0 ? 0 : Math.min(ROWS - 1, (int) (mark.regret() / top * ROWS)) / high;
                int cell = ((mark.tier() * tiers + mark.from()) * COLUMNS + column) * ROWS + row;
                Bin bin = bins[cell];
                if (bin == null) {
                    bin = new Bin(mark.tier(), mark.from(), mark.subscriber());
                    bins[cell] = bin;
                }
                bin.add(mark);
            }
            return Arrays.stream(bins).filter(Objects::nonNull).map(Bin::mark).toList();
        }
    }

    private static final class Bin {
        private final int tier;
        private final int from;
        private final int subscriber;
        private double demand;
        private double regret;
        private int count;

        Bin(int tier, int from, int subscriber) {
            this.tier = tier;
            this.from = from;
            this.subscriber = subscriber;
        }

        void add(Mark mark) {
            demand += mark.demand() * mark.count();
            regret += mark.regret() * mark.count();
            count += mark.count();
        }

        Mark mark() {
            return new Mark(tier, from, demand / count, regret / count, count, subscriber);
        }
    }
}
