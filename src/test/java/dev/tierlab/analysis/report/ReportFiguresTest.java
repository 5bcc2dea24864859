package dev.tierlab.analysis.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tierlab.analysis.PlanFormat;
import dev.tierlab.analysis.ResolvedScenario;
import dev.tierlab.analysis.game.GameSetup;
import dev.tierlab.engine.Progress;
import dev.tierlab.scenario.file.ScenarioFile;
import dev.tierlab.scenario.model.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportFiguresTest {
    private static ReportFigures figures(Scenario scenario) {
        return ReportFiguresAnalysis.INSTANCE.answer(ResolvedScenario.of(scenario), GameSetup.AS_SAVED, Progress.NONE);
    }

    private static String sheet(ReportFigures figures, Scenario scenario) {
        return PolicySheet.of(figures.policy(), scenario)
                .forPage()
                .rows()
                .get()
                .toList()
                .toString();
    }

    /** At 2.5 Mbit/s the streamer would step up, and the load would be 22% over capacity. */
    @ParameterizedTest
    @CsvSource({"2, 0.5, 0", "0.99, 0.3, 0", "0.99, 0.3, 810"})
    void aSpeedJustUnderACodecIsNeverRoundedUpToIt(double rho, double tau, int extraDemand) {
        ResolvedScenario input =
                ResolvedScenario.of(ScenarioFile.parse("""
                {"units": "real", "codecs": [2.5], "capacity": %d, "rho": %s, "tau": %s, "subscribers":
                 [{"demand": 2000}, {"demand": 2000}, {"demand": 2000}, {"rate": 2.5, "kind": "streaming"}, {"demand": %d}]}
                """.formatted(2900 + extraDemand, rho, tau, extraDemand)));
        ReportFigures figures = figures(input.scenario());
        assertThat(figures.answer(PlanFormat.of(input))).contains("then just under 2.5 Mbit/s");
        assertThat(sheet(figures, input.scenario())).contains("2499999/2499999");
        ReportPage page = new ReportPage();
        ReportBody body = new ReportBody(input, new Report(null, figures), page);
        body.writeOpening("");
        assertThat(page.toDocument("", "")).contains("the best would be").doesNotContain("then 2.5");
    }

    @Test
    void theMedianIsTheMarketTabs() {
        ResolvedScenario input = ResolvedScenario.of(ScenarioFile.parse(
                "{\"units\": \"real\", \"capacity\": 20, \"subscribers\": [{\"demand\": 10}, {\"demand\": 30}]}"));
        ReportPage page = new ReportPage();
        new ReportBody(input, new Report(null, figures(input.scenario())), page).writeDetails();
        assertThat(page.toDocument("", "")).contains("The median is 20 GB");
    }

    @Test
    void aTierOfIdleSubscribersIsNotSoldAsUnlimited() {
        Scenario scenario = ScenarioFile.parse("""
                {"units": "real", "capacityRatio": 0.7, "tiers": [{"name": "Cheap", "price": 1}, {"name": "Dear", "price": 2}],
                 "subscribers": [{"demand": 0, "tier": 0}, {"demand": 5, "tier": 1}, {"demand": 6, "tier": 1}]}""");
        ReportFigures figures = figures(scenario);
        assertThat(sheet(figures, scenario)).contains("Cheap, No plan: no demand");
        assertThat(figures.answer(PlanFormat.of(ResolvedScenario.of(scenario)))).doesNotContain("unlimited");
        assertThat(figures.cautions(scenario))
                .singleElement()
                .asString()
                .startsWith("Nobody who uses data stays in Cheap");
    }
}
