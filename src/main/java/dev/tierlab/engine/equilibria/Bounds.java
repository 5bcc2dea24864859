package dev.tierlab.engine.equilibria;

import java.util.List;

/**
 * Proven ranges that hold every equilibrium at a split, found or not. They do not prove that one exists. After an
 * exhaustive search they are exact. Only the balanced rule has them.
 *
 * @param regret the total regret
 * @param revenue what the subscribers pay in a cycle
 * @param tiers one for each tier
 * @param groups all the subscribers, lightest first, by the tiers that they can be in
 */
public record Bounds(Range regret, Range revenue, List<OfTier> tiers, List<DemandGroup> groups) {
    /**
     * A range, with its ends.
     *
     * @param min the lower end
     * @param max the upper end
     */
    public record Range(double min, double max) {
        /** The nearest value within the range. */
        public double clamp(double value) {
            return Math.max(min, Math.min(max, value));
        }

        /** How far the upper end lies above the lower, as a share of the lower; infinite if only that is 0. */
        public double relativeWidth() {
            return max == min ? 0 : (max - min) / min;
        }
    }

    /**
     * One tier's ranges.
     *
     * @param cap its data cap, which is also its speed after the cap; an infinite end means that it is unlimited
     * @param leastMembers the fewest subscribers that it can have
     * @param mostMembers the most
     */
    public record OfTier(Range cap, int leastMembers, int mostMembers) {}

    /**
     * The subscribers whose demands lie in a range, with its ends.
     *
     * @param demand the least and the greatest of their demands
     * @param subscribers how many they are
     * @param tiers rising; no equilibrium has one of them in any other
     */
    public record DemandGroup(Range demand, int subscribers, List<Integer> tiers) {
        public DemandGroup {
            tiers = List.copyOf(tiers);
        }

        /** Whether they are in the same tier in every equilibrium. */
        public boolean isSettled() {
            return tiers.size() == 1;
        }
    }

    public Bounds {
        tiers = List.copyOf(tiers);
        groups = List.copyOf(groups);
    }

    /** How many subscribers are proven to be in the same tier in every equilibrium. */
    public int settled() {
        return groups.stream()
                .filter(DemandGroup::isSettled)
                .mapToInt(DemandGroup::subscribers)
                .sum();
    }

    /** How many of them are in one tier. */
    public int settledIn(int tier) {
        return groups.stream()
                .filter(group -> group.tiers.equals(List.of(tier)))
                .mapToInt(DemandGroup::subscribers)
                .sum();
    }

    /** The group of a subscriber of the market, by its demand. */
    public DemandGroup groupOf(double demand) {
        return groups.stream()
                .filter(group -> demand <= group.demand.max)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("No subscriber has a demand of " + demand + "."));
    }
}
