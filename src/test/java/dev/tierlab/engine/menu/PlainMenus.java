package dev.tierlab.engine.menu;

import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.Population;
import dev.tierlab.engine.plan.Plan;
import dev.tierlab.engine.plan.SellingRules;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/** The definitions of docs/advice.md, word for word. It shares no code with the search. */
public final class PlainMenus implements Annealing.Encoding {
    private final MenuMarket market;
    private final MenuRules rules;
    private final Population population;
    private final Menu todaysMenu;
    private final double todaysRevenue;
    private final double highestPrice;
    private final Map<Plan, Plan> shown = new HashMap<>();
    private final Map<Plan, double[]> regrets = new HashMap<>();

    /** The largest demand. */
    final double heaviest;

    /** A speed that slows nobody. */
    final double fastest;

    public PlainMenus(MenuProblem problem) {
        this.market = problem.market();
        this.rules = problem.rules();
        this.population = market.market().population();
        this.todaysMenu = market.today();
        this.todaysRevenue = IntStream.range(0, population.size())
                .mapToDouble(i -> market.todaysPrice(market.homes().tier(i)))
                .sum();
        this.highestPrice = market.highestPrice();
        this.heaviest = population.demand(population.byDemand(population.size() - 1));
        this.fastest = IntStream.range(0, population.size())
                .mapToDouble(population::rate)
                .max()
                .orElseThrow();
    }

    public MenuEffect effect(Menu menu) {
        Market model = market.market();
        double unit = model.priceSensitivity() / 10;
        double moving = market.choice().moving();
        double[] members = new double[menu.size()];
        double moved = 0;
        double left = 0;
        double before = 0;
        double after = 0;
        double regret = 0;
        double[][] regretsToday = regrets(todaysMenu);
        double[][] regretsNow = regrets(menu);
        for (int i = 0; i < population.size(); i++) {
            int home = market.homes().tier(i);
            double[] today = costs(todaysMenu, regretsToday, i);
            double[] costs = costs(menu, regretsNow, i);
            int best = best(costs);
            double pull = positive(costs[home] - costs[best] - (today[home] - today[best(today)]));
            double move = 1 - Math.pow(1 - moving, pull / unit);
            for (int end = 0; end < 2; end++) {
                int tier = end == 0 ? home : best;
                double chance = end == 0 ? 1 - move : move;
                double leave = 1 - Math.pow(1 - market.choice().leaving(), positive(costs[tier] - today[home]) / unit);
                members[tier] += chance * (1 - leave);
                left += chance * leave;
                after += chance * menu.tier(tier).plan().allocation(population, i);
            }
            moved += move;
            before += menu.tier(home).plan().allocation(population, i);
            regret += costs[home] - (moving == 0 ? 0 : pull + move * unit / Math.log(1 - moving));
        }
        double revenue = IntStream.range(0, menu.size())
                .mapToDouble(tier -> members[tier] * menu.tier(tier).price())
                .sum();
        double load = Math.max(before, after);
        double loss = regret - model.priceSensitivity() * revenue / highestPrice;
        boolean fits = load <= model.capacity() * (1 + 1e-12);
        return new MenuEffect(
                menu, Arrays.stream(members).boxed().toList(), moved, left, load, revenue, regret, loss, fits, 0);
    }

    /** By tier, and then by subscriber. */
    private double[][] regrets(Menu menu) {
        double[][] byTier = new double[menu.size()][];
        Arrays.setAll(
                byTier,
                tier -> regrets.computeIfAbsent(
                        menu.tier(tier).plan(),
                        plan -> IntStream.range(0, population.size())
                                .mapToDouble(i -> plan.regret(
                                        population, i, market.market().exponents()))
                                .toArray()));
        return byTier;
    }

    private double[] costs(Menu menu, double[][] regrets, int subscriber) {
        double[] costs = new double[menu.size()];
        for (int tier = 0; tier < costs.length; tier++) {
            costs[tier] = regrets[tier][subscriber]
                    + market.market().priceSensitivity() * menu.tier(tier).price() / highestPrice;
        }
        return costs;
    }

    private static int best(double[] costs) {
        double least = Double.POSITIVE_INFINITY;
        for (double cost : costs) {
            least = Math.min(least, cost);
        }
        int first = 0;
        while (costs[first] > least + 1e-12) {
            first++;
        }
        return first;
    }

    private static double positive(double change) {
        return change > 1e-12 ? change : 0;
    }

    public boolean meetsLimits(MenuEffect effect) {
        return effect.fits() && effect.revenue() >= rules.revenueGoal() * todaysRevenue * (1 - 1e-12);
    }

    /** Of the menu's tiers, which may be only the market's first few. */
    public boolean isLadder(Menu menu) {
        for (int dear = 0; dear < menu.size(); dear++) {
            for (int cheap = 0; cheap < menu.size(); cheap++) {
                Plan upper = menu.tier(dear).plan();
                Plan lower = menu.tier(cheap).plan();
                if (market.todaysPrice(dear) > market.todaysPrice(cheap)
                        && (menu.tier(dear).price() < menu.tier(cheap).price()
                                || upper.threshold() < lower.threshold()
                                || upper.rate() < lower.rate()
                                || (upper.equals(lower) && !upper.isUnlimited()))) {
                    return false;
                }
            }
        }
        return true;
    }

