package dev.tierlab.engine;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.tierlab.engine.market.CodecLadder;
import dev.tierlab.engine.market.Exponents;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.PlanRule;
import dev.tierlab.engine.market.Population;
import dev.tierlab.engine.market.Subscriber;
import dev.tierlab.engine.market.Tier;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A scenario and what a separate brute-force implementation makes of it. */
public record WorkedCase(String name, JsonNode scenario, JsonNode expected) {
    private static final Path FOLDER = Path.of("src/test/resources/cases");

    public static WorkedCase named(String name) {
        try {
            JsonNode file =
                    new ObjectMapper().readTree(FOLDER.resolve(name + ".json").toFile());
            return new WorkedCase(name, file.get("scenario"), file.get("expected"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The cases that expect something under a key, such as "plan" or "leader". */
    public static List<WorkedCase> with(String key) {
        try (Stream<Path> files = Files.list(FOLDER)) {
            return files.map(file -> file.getFileName().toString().replace(".json", ""))
                    .sorted()
                    .map(WorkedCase::named)
                    .filter(worked -> worked.expected().has(key))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static double[] numbers(JsonNode list) {
        return list.valueStream().mapToDouble(JsonNode::asDouble).toArray();
    }

    /** What an expected rate must be multiplied by to be in the engine's unit. */
    public double rateScale() {
        return scenario.path("units").asText().equals("real") ? 324 : 1;
    }

    /** Built without the product's file reader, so that engine tests stand alone. */
    public Market market() {
        Population population = Population.of(
                scenario.get("subscribers").valueStream().map(this::subscriber).toList());
        List<Tier> tiers = scenario.has("tiers")
                ? scenario.get("tiers")
                        .valueStream()
                        .map(tier -> new Tier(
                                tier.get("name").asText(), tier.get("price").asDouble()))
                        .toList()
                : List.of(new Tier("Tier 1", 1));
        Exponents exponents = new Exponents(
                scenario.path("rho").asDouble(2), scenario.path("tau").asDouble(2));
        double capacity = scenario.path("capacity")
                .asDouble(scenario.path("capacityRatio").asDouble() * population.totalDemand());
        double kappa = scenario.path("kappa").asDouble(0.01);
        return new Market(population, capacity, tiers, exponents, kappa, 0, PlanRule.defaultFor(population, exponents));
    }

    private Subscriber subscriber(JsonNode node) {
        return node.has("demand")
                ? Subscriber.downloader(node.get("demand").asDouble())
                : Subscriber.streamer(
                        node.get("rate").asDouble(),
                        node.get("activity").asDouble(),
                        CodecLadder.of(numbers(scenario.get("codecs"))));
    }

    @Override
    public String toString() {
        return name;
    }
}
