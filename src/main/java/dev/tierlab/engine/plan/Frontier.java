package dev.tierlab.engine.plan;

import dev.tierlab.engine.InvalidInputException;
import dev.tierlab.engine.market.Exponents;
import dev.tierlab.engine.market.Population;
import dev.tierlab.engine.plan.internal.Bisection;
import dev.tierlab.engine.plan.internal.Cohorts;
import dev.tierlab.engine.plan.internal.Evaluator;
import dev.tierlab.engine.plan.internal.OptimumSearch;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeSet;

/**
 * The plans that just fit one group into one capacity. Building it takes O(N); after that a question about one plan
 * takes O(log N) for each kind of subscriber. Immutable, so any number of threads may share it.
 */
public final class Frontier {
    /** The most members whose kick points a curve passes through, and the most codecs whose teeth it shows. */
    private static final int MAX_CORNERS = 64;

    private static final double JUST_PAST = 1 + 1e-9;

    private final Group group;
    private final Cohorts cohorts;
    private final double capacity;

    private Frontier(Group group, Cohorts cohorts, double capacity) {
        this.group = group;
        this.cohorts = cohorts;
        this.capacity = InvalidInputException.requireNonNegative("capacity", capacity);
    }

    public static Frontier of(Group group, double capacity, Exponents exponents) {
        return new Frontier(group, Cohorts.of(group, exponents), capacity);
    }

    /** The same group's frontier at another capacity, in O(1). */
    public Frontier withCapacity(double other) {
        return new Frontier(group, cohorts, other);
    }

    /** The same frontier with another shape of regret, in O(N). */
    public Frontier withExponents(Exponents exponents) {
        return of(group, capacity, exponents);
    }

    public Group group() {
        return group;
    }

    public double capacity() {
        return capacity;
    }

    public Exponents exponents() {
        return cohorts.exponents;
    }

    public boolean hasStreamers() {
        return cohorts.hasStreamers();
    }

    /** Whether all demand fits, so that every plan does and there is no curve. */
    public boolean isUnlimited() {
        return cohorts.fit(capacity);
    }

    public PlanOutcome outcome(Plan plan) {
        return evaluator().outcome(plan);
    }

    public boolean admits(Plan plan) {
        return Group.fits(evaluator().load(plan.threshold(), plan.rate()).consumed, capacity);
    }

    /** T̂, the largest cap that fits at all. Infinite if all demand fits. */
    public double maxThreshold() {
        return thresholdAt(0).orElseThrow();
    }

    /** The speed that fits with a cap of 0. Infinite if all demand fits. */
    public double maxRate() {
        return rateAt(0).orElse(0);
    }

    /** The largest cap that fits with a speed, or nothing if even a cap of 0 does not. */
    public OptionalDouble thresholdAt(double rate) {
        if (isUnlimited()) {
            return OptionalDouble.of(Double.POSITIVE_INFINITY);
        }
        Evaluator evaluator = evaluator();
        return evaluator.isFeasible(rate, capacity)
                ? OptionalDouble.of(evaluator.thresholdAt(rate, capacity, 0))
                : OptionalDouble.empty();
    }

    /** The highest speed that fits with a cap and that anyone can use, or nothing if the cap is above T̂. */
    public OptionalDouble rateAt(double threshold) {
        if (isUnlimited()) {
            return OptionalDouble.of(Double.POSITIVE_INFINITY);
        }
        if (!admits(new Plan(threshold, 0))) {
            return OptionalDouble.empty();
        }
        double[] codecs = cohorts.codecs;
        int next = Bisection.first(0, codecs.length, step -> !admits(new Plan(threshold, codecs[step])));
        double codec = next == 0 ? 0 : codecs[next - 1];
        double limit = cohorts.fastestUseful(codec, next);
        return OptionalDouble.of(
                cohorts.heaviestDownloader > threshold ? evaluator().rateAt(threshold, capacity, codec, limit) : codec);
    }

    /** The plan whose cap equals its speed, or nothing if the group has streamers. */
    public Optional<Plan> balanced() {
        return hasStreamers() ? Optional.empty() : Optional.of(Planner.balanced(group, capacity));
    }

    /** The plan of least regret; see {@link Planner#optimal}. */
    public Plan optimal() {
        Plan best = OptimumSearch.best(evaluator(), capacity, 0);
        return best.threshold() == best.rate() ? balanced().orElse(best) : best;
    }

    /** The plan of least regret whose speed is at least a floor, or nothing if no cap makes that speed fit. */
    public Optional<Plan> optimal(double minRate) {
        Plan free = optimal();
        if (free.rate() >= minRate) {
            return Optional.of(free);
        }
        return thresholdAt(minRate).isEmpty()
                ? Optional.empty()
                : Optional.of(OptimumSearch.best(evaluator(), capacity, minRate));
    }

    /** Where a member is throttled along the frontier, or nothing if it never is. */
    public Optional<Kick> kick(int subscriber) {
        Population population = group.population();
        double demand = population.demand(subscriber);
        double fullSpeed = population.codecs(subscriber) == null ? demand : population.rate(subscriber);
        OptionalDouble in = thresholdAt(fullSpeed);
        double end = maxThreshold();
        if (demand == 0 || (in.isPresent() && in.getAsDouble() * JUST_PAST >= Math.min(demand, end))) {
            return Optional.empty();
        }
        return Optional.of(
                new Kick(subscriber, in, demand <= end ? OptionalDouble.of(demand) : OptionalDouble.empty()));
    }

    /**
     * Plans at even steps of the cap from 0 to T̂, each with its highest speed. To them it adds the optimum, both sides
     * of each drop to a lower codec, and a small group's kick points. Empty if all demand fits.
     */
    public List<PlanOutcome> curve(int steps) {
        if (isUnlimited()) {
            return List.of();
        }
        double end = maxThreshold();
        NavigableSet<Double> caps = new TreeSet<>(List.of(optimal().threshold()));
        for (int step = 0; step <= steps; step++) {
            caps.add(end * step / steps);
        }
        if (cohorts.codecs.length <= MAX_CORNERS) {
            for (double codec : cohorts.codecs) {
                thresholdAt(codec).ifPresent(cap -> caps.addAll(List.of(cap, cap + end * 1e-6)));
            }
        }
        for (int rank = 0; group.size() <= MAX_CORNERS && rank < group.size(); rank++) {
            kick(group.member(rank)).ifPresent(kick -> {
                kick.in().ifPresent(caps::add);
                kick.out().ifPresent(caps::add);
            });
        }
        return caps.headSet(end * JUST_PAST, true).stream()
                .map(cap -> outcome(new Plan(cap, rateAt(cap).orElse(0))))
                .toList();
    }

    Evaluator evaluator() {
        return new Evaluator(cohorts);
    }
}
