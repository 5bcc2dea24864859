package dev.tierlab.engine.equilibria;

import dev.tierlab.engine.market.Assignment;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** The few results with the least regret out of a stream that any threads may feed, in any order. */
final class Shortlist<T> {
    private final int limit;
    private final Comparator<T> order;
    private final ToDoubleFunction<T> regret;
    private final PriorityQueue<T> worstFirst;
    private volatile double worstKept;

    /** The order must go by regret first, and tell any two results apart. */
    Shortlist(int limit, Comparator<T> order, ToDoubleFunction<T> regret) {
        this.limit = limit;
        this.order = order;
        this.regret = regret;
        this.worstFirst = new PriorityQueue<>(order.reversed());
        this.worstKept = limit == 0 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }

    static Shortlist<Equilibrium> ofEquilibria(int limit) {
        return new Shortlist<>(limit, Comparator.<Equilibrium>naturalOrder(), Equilibrium::regret);
    }

    /** Lets a caller skip building a result that would be dropped. */
    boolean wants(double candidate) {
        return candidate <= worstKept;
    }

    synchronized void offer(T result) {
        worstFirst.add(result);
        if (worstFirst.size() > limit) {
            worstFirst.remove();
            worstKept = limit == 0 ? worstKept : regret.applyAsDouble(worstFirst.element());
        }
    }

    synchronized List<T> inOrder() {
        return worstFirst.stream().sorted(order).toList();
    }

    /** The list in order, with each result joined by those that only swap its twins, up to the limit. */
    synchronized List<T> withTwins(Twins twins, Function<T, Assignment> assignment, BiFunction<T, Assignment, T> copy) {
        List<T> all = new ArrayList<>();
        for (T result : inOrder()) {
            if (all.size() < limit) {
                twins.rearranged(assignment.apply(result), limit - all.size())
                        .forEach(rearranged -> all.add(copy.apply(result, rearranged)));
            }
        }
        all.sort(order);
        return all;
    }
}
