package dev.tierlab.analysis.advice;

import dev.tierlab.analysis.Analysis;
import dev.tierlab.analysis.Question;
import dev.tierlab.analysis.ResolvedScenario;
import dev.tierlab.analysis.ResultAddress;
import dev.tierlab.analysis.ResultFormat;
import dev.tierlab.analysis.Work;
import dev.tierlab.analysis.advice.Advice.Remedy;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.menu.MenuAdvice;
import dev.tierlab.engine.menu.MenuEffect;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The menu to sell, beside today's and the saved proposal. */
public final class AdviceAnalysis extends Analysis<Assumptions, Advice> {
    public static final AdviceAnalysis INSTANCE = new AdviceAnalysis();
    public static final Question<Assumptions, Advice> AS_SAVED = new Question<>(INSTANCE, Assumptions.AS_SAVED);

    private static final int MOST_SUBSCRIBERS_IF_SMALL = 100_000;
    private static final int MOST_REPLAYED_IF_SMALL = 10_000;
    private static final int MOST_TIERS_IF_SMALL = 4;

    private AdviceAnalysis() {
        super("advice", 3, Assumptions.class, ResultFormat.json(Advice.class));
    }

    @Override
    public String title(Assumptions request) {
        return "The menu to sell";
    }

    @Override
    public ResultAddress address(Assumptions request) {
        return request.address();
    }

    @Override
    public boolean isSmall(ResolvedScenario input, Assumptions request) {
        return input.market().size()
                        <= (input.scenario().link() == null && MenuStudy.isPlain(input.scenario())
                                ? MOST_SUBSCRIBERS_IF_SMALL
                                : MOST_REPLAYED_IF_SMALL)
                && input.market().tierCount() <= MOST_TIERS_IF_SMALL;
    }

    @Override
    public Advice compute(ResolvedScenario saved, Assumptions request, Work<Advice> work) {
        ResolvedScenario input = request.applyTo(saved);
        MenuStudy study = MenuStudy.of(input);
        MenuAdvice found = study.advisor().recommend(study.rules(), work);
        MenuEffect best = found.recommended();
        MenuFigures recommended = best == null ? null : study.figures(best);
        MenuImpact proposal = study.proposal().map(study::impact).orElse(null);
        List<Remedy> remedies = Remedies.of(study, found.obstacles());
        Market market = input.market();
        double goal = study.rules().revenueGoal();
        return new Advice(
                sentence(study, found, recommended, remedies),
                AdviceNotes.of(input, study, found),
                input.units(),
                study.money().currency(),
                market.size(),
                market.population().totalDemand(),
                market.capacity(),
                goal == 0 ? null : goal,
                study.steps(),
                study.today(),
                recommended,
                proposal == null ? null : proposal.menu(),
                found.keepToday(),
                found.complete(),
                found.capRuleDropped(),
                found.frontier().parallelStream().map(study::figures).toList(),
                remedies,
                recommended == null ? null : study.impact(recommended),
                proposal);
    }

    private static String sentence(
            MenuStudy study, MenuAdvice found, @Nullable MenuFigures recommended, List<Remedy> remedies) {
        if (found.keepToday()) {
            return study.words().keepToday(recommended != null);
        }
        return recommended == null
                ? Remedies.sentence(study, remedies)
                : study.words().recommendation(recommended);
    }
}
