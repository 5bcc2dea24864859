package dev.tierlab.engine.menu.internal;

import dev.tierlab.engine.Progress;
import dev.tierlab.engine.menu.Menu;
import dev.tierlab.engine.menu.internal.Target.Aim;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Runs a {@link Descent} from many starts on coarse bins, carries the best few on to fine bins, and ends with
 * {@link FinalSteps}. Descents run side by side but share nothing, so the number of threads does not matter.
 */
final class MultiStartSearch implements MenuSearch {
    /** Effort for the recommendation itself. */
    private static final Effort THOROUGH = new Effort(24, 6, 8, 3);

    /** Effort for the frontier's ends and for the obstacles. */
    private static final Effort BRISK = new Effort(6, 2, 3, 1);

    /** With second stages, whose plans are too many to be met twice, so that each costs a replay. */
    private static final Effort STAGED = new Effort(3, 2, 2, 2);

    /** For a first idea of where the best menu lies. */
    private static final int SCOUTING_STARTS = 2;

    /** How often the estimate of a link is corrected at the best menu so far, and the search taken up again. */
    private static final int LINK_CORRECTIONS = 3;

    private static final int FINE_PATIENCE = 2;
    private static final int FRONTIER_FLOORS = 10;
    private static final int FRONTIER_PASSES = 2;
    private static final int FINE_FRONTIER_SIZE = 150;
    private static final int EXACT_FRONTIER_SIZE = 36;

    private final MenuGrid grid;
    private final Resolutions resolutions;
    private final Progress progress;

    /** Good menus from an earlier search. No answer is worse than they are. */
    private final List<List<GridTier>> known;

    private final ParetoFront coarseFront = new ParetoFront();
    private final Map<Target, JudgedMenu> answers = new HashMap<>();

    /**
     * How hard to search.
     *
     * @param shortlisted how many of the starts' results are searched again, with {@code patience}
     * @param finalists how many of those go on to fine bins
     */
    private record Effort(int starts, int shortlisted, int patience, int finalists) {}

    MultiStartSearch(MenuGrid grid, Resolutions resolutions, List<Menu> known, Progress progress) {
        this.known = known.stream().map(grid::ladderNear).toList();
        this.grid = grid;
        this.resolutions = resolutions;
        this.progress = progress;
    }

    @Override
    public JudgedMenu best(Target target) {
        return answers.computeIfAbsent(target, this::search);
    }

    @Override
    public JudgedMenu improve(Target target, JudgedMenu good) {
        return finish(target, explore(target, List.of(good.menu()), effortFor(target)), List.of(good.menu()));
    }

    @Override
    public List<JudgedMenu> frontierCandidates(Target any) {
        Target leastRegret = any.withRevenueGoal(0).aimingAt(Aim.LEAST_REGRET);
        JudgedMenu kindest = best(leastRegret);
        JudgedMenu richest = best(leastRegret.aimingAt(Aim.MOST_REVENUE));
        for (int pass = 0; pass < FRONTIER_PASSES; pass++) {
            fillFront(leastRegret, pass);
        }
        ParetoFront fine =
                ParetoFront.of(judge(coarseFront.thinned(FINE_FRONTIER_SIZE, List.of()), resolutions.fine()));
        List<JudgedMenu> candidates = new ArrayList<>(List.of(kindest, richest));
        candidates.addAll(judge(fine.thinned(EXACT_FRONTIER_SIZE, List.of()), resolutions.everyone()));
        return candidates;
    }

    @Override
    public boolean isComplete() {
        return false;
    }

    /** A good menu, by coarse bins alone. */
    JudgedMenu scout(Target target) {
        MenuEvaluator bins = known.isEmpty() ? resolutions.coarse() : resolutions.coarseNear(grid.menu(known.get(0)));
        List<List<GridTier>> starts =
                known.isEmpty() || resolutions.hasUnevenLink() ? starts(bins, SCOUTING_STARTS) : known;
        List<List<GridTier>> found = leaders(descend(bins, target, starts, MultiStartSearch::fromAfar), target, 1);
        return fromAfar(new Descent(
                        grid, resolutions.coarseNear(grid.menu(found.get(0))), target, found.get(0), progress))
                .best();
    }

    private static Descent fromAfar(Descent descent) {
        return descent.byShorteningStrides(0);
    }

    private Effort effortFor(Target target) {
        return target.aim() != Aim.LEAST_LOSS ? BRISK : grid.allowsSecondStage() ? STAGED : THOROUGH;
    }

    private JudgedMenu search(Target target) {
        Effort effort = effortFor(target);
        return finish(target, explore(target, starts(resolutions.coarse(), effort.starts()), effort), known);
    }

