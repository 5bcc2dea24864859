package dev.tierlab.team.analysis;

import dev.tierlab.analysis.report.ReportPage;
import dev.tierlab.analysis.sweep.Measure;
import dev.tierlab.analysis.sweep.Sweep;
import dev.tierlab.analysis.sweep.SweepAnalysis;
import dev.tierlab.analysis.sweep.SweepChart;
import dev.tierlab.analysis.sweep.SweepResult;
import dev.tierlab.team.account.Account;
import dev.tierlab.team.job.AnalysisService;
import dev.tierlab.team.job.JobState;
import dev.tierlab.team.scenario.Role;
import dev.tierlab.team.scenario.ScenarioAccess;
import dev.tierlab.team.scenario.ScenarioVersion;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Service;

/** Finds the sweep that a person last finished on a version, for the Sweep tab to reopen and the report to show. */
@Service
@Order(10)
public class SweepService implements ReportSection {
    private static final int JOBS_SEARCHED = 500;

    private final ScenarioAccess access;
    private final AnalysisService analyses;

    SweepService(ScenarioAccess access, AnalysisService analyses) {
        this.access = access;
        this.analyses = analyses;
    }

    /** The actor's newest sweep of the version that is running or done. */
    public Optional<Sweep> latest(Account actor, ScenarioVersion version) {
        return sweeps(actor, version, state -> state == JobState.DONE || !state.hasEnded())
                .findFirst();
    }

    private Stream<Sweep> sweeps(Account actor, ScenarioVersion version, Predicate<JobState> wanted) {
        access.require(actor, version.scenarioId(), Role.VIEWER);
        return analyses.jobs(actor, 0, JOBS_SEARCHED).stream()
                .filter(job -> job.kind().equals(SweepAnalysis.INSTANCE.kind()) && wanted.test(job.state()))
                .filter(job -> job.scenarioId() == version.scenarioId() && job.version() == version.number())
                .map(job -> analyses.parameters(actor, job.id(), SweepAnalysis.INSTANCE));
    }

    @Override
    public void write(Account actor, ScenarioVersion version, ReportPage page) {
        sweeps(actor, version, JobState.DONE::equals)
                .findFirst()
                .flatMap(sweep -> analyses.stored(actor, version, SweepAnalysis.INSTANCE, sweep))
                .ifPresent(result -> write(result, version, page));
    }

    private static void write(SweepResult result, ScenarioVersion version, ReportPage page) {

        page.heading("Sweep of " + result.sweep().basis().noun());
        page.paragraph(result.sweep().method() + " " + result.answer(Measure.SLOWED, version));
        result.cautions(version).forEach(page::paragraph);
        page.chart(SweepChart.title(result.sweep(), Measure.SLOWED), SweepChart.of(result, Measure.SLOWED, version));
        page.table(result.byPoint(Measure.SLOWED, version, true));
    }
}
