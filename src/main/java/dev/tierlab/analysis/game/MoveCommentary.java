package dev.tierlab.analysis.game;

import dev.tierlab.analysis.ResolvedScenario;
import dev.tierlab.engine.game.FollowerKind;
import dev.tierlab.engine.game.Move;
import dev.tierlab.engine.game.Switches;
import dev.tierlab.engine.market.Market;
import dev.tierlab.scenario.model.Scenario;
import dev.tierlab.scenario.text.Formats;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Says who moved and why. A reason holds for every subscriber that it is given for, as it judged its own move. */
final class MoveCommentary {
    private static final int MOST_NAMED = 2;

    /** Two lines on a laptop. Flows after the largest are told while they fit. */
    private static final int ROOM = 250;

    private final Scenario scenario;
    private final Market market;
    private final boolean posted;

    MoveCommentary(ResolvedScenario input) {
        scenario = input.scenario();
        market = input.market();
        posted = scenario.game().followers() == FollowerKind.POSTED;
    }

    /** A whole round's moves, given total regret before and after them. It can rise although every mover gains. */
    String onRound(Switches moves, double regretBefore, double regretAfter) {
        String before = Formats.number(regretBefore, 4);
        String after = Formats.number(regretAfter, 4);
        String crowding = regretAfter > regretBefore && !after.equals(before)
                ? " Yet crowding lifts total regret from " + before + " to " + after + "."
                : "";
        return on(moves, ROOM - crowding.length()) + crowding;
    }

    String on(Switches moves) {
        return on(moves, ROOM);
    }

    private String on(Switches moves, int room) {
        if (moves.size() == 0) {
            return "Nobody moves.";
        }
        if (moves.size() == 1 || (moves.size() <= MOST_NAMED && room == ROOM)) {
            return IntStream.range(0, moves.size())
                    .mapToObj(index -> named(moves.get(index)))
                    .collect(Collectors.joining(" "));
        }
        List<Flow> flows = Flow.of(market, moves);
        double meanGain = flows.stream().mapToDouble(Flow::gain).sum() / moves.size();
        StringBuilder line = new StringBuilder(Formats.count(moves.size()) + " subscribers move "
                + (posted ? "at once and expect to gain " : "in turn and gain ") + Formats.number(meanGain, 2)
                + " on average.");
        for (int told = 0; told < flows.size(); told++) {
            String sentence = grouped(flows.get(told), flows.size() == 1);
            if (told > 0 && line.length() + sentence.length() >= room) {
                break;
            }
            line.append(' ').append(sentence);
        }
        return line.toString();
    }

    private String named(Move move) {
        Flow flow = Flow.of(
                        market,
                        Switches.builder()
                                .add(move.subscriber(), move.from(), move.to(), move.gain())
                                .build())
                .get(0);
        return "Subscriber " + scenario.subscriberLabel(move.subscriber()) + " moves from " + tier(move.from()) + " to "
                + tier(move.to()) + (posted ? " and expects to gain " : " and gains ") + Formats.number(move.gain(), 2)
                + ": " + reason(flow) + ".";
    }

    private String grouped(Flow flow, boolean all) {
        String lightest = scenario.units().data(flow.lightest());
        String heaviest = scenario.units().data(flow.heaviest());
        return (all ? "All" : Formats.count(flow.count())) + " with demand " + lightest
                + (lightest.equals(heaviest) ? "" : " to " + heaviest) + (flow.count() == 1 ? " leaves " : " leave ")
                + tier(flow.from()) + " for " + tier(flow.to()) + ": " + reason(flow) + ".";
    }

    private String reason(Flow flow) {
        double saving = market.priceRegret(flow.from()) - market.priceRegret(flow.to());
        if (saving == 0) {
            return "less slowing";
        }
        if (saving < 0) {
            return "less slowing is worth the higher price";
        }
        if (flow.slowedMore() == 0) {
            return "a lower price, and no more slowing";
        }
        return "the lower price outweighs " + (flow.slowedMore() == flow.count() ? "the" : "any") + " extra slowing";
    }

    private String tier(int tier) {
        return scenario.tiers().get(tier).name();
    }
}
