package dev.tierlab.compare.ui;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.select.Select;
import dev.tierlab.analysis.Job;
import dev.tierlab.analysis.JobState;
import dev.tierlab.analysis.JobStatus;
import dev.tierlab.analysis.TooManyJobsException;
import dev.tierlab.compare.Comparison;
import dev.tierlab.compare.Pick;
import dev.tierlab.compare.Summary;
import dev.tierlab.scenario.ScenarioVersion;
import dev.tierlab.scenario.VersionInfo;
import dev.tierlab.ui.Problems;
import dev.tierlab.ui.Pushes;
import dev.tierlab.ui.Ui;
import dev.tierlab.ui.page.View;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One compared version: its name, a choice of version, and its game's progress until there is a result. */
final class PickCard extends Div {
    private static final long serialVersionUID = 1L;

    private final String letter;
    private final ScenarioVersion version;
    private final Div status = Ui.box("row");
    private final Span stage = Ui.text("muted", "");
    private @Nullable Summary summary;

    /** Tells {@code onChange} the pick to put in this one's place, or none. */
    PickCard(String letter, ScenarioVersion version, List<VersionInfo> history, Consumer<Optional<Pick>> onChange) {
        this.letter = letter;
        this.version = version;
        Select<VersionInfo> versions = new Select<>();
        versions.setAriaLabel("Version of " + letter);
        versions.setItemLabelGenerator(
                info -> "Version " + info.number() + (info.note().isBlank() ? "" : ": " + info.note()));
        versions.setItems(history);
        history.stream().filter(info -> info.number() == version.number()).forEach(versions::setValue);
        versions.addValueChangeListener(change -> onChange.accept(
                Optional.of(new Pick(version.scenarioId(), change.getValue().number()))));
        Anchor name = new Anchor(
                View.of(version.scenarioId(), "market")
                        .atVersion(version.number())
                        .path(),
                version.scenario().name());
        name.addClassName("grow");
        addClassNames("card", "compare-pick");
        status.setVisible(false);
        add(
                Ui.box(
                        "compare-name",
                        Ui.text("pill info", letter),
                        name,
                        Ui.iconButton(
                                VaadinIcon.CLOSE_SMALL, "Remove " + letter, () -> onChange.accept(Optional.empty()))),
                versions,
                status);
    }

    Optional<Comparison.Entry> entry() {
        return Optional.ofNullable(summary).map(result -> new Comparison.Entry(letter, version, result));
    }

    void show(Summary result) {
        summary = result;
        status.setVisible(false);
    }

    void follow(Supplier<Job<Summary>> start, Runnable onResult) {
        status.removeAll();
        status.setVisible(true);
        Runnable again = () -> follow(start, onResult);
        try {
            Job<Summary> job = start.get();
            status.add(stage, Ui.quietButton("Cancel", job::cancel));
            Runnable signal = Pushes.signal(this, () -> refresh(job, onResult, again));
            Pushes.whileAttached(this, () -> {
                Runnable stop = job.watch(signal);
                signal.run();
                return stop;
            });
        } catch (TooManyJobsException refusal) {
            offerAgain(Problems.describe(refusal), again);
        }
    }

    private void refresh(Job<Summary> job, Runnable onResult, Runnable again) {
        JobStatus now = job.status();
        if (now.state() == JobState.DONE) {
            show(job.result().orElseThrow());
            onResult.run();
        } else if (now.state().hasEnded()) {
            offerAgain(now.state() == JobState.FAILED ? now.message() : "Cancelled.", again);
        } else {
            stage.setText(now.title() + "… " + now.message());
        }
    }

    private void offerAgain(String message, Runnable again) {
        status.removeAll();
        status.add(Ui.text("muted", message), Ui.quietButton("Run again", again));
    }
}
