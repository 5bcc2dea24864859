package dev.tierlab.scenario.usage.entries;

import dev.tierlab.scenario.usage.source.Cells;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;

/** Numbers ids in the order in which they first appear, in a third of the memory of a hash map. */
public final class Ids {
    /** Unknown to whoever wrote the file, so that its ids cannot be made to collide. No result depends on it. */
    private final long seed = ThreadLocalRandom.current().nextLong();

    private final List<String> ids = new ArrayList<>();

    /** The high half of a hash and the id's number from 1; 0 where a slot is free. */
    private long[] slots = new long[1 << 10];

    private long textBytes;

    /** A hash of 64 bits, wide enough to stand for the text. */
    public static long hash(String text, long seed) {
        long hash = seed + text.length();
        for (int at = 0; at < text.length(); at++) {
            hash = Long.rotateLeft((hash ^ text.charAt(at)) * 0x9E3779B97F4A7C15L, 29);
        }
        hash = (hash ^ hash >>> 31) * 0xBF58476D1CE4E5B9L;
        return hash ^ hash >>> 29;
    }

    /** The id's number, which is {@link #size} as it was before the call if the id is new. */
    public int numberOf(String id) {
        int hash = (int) hash(id, seed);
        int slot = slotOf(id, hash);
        if (slots[slot] != 0) {
            return (int) slots[slot] - 1;
        }
        ids.add(id);
        textBytes += id.length() * (Cells.isPlain(id) ? 1L : 2L);
        slots[slot] = (long) hash << 32 | ids.size();
        if (ids.size() > slots.length / 4 * 3) {
            grow();
        }
        return ids.size() - 1;
    }

    private int slotOf(String id, int hash) {
        int slot = hash & (slots.length - 1);
        while (slots[slot] != 0
                && !((int) (slots[slot] >> 32) == hash
                        && ids.get((int) slots[slot] - 1).equals(id))) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    private void grow() {
        long[] old = slots;
        slots = new long[2 * old.length];
        for (long taken : old) {
            int slot = (int) (taken >> 32) & (slots.length - 1);
            while (taken != 0 && slots[slot] != 0) {
                slot = (slot + 1) & (slots.length - 1);
            }
            slots[slot] |= taken;
        }
    }

    public int size() {
        return ids.size();
    }

    public String get(int number) {
        return ids.get(number);
    }

    /** What the text of all ids weighs. */
    public long textBytes() {
        return textBytes;
    }

    /** Whether some id is another one with capitals, as Ann is ann. */
    public boolean hasTwinsInCase() {
        return ids.stream().anyMatch(id -> {
            String lower = id.toLowerCase(Locale.ROOT);
            return !lower.equals(id) && slots[slotOf(lower, (int) hash(lower, seed))] != 0;
        });
    }
}
