package dev.tierlab.scenario.model;

import dev.tierlab.engine.game.GameSettings;
import dev.tierlab.engine.market.CodecLadder;
import dev.tierlab.engine.market.Exponents;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.PlanRule;
import dev.tierlab.engine.market.Population;
import dev.tierlab.engine.market.Tier;
import dev.tierlab.engine.replay.CycleStarts;
import dev.tierlab.engine.replay.DailyShape;
import dev.tierlab.engine.replay.Link;
import dev.tierlab.engine.replay.Policy;
import dev.tierlab.engine.replay.Replay;
import dev.tierlab.engine.replay.Traffic;
import dev.tierlab.engine.replay.Wants;
import dev.tierlab.scenario.field.FieldValues;
import dev.tierlab.scenario.memory.HeapBudget;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A market and the settings for studying it, in the author's units. {@link ScenarioFields} says what each value means.
 *
 * @param values every field but the list of subscribers
 */
public record Scenario(FieldValues values, SubscriberSource subscriberSource) {
    /** 480p, 720p, 1080p and 4K, in Mbit/s. */
    public static final CodecLadder VIDEO_LADDER = CodecLadder.of(1.1, 2.5, 5, 20);

    /** The heap that {@link #population} needs for each subscriber, at its peak. */
    public static final long BYTES_TO_RESOLVE = 64;

    /** The same for a plan, a game or a cycle, so that the heap which a refusal asks for is enough for those too. */
    public static final long BYTES_TO_STUDY = 200;

    public Scenario {
        int tiers = values.get(ScenarioFields.TIERS).size();
        Market.requireTierCount(tiers);
        if (values.has(ScenarioFields.SPLIT)) {
            values.get(ScenarioFields.SPLIT).requireTiers(tiers);
        }
    }

    public static ScenarioBuilder builder(String name) {
        return new ScenarioBuilder(FieldValues.NONE, null).name(name);
    }

    public ScenarioBuilder toBuilder() {
        return new ScenarioBuilder(values, subscriberSource instanceof Roster roster ? roster : null);
    }

    public String name() {
        return values.get(ScenarioFields.NAME);
    }

    public String description() {
        return values.get(ScenarioFields.DESCRIPTION);
    }

    public Units units() {
        return values.get(ScenarioFields.UNITS);
    }

    /** Empty if none is named. */
    public String currency() {
        return values.get(ScenarioFields.CURRENCY);
    }

    public Kind kind() {
        return values.get(ScenarioFields.KIND);
    }

    public @Nullable CodecLadder codecs() {
        return values.find(ScenarioFields.CODECS);
    }

    public @Nullable Double activity() {
        return values.find(ScenarioFields.ACTIVITY);
    }

    public @Nullable Double lineRate() {
        return values.find(ScenarioFields.LINE_RATE);
    }

    public double kappa() {
        return values.get(ScenarioFields.KAPPA);
    }

    public double switchCost() {
        return values.get(ScenarioFields.SWITCH_COST);
    }

    public List<TierOffer> tiers() {
        return values.get(ScenarioFields.TIERS);
    }

    public @Nullable PlanRule planRule() {
        return values.find(ScenarioFields.PLAN_RULE);
    }

    public long seed() {
        return values.get(ScenarioFields.SEED);
    }

    /** Null if the scenario has only a link, which then alone decides what fits. */
    public @Nullable Capacity capacity() {
        boolean isRatio = values.has(ScenarioFields.CAPACITY_RATIO);
        Double value = values.find(isRatio ? ScenarioFields.CAPACITY_RATIO : ScenarioFields.CAPACITY);
        return value == null ? null : new Capacity(value, isRatio);
    }

    /** The monthly volume that the paper's analyses take: the capacity, or else the one that stands for the link. */
    public double capacityFor(Population population) {
        Capacity capacity = capacity();
        if (capacity != null) {
            return capacity.amount(population.totalDemand());
        }
        Traffic unthrottled =
                Replay.of(wants(population), exponents(), CycleStarts.SAME_DAY).unthrottled();
        return Objects.requireNonNull(link()).capacity(population.totalDemand(), unthrottled);
    }

    /** With the engine's rate. */
    public @Nullable Link link() {
        Double rate = values.find(ScenarioFields.LINK_RATE);
        Double percentile = values.find(ScenarioFields.LINK_PERCENTILE);
        return rate == null
                ? null
                : new Link(units().toEngineRate(rate), percentile == null ? Link.USUAL_PERCENTILE : percentile);
    }

    /** Its own, or else the stand-in. The paper's units know no time of day, so there it is flat. */
    public DailyShape dailyShape() {
        return Objects.requireNonNullElse(
                values.find(ScenarioFields.DAILY_SHAPE), units() == Units.REAL ? DailyShape.STAND_IN : DailyShape.FLAT);
    }

    /** One for each tier, with the engine's rates. */
    public List<Policy> todaysPolicies() {
        return tiers().stream().map(tier -> tier.todaysPolicy(units())).toList();
    }

    /** The same for the proposal. A tier that it leaves alone has today's. */
    public List<Policy> proposedPolicies() {
        return tiers().stream().map(tier -> tier.proposedPolicy(units())).toList();
    }

    /** The replay of this scenario's month, for its population or a variation with the same subscribers. O(N). */
    public Replay replay(Population population) {
        CycleStarts starts = values.get(ScenarioFields.CYCLE_START) == CycleStart.SAME_DAY
                ? CycleStarts.SAME_DAY
                : CycleStarts.staggered(population, this::ownStartDay);
        return Replay.of(wants(population), exponents(), starts);
    }

