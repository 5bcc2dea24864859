package dev.tierlab.scenario.model;

import dev.tierlab.engine.InvalidInputException;
import dev.tierlab.engine.market.Population;
import dev.tierlab.scenario.field.Places;
import dev.tierlab.scenario.text.Formats;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable list of subscribers, packed into a few bytes each. Rosters with the same entries have the same bytes,
 * which is how versions come to share one.
 */
public final class Roster implements SubscriberSource, Iterable<RosterEntry> {
    private final byte[] packed;
    private final int[] starts;

    private final @Nullable RecordedUsage recording;

    /** This list without its recording, if it has one. */
    private final @Nullable Roster bare;

    private Roster(byte[] packed, int[] starts) {
        Population.requireSize(starts.length);
        this.packed = packed;
        this.starts = starts;
        this.recording = null;
        this.bare = null;
    }

    private Roster(Roster bare, RecordedUsage recording) {
        this.packed = bare.packed;
        this.starts = bare.starts;
        this.recording = recording;
        this.bare = bare;
    }

    /** The heap that storing a list takes beside the list itself: its copy for hashing, and its deflated form twice. */
    public static long bytesToStore(long packedBytes) {
        return 3 * packedBytes;
    }

    public static Builder builder() {
        return new Builder();
    }

    public static Roster ofDemands(double... demands) {
        Builder builder = builder();
        for (double demand : demands) {
            builder.add(Places.within("subscribers", builder.size(), () -> RosterEntry.of(null, demand)));
        }
        return builder.build();
    }

    /** Reads what {@link #toBytes} wrote. */
    public static Roster fromBytes(byte[] packed) {
        IntStream.Builder starts = IntStream.builder();
        ByteBuffer buffer = ByteBuffer.wrap(packed);
        while (buffer.hasRemaining()) {
            starts.add(buffer.position());
            EntryPacking.read(buffer);
        }
        return new Roster(packed.clone(), starts.build().toArray());
    }

    /** When its subscribers used their data; null if only their demands are known. */
    public @Nullable RecordedUsage recording() {
        return recording;
    }

    /** The same entries with another recording, or with none. */
    public Roster withRecording(@Nullable RecordedUsage changed) {
        Roster entries = bare == null ? this : bare;
        if (changed != null && changed.amounts().size() != size()) {
            throw new InvalidInputException(
                    "recording.amounts",
                    "must have one item for each of the " + Formats.count(size(), "subscriber") + ", but has "
                            + Formats.count(changed.amounts().size()) + ". Give \"\" for one whose times are unknown.");
        }
        return changed == null ? entries : new Roster(entries, changed);
    }

    /** The entries, without any recording. */
    public byte[] toBytes() {
        return packed.clone();
    }

    public int byteCount() {
        return packed.length;
    }

    @Override
    public int size() {
        return starts.length;
    }

    public RosterEntry get(int subscriber) {
        return EntryPacking.read(ByteBuffer.wrap(packed).position(starts[subscriber]));
    }

    public boolean hasOwnTiers() {
        return Arrays.stream(starts).anyMatch(start -> EntryPacking.hasTier(packed[start]));
    }

    /** How many entries name the day on which their billing cycle starts. O(N). */
    public long countStartDays() {
        return IntStream.range(0, size())
                .filter(subscriber -> get(subscriber).startDay() != null)
                .count();
    }

    /** A roster of the changed entries, with the same recording. */
    public Roster map(UnaryOperator<RosterEntry> change) {
        Builder builder = builder();
        for (RosterEntry entry : this) {
            builder.add(Places.within("subscribers", builder.size(), () -> change.apply(entry)));
        }
        return builder.build().withRecording(recording);
    }

    @Override
    public Iterator<RosterEntry> iterator() {
        return IntStream.range(0, size()).mapToObj(this::get).iterator();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Roster roster
                && Arrays.equals(packed, roster.packed)
                && Objects.equals(recording, roster.recording);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(packed);
    }

    @Override
    public String toString() {
        return Formats.count(size(), "listed subscriber");
    }

    /** Collects entries without keeping an object for each. */
    public static final class Builder {
        private static final int CHUNK_BYTES = 32_768;

        /** One array that doubled as it grew would need three times the list's size at the end, where these need two. */
        private final Deque<ByteBuffer> chunks = new ArrayDeque<>();

        private final IntStream.Builder starts = IntStream.builder();
        private int size;
        private int byteCount;

        private Builder() {}

        public Builder add(RosterEntry entry) {
            Population.requireSize(++size);
            if (chunks.isEmpty() || chunks.getLast().remaining() < EntryPacking.MAX_BYTES) {
                chunks.add(ByteBuffer.allocate(CHUNK_BYTES));
            }
            ByteBuffer chunk = chunks.getLast();
            int start = chunk.position();
            EntryPacking.write(entry, chunk);
            starts.add(byteCount);
            byteCount += chunk.position() - start;
            return this;
        }

        public int size() {
            return size;
        }

        public int byteCount() {
            return byteCount;
        }

        /** May be called once. */
        public Roster build() {
            ByteBuffer packed = ByteBuffer.allocate(byteCount);
            while (!chunks.isEmpty()) {
                packed.put(chunks.removeFirst().flip());
            }
            return new Roster(packed.array(), starts.build().toArray());
        }
    }
}
