package dev.tierlab.analysis.game.isp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tierlab.analysis.ResolvedScenario;
import dev.tierlab.analysis.game.GameAnalysis;
import dev.tierlab.analysis.game.GameRun;
import dev.tierlab.analysis.game.GameSetup;
import dev.tierlab.analysis.game.Snapshot;
import dev.tierlab.analysis.game.Step;
import dev.tierlab.engine.Progress;
import dev.tierlab.engine.game.Outcome;
import dev.tierlab.engine.market.Split;
import dev.tierlab.scenario.file.ScenarioFile;
import dev.tierlab.scenario.text.Formats;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IspGameTest {
    private static final ResolvedScenario SHUFFLED = market(60, "\"order\": \"shuffled\"");

    private static ResolvedScenario market(int size, String more) {
        return ResolvedScenario.of(ScenarioFile.parse("""
                {"population": {"distribution": "lognormal", "count": %d, "mu": 1, "sigma": 0.25}, "capacityRatio": 0.9,
                 "kappa": 0.05, %s,
                 "tiers": [{"name": "Basic", "price": 0.5}, {"name": "Plus", "price": 0.75}, {"name": "Top", "price": 1}]}""".formatted(size, more)));
    }

    private static IspGame play(ResolvedScenario input, String moves) {
        return IspGame.begin(input, GameSetup.AS_SAVED, Progress.NONE).after(IspMoves.parse(moves, 3), Progress.NONE);
    }

    private static GameRun ordinary(ResolvedScenario input) {
        return GameAnalysis.INSTANCE.answer(input, GameSetup.AS_SAVED, Progress.NONE);
    }

    private static IspCommentary commentary(ResolvedScenario input, IspGame game) {
        return new IspCommentary(input.scenario(), game, Rival.of(input.scenario(), ordinary(input)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"order\": \"lightest-first\"",
                "\"order\": \"shuffled\", \"seed\": 7",
                "\"followers\": \"posted\"",
                "\"switchCost\": 0.005",
                "\"rho\": 3, \"maxRounds\": 3"
            })
    void theBestMoveInEachRoundIsTheOrdinaryGame(String settings) {
        ResolvedScenario input = market(40, settings);
        GameRun ordinary = ordinary(input);

        IspGame game = play(input, "bestx" + ordinary.rounds().size());

        assertThat(game.run().rounds()).hasSizeGreaterThan(1).isEqualTo(ordinary.rounds());
        assertThat(game.assignment()).isEqualTo(ordinary.ending().assignment());
        assertThat(game.offer(IspMove.BEST)).isEqualTo(ordinary.ending().offer());
        assertThat(game.isAtRest()).isEqualTo(ordinary.ending().outcome() == Outcome.EQUILIBRIUM);
        assertThat(game.returnedTo().isPresent()).isEqualTo(ordinary.ending().outcome() == Outcome.CYCLE);
    }

    @Test
    void theSameSplitInEachRoundIsTheGameThatHoldsIt() {
        GameRun held = GameAnalysis.INSTANCE.answer(
                SHUFFLED, new GameSetup(null, Split.of(0.25, 0.35, 0.4), null), Progress.NONE);

        IspGame game = play(SHUFFLED, "25-35-40x" + held.rounds().size());

        assertThat(game.run().rounds()).isEqualTo(held.rounds());
        assertThat(game.isAtRest()).isTrue();
        assertThat(game.rounds()).allMatch(round -> round.gap().isBehind());
    }

    @Test
    void aPositionDependsOnItsMovesAndNotOnTheWayThere() {
        String moves = "20-40-40_best_0-50-50_30-30-40";
        IspGame direct = play(SHUFFLED, moves);

        for (String detour : List.of("20-40-40", "20-40-40_best_100-0-0_best", moves + "_bestx2", "best")) {
            IspGame reached = play(SHUFFLED, detour).after(direct.moves(), Progress.NONE);

            assertThat(reached.rounds()).as(detour).isEqualTo(direct.rounds());
            assertThat(reached.assignment()).isEqualTo(direct.assignment());
            assertThat(reached.offer(IspMove.BEST)).isEqualTo(direct.offer(IspMove.BEST));
        }
    }

    @Test
    void theBestMoveLeftStandingIsNotRounded() {
        IspGame game = play(SHUFFLED, "best");
        Snapshot onScreen = Snapshot.of(SHUFFLED.market(), game.run(), Step.allMoves(1));

        assertThat(game.standingMove()).isEqualTo(IspMove.SAME);
        assertThat(play(SHUFFLED, "best_same").rounds().get(1).offer())
                .isEqualTo(onScreen.offer())
                .isNotEqualTo(game.offer(game.standingShares()));
        assertThat(play(SHUFFLED, "best_20-40-40").standingMove()).hasToString("20-40-40");
    }

    @Test
    void roundsAlreadyPlayedAreKept() {
        IspGame game = play(SHUFFLED, "20-40-40_best");

        assertThat(game.after(game.moves().then(IspMove.BEST), Progress.NONE)
                        .rounds()
                        .get(1))
                .isSameAs(game.rounds().get(1));
    }

    @Test
    void saysWhenEveryoneIsBackWhereTheyWere() {
        ResolvedScenario input = market(20, "\"followers\": \"posted\"");

        assertThat(commentary(input, play(input, "100-0-0_0-0-100_100-0-0")).lastRound("All move."))
                .endsWith("All move. Everyone is back where round 2 began.");
    }

    @Test
    void theCommentaryGivesTheGapTheHintAndTheEnd() {
        IspGame game = play(SHUFFLED, "10-10-80");
        RegretGap gap = game.rounds().get(0).gap();
        Shares best = Shares.nearest(game.offer(IspMove.BEST).split());
        IspCommentary commentary = commentary(SHUFFLED, game);

        assertThat(commentary.lastMove())
                .isEqualTo(
                        "In round 1 your split left a regret of %s, %s%% above the %s of the best move.",
                        Formats.number(gap.own(), 4),
                        Formats.number(100 * (gap.own() / gap.other() - 1), 2),
                        Formats.number(gap.other(), 4));
        assertThat(commentary.hint(best)).endsWith("You have found it.");
        List<Integer> off = new ArrayList<>(best.thousandths());
        off.set(0, off.get(0) + 25);
        off.set(2, off.get(2) - 25);
        assertThat(commentary.hint(new Shares(off)))
                .endsWith("That is 2.5 points more than you give to Top, and 2.5 points less than you give to Basic.");

        int rounds = ordinary(SHUFFLED).rounds().size();
        assertThat(commentary(SHUFFLED, play(SHUFFLED, "bestx" + rounds)).ending())
                .startsWith("Nobody wants to move: your game ends after " + rounds + " rounds")
                .contains("level with the best ISP")
                .doesNotContain("still cut", "You win");
    }

    @Test
    void theBestIspCanBeBeatenAsTheManualSays() throws IOException {
        ResolvedScenario input =
                ResolvedScenario.of(ScenarioFile.parse(Files.readString(Path.of("examples/three-tiers.json"))));
        IspGame game = play(input, "85-10-5x2");

        assertThat(game.isAtRest()).isTrue();
        assertThat(commentary(input, game).ending())
                .contains("total regret of 9.135", "7.2% below the best ISP, which ends at 9.84", "You win!");
    }

    @Test
    void aGapIsWordedInEachDirectionAndFromNoRegret() {
        assertThat(new RegretGap(10.18, 10).signed()).isEqualTo("+1.8%");
        assertThat(new RegretGap(10.0005, 10).signed()).isEqualTo("<0.01%");
        assertThat(new RegretGap(9, 10).inWords()).isEqualTo("10% below");
        assertThat(new RegretGap(0, 0).inWords()).isEqualTo("level with");
        assertThat(new RegretGap(0.25, 0).signed()).isEqualTo("+0.25");
    }

    @Test
    void theRecordKeepsTheRivalAtItsEquilibriumAndBlankWhereItIsUnknown() {
        GameRun ordinary = ordinary(SHUFFLED);
        IspGame game = play(SHUFFLED, "30-30-40x" + (ordinary.rounds().size() + 2));
        GameRun begun = new GameRun(ordinary.start(), ordinary.rounds().subList(0, 1), null);

        assertThat(rivalsRegrets(game, ordinary))
                .hasSize(game.rounds().size())
                .startsWith(game.rounds().get(0).best().regret())
                .endsWith(ordinary.ending().offer().regret());
        assertThat(rivalsRegrets(game, begun))
                .startsWith(ordinary.rounds().get(0).regret(), null);
    }

    private static List<Object> rivalsRegrets(IspGame game, GameRun run) {
        var table = IspTables.rounds(game, Rival.of(SHUFFLED.scenario(), run));
        int column = table.headers().indexOf("Its regret");
        return table.rows().get().<Object>map(row -> row.get(column)).toList();
    }

    @Test
    void aMarketThatCannotBePlayedSaysWhy() {
        assertThatThrownBy(() -> play(market(100_001, "\"seed\": 1"), "none"))
                .hasMessageContaining(
                        "up to 100,000 subscribers under the balanced plan rule, and this market has 100,001");
        assertThatThrownBy(() -> play(market(20_001, "\"rho\": 3"), "none"))
                .hasMessageContaining("up to 20,000 subscribers under the optimal plan rule, and");
        assertThatThrownBy(() -> play(market(2_001, "\"rho\": 0.5"), "none"))
                .hasMessageContaining("up to 2,000 subscribers under the optimal plan rule with these exponents");
        ResolvedScenario oneTier =
                ResolvedScenario.of(ScenarioFile.parse("{\"capacity\": 1, \"subscribers\": [{\"demand\": 2}]}"));
        assertThatThrownBy(() -> play(oneTier, "none")).hasMessageContaining("nothing to split");
    }
}
