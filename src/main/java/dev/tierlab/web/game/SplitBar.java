package dev.tierlab.web.game;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasComponents;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.dependency.JavaScript;
import com.vaadin.flow.component.html.Div;
import dev.tierlab.analysis.game.isp.Shares;
import dev.tierlab.scenario.model.TierOffer;
import dev.tierlab.web.parts.Ui;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The capacity as a bar of tiers, whose dividers are moved by mouse, touch or keys. */
@Tag("tierlab-split-bar")
@JavaScript("context://static/split-bar.js")
final class SplitBar extends Component implements HasComponents {
    private static final long serialVersionUID = 1L;
    private static final String DETAIL = "event.detail";

    private final Div marks = Ui.box("split-marks");
    private @Nullable Shares shown;
    private int updates;

    /**
     * Builds the bar, which is blank until it is given shares.
     *
     * @param onChange hears the shares several times a second during a drag, and always the last
     */
    SplitBar(List<TierOffer> tiers, Consumer<Shares> onChange, Runnable onEnter) {
        getElement().setAttribute("role", "group").setAttribute("aria-label", "Your split of the capacity");
        Div track = Ui.box("split-track");
        add(track, marks);
        for (int tier = 0; tier < tiers.size(); tier++) {
            track.add(Ui.box(
                    "split-tier tier-" + tier, Ui.tier(tier, tiers.get(tier).name()), Ui.text("split-share", "")));
            if (tier > 0) {
                add(divider(tiers.get(tier - 1).name(), tiers.get(tier).name()));
            }
        }
        getElement()
                .addEventListener("split-change", event -> {
                    Shares dragged = Shares.parse("split", event.getEventData().getString(DETAIL), tiers.size());
                    shown = dragged;
                    onChange.accept(dragged);
                })
                .addEventData(DETAIL);
        getElement().addEventListener("split-enter", event -> onEnter.run());
    }

    /** Shares that came from the browser are not sent back, since its dividers may have moved on. */
    void show(Shares shares) {
        if (!shares.equals(shown)) {
            shown = shares;
            // The count makes the attribute change even when a drag is undone, to the shares that were last sent.
            updates++;
            getElement()
                    .setAttribute(
                            "shares",
                            shares.thousandths().stream()
                                    .map(String::valueOf)
                                    .collect(Collectors.joining(",", updates + ":", "")));
        }
    }

    /** Marks where another split has its dividers; null takes the marks away. */
    void mark(@Nullable Shares other) {
        marks.removeAll();
        int place = 0;
        for (int tier = 0; other != null && tier < other.thousandths().size() - 1; tier++) {
            place += other.thousandths().get(tier);
            Div mark = Ui.box("split-mark");
            mark.getStyle().set("left", 100.0 * place / Shares.WHOLE + "%");
            marks.add(mark);
        }
    }

    private static Div divider(String left, String right) {
        Div divider = Ui.box("split-divider");
        divider.getElement()
                .setAttribute("role", "slider")
                .setAttribute("tabindex", "0")
                .setAttribute("aria-valuemin", "0")
                .setAttribute("aria-valuemax", "100")
                .setAttribute("aria-label", "Between " + left + " and " + right)
                .setAttribute("title", "Drag, or press ← and → (with Shift for fine steps). Enter plays the round.");
        return divider;
    }
}
