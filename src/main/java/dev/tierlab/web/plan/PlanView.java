package dev.tierlab.web.plan;

import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.select.SelectVariant;
import dev.tierlab.analysis.game.GameAnalysis;
import dev.tierlab.analysis.game.GameRun;
import dev.tierlab.analysis.game.GameSetup;
import dev.tierlab.analysis.plan.Membership;
import dev.tierlab.analysis.plan.PlanGroup;
import dev.tierlab.analysis.plan.RecommendedPlans;
import dev.tierlab.engine.game.GameResult;
import dev.tierlab.engine.game.Outcome;
import dev.tierlab.engine.market.Tier;
import dev.tierlab.scenario.model.DesignLimits;
import dev.tierlab.scenario.model.Units;
import dev.tierlab.scenario.text.Formats;
import dev.tierlab.team.account.Account;
import dev.tierlab.team.analysis.DesignService;
import dev.tierlab.team.job.AnalysisService;
import dev.tierlab.team.scenario.ScenarioVersion;
import dev.tierlab.web.page.AddressField;
import dev.tierlab.web.page.JobPanel;
import dev.tierlab.web.page.Pages;
import dev.tierlab.web.page.ViewState;
import dev.tierlab.web.page.Workspace;
import dev.tierlab.web.parts.LatestTask;
import dev.tierlab.web.parts.TaskPanel;
import dev.tierlab.web.parts.Ui;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Chooses whom the plan is for and the selling rules, and shows the plan of least regret. */
@StyleSheet("context://static/design.css")
final class PlanView extends Div {
    private static final long serialVersionUID = 1L;
    private static final int WHOLE_MARKET = -1;

    private final Workspace workspace;
    private final DesignService design;
    private final JobPanel<GameSetup, GameRun> gameJob;
    private final Select<Integer> scope = new Select<>();
    private final Select<Membership> membership = new Select<>();
    private final AddressField minRate;
    private final AddressField thresholdStep;
    private final AddressField rateStep;
    private final Div result = Ui.box("stack");
    private final TaskPanel task = new TaskPanel("Finding the best plan", new LatestTask(result), result::removeAll);
    private @Nullable GameResult game;

    private record Found(PlanGroup group, RecommendedPlans recommended) {}

    PlanView(Workspace workspace, DesignService design, AnalysisService analyses) {
        this.workspace = workspace;
        this.design = design;
        gameJob = new JobPanel<>(workspace, analyses, GameAnalysis.INSTANCE, played -> {
            game = played.ending();
            refresh();
        });
        Units units = workspace.units();
        DesignLimits limits = workspace.scenario().design();
        minRate = rule("minRate", units.rateTitle("Speed floor"), limits.minRate())
                .described("None", "The lowest speed after the cap that you would sell.");
        thresholdStep = rule("thresholdStep", units.dataTitle("Cap step"), limits.thresholdStep())
                .described("Any cap", "Caps are sold in multiples of this.");
        rateStep = rule("rateStep", units.rateTitle("Speed step"), limits.rateStep())
                .described("Any speed", "Speeds are sold in multiples of this.");
        setUpChoices();
        addClassNames("stack", "design");
        add(Ui.box("fields", scope, membership, minRate, thresholdStep, rateStep), gameJob, task, result);
        addAttachListener(attach -> refresh());
    }

    private AddressField rule(String parameter, String label, double fallback) {
        return new AddressField(workspace.view(), parameter, label, fallback, Double.MAX_VALUE, this::refresh);
    }

