package dev.tierlab.engine.menu.internal;

import dev.tierlab.engine.Progress;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Tries every sellable ladder. */
final class ExhaustiveSearch implements MenuSearch {
    private static final int MAX_MENUS = 60_000;

    /** Menus times subscribers: about half a second's work. */
    private static final int MAX_WORK = 20_000_000;

    private static final int MAX_WORK_IF_REPLAYED = 200_000;

    private final List<JudgedMenu> judgedMenus;

    private ExhaustiveSearch(List<JudgedMenu> judgedMenus) {
        this.judgedMenus = judgedMenus;
    }

    /** Nothing if there are too many menus, as there always are with second stages. */
    static Optional<MenuSearch> ifAffordable(MenuGrid grid, MenuEvaluator everyone, Progress progress) {
        int work = everyone.market().needsReplay() ? MAX_WORK_IF_REPLAYED : MAX_WORK;
        Ladders ladders = new Ladders(grid, Math.min(MAX_MENUS, work / everyone.rows()));
        if (grid.allowsSecondStage() || !ladders.list()) {
            return Optional.empty();
        }
        return Optional.of(new ExhaustiveSearch(ladders.found.parallelStream()
                .map(menu -> {
                    progress.throwIfCancelled();
                    return JudgedMenu.of(menu, grid, everyone);
                })
                .toList()));
    }

    @Override
    public JudgedMenu best(Target target) {
        return Collections.min(judgedMenus, target.bestFirst());
    }

    @Override
    public JudgedMenu improve(Target target, JudgedMenu known) {
        return best(target);
    }

    @Override
    public List<JudgedMenu> frontierCandidates(Target target) {
        return ParetoFront.of(judgedMenus).all();
    }

    @Override
    public boolean isComplete() {
        return true;
    }

    /** Lists ladders from the cheapest tier up, and gives up past a limit. */
    private static final class Ladders {
        private final MenuGrid grid;
        private final int limit;
        private final List<GridTier> plans = new ArrayList<>();
        private final List<List<GridTier>> found = new ArrayList<>();

        Ladders(MenuGrid grid, int limit) {
            this.grid = grid;
            this.limit = limit;
        }

        boolean list() {
            PlanGrid sellable = grid.plans;
            for (int cap = PlanGrid.LOWEST_CAP; cap < sellable.topCap; cap++) {
                for (int speed = sellable.lowestSpeed;
                        speed <= grid.highestSpeed(cap) && !sellable.throttlesNobody(cap, speed);
                        speed++) {
                    plans.add(new GridTier(0, cap, speed));
                    if (plans.size() > limit) {
                        return false;
                    }
                }
            }
            plans.add(new GridTier(0, sellable.topCap, sellable.topSpeed));
            return extend(new ArrayList<>(grid.nearestToToday()), 0);
        }

        private boolean extend(List<GridTier> menu, int rank) {
            if (rank == menu.size()) {
                found.add(List.copyOf(menu));
                return found.size() <= limit;
            }
            int tier = grid.prices.tierAt(rank);
            for (int price = grid.prices.lowest(tier); price <= grid.prices.highest(tier); price++) {
                for (GridTier plan : plans) {
                    menu.set(tier, new GridTier(price, plan.cap(), plan.speed()));
                    if (grid.extendsLadder(menu, rank) && !extend(menu, rank + 1)) {
                        return false;
                    }
                }
            }
            return true;
        }
    }
}
