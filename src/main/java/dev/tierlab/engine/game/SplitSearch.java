package dev.tierlab.engine.game;

import dev.tierlab.engine.Progress;
import dev.tierlab.engine.game.SampledCurve.Range;
import dev.tierlab.engine.game.SampledCurve.Sample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Shares a capacity among curves so that their regrets add up to the least, by branch and bound for separable
 * problems in the manner of Falk and Soland.
 *
 * <p>A box gives each tier a range of capacities, and its {@link Relaxation} bounds every split inside it. While the
 * bound leaves room for a better split than the best one known, either the floor is loose, and its pieces are halved, or
 * the open tier's curve bulges above its hull, and the box is cut there. All boxes share the samples.
 */
final class SplitSearch {
    /** A split may pass the capacity by this much, relative, to reach corners that add up to it exactly. */
    private static final double OVERDRAFT = 4 * RegretCurve.CORNER_MARGIN;

    private final List<SampledCurve> curves;
    private final double capacity;
    private final DoubleUnaryOperator allowedExcess;
    private final Progress progress;
    private final PriorityQueue<Box> boxes = new PriorityQueue<>(Comparator.comparingDouble(Box::bound));
    private double[] best;
    private double leastRegret = Double.MAX_VALUE;

    private record Box(List<Range> ranges, double bound) {}

    private SplitSearch(
            List<RegretCurve> curves, double capacity, DoubleUnaryOperator allowedExcess, Progress progress) {
        this.curves =
                curves.stream().map(curve -> new SampledCurve(curve, capacity)).toList();
        this.capacity = capacity;
        this.allowedExcess = allowedExcess;
        this.progress = progress;
        this.best = new double[curves.size()];
    }

    /**
     * Finds each curve's capacity.
     *
     * @param capacity above 0 and below the curves' total demand
     * @param allowedExcess for a split's regret, by how much the least may lie below it
     */
    static double[] solve(
            List<RegretCurve> curves, double capacity, DoubleUnaryOperator allowedExcess, Progress progress) {
        SplitSearch search = new SplitSearch(curves, capacity, allowedExcess, progress);
        search.tryInProportion();
        search.boxes.add(new Box(search.curves.stream().map(SampledCurve::whole).toList(), 0));
        while (!search.boxes.isEmpty()
                && search.leavesRoom(search.boxes.element().bound())) {
            search.explore(search.boxes.remove().ranges());
        }
        return SplitPolish.improve(search.curves, search.best, progress);
    }

    private boolean leavesRoom(double bound) {
        return bound < leastRegret - allowedExcess.applyAsDouble(leastRegret);
    }

    private void explore(List<Range> ranges) {
        progress.throwIfCancelled();
        Relaxation relaxed = Relaxation.of(ranges, capacity);
        if (leavesRoom(relaxed.regret())) {
            tryNear(relaxed, Sample::next);
            tryNear(relaxed, UnaryOperator.identity());
        }
        if (!leavesRoom(relaxed.regret())) {
            return;
        }
        double doubt = relaxed.doubts().getSum();
        double reach = relaxed.openCapacity();
        double bulge = curves.get(relaxed.openTier()).sampleBelow(reach).chordAt(reach) - relaxed.openRegret();
        if (bulge > 2 * doubt && cut(ranges, relaxed)) {
            return;
        }
        if (doubt > 0) {
            tighten(ranges, relaxed);
            boxes.add(new Box(ranges, relaxed.regret()));
        }
    }

    /** Cuts a box in two at the open tier's capacity, unless that is one of its walls. */
    private boolean cut(List<Range> ranges, Relaxation relaxed) {
        int open = relaxed.openTier();
        Range range = ranges.get(open);
        Sample middle = curves.get(open).sampleAt(relaxed.openCapacity());
        if (middle == range.from() || middle == range.to()) {
            return false;
        }
        for (Range half : List.of(new Range(range.from(), middle), new Range(middle, range.to()))) {
            List<Range> smaller = new ArrayList<>(ranges);
            smaller.set(open, half);
            boxes.add(new Box(smaller, relaxed.regret()));
        }
        return true;
    }

    /**
     * Halves the pieces whose floors do most to hold the bound down, and those that would take their place. Where regret
     * is flat over many splits there are thousands of those, and one at a time would take quadratic time.
     */
    private void tighten(List<Range> ranges, Relaxation relaxed) {
        double worst = relaxed.doubts().getMax();
        for (int tier = 0; tier < curves.size(); tier++) {
            for (Hull.Node knee : ranges.get(tier).knees()) {
                if (relaxed.doubt(tier, knee) >= worst / 4 && relaxed.costOfMoving(tier, knee) <= knee.doubt() / 4) {
                    progress.throwIfCancelled();
                    curves.get(tier).halve(knee.piece());
                }
            }
        }
    }

    private void tryInProportion() {
        double demand =
                curves.stream().mapToDouble(each -> each.curve().demand()).sum();
        Arrays.setAll(best, tier -> capacity * (curves.get(tier).curve().demand() / demand));
        leastRegret = IntStream.range(0, best.length)
                .mapToDouble(tier -> curves.get(tier).sampleAt(best[tier]).regret())
                .sum();
    }

    /** Tries the real split that puts each tier on a sample beside its node and gives the open tier the rest. */
    private void tryNear(Relaxation relaxed, UnaryOperator<Sample> side) {
        double[] split = new double[curves.size()];
        double regret = 0;
        double rest = capacity;
        for (int tier = 0; tier < split.length; tier++) {
            if (tier != relaxed.openTier()) {
                Hull.Node node = relaxed.nodes().get(tier);
                Sample sample = node.doubt() > 0 ? side.apply(node.piece()) : node.piece();
                split[tier] = sample.capacity();
                regret += sample.regret();
                rest -= sample.capacity();
            }
        }
        double most = rest + OVERDRAFT * capacity;
        if (most < 0) {
            return;
        }
        SampledCurve open = curves.get(relaxed.openTier());
        Sample sample = open.sampleBelow(most);
        if (sample.capacity() < rest || (open.isSmoothAt(sample.capacity()) && rest >= 0)) {
            if (regret + open.sampleBelow(rest).chordAt(rest) >= leastRegret) {
                return;
            }
            sample = open.sampleAt(rest);
        }
        if (regret + sample.regret() < leastRegret) {
            split[relaxed.openTier()] = Math.max(rest, sample.capacity());
            best = split;
            leastRegret = regret + sample.regret();
        }
    }
}
