package dev.tierlab.engine.equilibria;

import dev.tierlab.engine.Progress;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.Split;
import java.util.concurrent.TimeUnit;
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

/** Split and interval benchmarks are whole searches with the default options, the list of 10,000 and the best assignment of all included. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgs = "-Xmx1g")
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class EquilibriaBenchmark {
    private static final Market SIXTEEN = crowded(16, 2);
    private static final Split EVEN = Split.even(2);

    /** Capacity at 80% and κ = 0.01, where equilibria are many. */
    private static Market crowded(int size, int tiers) {
        return Markets.logNormal(size, tiers, 0.8, 0.01, 1);
    }

    /** Capacity at 95% and κ = 0.05, where equilibria are few. */
    @State(Scope.Benchmark)
    public static class Sparse {
        @Param({"300", "10000"})
        public int size;

        Market market;

        @Setup
        public void draw() {
            market = Markets.logNormal(size, 2, 0.95, 0.05, 1);
        }
    }

    @Benchmark
    public Object plain16() {
        return PlainSearch.equilibria(SIXTEEN, EVEN);
    }

    @Benchmark
    public Object plainEveryMove16() {
        return PlainSearch.equilibriaByEveryMove(SIXTEEN, EVEN);
    }

    /** What the plain searches do: list every equilibrium, without looking for the best assignment of all. */
    @Benchmark
    public Object list16() {
        return equilibriaAlone(SearchOptions.MAX_LISTED);
    }

    @Benchmark
    public Object count16() {
        return equilibriaAlone(0);
    }

    @Benchmark
    public Object split16() {
        return inFull(SIXTEEN);
    }

    @Benchmark
    public Object split24() {
        return inFull(crowded(24, 2));
    }

    @Benchmark
    @Warmup(iterations = 0)
    @Measurement(iterations = 1, time = 1)
    public Object split30() {
        return inFull(crowded(30, 2));
    }

    @Benchmark
    public Object splitOfThreeTiers14() {
        return inFull(crowded(14, 3));
    }

    @Benchmark
    public Object splitWithFewEquilibria(Sparse sparse) {
        return inFull(sparse.market);
    }

    @Benchmark
    public Object intervals16() {
        return intervals(SIXTEEN);
    }

    @Benchmark
    @Warmup(iterations = 0)
    @Measurement(iterations = 1, time = 1)
    public Object intervals20() {
        return intervals(crowded(20, 2));
    }

    private static Findings equilibriaAlone(int listed) {
        double work = SearchOptions.DEFAULTS.maxWork();
        return new SplitPlan(PreparedMarket.of(SIXTEEN), EVEN, work, work, Progress.NONE)
                .exhaustive()
                .orElseThrow()
                .run(listed, Progress.NONE);
    }

    private static SplitResult inFull(Market market) {
        SplitResult result =
                Equilibria.at(market, Split.even(market.tierCount()), SearchOptions.DEFAULTS, Progress.NONE);
        if (result.summary().coverage() != Coverage.EXHAUSTIVE) {
            throw new IllegalStateException(result.summary().describe());
        }
        return result;
    }

    private static Atlas intervals(Market market) {
        Atlas atlas = Equilibria.atlas(market, SearchOptions.DEFAULTS, Progress.NONE);
        if (atlas.coverage() != Coverage.EXHAUSTIVE || !atlas.exactIntervals()) {
            throw new IllegalStateException(atlas.describe());
        }
        return atlas;
    }
}
