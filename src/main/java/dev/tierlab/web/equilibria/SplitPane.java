package dev.tierlab.web.equilibria;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import dev.tierlab.analysis.advice.Money;
import dev.tierlab.analysis.equilibria.BoundsWords;
import dev.tierlab.analysis.equilibria.SplitAnalysis;
import dev.tierlab.analysis.export.FileNames;
import dev.tierlab.engine.InvalidInputException;
import dev.tierlab.engine.equilibria.Coverage;
import dev.tierlab.engine.equilibria.DetailedSplit;
import dev.tierlab.engine.equilibria.GambitFile;
import dev.tierlab.engine.equilibria.Optimum;
import dev.tierlab.engine.equilibria.RegretRange;
import dev.tierlab.engine.equilibria.RevenueRange;
import dev.tierlab.engine.equilibria.SplitResult;
import dev.tierlab.engine.equilibria.SplitSummary;
import dev.tierlab.engine.market.Split;
import dev.tierlab.scenario.text.Formats;
import dev.tierlab.team.account.Account;
import dev.tierlab.team.analysis.EquilibriaService;
import dev.tierlab.team.job.AnalysisService;
import dev.tierlab.team.scenario.ScenarioVersion;
import dev.tierlab.web.page.JobPanel;
import dev.tierlab.web.page.Workspace;
import dev.tierlab.web.parts.Downloads;
import dev.tierlab.web.parts.LatestTask;
import dev.tierlab.web.parts.Problems;
import dev.tierlab.web.parts.Ui;
import java.math.BigInteger;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The equilibria at the chosen split: at once if that is quick, and otherwise a quick look, with the whole search as a job. */
final class SplitPane extends Div {
    private static final long serialVersionUID = 1L;

    /** Up to this many subscribers a search keeps pace with a slider. */
    private static final int MOST_FOR_THE_SLIDER = 12;

    private final Workspace workspace;
    private final EquilibriaService service;
    private final Address address;
    private final ExplanationPane explanation;
    private final JobPanel<SplitAnalysis.Request, DetailedSplit> job;
    private final LatestTask task;
    private final Div summary = Ui.box("stack split-summary");
    private final EquilibriumGrid grid;
    private final BoundsPane bounds;
    private final Div files = Ui.box("row files");
    private @Nullable Split searched;

    SplitPane(
            Workspace workspace,
            EquilibriaService service,
            AnalysisService analyses,
            Address address,
            ExplanationPane explanation) {
        this.workspace = workspace;
        this.service = service;
        this.address = address;
        this.explanation = explanation;
        task = workspace.market().size() <= MOST_FOR_THE_SLIDER ? new LatestTask(this) : LatestTask.forLongWork(this);
        job = new JobPanel<>(workspace, analyses, SplitAnalysis.INSTANCE, this::show);
        job.onPartial((partial, state) -> show(partial));
        grid = new EquilibriumGrid(workspace, service, explanation::open);
        explanation.onExplain(grid::highlight);
        addClassNames("split-pane", "stack");
        bounds = new BoundsPane(workspace, service);
        add(job, summary, grid, files, bounds);
        grid.setVisible(false);
        summary.add(Ui.text("muted", "Searching…"));
    }

    void follow() {
        Split split = address.split();
        if (split.equals(searched)) {
            return;
        }
        searched = split;
        task.cancel();
        if (job.resume(SplitAnalysis.Request.usual(workspace.market(), split))) {
            if (job.isVisible()) {
                clear();
            }
            return;
        }
        Account actor = workspace.actor();
        task.run(
                progress -> service.attempt(actor, workspace.version(), split, progress),
                attempt -> show(split, attempt),
                failure -> {
                    clear();
                    summary.add(Ui.notice("error", Problems.describe(failure)));
                });
    }