    public boolean isSellable(Menu menu) {
        SellingRules selling = rules.selling();
        return IntStream.range(0, menu.size()).allMatch(tier -> {
            Plan plan = menu.tier(tier).plan();
            return prices(tier).contains(menu.tier(tier).price())
                    && (plan.isUnlimited()
                            || (plan.threshold() > 0
                                    && plan.rate() >= selling.minRate() * (1 - 1e-12)
                                    && isMultiple(plan.threshold(), selling.thresholdStep())
                                    && isMultiple(plan.rate(), selling.rateStep())
                                    && shown(plan).equals(plan)));
        });
    }

    private static boolean isMultiple(double value, double step) {
        return Math.abs(value / step - Math.rint(value / step)) < 1e-9;
    }

    public boolean keepsCapRule(Menu menu) {
        return population.hasStreamers()
                || menu.tiers().stream()
                        .map(MenuTier::plan)
                        .allMatch(plan -> plan.threshold() >= Math.min(plan.rate(), heaviest) * (1 - 1e-12));
    }

    /** The plan itself, or unlimited if it throttles nobody. */
    public Plan shown(Plan plan) {
        return shown.computeIfAbsent(plan, given -> {
            for (int rank = population.size() - 1; rank >= 0; rank--) {
                if (given.throttles(population, population.byDemand(rank))) {
                    return given;
                }
            }
            return Plan.UNLIMITED;
        });
    }

    public List<Double> prices(int tier) {
        PriceRange range = rules.freedPrices().get(tier);
        return range == null
                ? List.of(market.todaysPrice(tier))
                : IntStream.rangeClosed(0, (int) (range.max() / rules.priceStep()))
                        .mapToObj(steps -> steps * rules.priceStep())
                        .filter(price -> price >= range.min())
                        .toList();
    }

    /** What every sellable ladder does, whether or not it keeps the cap rule. */
    public List<MenuEffect> everyMenu() {
        return everyLadder(false).stream().map(this::effect).toList();
    }

    public List<Menu> everyLadder(boolean keepingCapRule) {
        SellingRules selling = rules.selling();
        Set<Plan> plans = new LinkedHashSet<>(List.of(Plan.UNLIMITED));
        for (int cap = 1; cap * selling.thresholdStep() < heaviest; cap++) {
            for (int speed = 0; speed * selling.rateStep() < fastest; speed++) {
                if (speed * selling.rateStep() >= selling.minRate()) {
                    plans.add(shown(new Plan(cap * selling.thresholdStep(), speed * selling.rateStep())));
                }
            }
        }
        plans.removeIf(plan -> keepingCapRule && !keepsCapRule(Menu.of(new MenuTier(0, plan))));
        List<Menu> ladders = new ArrayList<>();
        extend(new ArrayList<>(), plans, ladders);
        return ladders;
    }

    private void extend(List<MenuTier> tiers, Set<Plan> plans, List<Menu> ladders) {
        if (tiers.size() == market.market().tierCount()) {
            ladders.add(new Menu(tiers));
            return;
        }
        for (double price : prices(tiers.size())) {
            for (Plan plan : plans) {
                tiers.add(new MenuTier(price, plan));
                if (isLadder(new Menu(tiers))) {
                    extend(tiers, plans, ladders);
                }
                tiers.remove(tiers.size() - 1);
            }
        }
    }

    /** Each tier's price, cap and speed in turn, in steps. Unlimited is the least cap and speed that slow nobody. */
    public int[] steps(Menu menu) {
        int[] steps = new int[3 * menu.size()];
        for (int tier = 0; tier < menu.size(); tier++) {
            Plan plan = menu.tier(tier).plan();
            steps[3 * tier] = prices(tier).indexOf(menu.tier(tier).price());
            steps[3 * tier + 1] = (int) Math.ceil(
                    Math.min(plan.threshold(), heaviest) / rules.selling().thresholdStep() - 1e-9);
            steps[3 * tier + 2] = (int)
                    Math.ceil(Math.min(plan.rate(), fastest) / rules.selling().rateStep() - 1e-9);
        }
        return steps;
    }

    @Override
    public int[] steps(Menu menu, int[] made) {
        return steps(menu);
    }

    @Override
    public int valuesPerTier() {
        return 3;
    }

    /** The menus that keep the rules and differ from one by a step in one or two values. */
    public List<Menu> withinOneStep(Menu menu) {
        int[] steps = steps(menu);
        List<Menu> menus = new ArrayList<>();
        for (int first = 0; first < 2 * steps.length; first++) {
            for (int second = first; second < 2 * steps.length; second++) {
                int[] near = steps.clone();
                near[first / 2] = steps[first / 2] + 2 * (first % 2) - 1;
                near[second / 2] = steps[second / 2] + 2 * (second % 2) - 1;
                menus.add(allowedMenu(near));
            }
        }
        return menus.stream().filter(Objects::nonNull).distinct().toList();
    }

    /** The menu with these steps, or null if it is no sellable ladder that keeps the cap rule. */
    @Override
    public Menu allowedMenu(int[] steps) {
        SellingRules selling = rules.selling();
        List<MenuTier> tiers = new ArrayList<>();
        for (int tier = 0; tier < steps.length / 3; tier++) {
            List<Double> prices = prices(tier);
            double speed = steps[3 * tier + 2] * selling.rateStep();
            if (steps[3 * tier] < 0
                    || steps[3 * tier] >= prices.size()
                    || steps[3 * tier + 1] < 1
                    || speed < selling.minRate() * (1 - 1e-12)) {
                return null;
            }
            Plan plan = shown(new Plan(steps[3 * tier + 1] * selling.thresholdStep(), speed));
            tiers.add(new MenuTier(prices.get(steps[3 * tier]), plan));
        }
        Menu menu = new Menu(tiers);
        return isLadder(menu) && keepsCapRule(menu) ? menu : null;
    }
}
