package dev.tierlab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecommendCommandTest {
    @ParameterizedTest
    @ValueSource(strings = {"two-tiers", "three-tiers", "prices-and-floor", "out-of-reach"})
    void theJsonHasTheWorkedCasesValues(String name) throws IOException {
        JsonNode worked = workedCase(name);

        JsonNode result = Run.piping(worked.get("scenario").toString(), "recommend", "-", "--json")
                .json();

        assertThat(result.get("complete").booleanValue()).isTrue();
        assertThat(result.get("keepToday").isBoolean()).isTrue();
        assertThat(result.get("frontier"))
                .isNotEmpty()
                .allMatch(menu -> menu.get("fits").booleanValue());
        for (String menu : List.of("today", "recommended", "proposal")) {
            if (worked.hasNonNull(menu)) {
                assertMatches(result.get(menu), worked.get(menu));
            } else {
                assertThat(result.get(menu).isNull()).as(menu).isTrue();
            }
        }
    }

    @Test
    void theTextOpensWithTheAnswerAndShowsEachMenu() throws IOException {
        String scenario = workedCase("two-tiers").get("scenario").toString();

        assertThat(Run.piping(scenario, "recommend", "-").text())
                .startsWith("Change Family to 700 GB, then 2 Mbit/s: revenue holds at 1,560 a month, load goes from")
                .containsPattern("(?m)^Family +60 +700 +2 +18 +1,080$")
                .containsPattern("(?m)^Revenue +1,560 +1,503 +−3.6%$")
                .contains("Your proposal. Revenue falls 3.6%", "there is no rival ISP");
        assertThat(Run.piping(scenario, "recommend", "-", "--how-sure").text())
                .startsWith("The advice ")
                .contains("If demand grows 2% a month", "Twice as many leave", "More capacity is worth");
    }

    @Test
    void theFormsAreSetSideBySide() {
        String scenario = """
                {"units": "real", "link": {"rate": 7}, "kappa": 0.1, "design": {"thresholdStep": 300, "rateStep": 0.5},
                 "subscribers": [{"demand": 200}, {"demand": 1400}], "tiers": [{"name": "Home", "price": 40}]}""";

        JsonNode rows = Run.piping(scenario, "recommend", "-", "--forms", "--json")
                .json()
                .get("rows");

        assertThat(rows.findValuesAsText("form"))
                .containsExactly("monthly-cap", "two-stages", "daily-cap", "free-nights");
        assertThat(rows.at("/2/menu/tiers/0/detailed/window").asText()).isEqualTo("day");
        assertThat(Run.piping(scenario, "recommend", "-", "--forms").text())
                .containsPattern("(?m)^A daily cap .*% of the link")
                .containsPattern("(?m)^Home +40 +.* a day, then ")
                .contains("does not move traffic into free hours");
        assertThat(Run.piping(scenario, "recommend", "-", "--forms", "--how-sure")
                        .refusal())
                .contains("--forms", "one question at a time");
    }

    @Test
    void anUnlimitedPlanIsNullAndARangeWithNoPriceInItIsRefused() {
        String scenario = """
                {"subscribers": [{"demand": 1}, {"demand": 2}], "capacity": 3, "design": {"priceStep": 5},
                 "tiers": [{"price": 40, "minPrice": 41, "maxPrice": %d}]}""";

        JsonNode tier = Run.piping(scenario.formatted(45), "recommend", "-", "--json")
                .json()
                .at("/recommended/tiers/0");

        assertThat(tier.get("threshold").isNull() && tier.get("rate").isNull()).isTrue();
        assertThat(Run.piping(scenario.formatted(44), "recommend", "-").refusal())
                .contains("tiers[0].minPrice", "Widen the range");
    }

    private static JsonNode workedCase(String name) throws IOException {
        return new ObjectMapper().readTree(new File("src/test/resources/decisions/menu-" + name + ".json"));
    }

    private static void assertMatches(JsonNode menu, JsonNode expected) {
        for (String field : List.of("moved", "left", "load", "revenue", "regret", "loss")) {
            assertThat(menu.get(field).asDouble())
                    .as(field)
                    .isCloseTo(expected.get(field).asDouble(), within(1e-9));
        }
        for (int tier = 0; tier < expected.get("members").size(); tier++) {
            JsonNode actual = menu.get("tiers").get(tier);
            assertThat(actual.get("members").asDouble())
                    .isCloseTo(expected.get("members").get(tier).asDouble(), within(1e-9));
            expected.path("menu")
                    .path(tier)
                    .properties()
                    .forEach(field -> assertThat(actual.get(field.getKey()).asDouble())
                            .isEqualTo(field.getValue().asDouble()));
        }
    }
}
