package dev.tierlab.analysis.equilibria;

import dev.tierlab.analysis.ResolvedScenario;
import dev.tierlab.analysis.advice.Money;
import dev.tierlab.analysis.plan.TodaysPlans;
import dev.tierlab.engine.InvalidInputException;
import dev.tierlab.engine.equilibria.Atlas;
import dev.tierlab.engine.equilibria.BestSplit;
import dev.tierlab.engine.equilibria.Criterion;
import dev.tierlab.engine.equilibria.DetailedAtlas;
import dev.tierlab.engine.equilibria.Equilibrium;
import dev.tierlab.engine.market.Split;
import dev.tierlab.scenario.text.Formats;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;

/**
 * Holds the choice of split to a least revenue, and says what a split earns beside today.
 *
 * @param share of today's revenue; 0 for no floor
 * @param today what the subscribers pay in the tiers that they start in
 */
public record RevenueFloor(double share, double today, Money money) {
    private static final double TOLERANCE = 1e-12;

    public RevenueFloor {
        share = InvalidInputException.requireNonNegative("floor", share);
    }

    /** No floor yet. O(N). */
    public static RevenueFloor none(ResolvedScenario input) {
        double today = new Equilibrium(TodaysPlans.of(input).tiers(), 0).revenue(input.market());
        return new RevenueFloor(0, today, new Money(input.scenario().currency()));
    }

    /** False for a search that release 1.0.0 stored. */
    public static boolean canHold(DetailedAtlas found) {
        return found.atlas().best().values().stream().allMatch(best -> found.revenueAt(best.split()) != null);
    }

    public RevenueFloor at(double newShare) {
        return new RevenueFloor(newShare, today, money);
    }

    public boolean isSet() {
        return share > 0;
    }

    public double amount() {
        return share * today;
    }

    public boolean admits(DetailedAtlas found, Split split, Criterion criterion) {
        Double revenue = found.revenueAt(split, criterion);
        return !isSet() || (revenue != null && revenue >= amount() * (1 - TOLERANCE));
    }

    /** The same atlas, with each best split that earns too little replaced by the best on the grid that earns enough. */
    public DetailedAtlas hold(DetailedAtlas found) {
        Atlas atlas = found.atlas();
        Atlas held = new Atlas(
                atlas.coverage(),
                atlas.exactIntervals(),
                atlas.count(),
                atlas.intervals(),
                atlas.grid(),
                hold(atlas.best(), found),
                hold(atlas.rounded(), found));
        return new DetailedAtlas(held, found.revenues(), found.bounds());
    }

    private Map<Criterion, BestSplit> hold(Map<Criterion, BestSplit> free, DetailedAtlas found) {
        Map<Criterion, BestSplit> held = new EnumMap<>(Criterion.class);
        free.forEach((criterion, best) -> {
            BestSplit chosen = admits(found, best.split(), criterion)
                    ? best
                    : found.bestAmong(found.atlas().grid().stream()
                                    .filter(point -> admits(found, point.split(), criterion))
                                    .toList())
                            .get(criterion);
            if (chosen != null) {
                held.put(criterion, chosen);
            }
        });
        return held;
    }

    /** "It earns $200,000, 36.8% less than today's $316,560." Empty if that is not known, or nothing has a price. */
    public String earnings(DetailedAtlas found, Split split, Criterion criterion) {
        Double revenue = found.revenueAt(split, criterion);
        if (revenue == null || (revenue == 0 && today == 0)) {
            return "";
        }
        String earns = switch (criterion) {
            case BEST_CASE -> "It earns ";
            case MEAN -> "On average they earn ";
            case WORST_CASE -> "Revenue is at least ";
        };
        if (today == 0) {
            return earns + money.amount(revenue) + ".";
        }
        double change = revenue / today - 1;
        String beside = Math.abs(change) < TOLERANCE
                ? "as it is today"
                : Formats.percent(Math.abs(change)) + (change > 0 ? " above" : " below") + " today's "
                        + money.amount(today);
        return earns + money.amount(revenue) + ", " + beside + ".";
    }

    /** "96% of today's revenue". */
    public String describe() {
        return Formats.number(100 * share, 6) + "% of today's revenue";
    }

    /** Why no split is chosen, and the highest floor that one meets. */
    public String outOfReach(DetailedAtlas found, Criterion criterion) {
        double most = found.atlas().grid().stream()
                .map(point -> found.revenueAt(point.split(), criterion))
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .max()
                .orElse(0);
        return "No split searched keeps " + describe() + ". The most that one earns is " + money.amount(most)
                + ": lower the floor to " + Formats.number(Math.floor(1000 * most / today) / 10, 6) + "%.";
    }
}
