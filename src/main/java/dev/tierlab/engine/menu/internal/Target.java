package dev.tierlab.engine.menu.internal;

import dev.tierlab.engine.menu.MenuEffect;
import dev.tierlab.engine.menu.MenuMarket;
import dev.tierlab.engine.menu.MenuRules;
import dev.tierlab.engine.replay.Link;
import java.util.Comparator;

/**
 * What one search seeks, and within which limits. Its measures are shares or means, so they compare in any units.
 *
 * @param rules only their revenue goal counts here
 */
record Target(Aim aim, boolean mustFit, MenuRules rules, MenuMarket market, double todaysRevenue) {
    /** What to make as good as it can be. */
    enum Aim {
        LEAST_LOSS,
        LEAST_REGRET,
        LEAST_LOAD,
        MOST_REVENUE
    }

    /** The recommendation's own target. */
    static Target leastLoss(MenuEvaluator evaluator, MenuRules rules) {
        return new Target(
                Aim.LEAST_LOSS,
                true,
                rules,
                evaluator.market(),
                evaluator.today().revenue());
    }

    Target aimingAt(Aim other) {
        return new Target(other, mustFit, rules, market, todaysRevenue);
    }

    Target withRevenueGoal(double share) {
        return new Target(aim, mustFit, rules.withRevenueGoal(share), market, todaysRevenue);
    }

    Target atAnyLoad() {
        return new Target(aim, false, rules, market, todaysRevenue);
    }

    /** Lower is better. */
    double objective(MenuEffect effect) {
        return switch (aim) {
            case LEAST_LOSS -> effect.loss() / market.market().size();
            case LEAST_REGRET -> effect.regret() / market.market().size();
            case LEAST_LOAD -> market.link() == null ? shareOfDemand(effect.load()) : 1 + excess(effect);
            case MOST_REVENUE -> -shareOfTodays(effect.revenue());
        };
    }

    /** How far the load is over its limit; negative if there is room. */
    double overload(MenuEffect effect) {
        return mustFit ? excess(effect) : -1;
    }

    /** Over the capacity or the link, whichever is worse. */
    private double excess(MenuEffect effect) {
        double ofVolume = market.limitsVolume()
                ? shareOfDemand(effect.load() - market.market().capacity())
                : -1;
        Link link = market.link();
        return link == null
                ? ofVolume
                : Math.max(
                        ofVolume,
                        (effect.linkLoad() - link.rate())
                                / Math.max(
                                        link.rate(),
                                        market.market().population().totalDemand()));
    }

    /** How far revenue is under its goal; negative if there is room. */
    double shortfall(MenuEffect effect) {
        return rules.revenueGoal() > 0 ? shareOfTodays(rules.revenueGoal() * todaysRevenue - effect.revenue()) : -1;
    }

    /** How far a menu is from keeping to the limits; 0 if it does. */
    double violation(MenuEffect effect) {
        return (effect.fits() || !mustFit ? 0 : overload(effect))
                + (rules.meetsGoal(effect.revenue(), todaysRevenue) ? 0 : shortfall(effect));
    }

    boolean isMetBy(MenuEffect effect) {
        return violation(effect) == 0;
    }

    /** Orders by violation, and then by objective. */
    int compare(MenuEffect first, MenuEffect second) {
        int byViolation = Double.compare(violation(first), violation(second));
        return byViolation != 0 ? byViolation : Double.compare(objective(first) + 0.0, objective(second) + 0.0);
    }

    /** Ties go to less loss, and then to the menu that is nearer to today's. */
    Comparator<JudgedMenu> bestFirst() {
        return Comparator.comparing(JudgedMenu::effect, this::compare)
                .thenComparingDouble(judgedMenu -> judgedMenu.effect().loss())
                .thenComparingLong(JudgedMenu::stepsFromToday);
    }

    double shareOfTodays(double revenue) {
        return todaysRevenue > 0 ? revenue / todaysRevenue : revenue;
    }

    private double shareOfDemand(double load) {
        double demand = market.market().population().totalDemand();
        return demand > 0 ? load / demand : load;
    }
}
