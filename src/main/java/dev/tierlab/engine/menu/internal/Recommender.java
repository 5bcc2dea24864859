package dev.tierlab.engine.menu.internal;

import dev.tierlab.engine.Progress;
import dev.tierlab.engine.menu.Menu;
import dev.tierlab.engine.menu.MenuAdvice;
import dev.tierlab.engine.menu.MenuEffect;
import dev.tierlab.engine.menu.MenuRules;
import dev.tierlab.engine.menu.Obstacle;
import dev.tierlab.engine.menu.Obstacle.Limit;
import dev.tierlab.engine.menu.PolicyForm;
import dev.tierlab.engine.menu.internal.Target.Aim;
import dev.tierlab.engine.plan.SellingRules;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Puts one piece of advice together: the best menu, whether to keep today's, the frontier and the obstacles. */
public final class Recommender {
    private static final int FRONTIER_SIZE = 30;

    /** Losses this close, relative to today's regret, differ only by rounding. */
    private static final double SAME_LOSS = 1e-12;

    private final MenuEvaluator everyone;
    private final MenuRules rules;
    private final Progress progress;
    private final PolicyForm form;
    private final List<Menu> known;
    private final Target target;

    /** With the rule that a cap covers its speed, where that applies. */
    private final MenuGrid preferredGrid;

    private final boolean hasCapRule;
    private Resolutions resolutions;
    private boolean scouted;
    private boolean triesEveryMenu = true;
    private boolean complete = true;

    /** A search, and the best that it found. */
    private record Attempt(MenuSearch search, JudgedMenu best) {}

    public Recommender(MenuEvaluator everyone, MenuRules rules, Progress progress) {
        this(Resolutions.of(everyone), rules, PolicyForm.MONTHLY, List.of(), progress);
    }

    /** The known menus are further starts for the search. */
    Recommender(Resolutions resolutions, MenuRules rules, PolicyForm form, List<Menu> known, Progress progress) {
        this.known = known;
        this.everyone = resolutions.everyone();
        this.form = form;
        this.rules = rules;
        this.progress = progress;
        this.hasCapRule = !everyone.market().market().population().hasStreamers();
        this.preferredGrid = new MenuGrid(everyone.market(), rules, hasCapRule, form);
        this.resolutions = resolutions;
        this.target = Target.leastLoss(everyone, rules);
    }

    /** Searches as in a large market however few the menus, so that the two ways can be compared. */
    Recommender withoutTryingEveryMenu() {
        triesEveryMenu = false;
        return this;
    }

    public MenuAdvice menuOnly() {
        return advice(withoutCapRuleIfNeeded(attempt(preferredGrid)).best(), List.of(), List.of());
    }

    public MenuAdvice fullAdvice() {
        progress.report(0, "Searching for the best menu");
        Attempt preferred = attempt(preferredGrid);
        Attempt last = withoutCapRuleIfNeeded(preferred);
        JudgedMenu best = last.best();

        progress.report(0.5, "Weighing revenue against regret");
        List<JudgedMenu> candidates = qualifies(best) ? List.of() : fitting(preferred.search());
        candidates = new ArrayList<>(candidates.isEmpty() ? fitting(last.search()) : candidates);
        candidates.add(best);
        JudgedMenu rival = Collections.min(candidates, target.bestFirst());
        if (qualifies(rival) && target.compare(rival.effect(), best.effect()) < 0) {
            best = last.search().improve(target, rival);
        }
        candidates.remove(last.best());
        if (qualifies(best)) {
            candidates.add(0, best);
        }
        List<MenuEffect> frontier = ParetoFront.of(candidates).thinned(FRONTIER_SIZE, List.of(best)).stream()
                .map(JudgedMenu::effect)
                .toList();

        List<Obstacle> obstacles = List.of();
        if (!qualifies(best)) {
            progress.report(0.8, "Finding what stands in the way");
            obstacles = obstacles(last.search());
        }
        return advice(best, frontier, obstacles);
    }

    private List<JudgedMenu> fitting(MenuSearch search) {
        return search.frontierCandidates(target).stream()
                .filter(judgedMenu -> judgedMenu.effect().fits())
                .toList();
    }

    private boolean qualifies(JudgedMenu judgedMenu) {
        return target.isMetBy(judgedMenu.effect());
    }

    private Attempt withoutCapRuleIfNeeded(Attempt preferred) {
        return qualifies(preferred.best()) || !hasCapRule
                ? preferred
                : attempt(new MenuGrid(everyone.market(), rules, false, form));
    }

