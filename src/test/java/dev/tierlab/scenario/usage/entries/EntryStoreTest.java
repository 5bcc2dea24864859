package dev.tierlab.scenario.usage.entries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tierlab.engine.Progress;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EntryStoreTest {
    @ParameterizedTest
    @ValueSource(longs = {0, 100_000, Long.MAX_VALUE})
    void entriesComeBackWholeBySubscriberAndTimeFromMemoryOrDisk(long bytesHeld) throws IOException {
        Random random = new Random(1);
        Map<Integer, List<Entry>> expected = new TreeMap<>();
        try (EntryStore store = new EntryStore(new EntryPacking(true, true, true), bytes -> {}, bytesHeld)) {
            for (int row = 0; row < 20_000; row++) {
                long start = random.nextLong(4_000_000_000L);
                Entry entry = new Entry(
                        128 * random.nextInt(5) + random.nextInt(3),
                        row,
                        new Span(
                                start,
                                start + random.nextInt(9_000),
                                List.of(Span.Kind.values()).get(1 + random.nextInt(3))),
                        List.of(Entry.Status.values()).get(random.nextInt(4)),
                        random.nextLong(),
                        random.nextInt(),
                        random.nextDouble(),
                        random.nextDouble(),
                        new Traits(
                                random.nextInt(9) - 1,
                                random.nextDouble(),
                                Double.NaN,
                                row % 3 == 0 ? null : row % 3 == 1));
                store.add(entry);
                expected.computeIfAbsent(entry.subscriber(), subscriber -> new ArrayList<>())
                        .add(entry);
            }
            expected.values().forEach(history -> history.sort(Entry.IN_TIME));
            for (int trip = 0; trip < 2; trip++) {
                Map<Integer, List<Entry>> found = new TreeMap<>();
                store.forEachSubscriber(
                        history -> found.put(history.get(0).subscriber(), List.copyOf(history)), Progress.NONE);
                assertThat(found.equals(expected)).isTrue();
            }
        }
    }

    @Test
    void distinctValuesAreCountedExactlyWhenFewAndCloselyWhenMany() {
        DistinctCount count = new DistinctCount();
        for (int i = 0; i < 600_000; i++) {
            count.add(Ids.hash("user" + i / 2, 0));
            if (i == 19_999) {
                assertThat(count.count()).isEqualTo(10_000);
            }
        }
        assertThat(count.count()).isCloseTo(300_000, withinPercentage(3));
    }
}
