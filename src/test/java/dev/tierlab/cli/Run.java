package dev.tierlab.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;

/** What one command printed. */
public record Run(int exitCode, String out, String err) {
    public static Run of(String... args) {
        return piping("", args);
    }

    /** Runs with the text on standard input, which a command reads when its file is "-". */
    public static Run piping(String input, String... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int exitCode = Cli.run(args, new ByteArrayInputStream(input.getBytes(UTF_8)), out, err);
        return new Run(exitCode, out.toString(UTF_8), err.toString(UTF_8));
    }

    public String text() {
        assertThat(exitCode).as(err).isZero();
        return out;
    }

    /** Fails unless standard output is one JSON document and nothing more. */
    public JsonNode json() {
        try {
            return new ObjectMapper()
                    .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                    .readTree(text());
        } catch (JsonProcessingException e) {
            throw new AssertionError(out, e);
        }
    }

    /** Fails unless the input was refused with one line and no result. */
    String refusal() {
        assertThat(exitCode).as(err).isEqualTo(2);
        assertThat(out).isEmpty();
        assertThat(err).hasLineCount(1).startsWith("tierlab: ").doesNotContain("Exception", "java.");
        return err;
    }
}
