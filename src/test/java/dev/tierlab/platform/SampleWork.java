package dev.tierlab.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.tierlab.analysis.Analysis;
import dev.tierlab.analysis.game.GameAnalysis;
import dev.tierlab.analysis.game.GameSetup;
import dev.tierlab.engine.Progress;
import dev.tierlab.engine.game.GameResult;
import dev.tierlab.engine.game.Leader;
import dev.tierlab.engine.market.Assignment;
import dev.tierlab.scenario.file.ScenarioFile;
import dev.tierlab.scenario.model.Scenario;
import dev.tierlab.team.account.Account;
import dev.tierlab.team.account.AccountService;
import dev.tierlab.team.account.PasswordLink;
import dev.tierlab.team.account.PasswordService;
import dev.tierlab.team.job.AnalysisService;
import dev.tierlab.team.job.Job;
import dev.tierlab.team.job.JobState;
import dev.tierlab.team.review.CommentService;
import dev.tierlab.team.review.CommentThread;
import dev.tierlab.team.review.Decision;
import dev.tierlab.team.review.PinnedView;
import dev.tierlab.team.review.ReviewService;
import dev.tierlab.team.review.Verdict;
import dev.tierlab.team.scenario.ActivityEntry;
import dev.tierlab.team.scenario.ActivityLog;
import dev.tierlab.team.scenario.Role;
import dev.tierlab.team.scenario.ScenarioService;
import dev.tierlab.team.scenario.ScenarioVersion;
import dev.tierlab.team.scenario.SharingService;
import dev.tierlab.team.scenario.VersionInfo;
import dev.tierlab.testing.TestServer;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.springframework.jdbc.core.simple.JdbcClient;

/** What two people might leave in a server, and the check that all of it is there. Add to both, never take away. */
final class SampleWork {
    private static final String NAME = "Zoë's \"plan\" 計画 📡";
    private static final String SCENARIO = """
            {"name": "Sample", "capacity": %s, "kappa": 5,
             "subscribers": [{"id": "007", "demand": 0.3, "tier": 1}, {"demand": 0.45, "tier": 1}, {"demand": 0.5}, {"demand": 1, "tier": 1}],
             "tiers": [{"name": "Basic", "price": 0.5}, {"name": "Plus", "price": 1}]}""";

    private SampleWork() {}

    /** Returns the owner. */
    static Account create(TestServer server, String ownerName, String reviewerName) throws InterruptedException {
        Account owner = join(server, ownerName);
        Account reviewer = join(server, reviewerName);
        server.newToken(owner);
        ScenarioService scenarios = server.bean(ScenarioService.class);
        long id = scenarios.create(owner, scenario(1.8), "First").id();
        scenarios.save(owner, id, 1, scenario(2), "More capacity");
        scenarios.setTags(owner, id, List.of("rural"));
        server.bean(SharingService.class).share(owner, id, reviewer.id(), Role.REVIEWER);
        run(server, owner, scenarios.open(owner, id, 1), GameAnalysis.INSTANCE, GameSetup.AS_SAVED);
        CommentService comments = server.bean(CommentService.class);
        long thread = comments.start(
                        reviewer, id, new PinnedView(1, "game", Map.of("round", "1")), "Why this cap?\nIt seems low.")
                .id();
        comments.reply(owner, id, thread, "See version 2.");
        ReviewService reviews = server.bean(ReviewService.class);
        reviews.request(owner, id, 2, Set.of(reviewer.id()), "Please look.");
        reviews.decide(reviewer, id, 2, Decision.APPROVED, "Fine.");
        return owner;
    }

