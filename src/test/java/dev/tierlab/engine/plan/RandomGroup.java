package dev.tierlab.engine.plan;

import dev.tierlab.engine.market.CodecLadder;
import dev.tierlab.engine.market.Exponents;
import dev.tierlab.engine.market.Population;
import dev.tierlab.engine.market.Subscriber;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A seeded group with a capacity below its demand: smooth or tied demands, any mix, any exponents. */
record RandomGroup(long seed, Population population, double capacity, Exponents exponents) {
    private static final double[] POWERS = {0.1, 0.5, 0.9, 1, 1.1, 1.5, 2, 2, 2, 3, 4.5, 8};
    private static final double[] CODECS = {0.5, 1, 2, 3, 5, 8};

    static RandomGroup draw(long seed, int largest) {
        return draw(seed, largest, new double[] {0, 0, 0.5, 1}[(int) (seed % 4)]);
    }

    static RandomGroup draw(long seed, int largest, double streamingShare) {
        SplittableRandom random = new SplittableRandom(seed);
        boolean round = random.nextInt(3) == 0;
        boolean ownLadders = random.nextBoolean();
        double spread = new double[] {0.01, 0.25, 1, 2}[random.nextInt(4)];
        Population.Builder builder = Population.builder().add(Subscriber.downloader(0));
        for (int left = 1 + random.nextInt(largest); left > 0; left--) {
            if (random.nextDouble() < streamingShare) {
                double rate = CODECS[random.nextInt(CODECS.length)];
                double[] codecs = Arrays.stream(CODECS)
                        .filter(codec -> !ownLadders || codec == rate || random.nextBoolean())
                        .toArray();
                double activity = round ? random.nextInt(1, 5) / 4.0 : 1 - random.nextDouble();
                builder.add(Subscriber.streamer(rate, activity, CodecLadder.of(codecs)));
            } else {
                double demand = StrictMath.exp(1 + spread * random.nextGaussian());
                builder.add(Subscriber.downloader(round ? Math.ceil(demand) : demand));
            }
        }
        Population population = builder.build();
        double ratio = round ? random.nextInt(1, 10) / 10.0 : random.nextDouble(0.01, 0.999);
        double speed = POWERS[random.nextInt(POWERS.length)];
        double time = random.nextBoolean() ? speed : POWERS[random.nextInt(POWERS.length)];
        return new RandomGroup(seed, population, ratio * population.totalDemand(), new Exponents(speed, time));
    }

    /** The same in another unit. */
    RandomGroup scaled(double scale) {
        Population scaled = Population.of(IntStream.range(0, population.size())
                .mapToObj(subscriber -> scaled(population.get(subscriber), scale))
                .toList());
        return new RandomGroup(seed, scaled, capacity * scale, exponents);
    }

    private static Subscriber scaled(Subscriber subscriber, double scale) {
        CodecLadder codecs = subscriber.codecs();
        return new Subscriber(
                subscriber.demand() * scale,
                subscriber.rate() * scale,
                codecs == null
                        ? null
                        : CodecLadder.of(Arrays.stream(codecs.toArray())
                                .map(codec -> codec * scale)
                                .toArray()));
    }

    Group group() {
        return Group.everyone(population);
    }

    Frontier frontier() {
        return Frontier.of(group(), capacity, exponents);
    }

    Plan optimal() {
        return Planner.optimal(group(), capacity, exponents);
    }

    PlanOutcome outcome(Plan plan) {
        return PlanOutcome.of(plan, group(), exponents);
    }

    /** The frontier straight from the definition, at even speeds, each codec, just under it and each demand. */
    List<Plan> grid(int steps) {
        double heaviest = group().demand(population.size() - 1);
        double fastest = largestFitting(Math.max(heaviest, 8), rate -> new Plan(0, rate));
        return Stream.of(
                        IntStream.rangeClosed(0, steps).mapToDouble(step -> fastest * step / steps),
                        Arrays.stream(CODECS).flatMap(codec -> DoubleStream.of(codec, codec * (1 - 1e-9))),
                        IntStream.range(0, Math.min(20, population.size())).mapToDouble(population::demand))
                .flatMapToDouble(rates -> rates)
                .filter(rate -> rate <= fastest)
                .mapToObj(rate -> new Plan(largestFitting(heaviest, cap -> new Plan(cap, rate)), rate))
                .toList();
    }

    private double largestFitting(double limit, DoubleFunction<Plan> plans) {
        double low = 0;
        double high = limit;
        for (int halving = 0; halving < 48; halving++) {
            Plan plan = plans.apply((low + high) / 2);
            double consumed = 0;
            for (int subscriber = 0; subscriber < population.size(); subscriber++) {
                consumed += plan.allocation(population, subscriber);
            }
            if (consumed > capacity) {
                high = (low + high) / 2;
            } else {
                low = (low + high) / 2;
            }
        }
        return low;
    }

    @Override
    public String toString() {
        return "seed " + seed + ", " + exponents;
    }
}
