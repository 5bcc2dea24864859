package dev.tierlab.engine.equilibria;

import dev.tierlab.engine.Progress;
import dev.tierlab.engine.equilibria.internal.BestAssignment;
import dev.tierlab.engine.equilibria.internal.WalkPlan;
import dev.tierlab.engine.market.Assignment;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.Split;
import dev.tierlab.engine.plan.Group;
import dev.tierlab.engine.plan.Plan;
import dev.tierlab.engine.plan.PlanOutcome;
import dev.tierlab.engine.plan.Planner;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the assignment with the least total regret at a split: by descent, then by branch and bound if that fits. Boxes
 * prove it sooner than the tree of assignments does in all but small markets.
 */
final class OptimumSearch {
    private static final double DESCENT_WORK = 5e6;
    private static final double SMALL_TREE = 1e7;
    /** Boxes get a few seconds up to this many subscribers, where they mostly succeed, and past it only a moment. */
    private static final int MOST_FOR_A_LONG_TRY = 40;

    private static final double LONG_TRY = 1e8;
    private static final double SHORT_TRY = 2e6;
    /** Where the tree would do, boxes get this share of its work. */
    private static final double TRY_BEFORE_TREE = 0.25;

    private static final String ACTIVITY = "Finding the best assignment of all";

    private OptimumSearch() {}

    /** Returns the best assignment found, which is no worse than the best equilibrium. */
    static Optimum find(PreparedMarket prepared, Findings findings, double budget, Progress progress) {
        Market market = prepared.market();
        Split split = findings.summary().split();
        double[] capacities = split.capacities(market);
        List<Assignment> starts = new ArrayList<>();
        findings.equilibria().stream().limit(1).forEach(best -> starts.add(best.assignment()));
        starts.add(Starts.sorted(market, split, true));
        starts.add(Starts.sorted(market, split, false));
        Optimum best = starts.stream()
                .map(start -> descend(market, capacities, start, Math.min(DESCENT_WORK, budget), progress))
                .min(Comparator.comparingDouble(Optimum::regret))
                .orElseThrow();
        FullSearch full = prepared.full().orElse(null);
        // Under the optimal rule, only an exhaustive search has filled the plan tables.
        if (full == null || !findings.isExhaustive() || best.proven() || market.size() > WalkPlan.MOST_UNDECIDED) {
            return best;
        }
        progress.report(0, ACTIVITY);
        double treeWork = full.whole.leaves() > Long.MAX_VALUE
                ? Double.POSITIVE_INFINITY
                : full.size(new Bounded(full.emptyAssignment(full.whole, capacities), best), budget);
        Boxes boxes = prepared.boxes();
        if (boxes != null && treeWork > SMALL_TREE) {
            double allowed = Math.min(budget, market.size() <= MOST_FOR_A_LONG_TRY ? LONG_TRY : SHORT_TRY);
            best = byBoxes(boxes, full, split, best, Math.min(allowed, TRY_BEFORE_TREE * treeWork), progress);
        }
        return best.proven() || treeWork > budget ? best : byTree(full, capacities, best, treeWork, budget, progress);
    }

    private static Optimum byBoxes(
            Boxes boxes, FullSearch full, Split split, Optimum guess, double work, Progress progress) {
        BestAssignment best = boxes.bestAssignment(split, guess.regret());
        boolean proven = best.search(work, progress);
        int[] counts = best.counts();
        return new Optimum(
                counts == null ? guess.assignment() : full.equalSubscribers.first(counts), best.regret(), proven);
    }

    private static Optimum byTree(
            FullSearch full, double[] capacities, Optimum guess, double work, double budget, Progress progress) {
        List<Optimum> found = new ArrayList<>(List.of(guess));
        boolean proven = SearchTree.walk(
                () -> new Bounded(full.emptyAssignment(full.whole, capacities), guess),
                walk -> found.add(walk.best),
                work,
                budget,
                progress,
                ACTIVITY);
        Optimum best = Collections.min(found, Comparator.comparingDouble(Optimum::regret));
        return new Optimum(best.assignment(), best.regret(), proven);
    }

    /** Makes every single move that lowers the total, until none is left or the work is spent. */
    private static Optimum descend(
            Market market, double[] capacities, Assignment start, double work, Progress progress) {
        int tiers = market.tierCount();
        Assignment current = start;
        double[] regrets = IntStream.range(0, tiers)
                .mapToDouble(tier -> regret(market, start, tier, capacities))
                .toArray();
        long moves = (long) market.size() * tiers;
        long tries = (long) (work / (2 * Costs.plan(market)));
        for (long move = 0, lastGain = 0; move < tries && move - lastGain < moves && !progress.isCancelled(); move++) {
            int subscriber = market.population().byDemand(market.size() - 1 - (int) (move % moves / tiers));
            int from = current.tier(subscriber);
            int to = (int) (move % tiers);
            if (from != to) {
                Assignment moved = current.with(subscriber, to);
                double left = regret(market, moved, from, capacities);
                double joined = regret(market, moved, to, capacities);
                if (left + joined < regrets[from] + regrets[to] - Market.GAIN_TOLERANCE) {
                    current = moved;
                    regrets[from] = left;
                    regrets[to] = joined;
                    lastGain = move;
                }
            }
        }
        return new Optimum(current, Arrays.stream(regrets).sum(), tiers == 1);
    }

    private static double regret(Market market, Assignment assignment, int tier, double[] capacities) {
        Group group = Group.inTier(market.population(), assignment, tier);
        Plan plan = Planner.solve(market, group, capacities[tier]);
        return PlanOutcome.of(plan, group, market.exponents()).regret() + group.size() * market.priceRegret(tier);
    }

    private static final class Bounded extends Walk<PartialAssignment> {
        private Optimum best;

        Bounded(PartialAssignment partial, Optimum guess) {
            super(partial);
            best = guess;
        }

        @Override
        boolean isPromising() {
            return partial.leastRegret() < best.regret() - Market.GAIN_TOLERANCE;
        }

        @Override
        void visitLeaf() {
            if (isPromising()) {
                best = new Optimum(partial.space.equalSubscribers.first(partial.counts), partial.leastRegret(), false);
            }
        }
    }
}
