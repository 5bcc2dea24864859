package dev.tierlab.bench;

import dev.tierlab.engine.Progress;
import dev.tierlab.engine.cycle.BillingCycle;
import dev.tierlab.engine.cycle.CycleResult;
import dev.tierlab.engine.cycle.CycleSettings;
import dev.tierlab.engine.market.CodecLadder;
import dev.tierlab.engine.market.Exponents;
import dev.tierlab.engine.market.Population;
import dev.tierlab.engine.market.Subscriber;
import dev.tierlab.engine.plan.Group;
import dev.tierlab.engine.plan.Plan;
import dev.tierlab.engine.plan.Planner;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One group's plans and its month, at 80% of demand. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 400, timeUnit = TimeUnit.MILLISECONDS)
public class PlanBenchmark {
    private static final double CAPACITY_RATIO = 0.8;
    private static final CodecLadder LADDER = CodecLadder.of(1, 2, 3, 4, 5);

    @State(Scope.Benchmark)
    public static class Million {
        double[] demands;
        double[] sorted;
        Group group;

        @Setup
        public void draw() {
            group = drawn(1_000_000, 0);
            demands = IntStream.range(0, group.size())
                    .mapToDouble(group.population()::demand)
                    .toArray();
            sorted = Arrays.stream(demands).sorted().toArray();
        }
    }

    @State(Scope.Benchmark)
    public static class Large {
        /** Subscribers, streaming share, ρ and τ. */
        @Param({"100000 0 2 2", "100000 0 1.5 2.5", "100000 1 2 2", "100000 0.5 1.5 2.5", "1000000 0 1.5 2.5", "6 0 2 3"
        })
        String market;

        Group group;
        Exponents exponents;

        @Setup
        public void draw() {
            double[] values = Arrays.stream(market.split(" ", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            group = drawn((int) values[0], values[1]);
            exponents = new Exponents(values[2], values[3]);
        }
    }

    @State(Scope.Benchmark)
    public static class Mixed {
        final Group group = drawn(100_000, 0.5);
        final Plan plan = Planner.optimal(group, capacity(group), Exponents.SQUARES);
    }

    @Benchmark
    public Plan balancedWithSort(Million state) {
        Group group = Group.everyone(Population.ofDemands(state.demands));
        return Planner.balanced(group, capacity(group));
    }

    @Benchmark
    public Plan balancedOnceSorted(Million state) {
        return Planner.balanced(state.group, capacity(state.group));
    }

    /** The plain method, to the 1e-9 that the closed form is tested to. It skips those whom the cap spares. */
    @Benchmark
    public double bisectionOnceSorted(Million state) {
        double[] demands = state.sorted;
        double excess = state.group.totalDemand() - capacity(state.group);
        double low = 0;
        double high = demands[demands.length - 1];
        while (high - low > 1e-9 * high) {
            double cap = (low + high) / 2;
            double shed = 0;
            for (int rank = demands.length - 1; rank >= 0 && demands[rank] > cap; rank--) {
                shed += (demands[rank] - cap) * (demands[rank] - cap) / demands[rank];
            }
            if (shed < excess) {
                high = cap;
            } else {
                low = cap;
            }
        }
        return low;
    }

    @Benchmark
    public Plan optimal(Large state) {
        return Planner.optimal(state.group, capacity(state.group), state.exponents);
    }

    @Benchmark
    public CycleResult month(Mixed state) {
        return BillingCycle.of(state.group, state.plan, CycleSettings.of(true, 1))
                .simulate(Progress.NONE);
    }

    private static double capacity(Group group) {
        return CAPACITY_RATIO * group.totalDemand();
    }

    private static Group drawn(int size, double streamingShare) {
        SplittableRandom random = new SplittableRandom(1);
        Population.Builder builder = Population.builder();
        for (int i = 0; i < size; i++) {
            builder.add(
                    random.nextDouble() < streamingShare
                            ? Subscriber.streamer(
                                    LADDER.rate(random.nextInt(LADDER.size())), 1 - random.nextDouble(), LADDER)
                            : Subscriber.downloader(StrictMath.exp(1 + 0.25 * random.nextGaussian())));
        }
        return Group.everyone(builder.build());
    }
}