    private Attempt attempt(MenuGrid grid) {
        MenuSearch search = searchOf(grid);
        complete &= search.isComplete();
        JudgedMenu best = search.best(target);
        // Where very few menus qualify, pressing against one limit finds them more surely than seeking low loss.
        for (Target extreme : List.of(mostRevenue(), leastLoad())) {
            if (!qualifies(best) && qualifies(search.best(extreme))) {
                best = search.improve(target, search.best(extreme));
            }
        }
        return new Attempt(search, best);
    }

    private MenuSearch searchOf(MenuGrid grid) {
        progress.throwIfCancelled();
        Optional<MenuSearch> exhaustive =
                triesEveryMenu ? ExhaustiveSearch.ifAffordable(grid, everyone, progress) : Optional.empty();
        return exhaustive.orElseGet(() -> new MultiStartSearch(grid, nearTheAnswer(), known, progress));
    }

    /** Caps change which hours are the busiest, so a link is best estimated from a menu that is like the answer. */
    private Resolutions nearTheAnswer() {
        if (resolutions.hasLink() && !scouted) {
            resolutions = resolutions.near(scout().effect().menu());
            scouted = true;
        }
        return resolutions;
    }

    /** A good menu from a quick search, with estimated figures. */
    JudgedMenu scout() {
        return new MultiStartSearch(preferredGrid, resolutions, known, progress).scout(target);
    }

    private Target mostRevenue() {
        return target.withRevenueGoal(0).aimingAt(Aim.MOST_REVENUE);
    }

    private Target leastLoad() {
        return target.atAnyLoad().aimingAt(Aim.LEAST_LOAD);
    }

    private List<Obstacle> obstacles(MenuSearch search) {
        List<Obstacle> obstacles = new ArrayList<>();
        MenuEffect richest = search.best(mostRevenue()).effect();
        if (richest.fits()) {
            obstacles.add(new Obstacle(Limit.REVENUE_GOAL, target.shareOfTodays(richest.revenue()), true));
        }
        MenuEffect lightest = search.best(leastLoad()).effect();
        if (leastLoad().isMetBy(lightest)) {
            obstacles.addAll(roomFor(lightest, true));
        }
        highestMinRateThatWorks().ifPresent(rate -> obstacles.add(new Obstacle(Limit.MIN_RATE, rate, true)));
        if (obstacles.isEmpty()) {
            // Nothing fits, so the nearest miss in the search for revenue is the menu of least load.
            obstacles.addAll(roomFor(richest, false));
            obstacles.add(new Obstacle(Limit.REVENUE_GOAL, target.shareOfTodays(richest.revenue()), false));
        }
        return obstacles;
    }

    /** The capacity and the link that a menu needs, where it has too little. */
    private List<Obstacle> roomFor(MenuEffect menu, boolean meetsGoal) {
        boolean overVolume = !everyone.market().fitsVolume(menu.load());
        boolean overLink = !everyone.market().holdsOnLink(menu.linkLoad());
        List<Obstacle> room = new ArrayList<>();
        if (overVolume) {
            room.add(new Obstacle(Limit.CAPACITY, menu.load(), meetsGoal && !overLink));
        }
        if (overLink) {
            room.add(new Obstacle(Limit.LINK, menu.linkLoad(), meetsGoal && !overVolume));
        }
        return room;
    }

    private Optional<Double> highestMinRateThatWorks() {
        int failing = preferredGrid.plans.lowestSpeed;
        if (failing == 0 || !worksFromSpeed(0)) {
            return Optional.empty();
        }
        int working = 0;
        while (failing - working > 1) {
            int middle = (working + failing) / 2;
            if (worksFromSpeed(middle)) {
                working = middle;
            } else {
                failing = middle;
            }
        }
        return Optional.of(preferredGrid.plans.speeds.value(working));
    }

    private boolean worksFromSpeed(int steps) {
        SellingRules given = rules.selling();
        SellingRules eased =
                new SellingRules(preferredGrid.plans.speeds.value(steps), given.thresholdStep(), given.rateStep());
        MenuGrid grid = new MenuGrid(everyone.market(), rules.withSelling(eased), false, form);
        return qualifies(searchOf(grid).best(mostRevenue()));
    }

    private MenuAdvice advice(JudgedMenu best, List<MenuEffect> frontier, List<Obstacle> obstacles) {
        MenuEffect today = everyone.today();
        boolean found = qualifies(best);
        boolean keepToday = target.isMetBy(today)
                && (!found || today.loss() <= best.effect().loss() + SAME_LOSS * today.regret());
        return new MenuAdvice(
                today,
                found ? best.effect() : null,
                keepToday,
                complete,
                found && !preferredGrid.isSellableLadder(best.menu()),
                frontier,
                obstacles);
    }
}
