package dev.tierlab.engine.menu.internal;

import dev.tierlab.engine.Progress;
import dev.tierlab.engine.menu.MenuEffect;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Improves one menu by a trust-region search: it fits an {@link AdditiveModel} around a centre, tries what the model
 * favours, and shortens its stride when that fails. For one thread.
 */
final class Descent {
    private static final double LONGEST_STRIDE = 0.35;
    private static final double STRIDE_RATIO = 0.4;
    private static final int PREDICTIONS_TRIED = 24;
    private static final int MAX_ROUNDS_PER_STRIDE = 60;

    private final MenuGrid grid;
    private final MenuEvaluator evaluator;
    private final Target target;
    private final Progress progress;
    private final Neighbours neighbours;
    private final Comparator<JudgedMenu> bestFirst;
    private final Map<List<GridTier>, MenuEffect> tried = new HashMap<>();
    private final ParetoFront front = new ParetoFront();
    private JudgedMenu best;

    /** The start must be a sellable ladder. */
    Descent(MenuGrid grid, MenuEvaluator evaluator, Target target, List<GridTier> start, Progress progress) {
        this.grid = grid;
        this.evaluator = evaluator;
        this.target = target;
        this.progress = progress;
        this.neighbours = new Neighbours(grid);
        this.bestFirst = target.bestFirst();
        this.best = JudgedMenu.of(start, grid, evaluator);
        front.offer(best);
    }

    /** Goes from long strides down to single steps. For {@code patience}, see {@link #bySteps}. */
    Descent byShorteningStrides(int patience) {
        for (double stride = LONGEST_STRIDE; neighbours.isCoarse(best.menu(), stride); stride *= STRIDE_RATIO) {
            descend(stride, patience);
        }
        return bySteps(patience);
    }

    /**
     * Goes by single steps.
     *
     * @param patience how often in a row to move the centre to a menu that the model favoured in vain. The model is
     *     right where it is centred, so this finds what it misjudged
     */
    Descent bySteps(int patience) {
        descend(0, patience);
        tried.clear();
        return this;
    }

    JudgedMenu best() {
        return best;
    }

    /** Among all the ladders that it tried. */
    List<JudgedMenu> front() {
        return front.all();
    }

    private void descend(double stride, int patience) {
        Set<List<GridTier>> centres = new HashSet<>();
        List<GridTier> centre = best.menu();
        int failures = 0;
        for (int round = 0; round < MAX_ROUNDS_PER_STRIDE && failures <= patience; round++) {
            progress.throwIfCancelled();
            centres.add(centre);
            JudgedMenu before = best;
            List<List<GridTier>> promising = modelAround(centre, stride).mostPromising(PREDICTIONS_TRIED);
            promising.forEach(this::effect);
            neighbours.blockShifts(centre, stride).forEach(this::effect);
            if (best.equals(before)) {
                failures++;
                centre = promising.stream()
                        .filter(menu -> !centres.contains(menu))
                        .findFirst()
                        .orElse(centre);
            } else {
                failures = 0;
                centre = best.menu();
            }
        }
    }

    private AdditiveModel modelAround(List<GridTier> centre, double stride) {
        List<List<GridTier>> options = IntStream.range(0, centre.size())
                .mapToObj(tier -> neighbours.options(centre, tier, stride))
                .toList();
        return new AdditiveModel(grid, target, centre, options, this::effect);
    }

    private MenuEffect effect(List<GridTier> menu) {
        MenuEffect known = tried.get(menu);
        if (known != null) {
            return known;
        }
        JudgedMenu judgedMenu = JudgedMenu.of(menu, grid, evaluator);
        tried.put(menu, judgedMenu.effect());
        if (grid.isSellableLadder(menu)) {
            front.offer(judgedMenu);
            best = bestFirst.compare(judgedMenu, best) < 0 ? judgedMenu : best;
        }
        return judgedMenu.effect();
    }
}
