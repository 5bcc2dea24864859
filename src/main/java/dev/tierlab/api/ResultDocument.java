package dev.tierlab.api;

import dev.tierlab.analysis.Analysis;
import dev.tierlab.analysis.PlanFormat;
import dev.tierlab.analysis.ResolvedScenario;
import dev.tierlab.analysis.advice.AdviceAnalysis;
import dev.tierlab.analysis.advice.FormAnalysis;
import dev.tierlab.analysis.advice.RobustnessAnalysis;
import dev.tierlab.analysis.cycle.CycleAnalysis;
import dev.tierlab.analysis.document.AtlasDocument;
import dev.tierlab.analysis.document.CycleDocument;
import dev.tierlab.analysis.document.GameDocument;
import dev.tierlab.analysis.document.SplitDocument;
import dev.tierlab.analysis.equilibria.AtlasAnalysis;
import dev.tierlab.analysis.equilibria.SplitAnalysis;
import dev.tierlab.analysis.game.GameAnalysis;
import dev.tierlab.analysis.network.NetworkAnalysis;
import dev.tierlab.analysis.network.ReplayDocument;
import dev.tierlab.analysis.plan.PlanAnalysis;
import dev.tierlab.analysis.report.ReportAnalysis;
import dev.tierlab.analysis.sweep.SweepAnalysis;
import dev.tierlab.team.account.Account;
import dev.tierlab.team.job.AnalysisService;
import dev.tierlab.team.scenario.ScenarioVersion;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** An analysis that the API offers, and the document that its result becomes. */
record ResultDocument<Q, R>(Analysis<Q, R> analysis, BiFunction<R, ResolvedScenario, Object> document) {
    private static final List<ResultDocument<?, ?>> ALL = List.of(
            new ResultDocument<>(AdviceAnalysis.INSTANCE, (document, input) -> document),
            new ResultDocument<>(RobustnessAnalysis.INSTANCE, (document, input) -> document),
            new ResultDocument<>(FormAnalysis.INSTANCE, (document, input) -> document),
            new ResultDocument<>(PlanAnalysis.INSTANCE, (document, input) -> document),
            new ResultDocument<>(
                    GameAnalysis.INSTANCE, (run, input) -> GameDocument.of(run.ending(), PlanFormat.of(input))),
            new ResultDocument<>(
                    NetworkAnalysis.INSTANCE, (report, input) -> ReplayDocument.of(report, PlanFormat.of(input))),
            new ResultDocument<>(SweepAnalysis.INSTANCE, SweepDocument::of),
            new ResultDocument<>(ReportAnalysis.INSTANCE, ReportDocument::of),
            new ResultDocument<>(SplitAnalysis.INSTANCE, (result, input) -> SplitDocument.of(result)),
            new ResultDocument<>(AtlasAnalysis.INSTANCE, (result, input) -> AtlasDocument.of(result)),
            new ResultDocument<>(
                    CycleAnalysis.INSTANCE,
                    (report, input) -> CycleDocument.of(report.staggered().month(), input.units())));

    /** Empty for the kinds that only the dashboard can show. */
    static Optional<ResultDocument<?, ?>> forKind(String kind) {
        return ALL.stream()
                .filter(offered -> offered.analysis().kind().equals(kind))
                .findFirst();
    }

    Optional<Object> result(AnalysisService service, Account actor, long jobId, ScenarioVersion version) {
        return service.stored(actor, version, analysis, service.parameters(actor, jobId, analysis))
                .map(result -> document.apply(result, version));
    }
}
