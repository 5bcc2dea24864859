package dev.tierlab.platform;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tierlab.engine.InvalidInputException;
import dev.tierlab.testing.SeededCases;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever is done to a backup, it restores or is refused in words. */
class BackupFuzzTest {
    private static final Pattern VALUE =
            Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"|-?\\d+|true|false|null|[\\[\\]{}]");
    private static final List<String> ODD_VALUES = List.of(
            "null",
            "-1",
            "0",
            "99999999999999999999",
            "9223372036854775807",
            "1e999",
            "0.5",
            "\"\"",
            "\"x\"",
            "\"1.\"",
            "\"99999999999999999999\"",
            "true",
            "[]",
            "[null]",
            "{}",
            "{\"id\":null}",
            "",
            "\"\\u0000\"");

    @TempDir
    Path folder;

    @Test
    void aChangedFileIsReadOrRefused() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        byte[] zipped = Files.readAllBytes(RepairTest.HURT);
        String text = BackupTest.text(RepairTest.HURT);
        int refused = 0;
        for (int trial = 0; trial < SeededCases.of(1_500); trial++) {
            byte[] changed = trial % 3 == 0 ? withChangedByte(zipped, random) : withOddValue(text, random);
            try {
                assertThat(BackupReader.verify(Files.write(folder.resolve("backup"), changed))
                                .rows())
                        .isNotNegative();
            } catch (InvalidInputException refusal) {
                assertThat(refusal.place()).endsWith("backup");
                refused++;
            }
        }
        assertThat(refused).isBetween(SeededCases.of(500), SeededCases.of(1_400));
    }

    @Test
    void aRestoreOfAChangedFileEndsWholeOrEmpty() throws IOException, SQLException {
        SplittableRandom random = new SplittableRandom(2);
        String text = BackupTest.text(RepairTest.HURT);
        int refused = 0;
        for (int trial = 0; trial < SeededCases.of(40); trial++) {
            Path file = Files.write(folder.resolve("backup"), withOddValue(text, random));
            Target target = Target.h2(folder.resolve("trial-" + trial));
            try {
                assertThat(Backups.restore(file, target.settings())).startsWith("Restored 98 rows");
            } catch (InvalidInputException refusal) {
                try (Connection connection = target.database().connect()) {
                    assertThat(Schema.tableNames(connection)).isEmpty();
                }
                refused++;
            }
        }
        assertThat(refused).isBetween(SeededCases.of(10), SeededCases.of(39));
    }

    private static byte[] withChangedByte(byte[] bytes, SplittableRandom random) {
        byte[] changed = bytes.clone();
        changed[random.nextInt(changed.length)] = (byte) random.nextInt();
        return changed;
    }

    /** Half of the changes fall in the manifest, where there is most to go wrong. */
    private static byte[] withOddValue(String text, SplittableRandom random) {
        List<MatchResult> values = VALUE.matcher(random.nextBoolean() ? text : text.substring(0, text.indexOf('\n')))
                .results()
                .toList();
        MatchResult value = values.get(random.nextInt(values.size()));
        return (text.substring(0, value.start())
                        + ODD_VALUES.get(random.nextInt(ODD_VALUES.size()))
                        + text.substring(value.end()))
                .getBytes(StandardCharsets.UTF_8);
    }
}
