package dev.tierlab.engine.menu.internal;

import dev.tierlab.engine.Progress;
import dev.tierlab.engine.market.Population;
import dev.tierlab.engine.menu.Menu;
import dev.tierlab.engine.menu.MenuMarket;
import dev.tierlab.engine.replay.Link;
import dev.tierlab.engine.replay.Policy;
import dev.tierlab.engine.replay.Replay;
import dev.tierlab.engine.replay.Traffic;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The link that a menu needs, from a replay of every subscriber. */
final class ReplayedLink implements LinkGauge {
    private static final int KEPT_MONTHS_PER_TIER = 300;

    private final MenuMarket market;
    private final Replay replay;
    private final Link link;

    /** For each of today's tiers, its members' load under a policy. */
    private final List<TierCache<Traffic>> membersLoads;

    ReplayedLink(MenuMarket market, Replay replay, Link link) {
        this.market = market;
        this.replay = replay;
        this.link = link;
        this.membersLoads = IntStream.range(0, market.market().tierCount())
                .mapToObj(home -> new TierCache<>(
                        KEPT_MONTHS_PER_TIER,
                        tier -> replay.weightedLoad(
                                List.of(tier.policy()),
                                (subscriber, only) -> market.homes().tier(subscriber) == home ? 1 : 0,
                                Progress.NONE)))
                .toList();
    }

    @Override
    public double load(Menu menu, Moves moves) {
        return loads(menu, moves).neededRate(link);
    }

    HourlyLoads loads(Menu menu, Moves moves) {
        double[] before = beforeMoves(menu);
        List<Policy> policies = menu.policies();
        Population population = market.market().population();
        IntPredicate changesLoad = subscriber -> moves.chances[subscriber] > 0
                && (policies.get(moves.homes[subscriber]).maySlow(population.demand(subscriber))
                        || policies.get(moves.destinations[subscriber]).maySlow(population.demand(subscriber)));
        if (IntStream.range(0, population.size()).noneMatch(changesLoad)) {
            return new HourlyLoads(before, before);
        }
        double[] after = replay.weightedLoad(
                        policies,
                        (subscriber, tier) -> changesLoad.test(subscriber) ? moves.shift(subscriber, tier) : 0,
                        Progress.NONE)
                .toArray();
        HourlyLoads.add(after, before, 1);
        return new HourlyLoads(before, after);
    }

    /** This half of the test costs no replay for policies already seen. */
    boolean holdsBeforeMoves(Menu menu) {
        return link.holds(Traffic.of(beforeMoves(menu)));
    }

    private double[] beforeMoves(Menu menu) {
        double[] hourly = new double[replay.wants().hours()];
        for (int tier = 0; tier < membersLoads.size(); tier++) {
            HourlyLoads.add(
                    hourly,
                    membersLoads
                            .get(tier)
                            .get(menu.tier(market.successor(menu, tier)))
                            .toArray(),
                    1);
        }
        return hourly;
    }
}
