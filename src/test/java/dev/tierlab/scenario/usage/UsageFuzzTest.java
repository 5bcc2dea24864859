package dev.tierlab.scenario.usage;

import static dev.tierlab.scenario.usage.UsageFiles.withFile;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tierlab.engine.Progress;
import dev.tierlab.testing.SeededCases;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever is done to a file and its settings, the reader gives finite figures that add up, questions, or a refusal. */
class UsageFuzzTest {
    /** Raise it with -Dfuzz.rounds for a long run. */
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", SeededCases.of(60));

    private static final List<String> CELLS = List.of(
            "",
            "0",
            "-1",
            "1e308",
            "1e-320",
            "NaN",
            "999999999999999",
            "4294967295",
            "1,5",
            "1.234",
            "5G",
            "3 TiB",
            "NULL",
            "Total",
            "\"",
            "\uFFFD",
            "x".repeat(200),
            "0000-00-00 00:00:00",
            "1970-01-01",
            "1970-01-01 00:00:00",
            "2099-12-31 23:59:59",
            "2099-12",
            "2024-02-30",
            "2024-03",
            "01/02/2024",
            "13/13/2024",
            "99999",
            "9999999999",
            "2024-03-01 25:61:61",
            "24:00",
            "9999w",
            "31",
            "Mar",
            "Stop",
            "Start",
            "GB",
            "192.0.2.1",
            "id",
            "user",
            "date",
            "year",
            "month",
            "day",
            "start",
            "end time",
            "duration (days)",
            "session",
            "cumulative GB",
            "download",
            "upload",
            "plan",
            "speed",
            "activity",
            "bytes/0",
            "bytes/POW(9,99)",
            "day 1",
            "day 2",
            "2024-04-01");
    private static final List<String> VALUES = List.of(
            "none",
            "1",
            "2",
            "3",
            "4",
            "2+3",
            "1+1",
            "2+3+4",
            "+",
            "",
            "2024-03",
            "2024-03-02",
            "1970-01",
            "2099-12-31",
            "mean",
            "all",
            "march");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cumulative.csv",
                "interim.csv",
                "longsession.csv",
                "idcol.csv",
                "subtotal.csv",
                "wide.csv",
                "yearmonth.csv",
                "unitcol.csv",
                "blankupload.csv",
                "samename.csv"
            })
    void anyFileGivesFiguresQuestionsOrARefusal(String name) throws IOException {
        String original;
        try (InputStream in = UsageFuzzTest.class.getResourceAsStream("/misreads/" + name)) {
            original = new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
        int results = 0;
        for (int round = 0; round < ROUNDS; round++) {
            Random random = new Random(1_000_003L * name.hashCode() + round);
            results += readsToTheEnd(damaged(original, random), options(random), random) ? 1 : 0;
        }
        assertThat(results).as("damaged files that were still read").isGreaterThan(ROUNDS / 10);
    }

    private static boolean readsToTheEnd(String file, UsageOptions options, Random random) {
        String shown = options.toParameters() + "\n" + file;
        UsagePreview preview;
        try {
            preview = withFile(
                    file.getBytes(StandardCharsets.UTF_8), path -> UsageReader.preview(path, options, Progress.NONE));
        } catch (RuntimeException e) {
            throw new AssertionError(shown, e);
        }
        if (preview.problem() != null) {
            assertThat(preview.problem().place()).as(shown).matches("usage file|--[a-z-]+|.*line \\d+");
            return false;
        }
        if (preview.usage() == null) {
            assertThat(preview.questions()).as(shown).isNotEmpty();
            Question question = preview.questions().get(0);
            assertThat(options.values().getOrDefault(question.setting(), Setting.NONE))
                    .as("asked again: " + shown)
                    .isEqualTo(Setting.NONE);
            return readsToTheEnd(
                    file,
                    options.with(
                            question.setting(), any(question.choices(), random).value()),
                    random);
        }
        Usage usage = preview.usage();
        Reconciliation.Rows rows = usage.reconciliation().rows();
        assertThat(usage.demands()).as(shown).isNotEmpty().allMatch(gb -> gb >= 0 && Double.isFinite(gb));
        assertThat(List.of(rows.outsidePeriod(), rows.repeated(), rows.merged()))
                .as(shown)
                .allMatch(count -> count >= 0);
        assertThat(usage.reconciliation().facts().toString()).as(shown).doesNotContain("∞", "– GB");
        return true;
    }

    private static String damaged(String file, Random random) {
        List<List<String>> rows = new ArrayList<>(file.lines()
                .<List<String>>map(line -> new ArrayList<>(List.of(line.split(",", -1))))
                .toList());
        for (int change = random.nextInt(6); change > 0; change--) {
            List<String> row = any(rows, random);
            int column = random.nextInt(row.size());
            String cell = any(CELLS, random);
            switch (random.nextInt(8)) {
                case 0 -> rows.add(new ArrayList<>(row));
                case 1 -> Collections.shuffle(rows.subList(1, rows.size()), random);
                case 2 -> rows.get(0).set(column % rows.get(0).size(), cell);
                case 3 -> rows.stream().skip(1).forEach(each -> each.set(column % each.size(), cell));
                case 4 -> rows.forEach(each -> each.add(each == rows.get(0) ? cell : each.get(column % each.size())));
                case 5 ->
                    row.set(column, row.get(column).substring(0, row.get(column).length() / 2));
                default -> row.set(column, cell);
            }
        }
        return rows.stream().map(row -> String.join(",", row)).collect(Collectors.joining("\n"));
    }

    private static UsageOptions options(Random random) {
        UsageOptions options = UsageOptions.NONE;
        for (int count = random.nextInt(3); count > 0; count--) {
            Setting setting = any(List.of(Setting.values()), random);
            options = options.with(
                    setting,
                    setting.choices().isEmpty()
                            ? any(VALUES, random)
                            : any(setting.choices(), random).value());
        }
        return options;
    }

    private static <T> T any(List<T> items, Random random) {
        return items.get(random.nextInt(items.size()));
    }
}
