package dev.tierlab.analysis.report;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tierlab.analysis.PlanFormat;
import dev.tierlab.analysis.ResolvedScenario;
import dev.tierlab.analysis.export.Table;
import dev.tierlab.engine.game.FollowerKind;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.replay.Link;
import dev.tierlab.engine.replay.Policy;
import dev.tierlab.scenario.field.Field;
import dev.tierlab.scenario.field.FieldValues;
import dev.tierlab.scenario.field.Measure;
import dev.tierlab.scenario.field.Topic;
import dev.tierlab.scenario.model.DesignLimits;
import dev.tierlab.scenario.model.Distribution;
import dev.tierlab.scenario.model.Roster;
import dev.tierlab.scenario.model.Scenario;
import dev.tierlab.scenario.model.ScenarioFields;
import dev.tierlab.scenario.model.TierFields;
import dev.tierlab.scenario.model.TierOffer;
import dev.tierlab.scenario.model.Units;
import dev.tierlab.scenario.text.Formats;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A scenario's inputs as its report lists them: with units, and with the defaults that were in force. */
public final class Inputs {
    private final List<List<?>> rows = new ArrayList<>();
    private final Scenario scenario;
    private final Market market;
    private final Units units;
    private final PlanFormat format;

    private Inputs(ResolvedScenario input) {
        this.scenario = input.scenario();
        this.market = input.market();
        this.units = input.units();
        this.format = PlanFormat.of(input);
    }

    public static Table of(ResolvedScenario input) {
        Inputs inputs = new Inputs(input);
        ScenarioFields.ALL.all().forEach(inputs::add);
        return Table.of("The scenario", List.of("Input", "Value"), inputs.rows, row -> row);
    }

    /** A field is listed as it stands, unless the report has better words for it or says it elsewhere. */
    private void add(Field<?> field) {
        switch (field.path()) {
            case "format", "name", "description", "population.distribution", "population.count", "capacityRatio" -> {}
            case "units" ->
                row(field, units == Units.REAL ? "GB per 30-day cycle, and Mbit/s" : "the model's: one unit per cycle");
            case "subscribers" ->
                row(
                        field,
                        scenario.subscriberSource() instanceof Distribution drawn
                                ? Formats.count(drawn.count()) + ", drawn from the " + Formats.slug(drawn.shape())
                                        + " distribution"
                                : scenario.subscriberSource().toString());
            case "capacity" -> {
                double demand = market.population().totalDemand();
                row(
                        field,
                        units.data(market.capacity())
                                + (demand == 0
                                        ? ""
                                        : ", or " + Formats.percent(market.capacity() / demand) + " of demand")
                                + (scenario.capacity() == null
                                        ? ", which stands for the link in the paper's analyses"
                                        : ""));
            }
            case "link.rate" -> {
                Link link = scenario.link();
                if (link != null) {
                    rows.add(Table.row("Link", format.link(link)));
                }
            }
            case "link.percentile" -> {}
            case "cycleStart" -> {
                long own = scenario.subscriberSource() instanceof Roster roster ? roster.countStartDays() : 0;
                row(
                        field,
                        text(scenario.values(), field)
                                + (own == 0
                                        ? ""
                                        : "; the list has a start day for " + Formats.count(own, "subscriber")));
            }
            case "recording" -> row(field, Objects.toString(scenario.recording(), null));
            case "dailyShape" ->
                row(
                        field,
                        scenario.values().has(field)
                                ? text(scenario.values(), field)
                                : units == Units.REAL ? "a stand-in, not measured on this network" : "flat");
            case "tiers" ->
                scenario.tiers().forEach(tier -> rows.add(Table.row("Tier " + tier.name(), describe(tier))));
            case "planRule" -> row(field, Formats.slug(market.planRule()));
            case "order" ->
                row(field, scenario.game().followers() == FollowerKind.POSTED ? null : text(scenario.values(), field));
            case "split" -> row(field, Objects.toString(scenario.game().split(), null));
            default -> {
                if (scenario.values().has(field)
                        || !field.group().equals("design.")
                        || !scenario.design().equals(DesignLimits.NONE)) {
                    row(field, text(scenario.values(), field));
                }
            }
        }
    }

    private String describe(TierOffer tier) {
        Policy today = tier.todaysPolicy(units);
        String proposal = ". Proposed: price " + Formats.exact(tier.proposedPrice()) + "; "
                + format.policy(tier.proposedPolicy(units));
        return "price " + Formats.exact(tier.price())
                + (today.isUnlimited() ? "" : "; today " + format.policy(today))
                + extras(tier) + (tier.hasProposal() ? proposal : "");
    }

    /** Whatever a tier has beyond its name, prices and policies. */
    private String extras(TierOffer tier) {
        return TierFields.ALL.all().stream()
                .filter(field -> field.topic() != Topic.TIERS
                        && field.group().isEmpty()
                        && tier.values().has(field))
                .map(field -> "; " + label(field) + " " + text(tier.values(), field))
                .collect(Collectors.joining());
    }

    private String label(Field<?> field) {
        return field.type().measure() == Measure.RATE ? units.rateTitle(field.label()) : field.label();
    }

    private void row(Field<?> field, @Nullable String text) {
        if (text != null && !text.isEmpty()) {
            rows.add(Table.row(label(field), text));
        }
    }

    private <T> @Nullable String text(FieldValues values, Field<T> field) {
        T value = values.find(field);
        return value == null
                ? null
                : text(field.type().write(value), field.type().measure());
    }

    private String text(JsonNode json, Measure measure) {
        if (json.isArray()) {
            return Formats.list(
                    json.valueStream().map(item -> text(item, measure)).toList());
        }
        if (measure == Measure.DATA) {
            return units.data(json.doubleValue());
        }
        return json.isDouble() ? Formats.exact(json.doubleValue()) : json.asText();
    }
}
