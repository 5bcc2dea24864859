package dev.tierlab.analysis.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tierlab.analysis.Question;
import dev.tierlab.analysis.ResolvedScenario;
import dev.tierlab.analysis.StoredJson;
import dev.tierlab.analysis.Work;
import dev.tierlab.analysis.compare.MenuBasis;
import dev.tierlab.analysis.compare.Summary;
import dev.tierlab.engine.market.CodecLadder;
import dev.tierlab.engine.market.Exponents;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.Population;
import dev.tierlab.engine.market.Subscriber;
import dev.tierlab.scenario.model.Capacity;
import dev.tierlab.scenario.model.Distribution;
import dev.tierlab.scenario.model.Scenario;
import dev.tierlab.scenario.model.TierOffer;
import dev.tierlab.testing.Games;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class SweepTest {
    private static final Scenario TOWN = Scenario.builder("Town")
            .subscriberSource(Distribution.lognormal(30, 1, 0.5))
            .capacity(Capacity.ratio(0.8))
            .tiers(List.of(new TierOffer("Low", 1), new TierOffer("High", 2)))
            .build();
    private static final String STORED = "{\"factor\":\"KAPPA\",\"tier\":0,\"from\":0.0,\"to\":1.0,\"steps\":2}";
    private static final Range CAPACITY = new Range(Factor.CAPACITY, 0, 50, 100, 3);

    /** Cancels once so many games have been published. */
    private static final class Watcher implements Work<SweepResult> {
        private final int cancelAt;
        private int published;

        Watcher(int cancelAt) {
            this.cancelAt = cancelAt;
        }

        @Override
        public void publish(SweepResult partial) {
            published = partial.runs().size();
        }

        @Override
        public <P, T> T resultOf(Question<P, T> other) {
            throw new UnsupportedOperationException("A sweep plays its own games.");
        }

        @Override
        public void report(double fraction, String stage) {}

        @Override
        public boolean isCancelled() {
            return published == cancelAt;
        }
    }

    @Test
    void eachRunIsTheGameOfTheScenarioWithThoseValuesAndThatSeed() {
        Sweep sweep = new Sweep(CAPACITY, new Range(Factor.PRICE, 1, 3, 4, 2), 2);
        SweepResult result = SweepAnalysis.INSTANCE.compute(ResolvedScenario.of(TOWN), sweep, new Watcher(-1));
        List<Double> regrets = new ArrayList<>();
        for (long seed = 1; seed <= 2; seed++) {
            Scenario byHand = TOWN.toBuilder()
                    .capacity(Capacity.ratio(0.75))
                    .tiers(List.of(new TierOffer("Low", 1), new TierOffer("High", 4)))
                    .game(TOWN.game().withSeed(seed))
                    .build();
            Summary expected = Summary.of(byHand.market(), Games.played(byHand));
            assertThat(result.runs()).contains(SweepResult.Run.of(1, 1, seed, expected));
            regrets.add(expected.meanRegret());
        }
        SweepResult.Spread spread = result.spread(Measure.REGRET, 1, 1);
        assertThat(spread.mean()).isCloseTo((regrets.get(0) + regrets.get(1)) / 2, within(1e-12));
        assertThat(List.of(spread.least(), spread.greatest()))
                .containsExactlyInAnyOrderElementsOf(regrets)
                .doesNotHaveDuplicates();
        assertThat(result.byRun(ResolvedScenario.of(TOWN)).rows().get()).hasSize(12);
    }

    @Test
    void growthRaisesDemandAndLeavesCapacity() {
        Population drawn =
                Population.of(List.of(Subscriber.downloader(2), Subscriber.streamer(4, 0.75, CodecLadder.of(4))));
        Market market = Variation.of(TOWN, drawn, List.of(new Range(Factor.GROWTH, 0, 0, 50, 2)), List.of(50.0))
                .market();
        assertThat(List.of(market.population().demand(0), market.population().demand(1), market.capacity()))
                .containsExactly(3.0, 4.0, 4.0);
    }

    @Test
    void kappaAndRhoReachTheMarket() {
        List<Range> ranges = List.of(new Range(Factor.KAPPA, 0, 0, 1, 2), new Range(Factor.RHO, 0, 1, 3, 2));
        Market market =
                Variation.of(TOWN, TOWN.population(), ranges, List.of(0.5, 3.0)).market();
        assertThat(market.priceSensitivity()).isEqualTo(0.5);
        assertThat(market.exponents()).isEqualTo(new Exponents(3, 2));
    }

    @Test
    void gamesThatDoNotSettleAreCountedAndFlagged() {
        Scenario cutShort =
                TOWN.toBuilder().kappa(5).game(TOWN.game().withMaxRounds(1)).build();
        SweepResult result = SweepAnalysis.INSTANCE.compute(
                ResolvedScenario.of(cutShort), new Sweep(CAPACITY, null, 2), new Watcher(-1));
        assertThat(result.spread(Measure.holding(TOWN, MenuBasis.GAME), 0, 0).mean())
                .isZero();
        assertThat(result.cautions(ResolvedScenario.of(cutShort)))
                .anyMatch(caution -> caution.contains("not an equilibrium"));
    }

    @Test
    void aSweepOfTheFirstReleaseKeepsItsKeyAndMeansTheGame() {
        String stored = "{\"first\":" + STORED + ",\"seeds\":1}";
        Sweep sweep = StoredJson.read(stored, Sweep.class);
        assertThat(sweep.basis()).isEqualTo(MenuBasis.GAME);
        assertThat(StoredJson.write(new Sweep(sweep.first(), null, 1, MenuBasis.GAME)))
                .isEqualTo(stored);
        SweepResult result = StoredJson.read("""
                {"sweep": %s, "runs": [{"step": 0, "line": 0, "seed": 1, "summary": {"outcome": "EQUILIBRIUM",
                 "rounds": 2, "regret": 1, "tiers": [{"name": "A", "price": 2, "capacity": 3,
                 "plan": {"threshold": 1, "rate": 1}, "members": 4, "slowed": 1, "meanDaysSlowed": 5}]}}]}""".formatted(stored), SweepResult.class);
        assertThat(result.answer(Measure.SLOWED, ResolvedScenario.of(TOWN)))
                .isEqualTo("Share slowed stays at 25%. The game settles in 1 of 1 run.");
    }

    @Test
    void aCancelStopsBeforeTheNextGame() {
        Watcher watcher = new Watcher(2);
        assertThatThrownBy(() -> SweepAnalysis.INSTANCE.compute(
                        ResolvedScenario.of(TOWN), new Sweep(CAPACITY, null, 5), watcher))
                .isInstanceOf(CancellationException.class);
        assertThat(watcher.published).isEqualTo(2);
    }

    @Test
    void badRangesAreRefusedAndGoodOnesSurviveTheAddress() {
        assertThatThrownBy(() -> new Range(Factor.RHO, 0, 0, 2, 3)).hasMessageContaining("above 0");
        assertThatThrownBy(() -> new Range(Factor.GROWTH, 0, 5, Double.NaN, 3)).hasMessageContaining("above from");
        assertThatThrownBy(() -> new Sweep(CAPACITY, CAPACITY, 1)).hasMessageContaining("same as the first");
        assertThatThrownBy(() -> new Sweep(CAPACITY, null, 21)).hasMessageContaining("1 to 20");
        assertThat(StoredJson.read(STORED, Range.class)).isEqualTo(new Range(Factor.KAPPA, 0, 0, 1, 2));
        assertThat(StoredJson.write(new Range(Factor.KAPPA, 0, 0, 1, 2))).isEqualTo(STORED);
        ResolvedScenario town = ResolvedScenario.of(TOWN);
        assertThat(Range.suggestions(town))
                .allSatisfy(
                        range -> assertThat(Range.parse(range.toString(), town)).contains(range));
        assertThat(Range.parse("price7,1,2,3", town)).isEmpty();
    }
}
