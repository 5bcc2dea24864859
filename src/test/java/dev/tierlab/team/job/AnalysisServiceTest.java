package dev.tierlab.team.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tierlab.analysis.Analysis;
import dev.tierlab.analysis.Question;
import dev.tierlab.analysis.ResolvedScenario;
import dev.tierlab.analysis.ResultAddress;
import dev.tierlab.analysis.ResultFormat;
import dev.tierlab.analysis.StoredJson;
import dev.tierlab.analysis.Work;
import dev.tierlab.analysis.game.GameAnalysis;
import dev.tierlab.analysis.game.GameRun;
import dev.tierlab.analysis.game.GameSetup;
import dev.tierlab.engine.InvalidInputException;
import dev.tierlab.engine.market.Assignment;
import dev.tierlab.engine.market.Split;
import dev.tierlab.team.account.Account;
import dev.tierlab.team.account.AccountService;
import dev.tierlab.team.scenario.NotFoundException;
import dev.tierlab.team.scenario.Role;
import dev.tierlab.team.scenario.ScenarioService;
import dev.tierlab.team.scenario.ScenarioVersion;
import dev.tierlab.team.scenario.SharingService;
import dev.tierlab.testing.TestServer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AnalysisServiceTest {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final TestServer server = TestServer.shared();
    private final AnalysisService analyses = server.bean(AnalysisService.class);
    private final ScenarioService scenarios = server.bean(ScenarioService.class);
    private final Account ada = server.newAccount("Ada");
    private final ScenarioVersion version = scenarios.open(
            ada,
            scenarios
                    .duplicate(ada, scenarios.example(ada, "four-users").id(), 1)
                    .id());

    record Echo(int number, Assignment assignment) {}

    private static final class Scripted extends Analysis<Integer, Echo> {
        private final BiFunction<Integer, Work<Echo>, Echo> script;
        private long bytes;
        private List<Question<?, ?>> foundations = List.of();

        Scripted(BiFunction<Integer, Work<Echo>, Echo> script) {
            this("echo", 1, script);
        }

        Scripted(String kind, int revision, BiFunction<Integer, Work<Echo>, Echo> script) {
            super(kind, revision, Integer.class, ResultFormat.json(Echo.class));
            this.script = script;
        }

        /** Passes on the other's result. */
        static Scripted on(String kind, Question<Integer, Echo> other) {
            Scripted dependent = new Scripted(kind, 1, (number, work) -> work.resultOf(other));
            dependent.foundations = List.of(other);
            return dependent;
        }

        @Override
        public List<Question<?, ?>> builtOn(Integer number) {
            return foundations;
        }

        @Override
        public String title(Integer number) {
            return "Echo";
        }

        @Override
        public Echo compute(ResolvedScenario input, Integer number, Work<Echo> work) {
            return script.apply(number, work);
        }

        @Override
        public long workingBytes(ResolvedScenario input, Integer number) {
            return bytes;
        }
    }

    private static Echo echo(int number) {
        return new Echo(number, Assignment.parse("01"));
    }

    private static final Scripted ENDLESS = new Scripted((number, work) -> {
        while (!work.isCancelled()) {
            LockSupport.parkNanos(1_000_000);
        }
        return echo(number);
    });

    private static <R> Job<R> ended(Job<R> job) throws InterruptedException {
        assertThat(job.await(PATIENCE)).isTrue();
        return job;
    }

    @Test
    void aResultIsComputedOnceForItsVersionAndParameters() throws InterruptedException {
        AtomicInteger runs = new AtomicInteger();
        Scripted counting = new Scripted((number, work) -> echo(100 * number + runs.incrementAndGet()));
        assertThat(ended(analyses.start(ada, version, counting, 1)).result()).contains(echo(101));
        assertThat(ended(analyses.start(ada, version, counting, 1)).result()).contains(echo(101));
        assertThat(ended(analyses.start(ada, version, counting, 2)).result()).contains(echo(202));

        scenarios.save(ada, version.scenarioId(), 1, version.scenario(), "");
        assertThat(analyses.stored(ada, scenarios.open(ada, version.scenarioId()), counting, 1))
                .isEmpty();
    }

    @Test
    void oneAnalysisStoresAnotherThatItNeeds() throws InterruptedException {
        GameAnalysis game = GameAnalysis.INSTANCE;
        Scripted dependent = new Scripted((number, work) ->
                new Echo(number, work.resultOf(GameAnalysis.AS_SAVED).ending().assignment()));
        dependent.foundations = List.of(GameAnalysis.AS_SAVED);
        Echo result = ended(analyses.start(ada, version, dependent, 1)).result().orElseThrow();
        assertThat(analyses.stored(ada, version, game, GameSetup.AS_SAVED)
                        .orElseThrow()
                        .ending()
                        .assignment())
                .isEqualTo(result.assignment());
    }

    @Test
    void raisingARevisionMakesAllThatIsBuiltOnItStale() throws InterruptedException {
        assertThat(ended(analyses.start(ada, version, twoAbove(1), 0)).result()).contains(echo(1));
        assertThat(analyses.stored(ada, version, twoAbove(1), 0)).isPresent();
        assertThat(analyses.stored(ada, version, twoAbove(2), 0)).isEmpty();
        assertThat(ended(analyses.start(ada, version, twoAbove(2), 0)).result()).contains(echo(2));
    }

    private static Scripted twoAbove(int revision) {
        Scripted bottom = new Scripted("bottom", revision, (number, work) -> echo(revision));
        return Scripted.on("top", new Question<>(Scripted.on("middle", new Question<>(bottom, 0)), 0));
    }

    @Test
    void usingAResultWithoutSayingSoFails() throws InterruptedException {
        Scripted silent = new Scripted((number, work) ->
                echo(work.resultOf(GameAnalysis.AS_SAVED).rounds().size()));
        assertThat(ended(analyses.start(ada, version, silent, 1)).status().state())
                .isEqualTo(JobState.FAILED);
    }

    @Test
    void jobsAreLimitedAndACancelledOneStoresNothing() throws InterruptedException {
        List<Job<Echo>> jobs = IntStream.range(0, AnalysisService.MAX_JOBS_PER_PERSON)
                .mapToObj(i -> analyses.start(ada, version, ENDLESS, i))
                .toList();
        try {
            assertThat(analyses.start(ada, version, ENDLESS, 0)).isSameAs(jobs.get(0));
            assertThatThrownBy(() -> analyses.start(ada, version, ENDLESS, 99))
                    .isInstanceOf(TooManyJobsException.class);

            Account bo = server.newAccount("Bo");
            ScenarioVersion example =
                    scenarios.open(bo, scenarios.example(bo, "four-users").id());
            Job<Echo> others = analyses.start(bo, example, new Scripted((number, work) -> echo(number)), 5);
            assertThat(ended(others).status().state())
                    .as("someone else's job meanwhile")
                    .isEqualTo(JobState.DONE);
            assertThatThrownBy(() -> analyses.cancel(bo, jobs.get(0).status().id()))
                    .isInstanceOf(NotFoundException.class);
        } finally {
            jobs.forEach(job -> analyses.cancel(ada, job.status().id()));
        }
        for (Job<Echo> job : jobs) {
            assertThat(analyses.job(ada, ended(job).status().id()).state()).isEqualTo(JobState.CANCELLED);
        }
        assertThat(analyses.stored(ada, version, ENDLESS, 0)).isEmpty();
    }

    @Test
    void peopleShareOneComputationWhichStopsWhenTheLastOfThemCancels() throws InterruptedException {
        Account bo = server.newAccount("Bo");
        server.bean(SharingService.class).share(ada, version.scenarioId(), bo.id(), Role.VIEWER);
        Job<Echo> first = analyses.start(ada, version, ENDLESS, 1);
        Job<Echo> second = analyses.start(bo, version, new Scripted((number, work) -> echo(-1)), 1);

        first.cancel();
        assertThat(ended(first).status().state()).isEqualTo(JobState.CANCELLED);
        assertThat(second.status().state().hasEnded()).isFalse();

        scenarios.delete(ada, version.scenarioId());
        scenarios.erase(ada, version.scenarioId());
        assertThat(ended(second).status().state())
                .as("once the scenario is erased")
                .isEqualTo(JobState.CANCELLED);
        assertThat(second.result()).isNotEqualTo(Optional.of(echo(-1)));
    }

    @Test
    void aJobStopsWhenItsStarterMayNoLongerSeeTheScenario() throws InterruptedException {
        SharingService sharing = server.bean(SharingService.class);
        long id = version.scenarioId();
        Account ben = server.newAccount("Ben");
        Account cy = server.newAccount("Cy");
        Account dee = server.newAccount("Dee");
        sharing.share(ada, id, ben.id(), Role.VIEWER);
        sharing.share(ada, id, cy.id(), Role.VIEWER);
        sharing.shareWithTeam(ada, id, Role.VIEWER);
        List<Job<Echo>> jobs = Stream.of(dee, cy, ben, ada)
                .map(person -> analyses.start(person, version, ENDLESS, 7))
                .toList();
        List<Runnable> losses = List.of(
                () -> sharing.shareWithTeam(ada, id, null),
                () -> server.bean(AccountService.class).setActive(server.admin(), cy.id(), false),
                () -> sharing.share(ada, id, ben.id(), null),
                () -> scenarios.delete(ada, id));

        for (int person = 0; person < jobs.size(); person++) {
            assertThat(jobs.subList(person, jobs.size()))
                    .noneMatch(job -> job.status().state().hasEnded());
            losses.get(person).run();
            assertThat(ended(jobs.get(person)).status().state()).isEqualTo(JobState.CANCELLED);
        }
        assertThat(analyses.job(ben, jobs.get(2).status().id()).message()).contains("no longer open it");
    }

    @Test
    void aSmallGamePassesOtherPeoplesLongJobs() throws InterruptedException {
        List<Job<Echo>> endless = new ArrayList<>();
        try {
            for (int i = 0; i < Runtime.getRuntime().availableProcessors() + 2; i++) {
                Account other = server.newAccount("Busy");
                endless.add(analyses.start(
                        other,
                        scenarios.open(
                                other, scenarios.example(other, "four-users").id()),
                        ENDLESS,
                        100 + i));
            }
            Job<GameRun> game = ended(analyses.start(ada, version, GameAnalysis.INSTANCE, GameSetup.AS_SAVED));
            assertThat(analyses.address(ada, game.status().id())).isEqualTo(ResultAddress.tab("game"));
            assertThat(game.status().state()).isEqualTo(JobState.DONE);
        } finally {
            endless.forEach(Job::cancel);
        }
    }

    @Test
    void aFailureKeepsItsCauseAndAJobTooLargeForTheHeapIsRefused() throws InterruptedException {
        Scripted failing = new Scripted((number, work) -> {
            throw new InvalidInputException("step", "is too fine.");
        });
        long id = ended(analyses.start(ada, version, failing, 1)).status().id();
        assertThat(analyses.job(ada, id))
                .extracting(JobStatus::state, JobStatus::message)
                .containsExactly(JobState.FAILED, "step: is too fine.");
        failing.bytes = Long.MAX_VALUE;
        assertThatThrownBy(() -> analyses.start(ada, version, failing, 2))
                .hasMessageContaining("half of the server's heap");
    }

    /** These strings are the keys of stored results. */
    @Test
    void parametersAreStoredAsTheirComponentsAlone() {
        GameSetup setup = new GameSetup(Assignment.parse("01"), Split.of(0.25, 0.75), null);
        assertThat(StoredJson.write(GameSetup.AS_SAVED)).isEqualTo("{}");
        assertThat(StoredJson.write(setup)).isEqualTo("{\"start\":\"01\",\"split\":{\"shares\":[0.25,0.75]}}");
        assertThat(StoredJson.read(StoredJson.write(setup), GameSetup.class)).isEqualTo(setup);
    }
}
