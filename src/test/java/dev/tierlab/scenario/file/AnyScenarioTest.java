package dev.tierlab.scenario.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tierlab.cli.Run;
import dev.tierlab.scenario.field.ChoiceType;
import dev.tierlab.scenario.field.Field;
import dev.tierlab.scenario.field.NumberType;
import dev.tierlab.scenario.field.Topic;
import dev.tierlab.scenario.model.Distribution;
import dev.tierlab.scenario.model.ScenarioFields;
import dev.tierlab.scenario.model.TierFields;
import dev.tierlab.scenario.text.Formats;
import dev.tierlab.testing.SeededCases;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.statistics.Statistics;

/** Scenarios are made from the fields' descriptions, so a new field is tried at the ends of the doubles too. */
class AnyScenarioTest {
    private static final Pattern REFUSAL = Pattern.compile("tierlab: standard input[:,] ([\\w.\\[\\]]+): .*\\s*");
    private static final double[] EXTREMES = {
        0, Double.MIN_VALUE, 1e-308, 1e-200, 1e-120, 1e-17, 1, 1e17, 1e120, 1e200, 1e300, 1e306, Double.MAX_VALUE
    };

    @AddLifecycleHook(SeededCases.class)
    @Property(tries = 400, seed = "20261221")
    void anyScenarioGivesFiniteResultsOrARefusalThatNamesAField(@ForAll("scenarios") ObjectNode scenario) {
        int tiers = scenario.get("tiers").size();
        String split = String.join(",", Collections.nCopies(tiers, Double.toString(1.0 / tiers)));
        boolean answered = false;
        for (String command :
                List.of("plan -", "game -", "equilibria - --step 0.25", "equilibria - --split " + split, "cycle -")) {
            for (String flags : List.of("", " --json")) {
                Run run = Run.piping(scenario.toString(), (command + flags).split(" ", -1));
                String context = command + flags + " on " + scenario + "\n" + run.err();
                answered = run.exitCode() == 0;
                if (answered) {
                    assertThat(run.out()).as(context).doesNotContain("Infinity", "NaN", "∞");
                } else {
                    Matcher refusal = REFUSAL.matcher(run.err());
                    assertThat(run.exitCode() == 2 && refusal.matches())
                            .as(context)
                            .isTrue();
                    assertThat(names(scenario, refusal.group(1))).as(context).isTrue();
                }
            }
        }
        if (SeededCases.areAllDrawn()) {
            Statistics.label("answered").collect(answered).coverage(share -> {
                share.check(true).percentage(percent -> percent > 40);
                share.check(false).percentage(percent -> percent > 10);
            });
        }
    }

    @Example
    void theMeanOfVeryManyEquilibriaAtTheHighestKappaIsFinite() {
        String scenario =
                "{\"kappa\": 1e300, \"capacityRatio\": 0.7, \"tiers\": [{\"price\": 1}, {\"price\": 1}], \"subscribers\": ["
                        + String.join(",", Collections.nCopies(30, "{\"demand\": 1}, {\"demand\": 2}")) + "]}";

        Run run = Run.piping(scenario, "equilibria", "-", "--split", "0.5,0.5", "--limit", "1", "--json");

        assertThat(run.json().at("/regret/mean").doubleValue()).isCloseTo(60e300, withinPercentage(1e-9));
    }

    /** A subscriber's demand and rate follow from each other, so either may be named. */
    private static boolean names(ObjectNode scenario, String place) {
        String given = place.replaceFirst("^(subscribers\\[\\d+])\\.(demand|rate)$", "$1");
        return !scenario.at("/" + given.replace("]", "").replaceAll("[.\\[]", "/"))
                .isMissingNode();
    }

    @Provide
    Arbitrary<ObjectNode> scenarios() {
        return Arbitraries.randomValue(random -> new Maker(random).scenario());
    }

    private record Maker(Random random) {
        ObjectNode scenario() {
            ObjectNode scenario = JsonNodeFactory.instance.objectNode().put("maxRounds", 20);
            ScenarioFields.ALL.all().stream()
                    .filter(field -> field.topic() != Topic.POPULATION && field.topic() != Topic.CAPACITY)
                    .filter(field -> random.nextInt(3) == 0)
                    .forEach(field -> put(scenario, field));
            if (scenario.has("link")) {
                put(scenario, ScenarioFields.LINK_RATE);
            }
            if (!scenario.has("link") || random.nextBoolean()) {
                put(scenario, random.nextBoolean() ? ScenarioFields.CAPACITY : ScenarioFields.CAPACITY_RATIO);
            }
            ArrayNode codecs = scenario.putArray("codecs").add(number(3)).add(number(3));
            ArrayNode tiers = scenario.putArray("tiers");
            for (int left = random.nextInt(3); left >= 0; left--) {
                ObjectNode tier = tiers.addObject();
                List<String> groups = random.nextBoolean() ? List.of("") : List.of("", "today.", "proposal.");
                TierFields.ALL.all().stream()
                        .filter(field -> groups.contains(field.group())
                                && (field.required() || !field.group().isEmpty()))
                        .filter(field -> field.type() instanceof NumberType)
                        .forEach(field -> put(tier, field));
                if (random.nextInt(4) == 0) {
                    double price = number(2);
                    tier.put("minPrice", price).put("maxPrice", Math.max(price, number(2)));
                }
            }
            if (random.nextInt(3) == 0) {
                draw(scenario.putObject("population"));
            } else {
                list(
                        scenario.putArray("subscribers"),
                        codecs,
                        scenario.path("kind").asText());
            }
            return scenario;
        }

        private void draw(ObjectNode population) {
            Distribution.Shape shape = List.of(Distribution.Shape.values()).get(random.nextInt(4));
            population.put("distribution", Formats.slug(shape)).put("count", 1 + random.nextInt(5));
            shape.parameters().forEach(name -> population.put(name, number(1)));
            population.remove(random.nextBoolean() ? "mu" : "median");
            if (random.nextInt(3) == 0) {
                population.put("streamingShare", random.nextDouble());
            }
        }

        private void list(ArrayNode subscribers, ArrayNode codecs, String kind) {
            double scale = random.nextInt(6) == 0 ? (random.nextBoolean() ? 1e119 : 1e-119) : 1;
            for (int left = random.nextInt(5); left >= 0; left--) {
                ObjectNode subscriber = subscribers.addObject();
                if (kind.equals("streaming") || random.nextInt(6) == 0) {
                    subscriber.put("kind", "streaming").set("rate", codecs.get(random.nextInt(2)));
                } else {
                    subscriber.put(
                            random.nextInt(4) == 0 ? "rate" : "demand", Math.min(Double.MAX_VALUE, scale * number(5)));
                }
                if (random.nextInt(4) == 0) {
                    subscriber.put("activity", number(1));
                }
            }
        }

        private void put(ObjectNode object, Field<?> field) {
            ObjectNode owner = field.group().isEmpty()
                    ? object
                    : object.withObjectProperty(field.group().replace(".", ""));
            if (field.type() instanceof NumberType type) {
                owner.put(field.name(), random.nextInt(4) == 0 ? extreme() : number(Math.min(type.max(), 1.5)));
            } else if (field.type() instanceof ChoiceType<?> choice) {
                owner.put(
                        field.name(),
                        choice.slugs().get(random.nextInt(choice.slugs().size())));
            }
        }

        private double number(double usualTop) {
            return random.nextInt(12) == 0 ? extreme() : usualTop * random.nextDouble();
        }

        private double extreme() {
            return EXTREMES[random.nextInt(EXTREMES.length)];
        }
    }
}
