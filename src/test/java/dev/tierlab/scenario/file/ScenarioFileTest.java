package dev.tierlab.scenario.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tierlab.engine.InvalidInputException;
import dev.tierlab.engine.game.FollowerKind;
import dev.tierlab.engine.game.GameSettings;
import dev.tierlab.engine.game.MoveOrder;
import dev.tierlab.engine.market.CodecLadder;
import dev.tierlab.engine.market.Exponents;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.PlanRule;
import dev.tierlab.engine.market.Population;
import dev.tierlab.engine.market.Subscriber;
import dev.tierlab.scenario.model.OffLadderException;
import dev.tierlab.scenario.model.Roster;
import dev.tierlab.scenario.model.RosterEntry;
import dev.tierlab.scenario.model.Scenario;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioFileTest {
    static final String EVERYTHING = """
            {"name": "Über <b>all</b>", "description": "two\\nlines", "units": "real", "kind": "streaming",
             "codecs": [1.1, 2.5, 5], "activity": 0.25, "lineRate": 50, "capacity": 700.5,
             "rho": 1.5, "tau": 3, "kappa": 0.07, "switchCost": 0.001, "planRule": "optimal",
             "tiers": [{"name": "A", "price": 10, "today": {"threshold": 100, "rate": 0.256}}, {"name": "B", "price": 19.99}],
             "design": {"minRate": 0.1, "thresholdStep": 50, "rateStep": 0.256},
             "followers": "posted", "order": "shuffled", "split": [0.07, 0.93], "maxRounds": 9, "seed": -9007199254740993,
             "subscribers": [{"id": "007", "rate": 2.5, "activity": 0.1, "codecs": [1.1, 2.5], "tier": 1},
                             {"id": "é,\\"", "demand": 0.1, "kind": "download"}, {"rate": 5}, {"demand": 0}]}
            """;

    private static Market market(String singleQuoted) {
        return ScenarioFile.parse(singleQuoted.replace('\'', '"')).market();
    }

    @Test
    void exportThenImportGivesTheSameScenario() throws IOException {
        for (String json : List.of(EVERYTHING, Files.readString(Path.of("examples/regional-isp.json")))) {
            Scenario scenario = ScenarioFile.parse(json);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            ScenarioFile.write(scenario, out);
            assertThat(ScenarioFile.parse(out.toString(StandardCharsets.UTF_8))).isEqualTo(scenario);
        }
    }

    @Test
    void rosterSurvivesPacking() {
        Roster roster = (Roster) ScenarioFile.parse(EVERYTHING).subscriberSource();
        assertThat(Roster.fromBytes(roster.toBytes()).get(0))
                .isEqualTo(new RosterEntry("007", null, 2.5, 0.1, null, CodecLadder.of(1.1, 2.5), 1));
        assertThat(roster.get(1).id()).isEqualTo("é,\"");
    }

    @Test
    void realRatesAreConvertedAndDefaultsFillTheGaps() {
        Population population = ScenarioFile.parse(EVERYTHING).population();
        assertThat(population.demand(0)).isCloseTo(81, within(1e-9));
        assertThat(population.rate(1)).as("the line rate").isEqualTo(50 * 324.0);
        assertThat(population.demand(2)).as("the default activity").isEqualTo(5 * 324 * 0.25);
    }

    @Test
    void anyTwoOfDemandRateAndActivityGiveTheThird() {
        Population population = market(
                        "{'capacity': 1, 'subscribers': [{'demand': 2, 'rate': 8}, {'demand': 2, 'activity': 0.25}, {'rate': 8, 'activity': 0.25}]}")
                .population();
        assertThat(IntStream.range(0, 3).mapToObj(population::get)).containsOnly(new Subscriber(2, 8, null));
    }

    @Test
    void defaultsAreTheDocumentedOnes() {
        byte[] json = "{\"capacityRatio\": 0.5, \"subscribers\": [{\"demand\": 4}]}".getBytes(StandardCharsets.UTF_16);
        Scenario scenario = ScenarioFile.read(new ByteArrayInputStream(json), "my plan.JSON");
        assertThat(scenario.name()).isEqualTo("my plan");
        assertThat(scenario.game())
                .isEqualTo(new GameSettings(FollowerKind.ANTICIPATING, MoveOrder.HEAVIEST_FIRST, null, 500, 1));
        assertThat(scenario.market())
                .extracting(
                        Market::capacity,
                        Market::tierCount,
                        Market::priceSensitivity,
                        Market::planRule,
                        Market::exponents)
                .containsExactly(2.0, 1, 0.01, PlanRule.BALANCED, new Exponents(2, 2));
    }

    @Test
    void drawsFollowTheirDistributionsAndTheSeed() {
        BiFunction<Integer, String, Population> draw =
                (seed, fields) -> market("{'capacity': 1, 'codecs': [1, 3], 'seed': " + seed
                                + ", 'population': {'count': 20000, " + fields + "}}")
                        .population();
        String lognormal = "'distribution': 'lognormal', 'mu': 1, 'sigma': 0.25";
        assertThat(draw.apply(1, lognormal).totalDemand() / 20_000)
                .isCloseTo(Math.exp(1 + 0.25 * 0.25 / 2), within(0.02));
        assertThat(draw.apply(1, "'distribution': 'uniform', 'min': 2, 'max': 4")
                                .totalDemand()
                        / 20_000)
                .isCloseTo(3, within(0.02));
        assertThat(draw.apply(1, "'distribution': 'pareto', 'min': 1, 'alpha': 5")
                                .totalDemand()
                        / 20_000)
                .isCloseTo(1.25, within(0.02));
        Population mixed = draw.apply(1, "'distribution': 'codecs', 'streamingShare': 0.3");
        assertThat(mixed.totalDemand() / 20_000).isCloseTo(1, within(0.02));
        assertThat(IntStream.range(0, 20_000)
                        .filter(i -> mixed.codecs(i) != null)
                        .count())
                .isEqualTo(6_000);
        assertThat(draw.apply(2, lognormal).demand(0))
                .isNotEqualTo(draw.apply(1, lognormal).demand(0));
    }

    /** Stored scenarios hold only the seed, so a change to the draw would change what they mean. */
    @Test
    void theDrawNeverChanges() {
        Population population = market(
                        "{'capacity': 1, 'population': {'distribution': 'lognormal', 'count': 2, 'mu': 1, 'sigma': 0.25}}")
                .population();
        assertThat(List.of(population.demand(0), population.demand(1)))
                .containsExactly(2.290351917985032, 2.4698518200660993);
    }

    @Test
    void snappingMovesRatesOntoTheLadder() {
        Scenario scenario = ScenarioFile.parse("""
                {"capacity": 1, "kind": "streaming", "codecs": [1, 4],
                 "subscribers": [{"rate": 1.4, "activity": 0.5}, {"demand": 2}, {"demand": 9}]}""");
        assertThatThrownBy(scenario::market)
                .isInstanceOf(OffLadderException.class)
                .hasMessageContaining("The nearest is 1;");
        Population snapped = scenario.snappedToCodecs().population();
        assertThat(IntStream.range(0, 3).mapToObj(i -> snapped.demand(i) + "/" + snapped.rate(i)))
                .containsExactly("0.5/1.0", "2.0/4.0", "4.0/4.0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'capacity': 1, 'subscribers': [{'demand': 1}, {'demand': -2}]} | subscribers[1].demand | 0 or more, but is -2
            {'capacity': 1, 'subscribers': [{'demand': NaN}]} | subscribers[0].demand | finite number, but is NaN
            {'capacity': 1, 'subscribers': [{'demand': 1e-320}]} | subscribers[0].demand | must be 0, or from 1e-120
            {'capacity': 1, 'subscribers': [{'demand': 1e999}]} | subscribers[0].demand | finite number
            {'capacity': 1, 'subscribers': [{'demand': '5 GB'}]} | subscribers[0].demand | without quotes
            {'capacity': 1, 'subscribers': [{'demnad': 1}]} | subscribers[0].demnad | Did you mean "demand"
            {'capacity': 1, 'subscribers': [3]} | subscribers[0] | must be an object
            {'capacity': 1, 'subscribers': [{'rate': 1, 'activity': 2}]} | subscribers[0].activity | at most 1
            {'capacity': 1, 'subscribers': [{'demand': 2, 'rate': 1}]} | subscribers[0].demand | Raise the rate
            {'capacity': 1, 'subscribers': [{'demand': 2, 'rate': 8, 'activity': 0.5}]} | subscribers[0].demand | only two
            {'capacity': 1, 'subscribers': [{'demand': 1, 'tier': 1}]} | subscribers[0].tier | from 0 to 0
            {'capacity': 1, 'subscribers': [{'rate': 1, 'kind': 'streaming'}]} | codecs | missing
            {'capacity': 1, 'subscribers': []} | subscribers | there are none
            {'subscribers': [{'demand': 1}]} | capacity | missing
            {'capacity': 1, 'capacityRatio': 1} | capacityRatio | together with capacity
            {'capacityratio': 1} | capacityratio | Did you mean "capacityRatio"
            {'split': [0.5, 0.6]} | split | add up to 1.1
            {'capacity': 1, 'subscribers': [{'demand': 1}], 'split': [0.5, 0.5]} | split | one share for each
            {'tiers': [{'name': 'A'}]} | tiers[0].price | missing
            {'order': 'random'} | order | heaviest-first, lightest-first, shuffled
            {'rho': 0} | rho | above 0
            {'maxRounds': 2.5} | maxRounds | whole number
            {'population': {'distribution': 'lognormal', 'count': 2000001}} | population.count | to 2,000,000
            {'population': {'distribution': 'uniform', 'count': 2, 'mu': 1}} | population.mu | takes min and max
            {'capacity': 1, 'population': {'distribution': 'lognormal', 'count': 2, 'mu': 900, 'sigma': 1}} | population | too large
            {'format': 2, 'novel': 1} | format | newer release
            {'capacity': 1, 'capacity': 2} | line 1, column 27 | Duplicate field
            {'capacity': 1, | line 1, column 16 | ends too soon
            {'capacity' 1} | line 1, column 14 | broken
            {'capacity': 1,} | line 1, column 17 | remove the comma
            {'split': [1,]} | line 1, column 15 | remove the comma
            {/* why */} | line 1, column 3 | cannot hold comments
            {'remarks': 1} | remarks | Remove it; the nearest
            {} {} | line 1, column 5 | more after
            [] | line 1, column 2 | one JSON object
            {'name': [[[[[[[[[[1]]]]]]]]]]} | line 1, column 18 | nested more than 8
            """)
    void badInputNamesThePlaceAndTheCause(String json, String place, String cause) {
        assertThatThrownBy(() -> market(json)).isInstanceOfSatisfying(InvalidInputException.class, error -> {
            assertThat(error.place()).isEqualTo(place);
            assertThat(error.problem()).contains(cause);
        });
    }

    @Test
    void aDiffHasOnlyTheChangedFields() {
        Scenario before = ScenarioFile.parse(EVERYTHING);
        Scenario after = ScenarioFile.parse(EVERYTHING
                .replace("19.99", "25")
                .replace("\"demand\": 0}", "\"rate\": 5}")
                .replace("\"lineRate\": 50,", ""));
        assertThat(FieldChange.between(before, after))
                .containsExactly(
                        new FieldChange("tiers[1].price", "19.99", "25"),
                        new FieldChange(
                                "subscribers",
                                "4 listed subscribers",
                                "4 listed subscribers, 1 of them new or changed"),
                        new FieldChange("lineRate", "50", null));
    }
}
