package dev.tierlab.analysis.advice;

import dev.tierlab.analysis.ResolvedScenario;
import dev.tierlab.analysis.advice.Advice.Note;
import dev.tierlab.analysis.advice.Advice.Note.Kind;
import dev.tierlab.analysis.plan.TodaysPlans;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.Population;
import dev.tierlab.engine.menu.ChoiceModel;
import dev.tierlab.engine.menu.MenuAdvice;
import dev.tierlab.engine.menu.MenuEffect;
import dev.tierlab.engine.menu.MenuMarket;
import dev.tierlab.engine.menu.MenuTier;
import dev.tierlab.engine.replay.Link;
import dev.tierlab.scenario.model.Scenario;
import dev.tierlab.scenario.model.ScenarioFields;
import dev.tierlab.scenario.model.Units;
import dev.tierlab.scenario.text.Formats;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** What a reader of the advice should know or enter. */
public final class AdviceNotes {
    /** In Mbit/s. A page hardly loads below it. */
    private static final double LOWEST_USABLE_SPEED = 0.064;

    /** A fall in revenue that someone who set no goal should hear of twice. */
    private static final double NOTABLE_FALL = 0.01;

    /** Of all subscribers. */
    private static final double NOTABLE_SHARE = 0.1;

    private AdviceNotes() {}

    /** What the scenario lacks for good advice, each with what to enter. It needs no search. */
    public static List<Note> missingInputs(Scenario scenario) {
        List<Note> notes = new ArrayList<>();
        if (scenario.tiers().stream().allMatch(tier -> tier.price() == 0)) {
            notes.add(new Note(
                    Kind.MISSING,
                    "No tier has a price, so there is no revenue and nobody moves or leaves. Enter each tier's price.",
                    "tiers[0].price"));
        } else if (scenario.kappa() == 0) {
            notes.add(new Note(
                    Kind.MISSING,
                    "Price sensitivity is 0, so nobody moves or leaves. Enter a price sensitivity above 0.",
                    "kappa"));
        }
        if (!TodaysPlans.areKnown(scenario)) {
            notes.add(new Note(
                    Kind.MISSING,
                    "No tier has a plan today, so each counts as unlimited. If you do have caps, enter each tier's"
                            + " cap today and its speed after the cap.",
                    "tiers[0].today.threshold"));
        }
        return notes;
    }

    static List<Note> of(ResolvedScenario input, MenuStudy study, MenuAdvice advice) {
        List<Note> notes = missingInputs(input.scenario());
        MenuEffect recommended = advice.recommended();
        if (recommended != null && !advice.keepToday()) {
            notes.addAll(onRecommendation(input.scenario(), study, advice, recommended));
        }
        notes.addAll(simplifications(study));
        byte[] own = input.scenario().ownTiers();
        long drawn = IntStream.range(0, own.length).filter(i -> own[i] < 0).count();
        if (drawn > 0 && input.market().tierCount() > 1) {
            notes.add(new Note(
                    Kind.REMARK,
                    "Today's tier is drawn at random for "
                            + (drawn == own.length ? "every subscriber" : Formats.count(drawn, "subscriber"))
                            + ", with heavier users more often in later tiers. Import each subscriber's plan for figures"
                            + " that you can rely on.",
                    null));
        }
        if (study.steps().chosen()) {
            notes.add(new Note(Kind.REMARK, steps(study), "design.thresholdStep"));
        }
        if (study.market().regretPerMoney() > 0) {
            notes.add(new Note(Kind.JUDGEMENTS, judgements(study), "kappa"));
        }
        return notes;
    }

    private static List<Note> onRecommendation(
            Scenario scenario, MenuStudy study, MenuAdvice advice, MenuEffect recommended) {
        List<Note> notes = new ArrayList<>();
        Units units = study.format().units();
        if (!advice.today().fits()) {
            notes.add(new Note(
                    Kind.WARNING,
                    "Today's menu does not fit " + study.limits().broken(study.today()) + ": it needs "
                            + study.words().load(study.today()) + ".",
                    null));
        }
        largerLink(scenario, study, recommended).ifPresent(notes::add);
        if (study.rules().revenueGoal() == 0
                && recommended.revenue() < (1 - NOTABLE_FALL) * advice.today().revenue()) {
            notes.add(new Note(
                    Kind.WARNING,
                    "No revenue goal is set, so the advice gives up revenue wherever subscribers gain more than you"
                            + " lose. Enter a goal to limit that.",
                    "goal.revenue"));
        }
        if (advice.capRuleDropped()) {
            notes.add(new Note(
                    Kind.WARNING,
                    "A cap is lower than what the speed after it carries in a cycle. Such plans are hard to explain,"
                            + " but no other menu qualifies.",
                    null));
        }
        if (paysMoreForTheSame(recommended.menu().tiers())) {
            notes.add(new Note(
                    Kind.WARNING,
                    "Two tiers are unlimited at different prices, so their subscribers would pay more for the same. The model"
                            + " moves only those for whom something has changed, and may keep too many in the dearer one. Unless"
                            + " the tiers differ in another way, such as line speed, do not count on this revenue.",
                    null));
        }
        CloseTiers.warning(study, study.figures(recommended))
                .ifPresent(text -> notes.add(new Note(Kind.WARNING, text, null)));
        boolean unusable = recommended.menu().tiers().stream()
                .map(MenuTier::plan)
                .anyMatch(plan -> plan.rate() < units.toEngineRate(LOWEST_USABLE_SPEED) * (1 - 1e-9));
        if (units == Units.REAL && unusable) {
            notes.add(new Note(
                    Kind.WARNING,
                    "A speed under " + Formats.number(LOWEST_USABLE_SPEED) + " Mbit/s is as good as a cut-off. Enter a"
                            + " lowest speed to rule that out.",
                    "design.minRate"));
        }
        return notes;
    }

