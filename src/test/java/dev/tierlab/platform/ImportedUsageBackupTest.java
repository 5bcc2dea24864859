package dev.tierlab.platform;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tierlab.scenario.file.ScenarioFile;
import dev.tierlab.scenario.model.Roster;
import dev.tierlab.scenario.model.RosterEntry;
import dev.tierlab.scenario.model.Scenario;
import dev.tierlab.scenario.usage.Setting;
import dev.tierlab.scenario.usage.UsageOptions;
import dev.tierlab.team.account.Account;
import dev.tierlab.team.scenario.ScenarioService;
import dev.tierlab.team.usage.RememberedAnswers;
import dev.tierlab.testing.TestServer;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportedUsageBackupTest {
    @Test
    void rememberedAnswersAndBillingDaysSurviveABackup(@TempDir Path folder) throws Exception {
        TestServer server = TestServer.shared();
        Account ann = server.newAccount("Ann");
        UsageOptions answers = UsageOptions.NONE.with(Setting.DEMAND_COLUMN, "Données \"Go\"");
        server.bean(RememberedAnswers.class).remember(ann, "layout", answers);
        Scenario scenario = ScenarioFile.parse("""
                {"name": "Days", "capacity": 1, "subscribers": [{"demand": 1, "startDay": 14}, {"demand": 2}]}""");
        long id = server.bean(ScenarioService.class).create(ann, scenario, "").id();
        Path file = folder.resolve("backup");
        try (OutputStream out = Files.newOutputStream(file)) {
            server.bean(BackupService.class).write(server.admin(), out);
        }

        Target target = Target.h2(folder.resolve("new"));
        Backups.restore(file, target.settings());
        try (TestServer restored = target.serve()) {
            assertThat(restored.bean(RememberedAnswers.class).recall(ann, "layout"))
                    .isEqualTo(answers);
            assertThat((Roster) restored.bean(ScenarioService.class)
                            .open(ann, id)
                            .scenario()
                            .subscriberSource())
                    .extracting(RosterEntry::startDay)
                    .containsExactly(14, null);
        }
    }
}
