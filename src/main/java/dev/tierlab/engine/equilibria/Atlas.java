package dev.tierlab.engine.equilibria;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * The equilibria at all splits.
 *
 * @param coverage the weakest of the grid's
 * @param exactIntervals whether every assignment's interval was solved for. Otherwise only the grid was searched
 * @param count with exact intervals, the assignments that have one; otherwise the sum of the grid's counts
 * @param intervals least regret first, cut at the limit. Without exact intervals these are runs of neighbouring grid
 *     points, given only for two tiers and few equilibria
 * @param grid every multiple of the step, and the even split; tier 0's share rises, then tier 1's
 * @param best the split to choose by each criterion; empty if no equilibrium was found at any
 * @param rounded for people: each best split with the fewest digits that keep its regret within 0.1%, and the regret
 *     found at those very digits
 */
public record Atlas(
        Coverage coverage,
        boolean exactIntervals,
        BigInteger count,
        List<Interval> intervals,
        List<SplitSummary> grid,
        Map<Criterion, BestSplit> best,
        Map<Criterion, BestSplit> rounded) {
    public Atlas {
        intervals = List.copyOf(intervals);
        grid = List.copyOf(grid);
        best = Collections.unmodifiableMap(new TreeMap<>(best));
        rounded = Collections.unmodifiableMap(new TreeMap<>(rounded));
    }

    /** One sentence on what was searched, which never lets a partial search pass for a full one. */
    public String describe() {

        String splits = String.format(Locale.ROOT, grid.size() == 1 ? "%,d split" : "%,d splits", grid.size());
        String found = SplitSummary.spell(count);
        return switch (coverage) {
            case EXHAUSTIVE ->
                exactIntervals
                        ? "Every split was solved exactly. Assignments that are an equilibrium somewhere: " + found
                                + "."
                        : "A grid of " + splits + " was searched in full. Equilibria over all of them: " + found + ".";
            case CUT_SHORT -> "The search was cut short with " + found + " found; more may exist.";
            case SAMPLED ->
                "At least " + found + " found on a grid of " + splits + "; not exhaustive."
                        + (splitsWith(Coverage.EXHAUSTIVE) == 0
                                ? ""
                                : " Searched in full: " + splitsWith(Coverage.EXHAUSTIVE) + " of them.");
            case ESTIMATED ->
                "Not exhaustive. At " + splitsWith(Coverage.ESTIMATED) + " of " + splits
                        + ", regret is estimated from a smaller, like market.";
        };
    }

    private long splitsWith(Coverage wanted) {
        return grid.stream().filter(point -> point.coverage() == wanted).count();
    }
}
