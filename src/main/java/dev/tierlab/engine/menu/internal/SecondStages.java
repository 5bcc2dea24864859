package dev.tierlab.engine.menu.internal;

import java.util.ArrayList;
import java.util.List;

/** The changes to a tier's second stage that a search tries. Strides are those of {@link Neighbours}. */
final class SecondStages {
    private static final int REACH = 2;

    /** Changes of cap, speed, second cap and second speed, in strides. Each is also tried in reverse. */
    private static final int[][] CHANGES = {
        {0, 0, 1, 0},
        {0, 0, 2, 0},
        {0, 0, 0, 1},
        {0, 0, 0, 2},
        {0, 0, 1, 1},
        {0, 0, 1, -1},
        {1, 0, 0, 0},
        {1, 0, -1, 0},
        {1, 0, 0, -1},
        {0, 1, -1, 0},
        {0, 1, 0, -1},
        {1, 1, -1, 0},
        {1, 1, 0, -1}
    };

    private final MenuGrid grid;

    SecondStages(MenuGrid grid) {
        this.grid = grid;
    }

    /** Ways to change or remove a tier's second stage, or to give it one. They need not be sellable. */
    List<GridTier> options(int tier, GridTier own, double stride) {
        if (!grid.allowsSecondStage() || grid.isUnlimited(own)) {
            return List.of();
        }
        return own.hasSecondStage() ? changes(tier, own, stride) : openings(tier, own, stride);
    }

    /** Other first-stage values, with the second cap as far above the first as it was. */
    GridTier following(GridTier own, GridTier first) {
        return own.hasSecondStage()
                ? grid.withSecondStage(first, own.secondCap() + first.cap() - own.cap(), own.secondSpeed())
                : first;
    }

    private List<GridTier> changes(int tier, GridTier own, double stride) {
        List<GridTier> options = new ArrayList<>(List.of(own.firstStage()));
        for (int[] change : CHANGES) {
            for (int sign = -1; sign <= 1; sign += 2) {
                options.add(staged(
                        tier,
                        own,
                        Neighbours.shift(own.cap(), sign * change[0], stride),
                        Neighbours.shift(own.speed(), sign * change[1], stride),
                        Neighbours.shift(own.secondCap(), sign * change[2], stride),
                        Neighbours.shift(own.secondSpeed(), sign * change[3], stride)));
            }
        }
        return options;
    }

    /** A slower stage after the cap, a faster one before its speed applies, or some of both. */
    private List<GridTier> openings(int tier, GridTier own, double stride) {
        List<GridTier> options = new ArrayList<>();
        for (int gap = 1; gap <= REACH; gap++) {
            int earlier = Neighbours.shift(own.cap(), -gap, stride);
            int later = Neighbours.shift(own.cap(), gap, stride);
            int slower = Neighbours.shift(own.speed(), -gap, stride);
            int faster = Neighbours.shift(own.speed(), REACH, stride);
            options.add(staged(tier, own, own.cap(), own.speed(), later, slower));
            options.add(staged(tier, own, own.cap(), faster, later, own.speed()));
            options.add(staged(tier, own, own.cap(), faster, later, slower));
            options.add(staged(tier, own, earlier, faster, own.cap(), own.speed()));
            options.add(staged(tier, own, earlier, faster, later, slower));
        }
        return options;
    }

    private GridTier staged(int tier, GridTier own, int cap, int speed, int secondCap, int secondSpeed) {
        int sellableCap = Math.max(PlanGrid.LOWEST_CAP, cap);
        GridTier first = grid.tier(tier, own.price(), sellableCap, Math.min(speed, grid.highestSpeed(sellableCap)));
        return grid.withSecondStage(first, secondCap, secondSpeed);
    }
}
