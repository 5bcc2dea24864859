package dev.tierlab.web.network;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.UnorderedList;
import dev.tierlab.analysis.network.ComparedMonths;
import dev.tierlab.analysis.network.NetworkAnalysis;
import dev.tierlab.analysis.network.NetworkReport;
import dev.tierlab.analysis.network.WhichMenu;
import dev.tierlab.engine.replay.Link;
import dev.tierlab.scenario.text.Formats;
import dev.tierlab.team.job.AnalysisService;
import dev.tierlab.web.page.JobPanel;
import dev.tierlab.web.page.Workspace;
import dev.tierlab.web.parts.Ui;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;

/** Chooses a menu, replays it, and shows one page of the result above the notes that it rests on. */
@StyleSheet("context://static/network.css")
final class ReplayView extends Div {
    private static final long serialVersionUID = 1L;
    private static final String MENU = "menu";

    private final Workspace workspace;
    private final BiFunction<Workspace, ComparedMonths, Component> page;
    private final Map<WhichMenu, NativeButton> choices = new EnumMap<>(WhichMenu.class);
    private final JobPanel<NetworkAnalysis.Request, NetworkReport> job;
    private final Div standing = Ui.box("row");
    private final Div result = Ui.box("stack");
    private boolean keepsToday;

    ReplayView(Workspace workspace, AnalysisService analyses, BiFunction<Workspace, ComparedMonths, Component> page) {
        this.workspace = workspace;
        this.page = page;
        job = new JobPanel<>(workspace, analyses, NetworkAnalysis.INSTANCE, this::show);
        Div chooser = Ui.box("menu-chooser");
        chooser.getElement().setAttribute("role", "group").setAttribute("aria-label", "The menu on show");
        for (WhichMenu menu : WhichMenu.offered(workspace.scenario())) {
            NativeButton choice = new NativeButton(menu.title(), click -> {
                workspace.view().set(MENU, Formats.slug(menu));
                replay();
            });
            choices.put(menu, choice);
            chooser.add(choice);
        }
        addClassNames("stack", "network");
        add(Ui.box("row", chooser, standing), job, result);
        addAttachListener(attach -> replay());
    }

    private void replay() {
        keepsToday = false;
        replay(inAddress().orElseGet(() -> WhichMenu.usual(workspace.scenario())));
    }

    private Optional<WhichMenu> inAddress() {
        return Formats.fromSlug(WhichMenu.class, workspace.view().get(MENU).orElse(""))
                .filter(choices::containsKey);
    }

    private void replay(WhichMenu asked) {
        choices.forEach(
                (menu, choice) -> choice.getElement().setAttribute("aria-pressed", String.valueOf(menu == asked)));
        standing.removeAll();
        result.removeAll();
        job.run(new NetworkAnalysis.Request(asked));
    }

    /** Unless a menu was chosen, the one on show is the one that the Advice tab says to sell. */
    private void show(NetworkReport report) {
        if (report.keepToday() && inAddress().isEmpty()) {
            keepsToday = true;
            replay(WhichMenu.TODAY);
            return;
        }
        standing.removeAll();
        Link link = report.link();
        if (link != null) {
            boolean holds = link.holds(report.month().load().traffic());
            standing.add(
                    holds
                            ? Ui.text("pill success", "The link holds")
                            : Ui.text("pill error", "The link does not hold"));
        }
        if (keepsToday) {
            standing.add(Ui.text("pill info", "The advice is to keep today's menu"));
        }
        if (workspace.scenario().recording() == null) {
            standing.add(Ui.text("pill warning", "Hours estimated from monthly demand"));
        }
        result.removeAll();
        report.menuNotes().forEach(note -> result.add(Ui.notice("info", note)));
        result.add(page.apply(workspace, new ComparedMonths(workspace.scenario(), report)), notes(report.basisNotes()));
    }

    private static Component notes(List<String> notes) {
        UnorderedList list = new UnorderedList();
        notes.forEach(note -> list.add(new ListItem(note)));
        list.add(new ListItem(NetworkReport.HOURLY_MEANS));
        list.addClassName("muted");
        return Ui.card("What this rests on", list);
    }
}
