package dev.tierlab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tierlab.engine.Progress;
import dev.tierlab.engine.WorkedCase;
import dev.tierlab.scenario.usage.Setting;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
    static final String FOUR_USERS = "examples/four-users.json";
    private static final String REAL = WorkedCase.named("real-units").scenario().toString();
    private static final String SETTINGS = """
            {"units": "real", "capacityRatio": 0.8, "tiers": [{"name": "Öko", "price": 1}, {"name": "大", "price": 2}]}""";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            plan                       | The best plan is a cap of 0.3676, then speed 0.3676. It slows 3 of 4 subscribers.
            game                       | Equilibrium after
            equilibria --split 0.5,0.5 | Exactly 6 equilibria at this split.
            equilibria                 | The safest split is
            cycle                      | Under the best plan (0.3676, then speed 0.3676), the load peaks at
            """)
    void tablesOpenWithTheAnswer(String command, String answer) {
        Run run = Run.of((command + " " + FOUR_USERS).split(" ", -1));
        assertThat(run.text()).startsWith(answer).contains("\n\n");
        assertThat(run.err()).isEmpty();
    }

    @Test
    void tablesAlignAndNameRealUnits() {
        assertThat(Run.piping(REAL, "plan", "-").text()).contains("""
                Plan      Cap (GB)  Speed (Mbit/s)  Slowed  Consumed (GB)    Regret
                Optimal    890.081         2.74716       2          3,800  0.157991
                """);
    }

    @Test
    void planRecommendsWithinTheDesignLimits() {
        JsonNode plan = Run.piping(
                        REAL.replaceFirst("\\{", "{\"design\": {\"thresholdStep\": 50, \"rateStep\": 0.25},"),
                        "plan",
                        "-",
                        "--json")
                .json()
                .get("recommended");
        assertThat(plan.get("threshold").asDouble() % 50).isZero();
        assertThat(plan.get("rate").asDouble() % 0.25).isZero();
        assertThat(plan.get("consumed").asDouble()).isBetween(3700.0, 3800.0);
    }

    @Test
    void switchesLeadFromTheStartToTheAssignment() {
        JsonNode game = Run.of("game", "examples/three-tiers.json", "--json").json();
        assertThat(game.get("outcome").textValue()).isEqualTo("equilibrium");
        double[] tiers = WorkedCase.numbers(game.get("start"));
        for (JsonNode round : game.get("rounds")) {
            assertThat(round.at("/tiers/1/subscribers").asLong())
                    .isEqualTo(Arrays.stream(tiers).filter(tier -> tier == 1).count());
            for (JsonNode move : round.get("switches")) {
                assertThat(tiers[move.get("subscriber").intValue()])
                        .isEqualTo(move.get("from").intValue());
                tiers[move.get("subscriber").intValue()] = move.get("to").intValue();
            }
        }
        assertThat(tiers)
                .hasSize(300)
                .isEqualTo(WorkedCase.numbers(game.get("assignment")))
                .isNotEqualTo(WorkedCase.numbers(game.get("start")));
    }

    @Test
    void gameHoldsASplitAndGivesRatesInMegabits() {
        JsonNode tiers = Run.piping(REAL, "game", "-", "--json", "--split", "0.25,0.75", "--start", "000111")
                .json()
                .at("/rounds/0/tiers");
        assertThat(tiers.get(0).toString())
                .isEqualTo("{\"capacity\":950.0,\"threshold\":null,\"rate\":null,\"subscribers\":3}");
        assertThat(tiers.at("/1/rate").asDouble() * 324)
                .isCloseTo(tiers.at("/1/threshold").asDouble(), withinPercentage(1e-10));
    }

    @Test
    void anUnsettledGameIsNeverCalledAnEquilibrium() {
        String brief = REAL.replaceFirst("\\{", "{\"maxRounds\": 1,");
        assertThat(Run.piping(brief, "game", "-", "--start", "111000").text())
                .startsWith("No equilibrium: subscribers were still moving");
        Run run = Run.piping(brief, "game", "-", "--start", "111000", "--json");
        assertThat(run.json().get("outcome").textValue()).isEqualTo("round-limit");
        assertThat(run.err()).contains("No equilibrium", "To play on, run it with --max-rounds 500.");
        assertThat(run.json().get("playOnTo").intValue()).isEqualTo(500);
        assertThat(Run.piping(brief, "game", "-", "--start", "111000", "--max-rounds", "500")
                        .text())
                .startsWith("Equilibrium after")
                .isEqualTo(Run.piping(REAL, "game", "-", "--start", "111000").text());
    }

    @Test
    void aSampledSplitComesWithProvenBounds() {
        String[] command = {
            "equilibria", "examples/three-tiers.json", "--split=0.35,0.15,0.5", "--effort=0.01", "--limit=1", "--json"
        };

        JsonNode found = Run.of(command).json();

        JsonNode bounds = found.get("bounds");
        assertThat(found.get("complete").booleanValue()).isFalse();
        assertThat(bounds.get("min").doubleValue())
                .isLessThan(found.at("/regret/min").doubleValue());
        assertThat(bounds.get("max").doubleValue())
                .isBetween(
                        found.at("/regret/max").doubleValue(),
                        1.02 * bounds.get("min").doubleValue());
        assertThat(bounds.at("/tiers/0/members/max").intValue()).isBetween(135, 140);
        assertThat(bounds.get("settled").intValue()).isGreaterThan(200);
        assertThat(Run.of(Arrays.copyOf(command, command.length - 1)).text())
                .contains("Proven for every equilibrium, found or not: total regret is 12.2", "Always there");
    }

    @Test
    void aLargeMarketsEquilibriaAreSummedUpByTheTiersSizes() {
        String file = "examples/three-tiers.json";

        assertThat(Run.of("equilibria", file, "--split=0,0.3,0.7").text())
                .contains("Exactly 78 equilibria", "Total regret runs from 14.7284 to 14.7308")
                .containsPattern("0 / 117 / 183 +78 +14.7284 +14.7308");
        assertThat(Run.of("equilibria", file, "--split=1,0,0").text()).contains("Total regret is 8.88401.");
    }

    @ParameterizedTest
    @CsvSource({"equilibria, '--split=0.5,0.5'", "intervals, --step=0.1"})
    void theLimitCutsTheListAndNothingElse(String list, String flag) {
        ObjectNode all = (ObjectNode)
                Run.of("equilibria", FOUR_USERS, flag, "--json", "--limit", "0").json();
        ObjectNode two = (ObjectNode)
                Run.of("equilibria", FOUR_USERS, flag, "--json", "--limit", "2").json();
        assertThat(all.get(list)).hasSize(all.get("count").intValue());
        assertThat(two.remove(list))
                .containsExactlyElementsOf(
                        all.remove(list).valueStream().limit(2).toList());
        assertThat(two).isEqualTo(all);
    }

    @ParameterizedTest
    @ValueSource(strings = {"min", "mean", "max"})
    void aRecommendedSplitGivesItsRegret(String criterion) {
        JsonNode best =
                Run.of("equilibria", FOUR_USERS, "--json").json().get("best").get(criterion);
        String split = best.at("/split/0") + "," + best.at("/split/1");
        assertThat(Run.of("equilibria", FOUR_USERS, "--json", "--split", split)
                        .json()
                        .get("regret")
                        .get(criterion)
                        .asDouble())
                .isCloseTo(best.get("regret").asDouble(), within(1e-9));
    }

    @Test
    void threeTiersGetAGridInPlaceOfIntervals() {
        String scenario = WorkedCase.named("three-tiers").scenario().toString();
        JsonNode atlas = Run.piping(scenario, "equilibria", "-", "--json", "--step", "0.5")
                .json();
        assertThat(atlas.has("intervals")).isFalse();
        assertThat(atlas.get("grid").findValues("split"))
                .map(JsonNode::toString)
                .contains("[0.5,0.0,0.5]", "[0.0,0.0,1.0]");
        assertThat(Run.piping(scenario, "equilibria", "-", "--step", "0.5").text())
                .contains("50% / 0% / 50%");
    }

    @Test
    void aSampleIsNeverCalledComplete() {
        String large = SETTINGS.replaceFirst(
                "\\{",
                "{\"population\": {\"distribution\": \"lognormal\", \"count\": 90, \"mu\": 1, \"sigma\": 0.25},");
        Run run = Run.piping(large, "equilibria", "-", "--split", "0.5,0.5", "--json");
        assertThat(run.json().get("complete").asBoolean(true)).isFalse();
        assertThat(run.json().get("coverage").textValue()).isEqualTo("sampled");
        assertThat(run.err()).containsSubsequence("too large to finish", "not exhaustive");
        assertThat(Run.piping(large, "equilibria", "-", "--split", "0.5,0.5", "--exhaustive")
                        .refusal())
                .contains("90 subscribers", "too large to finish");
    }

    @Test
    void hourlyLoadsAddUpToTheMonth() {
        JsonNode month = Run.piping(REAL, "cycle", "-", "--json").json();
        assertThat(month.get("throttled")).hasSize(720).hasSameSizeAs(month.get("unthrottled"));
        assertThat(Arrays.stream(WorkedCase.numbers(month.get("throttled"))).sum())
                .isCloseTo(3800, withinPercentage(0.5));
        assertThat(Arrays.stream(WorkedCase.numbers(month.get("unthrottled"))).sum())
                .isCloseTo(4790, within(1e-6));
        assertThat(month.at("/unthrottledRate/peak").asDouble()).isCloseTo(4790.0 / 324, within(1e-9));
    }

    @Test
    void theDailyPatternChangesTheLoads() {
        String partlyActive = REAL.replaceFirst("\\{", "{\"activity\": 0.5,");
        assertThat(Run.piping(partlyActive, "cycle", "-", "--json", "--daily-pattern")
                        .json())
                .isNotEqualTo(Run.piping(partlyActive, "cycle", "-", "--json").json());
    }

    @Test
    void nfgPrintsOnePayoffForEachPlayerAndProfile() {
        List<String> lines =
                Run.of("nfg", FOUR_USERS, "--split", "0.5,0.5").text().lines().toList();
        assertThat(lines.get(0))
                .isEqualTo("NFG 1 R \"Four users, two tiers\" { \"P1\" \"P2\" \"P3\" \"P4\" } { 2 2 2 2 }");
        assertThat(lines.subList(2, lines.size())).hasSize(16).allMatch(line -> line.matches("(-[\\d.]+ ?){4}"));
    }

    @Test
    void usageListsSubscribersAndSkippedRows() throws IOException {
        JsonNode usage = Run.of(
                        "usage", usageFile(), "--json", "--demand-column", "b", "--id-column", "who", "--unit", "MB")
                .json();
        assertThat(usage.get("count").intValue()).isEqualTo(3);
        assertThat(usage.get("totalGb").doubleValue()).isEqualTo(5);
        assertThat(usage.get("subscribers").toString())
                .isEqualTo(
                        "[{\"id\":\"007\",\"demand\":1.0},{\"id\":\"Zoë\",\"demand\":0.0},{\"id\":\"d\",\"demand\":4.0}]");
        assertThat(usage.at("/skipped/0/line").intValue()).isEqualTo(4);
        assertThat(usage.at("/skipped/0/reason").textValue()).isNotBlank();
        assertThat(Run.of("usage", usageFile(), "--demand-column=b", "--unit=MB", "--id-column=who", "--pseudonyms")
                        .text())
                .startsWith("The file holds 3 subscribers (1 with no usage) and 5 GB a month.")
                .contains("S2", "line 4")
                .doesNotContain("Zoë");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "plan --json",
                "game --json",
                "equilibria --json",
                "equilibria --json --split=0.5,0.5",
                "cycle --json",
                "nfg --split=0.5,0.5"
            })
    void aUsageFileStandsInForTheSubscribers(String command) throws IOException {
        List<String> args = new ArrayList<>(List.of((command + " -").split(" ", -1)));
        String listed =
                SETTINGS.replaceFirst("\\{", "{\"subscribers\": [{\"demand\": 1}, {\"demand\": 0}, {\"demand\": 4}],");
        String expected = Run.piping(listed, args.toArray(String[]::new)).text();
        args.addAll(List.of("--usage", usageFile(), "--demand-column", "b", "--unit", "MB", "--id-column", "who"));
        Run run = Run.piping(SETTINGS, args.toArray(String[]::new));
        assertThat(run.text()).isEqualTo(expected);
        assertThat(run.err()).contains("line 4");
    }

    @Test
    void namesPrintInUtf8AndCannotSteerTheTerminal() throws IOException {
        assertThat(Run.piping(SETTINGS.replaceFirst("\\{", "{\"subscribers\": [{\"demand\": 1}],"), "game", "-")
                        .text())
                .contains("Öko", "大");
        assertThat(Run.of("plan", "a\u001b[2J\nb.json").refusal()).doesNotContain("\u001b");
    }

    @Test
    void aBackupIsRestoredIntoAnotherFolder() throws IOException {
        String original = folder.resolve("original").toString();
        String backup = folder.resolve("backup.gz").toString();
        assertThat(Run.of("backup", backup, "--data-dir", original).refusal()).contains("does not exist");
        Flyway.configure()
                .dataSource("jdbc:h2:file:" + original + "/tierlab", "", "")
                .load()
                .migrate();
        assertThat(Run.of("backup", backup, "--data-dir", original).text()).startsWith("Saved ");
        assertThat(Run.of(
                                "restore",
                                backup,
                                "--data-dir",
                                folder.resolve("copy").toString())
                        .text())
                .startsWith("Restored ");
        assertThat(folder.resolve("copy/tierlab.mv.db")).isNotEmptyFile();
    }

    @Test
    void helpNamesEveryCommandAndFlag() {
        assertThat(Run.of("--help").text())
                .contains("plan", "game", "equilibria", "cycle", "usage", "nfg", "--server.port");
        assertThat(Run.of("help", "plan").text())
                .isEqualTo(Run.of("plan", "--help").text())
                .contains("--usage", "--json")
                .contains(Stream.of(Setting.values()).map(Setting::flag).toList());
        assertThat(Run.of("--version").text()).startsWith("TierLab ");
    }

    @Test
    void aResultThatCannotBeWrittenIsAFailure() throws IOException {
        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        assertThat(Cli.run(new String[] {"plan", FOUR_USERS}, InputStream.nullInputStream(), closed, err))
                .isEqualTo(1);
        assertThat(err.toString(StandardCharsets.UTF_8)).hasLineCount(1).contains("cannot write the result");
    }

    @Test
    void progressIsSilentAtFirstAndThenEverRarer() {
        List<String> lines = new ArrayList<>();
        AtomicLong nanos = new AtomicLong();
        Progress progress = new ProgressLines(lines::add, nanos::get);
        for (int second = 0; second <= 10; second++) {
            nanos.set(Duration.ofSeconds(second).toNanos());
            progress.report(second / 10.0, "Searching");
        }
        assertThat(lines).containsExactly("Searching, 20%", "Searching, 50%", "Searching, 100%");
    }

    private String usageFile() throws IOException {
        return Files.writeString(folder.resolve("usage.csv"), "who,a,b\n007,5,1000\nZoë,6,0\nc,7,\nd,8,4000\n")
                .toString();
    }
}
