package dev.tierlab.team.scenario;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.tierlab.scenario.memory.HeapBudget;
import dev.tierlab.scenario.model.RecordedUsage;
import dev.tierlab.scenario.model.Roster;
import dev.tierlab.scenario.model.Scenario;
import dev.tierlab.team.storage.Parts;
import dev.tierlab.team.storage.Sql;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Lists of subscribers and their recordings, each stored once however many versions use it. Saving and erasing lock the list's row, always
 * after the scenario's. A row with no parts stands for a list that was lost.
 */
@Repository
class RosterRepository {
    private static final String UNUSED = "not exists (select 1 from scenario_versions v where v.roster_hash = r.hash)"
            + " and not exists (select 1 from scenario_versions v where v.recording_hash = r.hash)";

    private final JdbcClient jdbc;
    private final TransactionTemplate savepoint;
    private final Cache<String, Roster> inUse =
            Caffeine.newBuilder().weakValues().build();

    private final Cache<String, RecordedUsage> recordingsInUse =
            Caffeine.newBuilder().weakValues().build();

    RosterRepository(JdbcClient jdbc, PlatformTransactionManager transactions) {
        this.jdbc = jdbc;
        this.savepoint = new TransactionTemplate(transactions);
        savepoint.setPropagationBehavior(TransactionTemplate.PROPAGATION_NESTED);
    }

    /** What a version refers to. Both are null if its subscribers are drawn. */
    record Hashes(@Nullable String roster, @Nullable String recording) {}

    /** A scenario's list and recording, ready to be stored. The values are by their hashes. */
    record Packed(@Nullable Roster roster, Hashes hashes, SortedMap<String, Supplier<List<byte[]>>> values) {}

    /** The slow half of storing, which needs no lock. */
    Packed pack(Scenario scenario) {
        SortedMap<String, Supplier<List<byte[]>>> values = new TreeMap<>();
        if (!(scenario.subscriberSource() instanceof Roster roster)) {
            return new Packed(null, new Hashes(null, null), values);
        }
        String hash;
        try (HeapBudget.Claim claim = HeapBudget.ofProcess().claimForStep("subscribers")) {
            claim.growTo(Roster.bytesToStore(roster.byteCount()));
            byte[] bytes = roster.toBytes();
            hash = prepare(out -> out.write(bytes), values);
        }
        RecordedUsage recording = roster.recording();
        return new Packed(
                roster, new Hashes(hash, recording == null ? null : prepare(recording::writeTo, values)), values);
    }

    /** A value that is stored already is deflated only if it has been erased by the time that its row is locked. */
    private String prepare(Parts.Source value, Map<String, Supplier<List<byte[]>>> values) {
        String hash = Sql.sha256(value);
        List<byte[]> parts = hasParts(hash) ? null : Parts.split(value);
        values.put(hash, () -> parts == null ? Parts.split(value) : parts);
        return hash;
    }

    /** Returns the hashes by which to load the list. Storing a lost list gives it back to every version that had it. */
    Hashes store(Packed packed) {
        // In the order in which an erase locks them.
        packed.values().forEach(this::store);
        Roster roster = packed.roster();
        Hashes hashes = packed.hashes();
        if (roster != null) {
            inUse.asMap().putIfAbsent(Objects.requireNonNull(hashes.roster()), roster.withRecording(null));
            if (hashes.recording() != null) {
                recordingsInUse.asMap().putIfAbsent(hashes.recording(), Objects.requireNonNull(roster.recording()));
            }
        }
        return hashes;
    }

    private void store(String hash, Supplier<List<byte[]>> value) {
        while (!lock(hash)) {
            insertUnlessThere(hash);
        }
        if (!hasParts(hash)) {
            List<byte[]> parts = value.get();
            for (int part = 0; part < parts.size(); part++) {
                jdbc.sql("insert into roster_parts (roster_hash, part, bytes) values (?, ?, ?)")
                        .params(hash, part, parts.get(part))
                        .update();
            }
        }
    }

    /** Empty if the list was lost, or has just been erased. */
    Optional<Roster> load(String hash, @Nullable String recordingHash) {
        Optional<Roster> roster =
                Optional.ofNullable(inUse.get(hash, missing -> read(hash, in -> Roster.fromBytes(in.readAllBytes()))));
        if (roster.isEmpty() || recordingHash == null) {
            return roster;
        }
        return Optional.ofNullable(
                        recordingsInUse.get(recordingHash, missing -> read(missing, RecordedUsage::readFrom)))
                .map(roster.get()::withRecording);
    }

    Set<String> hashesOf(long scenarioId) {
        return jdbc.sql("""
                        select roster_hash from scenario_versions where scenario_id = :id and roster_hash is not null
                        union select recording_hash from scenario_versions where scenario_id = :id and recording_hash is not null""").param("id", scenarioId).query(String.class).set();
    }

    /**
     * Erases every list that no version uses.
     *
     * @param released the lists of the versions just erased. Another erase may be releasing them too, unseen until it commits
     */
    void eraseUnused(Collection<String> released) {
        // In one order, so that two erases cannot wait for each other.
        Set<String> candidates = new TreeSet<>(released);
        candidates.addAll(jdbc.sql("select hash from rosters r where " + UNUSED)
                .query(String.class)
                .list());
        for (String hash : candidates) {
            // A statement of its own after the lock sees the version of a save that held it.
            if (lock(hash)) {
                jdbc.sql("delete from rosters r where hash = ? and " + UNUSED)
                        .param(hash)
                        .update();
            }
        }
    }

    private boolean lock(String hash) {
        return jdbc.sql("select hash from rosters where hash = ? for update")
                .param(hash)
                .query(String.class)
                .optional()
                .isPresent();
    }

    private boolean hasParts(String hash) {
        return jdbc.sql("select count(*) from roster_parts where roster_hash = ?")
                        .param(hash)
                        .query(Integer.class)
                        .single()
                > 0;
    }

    /** The savepoint keeps PostgreSQL from aborting the whole save. */
    private void insertUnlessThere(String hash) {
        try {
            savepoint.executeWithoutResult(status -> jdbc.sql("insert into rosters (hash) values (?)")
                    .param(hash)
                    .update());
        } catch (DuplicateKeyException fromAnotherSave) {
            // The caller locks that row instead.
        }
    }

    private interface Reader<T> {
        T read(InputStream in) throws IOException;
    }

    private <T> @Nullable T read(String hash, Reader<T> reader) {
        List<byte[]> parts = jdbc.sql("select bytes from roster_parts where roster_hash = ? order by part")
                .param(hash)
                .query((row, index) -> row.getBytes(1))
                .list();
        if (parts.isEmpty()) {
            return null;
        }
        try (InputStream in = Parts.join(parts)) {
            return reader.read(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
