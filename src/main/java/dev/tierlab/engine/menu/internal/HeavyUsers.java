package dev.tierlab.engine.menu.internal;

import dev.tierlab.engine.market.Population;
import dev.tierlab.engine.menu.Menu;
import dev.tierlab.engine.menu.MenuMarket;
import dev.tierlab.engine.replay.Link;
import dev.tierlab.engine.replay.Policy;
import dev.tierlab.engine.replay.Replay;
import dev.tierlab.engine.replay.Traffic;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The few subscribers who can each move the link's percentile alone. Which hours are the busiest depends on when each
 * of them reaches its cap, so no bin or mean can stand for them, and their hours are always played. Safe for many threads.
 */
final class HeavyUsers {
    private static final int MOST = 50;

    /** A subscriber is heavy if it wants this share of the link in some hour. */
    private static final double SHARE_OF_LINK = 0.01;

    /** Subscribers' months kept for reuse, at about 6 kB each. */
    private static final int KEPT_MONTHS = 8000;

    private final Replay replay;

    /** By falling demand, so that those whom a policy can slow come first. */
    private final int[] subscribers;

    private final List<Traffic> wanted;
    private final double[] unthrottled;
    private final TierCache<double[][]> withheld;

    private HeavyUsers(Replay replay, int[] subscribers) {
        this.replay = replay;
        this.subscribers = subscribers;
        this.wanted = replay.received(Policy.UNLIMITED, subscribers);
        this.unthrottled = new double[replay.wants().hours()];
        wanted.forEach(month -> HourlyLoads.add(unthrottled, month.toArray(), 1));
        this.withheld = new TierCache<>(KEPT_MONTHS / Math.max(1, subscribers.length), tier -> withheld(tier.policy()));
    }

    /** Of a market with a link. In a very small one, everyone counts as heavy. O(N · hours). */
    static HeavyUsers of(MenuMarket market) {
        Replay replay = Objects.requireNonNull(market.hours()).replay();
        Link link = Objects.requireNonNull(market.link());
        Population population = market.market().population();
        double leastPeak = population.size() <= MOST ? 0 : SHARE_OF_LINK * link.rate() / Traffic.HOURS_A_RATE;
        double[] hourly = new double[replay.wants().hours()];
        double[] squares = new double[population.size()];
        for (int subscriber = 0; subscriber < squares.length; subscriber++) {
            if (population.demand(subscriber) >= leastPeak) {
                replay.wants().fill(subscriber, hourly);
                squares[subscriber] = sumOfSquares(hourly, leastPeak);
            }
        }
        return new HeavyUsers(
                replay,
                IntStream.range(0, squares.length)
                        .filter(subscriber -> squares[subscriber] > 0)
                        .boxed()
                        .sorted(Comparator.comparingDouble(subscriber -> -squares[subscriber]))
                        .limit(MOST)
                        .sorted(Comparator.comparingDouble(subscriber -> -population.demand(subscriber)))
                        .mapToInt(Integer::intValue)
                        .toArray());
    }

    /** It ranks by bursts and by volume together. 0 if no hour reaches the least peak. */
    private static double sumOfSquares(double[] hourly, double leastPeak) {
        double sum = 0;
        boolean reaches = false;
        for (double want : hourly) {
            sum += want * want;
            reaches |= want >= leastPeak;
        }
        return reaches ? sum : 0;
    }

    int[] subscribers() {
        return subscribers.clone();
    }

    /**
     * What they carry together.
     *
     * @param rows where each of them is among the moves
     */
    HourlyLoads loads(Menu menu, Moves moves, int[] rows) {
        double[][][] byTier = new double[menu.size()][][];
        Arrays.setAll(byTier, tier -> withheld.get(menu.tier(tier)));
        double[] before = unthrottled.clone();
        for (int user = 0; user < rows.length; user++) {
            add(before, byTier[moves.homes[rows[user]]], user, -1);
        }
        double[] after = before;
        for (int user = 0; user < rows.length; user++) {
            double[][] atHome = byTier[moves.homes[rows[user]]];
            double[][] moved = byTier[moves.destinations[rows[user]]];
            double chance = moves.chances[rows[user]];
            if (chance > 0 && user < Math.max(atHome.length, moved.length)) {
                after = after == before ? before.clone() : after;
                add(after, atHome, user, chance);
                add(after, moved, user, -chance);
            }
        }
        return new HourlyLoads(before, after);
    }

    private static void add(double[] sum, double[][] months, int user, double times) {
        if (user < months.length) {
            HourlyLoads.add(sum, months[user], times);
        }
    }

    /** For each who may reach the cap, its want less what it gets, by hour. That is negative while it catches up. */
    private double[][] withheld(Policy policy) {
        int[] reaching = Arrays.stream(subscribers)
                .filter(subscriber -> policy.maySlow(replay.wants().population().demand(subscriber)))
                .toArray();
        List<Traffic> received = replay.received(policy, reaching);
        double[][] months = new double[reaching.length][];
        for (int user = 0; user < months.length; user++) {
            Traffic want = wanted.get(user);
            months[user] = received.get(user).toArray();
            for (int hour = 0; hour < unthrottled.length; hour++) {
                months[user][hour] = want.data(hour) - months[user][hour];
            }
        }
        return months;
    }
}
