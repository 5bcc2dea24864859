package dev.tierlab.platform;

import dev.tierlab.testing.TestServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds every later migration and stored format to the databases that releases have made. */
class ReleasedDatabasesTest {
    @TempDir
    Path folder;

    static List<Path> dumps() throws IOException {
        try (Stream<Path> files = Files.list(ReleaseDump.FOLDER)) {
            return files.sorted().toList();
        }
    }

    /** The dumps come from H2, so with PostgreSQL this also moves a database from one to the other. */
    @ParameterizedTest
    @MethodSource("dumps")
    void everythingIsStillThere(Path dump) throws Exception {
        Target target = Target.postgresIfAny(folder);
        Backups.restore(dump, target.settings());
        try (TestServer server = target.serve()) {
            SampleWork.assertPresent(server, ReleaseDump.OWNER, ReleaseDump.REVIEWER);
            if (!dump.endsWith("1.0.0.jsonl.gz")) {
                OperatorWork.assertPresent(server);
            }
        }
    }
}
