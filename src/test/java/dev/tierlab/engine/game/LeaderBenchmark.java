package dev.tierlab.engine.game;

import dev.tierlab.engine.Progress;
import dev.tierlab.engine.market.Assignment;
import dev.tierlab.engine.market.Market;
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

/** The ISP's move for three tiers, from the assignment to the plans, beside Hipparchus's SQP. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(value = 1, jvmArgs = "-Xmx2g")
public class LeaderBenchmark {
    @Param({"300", "10000", "1000000"})
    public int subscribers;

    private Market market;
    private Assignment assignment;

    @Setup
    public void draw() {
        market = RankedMarket.of(SeededMarkets.paper(subscribers, 1)).market();
        assignment = Start.drawn(market, 1);
        if (branchAndBound().regret() > hipparchusSqp().regret() * (1 + 1e-12)) {
            throw new IllegalStateException("SQP found less regret.");
        }
    }

    @Benchmark
    public Offer branchAndBound() {
        return Leader.bestOffer(market, assignment, Progress.NONE);
    }

    @Benchmark
    public Offer hipparchusSqp() {
        return SqpLeader.offer(market, assignment).orElseThrow();
    }
}
