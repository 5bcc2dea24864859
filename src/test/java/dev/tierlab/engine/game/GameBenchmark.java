package dev.tierlab.engine.game;

import dev.tierlab.engine.market.Market;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Whole games on three tiers, heaviest first, from the market to the result. */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(value = 1, jvmArgs = "-Xmx2g")
public class GameBenchmark {
    /** Reported beside the time, as sums over the measured iterations. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.EVENTS)
    public static class Counts {
        public int rounds;
        public int settled;

        @Setup(Level.Iteration)
        public void clear() {
            rounds = 0;
            settled = 0;
        }
    }

    /** The sizes at which the game is played until it rests. */
    @State(Scope.Benchmark)
    public static class Size {
        @Param({"10000", "100000", "1000000"})
        public int subscribers;

        @Param({"0", "0.001"})
        public double switchCost;
    }

    /** The markets under the optimal rule, which are played to the default limit of rounds. */
    @State(Scope.Benchmark)
    public static class Optimal {
        @Param({"CUBES", "STREAMERS", "MIXED", "FRACTIONAL"})
        public SeededMarkets.Kind kind;

        @Param({"5000", "50000", "500000"})
        public int subscribers;
    }

    @Benchmark
    @Warmup(iterations = 20)
    public GameResult downloaders300(Counts counts) {
        return play(SeededMarkets.paper(300, 1), GameSettings.DEFAULTS, counts);
    }

    @Benchmark
    @Warmup(iterations = 1)
    public GameResult downloaders10000(Counts counts) {
        return play(SeededMarkets.paper(10_000, 1), GameSettings.DEFAULTS, counts);
    }

    @Benchmark
    public GameResult optimalRule(Optimal optimal, Counts counts) {
        return play(optimal.kind.market(optimal.subscribers, 1), GameSettings.DEFAULTS, counts);
    }

    @Benchmark
    public GameResult toRest(Size size, Counts counts) {
        Market free = SeededMarkets.paper(size.subscribers, 1);
        Market market = new Market(
                free.population(),
                free.capacity(),
                free.tiers(),
                free.exponents(),
                free.priceSensitivity(),
                size.switchCost,
                free.planRule());
        return play(market, GameSettings.DEFAULTS.withMaxRounds(5_000), counts);
    }

    private static GameResult play(Market market, GameSettings settings, Counts counts) {
        GameResult result = Game.play(market, settings, Start.drawn(market, 1));
        counts.rounds += result.rounds().size();
        counts.settled += result.outcome() == Outcome.EQUILIBRIUM ? 1 : 0;
        return result;
    }
}
