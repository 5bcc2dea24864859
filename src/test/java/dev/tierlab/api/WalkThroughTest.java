package dev.tierlab.api;

import static dev.tierlab.api.Caller.SERVER;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the manual's own shell blocks, with curl. */
class WalkThroughTest {
    private static final Pattern BLOCK = Pattern.compile("```sh\n(.*?)```", Pattern.DOTALL);
    private static final String SHOWN = "# → ";

    @Test
    void theManualsCommandsPrintWhatItShows(@TempDir Path folder) throws Exception {
        String script = BLOCK.matcher(Files.readString(Path.of("docs/api.md")))
                .results()
                .map(block -> block.group(1))
                .collect(Collectors.joining());
        List<String> shown = script.lines()
                .filter(line -> line.startsWith(SHOWN))
                .map(line -> line.substring(SHOWN.length()))
                .toList();
        Path output = folder.resolve("output");
        ProcessBuilder bash = new ProcessBuilder(
                        "bash",
                        "-euo",
                        "pipefail",
                        Files.writeString(folder.resolve("walk.sh"), script).toString())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        bash.environment()
                .putAll(Map.of(
                        "TIERLAB_URL",
                        SERVER.url("").replaceFirst("/$", ""),
                        "TIERLAB_TOKEN",
                        Caller.named("Ann").token(),
                        "no_proxy",
                        "127.0.0.1"));
        Process process = bash.start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.destroyForcibly();
        }
        assertThat(process.exitValue()).as(Files.readString(output)).isZero();
        assertThat(shown).hasSizeGreaterThan(5);
        assertThat(Files.readString(output)).containsSubsequence(shown);
    }
}
