package dev.tierlab.analysis.game;

import dev.tierlab.engine.market.Exponents;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.PlanRule;
import dev.tierlab.engine.market.Population;
import dev.tierlab.scenario.text.Formats;
import java.util.Optional;
import java.util.stream.IntStream;

/** Warns of a game under the optimal rule that may well take more than a minute. The figures are in docs/performance.md. */
public final class SlowGame {
    private static final int MOST_SUBSCRIBERS = 500_000;
    private static final int MOST_WITH_SLOW_PLANS = 2_000;
    private static final int SLOW_TURNS_A_SECOND = 1_000;

    /** Up to this sum of whole exponents, the engine sums regret as a polynomial. */
    private static final int MOST_DEGREE = 10;

    private SlowGame() {}

    public static Optional<String> warning(Market market) {
        if (market.planRule() == PlanRule.BALANCED || market.tierCount() == 1) {
            return Optional.empty();
        }
        String size = Formats.count(market.size());
        if (market.size() > MOST_WITH_SLOW_PLANS && hasSlowPlans(market)) {
            return Optional.of(
                    "The optimal rule is slow unless ρ and τ are whole numbers that add up to at most "
                            + MOST_DEGREE + ". The first round of " + size + " subscribers takes about "
                            + firstRound(market)
                            + ", and a game can take hundreds of rounds. For a quicker answer, use such exponents or a sample.");
        }
        if (market.size() > MOST_SUBSCRIBERS) {
            return Optional.of("Under the optimal rule, a game of " + size
                    + " subscribers can take several minutes. For a quicker answer, use a sample.");
        }
        return Optional.empty();
    }

    /** Whether each plan takes a long search: for downloaders, under exponents that make regret no polynomial. */
    public static boolean hasSlowPlans(Market market) {
        Exponents exponents = market.exponents();
        boolean polynomial = exponents.speed() % 1 == 0
                && exponents.time() % 1 == 0
                && exponents.speed() + exponents.time() <= MOST_DEGREE;
        Population population = market.population();
        return market.planRule() == PlanRule.OPTIMAL
                && !polynomial
                && IntStream.range(0, population.size())
                        .anyMatch(each -> population.demand(each) > 0 && population.codecs(each) == null);
    }

    private static String firstRound(Market market) {
        double seconds = (double) market.size() / SLOW_TURNS_A_SECOND;
        return seconds < 90
                ? Formats.count(Math.round(seconds), "second")
                : Formats.count(Math.round(seconds / 60), "minute");
    }
}
