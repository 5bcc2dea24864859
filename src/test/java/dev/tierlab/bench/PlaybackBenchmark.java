package dev.tierlab.bench;

import com.microsoft.playwright.Page;
import dev.tierlab.analysis.game.GameAnalysis;
import dev.tierlab.analysis.game.GameSetup;
import dev.tierlab.engine.game.GameSettings;
import dev.tierlab.scenario.model.Distribution;
import dev.tierlab.scenario.model.Scenario;
import dev.tierlab.team.account.Account;
import dev.tierlab.team.job.AnalysisService;
import dev.tierlab.team.scenario.ScenarioService;
import dev.tierlab.testing.Browsers;
import dev.tierlab.testing.TestServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.springframework.util.FileSystemUtils;

/** From a key press to the next step's chart on screen, in a game of a million subscribers. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4)
@Measurement(iterations = 16)
@Fork(value = 1, jvmArgs = "-Xmx2g")
public class PlaybackBenchmark {
    private static final String PAINTED = """
            before => document.querySelector('.answer').textContent !== before
                && document.querySelector('.game-scatter tier-chart[data-drawn]')""";

    private final Browsers browsers = new Browsers();
    private Path folder;
    private TestServer server;
    private Page page;

    @Setup(Level.Trial)
    public void playTheGame() throws IOException, InterruptedException {
        folder = Files.createTempDirectory("tierlab-playback");
        server = TestServer.start(folder);
        Account ada = server.newAccount("Ada");
        ScenarioService scenarios = server.bean(ScenarioService.class);
        Scenario example =
                scenarios.open(ada, scenarios.example(ada, "three-tiers").id()).scenario();
        Scenario million = example.toBuilder()
                .subscriberSource(Distribution.lognormal(1_000_000, 1, 0.25))
                .game(GameSettings.DEFAULTS.withMaxRounds(12))
                .build();
        long id = scenarios.create(ada, million, "").id();
        server.bean(AnalysisService.class)
                .start(ada, scenarios.open(ada, id), GameAnalysis.INSTANCE, GameSetup.AS_SAVED)
                .await(Duration.ofMinutes(5));
        page = browsers.open(server, ada, "scenarios/" + id + "/game");
        page.waitForSelector(".game-scatter tier-chart[data-drawn]");
    }

    @Benchmark
    public void step() {
        String before = page.locator(".answer").textContent();
        page.keyboard().press("ArrowRight");
        page.waitForFunction(PAINTED, before);
    }

    @TearDown(Level.Trial)
    public void close() throws IOException {
        browsers.close();
        server.close();
        FileSystemUtils.deleteRecursively(folder);
    }
}
