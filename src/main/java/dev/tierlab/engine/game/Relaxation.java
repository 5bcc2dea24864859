package dev.tierlab.engine.game;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The best split if every tier's regret were its convex hull: a lower bound on the true one. Capacity goes where it
 * saves most, so every tier ends on a node of its hull, except the open one, where the capacity runs out.
 *
 * @param nodes for each tier, the last node that it reached
 * @param beyond the open tier's next node
 */
record Relaxation(double regret, List<Hull.Node> nodes, int openTier, double openCapacity, Hull.Node beyond) {
    static Relaxation of(List<SampledCurve.Range> ranges, double capacity) {
        List<Hull> hulls = ranges.stream().map(SampledCurve.Range::hull).toList();
        int open = 0;
        for (int best = steepest(hulls); best >= 0; best = steepest(hulls)) {
            open = best;
            if (hulls.get(open).ahead().capacity() > leftFor(open, hulls, capacity)) {
                break;
            }
            hulls.get(open).advance();
        }
        Hull hull = hulls.get(open);
        Hull.Node beyond = hull.atEnd() ? hull.here() : hull.ahead();
        double reach = Math.max(hull.here().capacity(), Math.min(beyond.capacity(), leftFor(open, hulls, capacity)));
        double regret = onEdge(hull.here(), beyond, reach);
        for (Hull other : hulls) {
            regret += other == hull ? 0 : other.here().regret();
        }
        return new Relaxation(regret, hulls.stream().map(Hull::here).toList(), open, reach, beyond);
    }

    /** What the bound takes the open tier's regret to be. */
    double openRegret() {
        return onEdge(nodes.get(openTier), beyond, openCapacity);
    }

    /** How much of a node's doubt reaches the bound: for the open tier, only the share of its end of the edge. */
    double doubt(int tier, Hull.Node node) {
        double from = nodes.get(openTier).capacity();
        if (tier != openTier || beyond.capacity() <= from) {
            return node.doubt();
        }
        double toOtherEnd = node.capacity() <= openCapacity ? beyond.capacity() - openCapacity : openCapacity - from;
        return node.doubt() * (toOtherEnd / (beyond.capacity() - from));
    }

    /** The doubts of the nodes that the bound rests on. */
    DoubleSummaryStatistics doubts() {
        DoubleSummaryStatistics doubts = IntStream.range(0, nodes.size())
                .mapToDouble(tier -> doubt(tier, nodes.get(tier)))
                .summaryStatistics();
        doubts.accept(doubt(openTier, beyond));
        return doubts;
    }

    /** At least how much the bound would rise if a tier had to be at another node. NaN if that is unknown. */
    double costOfMoving(int tier, Hull.Node other) {
        Hull.Node node = nodes.get(tier);
        if (other.equals(node) || other.equals(beyond)) {
            return 0;
        }
        double price = Hull.saving(nodes.get(openTier), beyond);
        return Double.isFinite(price)
                ? other.regret() - node.regret() + price * (other.capacity() - node.capacity())
                : Double.NaN;
    }

    private static double onEdge(Hull.Node from, Hull.Node to, double capacity) {
        double width = to.capacity() - from.capacity();
        return width > 0
                ? to.regret() + (from.regret() - to.regret()) * ((to.capacity() - capacity) / width)
                : from.regret();
    }

    private static int steepest(List<Hull> hulls) {
        int best = -1;
        double most = 0;
        for (int tier = 0; tier < hulls.size(); tier++) {
            Hull hull = hulls.get(tier);
            if (!hull.atEnd() && (best < 0 || hull.saving() > most)) {
                best = tier;
                most = hull.saving();
            }
        }
        return best;
    }

    private static double leftFor(int tier, List<Hull> hulls, double capacity) {
        double left = capacity;
        for (int other = 0; other < hulls.size(); other++) {
            left -= other == tier ? 0 : hulls.get(other).here().capacity();
        }
        return left;
    }
}
