package dev.tierlab.engine.game;

import dev.tierlab.engine.market.Assignment;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.Population;
import dev.tierlab.engine.plan.Group;
import dev.tierlab.engine.plan.OptimalGroup;
import dev.tierlab.engine.plan.Plan;
import java.util.Arrays;
import java.util.Locale;

/**
 * Replays rounds under the optimal rule with a full search for every turn and tier: no bound, no estimate and no tree of
 * sums. {@link PlainFollowers} does the same from the definitions, but is too slow past a few hundred subscribers.
 */
@SuppressWarnings("deprecation")
final class LargeGameTrial {
    int moves;

    /** Moves that gain too little by the full search. */
    int falseMoves;

    /** Turns in which the full search has a move, and the game made another or none. */
    int otherChoices;

    double largestGainPassedUp;
    double largestErrorOfAGain;

    private final Market market;
    private final int[] turns;

    LargeGameTrial(Market market, GameSettings settings) {
        this.market = market;
        RankedMarket ranked = RankedMarket.of(market);
        turns = Arrays.stream(ranked.turns(settings.order(), settings.seed()))
                .map(ranked::subscriber)
                .toArray();
    }

    /** Takes a kind of market and its size, and replays the game's first two rounds and its last. */
    public static void main(String[] args) {
        Market market = SeededMarkets.Kind.valueOf(args[0]).market(Integer.parseInt(args[1]), 1);
        GameSettings settings = GameSettings.DEFAULTS.withMaxRounds(5_000);
        GameResult result = Game.play(market, settings, Start.drawn(market, 1));
        System.out.printf(
                "%s after %d rounds%n", result.outcome(), result.rounds().size());
        byte[] tiers = result.start().toArray();
        for (int index = 0; index < result.rounds().size(); index++) {
            Round round = result.rounds().get(index);
            if (index < 2 || index == result.rounds().size() - 1) {
                LargeGameTrial trial = new LargeGameTrial(market, settings);
                trial.replay(Assignment.of(tiers), round);
                System.out.printf(
                        Locale.ROOT,
                        "Round %d: %d moves, %d false; %d other choices, passing up at most %.1e; gains within %.1e%n",
                        index + 1,
                        trial.moves,
                        trial.falseMoves,
                        trial.otherChoices,
                        trial.largestGainPassedUp,
                        trial.largestErrorOfAGain);
            }
            round.switches().applyTo(tiers);
        }
    }

    void replay(Assignment before, Round round) {
        int tiers = market.tierCount();
        OptimalGroup[] groups = new OptimalGroup[tiers];
        Arrays.setAll(groups, tier -> OptimalGroup.of(market, Group.inTier(market.population(), before, tier)));
        Plan[] plans = round.tiers().stream().map(TierState::plan).toArray(Plan[]::new);
        double[] capacities =
                round.tiers().stream().mapToDouble(TierState::capacity).toArray();
        int next = 0;
        for (int subscriber : turns) {
            int home = before.tier(subscriber);
            double[] gains = new double[tiers];
            Plan[] joined = new Plan[tiers];
            int best = home;
            for (int tier = 0; tier < tiers; tier++) {
                if (tier != home) {
                    joined[tier] = groups[tier].planWith(subscriber, capacities[tier]);
                    gains[tier] = regret(subscriber, home, plans[home]) - regret(subscriber, tier, joined[tier]);
                    best = market.isWorthMoving(gains[tier]) && gains[tier] > gains[best] + Market.GAIN_TOLERANCE
                            ? tier
                            : best;
                }
            }
            int chosen = home;
            if (next < round.switches().size() && round.switches().get(next).subscriber() == subscriber) {
                Move move = round.switches().get(next++);
                chosen = move.to();
                moves++;
                falseMoves += market.isWorthMoving(gains[chosen]) ? 0 : 1;
                largestErrorOfAGain = Math.max(largestErrorOfAGain, Math.abs(move.gain() - gains[chosen]));
                groups[home].remove(subscriber);
                groups[chosen].add(subscriber);
                plans[home] = groups[home].plan(capacities[home]);
                plans[chosen] = joined[chosen];
            }
            if (chosen != best) {
                otherChoices++;
                largestGainPassedUp = Math.max(largestGainPassedUp, gains[best] - gains[chosen]);
            }
        }
    }

    private double regret(int subscriber, int tier, Plan plan) {
        Population population = market.population();
        return market.priceRegret(tier) + plan.regret(population, subscriber, market.exponents());
    }
}
