package dev.tierlab.analysis.advice;

import dev.tierlab.analysis.PlanFormat;
import dev.tierlab.analysis.ResolvedScenario;
import dev.tierlab.analysis.advice.MenuDraft.DraftTier;
import dev.tierlab.analysis.advice.MenuFigures.MenuTierFigures;
import dev.tierlab.analysis.advice.MenuImpact.HardHit;
import dev.tierlab.analysis.plan.TodaysPlans;
import dev.tierlab.engine.InvalidInputException;
import dev.tierlab.engine.menu.Menu;
import dev.tierlab.engine.menu.MenuAdvisor;
import dev.tierlab.engine.menu.MenuEffect;
import dev.tierlab.engine.menu.MenuHours;
import dev.tierlab.engine.menu.MenuMarket;
import dev.tierlab.engine.menu.MenuRules;
import dev.tierlab.engine.menu.MenuTier;
import dev.tierlab.engine.plan.Plan;
import dev.tierlab.engine.replay.Policy;
import dev.tierlab.scenario.model.Scenario;
import dev.tierlab.scenario.model.Units;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Judges any menu for one scenario at once, with no job. Making one costs O(N) time and about 30 bytes a subscriber, so
 * keep it while a menu is being edited. It holds no subscriber's id, and is safe for many threads.
 */
public final class MenuStudy {
    /** Enough for any speed that is typed, and too few to show the rounding of a change of units. */
    private static final int SPEED_DIGITS = 14;

    private static final int HARDEST_HIT_SHOWN = 20;

    private final MenuAdvisor advisor;
    private final AdviceSettings settings;
    private final Steps steps;
    private final PlanFormat format;
    private final MenuFigures today;

    private @Nullable MenuStudy replayed;

    private MenuStudy(MenuMarket market, AdviceSettings settings, Steps steps, PlanFormat format) {
        this.advisor = MenuAdvisor.of(market);
        this.settings = settings;
        this.steps = steps;
        this.format = format;
        this.today = figures(advisor.effect(market.today()));
    }

    public static MenuStudy of(ResolvedScenario input) {
        AdviceSettings settings = AdviceSettings.of(input.scenario());
        TodaysPlans today = TodaysPlans.of(input);
        Scenario scenario = input.scenario();

        MenuHours hours = new MenuHours(
                scenario.replay(input.market().population()),
                scenario.todaysPolicies(),
                scenario.link(),
                scenario.capacity() == null,
                !isPlain(scenario));
        return new MenuStudy(
                new MenuMarket(input.market(), today.tiers(), today.plans(), settings.choice(), hours),
                settings,
                RoundSteps.of(input),
                PlanFormat.of(input));
    }

    /** Whether every policy, today's and proposed, is one cap a month and one speed. */
    public static boolean isPlain(Scenario scenario) {
        return Stream.concat(scenario.todaysPolicies().stream(), scenario.proposedPolicies().stream())
                .allMatch(Policy::isPlain);
    }

    /** The study in which a menu is compared with today's: this one, unless the menu makes the replay necessary. */
    public MenuStudy comparing(MenuDraft menu) {
        return menu.isPlain() ? this : replayed();
    }

    /** With every regret and allocation from the replay. */
    synchronized MenuStudy replayed() {
        if (replayed == null) {
            replayed = market().replaysRegrets() ? this : in(market().withHours(hours().givingRegrets()));
        }
        return replayed;
    }

    MenuHours hours() {
        return Objects.requireNonNull(market().hours());
    }

    public LoadLimits limits() {
        return new LoadLimits(market(), format);
    }

    /** The same tiers, steps and goal in a market that differs in some way. */
    MenuStudy in(MenuMarket other) {
        return new MenuStudy(other, settings, steps, format);
    }

    public MenuFigures today() {
        return today;
    }

    /** The scenario's saved proposal. A tier that has none stays as it is today. */
    public Optional<MenuFigures> proposal() {
        return Optional.ofNullable(settings.proposal()).map(advisor::effect).map(this::figures);
    }

    /** A menu's totals. O(N), which with a link or a replayed policy is some microseconds a subscriber. */
    public MenuFigures figures(MenuDraft draft) {
        MenuStudy study = comparing(draft);
        return study.figures(study.advisor.effect(menu(draft)), names(draft));
    }

    /** A menu's totals, and whom it helps and hurts. O(N). */
    public MenuImpact impact(MenuDraft draft) {
        return impact(figures(draft));
    }

