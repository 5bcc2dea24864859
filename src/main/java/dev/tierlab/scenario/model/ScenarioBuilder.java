package dev.tierlab.scenario.model;

import dev.tierlab.engine.InvalidInputException;
import dev.tierlab.engine.game.GameSettings;
import dev.tierlab.engine.market.CodecLadder;
import dev.tierlab.engine.market.Exponents;
import dev.tierlab.engine.market.PlanRule;
import dev.tierlab.scenario.field.Field;
import dev.tierlab.scenario.field.FieldValues;
import dev.tierlab.scenario.field.Topic;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds a scenario from the defaults. Only the subscribers and the capacity have none. {@link #set} takes any field. */
public final class ScenarioBuilder {
    private FieldValues values;
    private @Nullable Roster roster;

    /** Refuses values that contradict each other. The subscribers and the capacity may still be missing. */
    public ScenarioBuilder(FieldValues values, @Nullable Roster roster) {
        if (Distribution.in(values) != null && roster != null) {
            throw new InvalidInputException(
                    "population", "cannot be used together with subscribers. Remove one of them.");
        }
        if (values.has(ScenarioFields.CAPACITY) && values.has(ScenarioFields.CAPACITY_RATIO)) {
            throw new InvalidInputException(
                    "capacityRatio", "cannot be used together with capacity. Remove one of them.");
        }
        this.values = values;
        this.roster = roster;
    }

    /** Null leaves the field out. */
    public <T> ScenarioBuilder set(Field<T> field, @Nullable T value) {
        values = values.with(field, value);
        return this;
    }

    public ScenarioBuilder subscriberSource(SubscriberSource subscriberSource) {
        ScenarioFields.ALL.about(Topic.POPULATION).forEach(field -> set(field, null));
        roster = subscriberSource instanceof Roster listed ? listed : null;
        values = subscriberSource instanceof Distribution drawn ? drawn.addTo(values) : values;
        return this;
    }

    public ScenarioBuilder capacity(Capacity capacity) {
        return set(capacity.isRatio() ? ScenarioFields.CAPACITY : ScenarioFields.CAPACITY_RATIO, null)
                .set(capacity.isRatio() ? ScenarioFields.CAPACITY_RATIO : ScenarioFields.CAPACITY, capacity.value());
    }

    public ScenarioBuilder exponents(Exponents exponents) {
        return set(ScenarioFields.RHO, exponents.speed()).set(ScenarioFields.TAU, exponents.time());
    }

    public ScenarioBuilder design(DesignLimits design) {
        return set(ScenarioFields.MIN_RATE, design.minRate())
                .set(ScenarioFields.THRESHOLD_STEP, design.thresholdStep())
                .set(ScenarioFields.RATE_STEP, design.rateStep());
    }

    public ScenarioBuilder game(GameSettings game) {
        return set(ScenarioFields.FOLLOWERS, game.followers())
                .set(ScenarioFields.ORDER, game.order())
                .set(ScenarioFields.SPLIT, game.split())
                .set(ScenarioFields.MAX_ROUNDS, (long) game.maxRounds())
                .set(ScenarioFields.SEED, game.seed());
    }

    public ScenarioBuilder name(String name) {
        return set(ScenarioFields.NAME, name);
    }

    public ScenarioBuilder description(String description) {
        return set(ScenarioFields.DESCRIPTION, description);
    }

    public ScenarioBuilder units(Units units) {
        return set(ScenarioFields.UNITS, units);
    }

    public ScenarioBuilder kind(Kind kind) {
        return set(ScenarioFields.KIND, kind);
    }

    public ScenarioBuilder codecs(@Nullable CodecLadder codecs) {
        return set(ScenarioFields.CODECS, codecs);
    }

    public ScenarioBuilder activity(@Nullable Double activity) {
        return set(ScenarioFields.ACTIVITY, activity);
    }

    public ScenarioBuilder lineRate(@Nullable Double lineRate) {
        return set(ScenarioFields.LINE_RATE, lineRate);
    }

    public ScenarioBuilder kappa(double kappa) {
        return set(ScenarioFields.KAPPA, kappa);
    }

    public ScenarioBuilder switchCost(double switchCost) {
        return set(ScenarioFields.SWITCH_COST, switchCost);
    }

    public ScenarioBuilder tiers(List<TierOffer> tiers) {
        return set(ScenarioFields.TIERS, tiers);
    }

    public ScenarioBuilder planRule(@Nullable PlanRule planRule) {
        return set(ScenarioFields.PLAN_RULE, planRule);
    }

    /**
     * Refuses a number that results could not be computed from. Input from people goes through this. A stored scenario
     * does not, since an earlier release may have let such a number in, and its owner must be able to mend it.
     */
    public ScenarioBuilder requireInRange() {
        values = ScenarioFields.ALL.check(values);
        double kappa = values.get(ScenarioFields.KAPPA);
        if (values.get(ScenarioFields.TIERS).stream().anyMatch(tier -> Double.isInfinite(kappa * tier.price()))) {
            throw new InvalidInputException(
                    "kappa", "times the highest price must be below 1e308. Lower either of them.");
        }
        return this;
    }

    public boolean hasLink() {
        return values.has(ScenarioFields.LINK_RATE);
    }

    public Scenario build() {
        SubscriberSource subscriberSource = roster != null ? roster : Distribution.in(values);
        if (subscriberSource == null) {
            throw new InvalidInputException(
                    "subscribers", "there are none. List them, draw a population, or give a usage file.");
        }
        if (!values.has(ScenarioFields.CAPACITY) && !values.has(ScenarioFields.CAPACITY_RATIO) && !hasLink()) {
            throw new InvalidInputException(
                    "capacity", "is missing. Give capacity, or capacityRatio as a share of demand, or a link.");
        }
        return new Scenario(values, subscriberSource);
    }
}
