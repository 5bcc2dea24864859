package dev.tierlab.engine.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tierlab.engine.Progress;
import dev.tierlab.engine.market.Assignment;
import dev.tierlab.engine.market.Exponents;
import dev.tierlab.engine.market.Population;
import dev.tierlab.engine.plan.Plan;
import dev.tierlab.engine.replay.Policy.Stage;
import dev.tierlab.engine.replay.Policy.Window;
import dev.tierlab.engine.replay.Recording.Step;
import dev.tierlab.engine.replay.SubscriberMonth.Crossing;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HourlyReplayTest {
    private static final int SIZE = 30;

    private static Replay flat(Population population, Exponents exponents) {
        return Replay.of(Wants.spread(population, DailyShape.FLAT), exponents, CycleStarts.staggered(population));
    }

    @Test
    void aPercentileIsTheValueAtItsRankWhateverTheTies() {
        Random random = new Random(1);
        for (int round = 0; round < 200; round++) {
            double[] hours = random.ints(1 + random.nextInt(60), 0, 1 + round)
                    .asDoubleStream()
                    .toArray();
            double[] sorted = Arrays.stream(hours).sorted().toArray();
            int rank = 1 + random.nextInt(hours.length);

            assertThat(Traffic.of(hours).percentileRate(100.0 * rank / hours.length))
                    .isEqualTo(sorted[rank - 1] * Traffic.HOURS_A_RATE);
        }
    }

    @Test
    void everyWayOfAskingAgreesWithThePlainReplay() {
        int slowedInAll = 0;
        for (int seed = 0; seed < 60; seed++) {
            RandomMonth month = RandomMonth.of(seed, SIZE);
            Replay replay = month.replay();
            double[][] loads = new double[3][month.wants().hours()];
            double[] weighted = new double[month.wants().hours()];
            double regret = 0;
            int slowed = 0;
            for (int tier = 0; tier < 3; tier++) {
                Policy policy = month.policies().get(tier);
                PolicyEffect effect = replay.effect(policy, Progress.NONE);
                for (int i = 0; i < SIZE; i++) {
                    PlainReplay plain = month.plain(i, policy);
                    assertThat(effect.regret(i)).as("seed %d", seed).isCloseTo(plain.regret(), within(1e-10));
                    assertThat(effect.allocation(i)).isCloseTo(plain.load().total(), within(1e-8));
                    boolean atHome = month.tiers().tier(i) == tier;
                    for (int hour = 0; hour < weighted.length; hour++) {
                        weighted[hour] += weight(i, tier) * plain.load().data(hour);
                        loads[tier][hour] += atHome ? plain.load().data(hour) : 0;
                    }
                    if (atHome) {
                        SubscriberMonth own = replay.month(i, policy);
                        assertClose(own.received(), plain.load().toArray());
                        assertThat(own.hoursSlowed()).isCloseTo(effect.hoursSlowed(i), within(1e-8));
                        regret += plain.regret();
                        slowed += plain.regret() > 0 ? 1 : 0;
                    }
                }
            }
            ReplayResult result = replay.run(month.policies(), month.tiers(), Progress.NONE);
            for (int tier = 0; tier < 3; tier++) {
                assertClose(result.tiers().get(tier).load(), loads[tier]);
            }
            assertThat(result.regret()).isCloseTo(regret, within(1e-9));
            assertThat(result.slowed()).isEqualTo(slowed);
            int[] busiest = result.load().busiestHours(90);
            double[] rates = replay.meanRates(month.policies(), month.tiers(), busiest, Progress.NONE);
            for (int i = 0; i < SIZE; i++) {
                Traffic own = month.plain(i, month.policies().get(month.tiers().tier(i)))
                        .load();
                assertThat(rates[i]).isCloseTo(own.meanRate(busiest), within(1e-7));
            }
            assertClose(replay.weightedLoad(month.policies(), HourlyReplayTest::weight, Progress.NONE), weighted);
            slowedInAll += slowed;
        }
        assertThat(slowedInAll).isGreaterThan(400);
    }

    @Test
    void flatWantsAndOneStageGiveThePapersRegretAndAllocation() {
        SplittableRandom random = new SplittableRandom(7);
        for (int trial = 0; trial < 40; trial++) {
            Population population = RandomMonth.population(random, SIZE);
            Exponents exponents = new Exponents(random.nextDouble(0.5, 3), random.nextDouble(0.5, 3));
            Plan plan = new Plan(trial == 0 ? 0 : random.nextDouble(800), trial == 1 ? 0 : random.nextDouble(800));
            PolicyEffect effect = flat(population, exponents).effect(Policy.of(plan), Progress.NONE);
            for (int i = 0; i < SIZE; i++) {
                assertThat(effect.regret(i)).isCloseTo(plan.regret(population, i, exponents), within(1e-11));
                assertThat(effect.allocation(i)).isCloseTo(plan.allocation(population, i), within(1e-9));
            }
        }
    }

    @Test
    void theResultIsTheSameToTheBitOnAnyNumberOfThreads() throws Exception {
        RandomMonth month = RandomMonth.of(3, 3000);
        ReplayResult[] results = new ReplayResult[2];
        for (int i = 0; i < 2; i++) {
            ForkJoinPool pool = new ForkJoinPool(1 + 6 * i);
            results[i] = pool.submit(() -> month.replay().run(month.policies(), month.tiers(), Progress.NONE))
                    .get();
            pool.shutdown();
        }
        assertThat(results[0]).isEqualTo(results[1]);
        PolicyEffect[] effects = month.policies().stream()
                .map(policy -> month.replay().effect(policy, Progress.NONE))
                .toArray(PolicyEffect[]::new);
        double allocated = IntStream.range(0, 3000)
                .mapToDouble(i -> effects[month.tiers().tier(i)].allocation(i))
                .sum();
        assertThat(results[0].load().total()).isCloseTo(allocated, within(1e-5));
    }

    @Test
    void aBacklogWaitsThroughFreeHoursAndIsDroppedWithTheWindow() {
        float[] hours = new float[48];
        hours[0] = 8;
        hours[23] = 8;
        Wants wants =
                Wants.recorded(Population.ofDemands(16), Recording.of(Step.HOUR, 2, 1, i -> hours), DailyShape.FLAT);
        Replay replay = Replay.of(wants, Exponents.SQUARES, CycleStarts.SAME_DAY);
        Policy policy = new Policy(List.of(new Stage(4, 2 * 720)), Window.DAY, List.of(1));

        SubscriberMonth month = replay.month(0, policy);

        double[] expected = new double[48];
        expected[0] = 4 + 1;
        expected[2] = 2;
        expected[3] = 1;
        expected[23] = 2;
        assertThat(month.received().toArray()).isEqualTo(expected);
        assertThat(month.crossings()).containsExactly(new Crossing(0, 0.5));
        assertThat(month.hoursSlowed()).isEqualTo(1.5);
        assertThat(month.regret()).isEqualTo(0.75 * 0.75 * 0.75 * 0.75);
        assertThat(replay.run(List.of(policy), Assignment.parse("0"), Progress.NONE)
                        .pastCap()
                        .total())
                .isEqualTo(6);
    }

    @Test
    void aSubscriberWhoJustUsesUpItsCapOrItsSpeedIsNotSlowed() {
        Replay replay = flat(Population.ofDemands(333.3), new Exponents(0.1, 0.1));
        Policy daily = new Policy(List.of(new Stage(11.11, 0)), Window.DAY, List.of());
        for (Policy policy : List.of(Policy.of(333.3, 0), Policy.of(0, 333.3), daily)) {
            assertThat(replay.effect(policy, Progress.NONE).regret(0)).isZero();
            assertThat(replay.month(0, policy).hoursSlowed()).isZero();
        }
    }

    @Test
    void cyclesStartByRankUnlessASubscriberHasItsOwnDay() {
        CycleStarts starts = CycleStarts.staggered(Population.ofDemands(5, 9, 5, 1, 9, 7), i -> i == 5 ? 30 : -1);
        assertThat(IntStream.range(0, 6).map(i -> starts.day(i, 4))).containsExactly(3, 0, 0, 1, 1, 2);
    }

    @Test
    void recordedDaysTakeTheShapeAndTheDemandSetsTheAmount() {
        Recording recording = Recording.of(Step.DAY, 2, 2, i -> i == 0 ? new float[] {1, 3} : new float[0]);
        Replay replay = Replay.of(
                Wants.recorded(Population.ofDemands(8, 10), recording, DailyShape.STAND_IN),
                Exponents.SQUARES,
                CycleStarts.SAME_DAY);
        Traffic load = replay.unthrottled();
        assertThat(load.hours()).isEqualTo(48);
        assertThat(load.data(22)).isCloseTo((2 + 5) * DailyShape.STAND_IN.share(22), within(1e-12));
        assertThat(load.data(30)).isCloseTo((6 + 5) * DailyShape.STAND_IN.share(6), within(1e-12));
    }

    @Test
    void noMenuOfMonthlyCapsGoesBelowTheLeastLoad() {
        SplittableRandom random = new SplittableRandom(5);
        for (int seed = 0; seed < 30; seed++) {
            RandomMonth month = RandomMonth.of(seed, SIZE);
            Traffic least = month.replay().leastLoad(100, 150, Progress.NONE);
            List<Policy> menu = List.of(
                    Policy.of(100, 150),
                    Policy.of(100, random.nextDouble(150, 400)),
                    Policy.of(random.nextDouble(100, 300), 150));
            Traffic load =
                    month.replay().run(menu, month.tiers(), Progress.NONE).load();
            assertThat(IntStream.range(0, load.hours())).allMatch(hour -> least.data(hour) <= load.data(hour) + 1e-9);
            assertThat(least.total()).isLessThan(load.total());
        }
        assertThat(flat(Population.ofDemands(400), Exponents.SQUARES)
                        .leastLoad(100, 200, Progress.NONE)
                        .total())
                .isCloseTo(250, within(1e-9));
    }

    @Test
    void theLinkIsJudgedByNearestRank() {
        Traffic traffic =
                Traffic.of(IntStream.rangeClosed(1, 720).asDoubleStream().toArray());
        Link link = new Link(684 * 720, 95);
        assertThat(link.holds(traffic)).isTrue();
        assertThat(link.hoursOver(traffic)).isEqualTo(36);
        assertThat(new Link(683.99 * 720, 95).holds(traffic)).isFalse();
        assertThat(new Link(719 * 720, 100).holds(traffic)).isFalse();
        assertThat(traffic.percentileRate(95.01)).isEqualTo(685 * 720);
        assertThat(traffic.busiestHours(95)).hasSize(37).startsWith(719).endsWith(683);
        assertThat(new Link(342 * 720, 95).capacity(1000, traffic)).isEqualTo(500);
        assertThat(new Link(7, 95).capacity(0, Traffic.of(0, 0))).isEqualTo(7);
    }

    @Test
    void badInputIsRefusedWithItsPlace() {
        assertThatThrownBy(() -> DailyShape.of(1, 2)).hasMessageStartingWith("dailyShape: must list 24 weights");
        assertThatThrownBy(() -> DailyShape.of(new double[24])).hasMessageContaining("above 0");
        assertThatThrownBy(() -> new Link(1, 101)).hasMessageStartingWith("link.percentile");
        assertThatThrownBy(() -> Recording.of(Step.DAY, 1, 1, i -> new float[] {Float.NaN}))
                .hasMessageStartingWith("recording.amounts[0]");
        Recording.requireFits(Step.HOUR, 31, 100_000);
        assertThatThrownBy(() -> Recording.requireFits(Step.HOUR, 30, 110_000))
                .hasMessageContaining("the limit is 75,000,000. Keep days instead.");
        assertThatThrownBy(() -> flat(Population.ofDemands(1), Exponents.SQUARES)
                        .run(List.of(Policy.UNLIMITED), Assignment.parse("1"), Progress.NONE))
                .hasMessageContaining("tier 1, which has no policy");
    }

    @Test
    void itStopsWhenCancelled() {
        Progress cancelled = new Progress() {
            @Override
            public void report(double fraction, String stage) {}

            @Override
            public boolean isCancelled() {
                return true;
            }
        };
        assertThatThrownBy(() -> RandomMonth.of(0, 1000).replay().effect(Policy.UNLIMITED, cancelled))
                .isInstanceOf(CancellationException.class);
    }

    private static double weight(int subscriber, int tier) {
        return (subscriber + tier) % 3 / 3.0;
    }

    private static void assertClose(Traffic traffic, double[] expected) {
        assertThat(IntStream.range(0, expected.length)
                        .mapToDouble(hour -> Math.abs(traffic.data(hour) - expected[hour]))
                        .max()
                        .orElseThrow())
                .isLessThan(1e-9);
    }
}
