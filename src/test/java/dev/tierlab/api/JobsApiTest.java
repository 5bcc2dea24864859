package dev.tierlab.api;

import static dev.tierlab.api.Caller.SERVER;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tierlab.analysis.equilibria.AtlasAnalysis;
import dev.tierlab.analysis.game.GameAnalysis;
import dev.tierlab.analysis.game.GameSetup;
import dev.tierlab.cli.Run;
import dev.tierlab.engine.WorkedCase;
import dev.tierlab.team.job.AnalysisService;
import dev.tierlab.team.scenario.ScenarioService;
import dev.tierlab.team.scenario.ScenarioVersion;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JobsApiTest {
    private static final String REAL = WorkedCase.named("real-units").scenario().toString();

    /** Searching all its splits takes minutes. */
    private static final String SLOW = """
            {"population": {"distribution": "lognormal", "count": 24, "mu": 1, "sigma": 0.25}, "capacityRatio": 0.8,
             "tiers": [{"price": 0.5}, {"price": 1}]}""";

    private final Caller ann = Caller.named("Ann");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            advice     | ''                                       | recommend
            advice-checks | {"proposal": false}                   | recommend --how-sure
            advice-forms | ''                                     | recommend --forms
            plans      | ''                                       | plan
            games      | {}                                       | game
            games      | {"maxRounds": 1, "start": "111000"}      | game --max-rounds 1 --start 111000
            games      | {"maxRounds": 900}                       | game
            games      | {"split": [0.3, 0.7], "start": "111000"} | game --split 0.3,0.7 --start 111000
            equilibria | {"split": [0.25, 0.75], "limit": 1}      | equilibria --split 0.25,0.75 --limit 1
            equilibria | {"step": 0.1}                            | equilibria --step 0.1
            cycles     | {"dailyPattern": true}                   | cycle --daily-pattern
            replays    | {"menu": "today"}                        | replay --menu today
            replays    | {}                                       | replay
            """)
    void aResultIsWhatTheCommandLinePrints(String route, String body, String command) {
        String job = ann.start(ann.create(REAL) + "/" + route, body);
        JsonNode done = ann.get(job + "?wait=30").json(200);
        assertThat(done.get("state").textValue()).isEqualTo("done");
        assertThat(done.get("progress").doubleValue()).isEqualTo(1);
        Caller.Reply result = ann.get(done.get("result").textValue());
        assertThat(result.response().body() + "\n")
                .isEqualTo(
                        Run.piping(REAL, (command + " - --json").split(" ", -1)).text());
        Description.assertDescribes("GET", "/jobs/{job}/result", result);
    }

    @Test
    void theTabsFindWhatTheApiComputed() {
        String scenario = ann.create(REAL);
        for (String route : List.of("/games", "/equilibria")) {
            ann.get(ann.start(scenario + route, "") + "/result?wait=30").json(200);
        }
        ScenarioVersion version = SERVER.bean(ScenarioService.class)
                .open(
                        ann.account(),
                        ann.get(scenario + "/summary").json(200).get("id").longValue());
        AnalysisService analyses = SERVER.bean(AnalysisService.class);
        assertThat(analyses.stored(ann.account(), version, GameAnalysis.INSTANCE, GameSetup.AS_SAVED))
                .isPresent();
        assertThat(analyses.stored(
                        ann.account(),
                        version,
                        AtlasAnalysis.INSTANCE,
                        AtlasAnalysis.Request.usual(version.market(), 0)))
                .isPresent();
        assertThat(ann.send("POST", scenario + "/games", "")
                        .json(202)
                        .get("state")
                        .textValue())
                .isEqualTo("done");
    }

    @Test
    void anOldVersionCanBeAnalysed() {
        String scenario = ann.create(REAL);
        ann.send("PUT", scenario, Caller.FOUR_USERS, "If-Match", "*").json(200);
        assertThat(ann.get(ann.start(scenario + "/plans", "{\"version\": 1}") + "/result?wait=30")
                        .json(200)
                        .get("capacity")
                        .doubleValue())
                .isEqualTo(3800);
        assertThat(ann.get(ann.start(scenario + "/plans", "") + "/result?wait=30")
                        .json(200)
                        .get("capacity")
                        .doubleValue())
                .isEqualTo(1.8);
    }

    @Test
    void jobsAreLimitedUntilOneIsCancelled() {
        String search = ann.create(SLOW) + "/equilibria";
        List<String> jobs = new ArrayList<>();
        try {
            for (int limit = 1; limit <= AnalysisService.MAX_JOBS_PER_PERSON; limit++) {
                jobs.add(ann.start(search, "{\"limit\": " + limit + "}"));
            }
            Caller.Reply refused = ann.send("POST", search, "");
            assertThat(refused.problem(429)).contains("8 jobs");
            assertThat(refused.header("Retry-After")).isNotEmpty();
            String last = jobs.get(jobs.size() - 1);
            assertThat(ann.get(last + "/result").problem(409)).contains("Wait");

            ann.send("POST", last + "/cancel", "").json(200);
            assertThat(ann.get(last + "?wait=30").json(200).get("state").textValue())
                    .isEqualTo("cancelled");
            assertThat(ann.get(last + "/result").problem(409)).contains("cancelled");
            jobs.add(ann.start(last + "/rerun", ""));
            assertThat(jobs).doesNotHaveDuplicates();
            assertThat(ann.get("/jobs").json(200).get("items")).hasSameSizeAs(jobs);
        } finally {
            Collections.reverse(jobs);
            jobs.forEach(job -> ann.send("POST", job + "/cancel", ""));
        }
        assertThat(jobs)
                .map(job -> ann.get(job + "?wait=30").json(200).get("state").textValue())
                .containsOnly("cancelled");
    }
}
