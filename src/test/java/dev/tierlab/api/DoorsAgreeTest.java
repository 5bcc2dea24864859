package dev.tierlab.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import dev.tierlab.cli.Run;
import dev.tierlab.testing.BrowserTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;

/** The browser, the API and the command line give the same numbers, to the last bit. Each has its own copy of the scenario. */
class DoorsAgreeTest extends BrowserTest {
    private static final String SCENARIO = """
            {"units": "real", "capacityRatio": 0.7, "kappa": 0.05, "seed": 7, "activity": 0.4,
             "population": {"distribution": "lognormal", "count": 9, "median": 420, "sigma": 0.9},
             "tiers": [{"name": "Home", "price": 45}, {"name": "Max", "price": 90}],
             "design": {"minRate": 0.256, "thresholdStep": 50, "rateStep": 0.128}}""";

    private final Caller ann = Caller.named("Ann");
    private final String throughApi = ann.create(SCENARIO);
    private final String inBrowser = ann.create(SCENARIO).substring(Api.ROOT.length() + 1);
    private final Page page = open(ann.account(), "");

    @Test
    void onPlansGamesEquilibriaAndCycles() throws IOException {
        JsonNode plan = ask("plans", "", "plan");
        List<List<String>> plans = download("plan", ".card:has-text('The best plans')");
        assertThat(numbers(List.of(plans.get(0), plans.get(plans.size() - 1)), 1, 2, 6))
                .isEqualTo(numbers(
                        List.of(plan.get("optimal"), plan.get("recommended")), "/threshold", "/rate", "/regret"));

        JsonNode game = ask("games", "", "game");
        page.navigate(inBrowser + "/game?round=end");
        page.getByText("Equilibrium after").waitFor();
        button(page, "Download the game's tables").click();
        List<List<String>> home = download(".page-head:has-text('Each tier in each round')").stream()
                .filter(row -> row.get(1).equals("Home"))
                .toList();
        assertThat(numbers(home, 2, 3, 6))
                .isEqualTo(numbers(game.get("rounds"), "/tiers/0/subscribers", "/tiers/0/capacity", "/regret"));

        JsonNode split = ask("equilibria", "{\"split\": [0.4, 0.6]}", "equilibria --split 0.4,0.6");
        assertThat(numbers(download("equilibria?split=0.4,0.6", ".split-pane > .files"), 0, 1))
                .isEqualTo(numbers(split.get("equilibria"), "/assignment", "/regret"));

        JsonNode atlas = ask("equilibria", "", "equilibria");
        assertThat(numbers(download(".atlas .files > .row:has-text('Intervals')"), 0, 1, 2))
                .isEqualTo(numbers(atlas.get("intervals"), "/assignment", "/from", "/to"));

        JsonNode cycle = ask("cycles", "{\"dailyPattern\": true}", "cycle --daily-pattern");
        List<List<String>> loads = download("cycle?plans=optimal&daily=1", ".card:has-text('Peak and mean load')");
        assertThat(numbers(List.of(loads.get(0), loads.get(2)), 1, 2, 3))
                .isEqualTo(numbers(
                        List.of(cycle.get("throttledRate"), cycle.get("unthrottledRate")),
                        "/peak",
                        "/percentile95",
                        "/mean"));
    }

    /** The API's answer, which must be what the command prints. */
    private JsonNode ask(String route, String body, String command) {
        Caller.Reply result = ann.get(ann.start(throughApi + "/" + route, body) + "/result?wait=30");
        assertThat(result.response().body() + "\n")
                .isEqualTo(Run.piping(SCENARIO, (command + " - --json").split(" ", -1))
                        .text());
        return result.json(200);
    }

    private List<List<String>> download(String tab, String place) throws IOException {
        page.navigate(inBrowser + "/" + tab);
        return download(place);
    }

    /** A table's rows, from the CSV link in a part of the page. */
    private List<List<String>> download(String place) throws IOException {
        Path file = page.waitForDownload(
                        () -> page.locator(place + " a:text-is('CSV')").click())
                .path();
        return Files.readAllLines(file).stream()
                .skip(1)
                .map(line -> List.of(line.split(",(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)", -1)))
                .toList();
    }

    private static List<Double> numbers(List<List<String>> rows, int... columns) {
        assertThat(rows).isNotEmpty();
        return rows.stream()
                .flatMap(row -> IntStream.of(columns).mapToObj(row::get))
                .map(Double::valueOf)
                .toList();
    }

    private static List<Double> numbers(Iterable<JsonNode> rows, String... pointers) {
        return StreamSupport.stream(rows.spliterator(), false)
                .flatMap(row -> Stream.of(pointers).map(row::at))
                .map(JsonNode::asDouble)
                .toList();
    }
}
