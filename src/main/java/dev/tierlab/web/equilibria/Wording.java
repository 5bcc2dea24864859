package dev.tierlab.web.equilibria;

import com.vaadin.flow.component.html.Span;
import dev.tierlab.analysis.equilibria.ShortExplanation;
import dev.tierlab.analysis.equilibria.Splits;
import dev.tierlab.engine.equilibria.Coverage;
import dev.tierlab.engine.equilibria.IspReply;
import dev.tierlab.engine.equilibria.WorkEstimate;
import dev.tierlab.engine.game.Move;
import dev.tierlab.engine.market.Market;
import dev.tierlab.scenario.model.Scenario;
import dev.tierlab.scenario.text.Formats;
import dev.tierlab.web.parts.Ui;
import java.math.BigInteger;

/** The tab's words for the engine's results. */
final class Wording {
    private Wording() {}

    /** Each kind of answer has its own word and colour. */
    static Span coverage(Coverage coverage, BigInteger count) {
        return switch (coverage) {
            case EXHAUSTIVE ->
                count.signum() == 0 ? Ui.text("pill error", "None exists") : Ui.text("pill success", "Exhaustive");
            case CUT_SHORT -> Ui.text("pill warning", "Cut short");
            case SAMPLED -> Ui.text("pill info", "Sampled");
            case ESTIMATED -> Ui.text("pill", "Estimated");
        };
    }

    static String estimate(String splits, WorkEstimate estimate) {
        long seconds = Math.max(1, Math.round(estimate.seconds()));
        String time =
                seconds < 90 ? Formats.count(seconds, "second") : Formats.count(Math.round(seconds / 60.0), "minute");
        return estimate.coverage() == Coverage.EXHAUSTIVE
                ? "A full search of " + splits + " will take about " + time + "."
                : "Searching " + splits + " will take about " + time + ", and may not find every equilibrium.";
    }

    static String verdict(ShortExplanation explanation, Scenario scenario) {
        Move move = explanation.keenest();
        String who = "subscriber " + scenario.subscriberLabel(move.subscriber());
        String where = " by moving from " + scenario.tiers().get(move.from()).name() + " to "
                + scenario.tiers().get(move.to()).name();
        if (explanation.leavers() > 0) {
            return "It does not hold: " + Formats.count(explanation.leavers(), "subscriber")
                    + " would move. First to leave is " + who + ", who gains " + regret(move.gain()) + where + ".";
        }
        String outcome = move.gain() > Market.GAIN_TOLERANCE
                ? "gain " + regret(move.gain()) + where + ", no more than the switch cost."
                : move.gain() < -Market.GAIN_TOLERANCE
                        ? "lose " + regret(-move.gain()) + where + "."
                        : "neither gain nor lose" + where + ".";
        return "It holds: nobody wants to move. Closest to leaving is " + who + ", who would " + outcome;
    }

    static String reply(IspReply reply, Market market) {
        if (reply.restPoint()) {
            return "The ISP would keep this split, so the game rests here.";
        }
        return "For this assignment the ISP would choose " + Splits.named(reply.split(), market)
                + ", with total regret " + regret(reply.regret())
                + (reply.holdsThere() ? ". It holds there, so the game would rest." : ". It does not hold there.");
    }

    static String regret(double regret) {
        return Formats.number(regret, 4);
    }
}
