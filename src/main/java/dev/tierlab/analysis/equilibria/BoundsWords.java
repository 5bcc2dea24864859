package dev.tierlab.analysis.equilibria;

import dev.tierlab.analysis.ResolvedScenario;
import dev.tierlab.analysis.advice.Money;
import dev.tierlab.analysis.export.Table;
import dev.tierlab.engine.equilibria.Bounds;
import dev.tierlab.engine.equilibria.Coverage;
import dev.tierlab.engine.equilibria.SplitSummary;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.PlanRule;
import dev.tierlab.scenario.model.Units;
import dev.tierlab.scenario.text.Formats;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What is proven of the equilibria at one split, for people. The ends of a bound are rounded outwards, so that it is
 * still true as written. Those of an exhaustive search are figures of real equilibria, and are rounded as usual.
 */
public final class BoundsWords {
    static final String NONE_UNDER_THE_OPTIMAL_RULE =
            "No bounds can be proven under the optimal rule, whose plans jump as members join: "
                    + "equilibria that were not found may be better or worse than these.";

    private static final int DIGITS = 4;

    private final Market market;
    private final Units units;
    private final Money money;
    private final SplitSummary summary;
    private final @Nullable Bounds bounds;

    public BoundsWords(ResolvedScenario input, SplitSummary summary, @Nullable Bounds bounds) {
        market = input.market();
        units = input.units();
        money = new Money(input.scenario().currency());
        this.summary = summary;
        this.bounds = bounds;
    }

    /** What bounds the equilibria that were not found, or why nothing does. Empty after an exhaustive search. */
    public Optional<String> ofTheRest() {
        if (isExact() || bounds == null) {
            return isExact() || market.planRule() == PlanRule.BALANCED
                    ? Optional.empty()
                    : Optional.of(NONE_UNDER_THE_OPTIMAL_RULE);
        }
        String revenue = bounds.revenue().max() == 0 ? "" : ", and revenue " + revenue(bounds.revenue());
        return Optional.of("Proven for every equilibrium, found or not: total regret is " + regret(bounds.regret())
                + revenue + ".");
    }

    /** How many have the same tier in every equilibrium; empty when {@link #tiers} is. */
    public Optional<String> settled() {
        return telling().map(proven -> {
            int settled = proven.settled();
            String who = settled == 0
                    ? "No subscriber" + (isExact() ? " has" : " is proven to have")
                    : (isExact() || settled == market.size() ? "" : "At least ") + Formats.count(settled) + " of the "
                            + Formats.count(market.size(), "subscriber") + (settled == 1 ? " has" : " have");
            return who + " the same tier in every equilibrium.";
        });
    }

    /** A row for each tier; empty without bounds, and where one equilibrium says it all. */
    public Optional<Table> tiers() {
        return telling()
                .map(proven -> Table.of(
                        isExact() ? "Each tier, over all the equilibria" : "Each tier's proven bounds",
                        List.of("Tier", "Subscribers", "Always there", "Data cap"),
                        IntStream.range(0, market.tierCount()).boxed().toList(),
                        tier -> {
                            Bounds.OfTier own = proven.tiers().get(tier);
                            return Table.row(
                                    market.tiers().get(tier).name(),
                                    span(Formats.count(own.leastMembers()), Formats.count(own.mostMembers())),
                                    Formats.count(proven.settledIn(tier)),
                                    own.mostMembers() == 0 ? "no members" : cap(own.cap()));
                        }));
    }

    /** "12.22 to 12.42". */
    public static String regret(Bounds.Range range) {
        return outwards(range, value -> Formats.number(value, DIGITS));
    }

    /** An upper bound as it is written: never below the true one. */
    public static double roundedUp(double bound) {
        return rounded(bound, RoundingMode.CEILING);
    }

    private boolean isExact() {
        return summary.coverage() == Coverage.EXHAUSTIVE;
    }

    private Optional<Bounds> telling() {
        return Optional.ofNullable(bounds)
                .filter(proven -> !isExact() || summary.count().bitLength() > 1);
    }

    /** Amounts are written to the cent, or from 1,000 to the unit. */
    private String revenue(Bounds.Range range) {
        return span(
                money.amount(toMoney(range.min(), RoundingMode.FLOOR)),
                money.amount(toMoney(range.max(), RoundingMode.CEILING)));
    }

    private static double toMoney(double amount, RoundingMode mode) {
        BigDecimal cleaned = BigDecimal.valueOf(amount).round(new MathContext(12));
        return cleaned.setScale(amount < 1000 ? 2 : 0, mode).doubleValue();
    }

    private String cap(Bounds.Range range) {
        DoubleFunction<String> write = cap -> Double.isInfinite(cap) ? "unlimited" : units.data(cap);
        return isExact() ? span(write.apply(range.min()), write.apply(range.max())) : outwards(range, write);
    }

    private static String outwards(Bounds.Range range, DoubleFunction<String> write) {
        return span(write.apply(rounded(range.min(), RoundingMode.FLOOR)), write.apply(roundedUp(range.max())));
    }

    private static double rounded(double value, RoundingMode mode) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).round(new MathContext(DIGITS, mode)).doubleValue()
                : value;
    }

    private static String span(String from, String to) {
        return from.equals(to) ? from : from + " to " + to;
    }
}
