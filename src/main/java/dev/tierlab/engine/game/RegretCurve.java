package dev.tierlab.engine.game;

/** One tier's throttling regret against its capacity. It never rises, and is 0 from the tier's demand on. */
interface RegretCurve {
    /** Corners lie this far, relative, past the true ones, so that rounding cannot put them on the worse side. */
    double CORNER_MARGIN = 1e-13;

    double demand();

    Point at(double capacity);

    /** As good as {@link #at} for the search's bounds, but perhaps not for taking differences. */
    default Point sample(double capacity) {
        return at(capacity);
    }

    /** A point such that two straight lines, from {@code left} to it and on to {@code right}, stay under the curve. */
    Vertex knee(Point left, Point right);

    /** The capacities, ascending, that the regret reaches by a jump or a cusp. The best split often rests on one. */
    double[] corners();

    /** A point on the curve, and the data cap there. */
    record Point(double capacity, double regret, double cap) {}

    /** A point on or under the curve. */
    record Vertex(double capacity, double regret) {}
}
