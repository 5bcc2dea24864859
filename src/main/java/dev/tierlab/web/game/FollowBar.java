package dev.tierlab.web.game;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.component.textfield.TextFieldVariant;
import dev.tierlab.scenario.model.Scenario;
import dev.tierlab.scenario.text.Formats;
import dev.tierlab.web.parts.Ui;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Picks a subscriber by id or number, and tells its story at each step. */
final class FollowBar extends Div {
    private static final long serialVersionUID = 1L;

    private final Scenario scenario;
    private final TextField who = new TextField();
    private final Span story = Ui.text("muted grow game-following", "");
    private OptionalInt shown = OptionalInt.empty();

    FollowBar(Scenario scenario, Consumer<OptionalInt> onPick) {
        this.scenario = scenario;
        who.setAriaLabel("Follow a subscriber");
        who.setPlaceholder("Follow id or #");
        who.setClearButtonVisible(true);
        who.addThemeVariants(TextFieldVariant.LUMO_SMALL);
        who.addValueChangeListener(change -> {
            if (change.isFromClient()) {
                OptionalInt found =
                        who.getValue().isBlank() ? OptionalInt.empty() : scenario.findSubscriber(who.getValue());
                who.setInvalid(found.isEmpty() && !who.getValue().isBlank());
                shown = found;
                onPick.accept(found);
            }
        });
        addClassName("game-follow");
        add(who, story);
    }

    void show(StepDisplay.@Nullable Followed followed) {
        OptionalInt now = followed == null ? OptionalInt.empty() : OptionalInt.of(followed.subscriber());
        if (!now.equals(shown)) {
            shown = now;
            who.setValue(followed == null ? "" : scenario.subscriberLabel(followed.subscriber()));
            who.setInvalid(false);
        }
        if (followed != null) {
            story.setText(followed.story());
        } else {
            story.setText(
                    who.isInvalid()
                            ? "Nobody has that id. Numbers run from 0 to "
                                    + Formats.count(scenario.subscriberSource().size() - 1L) + "."
                            : "Click a mark to follow a subscriber. A gain is a drop in regret.");
        }
    }
}
