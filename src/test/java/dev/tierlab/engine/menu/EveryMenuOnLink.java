package dev.tierlab.engine.menu;

import dev.tierlab.engine.Progress;
import dev.tierlab.engine.replay.Link;
import dev.tierlab.engine.replay.Policy;
import dev.tierlab.engine.replay.Traffic;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds the best menu on any link by going through every ladder that keeps the cap rule, from the least loss up. */
public final class EveryMenuOnLink {
    private final MenuMarket market;
    private final List<MenuEffect> byLoss;
    private final List<MenuEffect> byRegret;
    private final Map<Members, Traffic> loads = new HashMap<>();

    private record Members(int tier, Policy policy) {}

    /** The link must be the market's only limit on load. */
    public EveryMenuOnLink(MenuProblem problem) {
        market = problem.market();
        MenuAdvisor noLink = MenuAdvisor.of(market.withHours(null));
        double todaysRevenue = noLink.effect(market.today()).revenue();
        byRegret = new PlainMenus(problem)
                .everyLadder(true).stream()
                        .map(noLink::effect)
                        .sorted(Comparator.comparingDouble(MenuEffect::regret)
                                .thenComparingDouble(menu -> -menu.revenue()))
                        .toList();
        byLoss = byRegret.stream()
                .filter(menu -> problem.rules().meetsGoal(menu.revenue(), todaysRevenue))
                .sorted(Comparator.comparingDouble(MenuEffect::loss))
                .toList();
    }

    public int size() {
        return byLoss.size();
    }

    public Optional<MenuEffect> best(Link link) {
        MenuAdvisor advisor = MenuAdvisor.of(market.withHours(market.hours().withLink(link)));
        return byLoss.stream()
                .map(MenuEffect::menu)
                .filter(menu -> link.holds(beforeMoves(menu)))
                .map(advisor::effect)
                .filter(MenuEffect::fits)
                .findFirst();
    }

    /** The menus that hold and that no other beats on both revenue and regret. */
    public List<MenuEffect> frontier(Link link) {
        MenuAdvisor advisor = MenuAdvisor.of(market.withHours(market.hours().withLink(link)));
        List<MenuEffect> frontier = new ArrayList<>();
        double mostRevenue = Double.NEGATIVE_INFINITY;
        for (MenuEffect menu : byRegret) {
            if (menu.revenue() > mostRevenue
                    && link.holds(beforeMoves(menu.menu()))
                    && advisor.effect(menu.menu()).fits()) {
                frontier.add(menu);
                mostRevenue = menu.revenue();
            }
        }
        return frontier;
    }

    private Traffic beforeMoves(Menu menu) {
        double[] hourly = new double[market.hours().replay().wants().hours()];
        for (int tier = 0; tier < menu.size(); tier++) {
            Traffic load =
                    loads.computeIfAbsent(new Members(tier, menu.tier(tier).policy()), this::load);
            for (int hour = 0; hour < hourly.length; hour++) {
                hourly[hour] += load.data(hour);
            }
        }
        return Traffic.of(hourly);
    }

    private Traffic load(Members members) {
        return market.hours()
                .replay()
                .weightedLoad(
                        List.of(members.policy()),
                        (subscriber, only) -> market.homes().tier(subscriber) == members.tier() ? 1 : 0,
                        Progress.NONE);
    }
}