    /** The same for a menu whose totals are known, such as one on the frontier. */
    public MenuImpact impact(MenuFigures figures) {
        return comparing(figures.draft()).impactOf(figures);
    }

    private MenuImpact impactOf(MenuFigures figures) {
        Menu menu = menu(figures.draft());
        ImpactTally tally = new ImpactTally(market(), menu.size());
        HardestHit hardest = new HardestHit(market(), HARDEST_HIT_SHOWN);
        advisor.forEachOutcome(menu, tally.andThen(hardest));
        return new MenuImpact(
                figures,
                words().effect(figures),
                MenuChanges.of(this, figures, tally.everyone()),
                tally.everyone(),
                tally.byTier(settings.tierNames()),
                tally.byUsage(),
                tally.flows(),
                hardest.worstFirst());
    }

    /** Up to so many of those who lose by a menu, worst first. O(N log count). */
    public List<HardHit> hardestHit(MenuDraft draft, int count) {
        HardestHit hardest = new HardestHit(market(), count);
        comparing(draft).advisor.forEachOutcome(menu(draft), hardest);
        return hardest.worstFirst();
    }

    /** Whether a menu earns what the scenario's goal asks; true if it has none. */
    public boolean meetsGoal(MenuFigures menu) {
        return rules().meetsGoal(menu.revenue(), today.revenue());
    }

    public Money money() {
        return new Money(settings.currency());
    }

    public PlanFormat format() {
        return format;
    }

    public Steps steps() {
        return steps;
    }

    /** The engine's view of a menu. */
    public Menu menu(MenuDraft draft) {
        return new Menu(IntStream.range(0, draft.tiers().size())
                .mapToObj(tier -> {
                    DraftTier typed = draft.tiers().get(tier);
                    try {
                        // Checked before the change of units, so that a message shows what was typed.
                        InvalidInputException.requireNonNegative("rate", Objects.requireNonNullElse(typed.rate(), 0.0));
                        return new MenuTier(
                                typed.price(),
                                plan(typed, format.units()),
                                typed.withdrawn(),
                                typed.detailed() == null ? null : typed.policy(format.units()));
                    } catch (InvalidInputException e) {
                        throw new InvalidInputException("tiers[" + tier + "]." + e.place(), e.problem());
                    }
                })
                .toList());
    }

    public MenuAdvisor advisor() {
        return advisor;
    }

    MenuMarket market() {
        return advisor.market();
    }

    MenuRules rules() {
        return new MenuRules(
                steps.rules(format.units()), settings.freedPrices(), steps.priceStep(), settings.revenueGoal());
    }

    MenuWords words() {
        return new MenuWords(this);
    }

    static Plan plan(DraftTier tier, Units units) {
        Double threshold = tier.threshold();
        Double rate = tier.rate();
        return threshold == null || rate == null ? Plan.UNLIMITED : new Plan(threshold, units.toEngineRate(rate));
    }

    /** For a menu of the scenario's own tiers. */
    MenuFigures figures(MenuEffect effect) {
        return figures(effect, settings.tierNames());
    }

    private static List<String> names(MenuDraft draft) {
        return draft.tiers().stream().map(DraftTier::name).toList();
    }

    private MenuFigures figures(MenuEffect effect, List<String> tierNames) {
        double[] slowed = {0};
        advisor.forEachOutcome(effect.menu(), outcome -> slowed[0] += outcome.slowedChance());
        List<MenuTierFigures> tiers = IntStream.range(0, effect.menu().size())
                .mapToObj(tier -> tierFigures(
                        tierNames.get(tier),
                        effect.menu().tier(tier),
                        effect.members().get(tier)))
                .toList();
        return new MenuFigures(
                tiers,
                effect.moved(),
                effect.left(),
                effect.load(),
                effect.revenue(),
                effect.regret(),
                effect.loss(),
                effect.fits(),
                market().link() == null ? null : Double.valueOf(format.units().fromEngineRate(effect.linkLoad())),
                slowed[0]);
    }

    private MenuTierFigures tierFigures(String name, MenuTier tier, double members) {
        Plan plan = tier.plan();
        Policy detailed = tier.detailed();
        return new MenuTierFigures(
                name,
                tier.price(),
                plan.isUnlimited() ? null : plan.threshold(),
                plan.isUnlimited() ? null : format.roundedRate(plan.rate(), SPEED_DIGITS),
                members,
                tier.revenue(members),
                tier.withdrawn(),
                detailed == null ? null : detailed.withRates(rate -> format.roundedRate(rate, SPEED_DIGITS)));
    }
}
