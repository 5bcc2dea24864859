package dev.tierlab.bench;

import dev.tierlab.analysis.ResolvedScenario;
import dev.tierlab.engine.Progress;
import dev.tierlab.engine.equilibria.Bounds;
import dev.tierlab.engine.equilibria.Coverage;
import dev.tierlab.engine.equilibria.DetailedAtlas;
import dev.tierlab.engine.equilibria.DetailedSplit;
import dev.tierlab.engine.equilibria.Equilibria;
import dev.tierlab.engine.equilibria.SearchOptions;
import dev.tierlab.engine.equilibria.SplitSummary;
import dev.tierlab.engine.market.Market;
import dev.tierlab.scenario.file.ScenarioFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;

/**
 * How much of the default example's atlas is proven. Its first argument is the number of subscribers. With {@code
 * alone} as the second, it also takes each split that the atlas left open as {@code equilibria --split} would.
 */
public final class ThreeTiersTrial {
    private static final double CLOSE = 0.02;

    private ThreeTiersTrial() {}

    public static void main(String[] args) throws IOException {
        String file = Files.readString(Path.of("examples/three-tiers.json"))
                .replaceFirst("\"count\": *300", "\"count\": " + Integer.parseInt(args[0]));
        Market market = ResolvedScenario.of(ScenarioFile.parse(file)).market();
        System.out.printf(
                "Estimated at %.0f s.%n",
                Equilibria.estimateAtlas(market, SearchOptions.DEFAULTS).seconds());
        long start = System.nanoTime();
        DetailedAtlas found = Equilibria.atlasInDetail(market, SearchOptions.DEFAULTS, Progress.NONE);
        List<SplitSummary> grid = found.atlas().grid();
        List<SplitSummary> open = grid.stream()
                .filter(point -> point.coverage() != Coverage.EXHAUSTIVE)
                .toList();
        System.out.printf(
                "%d splits in %.1f s: %d exhaustive, %d of them with no equilibrium. The greatest count is %s.%n",
                grid.size(),
                (System.nanoTime() - start) / 1e9,
                grid.size() - open.size(),
                grid.stream()
                        .filter(point -> found.boundsAt(point.split()) == null)
                        .count(),
                SplitSummary.spell(grid.stream()
                        .map(SplitSummary::count)
                        .max(Comparable::compareTo)
                        .orElseThrow()));
        List<Bounds> bounds = List.copyOf(found.bounds().values());
        double[] widths = bounds.stream()
                .mapToDouble(each -> each.regret().relativeWidth())
                .sorted()
                .toArray();
        System.out.printf(
                "Regret is bounded within 2%% at %d of %d: median %.2f%%, widest %.2f%%. Median settled: %d.%n",
                Arrays.stream(widths).filter(width -> width <= CLOSE).count(),
                widths.length,
                100 * widths[widths.length / 2],
                100 * widths[widths.length - 1],
                bounds.stream().mapToInt(Bounds::settled).sorted().toArray()[bounds.size() / 2]);
        if (args.length > 1) {
            takeAlone(market, open, grid.size() - open.size());
        }
    }

    private static void takeAlone(Market market, List<SplitSummary> open, int exhaustive) {
        DoubleSummaryStatistics inFull = new DoubleSummaryStatistics();
        DoubleSummaryStatistics sampled = new DoubleSummaryStatistics();
        for (SplitSummary point : open) {
            long start = System.nanoTime();
            DetailedSplit found = Equilibria.atInDetail(market, point.split(), SearchOptions.DEFAULTS, Progress.NONE);
            double seconds = (System.nanoTime() - start) / 1e9;
            SplitSummary summary = found.result().summary();
            (summary.coverage() == Coverage.EXHAUSTIVE ? inFull : sampled).accept(seconds);
            Bounds bounds = Objects.requireNonNull(found.bounds());
            System.out.printf(
                    "%s in %.1f s: %d undecided, regret within %.2f%%. %s%n",
                    point.split(),
                    seconds,
                    market.size() - bounds.settled(),
                    100 * bounds.regret().relativeWidth(),
                    summary.describe());
        }
        System.out.printf(
                "Alone, %d more are exhaustive, in up to %.0f s: %d in all. The slowest of the rest took %.1f s.%n",
                inFull.getCount(), inFull.getMax(), exhaustive + inFull.getCount(), sampled.getMax());
    }
}
