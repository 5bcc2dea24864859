package dev.tierlab.engine.equilibria;

import dev.tierlab.engine.Progress;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.Split;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.Callable;

/**
 * Times whole searches at the even split beside another release's, turn about in one process, and checks that both
 * count the same. Its arguments are that release's engine jar or classes, and then markets as in {@code 24x2}: subscribers and tiers.
 */
public final class ReleaseTrial {
    private static final int TURNS = 5;
    private static final double LEAST_SECONDS_A_TURN = 0.3;

    private ReleaseTrial() {}

    /** Uses only what release 1.0.0 has, so that it can be loaded over either engine. */
    public static final class Search implements Callable<String> {
        private final Market market;

        public Search(int size, int tiers) {
            market = Markets.logNormal(size, tiers, 0.8, 0.01, 1);
        }

        @Override
        public String call() {
            SplitResult result =
                    Equilibria.at(market, Split.even(market.tierCount()), SearchOptions.DEFAULTS, Progress.NONE);
            return String.format(
                    "%s Regret %.9f to %.9f, mean %.9f. Optimum %.9f, proven %b.",
                    result.summary().describe(),
                    result.summary().regret().min(),
                    result.summary().regret().max(),
                    result.summary().regret().mean(),
                    result.optimum().regret(),
                    result.optimum().proven());
        }
    }

    public static void main(String[] args) throws Exception {
        URL[] path = {
            Path.of(args[0]).toUri().toURL(),
            ReleaseTrial.class.getProtectionDomain().getCodeSource().getLocation()
        };
        try (URLClassLoader release = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
            for (String market : Arrays.copyOfRange(args, 1, args.length)) {
                int size = Integer.parseInt(market.substring(0, market.indexOf('x')));
                int tiers = Integer.parseInt(market.substring(market.indexOf('x') + 1));
                Callable<?> theirs = (Callable<?>) release.loadClass(Search.class.getName())
                        .getConstructor(int.class, int.class)
                        .newInstance(size, tiers);
                compare(market, new Search(size, tiers), theirs);
            }
        }
    }

    private static void compare(String market, Callable<?> ours, Callable<?> theirs) throws Exception {
        Object answer = ours.call();
        Object theirAnswer = theirs.call();
        double[] now = new double[TURNS];
        double[] then = new double[TURNS];
        for (int turn = 0; turn < TURNS; turn++) {
            now[turn] = seconds(ours);
            then[turn] = seconds(theirs);
        }
        Arrays.sort(now);
        Arrays.sort(then);
        System.out.printf(
                "%s: %.4f s against %.4f s, a ratio of %.2f. %s%n%s",
                market,
                now[TURNS / 2],
                then[TURNS / 2],
                now[TURNS / 2] / then[TURNS / 2],
                answer,
                answer.equals(theirAnswer) ? "" : "  The release differs: " + theirAnswer + "\n");
    }

    private static double seconds(Callable<?> search) throws Exception {
        long start = System.nanoTime();
        int calls = 0;
        do {
            search.call();
            calls++;
        } while (System.nanoTime() - start < LEAST_SECONDS_A_TURN * 1e9);
        return (System.nanoTime() - start) / 1e9 / calls;
    }
}
