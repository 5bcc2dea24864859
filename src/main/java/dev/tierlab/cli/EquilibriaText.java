package dev.tierlab.cli;

import dev.tierlab.analysis.ResolvedScenario;
import dev.tierlab.analysis.equilibria.AtlasWords;
import dev.tierlab.analysis.equilibria.BoundsWords;
import dev.tierlab.analysis.equilibria.EquilibriumTraits;
import dev.tierlab.analysis.equilibria.RevenueFloor;
import dev.tierlab.analysis.equilibria.Splits;
import dev.tierlab.analysis.export.Table;
import dev.tierlab.engine.equilibria.Atlas;
import dev.tierlab.engine.equilibria.BestSplit;
import dev.tierlab.engine.equilibria.Bounds;
import dev.tierlab.engine.equilibria.Coverage;
import dev.tierlab.engine.equilibria.Criterion;
import dev.tierlab.engine.equilibria.DetailedAtlas;
import dev.tierlab.engine.equilibria.DetailedSplit;
import dev.tierlab.engine.equilibria.Equilibrium;
import dev.tierlab.engine.equilibria.Interval;
import dev.tierlab.engine.equilibria.Optimum;
import dev.tierlab.engine.equilibria.RegretRange;
import dev.tierlab.engine.equilibria.SplitResult;
import dev.tierlab.engine.equilibria.SplitSummary;
import dev.tierlab.engine.market.Assignment;
import dev.tierlab.engine.market.Market;
import dev.tierlab.scenario.text.Formats;
import java.io.IOException;
import java.math.BigInteger;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Equilibria as sentences and tables. */
record EquilibriaText(Terminal terminal, ResolvedScenario input) {
    /** Longer assignments would not fit a line. */
    private static final int MOST_DIGITS = 80;

    private Market market() {
        return input.market();
    }

    void print(DetailedSplit found) throws IOException {
        SplitResult result = found.result();
        SplitSummary summary = result.summary();
        terminal.line(summary.describe());
        RegretRange regret = summary.regret();
        if (regret != null && regret.min() == regret.max()) {
            terminal.line("Total regret is " + Formats.number(regret.min(), 6) + ".");
        } else if (regret != null) {
            terminal.line("Total regret runs from " + Formats.number(regret.min(), 6) + " to "
                    + Formats.number(regret.max(), 6) + ", with a mean of " + Formats.number(regret.mean(), 6) + ".");
        }
        Optimum optimum = result.optimum();
        if (optimum != null
                && optimum.proven()
                && summary.coverage() == Coverage.EXHAUSTIVE
                && result.priceOfAnarchy().isPresent()) {
            terminal.line("The price of anarchy is "
                    + Formats.number(result.priceOfAnarchy().orElseThrow(), 4) + " and of stability "
                    + Formats.number(result.priceOfStability().orElseThrow(), 4) + ".");
        }
        printBounds(new BoundsWords(input, summary, found.bounds()));
        if (market().size() <= MOST_DIGITS) {
            printList(
                    new TextTable<>(result.equilibria()).number("Regret", Equilibrium::regret),
                    Equilibrium::assignment);
        } else {
            printByTierSizes(result.equilibria());
        }
        printCut(result.equilibria().size(), summary.count());
    }

    void print(DetailedAtlas found, RevenueFloor floor) throws IOException {
        Atlas atlas = found.atlas();
        BestSplit safest = atlas.best().get(Criterion.WORST_CASE);
        terminal.line(
                safest == null
                        ? atlas.grid().stream().allMatch(point -> point.regret() == null)
                                ? "No equilibrium was found at any split."
                                : floor.outOfReach(found, Criterion.WORST_CASE)
                        : "The safest split" + (floor.isSet() ? " that keeps " + floor.describe() : "") + " is about "
                                + Splits.brief(safest.split())
                                + " (exactly as below), where the worst equilibrium" + worstCase(found, safest)
                                + (". " + floor.earnings(found, safest.split(), Criterion.WORST_CASE)).strip());
        AtlasWords words = new AtlasWords(market(), found, floor);
        if (words.saferBySamples().isPresent()) {
            terminal.line(words.saferBySamples().orElseThrow());
        }
        terminal.line(words.coverage());
        new TextTable<>(List.copyOf(atlas.best().entrySet()))
                .text("Chosen by", best -> Formats.slug(best.getKey()).replace('-', ' '))
                .text("Split", best -> best.getValue().split().toString())
                .number("Regret", best -> best.getValue().regret())
                .number(
                        "Revenue",
                        best -> Objects.requireNonNullElse(
                                found.revenueAt(best.getValue().split(), best.getKey()), Double.NaN))
                .print(terminal);
        if (atlas.exactIntervals()) {
            printList(
                    new TextTable<>(atlas.intervals())
                            .number("Tier 0's share from", Interval::from)
                            .number("To", Interval::to),
                    Interval::assignment);
            printCut(atlas.intervals().size(), atlas.count());
        } else {
            printGrid(found);
        }
    }

