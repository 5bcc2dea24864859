package dev.tierlab.platform;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tierlab.testing.SeededCases;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

/** The short form of {@code scripts/bench stress}. */
class StressTest {
    private static final int STEPS = SeededCases.of(80);

    @TempDir
    Path folder;

    @Test
    void nothingIsLostOnH2() throws Exception {
        assertEveryKindOfWriteHolds(Target.h2(folder.resolve("live")));
    }

    @Test
    @EnabledIfEnvironmentVariable(named = "TIERLAB_TEST_POSTGRES_URL", matches = ".+")
    void nothingIsLostOnPostgres() throws Exception {
        assertEveryKindOfWriteHolds(Target.postgresIfAny(folder.resolve("live")));
    }

    private void assertEveryKindOfWriteHolds(Target target) throws Exception {
        String counts = StressTrial.run(target, folder, STEPS, 1);
        System.out.println(counts);
        assertThat(counts).contains("saves=", "erases=", "shares=", "comments=", "tags=", "verdicts=", "jobs=");
    }
}
