package dev.tierlab.engine.equilibria.internal;

import dev.tierlab.engine.Progress;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Boxes that between them hold every equilibrium at a split. It starts with one box and keeps halving the widest; most
 * halves end in a contradiction. Stopping at any point is safe, and only leaves the boxes coarser.
 */
public final class SurvivingBoxes {
    private static final int MOST_BOXES = 50_000;

    final SplitGame game;
    private final Bisector bisector;
    private final PriorityQueue<Bisection> open = new PriorityQueue<>(Comparator.comparingDouble(cut -> -cut.width()));

    public SurvivingBoxes(SplitGame game) {
        this.game = game;
        bisector = new Bisector(game);
        bisector.test(new Box(game), open::add);
    }

    /** Halves boxes until none is wider than so many subscribers, or the work so far passes a limit. */
    public void refine(double width, double workLimit, Progress progress) {
        while (!isAsFineAs(width) && work() < workLimit && open.size() < MOST_BOXES && !progress.isCancelled()) {
            bisector.halve(open.remove(), open::add);
        }
    }

    public boolean isAsFineAs(double width) {
        return open.isEmpty() || open.element().width() <= width;
    }

    /** True proves that there is no equilibrium. */
    public boolean isEmpty() {
        return open.isEmpty();
    }

    public long work() {
        return bisector.work();
    }

    /** Each box with its next cut, in an order that depends only on the game and the refining asked for. */
    List<Bisection> bisections() {
        return List.copyOf(open);
    }
}