    private static String worstCase(DetailedAtlas found, BestSplit safest) {
        if (found.atlas().coverage() == Coverage.EXHAUSTIVE) {
            return " has a total regret of " + Formats.number(safest.regret(), 6);
        }
        return found.boundsAt(safest.split()) == null
                ? " seems to have a total regret of " + Formats.number(safest.regret(), 6)
                : " has a total regret of at most " + Formats.number(BoundsWords.roundedUp(safest.regret()), 6);
    }

    private void printBounds(BoundsWords words) throws IOException {
        for (String sentence : Stream.concat(words.ofTheRest().stream(), words.settled().stream())
                .toList()) {
            terminal.line(sentence);
        }
        Table tiers = words.tiers().orElse(null);
        if (tiers != null) {
            TextTable<List<?>> table = new TextTable<>(tiers.rows().get().toList());
            table.text(tiers.headers().get(0), row -> String.valueOf(row.get(0)));
            IntStream.range(1, tiers.headers().size())
                    .forEach(column ->
                            table.figure(tiers.headers().get(column), row -> String.valueOf(row.get(column))));
            table.print(terminal);
        }
    }

    private void printGrid(DetailedAtlas found) throws IOException {
        TextTable<SplitSummary> table = new TextTable<>(found.atlas().grid())
                .text("Split", point -> Splits.brief(point.split()))
                .figure("Equilibria", point -> SplitSummary.spell(point.count()))
                .number("Least regret", point -> regret(point, Criterion.BEST_CASE))
                .number("Mean", point -> regret(point, Criterion.MEAN))
                .number("Greatest", point -> regret(point, Criterion.WORST_CASE))
                .number(
                        "Least revenue",
                        point -> Objects.requireNonNullElse(
                                found.revenueAt(point.split(), Criterion.WORST_CASE), Double.NaN))
                .text("Search", point -> Formats.slug(point.coverage()));
        if (found.atlas().coverage() != Coverage.EXHAUSTIVE && !found.bounds().isEmpty()) {
            table.figure("Proven regret", point -> {
                Bounds bounds = found.boundsAt(point.split());
                return bounds == null || point.coverage() == Coverage.EXHAUSTIVE
                        ? ""
                        : BoundsWords.regret(bounds.regret());
            });
        }
        table.print(terminal);
    }

    private <T> void printList(TextTable<T> table, Function<T, Assignment> assignment) throws IOException {
        table.text("Subscribers by tier", row -> members(assignment.apply(row)));
        if (market().size() <= MOST_DIGITS) {
            table.text("Assignment", row -> assignment.apply(row).toString());
        }
        table.print(terminal);
    }

    /** Without their assignments, thousands of rows would look alike. */
    private void printByTierSizes(List<Equilibrium> equilibria) throws IOException {
        Map<String, DoubleSummaryStatistics> regrets = equilibria.stream()
                .collect(Collectors.groupingBy(
                        each -> members(each.assignment()),
                        LinkedHashMap::new,
                        Collectors.summarizingDouble(Equilibrium::regret)));
        new TextTable<>(List.copyOf(regrets.entrySet()))
                .text("Subscribers by tier", Map.Entry::getKey)
                .figure("Listed", row -> Formats.count(row.getValue().getCount()))
                .number("Least regret", row -> row.getValue().getMin())
                .number("Greatest", row -> row.getValue().getMax())
                .print(terminal);
    }

    private void printCut(int listed, BigInteger count) throws IOException {
        if (BigInteger.valueOf(listed).compareTo(count) < 0) {
            terminal.paragraph("Listed: the " + Formats.count(listed) + " of least regret. Set how many with --limit.");
        }
        if (listed > 0 && market().size() > MOST_DIGITS) {
            terminal.paragraph("The assignments are too long for a table; --json has them.");
        }
    }

    private String members(Assignment assignment) {
        return IntStream.range(0, market().tierCount())
                .map(tier -> EquilibriumTraits.members(assignment, tier))
                .mapToObj(Formats::count)
                .collect(Collectors.joining(" / "));
    }

    private static double regret(SplitSummary point, Criterion criterion) {
        return point.regret() == null ? Double.NaN : criterion.of(point.regret());
    }
}
