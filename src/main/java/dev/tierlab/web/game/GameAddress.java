package dev.tierlab.web.game;

import dev.tierlab.analysis.game.GameSetup;
import dev.tierlab.analysis.game.Step;
import dev.tierlab.engine.InvalidInputException;
import dev.tierlab.engine.market.Assignment;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.Split;
import dev.tierlab.web.page.View;
import dev.tierlab.web.page.ViewState;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The Game tab's parameters: round, step, subscriber, start, split, maxRounds and play. */
final class GameAddress {
    static final String TAB = "game";

    private GameAddress() {}

    static GameSetup setup(ViewState view, Market market) {
        return new GameSetup(
                view.get("start")
                        .map(digits -> Assignment.parse(digits).requireFits(market))
                        .orElse(null),
                view.get("split")
                        .map(shares -> Split.parse(shares).requireTiers(market.tierCount()))
                        .orElse(null),
                view.get("maxRounds").map(GameAddress::roundLimit).orElse(null));
    }

    private static int roundLimit(String text) {
        if (!text.matches("\\d{1,9}")) {
            throw new InvalidInputException("maxRounds", "must be a whole number of rounds, such as 5000.");
        }
        return Integer.parseInt(text);
    }

    static boolean isSameGame(View one, View other) {
        return one.tab().equals(other.tab())
                && Stream.of("start", "split", IspAddress.MOVES)
                        .allMatch(name -> Objects.equals(
                                one.parameters().get(name), other.parameters().get(name)));
    }

    static Step step(View view) {
        String round = view.parameters().getOrDefault("round", "1");
        String step = view.parameters().getOrDefault("step", "isp");
        if (!isCount(round)) {
            return round.equals("end") ? Step.END : Step.FIRST;
        }
        if (isCount(step)) {
            return Step.oneMove(Integer.parseInt(round), Integer.parseInt(step));
        }
        return step.equals("moves") ? Step.allMoves(Integer.parseInt(round)) : Step.isp(Integer.parseInt(round));
    }

    static View at(View view, Step step) {
        View settled = view.with("play", null);
        return switch (step.phase()) {
            case ISP -> settled.with("round", step.round()).with("step", null);
            case ONE_MOVE -> settled.with("round", step.round()).with("step", step.move());
            case ALL_MOVES -> settled.with("round", step.round()).with("step", "moves");
            case END -> settled.with("round", "end").with("step", null);
        };
    }

    static OptionalInt subscriber(ViewState view, Market market) {
        return IntStream.of(view.getInt("subscriber", -1))
                .filter(index -> index >= 0 && index < market.size())
                .findFirst();
    }

    private static boolean isCount(String text) {
        return text.matches("[1-9]\\d{0,8}");
    }
}
