package dev.tierlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every refusal exits with 2, prints no result, and has one line that names the place and the cause. */
class BadInputTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"subscribers": [{"demand": -1}], "capacity": 1}                     | subscribers[0].demand | -1
            {"subscribers": [{"demand": 1}, {"demand": "lots"}], "capacity": 1}  | subscribers[1].demand | lots
            {"subscribers": [{"demand": NaN}], "capacity": 1}                    | subscribers[0].demand | NaN
            {"subscribers": [{"demand": 1e999}], "capacity": 1}                  | subscribers[0].demand | Infinity
            {"subscribers": [{"rate": 1, "activity": 2}], "capacity": 1}         | subscribers[0].activity | 2
            {"subscribers": [{"demand": 1, "tier": 3}], "capacity": 1}           | subscribers[0].tier   | 3
            {"subscribers": [], "capacity": 1}                                   | subscribers           | none
            {"capacity": 1}                                                      | subscribers           | none
            {"subscribers": [{"demand": 1}]}                                     | capacity              | missing
            {"subscribers": [{"demand": 1}], "capacity": -2}                     | capacity              | -2
            {"subscribers": [{"demand": 1}], "capacty": 1}                       | capacty               | "capacity"
            {"subscribers": [{"demand": 1}], "capacity": 1, "rho": 0}            | rho                   | above 0
            {"subscribers": [{"demand": 1}], "capacity": 1, "split": [0.7]}      | split                 | add up to 1
            {"subscribers": [{"demand": 1}], "capacity": 1, "tiers": []}         | tiers                 | 1 to 10
            {"subscribers": [{"rate": 3}], "capacity": 1, "kind": "streaming", "codecs": [1, 2]} | subscribers[0] | 3
            {"population": {"distribution": "lognormal", "count": 2000001, "mu": 1, "sigma": 1}, "capacity": 1} | population.count | 2,000,000
            {"subscribers": [{"demand": 1}], "capacity": 1                       | line 1                | ends too soon
            {"capacity": 1,, }                                                   | line 1, column        | broken
            {"name": [[[[[[[[[[[[[[[[[[[[1]]]]]]]]]]]]]]]]]]]]}                  | line 1                | nested
            ``                                                                   | line 1                | one JSON object
            """)
    void inTheScenario(String json, String place, String cause) throws IOException {
        Path file = Files.writeString(folder.resolve("bad.json"), json);
        for (String command : List.of("plan", "game", "equilibria", "cycle", "nfg")) {
            assertThat(Run.of(command, file.toString()).refusal())
                    .startsWith("tierlab: " + file + ": " + place)
                    .contains(cause);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            plna FOUR                              | plna: unknown command. Did you mean plan?
            --port=80                              | --server.port
            plan                                   | FILE
            plan FOUR FOUR                         | unexpected argument
            plan FOUR --jsno                       | --jsno: unknown flag. Did you mean --json?
            plan nowhere.json                      | nowhere.json: there is no such file
            plan @pom.xml                          | @pom.xml: there is no such file
            plan examples                          | examples: is a folder
            plan pom.xml                           | pom.xml: line 1
            plan FOUR --usage nowhere.csv          | nowhere.csv: there is no such file
            plan FOUR --usage                      | --usage
            plan FOUR --unit GB                    | --unit: applies to a usage file
            usage nowhere.csv                      | nowhere.csv: there is no such file
            game FOUR --start 012                  | --start: places 3 subscribers
            game FOUR --max-rounds 0               | --max-rounds: must be from 1 to 100000, but is 0
            game FOUR --split 1                    | --split: must have one share for each of the 2 tiers
            equilibria FOUR --split 0.5,0.6        | --split: the shares must add up to 1
            equilibria FOUR --split -0.5,1.5       | --split: must be a finite number, 0 or more
            equilibria FOUR --split NaN,1          | --split: must be a finite number
            equilibria FOUR --split half,half      | --split: "half" is not a number
            equilibria FOUR --limit -1             | --limit: must be
            equilibria FOUR --limit many           | many
            equilibria FOUR --step 2               | --step: must be a share
            equilibria FOUR --step 0.1 --split 1,0 | --step: is for all splits
            equilibria FOUR --effort 0             | --effort: must be
            nfg FOUR                               | --split: is missing
            nfg FOUR --split 0.5,0.5 --json        | --json: unknown flag
            nfg examples/three-tiers.json --split 0.2,0.3,0.5 | at most 11 subscribers
            """)
    void inTheArguments(String arguments, String message) {
        assertThat(Run.of(arguments.replace("FOUR", CommandsTest.FOUR_USERS).split(" ", -1))
                        .refusal())
                .contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            id,usage~a,1~b,2      | --json                  | --unit
            id,x,y~a,1,2~b,3,4    | --unit=GB               | --demand-column
            id,usage~a,1~b,2      | --unit=parsec           | parsec
            id,usage_gb~a,1~b,2   | --demand-column=traffic | traffic
            ~                     | --json                  | empty
            """)
    void inTheUsageFile(String lines, String flag, String message) throws IOException {
        String file = Files.writeString(folder.resolve("usage.csv"), lines.replace('~', '\n'))
                .toString();
        assertThat(Run.of("usage", file, flag).refusal())
                .contains(file, message)
                .isEqualTo(Run.of("plan", CommandsTest.FOUR_USERS, "--usage", file, flag)
                        .refusal());
    }
}
