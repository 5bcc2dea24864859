package dev.tierlab.web.start;

import dev.tierlab.analysis.advice.PriceSensitivity;
import dev.tierlab.engine.InvalidInputException;
import dev.tierlab.scenario.field.Field;
import dev.tierlab.scenario.model.Capacity;
import dev.tierlab.scenario.model.DesignLimits;
import dev.tierlab.scenario.model.Roster;
import dev.tierlab.scenario.model.Scenario;
import dev.tierlab.scenario.model.ScenarioFields;
import dev.tierlab.scenario.model.TierFields;
import dev.tierlab.scenario.model.TierOffer;
import dev.tierlab.scenario.model.Units;
import dev.tierlab.scenario.text.Formats;
import dev.tierlab.web.market.form.FormDraft;
import dev.tierlab.web.market.form.TypedNumbers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What has been typed into the guided start, and the scenario that it makes. */
record Answers(FormDraft draft) {
    /** Holds the answer to {@link PriceSensitivity#QUESTION}, in money. Under this name, a fault of κ marks its box. */
    static final String WORTH = ScenarioFields.KAPPA.path();

    /** What the accepted files came to, in a sentence. */
    static final String IMPORTED = "imported";

    /** A part of a tier: whether its price range counts. */
    static final String PRICE_MAY_MOVE = "priceMayMove";

    /** What files are imported into. Its one tier is left only if they name no plans. */
    static final Scenario BLANK = Scenario.builder("Our plans")
            .units(Units.REAL)
            .subscriberSource(Roster.ofDemands(0))
            .capacity(Capacity.ratio(1))
            .tiers(List.of(new TierOffer("Main plan", 0)))
            .set(ScenarioFields.REVENUE_GOAL, 1.0)
            .build();

    private static final String LINK = ScenarioFields.LINK_RATE.path();
    private static final FormDraft BLANK_DRAFT = FormDraft.of(BLANK);

    /** The scenario's own fields that the last step asks for. */
    private static final List<Field<?>> GOALS = List.of(
            ScenarioFields.NAME,
            ScenarioFields.REVENUE_GOAL,
            ScenarioFields.MIN_RATE,
            ScenarioFields.THRESHOLD_STEP,
            ScenarioFields.RATE_STEP,
            ScenarioFields.PRICE_STEP,
            ScenarioFields.KAPPA,
            ScenarioFields.MOVING,
            ScenarioFields.LEAVING);

    static final Answers NONE = new Answers(new FormDraft(BLANK_DRAFT.texts(), null)
            .with(FormDraft.SOURCE, FormDraft.LISTED)
            .with("subscribers", "")
            .with(tierField(0, TierFields.PRICE), "")
            .with(FormDraft.CAPACITY_FIELD, LINK)
            .with(ScenarioFields.LINK_PERCENTILE.path(), "95")
            .with(ScenarioFields.NAME.path(), "")
            .with(WORTH, ""));

    static String tierField(int tier, Field<?> field) {
        return FormDraft.tierField(tier, field.path());
    }

    boolean hasUsage() {
        return draft.roster() != null;
    }

    boolean hasLink() {
        return draft.is(FormDraft.CAPACITY_FIELD, LINK);
    }

    boolean priceMayMove(int tier) {
        return !draft.is(FormDraft.tierField(tier, PRICE_MAY_MOVE), "");
    }

    /**
     * Takes the subscribers and plans of an import, and keeps what was typed. A plan keeps the answers of the tier with
     * its name, but a price in the files wins. Files that name no plans leave the tiers as they are.
     *
     * @param unpriced the tiers whose prices are only stand-ins
     */
    Answers withImport(Scenario imported, List<String> unpriced) {
        FormDraft read = FormDraft.of(imported);
        Map<String, String> texts = new HashMap<>(draft.texts());
        Stream.of(ScenarioFields.CODECS, ScenarioFields.DAILY_SHAPE, ScenarioFields.PLAN_RULE)
                .forEach(field -> texts.put(field.path(), read.get(field.path())));
        Roster roster = (Roster) imported.subscriberSource();
        if (roster.hasOwnTiers()) {
            texts.keySet().removeIf(field -> field.startsWith("tiers["));
            texts.put(FormDraft.TIER_COUNT, read.get(FormDraft.TIER_COUNT));
            for (int tier = 0; tier < read.tierCount(); tier++) {
                String name = imported.tiers().get(tier).name();
                copyTier(tierNamed(name), tier, texts);
                texts.put(tierField(tier, TierFields.NAME), name);
                if (!unpriced.contains(name)) {
                    texts.put(tierField(tier, TierFields.PRICE), read.get(tierField(tier, TierFields.PRICE)));
                }
            }
        }
        return new Answers(new FormDraft(texts, roster));
    }

