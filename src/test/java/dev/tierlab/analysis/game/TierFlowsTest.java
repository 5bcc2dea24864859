package dev.tierlab.analysis.game;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.tierlab.analysis.chart.SvgChart;
import dev.tierlab.engine.game.Game;
import dev.tierlab.engine.game.Round;
import dev.tierlab.engine.game.Switches;
import dev.tierlab.engine.market.Assignment;
import dev.tierlab.engine.market.Market;
import dev.tierlab.scenario.file.ScenarioFile;
import dev.tierlab.scenario.model.Scenario;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TierFlowsTest {
    private final Scenario scenario = ScenarioFile.parse("""
            {"population": {"distribution": "lognormal", "count": 100, "mu": 1, "sigma": 0.25}, "capacityRatio": 0.95,
             "kappa": 0.05, "order": "lightest-first", "tiers": [{"name": "A", "price": 2}, {"name": "B", "price": 3}, {"name": "C", "price": 4}]}""");
    private final Market market = scenario.market();
    private final GameRun run =
            GameRun.of(Game.play(market, scenario.game(), GameSetup.AS_SAVED.startIn(scenario, market)));

    private static TierFlows lasting(int rounds) {
        Round still = new Round(List.of(), 0, Switches.NONE);
        return new TierFlows(new GameRun(Assignment.parse("0"), Collections.nCopies(rounds, still), null), 1);
    }

    private static List<Integer> ends(TierFlows flows) {
        return IntStream.rangeClosed(0, flows.stages()).mapToObj(flows::round).toList();
    }

    private Assignment after(int round) {
        return round == 0
                ? run.start()
                : Snapshot.of(market, run, Step.allMoves(round)).assignment();
    }

    @Test
    void eachRowCountsThoseInOneTierBeforeAStageAndInAnotherAfterIt() {
        assertThat(run.rounds()).hasSizeGreaterThan(TierFlows.MOST_STAGES);
        List<List<?>> rows = new FlowDiagram(scenario, new TierFlows(run, 3))
                .table()
                .rows()
                .get()
                .toList();
        for (List<?> row : rows) {
            Assignment before = after((int) row.get(0) - 1);
            Assignment after = after((int) row.get(1));
            assertThat(IntStream.range(0, market.size())
                            .filter(who -> before.tier(who) == "ABC".indexOf((String) row.get(2))
                                    && after.tier(who) == "ABC".indexOf((String) row.get(3))))
                    .hasSize((int) row.get(4));
        }
        assertThat(rows.stream().mapToInt(row -> (int) row.get(4)).sum()).isEqualTo(TierFlows.MOST_STAGES * 100);
    }

    @Test
    void theColumnsHoldTheMembersThatTheEngineCounted() {
        TierFlows flows = new TierFlows(run, 3);
        for (int column = 0; column <= flows.stages(); column++) {
            int next = Math.min(flows.round(column), run.rounds().size() - 1);
            for (int tier = 0; tier < 3; tier++) {
                assertThat(flows.members(column, tier))
                        .isEqualTo(run.rounds().get(next).tiers().get(tier).members());
            }
        }
    }

    @Test
    void aGameOfAnyLengthHasAFewStagesThatCoverIt() {
        assertThat(ends(lasting(3))).containsExactly(0, 1, 2, 3);
        assertThat(ends(lasting(64))).containsExactly(0, 1, 2, 4, 8, 16, 32, 64);
        IntStream.concat(IntStream.rangeClosed(1, 100), IntStream.of(655, 100_000))
                .forEach(rounds -> {
                    TierFlows flows = lasting(rounds);
                    assertThat(ends(flows))
                            .isSorted()
                            .doesNotHaveDuplicates()
                            .startsWith(0, 1)
                            .endsWith(rounds);
                    assertThat(flows.stages()).isEqualTo(Math.min(rounds, TierFlows.MOST_STAGES));
                    assertThat(IntStream.rangeClosed(0, rounds)
                                    .allMatch(round -> flows.roundAt(flows.columnOf(round)) == round))
                            .isTrue();
                });
    }

    @Test
    void printRefusesRibbonsInsteadOfLeavingThemOut() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SvgChart.figure("Flows", new FlowDiagram(scenario, new TierFlows(run, 3)).plot()));
    }
}
