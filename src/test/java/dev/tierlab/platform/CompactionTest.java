package dev.tierlab.platform;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tierlab.scenario.file.ScenarioFile;
import dev.tierlab.team.account.Account;
import dev.tierlab.team.scenario.ScenarioService;
import dev.tierlab.testing.TestServer;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;

class CompactionTest {
    @TempDir
    Path folder;

    @Test
    void erasedDataLeavesTheFileEvenAcrossARestartAndTheFileShrinksBack() throws IOException, SQLException {
        Path file = new DataFolder(folder).databaseFile();
        try (TestServer server = TestServer.start(folder, "tierlab.compact-every=1h")) {
            Account admin = server.admin();
            ScenarioService scenarios = server.bean(ScenarioService.class);
            long kept = scenarios
                    .create(admin, ScenarioFile.parse(ScriptClient.listedScenario(0, 20)), "")
                    .id();
            server.bean(Compaction.class).runIfDue();
            long first = Files.size(file);
            Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));

            List<Long> ids = new ArrayList<>();
            for (int save = 0; save < 200; save++) {
                var scenario = ScenarioFile.parse(ScriptClient.listedScenario(save + 1, 20));
                if (save % 100 == 0) {
                    ids.add(scenarios.create(admin, scenario, "secret-note").id());
                } else {
                    scenarios.save(
                            admin, ids.get(ids.size() - 1), ScenarioService.ANY_VERSION, scenario, "secret-note");
                }
            }
            String storedList = new String(
                            server.bean(JdbcClient.class)
                                    .sql("""
                            select p.bytes from roster_parts p join scenario_versions v on v.roster_hash = p.roster_hash
                            where v.scenario_id = ? and v.version = 100""")
                                    .param(ids.get(ids.size() - 1))
                                    .query((row, index) -> row.getBytes(1))
                                    .single(),
                            StandardCharsets.ISO_8859_1)
                    .substring(40, 80);
            for (long id : ids) {
                scenarios.delete(admin, id);
                scenarios.erase(admin, id);
            }
            long bloated = Files.size(file);
            try (Connection busy = server.bean(DataSource.class).getConnection()) {
                server.bean(Compaction.class).runIfDue();
                assertThat(busy.isValid(1)).as("work under way is not cut off").isTrue();
            }
            assertThat(holds(file, storedList)).isTrue();
            assertThat(holds(file, "secret-note")).isTrue();

            server.restart();
            server.bean(Compaction.class).runIfDue();

            System.out.printf("First %d, bloated %d, compacted %d bytes%n", first, bloated, Files.size(file));
            assertThat(bloated).isGreaterThan(2 * first);
            assertThat(Files.size(file)).isLessThanOrEqualTo(2 * first);
            assertThat(holds(file, storedList)).isFalse();
            assertThat(holds(file, "secret-note")).isFalse();
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                    .isEqualTo("rw-------");
            assertThat(new DataFolder(folder).mayHoldErasedData()).isFalse();
            assertThat(server.bean(ScenarioService.class)
                            .open(admin, kept)
                            .market()
                            .size())
                    .isEqualTo(20);
        }
    }

    private static boolean holds(Path file, String bytes) throws IOException {
        return Files.readString(file, StandardCharsets.ISO_8859_1).contains(bytes);
    }
}