    /** The search takes the link as given. Where transit has a price, more of it may cost less than tighter caps do. */
    private static Optional<Note> largerLink(Scenario scenario, MenuStudy study, MenuEffect recommended) {
        Link link = scenario.link();
        Double price = scenario.values().find(ScenarioFields.LINK_PRICE);
        MenuFigures today = study.today();
        Double harm = MoneysWorth.in(study.market()).of(recommended.loss() - today.loss());
        if (link == null
                || price == null
                || harm == null
                || !study.limits().fitsVolume(today)
                || !study.meetsGoal(today)) {
            return Optional.empty();
        }
        Units units = study.format().units();
        double needed = study.limits().linkLoad(today);
        double cost = price * units.fromEngineRate(needed - link.rate());
        if (cost <= 0 || cost >= harm) {
            return Optional.empty();
        }
        return Optional.of(new Note(
                Kind.WARNING,
                "A larger link may be the better buy. Today's menu would hold on " + Remedies.enough(units, needed)
                        + ", which at the link's price costs " + study.money().amount(cost) + " more "
                        + (units == Units.REAL ? "a month" : "a cycle")
                        + ". The advice costs you and your subscribers about "
                        + study.money().amount(FormTable.roughly(harm)) + ".",
                "link.rate"));
    }

    /** The ladder allows it between unlimited tiers alone. */
    private static boolean paysMoreForTheSame(List<MenuTier> tiers) {
        return tiers.stream()
                        .filter(tier -> tier.plan().isUnlimited())
                        .mapToDouble(MenuTier::price)
                        .distinct()
                        .count()
                > 1;
    }

    /** Where the model counts less than its owner would. */
    private static List<Note> simplifications(MenuStudy study) {
        List<Note> notes = new ArrayList<>();
        MenuMarket market = study.market();
        Population population = market.market().population();
        if (market.link() != null && !market.replaysRegrets()) {
            notes.add(new Note(
                    Kind.REMARK,
                    "The load on the link is replayed hour by hour. The volume and the share slowed go by each subscriber's"
                            + " average speed, so a replay of the same menu gives somewhat different ones.",
                    null));
        }
        long overCap = IntStream.range(0, population.size())
                .filter(i -> market.todaysPlans().get(market.homes().tier(i)).late(population, i) > 0)
                .count();
        if (!market.replaysRegrets() && overCap - study.today().slowed() > NOTABLE_SHARE * population.size()) {
            notes.add(new Note(
                    Kind.REMARK,
                    Formats.percent((double) overCap / population.size()) + " of subscribers pass their cap today, but"
                            + " only " + Formats.percent(study.today().slowed() / population.size())
                            + " count as slowed."
                            + " For the rest, the speed after the cap still carries all that they use in a cycle.",
                    null));
        }
        return notes;
    }

    private static String steps(MenuStudy study) {
        Units units = study.format().units();
        Steps steps = study.steps();
        String prices = study.rules().freedPrices().isEmpty()
                ? ""
                : ", and prices in steps of " + study.money().amount(steps.priceStep());
        return "Steps that the scenario leaves open were chosen from the data. Caps go in steps of "
                + units.data(steps.thresholdStep()) + ", speeds in steps of "
                + study.format().speed(units.toEngineRate(steps.rateStep())) + " from "
                + study.format().speed(units.toEngineRate(steps.minRate())) + " up" + prices + ".";
    }

    private static String judgements(MenuStudy study) {
        Market market = study.market().market();
        ChoiceModel choice = study.market().choice();
        double top = study.market().highestPrice();
        double toAvoid = PriceSensitivity.money(market.priceSensitivity(), top, market.exponents())
                .orElseThrow();
        return "Three judgements lie behind these figures. A subscriber would pay "
                + study.money().amount(toAvoid)
                + " not to be halved in speed for half a cycle. When another tier becomes "
                + study.money().amount(top / 10) + " more attractive, " + Formats.percent(choice.moving())
                + " move to it. When their own becomes that much worse, " + Formats.percent(choice.leaving())
                + " leave.";
    }
}
