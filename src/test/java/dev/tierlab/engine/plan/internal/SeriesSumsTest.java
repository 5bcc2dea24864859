package dev.tierlab.engine.plan.internal;

import static dev.tierlab.engine.plan.internal.PowerSums.POWERS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tierlab.engine.market.Population;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeriesSumsTest {
    private static final int SIZE = 5_000;

    private final SplittableRandom random = new SplittableRandom(1);

    @ParameterizedTest
    @CsvSource({
        "2.5, 2, 0.25, false",
        "2.01, 2.9, 1.5, false",
        "6.5, 3.3, 1, true",
        "1.5, 2, 0.5, true",
        "2.2, 1, 1, false"
    })
    void regretIsThePlainSumsWhileMembersComeAndGo(double rho, double tau, double spread, boolean ties) {
        double[] demands = DoubleStream.generate(() -> 20 * Math.exp(spread * random.nextGaussian()))
                .map(demand -> ties ? Math.ceil(demand) : demand)
                .limit(SIZE)
                .toArray();
        DemandLine line = new DemandLine(Population.ofDemands(demands), false, 16);
        int[] bits = PowerSums.noMembers(line);
        SeriesSums series = new SeriesSums(line, bits, rho, tau, null);

        for (int step = 0; step < 40; step++) {
            random.ints(500, 0, SIZE).forEach(place -> {
                bits[place / PowerSums.LEAF] ^= 1 << (place % PowerSums.LEAF);
                series.changed(place);
            });
            double higher = line.demands[random.nextInt(SIZE * 9 / 10)] * random.nextDouble(0.9, 1);
            double lower = step % 4 == 0 ? higher : higher * random.nextDouble();
            double speed = rho >= tau ? higher : lower;
            double cap = rho >= tau ? lower : higher;
            int first = line.index.firstFrom(higher);
            double plain = 0;
            for (int place = first; place < SIZE; place++) {
                plain += (bits[place / PowerSums.LEAF] >> (place % PowerSums.LEAF) & 1)
                        * Math.pow(1 - speed / line.demands[place], rho)
                        * Math.pow(1 - cap / line.demands[place], tau);
            }

            double[] sums = read(series, first, cap, speed);

            assertThat(regret(sums, cap, speed)).isCloseTo(plain, within(SeriesSums.TOLERANCE * plain));
            assertThat(sums)
                    .as("the same members, put in afresh")
                    .isEqualTo(read(new SeriesSums(line, bits, rho, tau, null), first, cap, speed));
        }
    }

    private static double[] read(SeriesSums series, int first, double cap, double speed) {
        double[] row = new double[POWERS + 5];
        series.read(first, QuickFrontier.NO_GUEST, cap, speed, row);
        return row;
    }

    /** Puts in the factor of lost² · late². */
    private static double regret(double[] sums, double cap, double speed) {
        double[] row = sums.clone();
        for (double given : new double[] {cap, cap, speed, speed}) {
            for (int column = POWERS; column < row.length - 1; column++) {
                row[column] -= given * row[column + 1];
            }
        }
        return row[POWERS];
    }
}
