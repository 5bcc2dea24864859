package dev.tierlab.analysis.advice;

import dev.tierlab.analysis.Analysis;
import dev.tierlab.analysis.Question;
import dev.tierlab.analysis.ResolvedScenario;
import dev.tierlab.analysis.ResultAddress;
import dev.tierlab.analysis.ResultFormat;
import dev.tierlab.analysis.Work;
import dev.tierlab.analysis.advice.Robustness.Check;
import dev.tierlab.engine.menu.Menu;
import dev.tierlab.engine.menu.MenuAdvisor;
import dev.tierlab.engine.menu.MenuEffect;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** "How sure is this?": the same menu, and the best one, in each {@link WhatIf}; and what more capacity is worth. */
public final class RobustnessAnalysis extends Analysis<RobustnessAnalysis.Request, Robustness> {
    public static final RobustnessAnalysis INSTANCE = new RobustnessAnalysis();
    public static final Question<Request, Robustness> OF_ADVICE =
            new Question<>(INSTANCE, new Request(false, null, null));
    public static final Question<Request, Robustness> OF_PROPOSAL =
            new Question<>(INSTANCE, new Request(true, null, null));

    private static final double GREATEST_GROWTH = 4;

    /** They leave the room for growth within 0.04% of demand. */
    private static final int GROWTH_BISECTIONS = 12;

    /**
     * Which menu to judge: the one given, or else the scenario's saved proposal, or else the one that is advised.
     *
     * @param assumptions null for the scenario's own
     */
    public record Request(
            boolean proposal,
            @Nullable Assumptions assumptions,
            @Nullable MenuDraft menu) {
        public Request {
            // One question must have one spelling, or its result would be computed and stored twice.
            assumptions = Assumptions.AS_SAVED.equals(assumptions) ? null : assumptions;
        }

        private Question<Assumptions, Advice> advice() {
            return new Question<>(
                    AdviceAnalysis.INSTANCE, Objects.requireNonNullElse(assumptions, Assumptions.AS_SAVED));
        }

        private String noun() {
            return menu != null ? "menu" : proposal ? "proposal" : "advice";
        }
    }

    private RobustnessAnalysis() {
        super("advice-checks", 2, Request.class, ResultFormat.json(Robustness.class));
    }

    @Override
    public List<Question<?, ?>> builtOn(Request request) {
        return List.of(request.advice());
    }

    @Override
    public String title(Request request) {
        return "How sure the " + request.noun() + " is";
    }

    @Override
    public ResultAddress address(Request request) {
        ResultAddress checks = request.advice().request().address().with("view", "sure");
        MenuDraft given = request.menu();
        return given == null
                ? checks.with("menu", request.proposal() ? "proposal" : null)
                : checks.with("menu", "own").with("own", MenuParameter.write(given));
    }

    @Override
    public long workingBytes(ResolvedScenario input, Request request) {
        return 2 * super.workingBytes(input, request);
    }

    @Override
    public Robustness compute(ResolvedScenario input, Request request, Work<Robustness> work) {
        Advice advice = work.resultOf(request.advice());
        MenuStudy study = MenuStudy.of(request.advice().request().applyTo(input));
        MenuDraft given = request.menu();
        MenuFigures menu =
                given != null ? study.figures(given) : request.proposal() ? advice.proposal() : advice.advised();
        if (menu == null) {
            String why = request.proposal()
                    ? "There is no proposal to judge. Save one first."
                    : "No menu qualifies, so there is none to judge. Ease a limit first.";
            return new Robustness(why, null, false, List.of(), null, null);
        }
        int stages = WhatIf.values().length + 2;
        List<Check> checks = new ArrayList<>();
        for (WhatIf whatIf : WhatIf.values()) {
            work.report((double) checks.size() / stages, whatIf.label());
            MenuStudy variant = study.in(whatIf.applyTo(study.market()));
            MenuEffect best =
                    variant.advisor().recommendMenuOnly(variant.rules(), work).advised();
            checks.add(CheckRules.judge(
                    whatIf, variant, variant.figures(menu.draft()), best == null ? null : variant.figures(best)));
        }
        work.report((stages - 2.0) / stages, "Room for growth");
        Double room = roomForGrowth(study, menu, work);
        work.report((stages - 1.0) / stages, "The worth of more capacity");
        MenuFigures advised = advice.advised();
        return new Robustness(
                CheckRules.sentence("The " + request.noun(), checks),
                menu,
                CheckRules.survives(checks),
                checks,
                room,
                advised == null ? null : MoreCapacity.worth(study, advised, work));
    }

    private static @Nullable Double roomForGrowth(MenuStudy study, MenuFigures figures, Work<?> work) {
        if (!figures.fits()) {
            return 0.0;
        }
        Menu menu = study.menu(figures.draft());
        if (fits(study, menu, GREATEST_GROWTH)) {
            return null;
        }
        double fitting = 1;
        double failing = GREATEST_GROWTH;
        for (int bisection = 0; bisection < GROWTH_BISECTIONS; bisection++) {
            work.throwIfCancelled();
            double middle = Math.sqrt(fitting * failing);
            if (fits(study, menu, middle)) {
                fitting = middle;
            } else {
                failing = middle;
            }
        }
        return fitting - 1;
    }

    private static boolean fits(MenuStudy study, Menu menu, double demandFactor) {
        return MenuAdvisor.of(MarketVariants.withDemandScaled(study.market(), demandFactor))
                .effect(menu)
                .fits();
    }
}
