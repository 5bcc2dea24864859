package dev.tierlab.platform;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tierlab.analysis.advice.AdviceAnalysis;
import dev.tierlab.analysis.advice.Assumptions;
import dev.tierlab.analysis.advice.FormAnalysis;
import dev.tierlab.analysis.advice.RobustnessAnalysis;
import dev.tierlab.analysis.compare.MenuBasis;
import dev.tierlab.analysis.network.NetworkAnalysis;
import dev.tierlab.analysis.network.WhichMenu;
import dev.tierlab.analysis.report.ReportAnalysis;
import dev.tierlab.scenario.file.ScenarioFile;
import dev.tierlab.scenario.model.Roster;
import dev.tierlab.scenario.model.RosterEntry;
import dev.tierlab.scenario.model.Scenario;
import dev.tierlab.scenario.usage.Setting;
import dev.tierlab.scenario.usage.UsageOptions;
import dev.tierlab.team.account.Account;
import dev.tierlab.team.review.Decision;
import dev.tierlab.team.review.ReviewService;
import dev.tierlab.team.review.SignedMenu;
import dev.tierlab.team.scenario.Role;
import dev.tierlab.team.scenario.ScenarioService;
import dev.tierlab.team.scenario.ScenarioVersion;
import dev.tierlab.team.scenario.SharingService;
import dev.tierlab.team.usage.RememberedAnswers;
import dev.tierlab.testing.TestServer;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;

/**
 * As {@link SampleWork}, for what can be stored from release 1.1.0 on: recorded hours, policies, a link, hidden ids,
 * an import's answers, a verdict on a menu, and advice. Add to it, never take away.
 */
final class OperatorWork {
    private static final String OWNER = "cleo";
    private static final String REVIEWER = "dev";
    private static final String LAYOUT = "monthly export";
    private static final UsageOptions ANSWERS = UsageOptions.NONE.with(Setting.DEMAND_COLUMN, "Données");

    private static final Scenario SCENARIO = ScenarioFile.parse("""
            {"name": "Valley", "units": "real", "currency": "€", "kappa": 0.1, "link": {"rate": 16, "price": 0.5},
             "design": {"thresholdStep": 10, "rateStep": 1}, "goal": {"revenue": 0.9},
             "tiers": [{"name": "Home", "price": 30, "today": {"threshold": 40, "rate": 2},
                        "proposal": {"price": 32, "stages": [{"threshold": 12, "rate": 2}, {"threshold": 20, "rate": 1}],
                                     "window": "day", "freeHours": [1, 2, 3]}},
                       {"name": "Max", "price": 60}],
             "recording": {"step": "hour", "days": 2, "firstDay": "2026-03-01", "amounts": [%s, %s, ""]},
             "subscribers": [{"id": "ann", "demand": 30, "tier": 0, "startDay": 1}, {"id": "bo", "demand": 90, "tier": 0},
                             {"id": "cy", "demand": 200, "tier": 1}]}""".formatted(hours(5), hours(24)));

    private OperatorWork() {}

    static void create(TestServer server) throws InterruptedException {
        Account owner = SampleWork.join(server, OWNER);
        Account reviewer = SampleWork.join(server, REVIEWER);
        server.bean(RememberedAnswers.class).remember(owner, LAYOUT, ANSWERS);
        long id = server.bean(ScenarioService.class).create(owner, SCENARIO, "").id();
        server.bean(SharingService.class).share(owner, id, reviewer.id(), Role.REVIEWER);
        server.bean(SharingService.class).setHideIds(owner, id, true);

        ScenarioVersion version = server.bean(ScenarioService.class).open(owner, id);
        SampleWork.run(server, owner, version, AdviceAnalysis.INSTANCE, Assumptions.AS_SAVED);
        SampleWork.run(server, owner, version, RobustnessAnalysis.INSTANCE, RobustnessAnalysis.OF_PROPOSAL.request());
        SampleWork.run(server, owner, version, FormAnalysis.INSTANCE, Assumptions.AS_SAVED);
        SampleWork.run(
                server, owner, version, NetworkAnalysis.INSTANCE, new NetworkAnalysis.Request(WhichMenu.PROPOSAL));
        SampleWork.run(server, owner, version, ReportAnalysis.INSTANCE, new ReportAnalysis.Request(MenuBasis.PROPOSAL));
        server.bean(ReviewService.class).decide(reviewer, id, 1, Decision.APPROVED, "", MenuBasis.PROPOSAL);
    }

    static void assertPresent(TestServer server) throws IOException, InterruptedException {
        Account owner = SampleWork.find(server, OWNER);
        long id = SampleWork.scenarioId(server, owner);
        ScenarioService scenarios = server.bean(ScenarioService.class);

        assertThat(scenarios.open(owner, id).scenario()).isEqualTo(SCENARIO);
        assertThat((Roster) scenarios
                        .open(SampleWork.find(server, REVIEWER), id)
                        .scenario()
                        .subscriberSource())
                .extracting(RosterEntry::id)
                .hasSize(3)
                .doesNotContain("ann", "bo", "cy");
        assertThat(server.bean(RememberedAnswers.class).recall(owner, LAYOUT)).isEqualTo(ANSWERS);

        SignedMenu signed = server.bean(ReviewService.class)
                .status(owner, id)
                .verdicts()
                .get(0)
                .menu();
        assertThat(signed.basis()).isEqualTo(MenuBasis.PROPOSAL);
        assertThat(signed.terms()).contains("€32", "12 GB", "20 GB");

        // A rerun reads the stored result, or computes it again if a later release has corrected it.
        ScriptClient api = new ScriptClient(server.url("/"), server.newToken(owner));
        List<JsonNode> jobs = api.list("jobs");
        assertThat(jobs).hasSizeGreaterThanOrEqualTo(5);
        for (JsonNode job : jobs) {
            JsonNode again = api.post("jobs/" + job.get("id") + "/rerun", "");
            assertThat(api.get("jobs/" + again.get("id") + "?wait=60")
                            .get("state")
                            .asText())
                    .isEqualTo("done");
        }
    }

    private static List<Integer> hours(int period) {
        return IntStream.range(0, 48).mapToObj(hour -> hour % period).toList();
    }
}
