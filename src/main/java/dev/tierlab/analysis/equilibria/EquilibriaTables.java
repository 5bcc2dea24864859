package dev.tierlab.analysis.equilibria;

import dev.tierlab.analysis.PlanFormat;
import dev.tierlab.analysis.ResolvedScenario;
import dev.tierlab.analysis.export.Table;
import dev.tierlab.engine.Progress;
import dev.tierlab.engine.equilibria.Atlas;
import dev.tierlab.engine.equilibria.Bounds;
import dev.tierlab.engine.equilibria.Criterion;
import dev.tierlab.engine.equilibria.DetailedAtlas;
import dev.tierlab.engine.equilibria.Equilibria;
import dev.tierlab.engine.equilibria.Explanation;
import dev.tierlab.engine.equilibria.RegretRange;
import dev.tierlab.engine.equilibria.RevenueRange;
import dev.tierlab.engine.equilibria.SplitResult;
import dev.tierlab.engine.game.TierState;
import dev.tierlab.engine.market.Assignment;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.Split;
import dev.tierlab.engine.market.Tier;
import dev.tierlab.engine.plan.Plan;
import dev.tierlab.scenario.model.Units;
import dev.tierlab.scenario.text.Formats;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Equilibria as tables to download. Rows are worked out as they are written. */
public final class EquilibriaTables {
    /** The most that a spreadsheet's cell holds. */
    private static final int MAX_DIGITS = 32_767;

    private final ResolvedScenario input;
    private final Market market;
    private final Units units;

    public EquilibriaTables(ResolvedScenario input) {
        this.input = input;
        this.market = input.market();
        this.units = input.units();
    }

    /** The listed equilibria, with their marks and each tier's plan. An unlimited plan has empty cells. */
    public Table equilibria(SplitResult result) {
        Split split = result.summary().split();
        PlanFormat format = PlanFormat.of(input);
        List<String> headers = new ArrayList<>(List.of("Assignment", "Total regret", "Marks", "Search"));
        for (Tier tier : market.tiers()) {
            headers.addAll(List.of(
                    tier.name() + " share",
                    tier.name() + " subscribers",
                    units.dataTitle(tier.name() + " data cap"),
                    units.rateTitle(tier.name() + " speed after the cap")));
        }
        headers.add("Revenue");
        return Table.of("Equilibria", headers, result.equilibria(), found -> {
            EquilibriumTraits marks = EquilibriumTraits.of(market, split, found.assignment(), Progress.NONE);
            List<@Nullable Object> cells = new ArrayList<>(List.of(
                    digits(found.assignment()),
                    found.regret(),
                    marks.words(),
                    Formats.slug(result.summary().coverage())));
            for (int tier = 0; tier < market.tierCount(); tier++) {
                TierState state = marks.offer().tiers().get(tier);
                Plan plan = state.plan();
                cells.addAll(Table.row(
                        split.share(tier),
                        state.members(),
                        plan.isUnlimited() ? null : plan.threshold(),
                        plan.isUnlimited() ? null : format.rate(plan.rate())));
            }
            cells.add(found.revenue(market));
            return cells;
        });
    }

    public Table intervals(Atlas atlas) {
        String share = market.tiers().get(0).name() + " share";
        return Table.of(
                atlas.exactIntervals() ? "Equilibrium intervals" : "Equilibrium runs on the grid",
                List.of("Assignment", share + " from", share + " to", "Least total regret"),
                atlas.intervals(),
                each -> Table.row(digits(each.assignment()), each.from(), each.to(), each.leastRegret()));
    }

