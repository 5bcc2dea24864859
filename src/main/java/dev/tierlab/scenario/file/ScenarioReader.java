package dev.tierlab.scenario.file;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tierlab.engine.game.FollowerKind;
import dev.tierlab.engine.game.GameSettings;
import dev.tierlab.engine.game.MoveOrder;
import dev.tierlab.engine.market.CodecLadder;
import dev.tierlab.engine.market.Exponents;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.PlanRule;
import dev.tierlab.engine.market.Population;
import dev.tierlab.engine.market.Split;
import dev.tierlab.scenario.model.Capacity;
import dev.tierlab.scenario.model.DesignLimits;
import dev.tierlab.scenario.model.Distribution;
import dev.tierlab.scenario.model.Kind;
import dev.tierlab.scenario.model.Places;
import dev.tierlab.scenario.model.Roster;
import dev.tierlab.scenario.model.RosterEntry;
import dev.tierlab.scenario.model.Scenario;
import dev.tierlab.scenario.model.ScenarioBuilder;
import dev.tierlab.scenario.model.TierOffer;
import dev.tierlab.scenario.model.Units;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Maps the file's fields onto a scenario. */
final class ScenarioReader {
    private static final List<String> SCENARIO = List.of(
            "name",
            "description",
            "units",
            "subscribers",
            "population",
            "kind",
            "codecs",
            "activity",
            "lineRate",
            "capacity",
            "capacityRatio",
            "rho",
            "tau",
            "kappa",
            "switchCost",
            "tiers",
            "planRule",
            "design",
            "followers",
            "order",
            "split",
            "maxRounds",
            "seed",
            "format");
    private static final List<String> SUBSCRIBER =
            List.of("id", "demand", "rate", "activity", "kind", "codecs", "tier");
    private static final List<String> TIER = List.of("name", "price", "today");
    private static final List<String> PARAMETERS = Arrays.stream(Distribution.Shape.values())
            .flatMap(shape -> shape.parameters().stream())
            .distinct()
            .toList();
    private static final List<String> POPULATION = Stream.concat(
                    Stream.of("distribution", "count", "streamingShare"), PARAMETERS.stream())
            .toList();

    private ScenarioReader() {}

    /** A newer format is refused before its unknown fields are, if it is named first, as the writer does. */
    static Fields requireKnownFields(ObjectNode settings) {
        Fields fields = new Fields(settings, "", SCENARIO);
        if (fields.has("format") && fields.whole("format", 1, Integer.MAX_VALUE) > ScenarioFile.FORMAT) {
            throw fields.error("format", "this file is from a newer release of TierLab. Upgrade to open it.");
        }
        return fields;
    }

    static ScenarioBuilder read(JsonDocument document, String fallbackName) {
        Fields fields = requireKnownFields(document.settings());
        ScenarioBuilder scenario = Scenario.builder(Objects.requireNonNullElse(fields.text("name"), fallbackName))
                .codecs(codecs(fields))
                .activity(fields.number("activity"))
                .lineRate(fields.number("lineRate"))
                .exponents(new Exponents(
                        fields.number("rho", Exponents.SQUARES.speed()),
                        fields.number("tau", Exponents.SQUARES.time())))
                .planRule(fields.choice("planRule", PlanRule.class))
                .game(game(fields));
        fields.ifPresent("description", fields::text, scenario::description);
        fields.ifPresent("units", name -> fields.choice(name, Units.class), scenario::units);
        fields.ifPresent("kind", name -> fields.choice(name, Kind.class), scenario::kind);
        fields.ifPresent("kappa", fields::number, scenario::kappa);
        fields.ifPresent("switchCost", fields::number, scenario::switchCost);
        readAudience(fields, document.roster(), scenario);
        readCapacity(fields, scenario);
        if (fields.has("tiers")) {
            List<JsonNode> tiers = fields.list("tiers");
            scenario.tiers(IntStream.range(0, tiers.size())
                    .mapToObj(i -> tier(i, tiers.get(i)))
                    .toList());
        }
        if (fields.has("design")) {
            Fields design = fields.object("design", List.of("minRate", "thresholdStep", "rateStep"));
            scenario.design(new DesignLimits(
                    design.number("minRate", 0), design.number("thresholdStep", 0), design.number("rateStep", 0)));
        }
        return scenario;
    }

