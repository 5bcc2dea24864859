package dev.tierlab.engine.menu;

import dev.tierlab.engine.Progress;
import dev.tierlab.engine.menu.internal.FormSearch;
import dev.tierlab.engine.menu.internal.MenuEvaluator;
import dev.tierlab.engine.menu.internal.Recommender;
import java.util.List;
import java.util.function.Consumer;

/**
 * Judges menus for one market, and finds the best. It is safe for many threads, and gives the same answers on any
 * number of them. Making one costs O(N·k) for N subscribers and k tiers, so keep it while the market stays the same.
 */
public final class MenuAdvisor {
    private final MenuMarket market;
    private final MenuEvaluator everyone;

    private MenuAdvisor(MenuMarket market) {
        this.market = market;
        this.everyone = MenuEvaluator.ofEveryone(market);
    }

    public static MenuAdvisor of(MenuMarket market) {
        return new MenuAdvisor(market);
    }

    public MenuMarket market() {
        return market;
    }

    /** O(N·k). The menu need be neither a ladder nor sellable, and may add or withdraw tiers. */
    public MenuEffect effect(Menu menu) {
        return everyone.effect(menu);
    }

    /** Hands over what a menu does to each subscriber, in input order and on the calling thread. O(N·k). */
    public void forEachOutcome(Menu menu, Consumer<SubscriberOutcome> action) {
        everyone.forEachOutcome(menu, action);
    }

    /**
     * The recommended menu and the frontier, or what stands in the way.
     *
     * @throws dev.tierlab.engine.InvalidInputException if the freed prices allow no ladder
     * @throws java.util.concurrent.CancellationException if {@code progress} says so
     */
    public MenuAdvice recommend(MenuRules rules, Progress progress) {
        return new Recommender(everyone, rules, progress).fullAdvice();
    }

    /** As {@link #recommend}, but several times faster, since it leaves the frontier and the obstacles empty. */
    public MenuAdvice recommendMenuOnly(MenuRules rules, Progress progress) {
        return new Recommender(everyone, rules, progress).menuOnly();
    }

    /**
     * As {@link #recommendMenuOnly}, among policies of another form. The market's regrets must come from the replay.
     *
     * @param variants at least one. A quick search of each picks the two that are searched in full
     * @param known menus to start from, such as the best monthly caps. If the form has one of them, the answer is no worse
     */
    public MenuAdvice recommendInForm(MenuRules rules, List<PolicyForm> variants, List<Menu> known, Progress progress) {
        return FormSearch.best(variants, known, everyone, rules, progress);
    }
}
