package dev.tierlab.team.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tierlab.engine.replay.Recording;
import dev.tierlab.scenario.model.Capacity;
import dev.tierlab.scenario.model.RecordedUsage;
import dev.tierlab.scenario.model.Roster;
import dev.tierlab.scenario.model.RosterEntry;
import dev.tierlab.scenario.model.Scenario;
import dev.tierlab.team.account.Account;
import dev.tierlab.team.storage.Sql;
import dev.tierlab.testing.TestServer;
import java.time.LocalDate;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.PlatformTransactionManager;

class RecordingStorageTest {
    private static final int SIZE = 200;

    private final TestServer server = TestServer.shared();
    private final ScenarioService scenarios = server.bean(ScenarioService.class);
    private final JdbcClient jdbc = server.bean(JdbcClient.class);
    private final Account ada = server.newAccount("Ada");

    /** Noise, so that it takes several parts. */
    private RecordedUsage recording() {
        SplittableRandom random = new SplittableRandom(ada.id());
        Recording hours = Recording.of(Recording.Step.HOUR, 31, SIZE, subscriber -> {
            float[] row = new float[subscriber == 3 ? 0 : 744];
            for (int hour = 0; hour < row.length; hour++) {
                row[hour] = random.nextFloat();
            }
            return row;
        });
        return new RecordedUsage(hours, LocalDate.of(2024, 3, 1), "UTC");
    }

    private static Scenario scenario(String idPrefix, RecordedUsage recording) {
        Roster.Builder roster = Roster.builder();
        for (int i = 0; i < SIZE; i++) {
            roster.add(RosterEntry.of(idPrefix + i, i));
        }
        return Scenario.builder("Hours")
                .subscriberSource(roster.build().withRecording(recording))
                .capacity(Capacity.ratio(0.8))
                .build();
    }

    private int parts(String hash) {
        return jdbc.sql("select count(*) from roster_parts where roster_hash = ?")
                .param(hash)
                .query(Integer.class)
                .single();
    }

    private void erase(long id) {
        scenarios.delete(ada, id);
        scenarios.erase(ada, id);
    }

    @Test
    void versionsAndCopiesShareARecordingUntilTheLastIsErased() {
        RecordedUsage recording = recording();
        String hash = Sql.sha256(recording::writeTo);
        long id = scenarios.create(ada, scenario("a", recording), "").id();
        scenarios.save(ada, id, 1, scenario("b", recording()), "");
        long copy = scenarios.duplicate(ada, id, 2).id();
        assertThat(parts(hash)).isEqualTo(3);

        erase(id);
        VersionRepository withNothingCached =
                new VersionRepository(jdbc, new RosterRepository(jdbc, server.bean(PlatformTransactionManager.class)));
        assertThat(withNothingCached.scenario(copy, 1).subscriberSource())
                .isEqualTo(scenario("b", recording).subscriberSource());

        erase(copy);
        assertThat(parts(hash)).isZero();
    }

    @Test
    void hidingIdsKeepsTheHours() {
        RecordedUsage recording = recording();
        Scenario hidden = SubscriberIds.removeFrom(scenario("a", recording));
        assertThat(hidden.subscriberLabel(7)).isEqualTo("#7");
        assertThat(hidden.recording()).isSameAs(recording);
    }
}
