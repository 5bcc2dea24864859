package dev.tierlab.engine.menu.internal;

import dev.tierlab.engine.menu.MenuEffect;
import java.util.List;

/** A menu on the grid, and what it does. */
record JudgedMenu(List<GridTier> menu, MenuEffect effect, long stepsFromToday) {
    static JudgedMenu of(List<GridTier> menu, MenuGrid grid, MenuEvaluator evaluator) {
        return new JudgedMenu(menu, evaluator.effect(grid.menu(menu)), grid.stepsFromToday(menu));
    }
}
