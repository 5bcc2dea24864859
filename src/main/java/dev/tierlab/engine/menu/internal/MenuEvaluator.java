package dev.tierlab.engine.menu.internal;

import dev.tierlab.engine.InvalidInputException;
import dev.tierlab.engine.market.Population;
import dev.tierlab.engine.menu.Menu;
import dev.tierlab.engine.menu.MenuEffect;
import dev.tierlab.engine.menu.MenuHours;
import dev.tierlab.engine.menu.MenuMarket;
import dev.tierlab.engine.menu.SubscriberOutcome;
import dev.tierlab.engine.menu.internal.BlockResponse.Totals;
import dev.tierlab.engine.replay.Link;
import dev.tierlab.engine.replay.Replay;
import dev.tierlab.engine.replay.Traffic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Computes a menu's effect, from every subscriber or from bins of like ones. Safe for many threads. */
public final class MenuEvaluator {
    /** Blocks are summed apart and then in order, which bounds rounding error and hides the number of threads. */
    private static final int BLOCK_ROWS = 4096;

    /** The rows of {@link Throttling} kept for reuse, at 16 bytes each. */
    private static final int KEPT_ROWS = 1_500_000;

    private final MenuMarket market;
    private final ChoiceRule rule;
    private final List<BlockResponse> blocks;
    private final int rows;
    private final double[] weights;
    private final @Nullable Replay replay;
    private final @Nullable LinkGauge gauge;
    private final MenuEffect today;

    /** The replay, if there is one, is of the rows. With no gauge, the link is left out. */
    MenuEvaluator(
            MenuMarket market,
            Population population,
            double[] weights,
            byte[] todaysTiers,
            @Nullable Replay replay,
            @Nullable LinkGauge gauge) {
        this.weights = weights;
        this.replay = replay;
        this.gauge = gauge;
        this.market = market;
        this.rule = new ChoiceRule(market);
        this.rows = population.size();
        Menu todaysMenu = market.today();
        List<BlockResponse> responses = new ArrayList<>();
        for (int first = 0; first < rows; first += BLOCK_ROWS) {
            int end = Math.min(rows, first + BLOCK_ROWS);
            SubscriberBlock block = new SubscriberBlock(
                    population,
                    market.market().exponents(),
                    first,
                    Arrays.copyOfRange(weights, first, end),
                    Arrays.copyOfRange(todaysTiers, first, end),
                    Math.min(BLOCK_ROWS, KEPT_ROWS / rows),
                    replay != null && market.replaysRegrets() ? replay.fromDayZero() : null);
            responses.add(new BlockResponse(block, rule, todaysMenu));
        }
        this.blocks = List.copyOf(responses);
        this.today = effect(todaysMenu);
    }

    private MenuEvaluator(MenuEvaluator same, LinkGauge gauge) {
        this.market = same.market;
        this.rule = same.rule;
        this.blocks = same.blocks;
        this.rows = same.rows;
        this.weights = same.weights;
        this.replay = same.replay;
        this.today = same.today;
        this.gauge = gauge;
    }

    public static MenuEvaluator ofEveryone(MenuMarket market) {
        double[] ones = new double[market.market().size()];
        Arrays.fill(ones, 1);
        MenuHours hours = market.hours();
        Replay replay = hours == null ? null : hours.replay();
        Link link = market.link();
        return new MenuEvaluator(
                market,
                market.market().population(),
                ones,
                market.homes().toArray(),
                replay,
                replay == null || link == null ? null : new ReplayedLink(market, replay, link));
    }

    /** The same rows, with the link estimated from one menu's busy hours, and right for that menu. */
    MenuEvaluator estimatingLink(HeavyUsers heavy, int[] heavyRows, Replayed reference) {
        Link link = Objects.requireNonNull(market.link());
        double[] others = weights.clone();
        Arrays.stream(heavyRows).forEach(row -> others[row] = 0);
        int[] hours = BusyLoad.busyHours(Traffic.of(reference.loads().before), link);
        BusyLoad busy = new BusyLoad(Objects.requireNonNull(replay), others, hours);
        return new MenuEvaluator(
                this,
                new EstimatedLink(
                        link,
                        heavy,
                        heavyRows,
                        busy,
                        reference,
                        moves(reference.effect().menu())));
    }

