package dev.tierlab.analysis.game;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tierlab.analysis.Question;
import dev.tierlab.analysis.ResolvedScenario;
import dev.tierlab.analysis.Work;
import dev.tierlab.analysis.report.ReportFiguresAnalysis;
import dev.tierlab.engine.Progress;
import dev.tierlab.engine.game.GameResult;
import dev.tierlab.engine.game.GameSettings;
import dev.tierlab.engine.game.Outcome;
import dev.tierlab.scenario.file.ScenarioFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlayOnTest {
    private static final ResolvedScenario BRIEF = limitedTo(3);
    private static final GameRun STOPPED = GameAnalysis.INSTANCE.answer(BRIEF, GameSetup.AS_SAVED, Progress.NONE);

    private static ResolvedScenario limitedTo(int rounds) {
        return ResolvedScenario.of(ScenarioFile.parse("""
                {"population": {"distribution": "lognormal", "count": 80, "mu": 1, "sigma": 0.25}, "capacityRatio": 0.95,
                 "kappa": 0.05, "order": "shuffled", "maxRounds": %d,
                 "tiers": [{"name": "A", "price": 0.5}, {"name": "B", "price": 0.75}, {"name": "C", "price": 1}]}""".formatted(rounds)));
    }

    @Test
    void goesOnFromTheStoppedGameToTheEndOfOneLongGame() {
        GameSetup longer =
                new GameSetup(null, null, PlayOn.nextLimit(STOPPED.ending()).orElseThrow());
        WithStoppedGame work = new WithStoppedGame(new ArrayList<>(), new ArrayList<>());

        GameRun playedOn = GameAnalysis.INSTANCE.compute(BRIEF, longer, work);

        assertThat(playedOn).isEqualTo(GameAnalysis.INSTANCE.answer(limitedTo(500), GameSetup.AS_SAVED, Progress.NONE));
        assertThat(playedOn.ending().outcome()).isEqualTo(Outcome.EQUILIBRIUM);
        assertThat(PlayOn.nextLimit(playedOn.ending())).isEmpty();
        assertThat(work.activities()).startsWith("Round 4").doesNotContain("Round 1");
        assertThat(work.published()).startsWith(3, 4, 5);
        assertThat(GameAnalysis.INSTANCE.builtOn(longer)).containsExactly(GameAnalysis.AS_SAVED);
        assertThat(GameAnalysis.INSTANCE.address(longer).parameters()).containsEntry("maxRounds", "500");
    }

    @Test
    void aLowerLimitStopsEarlier() {
        GameRun shorter = GameAnalysis.INSTANCE.answer(BRIEF, new GameSetup(null, null, 2), Progress.NONE);

        assertThat(shorter.rounds()).isEqualTo(STOPPED.rounds().subList(0, 2));
    }

    @Test
    void theOfferGrowsTenfoldUpToTheLongestGame() {
        assertThat(PlayOn.nextLimit(stoppedAfter(500))).contains(5_000);
        assertThat(PlayOn.nextLimit(stoppedAfter(50_000))).contains(GameSettings.MAX_ROUNDS);
        assertThat(PlayOn.nextLimit(stoppedAfter(GameSettings.MAX_ROUNDS))).isEmpty();
    }

    @Test
    void theReportSaysHowToPlayOn() {
        assertThat(ReportFiguresAnalysis.INSTANCE
                        .answer(BRIEF, GameSetup.AS_SAVED, Progress.NONE)
                        .cautions(BRIEF.scenario())
                        .get(0))
                .contains("did not settle within 3 rounds", "offers to play on", "raise the round limit");
    }

    private static GameResult stoppedAfter(int rounds) {
        GameResult game = STOPPED.ending();
        return new GameResult(
                Outcome.ROUND_LIMIT,
                game.start(),
                Collections.nCopies(rounds, game.rounds().get(2)),
                game.assignment(),
                game.offer(),
                null);
    }

    /** A job that finds the stopped game stored. */
    private record WithStoppedGame(List<String> activities, List<Integer> published) implements Work<GameRun> {
        @Override
        public void publish(GameRun partial) {
            published.add(partial.rounds().size());
        }

        @Override
        @SuppressWarnings("unchecked")
        public <Q, T> T resultOf(Question<Q, T> other) {
            assertThat(other).isEqualTo(GameAnalysis.AS_SAVED);
            return (T) STOPPED;
        }

        @Override
        public void report(double fraction, String activity) {
            activities.add(activity);
        }
    }
}
