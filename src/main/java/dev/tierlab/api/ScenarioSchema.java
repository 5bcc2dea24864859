package dev.tierlab.api;

import dev.tierlab.engine.game.FollowerKind;
import dev.tierlab.engine.game.MoveOrder;
import dev.tierlab.engine.market.PlanRule;
import dev.tierlab.scenario.model.Distribution;
import dev.tierlab.scenario.model.Kind;
import dev.tierlab.scenario.model.TierOffer;
import dev.tierlab.scenario.model.Units;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The scenario file's shape, for the API's description alone: {@link ScenarioFile} reads and writes the file. */
@Schema(
        name = "Scenario",
        description = "The scenario file. It needs subscribers or a population, and capacity or capacityRatio.")
record ScenarioSchema(
        @Nullable Integer format,
        @Nullable String name,
        @Nullable String description,

        @Schema(description = "model: one unit per cycle. real: data in GB per 30 days, rates in Mbit/s") @Nullable
        Units units,

        @Nullable List<Listed> subscribers,
        @Nullable Drawn population,
        @Nullable Kind kind,
        @Nullable List<Double> codecs,
        @Nullable Double activity,
        @Nullable Double lineRate,
        @Nullable Double capacity,

        @Schema(description = "Capacity as a share of total demand") @Nullable
        Double capacityRatio,

        @Nullable Double rho,
        @Nullable Double tau,
        @Nullable Double kappa,
        @Nullable Double switchCost,
        @Nullable List<Offered> tiers,
        @Nullable PlanRule planRule,
        @Nullable Design design,
        @Nullable FollowerKind followers,
        @Nullable MoveOrder order,
        @Nullable List<Double> split,
        @Nullable Integer maxRounds,
        @Nullable Long seed) {

    @Schema(name = "Subscriber", description = "Any two of demand, rate and activity, or either of the first two alone")
    record Listed(
            @Nullable String id,
            @Nullable Double demand,
            @Nullable Double rate,
            @Nullable Double activity,
            @Nullable Kind kind,
            @Nullable List<Double> codecs,
            @Nullable Integer tier) {}

    @Schema(
            name = "Population",
            description = "Subscribers drawn by the seed. Each distribution takes its own parameters")
    record Drawn(
            Distribution.Shape distribution,
            int count,
            @Nullable Double streamingShare,
            @Nullable Double mu,
            @Nullable Double median,
            @Nullable Double sigma,
            @Nullable Double min,
            @Nullable Double max,
            @Nullable Double alpha,
            @Nullable Double minActivity,
            @Nullable Double maxActivity) {}

    @Schema(name = "Tier")
    record Offered(@Nullable String name, double price, TierOffer.@Nullable Today today) {}

    record Design(
            @Nullable Double minRate,
            @Nullable Double thresholdStep,
            @Nullable Double rateStep) {}
}
