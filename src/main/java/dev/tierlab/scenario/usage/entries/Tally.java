package dev.tierlab.scenario.usage.entries;

import dev.tierlab.engine.Progress;
import dev.tierlab.engine.market.Population;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;

/** Each subscriber's usage in a window of time. Its plan, rate, activity and kind are its latest row's in that window. */
public final class Tally {
    private static final int UNCOUNTED = Integer.MAX_VALUE;

    private final long from;
    private final long to;
    private final double[] gb;
    private final int[] firstRows;
    private final Traits[] traits;
    private final BitSet rows = new BitSet();
    private final BitSet newRows = new BitSet();
    private Traits[] traitsByPlan = {};
    private double totalGb;
    private double otherGb;
    private int size;

    private Tally(int subscribers, long from, long to) {
        this.from = from;
        this.to = to;
        gb = new double[subscribers];
        firstRows = new int[subscribers];
        traits = new Traits[subscribers];
        Arrays.fill(firstRows, UNCOUNTED);
        Arrays.fill(traits, Traits.NONE);
    }

    /** Undated rows count in any window, unless the timeline's rules skip them. */
    public static Tally of(Timeline timeline, long from, long to, Progress progress) throws IOException {
        Tally tally = new Tally(timeline.store().subscribers(), from, to);
        timeline.forEachPiece(tally::add, progress);
        if (tally.size > 0) {
            Population.requireSize(tally.size);
        }
        return tally;
    }

    private void add(Piece piece) {
        double share = piece.isDated() ? piece.shareIn(from, to) : 1;
        if (Double.isNaN(share)) {
            return;
        }
        Entry entry = piece.entry();
        int subscriber = entry.subscriber();
        boolean first = firstRows[subscriber] == UNCOUNTED;
        size += first ? 1 : 0;
        firstRows[subscriber] = Math.min(firstRows[subscriber], entry.row());
        gb[subscriber] += share * piece.gb();
        totalGb += share * piece.gb();
        otherGb += share * piece.otherGb();
        rows.set(entry.row());
        if (first || !piece.repeats()) {
            newRows.set(entry.row());
        }
        if (!entry.traits().isSameAs(Traits.NONE)) {
            traits[subscriber] = shared(traits[subscriber].updatedBy(entry.traits()));
        }
    }

    /** Most files say nothing but the plan, so most subscribers can share their traits. */
    private Traits shared(Traits own) {
        int slot = own.plan() + 1;
        if (slot >= traitsByPlan.length) {
            traitsByPlan = Arrays.copyOf(traitsByPlan, 2 * slot + 1);
        }
        if (!own.isSameAs(traitsByPlan[slot])) {
            traitsByPlan[slot] = own;
        }
        return traitsByPlan[slot];
    }

    /** The numbers of the subscribers with a row in the window, in the order of their first such rows. */
    public int[] subscribers() {
        long[] keys = new long[size];
        for (int subscriber = 0, at = 0; at < size; subscriber++) {
            if (firstRows[subscriber] != UNCOUNTED) {
                keys[at++] = (long) firstRows[subscriber] << 32 | subscriber;
            }
        }
        Arrays.sort(keys);
        int[] numbers = new int[size];
        Arrays.setAll(numbers, at -> (int) keys[at]);
        return numbers;
    }

    public int size() {
        return size;
    }

    public double gb(int subscriber) {
        return gb[subscriber];
    }

    public Traits traits(int subscriber) {
        return traits[subscriber];
    }

    public double totalGb() {
        return totalGb;
    }

    /** The total in the direction that does not count. */
    public double otherGb() {
        return otherGb;
    }

    /** The rows that reach into the window. */
    public long rows() {
        return rows.cardinality();
    }

    /** Those of them that copy or update an earlier one. */
    public long repeatedRows() {
        return rows() - newRows.cardinality();
    }
}
