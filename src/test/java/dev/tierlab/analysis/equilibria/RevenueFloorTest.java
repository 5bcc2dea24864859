package dev.tierlab.analysis.equilibria;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tierlab.analysis.ResolvedScenario;
import dev.tierlab.analysis.StoredJson;
import dev.tierlab.engine.Progress;
import dev.tierlab.engine.equilibria.BestSplit;
import dev.tierlab.engine.equilibria.Criterion;
import dev.tierlab.engine.equilibria.DetailedAtlas;
import dev.tierlab.engine.equilibria.DetailedSplit;
import dev.tierlab.engine.equilibria.Equilibria;
import dev.tierlab.engine.equilibria.SearchOptions;
import dev.tierlab.engine.equilibria.SplitResult;
import dev.tierlab.engine.market.Split;
import dev.tierlab.scenario.file.ScenarioFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RevenueFloorTest {
    private static final ResolvedScenario TOWN = ResolvedScenario.of(ScenarioFile.parse("""
            {"currency": "$", "capacityRatio": 0.8, "kappa": 0.5,
             "tiers": [{"name": "Home", "price": 10}, {"name": "Max", "price": 30}],
             "subscribers": [{"demand": 2, "tier": 0}, {"demand": 3, "tier": 0}, {"demand": 4, "tier": 0},
                             {"demand": 5, "tier": 1}, {"demand": 7, "tier": 1}]}"""));
    private static final DetailedAtlas ATLAS =
            AtlasAnalysis.INSTANCE.answer(TOWN, AtlasAnalysis.Request.usual(TOWN.market(), 0.01), Progress.NONE);
    private static final RevenueFloor NONE = RevenueFloor.none(TOWN);

    @Test
    void withNoFloorTheChoiceStandsAndItsCostIsSaid() {
        assertThat(NONE.hold(ATLAS)).isEqualTo(ATLAS);
        assertThat(NONE.earnings(
                        ATLAS, ATLAS.atlas().best().get(Criterion.WORST_CASE).split(), Criterion.WORST_CASE))
                .isEqualTo("Revenue is at least $50, 44.4% below today's $90.");
    }

    @Test
    void underAFloorEveryEquilibriumOfTheSafestSplitEarnsEnough() {
        BestSplit held = NONE.at(1).hold(ATLAS).atlas().rounded().get(Criterion.WORST_CASE);
        assertThat(Equilibria.at(TOWN.market(), held.split(), SearchOptions.DEFAULTS, Progress.NONE)
                        .equilibria())
                .isNotEmpty()
                .allMatch(found -> found.revenue(TOWN.market()) >= 90);
        assertThat(held.regret())
                .isGreaterThan(ATLAS.atlas().best().get(Criterion.WORST_CASE).regret());
        assertThat(ATLAS.atlas().grid())
                .noneMatch(point -> point.regret() != null
                        && ATLAS.revenueAt(point.split()).min() >= 90
                        && point.regret().max() < held.regret() - 1e-9);
    }

    @Test
    void aFloorOutOfReachNamesOneThatIsNot() {
        assertThat(NONE.at(2).hold(ATLAS).atlas().best()).isEmpty();
        assertThat(NONE.at(2).outOfReach(ATLAS, Criterion.WORST_CASE)).endsWith("$150: lower the floor to 166.6%.");
        assertThat(NONE.at(1.666).hold(ATLAS).atlas().best()).hasSize(3);
    }

    @Test
    void whatTheFirstReleaseStoredOpensWithoutRevenue() throws IOException {
        DetailedAtlas old = AtlasAnalysis.INSTANCE.format().read(stored(ATLAS.atlas()));
        assertThat(old).isEqualTo(new DetailedAtlas(ATLAS.atlas(), Map.of(), Map.of()));
        assertThat(List.of(RevenueFloor.canHold(old), RevenueFloor.canHold(ATLAS)))
                .containsExactly(false, true);
        SplitResult atOneSplit = Equilibria.at(TOWN.market(), Split.even(2), SearchOptions.DEFAULTS, Progress.NONE);
        assertThat(SplitAnalysis.INSTANCE.format().read(stored(atOneSplit)))
                .isEqualTo(new DetailedSplit(atOneSplit, null, null));
        assertThat(StoredJson.write(new AtlasAnalysis.Request(0, 5, null))).isEqualTo("{\"step\":0.0,\"limit\":5}");
    }

    private static InputStream stored(Object result) {
        return new ByteArrayInputStream(StoredJson.write(result).getBytes(StandardCharsets.UTF_8));
    }
}
