package dev.tierlab.platform;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tierlab.analysis.Analysis;
import dev.tierlab.analysis.compare.SummaryAnalysis;
import dev.tierlab.analysis.cycle.CycleAnalysis;
import dev.tierlab.analysis.cycle.CycleRequest;
import dev.tierlab.analysis.equilibria.AtlasAnalysis;
import dev.tierlab.analysis.equilibria.SplitAnalysis;
import dev.tierlab.analysis.game.GameSetup;
import dev.tierlab.analysis.report.ReportFiguresAnalysis;
import dev.tierlab.analysis.sweep.Factor;
import dev.tierlab.analysis.sweep.Range;
import dev.tierlab.analysis.sweep.Sweep;
import dev.tierlab.analysis.sweep.SweepAnalysis;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.Split;
import dev.tierlab.team.account.Account;
import dev.tierlab.team.job.AnalysisKinds;
import dev.tierlab.team.scenario.ScenarioService;
import dev.tierlab.team.scenario.ScenarioVersion;
import dev.tierlab.testing.TestServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Writes this release's sample database, for {@link ReleasedDatabasesTest}. See docs/operations.md. */
public final class ReleaseDump {
    static final Path FOLDER = Path.of("src/test/resources/releases");
    static final String OWNER = "ada";
    static final String REVIEWER = "ben";

    private ReleaseDump() {}

    /** Takes the release's number. */
    public static void main(String[] args) throws Exception {
        Path data = Files.createTempDirectory(Path.of("target"), "release");
        try (TestServer server = TestServer.start(data)) {
            Account owner = SampleWork.create(server, OWNER, REVIEWER);
            runPapersAnalyses(server, owner);
            OperatorWork.create(server);
            // Each has a stored format of its own, which later releases must go on reading.
            assertThat(server.bean(JdbcClient.class)
                            .sql("select distinct kind from jobs")
                            .query(String.class)
                            .list())
                    .containsExactlyInAnyOrderElementsOf(
                            AnalysisKinds.ALL.stream().map(Analysis::kind).toList());
        }
        Path file = Files.createDirectories(FOLDER).resolve(args[0] + ".jsonl.gz");
        System.out.println(Backups.save(file, Target.h2(data).settings()));
    }

    private static void runPapersAnalyses(TestServer server, Account owner) throws IOException, InterruptedException {
        long id = SampleWork.scenarioId(server, owner);
        ScenarioVersion version = server.bean(ScenarioService.class).open(owner, id, 1);
        Market market = version.market();
        ScriptClient api = new ScriptClient(server.url("/"), server.newToken(owner));
        api.get("jobs/" + api.post("scenarios/" + id + "/plans", "{}").get("id") + "/result?wait=60");
        SampleWork.run(
                server, owner, version, SplitAnalysis.INSTANCE, SplitAnalysis.Request.usual(market, Split.even(2)));
        SampleWork.run(server, owner, version, AtlasAnalysis.INSTANCE, AtlasAnalysis.Request.usual(market, 0));
        SampleWork.run(server, owner, version, CycleAnalysis.INSTANCE, CycleRequest.optimal(true));
        SampleWork.run(server, owner, version, SummaryAnalysis.INSTANCE, GameSetup.AS_SAVED);
        SampleWork.run(server, owner, version, ReportFiguresAnalysis.INSTANCE, GameSetup.AS_SAVED);
        SampleWork.run(
                server,
                owner,
                version,
                SweepAnalysis.INSTANCE,
                new Sweep(new Range(Factor.CAPACITY, 0, 70, 90, 2), null, 2));
    }
}
