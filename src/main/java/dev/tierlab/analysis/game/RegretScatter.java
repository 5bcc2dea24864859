package dev.tierlab.analysis.game;

import dev.tierlab.analysis.market.DemandScale;
import dev.tierlab.engine.game.Switches;
import dev.tierlab.engine.market.Assignment;
import dev.tierlab.engine.market.Population;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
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
        Assignment assignment = snapshot.assignment();
        if (population.size() <= MAX_MARKS) {
            List<Mark> each = IntStream.range(0, population.size())
                    .mapToObj(i -> new Mark(assignment.tier(i), origins[i], population.demand(i), regrets[i], 1, i))
                    .toList();
            return new RegretScatter(each, each, false);
        }
        double top = 0;
        for (double regret : regrets) {
            top = regret > top ? regret : top;
        }
        Grid finest = new Grid(snapshot.market().tierCount(), scale, top, 1, 1);
        for (int i = 0; i < regrets.length; i++) {
            finest.add(assignment.tier(i), origins[i], population.demand(i), regrets[i], 1, i);
        }
        List<Mark> fine = finest.marks();
        List<Mark> marks = fine;
        for (int coarseness = 2; marks.size() > MAX_MARKS; coarseness *= 2) {
            marks = finest.rebin(fine, coarseness, coarseness);
        }
        return new RegretScatter(marks, finest.rebin(fine, 1, ROWS), true);
    }

    public double highestRegret() {
        return marks.stream().mapToDouble(Mark::regret).max().orElse(0);
    }

    static int column(DemandScale scale, double demand) {
        return Math.min(COLUMNS - 1, (int) (scale.position(demand) * COLUMNS));
    }

    /** Bins that are so many of the finest columns wide, and so many of the finest rows high. */
    private static final class Grid {
        private final int tiers;
        private final DemandScale scale;
        private final double top;
        private final int wide;
        private final int high;
        private final @Nullable Bin[] bins;

        Grid(int tiers, DemandScale scale, double top, int wide, int high) {
            this.tiers = tiers;
            this.scale = scale;
            this.top = top;
            this.wide = wide;
            this.high = high;
            this.bins = new Bin[tiers * tiers * COLUMNS * ROWS];
        }

        /** Takes a mark's parts, so that a million subscribers make no million objects. */
        void add(int tier, int from, double demand, double regret, int count, int subscriber) {
            int row = top == 0 ? 0 : Math.min(ROWS - 1, (int) (regret / top * ROWS)) / high;
            int cell = ((tier * tiers + from) * COLUMNS + column(scale, demand) / wide) * ROWS + row;
            Bin bin = bins[cell];
            if (bin == null) {
                bin = new Bin(tier, from, subscriber);
                bins[cell] = bin;
            }
            bin.add(demand, regret, count);
        }

        List<Mark> marks() {
            return Arrays.stream(bins).filter(Objects::nonNull).map(Bin::mark).toList();
        }

        List<Mark> rebin(List<Mark> marks, int newWide, int newHigh) {
            Grid coarser = new Grid(tiers, scale, top, newWide, newHigh);
            for (Mark mark : marks) {
                coarser.add(mark.tier(), mark.from(), mark.demand(), mark.regret(), mark.count(), mark.subscriber());
            }
            return coarser.marks();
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

        void add(double meanDemand, double meanRegret, int more) {
            demand += meanDemand * more;
            regret += meanRegret * more;
            count += more;
        }

        Mark mark() {
            return new Mark(tier, from, demand / count, regret / count, count, subscriber);
        }
    }
}
