package dev.tierlab.api;

import static dev.tierlab.api.Caller.SERVER;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.tierlab.scenario.file.ScenarioFile;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.SequenceInputStream;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProblemsTest {
    private static final Caller ANN = Caller.named("Ann");
    private static final String SCENARIO = ANN.create(Caller.FOUR_USERS);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            POST  | /scenarios          | {"subscribers": [{"demand": -1}], "capacity": 1} | subscribers[0].demand | -1
            POST  | /scenarios          | {"capacty": 1}                 | capacty          | "capacity"
            POST  | /scenarios          | {"name": [[[[[[[[[[[[[[[[[     | line 1           | nested
            POST  | /scenarios          | {"capacity": 1}                | subscribers      | none
            GET   | /scenarios?limit=0  | ''                             | limit            | from 1 to 200
            GET   | /scenarios?offset=x | ''                             | offset           | whole number
            GET   | /scenarios?shelf=x  | ''                             | shelf            | archived
            GET   | /scenarios?serch=x  | ''                             | serch            | Did you mean search?
            GET   | /jobs?limit=1&limit=2 | ''                           | limit            | more than once
            GET   | /scenarios/x        | ''                             | id               | whole number
            GET   | /jobs/1?wait=61     | ''                             | wait             | from 0 to 60
            GET   | /api/v1//jobs       | ''                             | request          | //
            GET   | ~/threads?resolved=x | ''                            | resolved         | true or false
            POST  | /usage?encoding=x   | id,usage                       | encoding         | x
            POST  | /usage?pseudonyms=x | id,usage                       | pseudonyms       | true or false
            POST  | ~/equilibria        | {"split": [0.5, 0.6]}          | split            | add up to 1
            POST  | ~/equilibria        | {"split": [1]}                 | split            | 2 tiers
            POST  | ~/equilibria        | {"split": [0.5, "half"]}       | split[1]         | a number
            POST  | ~/equilibria        | {"split": [1, null]}           | split[1]         | a number
            POST  | ~/equilibria        | {"split": "0.5,0.5"}           | split            | a list
            POST  | ~/equilibria        | {"splitt": [1, 0]}             | splitt           | Did you mean split?
            POST  | ~/equilibria        | {"limit": -1}                  | limit            | -1
            POST  | ~/equilibria        | {"limit": 1.5}                 | limit            | whole number
            POST  | ~/equilibria        | {"limit": 99999999999}         | limit            | too large
            POST  | /scenarios          | {"kappa": 1e308}               | kappa            | from 0 to 1e300
            POST  | ~/equilibria        | {"step": 1e-300}               | step             | limit of 20,000 splits
            POST  | ~/equilibria        | {"step": 1e999}                | step             | finite
            POST  | ~/games             | {"split": [1e308, 1e308]}      | split            | add up to 1
            POST  | ~/equilibria        | {"step": 2}                    | step             | at most 1
            POST  | ~/equilibria        | {"step": 0.1, "split": [1, 0]} | step             | all splits
            POST  | ~/games             | {"maxRounds": 100001}          | maxRounds        | from 1 to 100000
            POST  | ~/games             | {"start": "01"}                | start            | 2 subscribers
            POST  | ~/games             | {"start":                      | line 1           | broken
            POST  | ~/games             | []                             | body             | one JSON object
            POST  | ~/games             | null                           | body             | one JSON object
            POST  | ~/threads           | {}                             | text             | missing
            POST  | ~/threads           | {"text": " "}                  | text             | empty
            POST  | ~/threads           | {"text": "a", "version": 9}    | version          | 9
            PATCH | ~/summary           | {"tags": [null]}               | tags[0]          | text
            PUT   | ~/sharing/team      | {"role": "boss"}               | role             | viewer, reviewer, editor
            PUT   | ~/sharing/team      | {"role": "owner"}              | role             | one owner
            """)
    void badInputNamesThePlaceAndTheCause(String method, String path, String body, String place, String cause) {
        Caller.Reply reply = ANN.send(method, path.replace("~", SCENARIO), body);
        reply.problem(400);
        assertThat(reply.json(400).get("place").textValue()).startsWith(place);
        assertThat(reply.json(400).get("cause").textValue()).contains(cause);
    }

    @Test
    void theWebLayersOwnRefusalsAreProblemsToo() {
        assertThat(ANN.get("/nowhere").problem(404)).contains("/v3/api-docs");
        ANN.get(SCENARIO + "/versions/9", "If-None-Match", "\"9\"").problem(404);
        ANN.get(SCENARIO, "Accept", "text/html").problem(406);
        Caller.Reply wrongMethod = ANN.send("DELETE", "/scenarios", "");
        wrongMethod.problem(405);
        assertThat(wrongMethod.header("Allow")).contains("GET", "POST");
        for (String type : List.of("application/x-www-form-urlencoded", "multipart/form-data; boundary=x")) {
            ANN.send("POST", "/scenarios", Caller.FOUR_USERS, "Content-Type", type)
                    .problem(415);
            assertThat(ANN.send("PUT", SCENARIO + "/usage", "id,gb\na,1", "Content-Type", type, "If-Match", "\"1\"")
                            .problem(415))
                    .contains("text/csv");
        }
        ANN.send("POST", SCENARIO + "/games", "{}", "Content-Type", "text/plain")
                .problem(415);
    }

    @Test
    void chunkedBodiesAreLimitedAsTheyArrive() {
        assertThat(ANN.send(
                                "POST",
                                SCENARIO + "/games",
                                BodyPublishers.ofInputStream(() -> padded(JsonBodies.MAX_BYTES)))
                        .status())
                .isEqualTo(202);
        assertThat(ANN.send(
                                "POST",
                                SCENARIO + "/games",
                                BodyPublishers.ofInputStream(() -> padded(JsonBodies.MAX_BYTES + 1)))
                        .problem(413))
                .contains("1 MB");
        assertThat(ANN.send(
                                "POST",
                                "/scenarios",
                                BodyPublishers.ofInputStream(() -> padded(ScenarioFile.MAX_BYTES + 1)))
                        .problem(413))
                .contains("660 MB");
    }

    @ParameterizedTest
    @CsvSource({"/scenarios, 660000001", "/usage, 4000000001"})
    void aDeclaredLengthPastTheLimitIsRefusedUnread(String path, long length) throws IOException {
        try (Socket upload = beginUpload(ANN, path, length)) {
            assertThat(new String(upload.getInputStream().readNBytes(12), US_ASCII))
                    .isEqualTo("HTTP/1.1 413");
        }
    }

    @Test
    void aParameterThatCannotBeDecodedIsNotDropped() throws IOException {
        try (Socket upload = beginUpload(ANN, "/scenarios?note=80%", 0)) {
            BufferedReader reply = new BufferedReader(new InputStreamReader(upload.getInputStream(), US_ASCII));
            assertThat(reply.lines()
                            .filter(line -> line.startsWith("{"))
                            .findFirst()
                            .orElseThrow())
                    .contains("%25");
        }
    }

    @Test
    void uploadsAreLimitedUntilOneEnds() throws IOException {
        Caller bo = Caller.named("Bo");
        String csv = "id,usage_gb\na,1\n";
        long spooled = spooledFiles();
        try (Socket first = beginUpload(bo, "/usage", 100);
                Socket second = beginUpload(bo, "/usage", 100)) {
            await().until(() -> spooledFiles() >= spooled + 2);
            assertThat(bo.send("POST", "/usage", csv).problem(429)).contains("2 under way");
            ANN.send("POST", "/usage", csv).json(200);
            first.shutdownOutput();
            second.shutdownOutput();
        }
        await().until(() ->
                spooledFiles() <= spooled && bo.send("POST", "/usage", csv).status() == 200);
    }

    private static long spooledFiles() throws IOException {
        try (Stream<Path> files = Files.list(Path.of(System.getProperty("java.io.tmpdir")))) {
            return files.filter(file -> file.toString().endsWith(".upload")).count();
        }
    }

    /** Sends the head of a request and none of its body, which Java's own client cannot do. */
    private static Socket beginUpload(Caller caller, String path, long length) throws IOException {
        URI server = URI.create(SERVER.url(""));
        Socket socket = new Socket(server.getHost(), server.getPort());
        socket.setSoTimeout(20_000);
        socket.getOutputStream()
                .write(("POST " + Api.ROOT + path + " HTTP/1.1\r\nHost: " + server.getAuthority()
                                + "\r\nAuthorization: Bearer " + caller.token()
                                + "\r\nContent-Type: application/json\r\nContent-Length: " + length + "\r\n\r\n")
                        .getBytes(US_ASCII));
        return socket;
    }

    /** Spaces and then an empty object, of so many bytes in all. */
    private static InputStream padded(long bytes) {
        byte[] spaces = " ".repeat(1_000_000).getBytes(US_ASCII);
        List<InputStream> parts = new ArrayList<>();
        for (long left = bytes - 2; left > 0; left -= spaces.length) {
            parts.add(new ByteArrayInputStream(spaces, 0, (int) Math.min(left, spaces.length)));
        }
        parts.add(new ByteArrayInputStream("{}".getBytes(US_ASCII)));
        return new SequenceInputStream(Collections.enumeration(parts));
    }
}
