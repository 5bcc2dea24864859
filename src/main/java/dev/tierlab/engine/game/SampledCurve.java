package dev.tierlab.engine.game;

import dev.tierlab.engine.game.RegretCurve.Point;
import dev.tierlab.engine.game.RegretCurve.Vertex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the search knows of one tier's curve: exact samples, and a floor under each piece between two of them. */
final class SampledCurve {
    /** A piece this narrow, relative, is at the limit of double precision and counts as straight. */
    private static final double NARROWEST = 1e-14;

    private final RegretCurve curve;
    private final double[] corners;
    private final Sample first;
    private final Sample last;

    /** A point of the curve and the piece to its right. */
    static final class Sample {
        final Point point;
        private @Nullable Sample next;
        private final Hull.Node own;
        private Hull.@Nullable Node knee;

        private Sample(Point point) {
            this.point = point;
            this.own = new Hull.Node(point.capacity(), point.regret(), this, 0);
        }

        double capacity() {
            return point.capacity();
        }

        double regret() {
            return point.regret();
        }

        /** The next sample, or this one at the curve's end. */
        Sample next() {
            return next == null ? this : next;
        }

        /** The regret on the straight line to the next sample. */
        double chordAt(double capacity) {
            Sample right = next();
            return capacity <= capacity() || right == this
                    ? regret()
                    : regret()
                            + (right.regret() - regret()) * ((capacity - capacity()) / (right.capacity() - capacity()));
        }
    }

    /** A stretch of the curve between two samples. */
    record Range(Sample from, Sample to) {
        List<Hull.Node> knees() {
            List<Hull.Node> knees = new ArrayList<>();
            for (Sample sample = from; sample != to; sample = sample.next()) {
                if (sample.knee != null) {
                    knees.add(sample.knee);
                }
            }
            return knees;
        }

        /** The greatest convex function under the floor. */
        Hull hull() {
            Hull hull = new Hull();
            for (Sample sample = from; sample != to; sample = sample.next()) {
                hull.add(sample.own);
                if (sample.knee != null) {
                    hull.add(sample.knee);
                }
            }
            hull.add(to.own);
            return hull;
        }
    }

    SampledCurve(RegretCurve curve, double mostCapacity) {
        this.curve = curve;
        this.corners = curve.corners();
        this.first = new Sample(curve.sample(0));
        this.last = new Sample(curve.sample(Math.min(mostCapacity, curve.demand())));
        link(first, last);
    }

    Range whole() {
        return new Range(first, last);
    }

    /** The last sample at or below a capacity. */
    Sample sampleBelow(double capacity) {
        Sample sample = first;
        while (sample != last && sample.next().capacity() <= capacity) {
            sample = sample.next();
        }
        return sample;
    }

    /** The sample at a capacity, which is taken now if it is new. Past the curve's end, the last one. */
    Sample sampleAt(double capacity) {
        Sample left = sampleBelow(capacity);
        return left == last || left.capacity() >= capacity ? left : insertAfter(left, capacity);
    }

    private Sample insertAfter(Sample left, double capacity) {
        Sample sample = new Sample(curve.sample(capacity));
        link(sample, left.next());
        link(left, sample);
        return sample;
    }

    /** Samples the piece that starts at a sample: at the corner nearest its middle if it has one, else there. */
    void halve(Sample left) {
        double low = left.capacity();
        double high = left.next().capacity();
        double middle = low + (high - low) / 2;
        int found = Arrays.binarySearch(corners, middle);
        int above = found < 0 ? -found - 1 : found;
        double lower = above > 0 ? corners[above - 1] : Double.NEGATIVE_INFINITY;
        double upper = above < corners.length ? corners[above] : Double.POSITIVE_INFINITY;
        double nearest = middle - lower < upper - middle ? lower : upper;
        insertAfter(left, nearest > low && nearest < high ? nearest : middle);
    }

    /** Whether the curve may be taken as smooth around a capacity. */
    boolean isSmoothAt(double capacity) {
        return capacity > 0 && capacity < last.capacity() && Arrays.binarySearch(corners, capacity) < 0;
    }

    RegretCurve curve() {
        return curve;
    }

    private void link(Sample left, Sample right) {
        left.next = right;
        left.knee = null;
        if (right.capacity() - left.capacity() > NARROWEST * right.capacity() + Double.MIN_NORMAL) {
            Vertex knee = curve.knee(left.point, right.point);
            double depth = left.chordAt(knee.capacity()) - knee.regret();
            if (depth > 0) {
                left.knee = new Hull.Node(knee.capacity(), knee.regret(), left, depth);
            }
        }
    }
}
