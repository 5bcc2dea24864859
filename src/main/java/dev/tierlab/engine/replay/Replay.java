package dev.tierlab.engine.replay;

import dev.tierlab.engine.InvalidInputException;
import dev.tierlab.engine.Progress;
import dev.tierlab.engine.market.Assignment;
import dev.tierlab.engine.market.Exponents;
import dev.tierlab.engine.market.Population;
import dev.tierlab.engine.replay.internal.Batches;
import dev.tierlab.engine.replay.internal.HourlyPolicy;
import dev.tierlab.engine.replay.internal.LoadSum;
import dev.tierlab.engine.replay.internal.MonthRun;
import dev.tierlab.engine.replay.internal.MonthSums;
import java.util.ArrayList;
import java.util.List;

/**
 * Plays a month of wants through policies, hour by hour. Work is spread over the cores of the caller's fork-join pool,
 * and results are the same to the last bit on any number of them. Time is linear in the subscriber-hours of those who
 * reach a stage or have a recording; the rest cost a few operations each. Immutable, and safe for many threads.
 */
public final class Replay {
    /** How much of a subscriber is in a tier. Any thread may ask. */
    @FunctionalInterface
    public interface Weights {
        double of(int subscriber, int tier);
    }

    private final Wants wants;
    private final Exponents exponents;
    private final CycleStarts starts;

    private Replay(Wants wants, Exponents exponents, CycleStarts starts) {
        this.wants = wants;
        this.exponents = exponents;
        this.starts = starts;
    }

    public static Replay of(Wants wants, Exponents exponents, CycleStarts starts) {
        return new Replay(wants, exponents, starts);
    }

    /** The same wants with every cycle from day 0, which is how menus are compared. */
    public Replay fromDayZero() {
        return new Replay(wants, exponents, CycleStarts.SAME_DAY);
    }

    /** Other subscribers, each with its own demand, but the times and the cycle of the one here that is its model. */
    public Replay withSubscribers(Population others, int[] models) {
        if (models.length != others.size()) {
            throw new InvalidInputException(
                    "models", "lists " + models.length + " subscribers, but there are " + others.size() + ".");
        }
        return new Replay(wants.modelledOn(others, models), exponents, starts.select(models));
    }

    public Wants wants() {
        return wants;
    }

    /** The load if nobody were slowed. */
    public Traffic unthrottled() {
        return weightedLoad(List.of(Policy.UNLIMITED), (subscriber, tier) -> 1, Progress.NONE);
    }

    /** The month with everyone under the policy of its tier. */
    public ReplayResult run(List<Policy> policies, Assignment tiers, Progress progress) {

        requireCovers(tiers, policies.size());
        HourlyPolicy[] hourly = hourly(policies);
        return Batches.sum(size(), progress, MonthSums::add, (from, to) -> {
                    MonthRun run = newRun();
                    MonthSums sums = new MonthSums(wants, hourly.length);
                    for (int subscriber = from; subscriber < to; subscriber++) {
                        run.play(subscriber, hourly[tiers.tier(subscriber)]);
                        sums.add(tiers.tier(subscriber), run);
                    }
                    return sums;
                })
                .result();
    }

    /** Each subscriber's mean rate over some hours of that month, such as the busiest. */
    public double[] meanRates(List<Policy> policies, Assignment tiers, int[] hours, Progress progress) {
        requireCovers(tiers, policies.size());
        HourlyPolicy[] hourly = hourly(policies);
        double[] rates = new double[size()];
        Batches.forEach(size(), progress, (from, to) -> {
            MonthRun run = newLoadRun();
            for (int subscriber = from; subscriber < to; subscriber++) {
                run.play(subscriber, hourly[tiers.tier(subscriber)]);
                rates[subscriber] = meanRate(run, hours);
            }
        });
        return rates;
    }

    /** The same for some of the subscribers, in the order given, under one policy. */
    public double[] meanRates(Policy policy, int[] subscribers, int[] hours) {
        HourlyPolicy hourly = HourlyPolicy.of(policy);
        double[] rates = new double[subscribers.length];
        if (subscribers.length > 0) {
            Batches.forEach(subscribers.length, Progress.NONE, (from, to) -> {
                MonthRun run = newLoadRun();
                for (int i = from; i < to; i++) {
                    run.play(subscribers[i], hourly);
                    rates[i] = meanRate(run, hours);
                }
            });
        }
        return rates;
    }

