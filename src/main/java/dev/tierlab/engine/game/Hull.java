package dev.tierlab.engine.game;

import dev.tierlab.engine.game.SampledCurve.Sample;
import java.util.ArrayList;
import java.util.List;

/** The lower convex hull of a curve's floor (Andrew's monotone chain), with a place on it that walks to the right. */
final class Hull {
    private final List<Node> nodes = new ArrayList<>();
    private int place;

    /**
     * A sample or a knee.
     *
     * @param piece the sample itself, or the one that starts the knee's piece
     * @param doubt how far a knee lies under its piece's chord; 0 for a sample
     */
    record Node(double capacity, double regret, Sample piece, double doubt) {}

    /** Takes nodes from left to right. */
    void add(Node node) {
        while (nodes.size() >= 2 && !bendsUp(nodes.get(nodes.size() - 2), nodes.get(nodes.size() - 1), node)) {
            nodes.remove(nodes.size() - 1);
        }
        nodes.add(node);
    }

    Node here() {
        return nodes.get(place);
    }

    Node ahead() {
        return nodes.get(place + 1);
    }

    boolean atEnd() {
        return place == nodes.size() - 1;
    }

    void advance() {
        place++;
    }

    /** The regret saved by each unit of capacity on the way to the node ahead. */
    double saving() {
        return saving(here(), ahead());
    }

    private static boolean bendsUp(Node left, Node middle, Node right) {
        return saving(left, middle) > saving(middle, right);
    }

    static double saving(Node left, Node right) {
        double drop = left.regret() - right.regret();
        double width = right.capacity() - left.capacity();
        if (width > 0) {
            return drop / width;
        }
        return drop > 0 ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    }
}
