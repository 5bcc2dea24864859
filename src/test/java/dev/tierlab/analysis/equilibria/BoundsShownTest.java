package dev.tierlab.analysis.equilibria;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tierlab.analysis.ResolvedScenario;
import dev.tierlab.analysis.export.Table;
import dev.tierlab.engine.Progress;
import dev.tierlab.engine.equilibria.Bounds;
import dev.tierlab.engine.equilibria.Coverage;
import dev.tierlab.engine.equilibria.Criterion;
import dev.tierlab.engine.equilibria.DetailedAtlas;
import dev.tierlab.engine.equilibria.Equilibria;
import dev.tierlab.engine.equilibria.SearchOptions;
import dev.tierlab.engine.equilibria.SplitSummary;
import dev.tierlab.engine.market.Split;
import dev.tierlab.scenario.file.ScenarioFile;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;

class BoundsShownTest {
    private static final String MARKET = """
            {"name": "Three", "population": {"distribution": "lognormal", "count": 200, "mu": 1, "sigma": 0.25},
             "capacityRatio": 0.95, "kappa": 0.05, "planRule": "balanced",
             "tiers": [{"name": "A", "price": 2}, {"name": "B", "price": 3}, {"name": "C", "price": 4}]}""";
    private static final ResolvedScenario INPUT = ResolvedScenario.of(ScenarioFile.parse(MARKET));
    private static final DetailedAtlas ATLAS = Equilibria.atlasInDetail(
            INPUT.market(), SearchOptions.DEFAULTS.withStep(0.2).withMaxWork(6e7), Progress.NONE);
    private static final SplitSummary SAMPLED = new SplitSummary(Split.even(3), Coverage.SAMPLED, BigInteger.TWO, null);

    @Test
    void aBoundIsStillTrueAsWritten() {
        Bounds.Range unlimited = new Bounds.Range(3.9999, Double.POSITIVE_INFINITY);
        Bounds bounds = new Bounds(
                new Bounds.Range(12.229, 12.411),
                new Bounds.Range(1000.9, 2000.1),
                List.of(
                        new Bounds.OfTier(new Bounds.Range(1.7109, 1.7111), 150, 150),
                        new Bounds.OfTier(unlimited, 0, 0),
                        new Bounds.OfTier(unlimited, 40, 50)),
                List.of(
                        new Bounds.DemandGroup(new Bounds.Range(0, 2), 120, List.of(0)),
                        new Bounds.DemandGroup(new Bounds.Range(3, 9), 80, List.of(0, 2))));

        BoundsWords words = new BoundsWords(INPUT, SAMPLED, bounds);

        assertThat(words.ofTheRest().orElseThrow())
                .endsWith("total regret is 12.22 to 12.42, and revenue 1,000 to 2,001.");
        assertThat(words.settled())
                .contains("At least 120 of the 200 subscribers have the same tier in every equilibrium.");
        assertThat(words.tiers().orElseThrow().rows().get().map(Object::toString))
                .containsExactly(
                        "[A, 150, 120, 1.71 to 1.712]",
                        "[B, 0, 0, no members]",
                        "[C, 40 to 50, 0, 3.999 to unlimited]");
    }

    @Test
    void theOptimalRuleIsSaidToHaveNone() {
        ResolvedScenario optimal = ResolvedScenario.of(ScenarioFile.parse(MARKET.replace("balanced", "optimal")));

        assertThat(new BoundsWords(optimal, SAMPLED, null).ofTheRest().orElseThrow())
                .startsWith("No bounds can be proven under the optimal rule");
    }

    @Test
    void theAtlasSaysWhatIsProvenAndDrawsIt() {
        AtlasWords words = new AtlasWords(INPUT.market(), ATLAS, RevenueFloor.none(INPUT));
        BoundsPlot plot = BoundsPlot.of(ATLAS).orElseThrow();

        assertThat(words.coverage())
                .matches("\\d+ of 22 splits were searched in full. Regret has proven bounds at the other \\d+.*");
        assertThat(words.recommendation(Criterion.WORST_CASE)).doesNotContain("partial search");
        assertThat(plot.plot().toJson("Bounds")).contains("Proven bounds", "Best to worst found");
        assertThat(ATLAS.boundsAt(plot.splitAt(1)).regret().relativeWidth())
                .isLessThan(ATLAS.boundsAt(plot.splitAt(1e9)).regret().relativeWidth());
    }

    @Test
    void theDownloadOfAllSplitsHasEveryBound() {
        Table table = new EquilibriaTables(INPUT).splits(ATLAS);
        List<? extends List<?>> rows = table.rows().get().toList();

        for (int point = 0; point < rows.size(); point++) {
            Bounds bounds = ATLAS.boundsAt(ATLAS.atlas().grid().get(point).split());
            List<?> row = rows.get(point);
            assertThat(row).hasSameSizeAs(table.headers());
            assertThat(row.get(table.headers().indexOf("Total regret at most")))
                    .isEqualTo(bounds.regret().max());
            assertThat(row.get(table.headers().indexOf("C subscribers at least")))
                    .isEqualTo(bounds.tiers().get(2).leastMembers());
        }
    }

    @Test
    void boundsAreStoredWithTheirUnlimitedCaps() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();

        AtlasAnalysis.INSTANCE.format().write(ATLAS, bytes);

        assertThat(ATLAS.boundsAt(Split.of(1, 0, 0)).tiers().get(2).cap().max()).isInfinite();
        assertThat(AtlasAnalysis.INSTANCE.format().read(new ByteArrayInputStream(bytes.toByteArray())))
                .isEqualTo(ATLAS);
    }
}
