package dev.tierlab.engine.plan.internal;

/**
 * The frontier between two probes on one piece, and a parabola under its regret. Reused between searches.
 *
 * <p>A member who enters or leaves the throttled set can only bend regret down. So regret lies above the parabola
 * through the probes that has the greatest curvature of any fixed set between them. That curvature is judged from the
 * two probes, with a margin: a numerical test, not a proof.
 */
final class Arc {
    /** The share of the change in the curvature's parts, from one end to the other, that is added for safety. */
    private static final double MARGIN = 0.25;

    /** The ends with less and with more regret. A reach is a distance from the first towards the second. */
    Probe low = new Probe();

    Probe high = low;
    double width;
    double curvature;

    /** The parabola's slope at a reach of 0. */
    double slope;

    void span(Probe left, Probe right) {
        width = right.position() - left.position();
        double perWidth = 1 / width;
        double chord = (right.regret - left.regret) * perWidth;
        low = chord > 0 ? left : right;
        high = chord > 0 ? right : left;
        double rateShare = greater(left.rateShare, right.rateShare);
        double capShare = greater(1 - left.rateShare, 1 - right.rateShare);
        double change = Math.abs(left.byRate - right.byRate) * rateShare * rateShare
                + Math.abs(left.byThreshold - right.byThreshold) * capShare * capShare
                + Math.abs(left.byBoth - right.byBoth) * 2 * rateShare * capShare
                + Math.abs(left.byBend - right.byBend);
        double byEnds = greater(left.curvature(), right.curvature()) + MARGIN * change;
        double bySlopes = 2 * greater(chord - left.slope, right.slope - chord) * perWidth;
        curvature = greater(0, greater(byEnds, bySlopes));
        slope = Math.abs(chord) - curvature * width / 2;
    }

    double lowest() {
        return slope < 0 ? low.regret - slope * slope / (2 * curvature) : low.regret;
    }

    /** The greatest reach at which the parabola is within a level, which is at least its {@link #lowest}. */
    double exit(double level) {
        if (high.regret <= level) {
            return width;
        }
        double rise = level - low.regret;
        double root = Math.sqrt(greater(0, slope * slope + 2 * curvature * rise));
        return slope > 0 ? 2 * rise / (slope + root) : (root - slope) / curvature;
    }

    /** How far the frontier may stray from the straight line between the ends, for each unit of reach. */
    double skew() {
        double share = (high.rate - low.rate) / (high.position() - low.position());
        return Math.abs(low.rateShare - share)
                + Math.abs(high.rateShare - share)
                + greater(low.bend, high.bend) * width;
    }

    /** Quicker than {@link Math#max}, which minds NaN and the sign of 0. */
    private static double greater(double one, double other) {
        return one > other ? one : other;
    }
}
