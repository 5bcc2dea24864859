package dev.tierlab.engine.game;

import dev.tierlab.engine.market.Exponents;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.PlanRule;
import dev.tierlab.engine.market.Population;
import dev.tierlab.engine.plan.Plan;
import dev.tierlab.engine.plan.internal.GuestBounds;
import dev.tierlab.engine.plan.internal.LiveCohorts;
import dev.tierlab.engine.plan.internal.Outlook;
import dev.tierlab.engine.plan.internal.PlanRange;
import dev.tierlab.engine.plan.internal.QuickLayout;
import dev.tierlab.engine.plan.internal.QuickPlanner;
import dev.tierlab.engine.plan.internal.Roster;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** One tier while subscribers move: what it costs each of them, in price and throttling together. */
@SuppressWarnings("deprecation")
final class LiveTier {
    private final Population population;
    private final Exponents exponents;
    private final double priceRegret;
    private final dev.tierlab.engine.plan.LiveGroup group;

    // For the optimal rule only.
    private final @Nullable GuestBounds bounds;
    private final @Nullable QuickPlanner quick;

    private double capacity;
    private boolean announcedEmpty;
    private @Nullable Plan plan;
    private @Nullable PlanRange range;

    /** The last subscriber to ask about joining and its answers, good for its equals until the tier changes. */
    private int guest;

    private @Nullable Plan guestPlan;
    private @Nullable PlanRange guestRange;

    private LiveTier(
            Market market,
            int tier,
            dev.tierlab.engine.plan.LiveGroup group,
            @Nullable GuestBounds bounds,
            @Nullable QuickPlanner quick) {
        population = market.population();
        exponents = market.exponents();
        priceRegret = market.priceRegret(tier);
        this.group = group;
        this.bounds = bounds;
        this.quick = quick;
    }

    /** A market's tiers, which can estimate plans if there is a layout for that. */
    static LiveTier[] all(Market lightestFirst, IntFunction<IntPredicate> membersOf, @Nullable QuickLayout layout) {
        Population population = lightestFirst.population();
        Exponents exponents = lightestFirst.exponents();
        LiveTier[] tiers = new LiveTier[lightestFirst.tierCount()];
        if (lightestFirst.planRule() == PlanRule.BALANCED) {
            for (int tier = 0; tier < tiers.length; tier++) {
                tiers[tier] = new LiveTier(
                        lightestFirst, tier, new BalancedGroup(population, membersOf.apply(tier)), null, null);
            }
            return tiers;
        }
        Roster roster = layout == null ? new Roster(population) : layout.roster();
        for (int tier = 0; tier < tiers.length; tier++) {
            LiveCohorts members = new LiveCohorts(roster, exponents, membersOf.apply(tier));
            QuickPlanner quick = layout == null ? null : new QuickPlanner(layout, membersOf.apply(tier));
            tiers[tier] =
                    new LiveTier(lightestFirst, tier, members, new GuestBounds(roster, exponents, members), quick);
        }
        return tiers;
    }

    void announce(TierState state) {
        capacity = state.capacity();
        announcedEmpty = state.members() == 0;
        changeTo(state.plan(), null);
        if (quick != null) {
            quick.reset(capacity);
        }
    }

    boolean estimates() {
        return quick != null;
    }

    /** The regret under the plan as it stands. */
    double regret(int subscriber) {
        return regretUnder(plan(), subscriber);
    }

    /** An empty tier announces no plan. */
    boolean hasPostedPlan() {
        return !announcedEmpty;
    }

    double regretAfterJoining(int subscriber) {
        return regretUnder(planWith(subscriber), subscriber);
    }

    /**
     * A lower bound on {@link #regretAfterJoining}. A balanced cap only falls as members join; for the optimal rule, and
     * the other arguments, see {@link GuestBounds#least}.
     */
    double leastAfterJoining(int subscriber, double enough, double solves) {
        return bounds == null
                ? regret(subscriber)
                : priceRegret + bounds.least(subscriber, enough - priceRegret, solves);
    }

    /** The plan as it stands, as closely as is known or quick to find. */
    PlanRange range() {
        return plan == null ? estimate() : PlanRange.exactly(plan);
    }

    PlanRange rangeWith(int subscriber) {
        receive(subscriber);
        if (guestRange == null && guestPlan == null && quick != null) {
            guestRange = quick.planWith(subscriber);
        }
        return guestRange == null || guestPlan != null ? PlanRange.exactly(planWith(subscriber)) : guestRange;
    }

    /** Like {@link #leastAfterJoining}, but by the standing plan's {@link Outlook} where that can tell. */
    double leastExpectedAfterJoining(int subscriber, double enough, double solves) {
        if (enough <= priceRegret) {
            return priceRegret;
        }
        double least = estimate().outlook().leastRegret(population, subscriber, exponents);
        return Double.isNaN(least) ? leastAfterJoining(subscriber, enough, solves) : priceRegret + least;
    }

    double regretUnder(Plan offered, int subscriber) {
        return priceRegret + offered.regret(population, subscriber, exponents);
    }

    void add(int subscriber) {
        group.add(subscriber);
        if (quick != null) {
            quick.add(subscriber);
        }
        receive(subscriber);
        changeTo(guestPlan, guestRange);
    }

    void remove(int subscriber) {
        group.remove(subscriber);
        if (quick != null) {
            quick.remove(subscriber);
        }
        changeTo(null, null);
    }

    private PlanRange estimate() {
        if (range == null && quick != null) {
            range = quick.plan();
        }
        if (range == null) {
            range = PlanRange.exactly(plan());
        }
        return range;
    }

    private Plan plan() {
        if (plan == null) {
            plan = group.plan(capacity);
        }
        return plan;
    }

    private Plan planWith(int subscriber) {
        receive(subscriber);
        if (guestPlan == null) {
            guestPlan = group.planWith(subscriber, capacity);
        }
        return guestPlan;
    }

    private void receive(int subscriber) {
        if (guest != subscriber && !areEqual(guest, subscriber)) {
            guestPlan = null;
            guestRange = null;
        }
        guest = subscriber;
    }

    private void changeTo(@Nullable Plan known, @Nullable PlanRange estimated) {
        plan = known;
        range = estimated;
        guestPlan = null;
        guestRange = null;
        if (bounds != null) {
            bounds.reset(capacity);
        }
    }

    private boolean areEqual(int one, int other) {
        return population.demand(one) == population.demand(other)
                && population.rate(one) == population.rate(other)
                && Objects.equals(population.codecs(one), population.codecs(other));
    }
}