    private void setUpChoices() {
        ViewState view = workspace.view();
        List<Tier> tiers = workspace.market().tiers();
        int asked = view.getInt("tier", WHOLE_MARKET);
        scope.setLabel("Plan for");
        scope.setItems(IntStream.range(WHOLE_MARKET, tiers.size()).boxed().toList());
        scope.setItemLabelGenerator(
                tier -> tier == WHOLE_MARKET ? "Whole market" : tiers.get(tier).name());
        scope.setValue(tiers.size() > 1 && asked >= 0 && asked < tiers.size() ? asked : WHOLE_MARKET);
        scope.setVisible(tiers.size() > 1);

        membership.setLabel("With its members");
        membership.setItems(Membership.values());
        membership.setItemLabelGenerator(choice -> choice == Membership.GAME ? "After the game" : "Before the game");
        membership.setValue(
                Formats.fromSlug(Membership.class, view.get("members").orElse(""))
                        .orElseGet(() -> Membership.defaultFor(workspace.scenario())));

        for (Select<?> select : List.of(scope, membership)) {
            select.addThemeVariants(SelectVariant.LUMO_SMALL);
            select.addValueChangeListener(change -> {
                boolean whole = scope.getValue() == WHOLE_MARKET;
                view.set(view.current()
                        .with("tier", whole ? null : scope.getValue())
                        .with("members", whole ? null : Formats.slug(membership.getValue()))
                        .with(PlanDials.CAP, null)
                        .with(PlanDials.SPEED, null));
                refresh();
            });
        }
    }

    private void refresh() {
        int tier = scope.getValue();
        boolean afterGame = tier != WHOLE_MARKET && membership.getValue() == Membership.GAME;
        membership.setVisible(tier != WHOLE_MARKET);
        gameJob.clear();
        if (afterGame && game == null) {
            task.clear();
            result.removeAll();
            gameJob.run(GameSetup.AS_SAVED);
            return;
        }
        Account actor = workspace.actor();
        ScenarioVersion version = workspace.version();
        GameResult played = afterGame ? game : null;
        DesignLimits limits = new DesignLimits(minRate.accepted(), thresholdStep.accepted(), rateStep.accepted());
        task.run(
                progress -> {
                    PlanGroup group;
                    if (tier == WHOLE_MARKET) {
                        group = design.market(actor, version);
                    } else if (played == null) {
                        group = design.tierAtStart(actor, version, tier, progress);
                    } else {
                        group = design.tierAfterGame(actor, version, tier, played);
                    }
                    return new Found(group, RecommendedPlans.of(group, limits));
                },
                found -> show(found.group(), found.recommended(), played));
    }

    private void show(PlanGroup group, RecommendedPlans recommended, @Nullable GameResult played) {
        result.removeAll();
        if (played != null && played.outcome() != Outcome.EQUILIBRIUM) {
            result.add(Ui.notice("warning", PlanWords.UNSETTLED_GAME));
        }
        if (group.members().totalDemand() == 0) {
            result.add(
                    group.members().size() == 0
                            ? Ui.empty(
                                    "Nobody is in this tier",
                                    "It needs no plan. Choose another tier, or the whole market.")
                            : Ui.empty(
                                    "Nobody here wants any data",
                                    "Any plan will do. Give subscribers a demand on the Market tab."));
            return;
        }
        PlanWords words = new PlanWords(group.format());
        result.add(Ui.box("lead", Ui.answer(words.answer(recommended)), Ui.text("muted", words.setting(group))));
        words.remarks(group, recommended).forEach(remark -> result.add(Ui.notice(remark.tone(), remark.text())));
        FrontierPages frontier = new FrontierPages(group);
        result.add(new Pages(
                workspace.view(),
                new Pages.Entry("try", "Cap and speed", () -> new ChosenPlanPage(workspace.view(), group, recommended)),
                new Pages.Entry("frontier", "Along the frontier", frontier::total),
                new Pages.Entry("subscribers", "Each subscriber", frontier::bySubscriber),
                new Pages.Entry("exponents", "Other exponents", frontier::byExponent),
                new Pages.Entry("today", "Against today", () -> new TodayPage(workspace.view(), group, recommended)),
                new Pages.Entry(
                        "capacity", "Capacity needed", () -> new CapacityPage(workspace.view(), group, recommended))));
    }
}
