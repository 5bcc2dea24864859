package dev.tierlab.engine.game;

import dev.tierlab.engine.market.Assignment;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.Population;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A market renumbered lightest first, so that a round reads memory in order and a subscriber's number is its rank.
 *
 * @param input the subscribers as the caller numbers them
 */
record RankedMarket(Market market, Population input) {
    static RankedMarket of(Market market) {
        Population input = market.population();
        IntStream ranks = IntStream.range(0, input.size()).map(input::byDemand);
        Population sorted;
        if (input.hasStreamers()) {
            Population.Builder builder = Population.builder();
            ranks.mapToObj(input::get).forEachOrdered(builder::add);
            sorted = builder.build();
        } else {
            sorted = Population.ofDemands(ranks.mapToDouble(input::demand).toArray());
        }
        return new RankedMarket(
                new Market(
                        sorted,
                        market.capacity(),
                        market.tiers(),
                        market.exponents(),
                        market.priceSensitivity(),
                        market.switchCost(),
                        market.planRule()),
                input);
    }

    int subscriber(int rank) {
        return input.byDemand(rank);
    }

    byte[] tiersByRank(Assignment assignment) {
        byte[] tiers = new byte[input.size()];
        for (int rank = 0; rank < tiers.length; rank++) {
            tiers[rank] = (byte) assignment.tier(subscriber(rank));
        }
        return tiers;
    }

    /** The ranks in the order of their turns. */
    int[] turns(MoveOrder order, long seed) {
        return switch (order) {
            case LIGHTEST_FIRST -> IntStream.range(0, input.size()).toArray();
            case HEAVIEST_FIRST -> heaviestFirst();
            case SHUFFLED -> shuffled(seed);
        };
    }

    private int[] heaviestFirst() {
        Population sorted = market.population();
        int[] turns = new int[sorted.size()];
        int taken = 0;
        for (int end = turns.length; end > 0; ) {
            int start = end - 1;
            while (start > 0 && sorted.demand(start - 1) == sorted.demand(start)) {
                start--;
            }
            for (int rank = start; rank < end; rank++) {
                turns[taken++] = rank;
            }
            end = start;
        }
        return turns;
    }

    private int[] shuffled(long seed) {
        SplittableRandom random = Draw.TURNS.from(seed);
        int[] turns = new int[input.size()];
        for (int rank = 0; rank < turns.length; rank++) {
            int place = random.nextInt(rank + 1);
            turns[rank] = turns[place];
            turns[place] = rank;
        }
        return turns;
    }
}
