package dev.tierlab.analysis.report;

import dev.tierlab.analysis.PlanFormat;
import dev.tierlab.analysis.ResolvedScenario;
import dev.tierlab.analysis.compare.MenuBasis;
import dev.tierlab.analysis.compare.Summary;
import dev.tierlab.analysis.compare.Summary.TierSummary;
import dev.tierlab.analysis.equilibria.RevenueFloor;
import dev.tierlab.analysis.export.Table;
import dev.tierlab.analysis.plan.PlanGroup;
import dev.tierlab.engine.game.GameResult;
import dev.tierlab.engine.game.GameSettings;
import dev.tierlab.engine.game.Outcome;
import dev.tierlab.engine.game.Round;
import dev.tierlab.engine.game.TierState;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.Population;
import dev.tierlab.engine.plan.Impact;
import dev.tierlab.engine.plan.Plan;
import dev.tierlab.engine.plan.Recommendation;
import dev.tierlab.scenario.model.DesignLimits;
import dev.tierlab.scenario.model.Scenario;
import dev.tierlab.scenario.text.Formats;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The game's end state, for a report and a policy sheet.
 *
 * @param policy the tiers as the game leaves them, with plans that keep to the scenario's selling rules if it has any
 * @param gameRegret the total regret under the game's own plans
 * @param tiersOffRules the tiers whose capacity allows no plan that keeps to the rules
 * @param onePlan the plan to sell if everyone shared one tier
 */
public record ReportFigures(
        Summary policy,
        double gameRegret,
        List<String> tiersOffRules,
        List<Double> regretByRound,
        Plan onePlan,
        Impact onePlanImpact) {
    static ReportFigures of(ResolvedScenario input, GameResult game) {
        Market market = input.market();
        List<Plan> plans = new ArrayList<>();
        List<String> offRules = new ArrayList<>();
        for (int tier = 0; tier < market.tierCount(); tier++) {
            TierState state = game.offer().tiers().get(tier);
            if (input.scenario().design().equals(DesignLimits.NONE)
                    || state.plan().isUnlimited()) {
                plans.add(state.plan());
                continue;
            }
            Recommendation sellable = PlanGroup.afterGame(input, tier, game).recommend();
            plans.add(sellable.recommended().plan());
            if (!sellable.meetsRules()) {
                offRules.add(market.tiers().get(tier).name());
            }
        }
        PlanGroup everyone = PlanGroup.everyone(input);
        Plan onePlan = everyone.recommend().recommended().plan();
        return new ReportFigures(
                Summary.of(
                        market,
                        game,
                        plans.stream()
                                .map(plan -> clearOfCodecs(plan, market.population()))
                                .toList()),
                game.offer().regret(),
                List.copyOf(offRules),
                game.rounds().stream().map(Round::regret).toList(),
                onePlan,
                Impact.of(everyone.members(), onePlan, market.exponents()));
    }

    /** A speed that is under a codec by one last bit would be rounded up to it on the way to the equipment. */
    private static Plan clearOfCodecs(Plan plan, Population population) {
        double nudged = plan.rate() * (1 + 1e-13);
        boolean reachesCodec = population.hasStreamers()
                && IntStream.range(0, population.size())
                        .mapToObj(population::codecs)
                        .anyMatch(codecs -> codecs != null && codecs.highestWithin(nudged) > plan.rate());
        return reachesCodec ? new Plan(plan.threshold(), plan.rate() * (1 - 1e-11)) : plan;
    }

    /** The plans and their effect, in a sentence or two. */
    public String answer(PlanFormat format) {
        List<TierSummary> sold =
                policy.tiers().stream().filter(TierSummary::hasPlan).toList();
        String plans = sold.stream()
                .map(tier -> tier.name() + ": " + format.plan(tier.plan()) + ". ")
                .collect(Collectors.joining());
        int slowed = sold.stream().mapToInt(TierSummary::slowed).sum();
        double days = sold.stream()
                        .mapToDouble(tier -> tier.slowed() * tier.meanDaysSlowed())
                        .sum()
                / Math.max(1, slowed);
        return plans
                + (slowed == 0
                        ? "Nobody is slowed."
                        : Formats.percent(policy.shareSlowed()) + " of subscribers are slowed, for "
                                + Formats.number(days, 2) + " days on average.");
    }

    /** The same, and for an operator what the game would do to revenue. */
    public String answer(ResolvedScenario input) {
        String plans = answer(PlanFormat.of(input));
        if (MenuBasis.usual(input.scenario()) == MenuBasis.GAME) {
            return plans;
        }
        RevenueFloor revenue = RevenueFloor.none(input);
        return plans + " Revenue is " + revenue.money().amount(policy.revenue()) + ", against "
                + revenue.money().amount(revenue.today()) + " today.";
    }

    /** What must be known before acting on the answer. */
    public List<String> cautions(Scenario scenario) {
        List<String> cautions = new ArrayList<>();
        if (!policy.settled()) {
            cautions.add("The game " + policy.ending()
                    + ". These plans suit its last assignment, which is not an equilibrium."
                    + (policy.outcome() == Outcome.ROUND_LIMIT && policy.rounds() < GameSettings.MAX_ROUNDS
                            ? " The Game tab offers to play on, and shows where it ends. To report on that, raise the round limit on the Market tab."
                            : ""));
        }
        List<String> empty = policy.tiers().stream()
                .filter(tier -> !tier.hasPlan())
                .map(TierSummary::name)
                .toList();
        if (!empty.isEmpty()) {
            cautions.add("Nobody who uses data stays in " + Formats.list(empty) + ", so there is no plan there.");
        }
        List<TierSummary> sold =
                policy.tiers().stream().filter(TierSummary::hasPlan).toList();
        if (sold.stream()
                .anyMatch(cheap -> cheap.plan().isUnlimited()
                        && sold.stream()
                                .anyMatch(dear -> dear.price() > cheap.price()
                                        && !dear.plan().isUnlimited()))) {
            cautions.add(
                    "A tier has no cap while a dearer one has. That holds only for its present members: cap it before you sell it.");
        }
        if (!scenario.design().equals(DesignLimits.NONE)) {
            cautions.add(
                    "The plans follow the scenario's speed floor and steps, so they differ from the game's. Total regret is "
                            + Formats.number(policy.regret(), 4) + " against " + Formats.number(gameRegret, 4)
                            + ", with nobody changing tier.");
        }
        if (!tiersOffRules.isEmpty()) {
            cautions.add("No plan with that floor and those steps fits the capacity of " + Formats.list(tiersOffRules)
                    + ". The plan given there fits, but breaks them.");
        }
        return cautions;
    }

    /** Each tier's plan and what it does: worded for a page, or as plain numbers for a spreadsheet. */
    public Table tiers(PlanFormat format, boolean worded) {
        List<String> headers = List.of(
                "Tier",
                "Price",
                "Members",
                format.units().dataTitle("Capacity"),
                "Plan",
                "Share slowed",
                "Days slowed",
                "Revenue a cycle");
        return Table.of(
                "Tiers",
                headers,
                policy.tiers(),
                tier -> Table.row(
                        tier.name(),
                        tier.price(),
                        tier.members(),
                        tier.capacity(),
                        tier.whyNoPlan().orElseGet(() -> format.plan(tier.plan())),
                        worded ? Formats.percent(tier.shareSlowed()) : tier.shareSlowed(),
                        worded ? Formats.number(tier.meanDaysSlowed(), 2) : tier.meanDaysSlowed(),
                        tier.revenue()));
    }
}
