package dev.tierlab.analysis.compare;

import dev.tierlab.analysis.ResolvedScenario;
import dev.tierlab.analysis.advice.LoadLimits;
import dev.tierlab.analysis.advice.MenuStudy;
import dev.tierlab.analysis.advice.Money;
import dev.tierlab.analysis.export.Table;
import dev.tierlab.scenario.model.TierOffer;
import dev.tierlab.scenario.text.Formats;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Up to {@value #MAX_ENTRIES} menus, each of some version, side by side. */
public record Comparison(List<Entry> entries) {
    public static final int MAX_ENTRIES = 4;

    /** One column, known by a letter so that long or equal names do no harm. */
    public record Entry(String letter, ResolvedScenario input, int version, MenuOutcome outcome) {
        public String title() {
            return letter + ": " + input.scenario().name() + ", version " + version;
        }

        String limit() {
            return LoadLimits.nameIn(input.scenario());
        }

        /** A game is always judged by the paper's formulas. */
        boolean hasReplayedRegret() {
            return outcome.basis() != MenuBasis.GAME && !MenuStudy.isPlain(input.scenario());
        }

        /** A game in the paper's units has prices such as 0.125, which cents would cut short. */
        String money(double amount) {
            String currency = input.scenario().currency();
            return outcome.basis() == MenuBasis.GAME && currency.isEmpty()
                    ? Formats.number(amount, 4)
                    : new Money(currency).amount(amount);
        }
    }

    public Comparison {
        entries = List.copyOf(entries);
    }

    /** A menu that does not fit cannot lead while another does. */
    public String answer() {
        List<Entry> fitting = entries.stream()
                .filter(entry -> !(entry.outcome() instanceof MenuSummary summary)
                        || summary.menu().fits())
                .toList();
        if (fitting.isEmpty() || fitting.size() == entries.size()) {
            return leaders();
        }
        if (fitting.size() > 1) {
            return "Only " + letters(fitting) + " fit " + limits(fitting) + ". " + new Comparison(fitting).leaders();
        }
        Entry only = fitting.get(0);
        return "Only " + only.letter() + " fits " + only.limit() + ". It earns "
                + only.money(only.outcome().revenue()) + ", and slows "
                + Formats.percent(only.outcome().shareSlowed()) + " of subscribers.";
    }

    private static String limits(List<Entry> some) {
        return Formats.list(some.stream().map(Entry::limit).distinct().toList());
    }

    private String leaders() {
        return leaders(
                        MenuOutcome::meanRegret,
                        "Least regret",
                        entry -> Formats.number(entry.outcome().meanRegret()) + " a subscriber")
                + " "
                + leaders(
                        MenuOutcome::shareSlowed,
                        "Fewest slowed",
                        entry -> Formats.percent(entry.outcome().shareSlowed()))
                + " "
                + leaders(
                        outcome -> -outcome.revenue(),
                        "Most revenue",
                        entry -> entry.money(entry.outcome().revenue()));
    }

    private String leaders(ToDoubleFunction<MenuOutcome> cost, String title, Function<Entry, String> wording) {
        double least =
                entries.stream().map(Entry::outcome).mapToDouble(cost).min().orElseThrow();
        List<Entry> leaders = entries.stream()
                .filter(entry -> cost.applyAsDouble(entry.outcome()) - least <= 1e-9 * Math.abs(least))
                .toList();
        return title + ": " + letters(leaders) + " (" + wording.apply(leaders.get(0)) + ").";
    }

    /** Which menu each column is, and why if that is not the advice. */
    public String shown() {
        Map<String, List<Entry>> byNoun = entries.stream()
                .collect(Collectors.groupingBy(
                        entry -> entry.outcome().noun(), LinkedHashMap::new, Collectors.toList()));
        List<String> sentences = new ArrayList<>();
        byNoun.forEach((noun, alike) ->
                sentences.add(letters(alike) + (alike.size() == 1 ? " shows " : " show ") + noun + "."));
        List<Entry> unadvised = entries.stream()
                .filter(entry -> entry.outcome().basis() == MenuBasis.GAME
                        && MenuBasis.usual(entry.input().scenario()) == MenuBasis.GAME)
                .toList();
        if (!unadvised.isEmpty()) {
            sentences.add(
                    "The game stands in for advice in " + letters(unadvised) + ", where no tier has a plan today.");
        }
        return String.join(" ", sentences);
    }

    private static String letters(List<Entry> some) {
        return Formats.list(some.stream().map(Entry::letter).toList());
    }

    /** Reasons not to take the answer at face value. */
    public List<String> cautions() {
        List<String> cautions = new ArrayList<>();
        for (Entry entry : entries) {
            if (entry.outcome() instanceof Summary game && !game.settled()) {
                cautions.add("The game of " + entry.letter() + " " + game.ending()
                        + ". Its figures are not an equilibrium.");
            } else if (entry.outcome() instanceof MenuSummary summary
                    && !summary.menu().fits()) {
                cautions.add("The menu of " + entry.letter() + " does not fit " + entry.limit()
                        + ". Its figures are those of a network that could carry it.");
            }
        }
        if (differ(entry -> entry.outcome().basis() == MenuBasis.GAME)) {
            cautions.add(
                    "A game's end state is not measured as the other menus are: in it nobody leaves, and everyone moves for any gain.");
        }
        if (differ(Entry::hasReplayedRegret)) {
            cautions.add(
                    "Regret in "
                            + letters(entries.stream()
                                    .filter(Entry::hasReplayedRegret)
                                    .toList())
                            + " comes from the hourly replay, because of stages, a daily cap or free hours there. Elsewhere it comes from the paper's formulas, so it is not on one scale.");
        }
        if (differ(entry -> List.of(
                entry.input().scenario().kappa(), entry.input().scenario().exponents()))) {
            cautions.add("Price sensitivity or the exponents differ, so regret is not measured on one scale.");
        }
        if (differ(entry -> entry.input().scenario().tiers().stream()
                .mapToDouble(TierOffer::price)
                .max())) {
            cautions.add(
                    "The highest prices differ. Each price counts as a share of the highest, so raising that one makes the others look cheaper.");
        }
        if (differ(entry -> entry.input().scenario().currency())) {
            cautions.add("The currencies differ, and revenue is not converted.");
        }
        if (differ(entry -> entry.outcome().subscribers())) {
            cautions.add("The markets differ in size, and so do their totals.");
        }
        return cautions;
    }

    private boolean differ(Function<Entry, Object> aspect) {
        return entries.stream().map(aspect).distinct().count() > 1;
    }

    /** The results: worded for a page, or as plain numbers for a spreadsheet. */
    public Table results(boolean worded) {
        return new ComparisonTables(entries).results(worded);
    }

    /** Every field in which some entry differs from the first. */
    public Table differences() {
        return new ComparisonTables(entries).differences();
    }
}