    private List<List<GridTier>> starts(MenuEvaluator bins, int drawn) {
        return Stream.concat(known.stream(), StartingMenus.of(grid, bins, drawn).stream())
                .distinct()
                .toList();
    }

    /** The finalists, by coarse bins. */
    private List<List<GridTier>> explore(Target target, List<List<GridTier>> starts, Effort effort) {
        List<Descent> first = descend(resolutions.coarse(), target, starts, MultiStartSearch::fromAfar);
        List<Descent> second = descend(
                resolutions.coarse(),
                target,
                leaders(first, target, effort.shortlisted()),
                descent -> descent.byShorteningStrides(effort.patience()));
        remember(first);
        remember(second);
        return leaders(second, target, effort.finalists());
    }

    /** The answer is no worse than any of the rivals, nor than any menu that is replayed on the way. */
    private JudgedMenu finish(Target target, List<List<GridTier>> finalists, List<List<GridTier>> rivals) {
        List<JudgedMenu> judged = new ArrayList<>();
        rivals.forEach(menu -> judged.add(JudgedMenu.of(menu, grid, resolutions.everyone())));
        List<List<GridTier>> leading;
        if (resolutions.hasLink()) {
            leading = correctingLink(resolutions.coarse(), target, finalists, MultiStartSearch::fromAfar, judged);
            leading = correctingLink(resolutions.fine(), target, leading, MultiStartSearch::fromNear, judged);
        } else {
            leading = leaders(descend(resolutions.fine(), target, finalists, MultiStartSearch::fromNear), target, 1);
        }
        FinalSteps steps = new FinalSteps(grid, resolutions, target, progress);
        JudgedMenu found = steps.from(leading.get(0));
        return judged.stream()
                .min(target.bestFirst())
                .filter(rival -> target.compare(rival.effect(), found.effect()) < 0)
                .map(rival -> steps.from(rival.menu()))
                .orElse(found);
    }

    private static Descent fromNear(Descent descent) {
        return descent.bySteps(FINE_PATIENCE);
    }

    /** Replays the leader, makes the estimate right for it, and searches on, until the leader stays. */
    private List<List<GridTier>> correctingLink(
            MenuEvaluator level,
            Target target,
            List<List<GridTier>> finalists,
            UnaryOperator<Descent> run,
            List<JudgedMenu> judged) {
        List<List<GridTier>> leading = finalists;
        for (int round = 0; round < LINK_CORRECTIONS; round++) {
            List<GridTier> leader = leading.get(0);
            Replayed reference = resolutions.everyone().replayed(grid.menu(leader));
            judged.add(new JudgedMenu(leader, reference.effect(), grid.stepsFromToday(leader)));
            leading = leaders(descend(level.correctedBy(reference), target, leading, run), target, leading.size());
            if (leading.get(0).equals(leader)) {
                break;
            }
        }
        return leading;
    }

    /** Seeks the least regret above each of several revenues, from the best menu known for each. */
    private void fillFront(Target leastRegret, int pass) {
        List<JudgedMenu> front = coarseFront.all();
        if (front.size() < 2) {
            return;
        }
        double lowest = front.get(0).effect().revenue();
        double range = front.get(front.size() - 1).effect().revenue() - lowest;
        remember(IntStream.range(0, FRONTIER_FLOORS)
                .parallel()
                .mapToObj(floor -> {
                    double share = (floor + (pass + 0.5) / FRONTIER_PASSES) / FRONTIER_FLOORS;
                    Target target = leastRegret.withRevenueGoal(leastRegret.shareOfTodays(lowest + share * range));
                    JudgedMenu start = Collections.min(front, target.bestFirst());
                    return new Descent(grid, resolutions.coarse(), target, start.menu(), progress)
                            .byShorteningStrides(0);
                })
                .toList());
    }

    private List<Descent> descend(
            MenuEvaluator evaluator, Target target, List<List<GridTier>> starts, UnaryOperator<Descent> run) {
        return starts.parallelStream()
                .map(start -> run.apply(new Descent(grid, evaluator, target, start, progress)))
                .toList();
    }

    private void remember(List<Descent> descents) {
        descents.forEach(descent -> descent.front().forEach(coarseFront::offer));
    }

    private static List<List<GridTier>> leaders(List<Descent> descents, Target target, int count) {
        return descents.stream()
                .sorted(Comparator.comparing(Descent::best, target.bestFirst()))
                .map(descent -> descent.best().menu())
                .distinct()
                .limit(count)
                .toList();
    }

    private List<JudgedMenu> judge(List<JudgedMenu> judgedMenus, MenuEvaluator evaluator) {
        return judgedMenus.parallelStream()
                .map(judgedMenu -> {
                    progress.throwIfCancelled();
                    return JudgedMenu.of(judgedMenu.menu(), grid, evaluator);
                })
                .toList();
    }
}
