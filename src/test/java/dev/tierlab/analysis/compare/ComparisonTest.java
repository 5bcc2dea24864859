package dev.tierlab.analysis.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tierlab.analysis.ResolvedScenario;
import dev.tierlab.engine.game.GameSettings;
import dev.tierlab.engine.market.Market;
import dev.tierlab.scenario.file.ScenarioFile;
import dev.tierlab.scenario.model.Capacity;
import dev.tierlab.scenario.model.Distribution;
import dev.tierlab.scenario.model.Roster;
import dev.tierlab.scenario.model.Scenario;
import dev.tierlab.scenario.model.TierOffer;
import dev.tierlab.testing.Games;
import java.util.List;
import org.junit.jupiter.api.Test;

class ComparisonTest {
    /** With demands 1 and 4 and capacity 4, the balanced plan is (2, 2): the heavy one's regret is 1/16. */
    private static final Scenario TIGHT = Scenario.builder("Tight")
            .subscriberSource(Roster.ofDemands(1, 4))
            .capacity(Capacity.absolute(4))
            .tiers(List.of(new TierOffer("Only", 10)))
            .build();

    private static Comparison.Entry entry(String letter, Scenario scenario) {
        Market market = scenario.market();
        return new Comparison.Entry(
                letter, ResolvedScenario.of(scenario), 1, Summary.of(market, Games.played(scenario)));
    }

    @Test
    void resultsAndDifferingInputsStandSideBySide() {
        Scenario roomy =
                TIGHT.toBuilder().name("Roomy").capacity(Capacity.absolute(5)).build();
        Comparison comparison = new Comparison(List.of(entry("A", TIGHT), entry("B", roomy), entry("C", TIGHT)));
        assertThat(comparison.results(true).rows().get())
                .contains(
                        List.of("Share slowed", "50%", "0%", "50%"),
                        List.of("Total regret", "0.0825", "0.02", "0.0825"),
                        List.of("Tier 1 cap", "2", "unlimited", "2"));
        assertThat(comparison.results(false).rows().get()).contains(List.of("Share slowed", 0.5, 0.0, 0.5));
        assertThat(comparison.differences().rows().get()).containsExactly(List.of("Capacity", "4", "5", "4"));
        assertThat(comparison.answer())
                .isEqualTo(
                        "Least regret: B (0.01 a subscriber). Fewest slowed: B (0%). Most revenue: A, B and C (20).");
        assertThat(comparison.cautions()).isEmpty();
    }

    @Test
    void anUnsettledGameAndAnotherScaleOfRegretAreFlagged() {
        Scenario cutShort = TIGHT.toBuilder()
                .subscriberSource(Distribution.lognormal(60, 1, 0.25))
                .capacity(Capacity.ratio(0.8))
                .tiers(List.of(new TierOffer("Low", 1), new TierOffer("High", 2)))
                .kappa(0.05)
                .game(GameSettings.DEFAULTS.withMaxRounds(1))
                .build();
        Comparison.Entry entry = entry("B", cutShort);
        assertThat(String.join(" ", new Comparison(List.of(entry("A", TIGHT), entry)).cautions()))
                .contains("B did not settle within 1 round", "not measured on one scale", "differ in size");
        assertThat(entry.outcome().regret())
                .isCloseTo(Games.played(cutShort).offer().regret(), within(1e-9));
    }

    @Test
    void aTierWithNobodyToServeIsNotCalledUnlimited() {
        String twoTiers = """
            {"capacityRatio": 0.7, "kappa": %s, "tiers": [{"price": 1}, {"price": 2}],
             "subscribers": [{"demand": 0, "tier": 0}, {"demand": 5, "tier": 1}, {"demand": 6, "tier": 1}]}""";
        Comparison comparison = new Comparison(List.of(
                entry("A", ScenarioFile.parse(twoTiers.formatted(0.02))),
                entry("B", ScenarioFile.parse(twoTiers.formatted(9)))));
        for (boolean worded : List.of(true, false)) {
            assertThat(comparison.results(worded).rows().get().<Object>flatMap(List::stream))
                    .doesNotContain("unlimited")
                    .contains("no demand", "no members");
        }
    }

    @Test
    void anAddressGivesAtMostFourVersions() {
        assertThat(ComparedVersion.path(ComparedVersion.parse("1.2,x,3,3,4.,5,6,7")))
                .isEqualTo("compare?s=1.2,3,5,6");
    }
}
