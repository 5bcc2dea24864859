package dev.tierlab.analysis.game.isp;

import dev.tierlab.engine.game.GameResult;
import dev.tierlab.scenario.model.Scenario;
import dev.tierlab.scenario.text.Formats;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** What is said to the person who plays the ISP. */
public record IspCommentary(Scenario scenario, IspGame game, Rival rival) {
    public static final String OPENING =
            "You are the ISP. Drag the dividers to split your capacity so that total regret is as low as you can get it,"
                    + " then let the subscribers answer. Each will move to the tier that it regrets least.";

    private static final int MOST_SHARES = 4;

    /** The last round, given the sentence for the subscribers' answer. */
    public String lastRound(String answer) {
        OptionalInt returned = game.returnedTo();
        return lastMove() + " " + answer
                + (returned.isPresent() ? " Everyone is back where round " + returned.getAsInt() + " began." : "");
    }

    public String lastMove() {
        IspRound last = game.lastRound().orElseThrow();
        String opening = "In round " + game.rounds().size();
        RegretGap gap = last.gap();
        if (last.move().equals(IspMove.BEST)) {
            return opening + " you played the best move, for a regret of " + regret(gap.own()) + " in all.";
        }
        return opening + " your split left a regret of " + regret(gap.own()) + ", " + gap.inWords() + " the "
                + regret(gap.other()) + " of the best move.";
    }

    /** For a game at rest. */
    public String ending() {
        RegretGap gap = game.lastRound().orElseThrow().gap();
        return "Nobody wants to move: your game ends after "
                + Formats.count(game.rounds().size(), "round") + ", with a total regret of " + regret(gap.own()) + "."
                + rival.ending().map(end -> " " + against(end, gap.own())).orElse("")
                + (gap.isBehind() && !game.moves().isFull()
                        ? " The best move would still cut it to " + regret(gap.other())
                                + ", and may set subscribers moving again."
                        : "");
    }

    /** The best move, and the chief difference from the player's. */
    public String hint(Shares own) {
        Shares best = Shares.nearest(game.offer(IspMove.BEST).split());
        List<Integer> tiers =
                IntStream.range(0, own.thousandths().size()).boxed().toList();
        List<Integer> lack = tiers.stream()
                .map(tier -> best.thousandths().get(tier) - own.thousandths().get(tier))
                .toList();
        int poorest = tiers.stream().max(Comparator.comparing(lack::get)).orElseThrow();
        int richest = tiers.stream().min(Comparator.comparing(lack::get)).orElseThrow();
        String shares = tiers.size() > MOST_SHARES
                ? "splits the capacity " + best.inWords()
                : "gives "
                        + Formats.list(tiers.stream()
                                .map(tier ->
                                        Shares.percentage(best.thousandths().get(tier)) + "% to " + name(tier))
                                .toList());
        String advice = own.equals(best)
                ? "You have found it."
                : "That is " + points(lack.get(poorest)) + " more than you give to " + name(poorest) + ", and "
                        + points(-lack.get(richest)) + " less than you give to " + name(richest) + ".";
        return "The best move, marked on the bar, " + shares + ". " + advice;
    }

    private String against(GameResult end, double own) {
        RegretGap gap = new RegretGap(own, end.offer().regret());
        String rounds = Formats.count(end.rounds().size(), "round");
        return "That is " + gap.inWords() + " the " + rival.name()
                + (rival.hasSettled()
                        ? ", which ends at " + regret(gap.other()) + " after " + rounds
                        : ", which stands at " + regret(gap.other()) + " after " + rounds + " and has not settled")
                + (gap.isBehind() || gap.isLevel() ? "." : ". You win!");
    }

    private String name(int tier) {
        return scenario.tiers().get(tier).name();
    }

    private static String points(int thousandths) {
        return Shares.percentage(thousandths) + (thousandths == Shares.WHOLE / 100 ? " point" : " points");
    }

    private static String regret(double total) {
        return Formats.number(total, 4);
    }
}
