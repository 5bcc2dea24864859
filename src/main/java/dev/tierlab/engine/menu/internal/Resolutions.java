package dev.tierlab.engine.menu.internal;

import dev.tierlab.engine.menu.Menu;
import dev.tierlab.engine.menu.MenuMarket;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One market at three levels of detail. In a small market they are the same evaluator.
 *
 * @param coarse a few hundred bins, to explore with
 * @param fine a few thousand, to choose among close menus
 * @param screen every subscriber, but with any link only estimated, as it is for the bins
 * @param heavy null if there is no link
 */
record Resolutions(
        MenuEvaluator coarse,
        MenuEvaluator fine,
        MenuEvaluator screen,
        MenuEvaluator everyone,
        @Nullable HeavyUsers heavy) {
    private static final int COARSE_ROWS = 120;
    private static final int COARSE_ROWS_PER_TIER = 40;
    private static final int FINE_ROWS = 4000;
    private static final int FINE_ROWS_IF_REPLAYED = 1000;

    static Resolutions of(MenuEvaluator everyone) {
        MenuMarket market = everyone.market();
        int coarseRows = COARSE_ROWS + COARSE_ROWS_PER_TIER * market.market().tierCount();
        boolean manyKinds = market.market().population().hasStreamers();
        HeavyUsers heavy = market.link() == null ? null : HeavyUsers.of(market);
        int[] apart = heavy == null ? new int[0] : heavy.subscribers();
        return new Resolutions(
                        everyone.binnedTo(manyKinds ? 2 * coarseRows : coarseRows, apart),
                        everyone.binnedTo(market.needsReplay() ? FINE_ROWS_IF_REPLAYED : FINE_ROWS, apart),
                        everyone,
                        everyone,
                        heavy)
                .near(market.today());
    }

    boolean hasLink() {
        return heavy != null;
    }

    /** Whether single subscribers move the link's percentile. It then jumps as caps change, and may rise as they fall. */
    boolean hasUnevenLink() {
        return heavy != null && heavy.subscribers().length > 0;
    }

    /** With the estimates of the link taken from one menu's busy hours, and right for that menu. */
    Resolutions near(Menu menu) {
        if (!hasLink()) {
            return this;
        }
        Replayed reference = everyone.replayed(menu);
        MenuEvaluator all = estimating(everyone, reference);
        return new Resolutions(
                isBinned(coarse) ? estimating(coarse, reference) : all,
                isBinned(fine) ? estimating(fine, reference) : all,
                all,
                everyone,
                heavy);
    }

    /** The coarse level of {@link #near} alone. */
    MenuEvaluator coarseNear(Menu menu) {
        return hasLink() ? estimating(coarse, everyone.replayed(menu)) : coarse;
    }

    private MenuEvaluator estimating(MenuEvaluator level, Replayed reference) {
        HeavyUsers users = Objects.requireNonNull(heavy);
        int[] rows = users.subscribers();
        if (isBinned(level)) {
            Arrays.setAll(rows, row -> row);
        }
        return level.estimatingLink(users, rows, reference);
    }

    private boolean isBinned(MenuEvaluator level) {
        return level.rows() < everyone.rows();
    }
}
