package dev.tierlab.engine.plan.internal;

import dev.tierlab.engine.market.Exponents;
import dev.tierlab.engine.plan.Plan;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A tier's members under the optimal rule, as they come and go. A change and a plan each take time logarithmic in the
 * market's size; a plan does so for each kind of streamer. For one thread at a time.
 */
@SuppressWarnings("deprecation")
public final class LiveCohorts implements dev.tierlab.engine.plan.LiveGroup {
    private final Roster roster;
    private final Exponents exponents;
    private final LiveSums[] sums;
    private final int[] membersByKind;

    /** Null from a change until they are next needed. The codecs change only when a kind comes or goes. */
    private @Nullable Evaluator evaluator;

    private double @Nullable [] codecs;

    public LiveCohorts(Roster roster, Exponents exponents, IntPredicate isMember) {
        this.roster = roster;
        this.exponents = exponents;
        sums = new LiveSums[roster.kinds.size()];
        Arrays.setAll(sums, kind -> new LiveSums(roster, kind, exponents));
        membersByKind = new int[sums.length];
        for (int subscriber = 0; subscriber < roster.population.size(); subscriber++) {
            if (isMember.test(subscriber)) {
                add(subscriber);
            }
        }
    }

    @Override
    public void add(int subscriber) {
        change(subscriber, 1);
    }

    @Override
    public void remove(int subscriber) {
        change(subscriber, -1);
    }

    @Override
    public Plan plan(double capacity) {
        return OptimumSearch.best(evaluator(), capacity, 0);
    }

    @Override
    public Plan planWith(int subscriber, double capacity) {
        double demand = roster.population.demand(subscriber);
        return demand == 0 ? plan(capacity) : OptimumSearch.best(with(roster.kindOf(subscriber), demand), capacity, 0);
    }

    /** The members and one guest, until the next change. */
    Evaluator with(int kind, double demand) {
        return new Evaluator(evaluator().cohorts.withGuest(roster.kinds.get(kind), demand));
    }

    private void change(int subscriber, int change) {
        if (roster.population.demand(subscriber) > 0) {
            int kind = roster.kindOf(subscriber);
            sums[kind].change(roster.rankOf(subscriber), change);
            if (membersByKind[kind] == 0 || membersByKind[kind] + change == 0) {
                codecs = null;
            }
            membersByKind[kind] += change;
            evaluator = null;
        }
    }

    private Evaluator evaluator() {
        if (evaluator == null) {
            Cohort[] present = new Cohort[sums.length];
            int count = 0;
            for (int kind = 0; kind < sums.length; kind++) {
                if (membersByKind[kind] > 0) {
                    present[count++] = sums[kind].refresh();
                }
            }
            present = Arrays.copyOf(present, count);
            if (codecs == null) {
                codecs = Cohorts.codecsOf(present);
            }
            evaluator = new Evaluator(new Cohorts(present, exponents, codecs));
        }
        return evaluator;
    }
}
