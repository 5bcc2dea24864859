package dev.tierlab.analysis.sweep;

import dev.tierlab.analysis.ResolvedScenario;
import dev.tierlab.analysis.advice.LoadLimits;
import dev.tierlab.analysis.compare.MenuBasis;
import dev.tierlab.analysis.compare.MenuOutcome;
import dev.tierlab.analysis.compare.MenuSummary;
import dev.tierlab.analysis.compare.Summary;
import dev.tierlab.analysis.export.Table;
import dev.tierlab.engine.market.Market;
import dev.tierlab.scenario.text.Formats;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The runs of a sweep, or those done so far. */
public record SweepResult(Sweep sweep, List<Run> runs) {
    /** A game's end or else a menu, at a step of the first input and a line of the second. */
    public record Run(
            int step,
            int line,
            long seed,
            @Nullable Summary summary,
            @Nullable MenuSummary menu) {
        static Run of(int step, int line, long seed, MenuOutcome outcome) {
            return new Run(
                    step,
                    line,
                    seed,
                    outcome instanceof Summary game ? game : null,
                    outcome instanceof MenuSummary figures ? figures : null);
        }

        public MenuOutcome outcome() {
            return summary != null ? summary : Objects.requireNonNull(menu);
        }
    }

    /** A measure over the seeds at one point. All three are NaN if no run there has a value. */
    public record Spread(double mean, double least, double greatest, long runs) {}

    public SweepResult {
        runs = List.copyOf(runs);
    }

    public Spread spread(Measure measure, int step, int line) {
        DoubleSummaryStatistics values = runs.stream()
                .filter(run -> run.step() == step && run.line() == line)
                .map(Run::outcome)
                .mapToDouble(measure.value())
                .filter(Double::isFinite)
                .summaryStatistics();
        return values.getCount() == 0
                ? new Spread(Double.NaN, Double.NaN, Double.NaN, 0)
                : new Spread(values.getAverage(), values.getMin(), values.getMax(), values.getCount());
    }

    /** One part of the spread at each value of the first input. */
    public double[] curve(Measure measure, int line, ToDoubleFunction<Spread> part) {
        return IntStream.range(0, sweep.first().steps())
                .mapToObj(step -> spread(measure, step, line))
                .mapToDouble(part)
                .toArray();
    }

    /** The second input's value on a line, in words; empty if there is no second input. */
    public Optional<String> lineName(int line, Market market) {
        return Optional.ofNullable(sweep.second()).map(second -> second.describe(second.values()[line], market));
    }

    /** How far the measure's mean moves, how much of that the seed could explain, and how often the result holds. */
    public String answer(Measure measure, ResolvedScenario input) {
        Market market = input.market();
        String limit = LoadLimits.nameIn(input.scenario());
        long holding = runs.stream().filter(run -> run.outcome().holds()).count();
        String holds = switch (sweep.basis()) {
            case GAME -> " The game settles in ";
            case ADVICE -> " There is a menu that fits " + limit + " in ";
            case PROPOSAL, TODAY -> " The menu fits " + limit + " in ";
        };
        String settling = holds + Formats.count(holding) + " of " + Formats.count(runs.size(), "run") + ".";
        Function<Run, Spread> spreadAt = run -> spread(measure, run.step(), run.line());
        List<Run> points = points().filter(run -> spreadAt.apply(run).runs() > 0)
                .sorted(Comparator.comparingDouble(run -> spreadAt.apply(run).mean()))
                .toList();
        if (points.isEmpty()) {
            boolean anyMenu = runs.stream().anyMatch(run -> run.outcome().qualifies());
            return measure.title() + " has no value: "
                    + (anyMenu ? "the tier is unlimited or empty in every run." : "no menu qualifies.") + settling;
        }
        Run low = points.get(0);
        Run high = points.get(points.size() - 1);
        String least = measure.format(spreadAt.apply(low).mean());
        String most = measure.format(spreadAt.apply(high).mean());
        String trend = least.equals(most)
                ? " stays at " + least
                : " runs from " + least + " (" + where(low, market) + ") to " + most + " (" + where(high, market) + ")";
        double widest = points.stream()
                .map(spreadAt)
                .mapToDouble(spread -> spread.greatest() - spread.least())
                .max()
                .orElse(0);
        String seeds = widest == 0
                ? ", for every seed tried"
                : "; seeds differ by up to " + measure.format(widest).replace("%", " points");
        return measure.title() + trend + (runs.size() > points().count() ? seeds : "") + "." + settling;
    }

