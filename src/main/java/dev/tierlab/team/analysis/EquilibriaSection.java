package dev.tierlab.team.analysis;

import dev.tierlab.analysis.equilibria.AtlasAnalysis;
import dev.tierlab.analysis.equilibria.AtlasWords;
import dev.tierlab.analysis.equilibria.BoundsPlot;
import dev.tierlab.analysis.equilibria.ProfilePlots;
import dev.tierlab.analysis.equilibria.RevenueFloor;
import dev.tierlab.analysis.report.ReportPage;
import dev.tierlab.engine.equilibria.Criterion;
import dev.tierlab.engine.equilibria.DetailedAtlas;
import dev.tierlab.team.account.Account;
import dev.tierlab.team.job.AnalysisService;
import dev.tierlab.team.job.JobState;
import dev.tierlab.team.scenario.ScenarioVersion;
import java.util.stream.Stream;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Adds a finished search of every split to the report: the reader's newest, or else the usual one. It starts none. */
@Component
@Order(15)
final class EquilibriaSection implements ReportSection {
    private static final int JOBS_SEARCHED = 500;

    private final AnalysisService analyses;

    EquilibriaSection(AnalysisService analyses) {
        this.analyses = analyses;
    }

    @Override
    public void write(Account actor, ScenarioVersion version, ReportPage page) {
        if (version.market().tierCount() < 2) {
            return;
        }
        AtlasAnalysis atlas = AtlasAnalysis.INSTANCE;
        AtlasAnalysis.Request usual = AtlasAnalysis.Request.usual(version.market(), 0);
        Stream<AtlasAnalysis.Request> own = analyses.jobs(actor, 0, JOBS_SEARCHED).stream()
                .filter(job -> job.kind().equals(atlas.kind()) && job.state() == JobState.DONE)
                .filter(job -> job.scenarioId() == version.scenarioId() && job.version() == version.number())
                .map(job -> analyses.parameters(actor, job.id(), atlas));
        Stream.concat(own, Stream.of(usual.renew(), usual))
                .flatMap(request -> analyses.stored(actor, version, atlas, request).stream())
                .findFirst()
                .ifPresent(found -> write(found, version, page));
    }

    private static void write(DetailedAtlas found, ScenarioVersion version, ReportPage page) {
        RevenueFloor noFloor = RevenueFloor.none(version);
        AtlasWords words = new AtlasWords(version.market(), found, noFloor);
        ProfilePlots plots = new ProfilePlots(version.market(), found, noFloor, 0, Criterion.WORST_CASE);
        page.heading("Equilibria at every split");
        page.paragraph("This is where subscribers could settle in the paper's game, in which nobody leaves "
                + "and revenue does not count. It is background, and not advice.");
        page.paragraph(words.recommendation(Criterion.WORST_CASE));
        words.saferBySamples().ifPresent(page::paragraph);
        page.chart(plots.regretTitle(), plots.regret());
        page.paragraph(words.coverage());
        BoundsPlot.of(found).ifPresent(bounds -> page.chart(BoundsPlot.TITLE, bounds.plot()));
    }
}
