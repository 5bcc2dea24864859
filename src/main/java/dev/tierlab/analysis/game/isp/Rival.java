package dev.tierlab.analysis.game.isp;

import dev.tierlab.analysis.game.GameRun;
import dev.tierlab.engine.game.GameResult;
import dev.tierlab.engine.game.Outcome;
import dev.tierlab.engine.game.Round;
import dev.tierlab.scenario.model.Scenario;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The ordinary game from the player's start, to measure them by.
 *
 * @param name whose game it is, without an article
 * @param run as far as it has been worked out
 */
public record Rival(String name, GameRun run) {
    public static Rival of(Scenario scenario, GameRun run) {
        return new Rival(scenario.game().split() == null ? "best ISP" : "saved split", run);
    }

    /** Its first rounds. At an equilibrium the last one would repeat; otherwise there may be fewer than asked for. */
    public List<Round> firstRounds(int count) {
        List<Round> rounds = run.rounds();
        return IntStream.range(0, hasSettled() ? count : Math.min(count, rounds.size()))
                .mapToObj(round -> rounds.get(Math.min(round, rounds.size() - 1)))
                .toList();
    }

    public Optional<GameResult> ending() {
        return Optional.ofNullable(run.result());
    }

    boolean hasSettled() {
        return ending().filter(end -> end.outcome() == Outcome.EQUILIBRIUM).isPresent();
    }
}
