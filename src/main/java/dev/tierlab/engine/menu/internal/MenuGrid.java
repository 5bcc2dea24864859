package dev.tierlab.engine.menu.internal;

import dev.tierlab.engine.menu.Menu;
import dev.tierlab.engine.menu.MenuMarket;
import dev.tierlab.engine.menu.MenuRules;
import dev.tierlab.engine.menu.MenuTier;
import dev.tierlab.engine.menu.PolicyForm;
import dev.tierlab.engine.plan.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The menus that may be recommended: sellable ladders. A menu on the grid is a list of {@link GridTier}, by tier. */
final class MenuGrid {
    final PriceGrid prices;
    final PlanGrid plans;

    /** Whether a cap must be at least what its speed carries in a cycle. */
    private final boolean capCoversSpeed;

    private final PolicyForm form;
    private final List<GridTier> nearestToToday;

    MenuGrid(MenuMarket market, MenuRules rules, boolean capCoversSpeed) {
        this(market, rules, capCoversSpeed, PolicyForm.MONTHLY);
    }

    MenuGrid(MenuMarket market, MenuRules rules, boolean capCoversSpeed, PolicyForm form) {
        this.form = form;
        this.prices = new PriceGrid(market, rules);
        this.plans = new PlanGrid(market, rules.selling(), form.window());
        this.capCoversSpeed = capCoversSpeed;
        this.nearestToToday = IntStream.range(0, tierCount())
                .mapToObj(tier -> nearest(
                        tier, market.todaysPrice(tier), market.todaysPlans().get(tier)))
                .toList();
    }

    /** The sellable ladder with one stage a tier that is nearest to a menu, which may be of another form. */
    List<GridTier> ladderNear(Menu menu) {
        return asLadder(IntStream.range(0, tierCount())
                .mapToObj(tier ->
                        nearest(tier, menu.tier(tier).price(), menu.tier(tier).plan()))
                .toList());
    }

    private GridTier nearest(int tier, double price, Plan plan) {
        return tier(
                tier,
                prices.nearest(tier, price),
                plans.caps.nearest(plan.threshold()),
                plans.speeds.nearest(plan.rate()));
    }

    int tierCount() {
        return prices.tierCount();
    }

    /** Each tier's values rounded to the grid. It may be no ladder. */
    List<GridTier> nearestToToday() {
        return nearestToToday;
    }

    /** These values brought within their ranges. A plan that throttles nobody becomes unlimited. */
    GridTier tier(int tier, int price, int cap, int speed) {
        int sellableCap = Math.max(PlanGrid.LOWEST_CAP, cap);
        int sellableSpeed = Math.max(plans.lowestSpeed, speed);
        return plans.throttlesNobody(sellableCap, sellableSpeed)
                ? new GridTier(prices.clamp(tier, price), plans.topCap, plans.topSpeed)
                : new GridTier(prices.clamp(tier, price), sellableCap, sellableSpeed);
    }

    boolean allowsSecondStage() {
        return form.secondStage();
    }

    /** With a second stage brought within its ranges, or with none if it would be no slower or never be reached. */
    GridTier withSecondStage(GridTier first, int cap, int speed) {
        int secondCap = Math.max(first.cap() + 1, cap);
        int secondSpeed = Math.max(plans.lowestSpeed, speed);
        return secondCap >= plans.topCap || secondSpeed >= first.speed()
                ? first.firstStage()
                : new GridTier(first.price(), first.cap(), first.speed(), secondCap, secondSpeed);
    }

    boolean isUnlimited(GridTier tier) {
        return tier.cap() == plans.topCap;
    }

    /** The highest speed that may go with a cap. */
    int highestSpeed(int cap) {
        return capCoversSpeed ? plans.speeds.atMost(plans.caps.value(cap)) : plans.topSpeed;
    }

    boolean isSellable(GridTier tier) {
        return isUnlimited(tier) || tier.speed() <= highestSpeed(tier.cap());
    }

    /** The ladder's rule: a tier that is dearer today has no lower price, cap or speed, and gives something more. */
    boolean staysAbove(int dear, GridTier upper, int cheap, GridTier lower) {
        if (!prices.isDearer(dear, cheap)) {
            return true;
        }
        return upper.cap() >= lower.cap()
                && upper.speed() >= lower.speed()
                && (upper.cap() > lower.cap() || upper.speed() > lower.speed() || isUnlimited(upper))
                && prices.value(dear, upper.price()) >= prices.value(cheap, lower.price())
                && (!upper.hasSecondStage() || upper.secondSpeed() >= speedFrom(upper.secondCap(), lower));
    }

