package dev.tierlab.scenario.usage.entries;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Follows one subscriber's connections through its entries, which must come in the order of time. */
final class Connections {
    /** Starts that are worked out from a time and a duration differ a little between updates. */
    private static final long SLACK_SECONDS = 30;

    private final Map<Long, Entry> latest = new HashMap<>();

    /** The entry that this one updates; null if it opens a connection. */
    @Nullable
    Entry follow(Entry entry) {
        Entry earlier = entry.connection() == Entry.NO_CONNECTION ? null : latest.put(entry.connection(), entry);
        if (earlier == null || reusesTheName(entry, earlier)) {
            return null;
        }
        if (isOutOfDate(entry, earlier)) {
            latest.put(entry.connection(), earlier);
        }
        return earlier;
    }

    /** Routers number their connections afresh when they restart. */
    private static boolean reusesTheName(Entry entry, Entry earlier) {
        if (entry.span().isRange() && earlier.span().isRange()) {
            return Math.abs(entry.span().start() - earlier.span().start()) > SLACK_SECONDS;
        }
        boolean repeated = entry.status() == Entry.Status.STOP
                && entry.gb() == earlier.gb()
                && (entry.connection() != Entry.CURRENT_CONNECTION || followsAtOnce(entry, earlier));
        return earlier.status() == Entry.Status.STOP && !repeated && !isOutOfDate(entry, earlier);
    }

    /** An update that arrives just after its connection's end says nothing new. */
    static boolean isOutOfDate(Entry entry, Entry earlier) {
        return earlier.status() == Entry.Status.STOP
                && entry.status() == Entry.Status.UPDATE
                && entry.gb() <= earlier.gb()
                && followsAtOnce(entry, earlier);
    }

    private static boolean followsAtOnce(Entry entry, Entry earlier) {
        return entry.span().end() - earlier.span().end() <= 2 * SLACK_SECONDS;
    }
}
