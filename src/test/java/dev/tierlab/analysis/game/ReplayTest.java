package dev.tierlab.analysis.game;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tierlab.analysis.ResolvedScenario;
import dev.tierlab.analysis.market.DemandScale;
import dev.tierlab.engine.Progress;
import dev.tierlab.engine.game.Game;
import dev.tierlab.engine.game.GameResult;
import dev.tierlab.engine.game.GameSettings;
import dev.tierlab.engine.game.Leader;
import dev.tierlab.engine.game.Move;
import dev.tierlab.engine.game.Offer;
import dev.tierlab.engine.game.Outcome;
import dev.tierlab.engine.game.Round;
import dev.tierlab.engine.game.Switches;
import dev.tierlab.engine.market.Assignment;
import dev.tierlab.engine.market.Market;
import dev.tierlab.scenario.model.Capacity;
import dev.tierlab.scenario.model.Distribution;
import dev.tierlab.scenario.model.Scenario;
import dev.tierlab.scenario.model.TierOffer;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReplayTest {
    private static Scenario scenario(int count) {
        return Scenario.builder("Replay")
                .subscriberSource(Distribution.lognormal(count, 1, 0.9))
                .capacity(Capacity.ratio(0.85))
                .kappa(0.05)
                .tiers(List.of(new TierOffer("A", 0.5), new TierOffer("B", 0.75), new TierOffer("C", 1)))
                .build();
    }

    private static GameRun play(Scenario scenario, Market market) {
        return GameRun.of(Game.play(market, scenario.game(), GameSetup.AS_SAVED.startIn(scenario, market)));
    }

    private final Scenario scenario = scenario(40);
    private final Market market = scenario.market();
    private final GameRun run = play(scenario, market);

    @Test
    void aStoredGameReadsBackTheSame() throws IOException {
        GameRun cutShort =
                play(scenario.toBuilder().game(scenario.game().withMaxRounds(1)).build(), market);
        assertThat(cutShort.ending().largestGain()).isNotNull();
        for (GameRun each : List.of(run, cutShort)) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            new GameRunFormat().write(each, bytes);
            assertThat(new GameRunFormat().read(new ByteArrayInputStream(bytes.toByteArray())))
                    .isEqualTo(each);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void everyStepHasOnePosition(boolean moveByMove) {
        GameTimeline timeline = new GameTimeline(run, moveByMove);
        for (int position = 0; position < timeline.size(); position++) {
            assertThat(timeline.positionOf(timeline.at(position))).isEqualTo(position);
        }
        assertThat(List.of(timeline.at(-1), timeline.at(timeline.size()))).containsExactly(Step.FIRST, Step.END);
    }

    @Test
    void eachMoveLowersTheMoversRegretByTheGainThatIsTold() {
        GameTimeline timeline = new GameTimeline(run, true);
        int moves = 0;
        for (int position = 1; position < timeline.size(); position++) {
            Snapshot after = Snapshot.of(market, run, timeline.at(position));
            assertThat(IntStream.range(0, market.size())
                            .mapToDouble(after::regret)
                            .sum())
                    .isCloseTo(after.offer().regret(), within(1e-9));
            if (after.step().phase() == Step.Phase.ONE_MOVE) {
                Move move = after.moves().get(0);
                Snapshot before = Snapshot.of(market, run, timeline.at(position - 1));
                assertThat(before.regret(move.subscriber()) - after.regret(move.subscriber()))
                        .isCloseTo(move.gain(), within(1e-9));
                moves++;
            }
        }
        assertThat(moves).isGreaterThan(10);
    }

    @Test
    void binsKeepEverySubscriberMoverAndUnitOfRegret() {
        Scenario large = scenario(20_000).toBuilder()
                .game(GameSettings.DEFAULTS.withMaxRounds(1))
                .build();
        Market largeMarket = large.market();
        Snapshot snapshot = Snapshot.of(largeMarket, play(large, largeMarket), Step.allMoves(1));
        List<RegretScatter.Mark> marks = RegretScatter.of(snapshot, DemandScale.of(largeMarket.population()))
                .marks();
        assertThat(marks).hasSizeBetween(30, RegretScatter.MAX_MARKS);
        assertThat(marks.stream().mapToInt(RegretScatter.Mark::count).sum()).isEqualTo(20_000);
        assertThat(marks.stream()
                        .filter(RegretScatter.Mark::hasMoved)
                        .mapToInt(RegretScatter.Mark::count)
                        .sum())
                .isEqualTo(snapshot.moves().size());
        assertThat(marks.stream()
                        .mapToDouble(mark -> mark.count() * mark.regret())
                        .sum())
                .isCloseTo(snapshot.offer().regret(), within(1e-6));
    }

    @ParameterizedTest
    @EnumSource(names = {"CYCLE", "ROUND_LIMIT"})
    void onlyAnEquilibriumIsCalledOneAndAnEmptyTierIsNamed(Outcome outcome) {
        Assignment allInA = Assignment.of(new byte[market.size()]);
        GameResult result = new GameResult(
                outcome,
                allInA,
                run.rounds(),
                allInA,
                Leader.bestOffer(market, allInA, Progress.NONE),
                new Move(3, 0, 1, 0.25));
        assertThat(new Narrator(ResolvedScenario.of(scenario)).ending(result))
                .startsWith("No equilibrium")
                .contains("is 0.25 (#3 to B)", "B and C end with no subscribers.");
    }

    @Test
    void aTailIsLongWhenRegretSettledManyRoundsBeforeTheEnd() {
        IntFunction<GameResult> lasting = count -> new GameResult(
                Outcome.EQUILIBRIUM,
                run.start(),
                IntStream.range(0, count)
                        .mapToObj(round -> new Round(
                                List.of(),
                                round < 10 ? 200 : 100,
                                Switches.builder()
                                        .add(0, 0, 1, 1.0 / (round + 10))
                                        .build()))
                        .toList(),
                run.start(),
                new Offer(List.of(), 100),
                null);
        assertThat(LongTail.of(lasting.apply(20))).isEmpty();
        assertThat(LongTail.of(lasting.apply(60))).contains(new LongTail(11, 60, 0.05));
    }
}