    private OptionalInt tierNamed(String name) {
        return IntStream.range(0, draft.tierCount())
                .filter(tier ->
                        draft.get(tierField(tier, TierFields.NAME)).strip().equalsIgnoreCase(name))
                .findFirst();
    }

    private void copyTier(OptionalInt from, int to, Map<String, String> texts) {
        from.ifPresent(old -> draft.texts().forEach((field, text) -> {
            String prefix = FormDraft.tierField(old, "");
            if (field.startsWith(prefix)) {
                texts.put(FormDraft.tierField(to, field.substring(prefix.length())), text);
            }
        }));
    }

    /** Fills a box with a suggestion, unless it holds something other than the last one. */
    Answers suggesting(String field, String text) {
        String last = field + ".suggested";
        return draft.is(field, draft.get(last))
                ? new Answers(draft.with(field, text).with(last, text))
                : this;
    }

    Answers suggesting(DesignLimits design) {
        return suggesting(ScenarioFields.MIN_RATE.path(), Formats.exact(design.minRate()))
                .suggesting(ScenarioFields.THRESHOLD_STEP.path(), Formats.exact(design.thresholdStep()))
                .suggesting(ScenarioFields.RATE_STEP.path(), Formats.exact(design.rateStep()));
    }

    /** Throws the first fault in the steps up to this one. */
    void requireDone(Step step) {
        if (step != Step.USAGE || !hasUsage()) {
            scenarioUpTo(step);
        }
    }

    Optional<InvalidInputException> faultUpTo(Step step) {
        try {
            requireDone(step);
            return Optional.empty();
        } catch (InvalidInputException fault) {
            return Optional.of(fault);
        }
    }

    /** The wanted step, or an earlier one that is not done. */
    Step reachable(Step wanted) {
        return Stream.of(Step.values())
                .filter(step -> wanted.isAfter(step) && faultUpTo(step).isPresent())
                .findFirst()
                .orElse(wanted);
    }

    /** Later steps get stand-ins, whatever they hold. Throws {@link InvalidInputException} with a box as its place. */
    Scenario scenarioUpTo(Step step) {
        if (!hasUsage()) {
            throw new InvalidInputException(
                    "Usage file", "there is none yet. Choose one, and answer what it leaves open.");
        }
        FormDraft counted = withLimit(step, withPriceRanges(step));
        for (Field<?> field : step == Step.GOALS ? List.of(ScenarioFields.KAPPA) : GOALS) {
            counted = counted.with(field.path(), BLANK_DRAFT.get(field.path()));
        }
        Scenario scenario = counted.toScenario();
        if (highestPrice(scenario) == 0) {
            throw new InvalidInputException(
                    tierField(0, TierFields.PRICE), "at least one tier needs a price above 0, or there is no revenue.");
        }
        if (step.isAfter(Step.PLANS) && !hasLink()) {
            InvalidInputException.requirePositive(
                    ScenarioFields.CAPACITY.path(), scenario.values().get(ScenarioFields.CAPACITY));
        }
        return step == Step.GOALS ? withSensitivity(scenario) : scenario;
    }

    static double highestPrice(Scenario scenario) {
        return scenario.tiers().stream().mapToDouble(TierOffer::price).max().orElseThrow();
    }

    private FormDraft withPriceRanges(Step step) {
        FormDraft counted = draft;
        for (int tier = 0; tier < draft.tierCount(); tier++) {
            for (Field<?> end : List.of(TierFields.MIN_PRICE, TierFields.MAX_PRICE)) {
                if (step != Step.GOALS || !priceMayMove(tier)) {
                    counted = counted.with(tierField(tier, end), "");
                } else if (draft.get(tierField(tier, end)).isBlank()) {
                    throw new InvalidInputException(tierField(tier, end), "is missing.");
                }
            }
        }
        return counted;
    }

    private FormDraft withLimit(Step step, FormDraft typed) {
        FormDraft unlinked = typed.with(LINK, "").with(ScenarioFields.LINK_PERCENTILE.path(), "");
        if (!step.isAfter(Step.PLANS)) {
            return unlinked.with(FormDraft.CAPACITY_FIELD, ScenarioFields.CAPACITY_RATIO.path());
        }
        return hasLink() ? typed : unlinked;
    }

    private Scenario withSensitivity(Scenario scenario) {
        double money = InvalidInputException.requirePositive(
                WORTH, TypedNumbers.one(WORTH, draft.get(WORTH)).doubleValue());
        return scenario.toBuilder()
                .kappa(PriceSensitivity.kappa(money, highestPrice(scenario), scenario.exponents()))
                .requireInRange()
                .build();
    }
}
