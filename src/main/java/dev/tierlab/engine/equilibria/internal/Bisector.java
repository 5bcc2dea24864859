package dev.tierlab.engine.equilibria.internal;

import java.util.function.Consumer;

/** One thread's means of halving boxes, and of dropping the halves that hold no equilibrium. */
final class Bisector {
    private final SplitGame game;
    private final Tightening tightening;
    private final Relaxation relaxation;
    private final TierCandidates pool;
    private final WeightedMembers members;
    private long work;

    Bisector(SplitGame game) {
        this.game = game;
        tightening = new Tightening(game);
        relaxation = new Relaxation(game);
        pool = new TierCandidates(game.demands);
        members = new WeightedMembers(game.demands);
    }

    long work() {
        return work + tightening.work() + relaxation.work();
    }

    /** Hands over each half that survives, tightened, with the cut to make in it next. */
    void halve(Bisection cut, Consumer<Bisection> survivors) {
        test(cut.lower(), survivors);
        test(cut.upper(), survivors);
    }

    void test(Box box, Consumer<Bisection> survivors) {
        work += 10;
        if (tightening.tighten(box) && relaxation.of(box).isFeasible()) {
            work += 12L * game.tiers;
            survivors.accept(Bisection.widest(game, box, pool, members));
        }
    }
}
