package dev.tierlab.engine.game;

import dev.tierlab.engine.market.Assignment;
import dev.tierlab.engine.market.CodecLadder;
import dev.tierlab.engine.market.Exponents;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.PlanRule;
import dev.tierlab.engine.market.Population;
import dev.tierlab.engine.market.Subscriber;
import dev.tierlab.engine.market.Tier;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Markets for tests and benchmarks. */
public final class SeededMarkets {
    static final CodecLadder LADDER = CodecLadder.of(0.2, 0.4, 0.6, 0.8, 1);

    private static final double[] POWERS = {0.2, 0.5, 0.7, 1, 1.5, 2, 2, 2, 3};

    /** The markets that the benchmarks compare. All but the first are under the optimal rule. */
    public enum Kind {
        BALANCED,
        /** The same downloaders with ρ = 3. */
        CUBES,
        /** The same with ρ = 2.5, for which regret is no polynomial. */
        FRACTIONAL,
        STREAMERS,
        MIXED;

        Market market(int size, long seed) {
            return switch (this) {
                case BALANCED -> paper(size, seed);
                case CUBES -> optimal(paper(size, seed), new Exponents(3, 2), 0);
                case FRACTIONAL -> optimal(paper(size, seed), new Exponents(2.5, 2), 0);
                case STREAMERS -> streaming(size, 1, 0.8, seed);
                case MIXED -> streaming(size, 0.5, 0.8, seed);
            };
        }
    }

    private SeededMarkets() {}

    /** The same subscribers and tiers under the optimal rule. */
    static Market optimal(Market market, Exponents exponents, double switchCost) {
        return new Market(
                market.population(),
                market.capacity(),
                market.tiers(),
                exponents,
                market.priceSensitivity(),
                switchCost,
                PlanRule.OPTIMAL);
    }

    /** The paper's market at any size: log-normal demand, three tiers, 95% capacity. */
    static Market paper(int size, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Population population =
                Population.ofDemands(DoubleStream.generate(() -> StrictMath.exp(1 + 0.25 * random.nextGaussian()))
                        .limit(size)
                        .toArray());
        return Market.of(population, 0.95 * population.totalDemand(), tiers(0.5, 0.75, 1), 0.05);
    }

    /** Three tiers under the optimal rule, with a given share of streamers among downloaders. */
    static Market streaming(int size, double streamers, double capacityRatio, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Population population = Population.of(Stream.generate(() -> random.nextDouble() < streamers
                        ? Subscriber.streamer(
                                LADDER.rate(random.nextInt(LADDER.size())), random.nextDouble(0.05, 1), LADDER)
                        : Subscriber.downloader(StrictMath.exp(-1 + 0.5 * random.nextGaussian())))
                .limit(size)
                .toList());
        return Market.of(population, capacityRatio * population.totalDemand(), tiers(0.5, 0.75, 1), 0.01);
    }

    /** Downloaders under the balanced rule, often with equal demands, idle subscribers, equal prices and odd exponents. */
    static Market awkward(int mostSubscribers, int tierCount, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double spread = random.nextDouble(0.1, 2);
        boolean lumpy = random.nextBoolean();
        double[] demands = DoubleStream.generate(() -> StrictMath.exp(1 + spread * random.nextGaussian()))
                .map(demand -> lumpy ? Math.floor(demand) : demand)
                .limit(random.nextInt(2, mostSubscribers + 1))
                .toArray();
        Population population = Population.ofDemands(demands);
        double power = POWERS[random.nextInt(POWERS.length)];
        return new Market(
                population,
                random.nextDouble(0.05, 1.05) * population.totalDemand(),
                tiers(random.ints(tierCount, 1, 6).asDoubleStream().toArray()),
                new Exponents(power, power),
                random.nextDouble(0.2),
                random.nextInt(4) == 0 ? 0.003 : 0,
                PlanRule.BALANCED);
    }

    /** Streamers, downloaders or both under the optimal rule. */
    static Market awkwardOptimal(int size, int tierCount, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Market drawn = streaming(size, random.nextInt(3) / 2.0, random.nextDouble(0.2, 1), random.nextLong());
        return new Market(
                drawn.population(),
                drawn.capacity(),
                tiers(random.ints(tierCount, 1, 6).asDoubleStream().toArray()),
                new Exponents(POWERS[random.nextInt(POWERS.length)], POWERS[random.nextInt(POWERS.length)]),
                random.nextDouble(0.1),
                0,
                PlanRule.OPTIMAL);
    }

    static Assignment scattered(Market market, long seed) {
        SplittableRandom random = new SplittableRandom(~seed);
        byte[] tiers = new byte[market.size()];
        for (int subscriber = 0; subscriber < tiers.length; subscriber++) {
            tiers[subscriber] = (byte) random.nextInt(market.tierCount());
        }
        return Assignment.of(tiers);
    }

    static List<Tier> tiers(double... prices) {
        return Arrays.stream(prices)
                .mapToObj(price -> new Tier("At " + price, price))
                .toList();
    }
}
