package dev.tierlab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tierlab.engine.WorkedCase;
import dev.tierlab.engine.market.Split;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each worked case, from the scenario's JSON to the printed JSON. */
class WorkedCasesTest {
    static List<WorkedCase> plan() {
        return WorkedCase.with("plan");
    }

    static List<WorkedCase> equilibria() {
        return WorkedCase.with("equilibria");
    }

    static List<WorkedCase> intervals() {
        return WorkedCase.with("intervals");
    }

    static List<WorkedCase> leader() {
        return WorkedCase.with("leader");
    }

    @ParameterizedTest
    @MethodSource
    void plan(WorkedCase worked) {
        JsonNode printed = run(worked, "plan");
        JsonNode expected = worked.expected().get("plan");
        assertClose(printed.get("demand"), worked.market().population().totalDemand(), 1e-12);
        assertClose(printed.get("capacity"), worked.market().capacity(), 1e-12);
        boolean allStream = worked.scenario().get("subscribers").valueStream().noneMatch(each -> each.has("demand"));
        boolean searched = !allStream && !expected.get("optimal").equals(expected.get("balanced"));
        assertPlan(printed.get("optimal"), expected.get("optimal"), searched ? 1e-4 : 1e-9);
        if (expected.hasNonNull("balanced")) {
            assertPlan(printed.get("balanced"), expected.get("balanced"), 1e-9);
        } else {
            assertThat(printed.get("balanced").isNull()).isTrue();
        }
        if (expected.has("maxThreshold")) {
            assertClose(printed.get("maxThreshold"), expected.get("maxThreshold"), 1e-9);
        }
    }

    @ParameterizedTest
    @MethodSource
    void equilibria(WorkedCase worked) {
        for (JsonNode atSplit : worked.expected().get("equilibria")) {
            JsonNode printed = run(
                    worked,
                    "equilibria",
                    "--split",
                    Split.of(WorkedCase.numbers(atSplit.get("split"))).toString());
            JsonNode expected = atSplit.get("regretByAssignment");
            assertThat(printed.get("complete").booleanValue()).isTrue();
            assertThat(printed.get("count").asInt(-1)).isEqualTo(expected.size());
            assertThat(printed.get("equilibria").findValuesAsText("assignment"))
                    .containsExactlyInAnyOrderElementsOf(expected::fieldNames);
            for (JsonNode each : printed.get("equilibria")) {
                assertClose(
                        each.get("regret"), expected.get(each.get("assignment").textValue()), 1e-9);
            }
            assertThat(printed.get("equilibria").findValues("regret").stream().map(JsonNode::asDouble))
                    .isSorted();
            DoubleSummaryStatistics regrets =
                    expected.valueStream().mapToDouble(JsonNode::asDouble).summaryStatistics();
            if (expected.isEmpty()) {
                assertThat(printed.get("regret").isNull()).isTrue();
            } else {
                assertClose(printed.at("/regret/min"), regrets.getMin(), 1e-9);
                assertClose(printed.at("/regret/mean"), regrets.getAverage(), 1e-9);
                assertClose(printed.at("/regret/max"), regrets.getMax(), 1e-9);
            }
        }
    }

    @ParameterizedTest
    @MethodSource
    void intervals(WorkedCase worked) {
        JsonNode printed = run(worked, "equilibria");
        assertThat(printed.get("complete").booleanValue()).isTrue();
        assertThat(printed.get("count").asInt())
                .isEqualTo(printed.get("intervals").size());
        Map<String, double[]> found = new HashMap<>();
        printed.get("intervals")
                .forEach(each -> found.put(each.get("assignment").textValue(), new double[] {
                    each.get("from").asDouble(), each.get("to").asDouble()
                }));
        for (Map.Entry<String, JsonNode> expected :
                worked.expected().get("intervals").properties()) {
            double[] ends = WorkedCase.numbers(expected.getValue());
            double[] printedEnds = found.remove(expected.getKey());
            if (printedEnds != null || ends[1] - ends[0] >= 1e-6) {
                assertThat(printedEnds).as(expected.getKey()).containsExactly(ends, within(1e-6));
            }
        }
        assertThat(found.values()).allMatch(extra -> extra[1] - extra[0] < 1e-6);
    }

    @ParameterizedTest
    @MethodSource
    void leader(WorkedCase worked) {
        JsonNode expected = worked.expected().get("leader");
        JsonNode round = run(
                        worked, "game", "--start", expected.get("assignment").textValue())
                .at("/rounds/0");
        assertClose(round.get("regret"), expected.get("regret"), 1e-6);
        assertThat(round.get("tiers")).hasSameSizeAs(expected.get("capacities"));
        for (int tier = 0; tier < round.get("tiers").size(); tier++) {
            assertClose(
                    round.get("tiers").get(tier).get("capacity"),
                    expected.get("capacities").get(tier),
                    1e-3);
        }
    }

    private static JsonNode run(WorkedCase worked, String command, String... flags) {
        String[] args = Stream.concat(Stream.of(command, "-", "--json"), Stream.of(flags))
                .toArray(String[]::new);
        return Run.piping(worked.scenario().toString(), args).json();
    }

    private static void assertPlan(JsonNode printed, JsonNode expected, double tolerance) {
        assertClose(printed.get("threshold"), expected.get("threshold"), tolerance);
        assertClose(printed.get("rate"), expected.get("rate"), tolerance);
        assertClose(printed.get("regret"), expected.get("regret"), 1e-6);
        assertClose(printed.get("consumed"), expected.get("consumed"), 1e-9);
        assertThat(printed.get("throttled")).isEqualTo(expected.get("throttled"));
    }

    private static void assertClose(JsonNode printed, JsonNode expected, double relative) {
        if (expected.isNull()) {
            assertThat(printed.isNull()).as("%s is null", printed).isTrue();
        } else {
            assertClose(printed, expected.asDouble(), relative);
        }
    }

    private static void assertClose(JsonNode printed, double expected, double relative) {
        assertThat(printed.isNumber()).as("%s is a number", printed).isTrue();
        assertThat(printed.asDouble()).isCloseTo(expected, within(expected < 1e-9 ? 1e-9 : relative * expected));
    }
}
