package dev.tierlab.analysis.game;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Who went from which tier to which over a game, in a few stages. Most moves come early, so the first stages are single
 * rounds and the later ones grow by a constant factor. A subscriber counts by where a stage finds and leaves it.
 */
public final class TierFlows {
    public static final int MOST_STAGES = 7;

    /** Stage s holds the rounds after ends[s], up to ends[s + 1]. */
    private final int[] ends;

    private final int tiers;
    private final List<int[]> counts = new ArrayList<>();

    /** O(subscribers + switches), for a run of at least one round. */
    public TierFlows(GameRun run, int tiers) {
        this.tiers = tiers;
        this.ends = ends(run.rounds().size());
        byte[] now = run.start().toArray();
        for (int stage = 0; stage < stages(); stage++) {
            byte[] before = now.clone();
            run.rounds()
                    .subList(ends[stage], ends[stage + 1])
                    .forEach(round -> round.switches().applyTo(now));
            int[] pairs = new int[tiers * tiers];
            for (int subscriber = 0; subscriber < now.length; subscriber++) {
                pairs[before[subscriber] * tiers + now[subscriber]]++;
            }
            counts.add(pairs);
        }
    }

    public int stages() {
        return ends.length - 1;
    }

    /** The round after which a column stands. Column 0 is the start, and stage s leads from column s to s + 1. */
    public int round(int column) {
        return ends[column];
    }

    public int count(int stage, int from, int to) {
        return counts.get(stage)[from * tiers + to];
    }

    public int members(int column, int tier) {
        return IntStream.range(0, tiers)
                .map(other -> column == 0 ? count(0, tier, other) : count(column - 1, other, tier))
                .sum();
    }

    /** Where the end of a round lies among the columns; the start is the end of round 0. */
    public double columnOf(int round) {
        int found = Arrays.binarySearch(ends, Math.max(0, Math.min(ends[stages()], round)));
        if (found >= 0) {
            return found;
        }
        int stage = -found - 2;
        return stage + (double) (round - ends[stage]) / (ends[stage + 1] - ends[stage]);
    }

    /** The round whose end lies nearest to a place among the columns. */
    public int roundAt(double column) {
        double place = Math.max(0, Math.min(stages(), column));
        int stage = Math.min(stages() - 1, (int) place);
        return ends[stage] + (int) Math.round((place - stage) * (ends[stage + 1] - ends[stage]));
    }

    private static int[] ends(int rounds) {
        int stages = Math.min(MOST_STAGES, rounds);
        int[] ends = new int[stages + 1];
        ends[1] = 1;
        for (int column = 2; column <= stages; column++) {
            double factor = Math.pow((double) rounds / ends[column - 1], 1.0 / (stages - column + 1));
            ends[column] = Math.max(ends[column - 1] + 1, (int) Math.round(ends[column - 1] * factor));
        }
        return ends;
    }
}
