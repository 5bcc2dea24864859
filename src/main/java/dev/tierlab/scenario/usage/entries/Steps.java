package dev.tierlab.scenario.usage.entries;

/** Counts how often an amount rises and falls from one entry to the next. */
public final class Steps {
    private long rises;
    private long falls;
    private long all;

    void add(Entry earlier, Entry later) {
        all++;
        if (later.isBelow(earlier)) {
            falls++;
        } else if (later.gb() > earlier.gb()) {
            rises++;
        }
    }

    public long all() {
        return all;
    }

    public long rises() {
        return rises;
    }

    /** Of the steps that change anything. It is about a half for amounts that have nothing to do with each other. */
    public double shareOfFalls() {
        return falls == 0 ? 0 : (double) falls / (rises + falls);
    }
}
