package dev.tierlab.engine.plan.internal;

import dev.tierlab.engine.market.CodecLadder;
import dev.tierlab.engine.market.Population;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** Numbers the kinds of a population's subscribers as it meets them, without making an object for each subscriber. */
final class Kinds {
    private final Population population;
    private final List<Cohort.Kind> met = new ArrayList<>();

    /** For each codec of a ladder, one more than the number of the kind that streams at it; 0 until one is met. */
    private final IdentityHashMap<CodecLadder, int[]> byLadder = new IdentityHashMap<>();

    private final int[] downloading = new int[1];

    Kinds(Population population) {
        this.population = population;
    }

    /** Takes a subscriber with some demand. */
    int numberOf(int subscriber) {
        CodecLadder ladder = population.codecs(subscriber);
        int[] numbers = ladder == null ? downloading : byLadder.computeIfAbsent(ladder, first -> new int[first.size()]);
        int step = 0;
        for (int lower = 0; ladder != null && lower < ladder.size(); lower++) {
            step += ladder.rate(lower) < population.rate(subscriber) ? 1 : 0;
        }
        if (numbers[step] == 0) {
            met.add(Cohort.Kind.of(population, subscriber));
            numbers[step] = met.size();
        }
        return numbers[step] - 1;
    }

    /** By number. */
    List<Cohort.Kind> met() {
        return List.copyOf(met);
    }
}
