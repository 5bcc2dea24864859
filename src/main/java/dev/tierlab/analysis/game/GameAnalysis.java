package dev.tierlab.analysis.game;

import dev.tierlab.analysis.Analysis;
import dev.tierlab.analysis.Question;
import dev.tierlab.analysis.ResolvedScenario;
import dev.tierlab.analysis.ResultAddress;
import dev.tierlab.analysis.Work;
import dev.tierlab.engine.game.Game;
import dev.tierlab.engine.game.GameResult;
import dev.tierlab.engine.game.GameSettings;
import dev.tierlab.engine.game.Round;
import dev.tierlab.engine.market.Assignment;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.PlanRule;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Plays a scenario's game, showing its rounds as they end. */
public final class GameAnalysis extends Analysis<GameSetup, GameRun> {
    public static final GameAnalysis INSTANCE = new GameAnalysis();

    /** The game as its scenario sets it up. */
    public static final Question<GameSetup, GameRun> AS_SAVED = new Question<>(INSTANCE, GameSetup.AS_SAVED);

    private GameAnalysis() {
        super("game", 1, GameSetup.class, new GameRunFormat());
    }

    /** A higher round limit goes on from the game that stopped at the scenario's. */
    @Override
    public List<Question<?, ?>> builtOn(GameSetup setup) {
        return setup.maxRounds() == null ? List.of() : List.of(toSavedLimit(setup));
    }

    @Override
    public String title(GameSetup setup) {
        return "Playing the game";
    }

    @Override
    public ResultAddress address(GameSetup setup) {
        return ResultAddress.tab(kind())
                .with("start", setup.start())
                .with("split", setup.split())
                .with("maxRounds", setup.maxRounds());
    }

    @Override
    public boolean isSmall(ResolvedScenario input, GameSetup setup) {
        Market market = input.market();
        int largest = market.planRule() == PlanRule.BALANCED ? 10_000 : 100;
        return market.size() <= largest
                && market.tierCount() <= 4
                && setup.settings(input.scenario()).maxRounds() <= GameSettings.DEFAULTS.maxRounds();
    }

    @Override
    public GameRun compute(ResolvedScenario input, GameSetup setup, Work<GameRun> work) {
        Market market = input.market();
        GameSettings settings = setup.settings(input.scenario());
        if (settings.maxRounds() <= input.scenario().game().maxRounds()) {
            Assignment start = setup.startIn(input.scenario(), market);
            return GameRun.of(Game.play(market, settings, start, work, publisher(start, List.of(), work)));
        }
        GameResult stopped = work.resultOf(toSavedLimit(setup)).ending();
        work.publish(new GameRun(stopped.start(), stopped.rounds(), null));
        return GameRun.of(
                Game.resume(market, settings, stopped, work, publisher(stopped.start(), stopped.rounds(), work)));
    }

    private Question<GameSetup, GameRun> toSavedLimit(GameSetup setup) {
        return new Question<>(this, setup.toSavedLimit());
    }

    private static Consumer<Round> publisher(Assignment start, List<Round> played, Work<GameRun> work) {
        List<Round> rounds = new ArrayList<>(played);
        return round -> {
            rounds.add(round);
            // Each publication copies the list, so a very long game publishes ever more rarely.
            if (rounds.size() % (1 + rounds.size() / 500) == 0) {
                work.publish(new GameRun(start, rounds, null));
            }
        };
    }
}
