package dev.tierlab.analysis.sweep;

import dev.tierlab.analysis.advice.LoadLimits;
import dev.tierlab.analysis.advice.MenuFigures;
import dev.tierlab.analysis.advice.Money;
import dev.tierlab.analysis.compare.MenuBasis;
import dev.tierlab.analysis.compare.MenuOutcome;
import dev.tierlab.analysis.compare.MenuSummary;
import dev.tierlab.analysis.compare.Summary;
import dev.tierlab.engine.plan.Plan;
import dev.tierlab.scenario.model.Scenario;
import dev.tierlab.scenario.model.Units;
import dev.tierlab.scenario.text.Formats;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;

/**
 * A number to read off each run of a sweep.
 *
 * @param key its name in an address
 * @param value NaN for a run that has none, as an unlimited or empty tier has no cap
 */
public record Measure(
        String key, String title, boolean isShare, ToDoubleFunction<MenuOutcome> value, DoubleFunction<String> words) {
    private static final String HOLDING = "settled";
    private static final String REVENUE = "revenue";
    public static final Measure SLOWED = share("slowed", "Share slowed", ofMenu(MenuOutcome::shareSlowed));
    static final Measure REGRET = number("regret", "Regret a subscriber", MenuOutcome::meanRegret);

    /** Those that can vary in a sweep of this menu. */
    public static List<Measure> all(Scenario scenario, MenuBasis basis) {
        Units units = scenario.units();
        boolean game = basis == MenuBasis.GAME;
        Money money = new Money(scenario.currency());
        Measure revenue = game
                ? number(REVENUE, "Revenue a cycle", MenuOutcome::revenue)
                : new Measure(REVENUE, "Revenue a cycle", false, ofMenu(MenuOutcome::revenue), money::amount);
        List<Measure> all = new ArrayList<>(List.of(SLOWED, REGRET, revenue));
        if (!game) {
            all.add(new Measure("load", "Load", false, ofFigures(MenuFigures::load), units::data));
            all.add(people("moved", "Subscribers who change tier", ofFigures(MenuFigures::moved)));
            all.add(people("left", "Subscribers who leave", ofFigures(MenuFigures::left)));
        }
        for (int index = 0; index < scenario.tiers().size(); index++) {
            int tier = index;
            String name = scenario.tiers().get(tier).name();
            if (basis == MenuBasis.ADVICE) {
                all.add(new Measure(
                        "price" + tier,
                        "Price of " + name,
                        false,
                        ofFigures(menu -> menu.tiers().get(tier).price()),
                        money::amount));
            }
            if (game || basis == MenuBasis.ADVICE) {
                all.add(number(
                        "cap" + tier,
                        units.dataTitle("Cap of " + name),
                        outcome -> ofPlan(outcome.plan(tier), Plan::threshold)));
                all.add(number(
                        "speed" + tier,
                        units.rateTitle("Speed after the cap of " + name),
                        outcome -> units.fromEngineRate(ofPlan(outcome.plan(tier), Plan::rate))));
            }
            all.add(number("members" + tier, "Members of " + name, outcome -> outcome.members(tier)));
        }
        if (game) {
            all.add(number(
                    "rounds",
                    "Rounds played",
                    outcome -> outcome instanceof Summary ended ? ended.rounds() : Double.NaN));
        }
        return all;
    }

    /** The share of games that settle, or of menus that fit. */
    public static Measure holding(Scenario scenario, MenuBasis basis) {
        return share(
                HOLDING,
                basis == MenuBasis.GAME ? "Games settled" : "Menus that fit " + LoadLimits.nameIn(scenario),
                outcome -> outcome.holds() ? 1 : 0);
    }

    boolean isRevenue() {
        return key.equals(REVENUE);
    }

    boolean isHolding() {
        return key.equals(HOLDING);
    }

    private static Measure share(String key, String title, ToDoubleFunction<MenuOutcome> value) {
        return new Measure(key, title, true, value, Formats::percent);
    }

    private static Measure number(String key, String title, ToDoubleFunction<MenuOutcome> value) {
        return new Measure(key, title, false, ofMenu(value), number -> Formats.number(number, 4));
    }

    private static Measure people(String key, String title, ToDoubleFunction<MenuOutcome> value) {
        return new Measure(key, title, false, value, expected -> Formats.count(Math.round(expected)));
    }

    /** Where no menu qualifies, today's must not pass for the advice. */
    private static ToDoubleFunction<MenuOutcome> ofMenu(ToDoubleFunction<MenuOutcome> value) {
        return outcome -> outcome.qualifies() ? value.applyAsDouble(outcome) : Double.NaN;
    }

    private static ToDoubleFunction<MenuOutcome> ofFigures(ToDoubleFunction<MenuFigures> value) {
        return ofMenu(
                outcome -> outcome instanceof MenuSummary summary ? value.applyAsDouble(summary.menu()) : Double.NaN);
    }

    private static double ofPlan(Plan plan, ToDoubleFunction<Plan> part) {
        return plan.isUnlimited() ? Double.NaN : part.applyAsDouble(plan);
    }

    public String format(double number) {
        return Double.isNaN(number) ? Formats.number(number) : words.apply(number);
    }
}