    /** The same with its estimate of the link made right for another menu. */
    MenuEvaluator correctedBy(Replayed reference) {
        EstimatedLink estimate = (EstimatedLink) Objects.requireNonNull(gauge);
        return new MenuEvaluator(
                this, estimate.referringTo(reference, moves(reference.effect().menu())));
    }

    /** Only for every subscriber, in a market with a link, as is the next. */
    Replayed replayed(Menu menu) {
        Moves moves = new Moves(rows);
        Totals totals = totals(menu, moves);
        HourlyLoads loads = ((ReplayedLink) Objects.requireNonNull(gauge)).loads(menu, moves);
        return new Replayed(effect(menu, totals, loads.neededRate(Objects.requireNonNull(market.link()))), loads);
    }

    boolean holdsBeforeMoves(Menu menu) {
        return ((ReplayedLink) Objects.requireNonNull(gauge)).holdsBeforeMoves(menu);
    }

    /**
     * An evaluator of about so many rows: this one, unless bins would save much work.
     *
     * @param apart subscribers who share a bin with nobody. They are its first rows
     */
    MenuEvaluator binnedTo(int wantedRows, int[] apart) {
        return rows <= wantedRows * 3 / 2 ? this : DemandBins.evaluator(market, wantedRows, apart);
    }

    MenuMarket market() {
        return market;
    }

    int rows() {
        return rows;
    }

    MenuEffect today() {
        return today;
    }

    public MenuEffect effect(Menu menu) {
        if (gauge == null) {
            return effect(menu, totals(menu, null), 0);
        }
        Moves moves = new Moves(rows);
        Totals totals = totals(menu, moves);
        return effect(menu, totals, gauge.load(menu, moves));
    }

    private Moves moves(Menu menu) {
        Moves moves = new Moves(rows);
        totals(menu, moves);
        return moves;
    }

    private Totals totals(Menu menu, @Nullable Moves moves) {
        int[] homes = homes(menu);
        Totals totals = new Totals(menu.size());
        if (blocks.size() <= 2) {
            blocks.forEach(block -> totals.add(block.totals(menu, homes, moves)));
        } else {
            blocks.parallelStream()
                    .map(block -> block.totals(menu, homes, moves))
                    .toList()
                    .forEach(totals::add);
        }
        return totals;
    }

    private MenuEffect effect(Menu menu, Totals totals, double linkLoad) {
        List<Double> members = new ArrayList<>(menu.size());
        double revenue = 0;
        for (int tier = 0; tier < menu.size(); tier++) {
            members.add(totals.members[tier]);
            revenue += menu.tier(tier).revenue(totals.members[tier]);
        }
        double load = Math.max(totals.loadBeforeMoves, totals.loadAfterMoves);

        return new MenuEffect(
                menu,
                members,
                totals.moved,
                totals.left,
                load,
                revenue,
                totals.regret,
                totals.regret - rule.regretPerMoney * revenue,
                market.fitsVolume(load) && market.holdsOnLink(linkLoad),
                linkLoad);
    }

    public void forEachOutcome(Menu menu, Consumer<SubscriberOutcome> action) {
        int[] homes = homes(menu);
        blocks.forEach(block -> block.forEachOutcome(menu, homes, action));
    }

    private int[] homes(Menu menu) {
        int tiers = market.market().tierCount();
        if (menu.size() < tiers) {
            throw new InvalidInputException(
                    "tiers",
                    "the menu has " + menu.size() + " tiers, but the market has " + tiers
                            + ". Keep a tier that is no longer sold in its place, marked as withdrawn.");
        }
        if (!market.replaysRegrets() && !menu.isPlain()) {
            throw new InvalidInputException(
                    "tiers",
                    "stages, a daily window or free hours can be judged only in a market whose hours give the regrets.");
        }
        int[] homes = new int[tiers];
        Arrays.setAll(homes, tier -> market.successor(menu, tier));
        return homes;
    }
}
