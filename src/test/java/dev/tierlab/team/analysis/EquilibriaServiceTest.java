package dev.tierlab.team.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tierlab.analysis.ResultFormat;
import dev.tierlab.analysis.equilibria.AtlasAnalysis;
import dev.tierlab.analysis.equilibria.ShortExplanation;
import dev.tierlab.analysis.equilibria.SplitAnalysis;
import dev.tierlab.analysis.equilibria.Splits;
import dev.tierlab.analysis.report.ReportPage;
import dev.tierlab.engine.Progress;
import dev.tierlab.engine.WorkedCase;
import dev.tierlab.engine.equilibria.Atlas;
import dev.tierlab.engine.equilibria.BestSplit;
import dev.tierlab.engine.equilibria.Criterion;
import dev.tierlab.engine.equilibria.Equilibria;
import dev.tierlab.engine.equilibria.SearchOptions;
import dev.tierlab.engine.market.Assignment;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.Split;
import dev.tierlab.scenario.model.Capacity;
import dev.tierlab.scenario.model.Roster;
import dev.tierlab.scenario.model.Scenario;
import dev.tierlab.scenario.model.TierOffer;
import dev.tierlab.team.account.Account;
import dev.tierlab.team.job.AnalysisService;
import dev.tierlab.team.scenario.NotFoundException;
import dev.tierlab.team.scenario.ScenarioService;
import dev.tierlab.team.scenario.ScenarioVersion;
import dev.tierlab.testing.TestServer;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class EquilibriaServiceTest {
    private static final Split EVEN = Split.even(2);

    private final TestServer server = TestServer.shared();
    private final EquilibriaService service = server.bean(EquilibriaService.class);
    private final Account ann = server.newAccount("Ann");

    @Test
    void storedResultsReadBackTheSame() throws IOException {
        ScenarioVersion version =
                create(DoubleStream.generate(() -> 2).limit(70).toArray());
        SearchOptions options = SearchOptions.DEFAULTS.withLimit(5).withStep(0.25);

        assertReadsBack(
                SplitAnalysis.INSTANCE.format(), Equilibria.atInDetail(version.market(), EVEN, options, Progress.NONE));
        assertReadsBack(
                AtlasAnalysis.INSTANCE.format(), Equilibria.atlasInDetail(version.market(), options, Progress.NONE));
    }

    @Test
    void aLargeMarketsExplanationHoldsOnlyThoseClosestToLeavingAndTheOneAskedFor() {
        ScenarioVersion version =
                create(IntStream.range(0, 500).asDoubleStream().toArray());

        ShortExplanation explanation =
                service.explain(ann, version, EVEN, Assignment.of(new byte[500]), OptionalInt.of(3), Progress.NONE);

        assertThat(explanation.subscribers()).hasSize(ShortExplanation.MAX_SUBSCRIBERS + 1);
        assertThat(explanation.subscribers().subList(0, 3))
                .extracting(choice -> choice.best().subscriber())
                .containsExactly(3, 499, 498);
        assertThat(service.tables(ann, version)
                        .explanation(EVEN, explanation.assignment())
                        .rows()
                        .get())
                .hasSize(500);
    }

    @Test
    void refusesSomeoneWhoMayNotViewTheScenario() {
        ScenarioVersion version = create(1, 2);
        Account bob = server.newAccount("Bob");
        Assignment assignment = Assignment.parse("01");

        List<ThrowingCallable> calls = List.of(
                () -> service.attempt(bob, version, EVEN, Progress.NONE),
                () -> service.estimate(bob, version, new AtlasAnalysis.Request(0, 1, null)),
                () -> service.explain(bob, version, EVEN, assignment, OptionalInt.empty(), Progress.NONE),
                () -> service.ispReply(bob, version, EVEN, assignment, Progress.NONE),
                () -> service.marks(bob, version, EVEN, List.of(assignment), Progress.NONE),
                () -> service.restPoints(bob, version, List.of(), Progress.NONE),
                () -> service.tables(bob, version),
                () -> service.writeGambit(bob, version, EVEN, OutputStream.nullOutputStream()));

        calls.forEach(call -> assertThatThrownBy(call).isInstanceOf(NotFoundException.class));
    }

    @Test
    void changingOneShareKeepsTheOthersInProportion() {
        assertThat(Splits.with(Split.of(0.2, 0.2, 0.6), 0, 0.6)).isEqualTo(Split.of(0.6, 0.1, 0.3));
        assertThat(Splits.with(Split.of(0, 1, 0), 1, 0.5)).isEqualTo(Split.of(0.25, 0.5, 0.25));
        assertThat(Splits.with(EVEN, 0, 0.7)).hasToString("0.7,0.3");
    }

    @Test
    void aBestSplitAtTheEndOfAnIntervalKeepsItsDigits() {
        Market market = WorkedCase.named("four-users").market();
        Atlas atlas = Equilibria.atlas(market, SearchOptions.DEFAULTS, Progress.NONE);
        BestSplit onTheEdge = new BestSplit(Split.of(0.1546817, 0.8453183), 0.1916);

        assertThat(Splits.isBesideAJump(
                        atlas, Criterion.WORST_CASE, atlas.best().get(Criterion.WORST_CASE)))
                .isFalse();
        assertThat(Splits.isBesideAJump(atlas, Criterion.WORST_CASE, onTheEdge)).isTrue();
        assertThat(Splits.namedExactly(onTheEdge.split(), market)).isEqualTo("Tier 1 15.46817% and Tier 2 84.53183%");
    }

    @Test
    void theReportShowsASearchOfEverySplitOnceThereIsOne() throws InterruptedException {
        ScenarioVersion version =
                create(IntStream.range(100, 160).asDoubleStream().toArray());
        EquilibriaSection section = server.bean(EquilibriaSection.class);
        ReportPage before = new ReportPage();
        ReportPage after = new ReportPage();

        section.write(ann, version, before);
        server.bean(AnalysisService.class)
                .start(ann, version, AtlasAnalysis.INSTANCE, new AtlasAnalysis.Request(0.2, 1, 1e7))
                .await(Duration.ofSeconds(30));
        section.write(ann, version, after);

        assertThat(before.toDocument("", "")).doesNotContain("Equilibria");
        assertThat(after.toDocument("", ""))
                .contains("Equilibria at every split", "Bounds round the samples", "Proven bounds");
    }

    private ScenarioVersion create(double... demands) {
        Scenario scenario = Scenario.builder("Private")
                .subscriberSource(Roster.ofDemands(demands))
                .capacity(Capacity.ratio(0.8))
                .tiers(List.of(new TierOffer("Basic", 1), new TierOffer("Plus", 2)))
                .build();
        ScenarioService scenarios = server.bean(ScenarioService.class);
        return scenarios.open(ann, scenarios.create(ann, scenario, "").id());
    }

    private static <R> void assertReadsBack(ResultFormat<R> format, R result) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        format.write(result, bytes);
        assertThat(format.read(new ByteArrayInputStream(bytes.toByteArray()))).isEqualTo(result);
    }
}