    /** What a reader could mistake. */
    public List<String> cautions(ResolvedScenario input) {
        List<String> cautions = new ArrayList<>();
        boolean game = sweep.basis() == MenuBasis.GAME;
        if (runs.stream().anyMatch(run -> !run.outcome().qualifies())) {
            cautions.add("Where no menu both fits and meets the revenue goal, a point has no value.");
        }
        if (runs.stream()
                .anyMatch(run -> run.outcome().qualifies() && !run.outcome().holds())) {
            cautions.add(
                    game
                            ? "Games that did not settle count as they stood after their last round, which is not an equilibrium."
                            : "Where the menu does not fit, its figures are those of a network that could carry it.");
        }
        Set<Factor> factors = sweep.ranges().stream().map(Range::factor).collect(Collectors.toSet());
        boolean streamers = input.market().population().hasStreamers();
        if (game && factors.contains(Factor.RHO) && input.scenario().planRule() == null && !streamers) {
            cautions.add(
                    "The plan rule is balanced where ρ equals τ and optimal elsewhere. Set one on the Market tab to hold it.");
        }
        if (factors.contains(Factor.KAPPA)
                || factors.contains(Factor.RHO)
                || (game && factors.contains(Factor.PRICE))) {
            cautions.add(
                    "Changing κ, ρ or the highest price changes the scale of regret itself. Judge such points by their plans and the share slowed.");
        }
        if (factors.contains(Factor.GROWTH) && streamers) {
            cautions.add("Streamers grow by watching longer, so those who watch all the time cannot grow.");
        }
        return cautions;
    }

    /** The first seed's runs, which stand for the points reached. */
    private Stream<Run> points() {
        return runs.stream().limit((long) sweep.first().steps() * sweep.lines());
    }

    private String where(Run run, Market market) {
        return sweep.first().describe(sweep.first().values()[run.step()], market)
                + lineName(run.line(), market).map(name -> ", " + name).orElse("");
    }

    /** A row for each point: worded for a page, or as plain numbers for a spreadsheet. */
    public Table byPoint(Measure measure, ResolvedScenario input, boolean worded) {
        Market market = input.market();
        Measure holding = Measure.holding(input.scenario(), sweep.basis());
        boolean game = sweep.basis() == MenuBasis.GAME;
        BiFunction<Measure, Double, Object> cell = (of, value) -> worded ? of.format(value) : value;
        return Table.of(
                measure.title() + " at each point",
                headers(
                        market,
                        Stream.of(
                                measure.title() + ", mean",
                                "Least",
                                "Greatest",
                                game ? "Games counted" : "Runs counted",
                                game ? "Settled" : "Fits " + LoadLimits.nameIn(input.scenario()))),
                points().toList(),
                run -> {
                    Spread spread = spread(measure, run.step(), run.line());
                    return row(
                            run,
                            Stream.of(
                                    cell.apply(measure, spread.mean()),
                                    cell.apply(measure, spread.least()),
                                    cell.apply(measure, spread.greatest()),
                                    spread.runs(),
                                    cell.apply(
                                            holding,
                                            spread(holding, run.step(), run.line())
                                                    .mean())));
                });
    }

    /** A row for each run, with every measure. */
    public Table byRun(ResolvedScenario input) {
        List<Measure> measures = Measure.all(input.scenario(), sweep.basis());
        return Table.of(
                "Sweep of " + sweep.basis().noun(),
                headers(
                        input.market(),
                        Stream.concat(
                                Stream.of("Seed", "Outcome"), measures.stream().map(Measure::title))),
                runs,
                run -> row(
                        run,
                        Stream.concat(
                                Stream.of(run.seed(), ending(run.outcome())),
                                measures.stream().map(measure -> measure.value().applyAsDouble(run.outcome())))));
    }

    private static String ending(MenuOutcome outcome) {
        if (outcome instanceof Summary game) {
            return Formats.slug(game.outcome());
        }
        return outcome.holds() ? "fits" : outcome.qualifies() ? "does-not-fit" : "no-menu";
    }

    private List<String> headers(Market market, Stream<String> rest) {
        return Stream.concat(sweep.ranges().stream().map(range -> range.title(market)), rest)
                .toList();
    }

    private List<?> row(Run run, Stream<?> rest) {
        return Stream.concat(sweep.valuesAt(run.step(), run.line()).stream(), rest)
                .toList();
    }
}
