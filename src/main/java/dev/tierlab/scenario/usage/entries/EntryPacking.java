package dev.tierlab.scenario.usage.entries;

import java.nio.ByteBuffer;

/** Writes entries in a fixed number of bytes, leaving out the fields that a file has no columns for. */
public record EntryPacking(boolean hasConnections, boolean hasUpload, boolean hasSpeeds) {
    private static final Span.Kind[] KINDS = Span.Kind.values();
    private static final Entry.Status[] STATUSES = Entry.Status.values();
    private static final int BYTES_OF_EVERY_ENTRY = 32;

    int bytes() {
        return BYTES_OF_EVERY_ENTRY
                + Long.BYTES * ((hasConnections ? 1 : 0) + (hasUpload ? 1 : 0) + (hasSpeeds ? 2 : 0));
    }

    /** Times fit 32 bits without a sign until 2106. */
    @SuppressWarnings("EnumOrdinal") // Nothing outlives the reading that wrote it.
    void write(Entry entry, ByteBuffer out) {
        Traits traits = entry.traits();
        int streams = traits.streams() == null ? 0 : traits.streams() ? 1 : 2;
        out.putInt(entry.subscriber())
                .putInt(entry.row())
                .putInt((int) entry.span().start())
                .putInt((int) entry.span().end())
                .putInt(entry.fingerprint())
                .putShort((short) traits.plan())
                .putShort(
                        (short) (entry.span().kind().ordinal() | entry.status().ordinal() << 2 | streams << 4))
                .putDouble(entry.firstGb());
        if (hasConnections) {
            out.putLong(entry.connection());
        }
        if (hasUpload) {
            out.putDouble(entry.secondGb());
        }
        if (hasSpeeds) {
            out.putDouble(traits.rateMbps()).putDouble(traits.activity());
        }
    }

    static int subscriberAt(ByteBuffer in, int position) {
        return in.getInt(position);
    }

    Entry read(ByteBuffer in) {
        int subscriber = in.getInt();
        int row = in.getInt();
        long start = Integer.toUnsignedLong(in.getInt());
        long end = Integer.toUnsignedLong(in.getInt());
        int fingerprint = in.getInt();
        int plan = in.getShort();
        int marks = in.getShort();
        double firstGb = in.getDouble();
        long connection = hasConnections ? in.getLong() : Entry.NO_CONNECTION;
        double secondGb = hasUpload ? in.getDouble() : 0;
        int streams = marks >> 4;
        Traits traits = plan == Traits.NO_PLAN && streams == 0 && !hasSpeeds
                ? Traits.NONE
                : new Traits(
                        plan,
                        hasSpeeds ? in.getDouble() : Double.NaN,
                        hasSpeeds ? in.getDouble() : Double.NaN,
                        streams == 0 ? null : streams == 1);
        Span span = new Span(start, end, KINDS[marks & 3]);
        return new Entry(
                subscriber, row, span, STATUSES[marks >> 2 & 3], connection, fingerprint, firstGb, secondGb, traits);
    }
}
