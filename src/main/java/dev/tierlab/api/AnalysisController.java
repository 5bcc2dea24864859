package dev.tierlab.api;

import dev.tierlab.analysis.Analysis;
import dev.tierlab.analysis.advice.AdviceAnalysis;
import dev.tierlab.analysis.advice.Assumptions;
import dev.tierlab.analysis.advice.FormAnalysis;
import dev.tierlab.analysis.advice.RobustnessAnalysis;
import dev.tierlab.analysis.cycle.CycleAnalysis;
import dev.tierlab.analysis.cycle.CycleRequest;
import dev.tierlab.analysis.equilibria.AtlasAnalysis;
import dev.tierlab.analysis.equilibria.SplitAnalysis;
import dev.tierlab.analysis.game.GameAnalysis;
import dev.tierlab.analysis.game.GameSetup;
import dev.tierlab.analysis.network.NetworkAnalysis;
import dev.tierlab.analysis.network.WhichMenu;
import dev.tierlab.analysis.plan.PlanAnalysis;
import dev.tierlab.engine.InvalidInputException;
import dev.tierlab.engine.equilibria.SearchOptions;
import dev.tierlab.engine.market.Assignment;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.Split;
import dev.tierlab.team.account.Account;
import dev.tierlab.team.job.AnalysisService;
import dev.tierlab.team.scenario.ScenarioService;
import dev.tierlab.team.scenario.ScenarioVersion;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Starts analyses. Each answers with a job, which is done already if anyone has stored the same result. */
@RestController
@RequestMapping(path = Api.SCENARIO, produces = Api.JSON)
@Tag(name = "Analyses")
class AnalysisController {
    private static final String VERSION = "The default is the latest";

    /** Which version to plan for. */
    record PlanRequest(
            @Schema(description = VERSION) @Nullable Integer version) {}

    /** Which version to advise on. */
    record AdviceRequest(
            @Schema(description = VERSION) @Nullable Integer version) {}

    /** Which menu to check. */
    record AdviceChecksRequest(
            @Schema(description = VERSION) @Nullable Integer version,

            @Schema(description = "True for the scenario's saved proposal. The default is the menu that is advised")
            @Nullable
            Boolean proposal) {}

    /** What a game does differently from its scenario. */
    record GameRequest(
            @Schema(description = VERSION) @Nullable Integer version,

            @Schema(description = "Each tier's share of the capacity, held in every round") @Nullable
            List<Double> split,

            @Schema(description = "The first assignment, one digit a subscriber") @Nullable
            String start,

            @Schema(
                    description =
                            "The round limit, from 1 to 100,000. A stored game that stopped at the scenario's is played on")
            @Nullable
            Integer maxRounds) {}

    /** Where to search and how much to list. */
    record EquilibriaRequest(
            @Schema(description = VERSION) @Nullable Integer version,

            @Schema(description = "Each tier's share of the capacity. Without it, all splits are searched") @Nullable
            List<Double> split,

            @Schema(description = "How many to list; 0 for all. The default is 10,000, or fewer past 300 subscribers")
            @Nullable
            Integer limit,

            @Schema(
                    description =
                            "For all splits, the distance between those of the grid: a share of at most 1 that gives at most 20,000 splits; 0 for the default")
            @Nullable
            Double step) {}

    /** How subscribers behave through the month. */
    record MonthRequest(
            @Schema(description = VERSION) @Nullable Integer version,

            @Schema(description = "Whether activity follows the time of day") @Nullable
            Boolean dailyPattern) {}

    /** Which menu to replay. */
    record ReplayRequest(
            @Schema(description = VERSION) @Nullable Integer version,

            @Schema(description = "The default is recommended") @Nullable
            WhichMenu menu) {}

    private final ScenarioService scenarios;
    private final AnalysisService analyses;

    AnalysisController(ScenarioService scenarios, AnalysisService analyses) {
        this.scenarios = scenarios;
        this.analyses = analyses;
    }

    @Operation(summary = "Recommend a menu, with its revenue, who moves, and the frontier")
    @PostMapping("/advice")
    @ResponseStatus(HttpStatus.ACCEPTED)
    ResponseEntity<JobDocument> startAdvice(
            Account actor, @PathVariable long id, @RequestBody(required = false) @Nullable AdviceRequest body) {
        return start(
                actor,
                open(actor, id, body == null ? null : body.version()),
                AdviceAnalysis.INSTANCE,
                AdviceAnalysis.AS_SAVED.request());
    }

    @Operation(summary = "Check how sure the advice is, and what more capacity is worth")
    @PostMapping("/advice-checks")
    @ResponseStatus(HttpStatus.ACCEPTED)
    ResponseEntity<JobDocument> startAdviceChecks(
            Account actor, @PathVariable long id, @RequestBody(required = false) @Nullable AdviceChecksRequest body) {
        AdviceChecksRequest request = Objects.requireNonNullElse(body, new AdviceChecksRequest(null, null));
        return start(
                actor,
                open(actor, id, request.version()),
                RobustnessAnalysis.INSTANCE,
                new RobustnessAnalysis.Request(Objects.requireNonNullElse(request.proposal(), false), null, null));
    }