    private void show(Split split, EquilibriaService.Attempt attempt) {
        show(attempt.result());
        if (attempt.isLong() && attempt.result().result().summary().coverage() != Coverage.EXHAUSTIVE) {
            Button search = Ui.primaryButton("Search this split", () -> {
                clear();
                job.run(SplitAnalysis.Request.usual(workspace.market(), split));
            });
            search.addThemeVariants(ButtonVariant.LUMO_SMALL);
            summary.addComponentAsFirst(Ui.notice(
                    "info", "This is a quick look. " + Wording.estimate("this split", attempt.estimate()), search));
        }
    }

    private void clear() {
        summary.removeAll();
        files.removeAll();
        bounds.setVisible(false);
        grid.setVisible(false);
        explanation.setList(address.split(), List.of());
    }

    private void show(DetailedSplit found) {
        SplitResult result = found.result();
        SplitSummary figures = result.summary();
        summary.removeAll();
        Span sentence = Ui.text("split-count", figures.describe());
        sentence.getElement().setAttribute("role", "status");
        summary.add(
                Ui.box("row", Wording.coverage(figures.coverage(), figures.count()), sentence),
                stats(result, found.revenue()));
        BoundsWords proven = new BoundsWords(workspace.version(), figures, found.bounds());
        proven.ofTheRest().ifPresent(words -> summary.add(Ui.text("split-bounds", words)));
        bounds.show(found, proven);
        grid.setVisible(!result.equilibria().isEmpty());
        grid.show(figures.split(), result.equilibria());
        showFiles(result);
        explanation.setList(address.split(), result.equilibria());
    }

    private Component stats(SplitResult result, @Nullable RevenueRange revenue) {
        Div stats = Ui.box("stats");
        RegretRange regret = result.summary().regret();
        if (regret != null) {
            stats.add(
                    Ui.stat("Least regret", Wording.regret(regret.min())),
                    Ui.stat("Mean", Wording.regret(regret.mean())),
                    Ui.stat("Greatest", Wording.regret(regret.max())));
        }

        if (revenue != null && revenue.max() > 0) {
            Money money = new Money(workspace.scenario().currency());
            String least = money.amount(revenue.min());
            String most = money.amount(revenue.max());
            stats.add(Ui.stat("Revenue", least.equals(most) ? least : least + " to " + most));
        }
        Optimum optimum = result.optimum();
        if (regret != null && optimum != null) {
            boolean exhaustive = result.summary().coverage() == Coverage.EXHAUSTIVE;
            String against = " equilibrium's total regret over that of the best assignment "
                    + (optimum.proven() ? "of all, " : "found, ") + Wording.regret(optimum.regret()) + ".";
            String bound = exhaustive && optimum.proven() ? "" : "≥ ";
            stats.add(
                    ratio(
                            "Price of stability",
                            exhaustive ? bound : "≈ ",
                            result.priceOfStability(),
                            "The best" + against),
                    ratio("Price of anarchy", bound, result.priceOfAnarchy(), "The worst" + against));
        }
        return stats;
    }

    private static Div ratio(String label, String prefix, OptionalDouble ratio, String help) {
        Div stat = Ui.stat(label, ratio.isPresent() ? prefix + Formats.number(ratio.getAsDouble(), 4) : "unbounded");
        stat.setTitle(help);
        return stat;
    }

    private void showFiles(SplitResult result) {
        Account actor = workspace.actor();
        ScenarioVersion version = workspace.version();
        int listed = result.equilibria().size();
        files.removeAll();
        if (listed > 0) {
            boolean all = result.summary().count().equals(BigInteger.valueOf(listed));
            files.add(Ui.box(
                    "row",
                    Ui.text(
                            "muted",
                            all ? "This list" : "The " + Formats.count(listed) + " with least regret are listed"),
                    Downloads.table(() -> service.tables(actor, version).equilibria(result))));
        }
        try {
            GambitFile.requireFits(version.market());
            files.add(Downloads.link(
                    "Gambit .nfg",
                    () -> FileNames.of(version.scenario().name(), "nfg"),
                    "text/plain",
                    out -> service.writeGambit(actor, version, result.summary().split(), out)));
        } catch (InvalidInputException refusal) {
            files.add(Ui.quietButton("Gambit .nfg", () -> Ui.toast("No file: " + refusal.problem())));
        }
    }
}