    /** A tier's speed once so much is counted, which must be its first cap or more. */
    private static int speedFrom(int counted, GridTier tier) {
        return tier.hasSecondStage() && counted >= tier.secondCap() ? tier.secondSpeed() : tier.speed();
    }

    /** Whether the tier at a rank by price stays above all those at lower ranks. */
    boolean extendsLadder(List<GridTier> menu, int rank) {
        int dear = prices.tierAt(rank);
        for (int below = rank - 1; below >= 0; below--) {
            int cheap = prices.tierAt(below);
            if (!staysAbove(dear, menu.get(dear), cheap, menu.get(cheap))) {
                return false;
            }
        }
        return true;
    }

    boolean isSellableLadder(List<GridTier> menu) {
        for (int rank = 0; rank < menu.size(); rank++) {
            if (!isSellable(menu.get(prices.tierAt(rank))) || !extendsLadder(menu, rank)) {
                return false;
            }
        }
        return true;
    }

    /** A sellable ladder near a menu, made by raising dearer tiers as far as they must go. */
    List<GridTier> asLadder(List<GridTier> menu) {
        List<GridTier> ladder = new ArrayList<>(menu);
        for (int rank = 0; rank < ladder.size(); rank++) {
            int dear = prices.tierAt(rank);
            GridTier own = ladder.get(dear);
            int price = own.price();
            int cap = own.cap();
            int speed = isSellable(own) ? own.speed() : highestSpeed(cap);
            for (int below = 0; below < rank; below++) {
                int cheap = prices.tierAt(below);
                if (prices.isDearer(dear, cheap)) {
                    GridTier lower = ladder.get(cheap);
                    price = Math.max(price, prices.atLeast(dear, prices.value(cheap, lower.price())));
                    cap = Math.max(cap, lower.cap());
                    speed = Math.max(speed, lower.speed());
                }
            }
            if (capCoversSpeed) {
                cap = Math.max(cap, plans.caps.atLeast(plans.speeds.value(Math.max(speed, plans.lowestSpeed))));
            }
            GridTier raised = tier(dear, price, cap, speed);
            ladder.set(
                    dear, own.hasSecondStage() ? withSecondStage(raised, own.secondCap(), own.secondSpeed()) : raised);
            if (!extendsLadder(ladder, rank)) {
                ladder.set(dear, raised);
            }
            if (!extendsLadder(ladder, rank)) {
                ladder.set(dear, tier(dear, price, cap + 1, speed));
            }
        }
        return List.copyOf(ladder);
    }

    /** How many steps a menu is from today's. Of menus that do equally well, the nearer is the easier to announce. */
    long stepsFromToday(List<GridTier> menu) {
        long steps = 0;
        for (int tier = 0; tier < menu.size(); tier++) {
            GridTier own = menu.get(tier);
            GridTier today = nearestToToday.get(tier);
            steps += Math.abs(own.price() - today.price());
            steps += Math.abs(own.cap() - today.cap());
            steps += Math.abs(own.speed() - today.speed());
            steps += own.secondCap();
        }
        return steps;
    }

    Menu menu(List<GridTier> menu) {
        List<MenuTier> tiers = new ArrayList<>(menu.size());
        for (int tier = 0; tier < menu.size(); tier++) {
            GridTier own = menu.get(tier);
            double price = prices.value(tier, own.price());
            Plan plan = isUnlimited(own) ? Plan.UNLIMITED : plan(own.cap(), own.speed());
            if (own.hasSecondStage()) {
                tiers.add(new MenuTier(price, form.policy(plan, plan(own.secondCap(), own.secondSpeed()))));
            } else if (isUnlimited(own) || form.equals(PolicyForm.MONTHLY)) {
                tiers.add(new MenuTier(price, plan));
            } else {
                tiers.add(new MenuTier(price, form.policy(plan)));
            }
        }
        return new Menu(tiers);
    }

    private Plan plan(int cap, int speed) {
        return new Plan(plans.caps.value(cap), plans.speeds.value(speed));
    }

    static List<GridTier> with(List<GridTier> menu, int tier, GridTier changed) {
        GridTier[] copy = menu.toArray(GridTier[]::new);
        copy[tier] = changed;
        return List.of(copy);
    }
}