    static RosterEntry entry(int index, JsonNode value) {
        if (!value.isObject()) {
            Fields.requireObject("subscribers[" + index + "]", value, "{\"demand\": 2.5}");
        }
        return Places.within("subscribers", index, () -> {
            Fields fields = new Fields(value, "", SUBSCRIBER);
            return new RosterEntry(
                    fields.text("id"),
                    fields.number("demand"),
                    fields.number("rate"),
                    fields.number("activity"),
                    fields.choice("kind", Kind.class),
                    codecs(fields),
                    fields.has("tier") ? Integer.valueOf((int) fields.whole("tier", 0, Market.MAX_TIERS - 1)) : null);
        });
    }

    private static void readAudience(Fields fields, @Nullable Roster roster, ScenarioBuilder scenario) {
        if (fields.has("subscribers")) {
            throw fields.error("subscribers", "must be a list such as [{\"demand\": 2.5}].");
        }
        if (roster != null && fields.has("population")) {
            throw fields.error("population", "cannot be used together with subscribers. Remove one of them.");
        }
        if (roster != null) {
            scenario.audience(roster);
        } else if (fields.has("population")) {
            scenario.audience(distribution(fields.object("population", POPULATION)));
        }
    }

    private static Distribution distribution(Fields fields) {
        return new Distribution(
                fields.requiredChoice("distribution", Distribution.Shape.class),
                (int) fields.whole("count", 1, Population.MAX_SIZE),
                PARAMETERS.stream().filter(fields::has).collect(Collectors.toMap(name -> name, fields::requiredNumber)),
                fields.number("streamingShare"));
    }

    private static void readCapacity(Fields fields, ScenarioBuilder scenario) {
        if (fields.has("capacity") && fields.has("capacityRatio")) {
            throw fields.error("capacityRatio", "cannot be used together with capacity. Remove one of them.");
        }
        fields.ifPresent("capacity", fields::number, amount -> scenario.capacity(Capacity.absolute(amount)));
        fields.ifPresent("capacityRatio", fields::number, share -> scenario.capacity(Capacity.ratio(share)));
    }

    private static TierOffer tier(int index, JsonNode value) {
        Fields.requireObject("tiers[" + index + "]", value, "{\"name\": \"Basic\", \"price\": 30}");
        return Places.within("tiers", index, () -> {
            Fields fields = new Fields(value, "", TIER);
            return new TierOffer(
                    Objects.requireNonNullElse(fields.text("name"), "Tier " + (index + 1)),
                    fields.requiredNumber("price"),
                    fields.has("today") ? today(fields.object("today", List.of("threshold", "rate"))) : null);
        });
    }

    private static TierOffer.Today today(Fields fields) {
        return new TierOffer.Today(fields.requiredNumber("threshold"), fields.requiredNumber("rate"));
    }

    private static @Nullable CodecLadder codecs(Fields fields) {
        return fields.has("codecs") && !fields.list("codecs").isEmpty()
                ? CodecLadder.of(fields.numbers("codecs"))
                : null;
    }

    private static GameSettings game(Fields fields) {
        GameSettings defaults = GameSettings.DEFAULTS;
        return new GameSettings(
                Objects.requireNonNullElse(fields.choice("followers", FollowerKind.class), defaults.followers()),
                Objects.requireNonNullElse(fields.choice("order", MoveOrder.class), defaults.order()),
                fields.has("split") ? Split.of(fields.numbers("split")) : null,
                fields.has("maxRounds")
                        ? (int) fields.whole("maxRounds", 1, GameSettings.MAX_ROUNDS)
                        : defaults.maxRounds(),
                fields.has("seed") ? fields.whole("seed", Long.MIN_VALUE, Long.MAX_VALUE) : defaults.seed());
    }
}
