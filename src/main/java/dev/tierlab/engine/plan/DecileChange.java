package dev.tierlab.engine.plan;

import dev.tierlab.engine.market.Exponents;
import dev.tierlab.engine.market.Market;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/**
 * What a change of plans does to a tenth of a group. Better and worse off are judged by throttling regret.
 *
 * @param decile from 1, the lightest
 */
public record DecileChange(
        int decile, double lightest, double heaviest, Impact before, Impact after, int betterOff, int worseOff) {
    private static final int DECILES = 10;

    /** Lightest first, in O(N). A group of fewer than ten leaves some deciles out. */
    public static List<DecileChange> between(
            Group group, IntFunction<Plan> before, IntFunction<Plan> after, Exponents exponents) {
        List<DecileChange> changes = new ArrayList<>();
        for (int decile = 1; decile <= DECILES; decile++) {
            int from = (decile - 1) * group.size() / DECILES;
            int end = decile * group.size() / DECILES;
            int better = 0;
            int worse = 0;
            for (int rank = from; rank < end; rank++) {
                int member = group.member(rank);
                double gain = before.apply(member).regret(group.population(), member, exponents)
                        - after.apply(member).regret(group.population(), member, exponents);
                better += gain > Market.GAIN_TOLERANCE ? 1 : 0;
                worse += gain < -Market.GAIN_TOLERANCE ? 1 : 0;
            }
            if (from < end) {
                changes.add(new DecileChange(
                        decile,
                        group.demand(from),
                        group.demand(end - 1),
                        Impact.of(group, from, end, before, exponents),
                        Impact.of(group, from, end, after, exponents),
                        better,
                        worse));
            }
        }
        return List.copyOf(changes);
    }
}
