package dev.tierlab.engine.equilibria.internal;

import java.util.function.Consumer;

/** One thread's means of halving boxes, and of dropping the halves that hold no equilibrium. */
final class Halving {
    private final SplitGame game;
    private final Tightening tightening;
    private final Relaxation relaxation;
    private final Candidates pool;
    private final Crowd crowd;
    private long work;

    Halving(SplitGame game) {
        this.game = game;
        tightening = new Tightening(game);
        relaxation = new Relaxation(game);
        pool = new Candidates(game.demands);
        crowd = new Crowd(game.demands);
    }

    long work() {
        return work + tightening.work() + relaxation.work();
    }

    /** Hands over each half that survives, tightened, with the cut to make in it next. */
    void halve(Cut cut, Consumer<Cut> survivors) {
        test(cut.lower(), survivors);
        test(cut.upper(), survivors);
    }

    void test(Box box, Consumer<Cut> survivors) {
        work += 10;
        if (tightening.tighten(box) && relaxation.of(box).isFeasible()) {
            work += 12L * game.tiers;
            survivors.accept(Cut.widest(game, box, pool, crowd));
        }
    }
}
