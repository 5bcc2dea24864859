package dev.tierlab.analysis.report;

import dev.tierlab.analysis.Analysis;
import dev.tierlab.analysis.Question;
import dev.tierlab.analysis.ResolvedScenario;
import dev.tierlab.analysis.ResultAddress;
import dev.tierlab.analysis.ResultFormat;
import dev.tierlab.analysis.Work;
import dev.tierlab.analysis.advice.Advice;
import dev.tierlab.analysis.advice.AdviceAnalysis;
import dev.tierlab.analysis.advice.MenuImpact;
import dev.tierlab.analysis.advice.MenuStudy;
import dev.tierlab.analysis.advice.Robustness;
import dev.tierlab.analysis.advice.RobustnessAnalysis;
import dev.tierlab.analysis.compare.MenuBasis;
import dev.tierlab.analysis.compare.MenuSummary;
import dev.tierlab.analysis.game.GameSetup;
import dev.tierlab.scenario.text.Formats;
import java.util.List;

/** Gathers what a report needs from the advice or the game. It publishes the menu before the slower checks are done. */
public final class ReportAnalysis extends Analysis<ReportAnalysis.Request, Report> {
    public static final ReportAnalysis INSTANCE = new ReportAnalysis();

    private static final Question<GameSetup, ReportFigures> OF_GAME =
            new Question<>(ReportFiguresAnalysis.INSTANCE, GameSetup.AS_SAVED);

    /** The menu to report on. */
    public record Request(MenuBasis menu) {}

    private ReportAnalysis() {
        super("menu-report", 1, Request.class, ResultFormat.json(Report.class));
    }

    @Override
    public List<Question<?, ?>> builtOn(Request request) {
        return switch (request.menu()) {
            case GAME -> List.of(OF_GAME);
            case TODAY -> List.of(AdviceAnalysis.AS_SAVED);
            case ADVICE, PROPOSAL -> List.of(AdviceAnalysis.AS_SAVED, checksOf(request.menu()));
        };
    }

    @Override
    public void requireAnswerable(ResolvedScenario input, Request request) {
        super.requireAnswerable(input, request);
        request.menu().requireIn(input.scenario());
    }

    @Override
    public String title(Request request) {
        return "Report on " + request.menu().noun();
    }

    @Override
    public ResultAddress address(Request request) {
        return ResultAddress.tab("report").with("menu", Formats.slug(request.menu()));
    }

    @Override
    public boolean isSmall(ResolvedScenario input, Request request) {
        return builtOn(request).stream().allMatch(question -> isSmall(question, input));
    }

    private static <Q> boolean isSmall(Question<Q, ?> question, ResolvedScenario input) {
        return question.analysis().isSmall(input, question.request());
    }

    @Override
    public long workingBytes(ResolvedScenario input, Request request) {
        return RobustnessAnalysis.INSTANCE.workingBytes(input, RobustnessAnalysis.OF_ADVICE.request());
    }

    @Override
    public Report compute(ResolvedScenario input, Request request, Work<Report> work) {
        MenuBasis basis = request.menu().requireIn(input.scenario());
        if (basis == MenuBasis.GAME) {
            return new Report(null, work.resultOf(OF_GAME));
        }
        Advice advice = work.resultOf(AdviceAnalysis.AS_SAVED);
        MenuImpact impact =
                MenuStudy.of(input).impact(MenuSummary.of(basis, advice).menu());
        Report unchecked = new Report(new MenuReport(basis, advice, impact, null), null);
        if (basis == MenuBasis.TODAY) {
            return unchecked;
        }
        work.publish(unchecked);
        return new Report(new MenuReport(basis, advice, impact, work.resultOf(checksOf(basis))), null);
    }

    private static Question<RobustnessAnalysis.Request, Robustness> checksOf(MenuBasis basis) {
        return basis == MenuBasis.PROPOSAL ? RobustnessAnalysis.OF_PROPOSAL : RobustnessAnalysis.OF_ADVICE;
    }
}
