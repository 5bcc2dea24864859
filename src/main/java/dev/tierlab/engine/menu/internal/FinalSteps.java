package dev.tierlab.engine.menu.internal;

import dev.tierlab.engine.Progress;
import dev.tierlab.engine.menu.MenuEffect;
import java.util.List;
import java.util.Optional;

/** Improves a menu, by every subscriber's figures, until no change of one step in one or two values does better. */
final class FinalSteps {
    /** A menu that breaks a limit by this share on fine bins needs no closer look: they err by several times less. */
    static final double LIMIT_MARGIN = 1e-3;

    /** The same for a menu whose objective is worse by this share. */
    static final double OBJECTIVE_MARGIN = 1e-2;

    /** The margins also grow with the error that the bins show at the present menu. */
    private static final double ERROR_FACTOR = 4;

    /** Subscribers times menus times tiers. */
    private static final long MAX_WORK = 500_000_000;

    /** Subscribers times menus that are replayed in search of one better menu, for the recommendation itself. */
    private static final int MAX_REPLAYED = 2_000_000;

    /** The same for the frontier's ends, for the obstacles, and while no menu keeps to the limits. */
    private static final int MAX_REPLAYED_IF_BRISK = 40_000;

    private static final int REPLAYED_AT_ONCE = 4;

    private final MenuGrid grid;
    private final Resolutions resolutions;
    private final Target target;
    private final Progress progress;

    FinalSteps(MenuGrid grid, Resolutions resolutions, Target target, Progress progress) {
        this.grid = grid;
        this.resolutions = resolutions;
        this.target = target;
        this.progress = progress;
    }

    JudgedMenu from(List<GridTier> start) {
        JudgedMenu best = JudgedMenu.of(start, grid, resolutions.everyone());
        for (Optional<JudgedMenu> better = betterNeighbour(best); better.isPresent(); better = betterNeighbour(best)) {
            best = resolutions.hasLink() ? onwards(best, better.get()) : better.get();
        }
        return withoutIdleStages(best);
    }

    /** Doubles a change for as long as that helps. On a fine grid, single steps would take thousands of replays. */
    private JudgedMenu onwards(JudgedMenu from, JudgedMenu better) {
        return new Neighbours(grid)
                .beyond(from.menu(), better.menu())
                .map(menu -> JudgedMenu.of(menu, grid, resolutions.everyone()))
                .filter(further -> target.compare(further.effect(), better.effect()) < 0)
                .map(further -> onwards(from, further))
                .orElse(better);
    }

    /** A second stage that gains nothing is only harder to explain. */
    private JudgedMenu withoutIdleStages(JudgedMenu found) {
        for (int tier = 0; tier < grid.tierCount(); tier++) {
            List<GridTier> simpler =
                    MenuGrid.with(found.menu(), tier, found.menu().get(tier).firstStage());
            if (found.menu().get(tier).hasSecondStage()
                    && grid.isSellableLadder(simpler)
                    && target.compare(resolutions.everyone().effect(grid.menu(simpler)), found.effect()) <= 0) {
                return from(simpler);
            }
        }
        return found;
    }

    private Optional<JudgedMenu> betterNeighbour(JudgedMenu present) {
        List<List<GridTier>> neighbours = new Neighbours(grid).withinOneStep(present.menu());
        if (resolutions.hasLink()) {
            return betterOnLink(present, neighbours);
        }
        boolean screens = screensOnBins(neighbours.size());
        MenuEffect binned = resolutions.fine().effect(present.effect().menu());
        return neighbours.parallelStream()
                .filter(menu ->
                        !screens || mayBeat(resolutions.fine().effect(grid.menu(menu)), present.effect(), binned))
                .map(menu -> {
                    progress.throwIfCancelled();
                    return JudgedMenu.of(menu, grid, resolutions.everyone());
                })
                .filter(judgedMenu -> target.compare(judgedMenu.effect(), present.effect()) < 0)
                .min(target.bestFirst());
    }

    /** Replays the neighbours that would be better if the link held, the likeliest first, until one is. */
    private Optional<JudgedMenu> betterOnLink(JudgedMenu present, List<List<GridTier>> neighbours) {
        MenuEvaluator screen = resolutions
                .screen()
                .correctedBy(resolutions.everyone().replayed(present.effect().menu()));
        int work = target.aim() == Target.Aim.LEAST_LOSS && target.isMetBy(present.effect())
                ? MAX_REPLAYED
                : MAX_REPLAYED_IF_BRISK;
        boolean needsLowerObjective = target.isMetBy(present.effect()) && target.aim() != Target.Aim.LEAST_LOAD;
        List<JudgedMenu> hopeful = neighbours.parallelStream()
                .map(menu -> {
                    progress.throwIfCancelled();
                    return JudgedMenu.of(menu, grid, screen);
                })
                .filter(judgedMenu -> !needsLowerObjective
                        || (target.objective(judgedMenu.effect()) < target.objective(present.effect())
                                && target.atAnyLoad().isMetBy(judgedMenu.effect())))
                .sorted(target.bestFirst())
                .limit(Math.max(REPLAYED_AT_ONCE, work / screen.rows()))
                .toList();
        Optional<JudgedMenu> better = Optional.empty();
        for (int from = 0; from < hopeful.size() && better.isEmpty(); from += REPLAYED_AT_ONCE) {
            progress.throwIfCancelled();
            better = hopeful.subList(from, Math.min(hopeful.size(), from + REPLAYED_AT_ONCE)).parallelStream()
                    .filter(judgedMenu -> !needsLowerObjective
                            || resolutions
                                    .everyone()
                                    .holdsBeforeMoves(judgedMenu.effect().menu()))
                    .map(judgedMenu -> JudgedMenu.of(judgedMenu.menu(), grid, resolutions.everyone()))
                    .filter(judgedMenu -> target.compare(judgedMenu.effect(), present.effect()) < 0)
                    .min(target.bestFirst());
        }
        return better;
    }

    /** The recommendation's neighbours are all judged by every subscriber, unless that would take many seconds. */
    private boolean screensOnBins(int neighbours) {
        int rows = resolutions.everyone().rows();
        return resolutions.fine().rows() < rows
                && (target.aim() != Target.Aim.LEAST_LOSS || (long) rows * neighbours * grid.tierCount() > MAX_WORK);
    }

    private boolean mayBeat(MenuEffect binnedNeighbour, MenuEffect present, MenuEffect binnedPresent) {
        double limitError = Math.abs(target.overload(present) - target.overload(binnedPresent))
                + Math.abs(target.shortfall(present) - target.shortfall(binnedPresent));
        if (target.violation(binnedNeighbour) > target.violation(present) + LIMIT_MARGIN + ERROR_FACTOR * limitError) {
            return false;
        }
        double objective = target.objective(present);
        double margin = OBJECTIVE_MARGIN * Math.abs(objective)
                + ERROR_FACTOR * Math.abs(objective - target.objective(binnedPresent));
        return !target.isMetBy(present) || target.objective(binnedNeighbour) <= objective + margin;
    }
}
