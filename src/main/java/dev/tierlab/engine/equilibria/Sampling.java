package dev.tierlab.engine.equilibria;

import dev.tierlab.engine.Progress;
import dev.tierlab.engine.game.FollowerKind;
import dev.tierlab.engine.game.Game;
import dev.tierlab.engine.game.GameResult;
import dev.tierlab.engine.game.GameSettings;
import dev.tierlab.engine.game.MoveOrder;
import dev.tierlab.engine.game.Outcome;
import dev.tierlab.engine.market.Assignment;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.Split;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/** Looks for equilibria where there are too many assignments to test: best responses from many seeded starts. */
final class Sampling {
    private static final int USUAL_ROUNDS = 12;
    private static final int MAX_ROUNDS = 200;

    /** Stands in for a market that is too large, with no fewer subscribers than this. */
    private static final int FEWEST_STAND_INS = 12;

    private final Market market;
    private final long seed;
    private final double budget;
    private final int maxStarts;
    private final double roundWork;
    private final int starts;
    private final Market played;

    Sampling(Market market, long seed, double budget, int maxStarts) {
        this.market = market;
        this.seed = seed;
        this.budget = budget;
        this.maxStarts = maxStarts;
        Market affordable = market;
        while (USUAL_ROUNDS * Costs.round(affordable) > budget && affordable.size() > 2 * FEWEST_STAND_INS) {
            affordable = StandIns.of(affordable, affordable.size() / 2);
        }
        played = affordable.size() == market.size() ? market : StandIns.of(market, affordable.size());
        roundWork = Costs.round(played);
        starts = (int) Math.max(1, Math.min(maxStarts, budget / (USUAL_ROUNDS * roundWork)));
    }

    WorkEstimate estimate() {
        return new WorkEstimate(
                isEstimate() ? Coverage.ESTIMATED : Coverage.SAMPLED, starts * USUAL_ROUNDS * roundWork);
    }

    /** The same on a market a tenth the size, whose games come to rest sooner; empty if it is small already. */
    Optional<Sampling> coarser() {
        return played.size() < 100 * FEWEST_STAND_INS
                ? Optional.empty()
                : Optional.of(new Sampling(market, seed, Math.min(budget, USUAL_ROUNDS * roundWork) / 10, maxStarts));
    }

    Findings run(Split split, int limit, Progress progress) {
        long[] seeds = new SplittableRandom(seed).longs(starts).toArray();
        AtomicInteger done = new AtomicInteger();
        Map<Assignment, Equilibrium> distinct = new LinkedHashMap<>();
        IntStream.range(0, starts)
                .parallel()
                .mapToObj(start -> {
                    Optional<Equilibrium> found = settle(split, start, seeds[start], Stage.silent(progress));
                    progress.report((double) done.incrementAndGet() / starts, "Sampling from seeded starts");
                    return found;
                })
                .toList()
                .forEach(each -> each.ifPresent(found -> distinct.putIfAbsent(found.assignment(), found)));
        if (distinct.isEmpty() && !progress.isCancelled()) {
            Optional<Sampling> coarser = coarser();
            if (coarser.isPresent()) {
                return coarser.get().run(split, limit, progress);
            }
        }
        Tally tally = new Tally();
        double scale = (double) market.size() / played.size();
        distinct.values().forEach(found -> tally.add(found.regret() * scale, BigInteger.ONE));
        Coverage coverage =
                progress.isCancelled() ? Coverage.CUT_SHORT : estimate().coverage();
        SplitSummary summary = tally.summary(split, coverage);
        if (isEstimate()) {
            RegretRange regret = progress.isCancelled() ? null : summary.regret();
            return new Findings(new SplitSummary(split, coverage, BigInteger.ZERO, regret), List.of());
        }
        return new Findings(
                summary, distinct.values().stream().sorted().limit(limit).toList());
    }

    private boolean isEstimate() {
        return played.size() < market.size();
    }

    /** Plays the game at a held split, and checks the end of it afresh. */
    private Optional<Equilibrium> settle(Split split, int start, long startSeed, Progress progress) {
        if (progress.isCancelled()) {
            return Optional.empty();
        }
        Assignment from = start == 0
                ? Starts.sorted(played, split, true)
                : Starts.random(played, split, new SplittableRandom(startSeed));
        int rounds = (int) Math.min(MAX_ROUNDS, Math.max(USUAL_ROUNDS, 4 * budget / starts / roundWork));
        GameSettings settings =
                new GameSettings(FollowerKind.ANTICIPATING, MoveOrder.SHUFFLED, split, rounds, startSeed);
        try {
            GameResult game = Game.play(played, settings, from, progress, round -> {});
            return game.outcome() == Outcome.EQUILIBRIUM
                            && new Explanation(played, split, game.assignment(), progress).isEquilibrium()
                    ? Optional.of(
                            new Equilibrium(game.assignment(), game.offer().regret()))
                    : Optional.empty();
        } catch (CancellationException e) {
            return Optional.empty();
        }
    }
}