    private int ownStartDay(int subscriber) {
        Integer day = subscriberSource instanceof Roster roster
                ? roster.get(subscriber).startDay()
                : null;
        return day == null ? -1 : day;
    }

    /** When the listed subscribers used their data; null if only demands are known. */
    public @Nullable RecordedUsage recording() {
        return subscriberSource instanceof Roster roster ? roster.recording() : null;
    }

    private Wants wants(Population population) {
        RecordedUsage recording = recording();
        return recording == null
                ? Wants.spread(population, dailyShape())
                : Wants.recorded(population, recording.amounts(), dailyShape());
    }

    public Exponents exponents() {
        return new Exponents(values.get(ScenarioFields.RHO), values.get(ScenarioFields.TAU));
    }

    public DesignLimits design() {
        return new DesignLimits(
                values.get(ScenarioFields.MIN_RATE),
                values.get(ScenarioFields.THRESHOLD_STEP),
                values.get(ScenarioFields.RATE_STEP));
    }

    /** 0 leaves the step to the recommendation. */
    public double priceStep() {
        return Objects.requireNonNullElse(values.find(ScenarioFields.PRICE_STEP), 0.0);
    }

    public @Nullable Double revenueGoal() {
        return values.find(ScenarioFields.REVENUE_GOAL);
    }

    public double moving() {
        return values.get(ScenarioFields.MOVING);
    }

    public double leaving() {
        return values.get(ScenarioFields.LEAVING);
    }

    public boolean hasProposal() {
        return tiers().stream().anyMatch(TierOffer::hasProposal);
    }

    public GameSettings game() {
        return new GameSettings(
                values.get(ScenarioFields.FOLLOWERS),
                values.get(ScenarioFields.ORDER),
                values.find(ScenarioFields.SPLIT),
                values.get(ScenarioFields.MAX_ROUNDS).intValue(),
                seed());
    }

    /** Draws or converts every subscriber, and checks them against the rest. It costs O(N), so keep the result. */
    public Population population() {
        SubscriberResolver resolver = new SubscriberResolver(this);
        IntFunction<RosterEntry> entries = subscriberSource instanceof Roster roster
                ? roster::get
                : new Draws(this, (Distribution) subscriberSource)::next;
        try (HeapBudget.Claim claim = HeapBudget.ofProcess()
                .claimForStep(subscriberSource instanceof Roster ? "subscribers" : "population.count")) {
            claim.growTo(BYTES_TO_RESOLVE * subscriberSource.size(), BYTES_TO_STUDY * subscriberSource.size());
            Population.Builder population = Population.builder();
            for (int i = 0; i < subscriberSource.size(); i++) {
                population.add(resolver.resolve(i, entries.apply(i)));
            }
            return population.build();
        }
    }

    /** Whether {@link #population} would give, and accept, the same subscribers for both. */
    public boolean hasSamePopulation(Scenario other) {
        return populationInputs().equals(other.populationInputs());
    }

    private List<?> populationInputs() {
        return Arrays.asList(
                subscriberSource, units(), kind(), codecs(), activity(), lineRate(), seed(), tiers().size());
    }

    /** The engine's view of this scenario; see {@link #population} for the cost. */
    public Market market() {
        return market(population());
    }

    /** These settings over a population that is already built. */
    public Market market(Population population) {
        return new Market(
                population,
                capacityFor(population),
                tiers().stream()
                        .map(tier -> new Tier(tier.name(), tier.price()))
                        .toList(),
                exponents(),
                kappa(),
                switchCost(),
                Objects.requireNonNullElse(planRule(), PlanRule.defaultFor(population, exponents())));
    }

    /** Each subscriber's own starting tier, or -1 where it has none. */
    public byte[] ownTiers() {
        byte[] own = new byte[subscriberSource.size()];
        for (int i = 0; i < own.length; i++) {
            Integer tier =
                    subscriberSource instanceof Roster roster ? roster.get(i).tier() : null;
            own[i] = tier == null ? -1 : tier.byteValue();
        }
        return own;
    }

    /** A subscriber's id, or its number from 0 in the form "#12". */
    public String subscriberLabel(int subscriber) {
        String id = subscriberSource instanceof Roster roster
                ? roster.get(subscriber).id()
                : null;
        return id == null || id.isBlank() ? "#" + subscriber : id;
    }

    /** The subscriber with an id, or else with a number such as "12" or "#12". */
    public OptionalInt findSubscriber(String label) {
        String wanted = label.strip();
        if (subscriberSource instanceof Roster roster) {
            for (int i = 0; i < roster.size(); i++) {
                if (wanted.equals(roster.get(i).id())) {
                    return OptionalInt.of(i);
                }
            }
        }
        return wanted.matches("#?\\d{1,9}")
                ? IntStream.of(Integer.parseInt(wanted.replace("#", "")))
                        .filter(number -> number < subscriberSource.size())
                        .findFirst()
                : OptionalInt.empty();
    }

    /** The same scenario with every listed streamer's rate moved onto its ladder. */
    public Scenario snappedToCodecs() {
        if (!(subscriberSource instanceof Roster roster)) {
            return this;
        }
        SubscriberResolver resolver = new SubscriberResolver(this);
        return toBuilder()
                .subscriberSource(roster.map(entry -> {
                    CodecLadder ladder = resolver.ladderOf(entry);
                    return ladder == null ? entry : CodecSnapping.snap(entry, ladder, units());
                }))
                .build();
    }
}
