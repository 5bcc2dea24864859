package dev.tierlab.engine.equilibria;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tierlab.engine.Progress;
import dev.tierlab.engine.equilibria.internal.Demands;
import dev.tierlab.engine.equilibria.internal.SplitGame;
import dev.tierlab.engine.equilibria.internal.SurvivingBoxes;
import dev.tierlab.engine.equilibria.internal.WalkPlan;
import dev.tierlab.engine.game.Leader;
import dev.tierlab.engine.game.Offer;
import dev.tierlab.engine.market.Assignment;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.PlanRule;
import dev.tierlab.engine.market.Split;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Checks boxes against brute force on seeded markets with ties, idle subscribers and switch costs. Its arguments are
 * the tiers, the most subscribers and the number of markets.
 */
public final class BoundsTrial {
    /** In subscribers: the whole box, coarse boxes, and finer ones than any search asks for. */
    private static final double[] WIDTHS = {Double.POSITIVE_INFINITY, 1, 1.0 / 64};

    private static final double REFINING_WORK = 3e4;

    private BoundsTrial() {}

    /** How many equilibria a market has, and whether its boxes alone proved that it has none. */
    record Checked(int equilibria, boolean provenEmpty) {}

    public static void main(String[] args) {
        List<Checked> all = IntStream.range(0, Integer.parseInt(args[2]))
                .mapToObj(seed -> check(Integer.parseInt(args[0]), Integer.parseInt(args[1]), seed))
                .toList();
        System.out.printf(
                "%,d markets agree with brute force, on %,d equilibria. %,d have none; boxes alone proved that of %,d.%n",
                all.size(),
                all.stream().mapToLong(Checked::equilibria).sum(),
                all.stream().filter(each -> each.equilibria == 0).count(),
                all.stream().filter(Checked::provenEmpty).count());
    }

    static Checked check(int tiers, int mostSubscribers, int seed) {
        Random random = new Random(seed * 7919L + tiers);
        boolean ties = seed % 2 == 0;
        Market market = Markets.random(random, 1 + random.nextInt(mostSubscribers), tiers, ties, PlanRule.BALANCED);
        Split split = Markets.split(random, tiers, ties);
        List<Assignment> expected = PlainSearch.assignments(market)
                .filter(assignment -> PlainSearch.isEquilibrium(market, split, assignment))
                .toList();
        List<Figures> figures =
                expected.stream().map(each -> Figures.of(market, split, each)).toList();
        Boxes boxes = new Boxes(market);
        SurvivingBoxes survivors = new SurvivingBoxes(new SplitGame(market, new Demands(market.population()), split));
        boolean provenEmpty = false;
        for (double width : WIDTHS) {
            String name = tiers + " tiers, seed " + seed + ", width " + width;
            survivors.refine(width, survivors.work() + REFINING_WORK, Progress.NONE);
            WalkPlan plan = WalkPlan.of(survivors, 1e12, 1e12, Progress.NONE).orElseThrow();
            Findings walked =
                    new BoxSearch(new FullSearch(market), boxes, split, plan, 1e12).run(1_000_000, Progress.NONE);
            assertThat(walked.equilibria().stream()
                            .map(Equilibrium::assignment)
                            .sorted()
                            .toList())
                    .as(name)
                    .isEqualTo(expected.stream().sorted().toList());
            assertThat(walked.summary().count()).as(name).isEqualTo(expected.size());
            Optional<Bounds> bounds = boxes.bounds(survivors, width * 1e5 > 1e6 ? 1 : 3e5, Progress.NONE);
            provenEmpty = bounds.isEmpty();
            if (!expected.isEmpty()) {
                assertThat(bounds).as(name).isPresent();
                figures.forEach(each -> each.assertWithin(bounds.orElseThrow(), market, name));
                assertExact(walked.bounds(), market, figures, name);
            }
        }
        return new Checked(expected.size(), provenEmpty);
    }

    static void assertHolds(Bounds bounds, Market market, Split split, Assignment equilibrium, String name) {
        Figures.of(market, split, equilibrium).assertWithin(bounds, market, name);
    }

    /** An assignment's figures, from the planner and not from any search. */
    private record Figures(Assignment assignment, Offer offer, double revenue) {
        static Figures of(Market market, Split split, Assignment assignment) {
            return new Figures(
                    assignment,
                    Leader.offerAt(market, assignment, split),
                    new Equilibrium(assignment, 0).revenue(market));
        }

        double cap(int tier) {
            return offer.tiers().get(tier).plan().threshold();
        }

        int members(int tier) {
            return offer.tiers().get(tier).members();
        }

        /** With no tolerance: a proven bound must allow for rounding itself. */
        void assertWithin(Bounds bounds, Market market, String name) {
            boolean holds = contains(bounds.regret(), offer.regret()) && contains(bounds.revenue(), revenue);
            for (int tier = 0; tier < market.tierCount(); tier++) {
                Bounds.OfTier proven = bounds.tiers().get(tier);
                holds &= contains(proven.cap(), cap(tier))
                        && contains(new Bounds.Range(proven.leastMembers(), proven.mostMembers()), members(tier));
            }
            for (int subscriber = 0; subscriber < market.size(); subscriber++) {
                holds &= bounds.groupOf(market.population().demand(subscriber))
                        .tiers()
                        .contains(assignment.tier(subscriber));
            }
            if (!holds) {
                throw new AssertionError(name + ": " + this + " lies outside " + bounds);
            }
        }

        private static boolean contains(Bounds.Range range, double value) {
            return value >= range.min() && value <= range.max();
        }
    }

    private static void assertExact(Bounds bounds, Market market, List<Figures> all, String name) {
        assertSpans(bounds.regret(), all, each -> each.offer.regret(), name);
        assertSpans(bounds.revenue(), all, Figures::revenue, name);
        for (int each = 0; each < market.tierCount(); each++) {
            int tier = each;
            Bounds.OfTier proven = bounds.tiers().get(tier);
            assertSpans(proven.cap(), all, figures -> figures.cap(tier), name);
            assertSpans(
                    new Bounds.Range(proven.leastMembers(), proven.mostMembers()),
                    all,
                    figures -> figures.members(tier),
                    name);
        }
        for (int each = 0; each < market.size(); each++) {
            int subscriber = each;
            assertThat(bounds.groupOf(market.population().demand(subscriber)).tiers())
                    .as(name)
                    .isEqualTo(all.stream()
                            .map(figures -> figures.assignment.tier(subscriber))
                            .distinct()
                            .sorted()
                            .toList());
        }
    }

    private static void assertSpans(
            Bounds.Range range, List<Figures> all, ToDoubleFunction<Figures> figure, String name) {
        DoubleSummaryStatistics values = all.stream().mapToDouble(figure).summaryStatistics();
        assertThat(range.min()).as(name).isCloseTo(values.getMin(), within(1e-9));
        assertThat(range.max()).as(name).isCloseTo(values.getMax(), within(1e-9));
    }
}
