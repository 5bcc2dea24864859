package dev.tierlab.team.scenario;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Scheduler;
import dev.tierlab.engine.market.Market;
import dev.tierlab.scenario.file.ScenarioFile;
import dev.tierlab.scenario.model.Kind;
import dev.tierlab.scenario.model.RecordedUsage;
import dev.tierlab.scenario.model.Roster;
import dev.tierlab.scenario.model.RosterEntry;
import dev.tierlab.scenario.model.Scenario;
import dev.tierlab.scenario.model.ScenarioBuilder;
import dev.tierlab.team.storage.DatabaseReopened;
import dev.tierlab.team.storage.Sql;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Immutable versions, and the one copy of each that is kept in memory. */
@Repository
class VersionRepository {
    static final String EXAMPLE_AUTHOR = "TierLab";

    private static final int BYTES_PER_SUBSCRIBER = 64;
    private static final String VERSIONS = """
            select v.version, v.note, v.created_at, v.settings, v.roster_hash, v.recording_hash, a.display_name,
                v.roster_hash is not null
                    and not exists (select 1 from roster_parts p where p.roster_hash = v.roster_hash) as lost
            from scenario_versions v left join accounts a on a.id = v.author_id
            where v.scenario_id = ?
            """;

    /** Takes a lost list's place, since a scenario cannot be without subscribers. Any settings accept it. */
    private static final Roster PLACEHOLDER = Roster.builder()
            .add(new RosterEntry(null, 1.0, null, 1.0, Kind.DOWNLOAD, null, null))
            .build();

    private record Key(long scenarioId, int number) {}

    private final JdbcClient jdbc;
    private final RosterRepository rosters;

    /** Whatever a page or a job still holds is found here, so that nobody loads a second copy. */
    private final Cache<Key, ScenarioVersion> inUse =
            Caffeine.newBuilder().weakValues().build();

    /** Keeps versions for a while after their last page closes. */
    private final Cache<Key, ScenarioVersion> recent = Caffeine.newBuilder()
            .maximumWeight(Runtime.getRuntime().maxMemory() / 10)
            .<Key, ScenarioVersion>weigher((key, version) -> weight(version))
            .expireAfterAccess(Duration.ofMinutes(5))
            .scheduler(Scheduler.systemScheduler())
            .build();

    VersionRepository(JdbcClient jdbc, RosterRepository rosters) {
        this.jdbc = jdbc;
        this.rosters = rosters;
    }

    /** Call inside the transaction that made this the latest version. */
    void insert(
            long scenarioId,
            int number,
            Scenario scenario,
            RosterRepository.Hashes hashes,
            String note,
            @Nullable Long author) {
        jdbc.sql("""
                        insert into scenario_versions (scenario_id, version, settings, name, description, subscriber_count,
                            tier_count, note, created_at, roster_hash, recording_hash, author_id)
                        values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
                        """)
                .params(
                        scenarioId,
                        number,
                        ScenarioFile.settings(scenario).toString(),
                        scenario.name(),
                        scenario.description(),
                        scenario.subscriberSource().size(),
                        scenario.tiers().size(),
                        note,
                        Sql.now())
                .param(hashes.roster())
                .param(hashes.recording())
                .param(author)
                .update();
    }

    ScenarioVersion load(long scenarioId, int number) {
        return load(new Key(scenarioId, number), Scenario::market);
    }

    /** Spares a version that was just saved from having its market built again. */
    void remember(long scenarioId, int number, Market market) {
        load(new Key(scenarioId, number), scenario -> market);
    }

    /** The scenario alone, without the cost of building its market. */
    Scenario scenario(long scenarioId, int number) {
        Key key = new Key(scenarioId, number);
        return scenario(key, find(key));
    }

    /** The version with a placeholder for its subscribers, which is neither to be shown nor to be analysed. */
    ScenarioVersion settingsOnly(long scenarioId, int number) {
        Row row = find(new Key(scenarioId, number));
        Scenario settings = ScenarioFile.parsePartial(row.settings())
                .subscriberSource(PLACEHOLDER)
                .build();
        return new ScenarioVersion(scenarioId, row.info(), settings, settings.market());
    }

    void forget(long scenarioId) {
        recent.asMap().keySet().removeIf(key -> key.scenarioId() == scenarioId);
    }

    /** A save that failed as the database closed may have been seen first, and its number will be given out again. */
    @EventListener(DatabaseReopened.class)
    void forgetAll() {
        recent.invalidateAll();
        inUse.invalidateAll();
    }

    List<VersionInfo> history(long scenarioId) {
        return jdbc.sql(VERSIONS + "order by v.version desc")
                .param(scenarioId)
                .query((row, index) -> info(row))
                .list();
    }

    private ScenarioVersion load(Key key, Function<Scenario, Market> market) {
        return recent.get(key, missing -> inUse.get(key, unused -> read(key, market)));
    }

    private ScenarioVersion read(Key key, Function<Scenario, Market> market) {
        Row row = find(key);
        Scenario scenario = scenario(key, row);
        return new ScenarioVersion(key.scenarioId(), row.info(), scenario, market.apply(scenario));
    }

    private Row find(Key key) {
        return jdbc.sql(VERSIONS + "and v.version = ?")
                .params(key.scenarioId(), key.number())
                .query((row, index) -> new Row(
                        info(row),
                        row.getString("settings"),
                        row.getString("roster_hash"),
                        row.getString("recording_hash")))
                .optional()
                .orElseThrow(() -> missing(key));
    }

    private static int weight(ScenarioVersion version) {
        RecordedUsage recording = version.scenario().recording();
        return (int) (10_000L
                + (long) BYTES_PER_SUBSCRIBER * version.market().size()
                + (recording == null ? 0 : recording.byteCount()));
    }

    private static VersionInfo info(ResultSet row) throws SQLException {
        return new VersionInfo(
                row.getInt("version"),
                row.getString("note"),
                Objects.requireNonNullElse(row.getString("display_name"), EXAMPLE_AUTHOR),
                Sql.instant(row, "created_at"),
                row.getBoolean("lost"));
    }

    private Scenario scenario(Key key, Row row) {
        ScenarioBuilder builder = ScenarioFile.parsePartial(row.settings());
        if (row.rosterHash() == null) {
            return builder.build();
        }
        if (row.info().subscribersLost()) {
            throw new LostSubscribersException(key.number());
        }
        // Without its list, it was erased after its row was read.
        return builder.subscriberSource(
                        rosters.load(row.rosterHash(), row.recordingHash()).orElseThrow(() -> missing(key)))
                .build();
    }

    private static NotFoundException missing(Key key) {
        return new NotFoundException("Version " + key.number());
    }

    private record Row(
            VersionInfo info,
            String settings,
            @Nullable String rosterHash,
            @Nullable String recordingHash) {}
}
