package dev.tierlab.team.review;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tierlab.analysis.compare.MenuBasis;
import dev.tierlab.analysis.report.Report;
import dev.tierlab.analysis.report.ReportAnalysis;
import dev.tierlab.team.analysis.ReportService;
import dev.tierlab.team.job.AnalysisService;
import dev.tierlab.team.job.Job;
import dev.tierlab.team.scenario.ScenarioVersion;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ReviewSectionTest {
    private final Team team = new Team();

    @Test
    void aReportHasTheVerdictsAndOpenThreadsOfItsVersion() throws InterruptedException {
        team.reviews.decide(team.rui, team.id, 1, Decision.APPROVED, "Fine by <b>finance</b>");
        team.comments.start(
                team.rui,
                team.id,
                new PinnedView(1, "equilibria", Map.of("split", "0.4,0.6", "assignment", "0111")),
                "Still open");
        long settled = team.comments
                .start(team.rui, team.id, Team.ROUND_TWO, "Long settled")
                .id();
        team.comments.setResolved(team.olga, team.id, settled, true);
        team.saveKappa(0.02);
        team.comments.start(team.rui, team.id, new PinnedView(2, "market", Map.of("field", "kappa")), "Said later");

        assertThat(report(1))
                .contains(
                        "1 approved. 1 open thread.",
                        "Fine by &lt;b&gt;finance",
                        "Still open",
                        "Equilibria, split 40% / 60%, equilibrium 0111, version 1")
                .doesNotContain("Long settled", "Said later", "stale");
        assertThat(report(2))
                .contains("stale: approved version 1", "Still open", "Market, Price sensitivity, version 2");
    }

    @Test
    void aPinWithNonsenseInItStillHasAName() {
        var pin = new PinnedView(1, "cycle", Map.of("split", "half", "field", "tiers[99999999999].price"));

        assertThat(pin.describe()).isEqualTo("Network, the paper's simulation, version 1");
    }

    private String report(int number) throws InterruptedException {
        ScenarioVersion version = team.scenarios.open(team.olga, team.id, number);
        Job<Report> job = team.server
                .bean(AnalysisService.class)
                .start(team.olga, version, ReportAnalysis.INSTANCE, new ReportAnalysis.Request(MenuBasis.GAME));
        job.await(Duration.ofSeconds(30));
        return team.server
                .bean(ReportService.class)
                .html(team.olga, version, job.result().orElseThrow());
    }
}
