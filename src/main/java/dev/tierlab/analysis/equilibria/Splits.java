package dev.tierlab.analysis.equilibria;

import dev.tierlab.engine.equilibria.Atlas;
import dev.tierlab.engine.equilibria.BestSplit;
import dev.tierlab.engine.equilibria.Criterion;
import dev.tierlab.engine.equilibria.DetailedAtlas;
import dev.tierlab.engine.equilibria.SplitSummary;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.Split;
import dev.tierlab.scenario.text.Formats;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Splits as people choose and read them. */
public final class Splits {
    private static final double TICKS = 1e9;
    private static final double JUMP = 1.02;

    private Splits() {}

    /** "38% / 62%". */
    public static String brief(Split split) {
        return split.shares().stream().map(Formats::percent).collect(Collectors.joining(" / "));
    }

    /** "Basic 38% and Plus 62%". */
    public static String named(Split split, Market market) {
        return named(split, market, Formats::percent);
    }

    /** The same with every digit, since rounding could cross the end of an interval. */
    public static String namedExactly(Split split, Market market) {
        return named(
                split,
                market,
                share -> BigDecimal.valueOf(share)
                                .movePointRight(2)
                                .stripTrailingZeros()
                                .toPlainString() + "%");
    }

    private static String named(Split split, Market market, DoubleFunction<String> percent) {
        return Formats.list(IntStream.range(0, market.tierCount())
                .mapToObj(tier -> market.tiers().get(tier).name() + " " + percent.apply(split.share(tier)))
                .toList());
    }

    /** Whether regret is markedly worse at a grid point next to a best split. */
    public static boolean isBesideAJump(Atlas atlas, Criterion criterion, BestSplit best) {
        double reach = step(atlas);
        return atlas.exactIntervals()
                && atlas.grid().stream()
                        .filter(point ->
                                Math.abs(point.split().share(0) - best.split().share(0)) < reach)
                        .anyMatch(
                                point -> point.regret() == null || criterion.of(point.regret()) > best.regret() * JUMP);
    }

    /** Gives one tier a share, and the others what is left in the proportions that they had. */
    public static Split with(Split split, int changed, double share) {
        int tiers = split.shares().size();
        long own = Math.round(Math.max(0, Math.min(1, share)) * TICKS);
        double others = IntStream.range(0, tiers)
                .filter(tier -> tier != changed)
                .mapToDouble(split::share)
                .sum();
        double[] shares = new double[tiers];
        double passed = 0;
        long given = 0;
        for (int tier = 0; tier < tiers; tier++) {
            if (tier != changed) {
                passed += others > 0 ? split.share(tier) / others : 1.0 / (tiers - 1);
                long upToHere = Math.round(passed * (TICKS - own));
                shares[tier] = (upToHere - given) / TICKS;
                given = upToHere;
            }
        }
        shares[changed] = own / TICKS;
        return Split.of(shares);
    }

    /** The grid point nearest to given shares of the first two tiers. */
    public static Split nearest(Atlas atlas, double first, double second) {
        return atlas.grid().stream()
                .map(SplitSummary::split)
                .min(Comparator.comparingDouble(split -> Math.hypot(split.share(0) - first, split.share(1) - second)))
                .orElseThrow();
    }

    /**
     * For each share of one tier on the grid, rising, the split of the rest that does best by a criterion: among those
     * that keep the floor, if any does.
     */
    public static List<SplitSummary> profile(DetailedAtlas found, int tier, Criterion criterion, RevenueFloor floor) {
        Atlas atlas = found.atlas();
        Comparator<SplitSummary> better = Comparator.comparing(
                        (SplitSummary point) -> !floor.admits(found, point.split(), criterion))
                .thenComparingDouble(point ->
                        Objects.requireNonNullElse(found.regretAt(point, criterion), Double.POSITIVE_INFINITY));
        Map<Double, SplitSummary> best = new TreeMap<>();
        for (SplitSummary point : atlas.grid()) {
            // An even split that lies off the grid is alone at its share, and so would be a false spike.
            if (point.split().shares().size() == 2 || !isOffGrid(point.split(), atlas)) {
                best.merge(point.split().share(tier), point, BinaryOperator.minBy(better));
            }
        }
        return List.copyOf(best.values());
    }

    /** The split at one tier's share: to a thousandth with two tiers, and otherwise the nearest of the profile. */
    public static Split along(DetailedAtlas found, int tier, Criterion criterion, RevenueFloor floor, double share) {
        if (found.atlas().grid().get(0).split().shares().size() == 2) {
            return with(Split.even(2), tier, Math.rint(share * 1000) / 1000);
        }
        return profile(found, tier, criterion, floor).stream()
                .map(SplitSummary::split)
                .min(Comparator.comparingDouble(split -> Math.abs(split.share(tier) - share)))
                .orElseThrow();
    }

    /** A share as a percentage with two decimals, for a field. */
    public static double percent(double share) {
        return Math.rint(share * 10_000) / 100;
    }

    /** The distance between grid points. The grid starts with the last tier holding everything. */
    public static double step(Atlas atlas) {
        int lastButOne = atlas.grid().get(0).split().shares().size() - 2;
        return atlas.grid().stream()
                .map(SplitSummary::split)
                .filter(split -> split.share(lastButOne) > 0)
                .findFirst()
                .map(split -> split.share(lastButOne))
                .orElseThrow();
    }

    public static boolean isOffGrid(Split split, Atlas atlas) {
        double steps = split.share(0) / step(atlas);
        return Math.abs(steps - Math.rint(steps)) > 1e-6;
    }
}
