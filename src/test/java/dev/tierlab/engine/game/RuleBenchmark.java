package dev.tierlab.engine.game;

import dev.tierlab.engine.Progress;
import dev.tierlab.engine.market.Assignment;
import dev.tierlab.engine.market.Market;
import java.util.concurrent.TimeUnit;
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

/** A round under the optimal rule beside one under the balanced rule: the ISP's move and everyone's turn. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(value = 1, jvmArgs = "-Xmx2g")
public class RuleBenchmark {
    @Param({"BALANCED", "CUBES", "STREAMERS", "MIXED", "FRACTIONAL"})
    public SeededMarkets.Kind kind;

    @Param({"10000", "100000"})
    public int subscribers;

    /** Most move in the first round, and few in a late one. */
    @Param({"1", "30"})
    public int round;

    private Market market;
    private Assignment before;
    private Game game;

    @Setup
    public void playUpToTheRound() {
        market = kind.market(subscribers, 1);
        before = Start.drawn(market, 1);
        if (round > 1) {
            before = Game.play(market, GameSettings.DEFAULTS.withMaxRounds(round - 1), before)
                    .assignment();
        }
    }

    @Setup(Level.Invocation)
    public void setUp() {
        game = new Game(market, GameSettings.DEFAULTS, before, Progress.NONE);
    }

    @Benchmark
    public Round play() {
        return game.playRound(round);
    }
}
