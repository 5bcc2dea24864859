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
import org.jspecify.annotations.Nullable;

/** Looks for equilibria where there are too many assignments to test: best responses from many seeded starts. */
final class Sampling {
    private static final int USUAL_ROUNDS = 20;
    private static final int MAX_ROUNDS = 300;
    private static final int FEWEST_STAND_INS = 12;
    private static final int MOST_FOR_RANDOM_STARTS = 5_000;

    private final Market played;
    private final int marketSize;
    private final long seed;
    private final double budget;
    private final double roundWork;
    private final int starts;

    /** A market a tenth the size, whose games come to rest sooner, for when none of this one's does. */
    private final @Nullable Sampling coarser;

    private Sampling(Market played, int marketSize, long seed, double budget, int maxStarts) {
        this.played = played;
        this.marketSize = marketSize;
        this.seed = seed;
        this.budget = budget;
        roundWork = Costs.round(played);
        starts = played.tierCount() == 1
                ? 1
                : (int) Math.max(1, Math.min(maxStarts, budget / (USUAL_ROUNDS * roundWork)));
        coarser = played.size() / 10 < FEWEST_STAND_INS
                ? null
                : new Sampling(
                        RepresentativeMarket.of(played, played.size() / 10), marketSize, seed, budget / 2, maxStarts);
    }

    /** Samples the market itself if the budget covers one start, and otherwise a {@link RepresentativeMarket}. */
    static Sampling of(Market market, long seed, double budget, int maxStarts) {
        double affordable =
                Math.max(2 * FEWEST_STAND_INS, market.size() * budget / (USUAL_ROUNDS * Costs.round(market)));
        Market played = affordable >= market.size() || market.tierCount() == 1
                ? market
                : RepresentativeMarket.of(market, (int) affordable);
        return new Sampling(played, market.size(), seed, budget, maxStarts);
    }

    WorkEstimate estimate() {
        if (played.tierCount() == 1) {
            // The one start is the only assignment.
            return new WorkEstimate(Coverage.EXHAUSTIVE, Costs.plan(played));
        }
        return new WorkEstimate(
                isEstimate() ? Coverage.ESTIMATED : Coverage.SAMPLED, starts * USUAL_ROUNDS * roundWork);
    }

    Findings run(Split split, int limit, Progress progress) {
        long[] seeds = new SplittableRandom(seed).longs(starts).toArray();
        AtomicInteger done = new AtomicInteger();
        Map<Assignment, Equilibrium> distinct = new LinkedHashMap<>();
        IntStream.range(0, starts)
                .parallel()
                .mapToObj(start -> {
                    Optional<Equilibrium> found = settle(split, start, seeds[start], ProgressRange.silent(progress));
                    progress.report((double) done.incrementAndGet() / starts, "Sampling from seeded starts");
                    return found;
                })
                .toList()
                .forEach(each -> each.ifPresent(found -> distinct.putIfAbsent(found.assignment(), found)));
        if (distinct.isEmpty() && coarser != null && !progress.isCancelled()) {
            Findings estimated = coarser.run(split, limit, ProgressRange.silent(progress));
            if (estimated.summary().regret() != null) {
                return estimated;
            }
        }
        SplitTally tally = new SplitTally();
        double scale = (double) marketSize / played.size();
        distinct.values()
                .forEach(found -> tally.add(found.regret() * scale, found.revenue(played) * scale, BigInteger.ONE));
        Coverage coverage =
                progress.isCancelled() ? Coverage.CUT_SHORT : estimate().coverage();
        if (isEstimate()) {
            Findings scaled = tally.findings(split, coverage, List.of());
            return progress.isCancelled()
                    ? Findings.none(split, coverage)
                    : new Findings(
                            new SplitSummary(
                                    split,
                                    coverage,
                                    BigInteger.ZERO,
                                    scaled.summary().regret()),
                            scaled.revenue(),
                            null,
                            List.of());
        }
        return tally.findings(
                split,
                coverage,
                distinct.values().stream().sorted().limit(limit).toList());
    }

    private boolean isEstimate() {
        return played.size() < marketSize;
    }

    /** Plays the game at a held split, and checks the end of it afresh. */
    private Optional<Equilibrium> settle(Split split, int start, long startSeed, Progress progress) {
        if (progress.isCancelled()) {
            return Optional.empty();
        }
        // Random starts find more kinds of equilibria. Sorted ones, heaviest moving first, rest far sooner in a large
        // market.
        SplittableRandom random = new SplittableRandom(startSeed);
        boolean sorted = start % 4 == 0 || played.size() > MOST_FOR_RANDOM_STARTS;
        Assignment from = sorted
                ? Starts.sorted(played, start == 0 ? split : Starts.near(split, random), true)
                : Starts.random(played, split, random);
        MoveOrder order = sorted ? MoveOrder.HEAVIEST_FIRST : MoveOrder.SHUFFLED;
        int rounds = (int) Math.min(MAX_ROUNDS, Math.max(USUAL_ROUNDS, 3 * budget / starts / roundWork));
        GameSettings settings = new GameSettings(FollowerKind.ANTICIPATING, order, split, rounds, startSeed);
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