    static void assertPresent(TestServer server, String ownerName, String reviewerName) {
        Account owner = find(server, ownerName);
        Account reviewer = find(server, reviewerName);
        long id = scenarioId(server, owner);
        ScenarioService scenarios = server.bean(ScenarioService.class);
        assertThat(scenarios.summary(reviewer, id).tags()).containsExactly("rural");
        assertThat(scenarios.history(reviewer, id))
                .extracting(VersionInfo::note)
                .containsExactly("More capacity", "First");
        assertThat(scenarios.open(owner, id, 1).scenario()).isEqualTo(scenario(1.8));
        assertThat(scenarios.open(owner, id, 2).scenario()).isEqualTo(scenario(2));

        ScenarioVersion played = scenarios.open(owner, id, 1);
        GameResult game = server.bean(AnalysisService.class)
                .stored(reviewer, played, GameAnalysis.INSTANCE, GameSetup.AS_SAVED)
                .orElseThrow()
                .ending();
        byte[] replayed = game.start().toArray();
        game.rounds().forEach(round -> round.switches().applyTo(replayed));
        assertThat(game.assignment()).isEqualTo(Assignment.of(replayed)).isNotEqualTo(game.start());
        assertThat(game.offer().regret())
                .isCloseTo(
                        Leader.bestOffer(played.market(), game.assignment(), Progress.NONE)
                                .regret(),
                        within(1e-6));

        CommentThread thread =
                server.bean(CommentService.class).threads(owner, id).get(0);
        assertThat(thread.pin()).isEqualTo(new PinnedView(1, "game", Map.of("round", "1")));
        assertThat(thread.comments())
                .extracting(comment -> comment.author().username(), comment -> comment.text())
                .containsExactly(
                        tuple(reviewerName, "Why this cap?\nIt seems low."), tuple(ownerName, "See version 2."));
        assertThat(server.bean(ReviewService.class).status(owner, id).verdicts())
                .extracting(Verdict::decision, Verdict::note)
                .containsExactly(tuple(Decision.APPROVED, "Fine."));
        assertThat(server.bean(ActivityLog.class).entries(owner, id, 0, 50))
                .extracting(ActivityEntry::summary)
                .contains("created the scenario");
        assertLogsIn(server, ownerName);
        assertEveryResultOpens(server, owner);
        assertThat(scenarios.create(owner, scenario(3), "Afterwards").id()).isGreaterThan(id);
    }

    static long scenarioId(TestServer server, Account owner) {
        return server.bean(JdbcClient.class)
                .sql("select min(id) from scenarios where owner_id = ?")
                .param(owner.id())
                .query(Long.class)
                .single();
    }

    static <P, R> void run(
            TestServer server, Account actor, ScenarioVersion version, Analysis<P, R> analysis, P parameters)
            throws InterruptedException {
        Job<R> job = server.bean(AnalysisService.class).start(actor, version, analysis, parameters);
        assertThat(job.await(Duration.ofMinutes(1))).isTrue();
        assertThat(job.status().state()).as(job.status().message()).isEqualTo(JobState.DONE);
    }

    /** Rerunning a job whose result is stored reads that result and is done at once. */
    private static void assertEveryResultOpens(TestServer server, Account owner) {
        AnalysisService analyses = server.bean(AnalysisService.class);
        assertThat(analyses.jobs(owner, 0, 50)).isNotEmpty().allSatisfy(job -> {
            assertThat(job.state()).isEqualTo(JobState.DONE);
            assertThat(analyses.rerun(owner, job.id()).state()).isEqualTo(JobState.DONE);
        });
    }

    private static void assertLogsIn(TestServer server, String username) {
        HttpResponse<String> login = server.send(server.request("login")
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(
                        "username=" + username + "&password=" + TestServer.PASSWORD.replace(' ', '+'))));
        assertThat(login.headers().firstValue("Location").orElseThrow()).doesNotContain("login");
    }

    private static Scenario scenario(double capacity) {
        return ScenarioFile.parse(SCENARIO.formatted(capacity)).toBuilder()
                .name(NAME)
                .build();
    }

    static Account join(TestServer server, String username) {
        PasswordLink link = server.bean(AccountService.class).invite(server.admin(), username, username, false);
        return server.bean(PasswordService.class).redeem(link.secret(), TestServer.PASSWORD);
    }

    static Account find(TestServer server, String username) {
        return server.bean(AccountService.class).people(server.admin()).stream()
                .filter(person -> person.username().equals(username))
                .findFirst()
                .orElseThrow();
    }
}
