package dev.tierlab.web.page;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.tabs.Tab;
import com.vaadin.flow.component.tabs.Tabs;
import dev.tierlab.engine.InvalidInputException;
import dev.tierlab.team.scenario.ScenarioSummary;
import dev.tierlab.web.parts.Problems;
import dev.tierlab.web.parts.Ui;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One version's header and tabs, around whichever tab is open. */
final class ScenarioFrame extends Div {
    private static final long serialVersionUID = 1L;

    private final Workspace workspace;
    private final Map<ScenarioTab, Tab> handles = new LinkedHashMap<>();
    private final Map<String, Map<String, String>> lastParameters = new HashMap<>();
    private final Tabs tabBar = new Tabs();
    private final Div standing = Ui.box("row standing");
    private final Div question = Ui.box("tab-question");
    private final Div body = Ui.box("tab-body");
    private @Nullable ScenarioTab open;

    ScenarioFrame(Workspace workspace, List<ScenarioTab> tabs, List<PageExtension> extensions, Div side) {
        this.workspace = workspace;
        for (ScenarioTab tab : tabs) {
            Tab handle = new Tab(tab.title());
            handles.put(tab, handle);
            tabBar.add(handle);
        }
        // After a click with the mouse, Space and the arrows belong to the tab's content, such as playback.
        tabBar.getElement()
                .executeJs(
                        "this.addEventListener('click', click => click.detail > 0 && click.target.closest('vaadin-tab')?.blur())");
        tabBar.addSelectedChangeListener(change -> {
            if (change.isFromClient()) {
                switchTo(tabs.get(tabBar.getSelectedIndex()));
            }
        });
        H1 name = new H1(workspace.scenario().name());
        name.setTitle(name.getText());
        Div controls = Ui.box("row page-controls");
        extensions.forEach(extension -> controls.add(extension.create(workspace)));
        // Lets the keyboard scroll a tab that has nothing to focus.
        body.getElement().setAttribute("tabindex", "0").setAttribute("role", "tabpanel");
        addClassName("scenario-frame");
        add(Ui.box("scenario-head", name, standing, controls), tabBar, question, Ui.box("scenario-body", body, side));
    }

    Workspace workspace() {
        return workspace;
    }

    String title() {
        return (open == null ? "" : open.title() + " · ") + workspace.scenario().name();
    }

    boolean isFor(ScenarioSummary summary, int version) {
        return summary.id() == workspace.scenarioId()
                && version == workspace.version().number()
                && summary.role() == workspace.role()
                && summary.idsHidden() == workspace.version().idsHidden();
    }

    void show(View address, ScenarioSummary summary) {
        View asked = handles.keySet().stream()
                .flatMap(each -> each.translate(address).stream())
                .findFirst()
                .orElse(address);
        ScenarioTab tab = handles.keySet().stream()
                .filter(each -> each.slug().equals(asked.tab()))
                .findFirst()
                .orElseGet(this::openingTab);
        View before = workspace.view().current();
        lastParameters.put(before.tab(), before.parameters());
        workspace.view().arriveAt(new View(asked.scenarioId(), asked.version(), tab.slug(), asked.parameters()));
        if (!asked.equals(address)) {
            ViewState.rewriteAddress(address, asked);
        } else if (asked.tab().isEmpty()) {
            ViewState.rewriteAddress(workspace.view().current());
        }
        showQuestion(tab);
        showStanding(summary);
        boolean upToDate = tab.equals(open)
                && (before.parameters().equals(asked.parameters()) || (tab.isSameScreen(before, asked) && restore()));
        if (!upToDate) {
            open = tab;
            tabBar.setSelectedTab(handles.get(tab));
            body.getElement().setAttribute("aria-label", tab.title());
            body.removeAll();
            body.add(build(tab));
        }
    }

    void showStanding(ScenarioSummary summary) {
        int number = workspace.version().number();
        standing.removeAll();
        if (number != summary.latestVersion()) {
            standing.add(
                    Ui.text("pill warning", "Version " + number + " of " + summary.latestVersion()),
                    Ui.quietButton(
                            "Open the latest",
                            () -> workspace
                                    .view()
                                    .show(workspace.view().current().atVersion(null))));
        } else {
            standing.add(Ui.text("pill", summary.isExample() ? "Example" : "Version " + number));
        }
        if (workspace.version().info().subscribersLost()) {
            standing.add(Ui.text("pill warning", "Subscribers lost"));
        }
        if (summary.idsHidden()) {
            standing.add(Ui.text("pill", "Ids hidden"));
        }
        if (summary.archived()) {
            standing.add(Ui.text("pill", "Archived"));
        }
    }

    /** A tab that refuses the address is built again, which shows why. */
    private boolean restore() {
        try {
            return workspace.view().restore();
        } catch (InvalidInputException refusal) {
            return false;
        }
    }

    private ScenarioTab openingTab() {
        boolean usable = !workspace.version().info().subscribersLost();
        return handles.keySet().stream()
                .filter(tab -> usable && tab.opensFirst(workspace.scenario()))
                .findFirst()
                .orElseGet(() -> handles.keySet().iterator().next());
    }

    private void showQuestion(ScenarioTab tab) {
        View advice = workspace.view().current().onTab(ScenarioTab.ADVICE);
        question.setText(tab.question() + " ");
        question.add(new Anchor(advice.path(), "For what to sell, see Advice."));
        question.setVisible(!tab.question().isEmpty());
    }

    private Component build(ScenarioTab tab) {
        if (workspace.version().info().subscribersLost() && !tab.worksWithoutSubscribers()) {
            return Ui.empty(
                    "This version has lost its subscribers",
                    "Nothing can be computed without them. Its settings and comments are kept.",
                    Ui.button(
                            "Bring them back",
                            () -> workspace
                                    .view()
                                    .show(workspace.view().current().onTab("market"))));
        }
        try {
            return tab.create(workspace);
        } catch (RuntimeException e) {
            open = null;
            View plain = workspace.view().current().onTab(tab.slug());
            return Ui.empty(
                    "This view cannot be shown",
                    Problems.describe(e),
                    Ui.button("Start the tab afresh", () -> workspace.view().show(plain)));
        }
    }

    private void switchTo(ScenarioTab tab) {
        View here = workspace.view().current();
        workspace
                .view()
                .show(new View(
                        here.scenarioId(),
                        here.version(),
                        tab.slug(),
                        lastParameters.getOrDefault(tab.slug(), Map.of())));
    }
}
