package dev.tierlab.engine.game;

import dev.tierlab.engine.Progress;
import dev.tierlab.engine.market.Assignment;
import dev.tierlab.engine.market.Market;
import java.util.List;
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

/** The first round of the paper's market, in which most subscribers move: the ISP's move and everyone's turn. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(value = 1, jvmArgs = "-Xmx2g")
public class RoundBenchmark {
    /** A game that is set up and not yet begun. */
    @State(Scope.Benchmark)
    public static class Fresh {
        @Param({"10000", "100000", "1000000"})
        public int subscribers;

        private Market market;
        private Assignment start;
        private Game game;

        @Setup
        public void draw() {
            market = SeededMarkets.paper(subscribers, 1);
            start = Start.drawn(market, 1);
        }

        @Setup(Level.Invocation)
        public void setUp() {
            game = new Game(market, GameSettings.DEFAULTS, start, Progress.NONE);
        }
    }

    /** The same game at 10,000, with the ISP's move already made. */
    @State(Scope.Benchmark)
    public static class Announced {
        private final Market market = SeededMarkets.paper(10_000, 1);
        private final Assignment start = Start.drawn(market, 1);
        private final PlainFollowers plain = new PlainFollowers(market, Leader.bestOffer(market, start, Progress.NONE));
        private final List<Integer> turns = PlainFollowers.byDemand(market, MoveOrder.HEAVIEST_FIRST);
    }

    @Benchmark
    public Round firstRound(Fresh fresh) {
        return fresh.game.playRound(1);
    }

    @Benchmark
    @Warmup(iterations = 1, time = 1)
    @Measurement(iterations = 1, time = 1)
    public List<Move> solvingEachMoveAfresh(Announced announced) {
        return announced.plain.answer(announced.start, FollowerKind.ANTICIPATING, announced.turns);
    }
}
