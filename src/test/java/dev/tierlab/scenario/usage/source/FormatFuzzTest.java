package dev.tierlab.scenario.usage.source;

import static dev.tierlab.scenario.usage.source.SampleFiles.bytes;
import static dev.tierlab.scenario.usage.source.SampleFiles.gzip;
import static dev.tierlab.scenario.usage.source.SampleFiles.saved;
import static dev.tierlab.scenario.usage.source.SampleFiles.zip;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tierlab.engine.InvalidInputException;
import dev.tierlab.testing.SeededCases;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** However a file is damaged, it gives rows or a refusal. {@code -Dtierlab.fuzz.rounds} makes the search longer. */
class FormatFuzzTest {
    private static final int ROUNDS = Integer.getInteger("tierlab.fuzz.rounds", SeededCases.of(60));
    private static final List<String> PIECES = List.of(
            "\n",
            "  ",
            "\"",
            "|",
            "-1",
            "99999999999",
            "1e999999999",
            "<",
            "</tr>",
            "<table>",
            "{",
            "[",
            "]",
            "null",
            "\0",
            " = ");

    static Stream<Arguments> samples() throws IOException {
        Stream<Arguments> saved = Stream.of(
                        "libreoffice.xlsx",
                        "libreoffice.xls",
                        "libreoffice.ods",
                        "libreoffice.html",
                        "strict.xlsx",
                        "ods.ods",
                        "xlwt-1904.xls",
                        "psql.txt",
                        "mariadb.txt",
                        "column.txt",
                        "sqlite-column.txt",
                        "jq.jsonl",
                        "psql.json",
                        "freeradius-detail.txt",
                        "sqldump.sql")
                .map(name -> Arguments.of(name, saved(name)));
        return Stream.concat(
                saved,
                Stream.of(
                        Arguments.of("xml", bytes(SavedFormatsTest.XML_WORKBOOK)),
                        Arguments.of(
                                "keyed json",
                                bytes(
                                        "{\"a\":{\"d\":{\"2024-03\":[1,2]}},\"b\":{\"d\":{\"2024-04\":[[3],{\"x\":4}]}}}")),
                        Arguments.of("gzip", gzip(saved("column.txt"))),
                        Arguments.of("bzip2", SeveralFilesTest.bzip2("id,gb\na,1\n")),
                        Arguments.of("tar", SeveralFilesTest.tar("a.csv", "id,gb\na,1\n")),
                        Arguments.of("zip", zip("20240301.csv", "id,gb\na,1\n", "20240302.csv", "gb,id\n2,a\n"))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("samples")
    void aDamagedFileIsReadOrRefused(String name, byte[] sample) throws IOException {
        for (int seed = 0; seed < ROUNDS; seed++) {
            Random random = new Random(31L * seed + name.hashCode());
            // Damage to a zip as a whole seldom gets past its checksums.
            byte[] damaged = sample[0] == 'P' && seed % 4 > 0 ? damageParts(sample, random) : damage(sample, random);
            try {
                assertThat(SampleFiles.open(damaged).rows()).allMatch(row -> row.width() > 0 || row.line() == 0);
            } catch (InvalidInputException refusal) {
                assertThat(refusal.problem()).doesNotContain("Exception", "null");
            } catch (RuntimeException crash) {
                throw new AssertionError(name + " with seed " + seed, crash);
            }
        }
    }

    private static byte[] damageParts(byte[] archive, Random random) throws IOException {
        List<Object> parts = new ArrayList<>();
        try (var in = new ZipInputStream(new ByteArrayInputStream(archive))) {
            for (ZipEntry part = in.getNextEntry(); part != null; part = in.getNextEntry()) {
                byte[] content = in.readAllBytes();
                parts.add(part.getName());
                parts.add(random.nextInt(3) == 0 ? damage(content, random) : content);
            }
        }
        return zip(parts.toArray());
    }

    private static byte[] damage(byte[] sample, Random random) {
        StringBuilder text = new StringBuilder(new String(sample, StandardCharsets.ISO_8859_1));
        for (int edits = 1 + random.nextInt(3); edits > 0 && !text.isEmpty(); edits--) {
            int at = random.nextInt(text.length());
            int end = Math.min(text.length(), at + 1 + random.nextInt(20));
            switch (random.nextInt(8)) {
                case 0 -> text.setLength(at);
                case 1 -> text.delete(at, end);
                case 2 -> text.insert(at, text.substring(at, end));
                case 3, 4 -> text.insert(at, PIECES.get(random.nextInt(PIECES.size())));
                default -> text.setCharAt(at, (char) random.nextInt(256));
            }
        }
        return text.toString().getBytes(StandardCharsets.ISO_8859_1);
    }
}
