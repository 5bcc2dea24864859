package dev.tierlab.scenario.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tierlab.engine.InvalidInputException;
import dev.tierlab.scenario.model.Scenario;
import dev.tierlab.testing.SeededCases;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.statistics.Statistics;

class ScenarioFuzzTest {
    private static final List<String> SAMPLES = List.of(ScenarioFileTest.EVERYTHING, DecisionFieldsTest.MENU);
    private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"|[-\\d.]+|\\{[^{}]*}|\\[[^\\[\\]]*]");
    private static final List<String> ODD_VALUES = List.of(
            "null",
            "true",
            "[]",
            "{}",
            "[null]",
            "[[]]",
            "[{}]",
            "\"\"",
            "\" \"",
            "\"\\u0000\"",
            "\"\\ud800\"",
            "0",
            "-0.0",
            "-1",
            "0.5",
            "1e-999",
            "1e308",
            "1e999",
            "NaN",
            "-Infinity",
            "9223372036854775808",
            "9".repeat(400),
            "9".repeat(2_000),
            "\"" + "é".repeat(200) + "\"",
            "\"" + "x".repeat(5_000) + "\"",
            "\"design.minRate\"",
            "\"design.\"");

    @AddLifecycleHook(SeededCases.class)
    @Property(tries = 5_000, seed = "20261221")
    void aDamagedFileIsRefusedWithItsPlaceOrReadAsWhatItThenExports(@ForAll("damagedFiles") byte[] file)
            throws IOException {
        Scenario scenario = null;
        try {
            Scenario read = ScenarioFile.read(new ByteArrayInputStream(file), "damaged.json");
            read.market();
            scenario = read;
        } catch (InvalidInputException refusal) {
            assertThat(refusal.place()).isNotBlank();
            assertThat(refusal.getMessage()).hasSizeLessThan(600).doesNotContain("Exception", "jackson", "java.");
        }
        if (scenario != null) {
            ByteArrayOutputStream export = new ByteArrayOutputStream();
            ScenarioFile.write(scenario, export);
            assertThat(ScenarioFile.parse(export.toString(UTF_8))).isEqualTo(scenario);
        }
        Statistics.label("read")
                .collect(scenario != null)
                .coverage(share -> share.check(true).percentage(percent -> percent > 4));
    }

    @Provide
    Arbitrary<byte[]> damagedFiles() {
        return Arbitraries.randomValue(random -> {
            String text = pick(SAMPLES, random);
            for (int left = random.nextInt(3); left > 0; left--) {
                List<MatchResult> tokens = TOKEN.matcher(text)
                        .region(random.nextInt(text.length() / 2), text.length())
                        .results()
                        .toList();
                if (tokens.isEmpty()) {
                    break;
                }
                MatchResult token = pick(tokens, random);
                String other = random.nextInt(4) == 0 ? pick(tokens, random).group() : pick(ODD_VALUES, random);
                text = text.substring(0, token.start()) + other + text.substring(token.end());
            }
            byte[] bytes =
                    text.getBytes(Charset.forName(pick(List.of("UTF-8", "UTF-8", "UTF-16", "UTF-32LE"), random)));
            for (int left = random.nextInt(3); left > 0; left--) {
                bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
            }
            return random.nextInt(10) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes;
        });
    }

    private static <T> T pick(List<T> options, Random random) {
        return options.get(random.nextInt(options.size()));
    }
}
