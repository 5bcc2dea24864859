package dev.tierlab.analysis.game;

import dev.tierlab.analysis.ResolvedScenario;
import dev.tierlab.engine.game.FollowerKind;
import dev.tierlab.engine.game.GameResult;
import dev.tierlab.engine.game.Leader;
import dev.tierlab.engine.game.Move;
import dev.tierlab.engine.game.Offer;
import dev.tierlab.engine.game.Round;
import dev.tierlab.engine.game.Switches;
import dev.tierlab.engine.game.TierState;
import dev.tierlab.engine.market.Assignment;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.Population;
import dev.tierlab.engine.plan.Plan;
import dev.tierlab.scenario.model.Scenario;
import dev.tierlab.scenario.model.Units;
import dev.tierlab.scenario.text.Formats;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Tells a game's steps in plain words. */
public final class Narrator {
    private static final int MOST_PAST_MOVES = 4;

    private final Scenario scenario;
    private final Market market;
    private final SplitCommentary isp;
    private final MoveCommentary answer;

    public Narrator(ResolvedScenario input) {
        this.scenario = input.scenario();
        this.market = input.market();
        this.isp = new SplitCommentary(scenario);
        this.answer = new MoveCommentary(input);
    }

    /**
     * What happened at a step, and why.
     *
     * @param beforeIsp from {@link Snapshot#beforeIsp}; a held split does not need it
     */
    public String tell(GameRun run, Snapshot now, @Nullable Offer beforeIsp, boolean splitHeld) {
        return switch (now.step().phase()) {
            case ISP -> splitHeld ? isp.onHeld(now.offer()) : ispMove(run, now, beforeIsp);
            case ONE_MOVE -> answer.on(now.moves());
            case ALL_MOVES ->
                answer.onRound(
                        now.moves(),
                        run.rounds().get(now.round() - 1).regret(),
                        now.offer().regret());
            case END -> ending(run.ending());
        };
    }

    /** The outcome, the largest gain that is left, and any tier that ended empty. */
    public String ending(GameResult result) {
        String rounds = Formats.count(result.rounds().size(), "round");
        String outcome = switch (result.outcome()) {
            case EQUILIBRIUM ->
                "Equilibrium after " + rounds + ": nobody wants to move"
                        + (scenario.game().followers() == FollowerKind.POSTED ? " on the posted plans." : ".");
            case CYCLE ->
                "No equilibrium: after " + rounds + " an earlier assignment came back, so the game cycles for ever.";
            case ROUND_LIMIT -> "No equilibrium: subscribers were still moving at the limit, after " + rounds + ".";
        };
        List<TierState> tiers = result.offer().tiers();
        List<String> empty = IntStream.range(0, tiers.size())
                .filter(tier -> tiers.get(tier).members() == 0)
                .mapToObj(this::tier)
                .toList();
        String emptyNote = empty.isEmpty()
                ? ""
                : " " + Formats.list(empty) + (empty.size() == 1 ? " ends" : " end") + " with no subscribers.";
        return outcome + " " + largestGain(result.largestGain()) + emptyNote;
    }

    /** One subscriber's lot at a step, and its latest moves up to then. */
    public String follow(GameRun run, Snapshot now, int subscriber) {
        Population population = now.market().population();
        Plan plan = now.planOf(subscriber);
        Units units = scenario.units();
        String lot = plan.throttles(population, subscriber)
                ? "gets " + units.data(plan.allocation(population, subscriber)) + " of "
                        + units.data(population.demand(subscriber)) + " and is slowed for "
                        + Formats.number(Units.DAYS_PER_CYCLE * plan.late(population, subscriber), 2) + " days"
                : "gets all of its " + units.data(population.demand(subscriber));
        List<String> moves = pastMoves(run, now, subscriber);
        List<String> latest = moves.subList(Math.max(0, moves.size() - MOST_PAST_MOVES), moves.size());
        String past = moves.isEmpty()
                ? "It has not moved."
                : (latest.size() < moves.size() ? "The last of its " + moves.size() + " moves were " : "It moved ")
                        + Formats.list(latest) + ".";
        return scenario.subscriberLabel(subscriber) + " is in "
                + tier(now.assignment().tier(subscriber)) + ", " + lot + "; regret "
                + Formats.number(now.regret(subscriber)) + ". " + past;
    }

    private List<String> pastMoves(GameRun run, Snapshot now, int subscriber) {
        List<String> moves = new ArrayList<>();
        for (int round = 1; round <= now.round(); round++) {
            Switches switches = run.rounds().get(round - 1).switches();
            boolean partOfRound = round == now.round()
                    && (now.step().phase() == Step.Phase.ISP || now.step().phase() == Step.Phase.ONE_MOVE);
            int made = partOfRound ? now.step().move() : switches.size();
            for (int i = 0; i < made; i++) {
                if (switches.subscriber(i) == subscriber) {
                    moves.add("to " + tier(switches.to(i)) + " in round " + round);
                }
            }
        }
        return moves;
    }

    /** Both halves of a round, given the assignments before and after it. */
    List<String> tellRound(GameRun run, int number, Assignment before, Assignment after, boolean splitHeld) {
        Round round = run.rounds().get(number - 1);
        Offer offer = new Offer(round.tiers(), round.regret());
        Snapshot offered = new Snapshot(market, Step.isp(number), number, before, offer, Switches.NONE);
        Snapshot answered = new Snapshot(
                market,
                Step.allMoves(number),
                number,
                after,
                Leader.offerAt(market, after, offer.split()),
                round.switches());
        return List.of(
                tell(run, offered, splitHeld ? null : offered.beforeIsp(run, null), splitHeld),
                tell(run, answered, null, splitHeld));
    }

    private String ispMove(GameRun run, Snapshot now, @Nullable Offer before) {
        return before == null
                ? isp.onFirst(now.offer())
                : isp.onLater(run.rounds().get(now.round() - 2), before, now.offer());
    }

    private String largestGain(@Nullable Move move) {
        if (move == null) {
            return "The largest gain anyone still has is 0.";
        }
        return "The largest gain anyone still has is " + Formats.number(move.gain(), 2) + " ("
                + scenario.subscriberLabel(move.subscriber()) + " to " + tier(move.to())
                + (market.switchCost() > 0 && !market.isWorthMoving(move.gain())
                        ? ", less than the switch cost)."
                        : ").");
    }

    private String tier(int tier) {
        return scenario.tiers().get(tier).name();
    }
}
