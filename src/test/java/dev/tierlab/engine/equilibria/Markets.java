package dev.tierlab.engine.equilibria;

import dev.tierlab.engine.market.CodecLadder;
import dev.tierlab.engine.market.Exponents;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.PlanRule;
import dev.tierlab.engine.market.Population;
import dev.tierlab.engine.market.Split;
import dev.tierlab.engine.market.Subscriber;
import dev.tierlab.engine.market.Tier;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded markets for the tests and benchmarks of equilibria. */
final class Markets {
    private static final CodecLadder LADDER = CodecLadder.of(0.2, 0.4, 0.6, 0.8, 1);

    private Markets() {}

    /** The paper's log-normal(1, 0.25) downloaders, with prices from 0.5 to 1. */
    static Market logNormal(int size, int tiers, double capacityRatio, double kappa, long seed) {
        Random random = new Random(seed);
        Population population =
                Population.ofDemands(DoubleStream.generate(() -> StrictMath.exp(1 + 0.25 * random.nextGaussian()))
                        .limit(size)
                        .toArray());
        return Market.of(population, capacityRatio * population.totalDemand(), risingPrices(tiers), kappa);
    }

    /** Log-normal subscribers under the optimal rule, of whom a share are streamers. */
    static Market mixed(int size, int tiers, double streaming, long seed) {
        Random random = new Random(seed);
        Population population = Population.of(Stream.generate(() -> random.nextDouble() < streaming
                        ? Subscriber.streamer(LADDER.rate(random.nextInt(5)), 0.1 + 0.9 * random.nextDouble(), LADDER)
                        : Subscriber.downloader(StrictMath.exp(-1 + 0.5 * random.nextGaussian())))
                .limit(size)
                .toList());
        return new Market(
                population,
                0.8 * population.totalDemand(),
                risingPrices(tiers),
                Exponents.SQUARES,
                0.01,
                0,
                PlanRule.OPTIMAL);
    }

    /** Any small market. With ties, demands, capacities and prices come from a few round values. */
    static Market random(Random random, int size, int tiers, boolean ties, PlanRule rule) {
        double spread = pick(random, 0.1, 0.5, 2);
        double streaming = rule == PlanRule.OPTIMAL ? pick(random, 0, 0.5, 1) : 0;
        Population population = Population.of(Stream.generate(() -> random.nextDouble() < streaming
                        ? Subscriber.streamer(
                                LADDER.rate(2 + random.nextInt(3)),
                                ties ? pick(random, 0.5, 1) : 1 - random.nextDouble(),
                                LADDER)
                        : Subscriber.downloader(ties ? random.nextInt(4) : Math.exp(spread * random.nextGaussian())))
                .limit(size)
                .toList());
        List<Tier> priced = IntStream.range(0, tiers)
                .mapToObj(tier -> new Tier("Tier " + tier, ties ? pick(random, 0, 1, 1) : random.nextDouble()))
                .toList();
        double ratio = ties ? pick(random, 0, 0.5, 0.75, 1, 1, 2) : 0.3 + 0.8 * random.nextDouble();
        double power = pick(random, 1, 2, 2, 2.5);
        return new Market(
                population,
                ratio * population.totalDemand(),
                priced,
                new Exponents(power, pick(random, power, 3)),
                pick(random, 0, 0.01, 0.05, 0.3),
                pick(random, 0, 0, 0, 0.002),
                rule);
    }

    /** With ties, shares are ratios of small whole numbers, and some are 0. */
    static Split split(Random random, int tiers, boolean ties) {
        double[] weights = DoubleStream.generate(() -> ties ? random.nextInt(3) : 0.2 + random.nextDouble())
                .limit(tiers)
                .toArray();
        double sum = Arrays.stream(weights).sum();
        return sum == 0
                ? Split.even(tiers)
                : Split.of(Arrays.stream(weights).map(weight -> weight / sum).toArray());
    }

    static List<Tier> risingPrices(int tiers) {
        return IntStream.range(0, tiers)
                .mapToObj(tier -> new Tier("Tier " + (tier + 1), tiers == 1 ? 1 : 0.5 + 0.5 * tier / (tiers - 1)))
                .toList();
    }

    private static double pick(Random random, double... values) {
        return values[random.nextInt(values.length)];
    }
}
