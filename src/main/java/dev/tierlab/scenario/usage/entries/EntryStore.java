package dev.tierlab.scenario.usage.entries;

import dev.tierlab.engine.InvalidInputException;
import dev.tierlab.engine.Progress;
import dev.tierlab.scenario.text.Formats;
import dev.tierlab.scenario.usage.source.Sources;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Takes entries in the order of a file, and gives them back one subscriber at a time, in the order of time.
 *
 * <p>Subscribers are dealt into parts, and only one part is sorted at a time. Past a few megabytes the entries go to a
 * temporary file, which holds no ids. So memory grows with a part, not with the file.
 */
public final class EntryStore implements Closeable {
    private static final int PART_BITS = 7;
    private static final int PARTS = 1 << PART_BITS;
    private static final int ENTRIES_IN_A_BLOCK = 512;
    private static final long MOST_BYTES_HELD = 16 << 20;
    private static final int MOST_ENTRIES_IN_A_PART = 30_000_000;
    private static final int BYTES_OF_AN_ENTRY_OBJECT = 200;

    private final EntryPacking packing;
    private final LongConsumer reserve;
    private final long mostBytesHeld;
    private final List<Part> parts = Stream.generate(Part::new).limit(PARTS).toList();
    private @Nullable FileChannel overflow;
    private long bytesHeld;
    private long bytesWritten;
    private int subscribers;
    private final BitSet excludedRows = new BitSet();

    private static final class Part {
        final List<ByteBuffer> held = new ArrayList<>();
        final List<Long> written = new ArrayList<>();

        @Nullable
        ByteBuffer open;

        long entries;
    }

    /**
     * Starts empty.
     *
     * @param reserve is told how many bytes sorting is about to need, and throws if they cannot be had
     */
    public EntryStore(EntryPacking packing, LongConsumer reserve) {
        this(packing, reserve, MOST_BYTES_HELD);
    }

    EntryStore(EntryPacking packing, LongConsumer reserve, long mostBytesHeld) {
        this.packing = packing;
        this.reserve = reserve;
        this.mostBytesHeld = mostBytesHeld;
    }

    public void add(Entry entry) throws IOException {
        Part part = parts.get(entry.subscriber() & (PARTS - 1));
        ByteBuffer block = part.open == null ? allocate(blockBytes()) : part.open;
        packing.write(entry, block);
        part.entries++;
        part.open = block.hasRemaining() ? block : store(block, part);
        subscribers = Math.max(subscribers, entry.subscriber() + 1);
    }

    /** Leaves out a row that has turned out to be a total. */
    public void exclude(int row) {
        excludedRows.set(row);
    }

    /** One more than the highest subscriber's number. */
    public int subscribers() {
        return subscribers;
    }

    /** Returns the block if it can be filled again. */
    private @Nullable ByteBuffer store(ByteBuffer block, Part part) throws IOException {
        if (bytesHeld < mostBytesHeld) {
            bytesHeld += block.capacity();
            part.held.add(block);
            return null;
        }
        if (overflow == null) {
            overflow = FileChannel.open(
                    Files.createTempFile("tierlab-", ".rows"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        }
        part.written.add(bytesWritten);
        for (block.flip(); block.hasRemaining(); ) {
            bytesWritten += overflow.write(block, bytesWritten);
        }
        return block.clear();
    }

    /** Hands over each subscriber's entries, undated ones first. The list is used again for the next subscriber. */
    public void forEachSubscriber(Consumer<List<Entry>> visitor, Progress progress) throws IOException {
        long largest = parts.stream().mapToLong(part -> part.entries).max().orElseThrow();
        reserve.accept(largest * (packing.bytes() + Integer.BYTES));
        if (largest > MOST_ENTRIES_IN_A_PART) {
            throw new InvalidInputException(
                    Sources.PLACE,
                    "has more than the limit of " + Formats.count(MOST_ENTRIES_IN_A_PART, "row")
                            + " for a few subscribers. Check the id column, or export one month.");
        }
        ByteBuffer entries = allocate((int) largest * packing.bytes());
        List<Entry> history = new ArrayList<>();
        for (Part part : parts) {
            progress.throwIfCancelled();
            if (part.entries > 0) {
                load(part, entries.clear());
                visit(entries, (int) part.entries, history, visitor);
            }
        }
    }

    private void load(Part part, ByteBuffer into) throws IOException {
        part.held.forEach(block -> into.put(block.duplicate().flip()));
        for (long start : part.written) {
            into.limit(into.position() + blockBytes());
            while (into.hasRemaining()) {
                if (overflow == null || overflow.read(into, start + blockBytes() - into.remaining()) < 0) {
                    throw new EOFException("a temporary file was cut short");
                }
            }
        }
        into.limit(into.capacity());
        if (part.open != null) {
            into.put(part.open.duplicate().flip());
        }
    }

    /** Groups one part by subscriber with a counting sort, which keeps the order of the file. */
    private void visit(ByteBuffer entries, int count, List<Entry> history, Consumer<List<Entry>> visitor) {
        int bytes = packing.bytes();
        int[] next = new int[(subscribers >> PART_BITS) + 2];
        for (int at = 0; at < count; at++) {
            next[(EntryPacking.subscriberAt(entries, at * bytes) >> PART_BITS) + 1]++;
        }
        long longestHistory = Arrays.stream(next).max().orElseThrow();
        reserve.accept(entries.capacity() + longestHistory * BYTES_OF_AN_ENTRY_OBJECT);
        for (int group = 1; group < next.length; group++) {
            next[group] += next[group - 1];
        }
        int[] positions = new int[count];
        for (int at = 0; at < count; at++) {
            positions[next[EntryPacking.subscriberAt(entries, at * bytes) >> PART_BITS]++] = at * bytes;
        }
        int at = 0;
        for (int end : next) {
            history.clear();
            for (; at < end; at++) {
                Entry entry = packing.read(entries.position(positions[at]));
                if (!excludedRows.get(entry.row())) {
                    history.add(entry);
                }
            }
            if (!history.isEmpty()) {
                history.sort(Entry.IN_TIME);
                visitor.accept(history);
            }
        }
    }

    private int blockBytes() {
        return ENTRIES_IN_A_BLOCK * packing.bytes();
    }

    private static ByteBuffer allocate(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.nativeOrder());
    }

    @Override
    public void close() throws IOException {
        if (overflow != null) {
            overflow.close();
        }
    }
}