    @Operation(summary = "Compare a monthly cap, two stages, a daily cap and free nights, each at its best")
    @PostMapping("/advice-forms")
    @ResponseStatus(HttpStatus.ACCEPTED)
    ResponseEntity<JobDocument> startAdviceForms(
            Account actor, @PathVariable long id, @RequestBody(required = false) @Nullable AdviceRequest body) {
        return start(
                actor,
                open(actor, id, body == null ? null : body.version()),
                FormAnalysis.INSTANCE,
                Assumptions.AS_SAVED);
    }

    @Operation(summary = "Find the best plan for everyone in one tier")
    @PostMapping("/plans")
    @ResponseStatus(HttpStatus.ACCEPTED)
    ResponseEntity<JobDocument> startPlan(
            Account actor, @PathVariable long id, @RequestBody(required = false) @Nullable PlanRequest body) {
        return start(
                actor,
                open(actor, id, body == null ? null : body.version()),
                PlanAnalysis.INSTANCE,
                new PlanAnalysis.Everyone());
    }

    @Operation(summary = "Play the tier game")
    @PostMapping("/games")
    @ResponseStatus(HttpStatus.ACCEPTED)
    ResponseEntity<JobDocument> startGame(
            Account actor, @PathVariable long id, @RequestBody(required = false) @Nullable GameRequest body) {
        GameRequest request = Objects.requireNonNullElse(body, new GameRequest(null, null, null, null));
        ScenarioVersion version = open(actor, id, request.version());
        GameSetup setup = new GameSetup(
                request.start() == null ? null : assignment(request.start(), version.market()),
                request.split() == null ? null : split(request.split(), version),
                request.maxRounds());
        return start(actor, version, GameAnalysis.INSTANCE, setup);
    }

    @Operation(summary = "Search for Nash equilibria, at one split or at all")
    @PostMapping("/equilibria")
    @ResponseStatus(HttpStatus.ACCEPTED)
    ResponseEntity<JobDocument> startEquilibria(
            Account actor, @PathVariable long id, @RequestBody(required = false) @Nullable EquilibriaRequest body) {
        EquilibriaRequest request = Objects.requireNonNullElse(body, new EquilibriaRequest(null, null, null, null));
        ScenarioVersion version = open(actor, id, request.version());
        Integer limit =
                request.limit() == null ? null : Arguments.within("limit", request.limit(), 0, Integer.MAX_VALUE);
        if (request.split() == null) {
            double step = SearchOptions.DEFAULTS
                    .withStep(Objects.requireNonNullElse(request.step(), 0.0))
                    .step();
            return start(
                    actor,
                    version,
                    AtlasAnalysis.INSTANCE,
                    limit == null
                            ? AtlasAnalysis.Request.usual(version.market(), step)
                            : new AtlasAnalysis.Request(step, limit, null));
        }
        if (request.step() != null) {
            throw new InvalidInputException("step", "is for all splits. Leave out either it or split.");
        }
        Split split = split(request.split(), version);
        return start(
                actor,
                version,
                SplitAnalysis.INSTANCE,
                limit == null
                        ? SplitAnalysis.Request.usual(version.market(), split)
                        : new SplitAnalysis.Request(split, limit, null));
    }

    @Operation(summary = "Simulate a month, hour by hour, under the optimal plan")
    @PostMapping("/cycles")
    @ResponseStatus(HttpStatus.ACCEPTED)
    ResponseEntity<JobDocument> startCycle(
            Account actor, @PathVariable long id, @RequestBody(required = false) @Nullable MonthRequest body) {
        MonthRequest request = Objects.requireNonNullElse(body, new MonthRequest(null, null));
        return start(
                actor,
                open(actor, id, request.version()),
                CycleAnalysis.INSTANCE,
                CycleRequest.optimal(Objects.requireNonNullElse(request.dailyPattern(), false)));
    }

    @Operation(summary = "Replay a month, hour by hour, under a menu, and judge the link")
    @PostMapping("/replays")
    @ResponseStatus(HttpStatus.ACCEPTED)
    ResponseEntity<JobDocument> startReplay(
            Account actor, @PathVariable long id, @RequestBody(required = false) @Nullable ReplayRequest body) {
        ReplayRequest request = Objects.requireNonNullElse(body, new ReplayRequest(null, null));
        return start(
                actor,
                open(actor, id, request.version()),
                NetworkAnalysis.INSTANCE,
                new NetworkAnalysis.Request(Objects.requireNonNullElse(request.menu(), WhichMenu.RECOMMENDED)));
    }

    private ScenarioVersion open(Account actor, long id, @Nullable Integer version) {
        return version == null ? scenarios.open(actor, id) : scenarios.open(actor, id, version);
    }

    private <P> ResponseEntity<JobDocument> start(
            Account actor, ScenarioVersion version, Analysis<P, ?> analysis, P parameters) {
        return JobDocument.accepted(
                analyses.start(actor, version, analysis, parameters).status());
    }

    private static Assignment assignment(String digits, Market market) {
        try {
            return Assignment.parse(digits).requireFits(market);
        } catch (InvalidInputException e) {
            throw new InvalidInputException("start", e.problem());
        }
    }

    private static Split split(List<Double> shares, ScenarioVersion version) {
        return new Split(shares).requireTiers(version.market().tierCount());
    }
}
