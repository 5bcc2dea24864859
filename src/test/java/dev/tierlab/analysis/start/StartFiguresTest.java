package dev.tierlab.analysis.start;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tierlab.analysis.ResolvedScenario;
import dev.tierlab.engine.Progress;
import dev.tierlab.scenario.file.ScenarioFile;
import dev.tierlab.scenario.model.Capacity;
import dev.tierlab.scenario.model.DesignLimits;
import dev.tierlab.scenario.model.Roster;
import dev.tierlab.scenario.model.RosterEntry;
import dev.tierlab.scenario.model.Scenario;
import dev.tierlab.scenario.model.ScenarioFields;
import dev.tierlab.scenario.model.TierOffer;
import dev.tierlab.scenario.model.Units;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StartFiguresTest {
    private static Scenario twoWanting(double gb, TierOffer.Today today) {
        return Scenario.builder("Two")
                .units(Units.REAL)
                .subscriberSource(Roster.ofDemands(gb, gb))
                .capacity(Capacity.ratio(0.8))
                .tiers(List.of(new TierOffer("Only", 30, today)))
                .build();
    }

    @ParameterizedTest
    @CsvSource({
        "600,    ,      , 0.25,  50, 0.25",
        "600, 400,     1, 1,     50, 0.25",
        "52,     ,      , 0.064, 5,  0.064",
        "18,   15, 0.128, 0.128, 1,  0.064",
        "18,   15,   0.1, 0.1,   1,  0.05",
        "18,     ,      , 0.01,  1,  0.01"
    })
    void stepsAreRoundAndNobodyIsSlowedFurtherThanToday(
            double gb, Double cap, Double speed, double lowest, double capStep, double speedStep) {
        Scenario scenario = twoWanting(gb, cap == null ? null : new TierOffer.Today(cap, speed));
        assertThat(SellableDefaults.addedTo(scenario).design()).isEqualTo(new DesignLimits(lowest, capStep, speedStep));
    }

    @Test
    void givenLimitsAndModelUnitsAreLeftAlone() {
        Scenario given = twoWanting(52, null).toBuilder()
                .design(new DesignLimits(0.3, 7, 0.01))
                .build();
        Scenario model = twoWanting(52, null).toBuilder().units(Units.MODEL).build();
        assertThat(SellableDefaults.addedTo(given)).isEqualTo(given);
        assertThat(SellableDefaults.addedTo(model)).isEqualTo(model);
    }

    @Test
    void theSpeedShownIsOneThatHolds() {
        // The day's last hour carries two parts in 25, so 1,000 GB need 1000 / 30 * 0.08 / 0.45 = 5.926 Mbit/s.
        Scenario scenario = ScenarioFile.parse("""
                {"units": "real", "capacity": 800, "subscribers": [{"demand": 1000}], "tiers": [{"price": 30}],
                 "dailyShape": [1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,2]}""");
        TodaysTraffic today = TodaysTraffic.of(ResolvedScenario.of(scenario), Progress.NONE);
        assertThat(today.speedNeed(100)).isEqualTo("Today's traffic needs 5.93 Mbit/s at the peak.");
        assertThat(today.neededSpeed(95)).as("2.963, rounded up").isEqualTo(2.97);
        assertThat(today.verdict(scenario))
                .isEqualTo("That is 125% of your monthly volume, so today's plans do not fit."
                        + " A volume says nothing of the busiest hour.");
        assertThat(today.verdict(
                        scenario.toBuilder().set(ScenarioFields.LINK_RATE, 2.97).build()))
                .isEqualTo("That is 99.8% of your link, so today's plans fit. The load is over it in 30 of 720 hours.");
    }

    @Test
    void eachTierIsHeldAgainstItsCap() {
        Roster.Builder roster = Roster.builder();
        List.of(10.0, 20.0, 30.0, 90.0)
                .forEach(gb -> roster.add(RosterEntry.of(null, gb).withTier(0)));
        roster.add(RosterEntry.of(null, 5));
        List<TierUsage> tiers = TierUsage.of(roster.build(), 2);
        assertThat(tiers).map(TierUsage::subscribers).containsExactly(4, 0, 1);
        assertThat(tiers.get(0).sentence(30))
                .isEqualTo("4 subscribers, median 25 GB. 1 of them used more than the cap.");
    }
}
