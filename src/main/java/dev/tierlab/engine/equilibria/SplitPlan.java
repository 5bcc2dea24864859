package dev.tierlab.engine.equilibria;

import dev.tierlab.engine.Progress;
import dev.tierlab.engine.equilibria.internal.SurvivingBoxes;
import dev.tierlab.engine.equilibria.internal.WalkPlan;
import dev.tierlab.engine.market.Split;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What can be done at one split within the work allowed: a search in full, or else bounds and samples. */
final class SplitPlan {
    private static final double BOUNDING_SHARE = 0.2;
    private static final double PLANNING = 400;

    private final Split split;
    private final double budget;
    private final @Nullable Boxes boxes;
    private final @Nullable SurvivingBoxes survivors;
    private final Optional<ExhaustiveSearch> exhaustive;

    /**
     * Rules out what it can, and sizes the rest.
     *
     * @param budget the work allowed, which sets how much goes on boxes and bounds
     * @param walkBudget the most work of a search in full that is to be considered
     */
    SplitPlan(PreparedMarket prepared, Split split, double budget, double walkBudget, Progress progress) {
        this.split = split;
        this.budget = budget;
        boxes = prepared.boxes();
        if (boxes == null) {
            survivors = null;
            exhaustive = prepared.full().flatMap(full -> full.byTables(split, walkBudget));
        } else if (prepared.full()
                .filter(full -> SubsetSearch.suits(full) && full.unprunedWork() <= walkBudget)
                .isPresent()) {
            survivors = null;
            exhaustive = Optional.of(new SubsetSearch(prepared.market(), boxes, split));
        } else {
            survivors = boxes.survivors(split, budget, progress);
            exhaustive = survivors.isEmpty()
                    ? Optional.of(new Nothing(split))
                    : byBoxes(prepared.full(), boxes, survivors, walkBudget, progress);
        }
    }

    private Optional<ExhaustiveSearch> byBoxes(
            Optional<FullSearch> full, Boxes boxed, SurvivingBoxes surviving, double walkBudget, Progress progress) {
        return full.flatMap(search -> WalkPlan.of(surviving, walkBudget, Boxes.stepWork(budget), progress)
                .map(plan -> new BoxSearch(
                        search, boxed, split, plan, Math.min(walkBudget, Math.max(budget, 3 * plan.work())))));
    }

    Optional<ExhaustiveSearch> exhaustive() {
        return exhaustive;
    }

    /** Whether to search in full with so much work. Tables are always worth it, since they leave no boxes for bounds. */
    boolean isWithin(double work) {
        return exhaustive.isPresent() && (survivors == null || exhaustiveWork() <= work);
    }

    /** Infinite if there is no search in full. */
    double exhaustiveWork() {
        return exhaustive.map(ExhaustiveSearch::work).orElse(Double.POSITIVE_INFINITY);
    }

    /** Empty under the optimal rule, and if there is no equilibrium. */
    Optional<Bounds> bounds(Progress progress) {
        return boxes == null || survivors == null ? Optional.empty() : boxes.bounds(survivors, budget, progress);
    }

    /** What has been spent on the plan itself, about. */
    double workSoFar() {
        if (survivors == null) {
            return 0;
        }
        // Planning stops where a halving saves less than it costs, which is near the root of the walk's work.
        double planning =
                exhaustive.map(search -> PLANNING * Math.sqrt(search.work())).orElse(0.0);
        return 2.0 * survivors.work() + Math.min(Boxes.stepWork(budget), planning);
    }

    /** Of {@link #sample}. */
    WorkEstimate sampleEstimate(Sampling sampling) {
        WorkEstimate sampled = sampling.estimate();
        double bounding = survivors == null ? 0 : Math.min(Boxes.boundingWork(budget), 8.0 * survivors.work());
        return new WorkEstimate(sampled.coverage(), sampled.work() + bounding);
    }

    /** Searches in full if that was expected to fit and does, and otherwise samples. */
    Findings run(Sampling sampling, int limit, Progress progress) {
        return exhaustive
                .map(search -> search.run(limit, progress))
                .filter(found -> found.isExhaustive() || survivors == null || progress.isCancelled())
                .orElseGet(() ->
                        sample(sampling, limit, exhaustive.isEmpty() ? progress : ProgressRange.silent(progress)));
    }

    /** Under the balanced rule it proves bounds first, and may then find that there is nothing to sample. */
    Findings sample(Sampling sampling, int limit, Progress progress) {
        if (survivors == null) {
            return sampling.run(split, limit, progress);
        }
        progress.report(0, "Proving bounds");
        return bounds(progress)
                .map(bounds -> sampling.run(split, limit, new ProgressRange(progress, BOUNDING_SHARE, 1))
                        .with(bounds))
                .orElseGet(() -> Findings.none(split, Coverage.EXHAUSTIVE));
    }

    /** No box is left to search. */
    private record Nothing(Split split) implements ExhaustiveSearch {
        @Override
        public double work() {
            return 0;
        }

        @Override
        public Findings run(int limit, Progress progress) {
            return Findings.none(split, Coverage.EXHAUSTIVE);
        }
    }
}
