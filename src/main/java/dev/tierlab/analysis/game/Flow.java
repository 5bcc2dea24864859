package dev.tierlab.analysis.game;

import dev.tierlab.engine.game.Switches;
import dev.tierlab.engine.market.Market;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The subscribers who went from one tier to another.
 *
 * @param gain the sum of what they gained
 * @param lightest the least of their demands
 * @param slowedMore how many took on more regret at being throttled, each as it judged its own move
 */
record Flow(int from, int to, int count, double gain, double lightest, double heaviest, int slowedMore) {
    /** Largest first. */
    static List<Flow> of(Market market, Switches moves) {
        int tiers = market.tierCount();
        double[] prices =
                IntStream.range(0, tiers).mapToDouble(market::priceRegret).toArray();
        double rounding = Market.GAIN_TOLERANCE * Math.max(1, market.priceSensitivity());
        @Nullable Flow[] flows = new Flow[tiers * tiers];
        for (int i = 0; i < moves.size(); i++) {
            int from = moves.from(i);
            int to = moves.to(i);
            double demand = market.population().demand(moves.subscriber(i));
            // A gain is the saving on the price plus the saving on throttling.
            boolean slowedMore = moves.gain(i) < prices[from] - prices[to] - rounding;
            Flow one = new Flow(from, to, 1, moves.gain(i), demand, demand, slowedMore ? 1 : 0);
            Flow others = flows[from * tiers + to];
            flows[from * tiers + to] = others == null ? one : others.plus(one);
        }
        return Arrays.stream(flows)
                .filter(Objects::nonNull)
                .sorted(Comparator.comparingInt(Flow::count).reversed())
                .toList();
    }

    private Flow plus(Flow more) {
        return new Flow(
                from,
                to,
                count + more.count,
                gain + more.gain,
                Math.min(lightest, more.lightest),
                Math.max(heaviest, more.heaviest),
                slowedMore + more.slowedMore);
    }
}
