package dev.tierlab.analysis.game;

import dev.tierlab.engine.game.GameResult;
import dev.tierlab.engine.game.Leader;
import dev.tierlab.engine.game.Offer;
import dev.tierlab.engine.game.Round;
import dev.tierlab.engine.game.Switches;
import dev.tierlab.engine.game.TierState;
import dev.tierlab.engine.market.Assignment;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.Split;
import dev.tierlab.engine.plan.Plan;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The market at one step. After subscribers' moves, the plans are solved again at the round's capacities.
 *
 * @param round from 1; at the end, the last one played
 * @param moves those that this step made
 */
public record Snapshot(Market market, Step step, int round, Assignment assignment, Offer offer, Switches moves) {
    /** Replays a run up to one of its timeline's steps, in O(subscribers + switches). */
    public static Snapshot of(Market market, GameRun run, Step step) {
        if (step.phase() == Step.Phase.END) {
            GameResult result = run.ending();
            return new Snapshot(market, step, run.rounds().size(), result.assignment(), result.offer(), Switches.NONE);
        }
        byte[] tiers = run.start().toArray();
        run.rounds()
                .subList(0, step.round() - 1)
                .forEach(earlier -> earlier.switches().applyTo(tiers));
        Round round = run.rounds().get(step.round() - 1);
        Offer announced = new Offer(round.tiers(), round.regret());
        if (step.phase() == Step.Phase.ISP) {
            return new Snapshot(market, step, step.round(), Assignment.of(tiers), announced, Switches.NONE);
        }
        Switches all = round.switches();
        boolean single = step.phase() == Step.Phase.ONE_MOVE;
        (single ? slice(all, 0, step.move()) : all).applyTo(tiers);
        Assignment moved = Assignment.of(tiers);
        Switches latest = single ? slice(all, step.move() - 1, step.move()) : all;
        return new Snapshot(
                market, step, step.round(), moved, Leader.offerAt(market, moved, announced.split()), latest);
    }

    public Plan planOf(int subscriber) {
        return offer.tiers().get(assignment.tier(subscriber)).plan();
    }

    /** With the price term. */
    public double regret(int subscriber) {
        return market.priceRegret(assignment.tier(subscriber)) + throttlingRegret(subscriber);
    }

    /** Everyone's, with the price term. */
    double[] regrets() {
        double[] prices = IntStream.range(0, market.tierCount())
                .mapToDouble(market::priceRegret)
                .toArray();
        double[] regrets = new double[market.size()];
        Arrays.setAll(regrets, subscriber -> prices[assignment.tier(subscriber)] + throttlingRegret(subscriber));
        return regrets;
    }

    /**
     * What the ISP's move replaced: these members at the split of the round before. Null at any other step, and in round 1.
     *
     * @param known any snapshot of this market. If it is the step before, nothing has to be solved
     */
    public @Nullable Offer beforeIsp(GameRun run, @Nullable Snapshot known) {
        if (step.phase() != Step.Phase.ISP || round == 1) {
            return null;
        }
        Round last = run.rounds().get(round - 2);
        Split split = new Offer(last.tiers(), last.regret()).split();
        return known != null
                        && Arrays.equals(known.offer.capacities(), split.capacities(market))
                        && known.assignment.equals(assignment)
                ? known.offer
                : Leader.offerAt(market, assignment, split);
    }

    public double revenue(int tier) {
        return market.tiers().get(tier).revenue(offer.tiers().get(tier).members());
    }

    /** What all subscribers pay in a cycle. */
    public double revenue() {
        return revenue(market, offer.tiers());
    }

    public static double revenue(Market market, List<TierState> tiers) {
        return IntStream.range(0, tiers.size())
                .mapToDouble(
                        tier -> market.tiers().get(tier).revenue(tiers.get(tier).members()))
                .sum();
    }

    /** Those who joined a tier in this step, less those who left it. */
    public int netArrivals(int tier) {
        int net = 0;
        for (int i = 0; i < moves.size(); i++) {
            net += (moves.to(i) == tier ? 1 : 0) - (moves.from(i) == tier ? 1 : 0);
        }
        return net;
    }

    private double throttlingRegret(int subscriber) {
        return planOf(subscriber).regret(market.population(), subscriber, market.exponents());
    }

    private static Switches slice(Switches switches, int from, int to) {
        Switches.Builder part = Switches.builder();
        for (int i = from; i < to; i++) {
            part.add(switches.subscriber(i), switches.from(i), switches.to(i), switches.gain(i));
        }
        return part.build();
    }
}