    /** What each of some subscribers gets in each hour under one policy, worked out on the calling thread. */
    public List<Traffic> received(Policy policy, int[] subscribers) {
        HourlyPolicy hourly = HourlyPolicy.of(policy);
        MonthRun run = newLoadRun();
        List<Traffic> months = new ArrayList<>(subscribers.length);
        for (int subscriber : subscribers) {
            run.play(subscriber, hourly);
            months.add(run.received());
        }
        return months;
    }

    /** The load when each subscriber is in each tier with some weight, such as the chance that it moves there. */
    public Traffic weightedLoad(List<Policy> policies, Weights weights, Progress progress) {
        return load(hourly(policies), weights, progress);
    }

    /**
     * A load that no menu of monthly caps can go below in any hour, if no cap is below this threshold and no speed below
     * this rate. It is the month under that tightest plan with nobody catching up on a backlog.
     */
    public Traffic leastLoad(double threshold, double rate, Progress progress) {
        HourlyPolicy[] tightest = {HourlyPolicy.withoutBacklog(Policy.of(threshold, rate))};
        return load(tightest, (subscriber, tier) -> 1, progress);
    }

    /** Each subscriber's regret and allocation if it were under this policy. No load is summed, which is faster. */
    public PolicyEffect effect(Policy policy, Progress progress) {
        HourlyPolicy hourly = HourlyPolicy.of(policy);
        PolicyEffect effect = new PolicyEffect(size());
        Batches.forEach(size(), progress, (from, to) -> {
            MonthRun run = newRun();
            for (int subscriber = from; subscriber < to; subscriber++) {
                run.play(subscriber, hourly);
                effect.record(subscriber, run);
            }
        });
        return effect;
    }

    /** The same for the subscribers from one number up to another, who are then counted from 0, on the calling thread. */
    public PolicyEffect effect(Policy policy, int from, int to) {
        HourlyPolicy hourly = HourlyPolicy.of(policy);
        PolicyEffect effect = new PolicyEffect(to - from);
        MonthRun run = newRun();
        for (int subscriber = from; subscriber < to; subscriber++) {
            run.play(subscriber, hourly);
            effect.record(subscriber - from, run);
        }
        return effect;
    }

    public SubscriberMonth month(int subscriber, Policy policy) {
        if (subscriber < 0 || subscriber >= size()) {
            throw new InvalidInputException(
                    "subscriber", "must be from 0 to " + (size() - 1) + ", but is " + subscriber + ".");
        }
        return newRun().trace(subscriber, HourlyPolicy.of(policy));
    }

    private Traffic load(HourlyPolicy[] policies, Weights weights, Progress progress) {
        return Batches.sum(size(), progress, LoadSum::add, (from, to) -> {
                    MonthRun run = newLoadRun();
                    LoadSum sum = new LoadSum(wants);
                    for (int subscriber = from; subscriber < to; subscriber++) {
                        for (int tier = 0; tier < policies.length; tier++) {
                            double weight = weights.of(subscriber, tier);
                            if (weight != 0) {
                                run.play(subscriber, policies[tier]);
                                run.addLoad(sum, weight);
                            }
                        }
                    }
                    return sum;
                })
                .traffic();
    }

    private void requireCovers(Assignment tiers, int policies) {
        if (tiers.size() != size()) {
            throw new InvalidInputException(
                    "assignment", "places " + tiers.size() + " subscribers, but there are " + size() + ".");
        }
        for (int subscriber = 0; subscriber < tiers.size(); subscriber++) {
            int tier = tiers.tier(subscriber);
            if (tier < 0 || tier >= policies) {
                throw new InvalidInputException(
                        "assignment", "puts subscriber " + subscriber + " in tier " + tier + ", which has no policy.");
            }
        }
    }

    private static HourlyPolicy[] hourly(List<Policy> policies) {
        return policies.stream().map(HourlyPolicy::of).toArray(HourlyPolicy[]::new);
    }

    private MonthRun newRun() {
        return new MonthRun(wants, exponents, starts, true);
    }

    private MonthRun newLoadRun() {
        return new MonthRun(wants, exponents, starts, false);
    }

    private static double meanRate(MonthRun run, int[] hours) {
        return run.receivedIn(hours) / Math.max(1, hours.length) * Traffic.HOURS_A_RATE;
    }

    private int size() {
        return wants.population().size();
    }
}
