package dev.tierlab.engine.game;

import dev.tierlab.engine.Progress;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Newton's method from a split that is already nearly the best, until a unit of capacity saves the same in every tier.
 *
 * <p>Regret is flat around its minimum, so splits within the search's tolerance can differ by enough to keep
 * subscribers moving for no reason. Tiers at a corner or an end of their curves stay where they are.
 */
final class SplitPolish {
    private static final int MAX_STEPS = 6;
    private static final int MAX_HALVINGS = 3;
    private static final double ROUNDING = 1e-14;

    /** Of the distance to the nearer end of the curve: the spacing of differences, and a step too small to repeat. */
    private static final double SPACING = 1e-4;

    private static final double SETTLED = 1e-6;

    private final List<RegretCurve> curves;
    private double[] capacities;
    private double[] regrets;

    private SplitPolish(List<RegretCurve> curves, double[] capacities) {
        this.curves = curves;
        this.capacities = capacities;
        this.regrets = regretsAt(capacities);
    }

    /** Returns a split with the same total and no more regret. */
    static double[] improve(List<SampledCurve> curves, double[] split, Progress progress) {
        int[] free = IntStream.range(0, split.length)
                .filter(tier -> curves.get(tier).isSmoothAt(split[tier]))
                .toArray();
        if (free.length < 2) {
            return split;
        }
        SplitPolish polish = new SplitPolish(
                Arrays.stream(free).mapToObj(tier -> curves.get(tier).curve()).toList(),
                Arrays.stream(free).mapToDouble(tier -> split[tier]).toArray());
        for (int step = 0; step < MAX_STEPS && polish.take(polish.newtonStep()); step++) {
            progress.throwIfCancelled();
        }
        double[] improved = split.clone();
        for (int index = 0; index < free.length; index++) {
            improved[free[index]] = polish.capacities[index];
        }
        return improved;
    }

    private double[] newtonStep() {
        int size = curves.size();
        double[] slopes = new double[size];
        double[] give = new double[size];
        double weightedSlopes = 0;
        double totalGive = 0;
        // Capacities are measured in their total, so that squares of very large or small units cannot overflow.
        double unit = Arrays.stream(capacities).sum();
        for (int tier = 0; tier < size; tier++) {
            double spacing = SPACING * room(tier);
            double below = curves.get(tier).at(capacities[tier] - spacing).regret();
            double above = curves.get(tier).at(capacities[tier] + spacing).regret();
            double h = spacing / unit;
            slopes[tier] = (above - below) / (2 * h);
            give[tier] = h * h / (above - 2 * regrets[tier] + below);
            weightedSlopes += slopes[tier] * give[tier];
            totalGive += give[tier];
        }
        double commonSlope = weightedSlopes / totalGive;
        double[] step = new double[size];
        Arrays.setAll(step, tier -> unit * (commonSlope - slopes[tier]) * give[tier]);
        // The tier with the most capacity absorbs the rounding, so that the total holds.
        int largest = IntStream.range(0, size)
                .boxed()
                .max(Comparator.comparingDouble(tier -> capacities[tier]))
                .orElseThrow();
        step[largest] -= Arrays.stream(step).sum();
        return step;
    }

    /** Takes a step, or a part of it, if that does no harm. Says whether another is worth trying. */
    private boolean take(double[] step) {
        double length = IntStream.range(0, step.length)
                .mapToDouble(tier -> Math.abs(step[tier]) / room(tier))
                .max()
                .orElseThrow();
        double part = Math.min(1, 0.5 / length);
        for (int halving = 0; halving < MAX_HALVINGS && Double.isFinite(length); halving++, part /= 2) {
            double[] tried = capacities.clone();
            for (int tier = 0; tier < tried.length; tier++) {
                tried[tier] += part * step[tier];
            }
            double[] triedRegrets = regretsAt(tried);
            if (Arrays.stream(triedRegrets).sum() <= Arrays.stream(regrets).sum() * (1 + ROUNDING)) {
                capacities = tried;
                regrets = triedRegrets;
                return length > SETTLED;
            }
        }
        return false;
    }

    private double room(int tier) {
        return Math.min(capacities[tier], curves.get(tier).demand() - capacities[tier]);
    }

    private double[] regretsAt(double[] split) {
        return IntStream.range(0, split.length)
                .mapToDouble(tier -> curves.get(tier).at(split[tier]).regret())
                .toArray();
    }
}