    public Table splits(DetailedAtlas found) {
        List<String> headers = new ArrayList<>();
        market.tiers().forEach(tier -> headers.add(tier.name() + " share"));
        headers.addAll(List.of(
                "Search",
                "Equilibria",
                "Least total regret",
                "Mean total regret",
                "Greatest total regret",
                "Least revenue",
                "Mean revenue",
                "Greatest revenue"));
        // After the older columns, which scripts may read by their place.
        if (!found.bounds().isEmpty()) {
            headers.addAll(List.of(
                    "Total regret at least",
                    "Total regret at most",
                    "Revenue at least",
                    "Revenue at most",
                    "Subscribers always in the same tier"));
            market.tiers()
                    .forEach(tier -> headers.addAll(List.of(
                            tier.name() + " subscribers at least",
                            tier.name() + " subscribers at most",
                            units.dataTitle(tier.name() + " data cap at least"),
                            units.dataTitle(tier.name() + " data cap at most"))));
        }
        return Table.of("Regret by split", headers, found.atlas().grid(), point -> {
            List<@Nullable Object> cells = new ArrayList<>(point.split().shares());
            cells.add(Formats.slug(point.coverage()));
            // A spreadsheet would round a count past 53 bits.
            cells.add(
                    point.count().bitLength() <= 53
                            ? point.count().longValue()
                            : point.count().toString());
            RegretRange regret = point.regret();
            for (Criterion criterion : Criterion.values()) {
                cells.add(regret == null ? null : criterion.of(regret));
            }
            RevenueRange revenue = found.revenueAt(point.split());
            cells.addAll(
                    revenue == null
                            ? Table.row(null, null, null)
                            : Table.row(revenue.min(), revenue.mean(), revenue.max()));
            Bounds bounds = found.boundsAt(point.split());
            cells.addAll(bounds == null ? Collections.nCopies(headers.size() - cells.size(), null) : cells(bounds));
            return cells;
        });
    }

    private static List<@Nullable Object> cells(Bounds bounds) {
        List<@Nullable Object> cells = new ArrayList<>(List.of(
                bounds.regret().min(),
                bounds.regret().max(),
                bounds.revenue().min(),
                bounds.revenue().max(),
                bounds.settled()));
        for (Bounds.OfTier tier : bounds.tiers()) {
            cells.addAll(Table.row(
                    tier.leastMembers(),
                    tier.mostMembers(),
                    cap(tier.cap().min()),
                    cap(tier.cap().max())));
        }
        return cells;
    }

    /** What is proven at one split. An unlimited plan has an empty cell. */
    public Table bounds(Bounds bounds) {
        List<List<?>> rows = new ArrayList<>();
        rows.add(
                Table.row("Total regret", bounds.regret().min(), bounds.regret().max()));
        rows.add(Table.row("Revenue", bounds.revenue().min(), bounds.revenue().max()));
        for (int tier = 0; tier < market.tierCount(); tier++) {
            String name = market.tiers().get(tier).name();
            Bounds.OfTier own = bounds.tiers().get(tier);
            rows.add(Table.row(name + " subscribers", own.leastMembers(), own.mostMembers()));
            rows.add(Table.row(
                    units.dataTitle(name + " data cap"),
                    cap(own.cap().min()),
                    cap(own.cap().max())));
        }
        return Table.of("Bounds on every equilibrium", List.of("Figure", "At least", "At most"), rows, row -> row);
    }

    /** The tiers that each subscriber can have in an equilibrium. */
    public Table possibleTiers(Bounds bounds) {
        List<String> headers = List.of("Subscriber", units.dataTitle("Demand"), "Always in", "Can be in");
        return new Table(
                "Who can be where",
                headers,
                () -> IntStream.range(0, market.size()).mapToObj(subscriber -> {
                    double demand = market.population().demand(subscriber);
                    List<String> names = bounds.groupOf(demand).tiers().stream()
                            .map(tier -> market.tiers().get(tier).name())
                            .toList();
                    return Table.row(
                            input.scenario().subscriberLabel(subscriber),
                            demand,
                            names.size() == 1 ? names.get(0) : null,
                            String.join(", ", names));
                }));
    }

    private static @Nullable Double cap(double cap) {
        return Double.isInfinite(cap) ? null : cap;
    }

    /** Every subscriber's regret in every tier. */
    public Table explanation(Split split, Assignment assignment) {
        List<String> headers = new ArrayList<>(List.of("Subscriber", units.dataTitle("Demand"), "Tier"));
        market.tiers().forEach(tier -> headers.add("Regret in " + tier.name()));
        headers.add("Gain of the best move");
        return new Table("Regret of each subscriber", headers, () -> {
            Explanation explanation = Equilibria.explain(market, split, assignment, Progress.NONE);
            return IntStream.range(0, market.size()).mapToObj(subscriber -> {
                ShortExplanation.Choice choice = ShortExplanation.choice(market, explanation, subscriber);
                List<Object> cells = new ArrayList<>(List.of(
                        input.scenario().subscriberLabel(subscriber),
                        market.population().demand(subscriber),
                        market.tiers().get(assignment.tier(subscriber)).name()));
                cells.addAll(choice.regrets());
                cells.add(choice.best().gain());
                return cells;
            });
        });
    }

    private static String digits(Assignment assignment) {
        return assignment.size() <= MAX_DIGITS
                ? assignment.toString()
                : "too long for a cell; download its explanation";
    }
}
