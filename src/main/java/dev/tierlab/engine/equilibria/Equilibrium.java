package dev.tierlab.engine.equilibria;

import dev.tierlab.engine.market.Assignment;

/** An assignment that nobody wants to leave, and its total regret. Least regret sorts first. */
public record Equilibrium(Assignment assignment, double regret) implements Comparable<Equilibrium> {
    @Override
    public int compareTo(Equilibrium other) {
        int byRegret = Double.compare(regret, other.regret);
        return byRegret != 0 ? byRegret : assignment.compareTo(other.assignment);
    }
}
