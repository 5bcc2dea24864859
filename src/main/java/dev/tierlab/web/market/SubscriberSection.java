package dev.tierlab.web.market;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextArea;
import dev.tierlab.scenario.field.Topic;
import dev.tierlab.scenario.model.Roster;
import dev.tierlab.scenario.model.Scenario;
import dev.tierlab.scenario.text.Formats;
import dev.tierlab.web.market.form.FormDraft;
import dev.tierlab.web.market.form.TypedRoster;
import dev.tierlab.web.parts.Ui;
import dev.tierlab.web.usage.FileDrop;
import dev.tierlab.web.usage.ImportDialog;
import java.util.Objects;

/** The part of the form that says who subscribes. */
final class SubscriberSection {
    private final FormFields fields;

    private SubscriberSection(FormFields fields) {
        this.fields = fields;
    }

    static Component create(FormFields fields) {
        SubscriberSection section = new SubscriberSection(fields);
        return Ui.card(
                "Subscribers",
                Ui.box(
                        "row",
                        Ui.button("Upload a usage file", () -> openImport(fields)),
                        Ui.text("muted", "or drop files anywhere on this page."),
                        FileDrop.thatOpens(() -> openImport(fields))),
                fields.radios(
                        FormDraft.SOURCE,
                        "Source of subscribers",
                        FormDraft.DRAWN,
                        "Draw them",
                        FormDraft.TYPED,
                        "Type or paste",
                        FormDraft.LISTED,
                        "From a usage file"),
                section.forSource(FormDraft.DRAWN, fields.grid(Topic.POPULATION)),
                section.forSource(FormDraft.TYPED, section.typed()),
                section.forSource(FormDraft.LISTED, section.listed()),
                section.habits());
    }

    private Component forSource(String source, Component part) {
        return fields.shownWhen(draft -> draft.is(FormDraft.SOURCE, source), part);
    }

    private Component typed() {
        TextArea area = fields.area("subscribers");
        area.setLabel("Demands");
        area.setMinRows(3);
        area.setMaxRows(9);
        area.addClassName("typed-subscribers");
        area.setHelperText(
                "Demands such as 40, 180, 420. Or a table whose first line names any of id, demand, rate, activity,"
                        + " kind, codecs, tier and startDay (both from 0). Up to "
                        + Formats.count(TypedRoster.MAX_CHARACTERS)
                        + " characters.");
        return area;
    }

    private Component listed() {
        Span count = new Span();
        fields.watch(draft -> count.setText(draft.roster() == null ? "No file yet." : draft.roster() + "."));
        Button forget = Ui.quietButton("Forget their starting tiers", this::forgetStartingTiers);
        return Ui.box(
                "row",
                count,
                fields.shownWhen(
                        draft -> draft.roster() != null && draft.roster().hasOwnTiers(), forget));
    }

    private Component habits() {
        Button video = Ui.quietButton(
                "Use the video ladder", () -> fields.replace(fields.draft().withCodecs(Scenario.VIDEO_LADDER)));
        video.setTooltipText("480p, 720p, 1080p and 4K, in Mbit/s.");
        Div grid = fields.grid(Topic.HABITS);
        grid.add(video);
        return grid;
    }

    static void openImport(FormFields fields) {
        Scenario settings = fields.draft().toScenarioForImport();
        new ImportDialog(
                        settings,
                        imported -> fields.replace(FormDraft.of(imported).with(FormDraft.SOURCE, FormDraft.LISTED)))
                .open();
    }

    private void forgetStartingTiers() {
        Roster roster = Objects.requireNonNull(fields.draft().roster());
        fields.replace(new FormDraft(fields.draft().texts(), roster.map(entry -> entry.withTier(null))));
    }
}
