package dev.tierlab.review.ui;

import com.vaadin.flow.component.Key;
import com.vaadin.flow.component.KeyModifier;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.data.value.ValueChangeMode;
import dev.tierlab.account.Account;
import dev.tierlab.engine.InvalidInputException;
import dev.tierlab.review.CommentService;
import dev.tierlab.review.Draft;
import dev.tierlab.review.PinnedView;
import dev.tierlab.ui.Ui;
import dev.tierlab.ui.page.Workspace;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Writes a new thread or a reply, and stores it as a draft on the way. A new thread is pinned to the view in which the
 * writing began, so playback or a look at another tab does not move it.
 */
final class Composer extends Div {
    private static final Pattern UNFINISHED_MENTION = Pattern.compile("(?:^|[\\s(])@([\\w.@+-]*)\\z");
    private static final int SUGGESTIONS = 5;
    private static final int PAUSE_MILLIS = 500;

    private final Workspace workspace;
    private final CommentService comments;
    private final long threadId;
    private final TextArea text = new TextArea();
    private final Div suggestions = Ui.box("row");
    private final Span place = Ui.text("muted grow", "");
    private final Button repin = Ui.quietButton("Pin here instead", this::pinToScreen);
    private PinnedView pin;
    private boolean unsaved;

    Composer(Workspace workspace, CommentService comments, long threadId) {
        this.workspace = workspace;
        this.comments = comments;
        this.threadId = threadId;
        Draft draft = comments.drafts(workspace.actor(), workspace.scenarioId())
                .getOrDefault(threadId, new Draft("", Views.onScreen(workspace)));
        pin = draft.pin();
        text.setValue(draft.text());
        text.setAriaLabel(isReply() ? "Your reply" : "New comment");
        text.setPlaceholder((isReply() ? "Reply." : "Comment on this view.") + " Type @ to mention.");
        text.setWidthFull();
        text.setManualValidation(true);
        text.setValueChangeMode(ValueChangeMode.EAGER);
        text.addValueChangeListener(change -> changed(change.isFromClient()));
        // Storing each keystroke would be a commit each.
        text.getElement().addEventListener("input", input -> saveDraft()).debounce(PAUSE_MILLIS);
        text.addBlurListener(blur -> saveDraft());
        Stream.of(KeyModifier.CONTROL, KeyModifier.META)
                .forEach(key -> text.addKeyDownListener(Key.ENTER, press -> send(), key));
        Button send = Ui.primaryButton(isReply() ? "Send reply" : "Comment", this::send);
        send.addThemeVariants(ButtonVariant.LUMO_SMALL);
        addClassName("composer");
        add(text, suggestions, isReply() ? send : Ui.box("row", place, repin, send));
        showPlace();
        workspace.view().onChange(this, view -> showPlace());
    }

    void focus() {
        text.focus();
    }

    private void changed(boolean typed) {
        unsaved = true;
        text.setInvalid(false);
        showPlace();
        suggest();
        if (!typed) {
            saveDraft();
        }
    }

    private void send() {
        explainingRefusal(() -> {
            if (isReply()) {
                comments.reply(workspace.actor(), workspace.scenarioId(), threadId, text.getValue());
            } else {
                comments.start(workspace.actor(), workspace.scenarioId(), pin, text.getValue());
            }
            text.clear();
        });
    }

    private void pinToScreen() {
        pin = Views.onScreen(workspace);
        changed(false);
    }

    private void saveDraft() {
        if (unsaved) {
            unsaved = false;
            explainingRefusal(() -> comments.saveDraft(
                    workspace.actor(), workspace.scenarioId(), threadId, new Draft(text.getValue(), pin)));
        }
    }

    private void showPlace() {
        PinnedView onScreen = Views.onScreen(workspace);
        if (text.isEmpty()) {
            pin = onScreen;
        }
        place.setText("On " + pin.describe());
        repin.setVisible(!pin.equals(onScreen));
    }

    private void suggest() {
        suggestions.removeAll();
        Matcher unfinished = UNFINISHED_MENTION.matcher(text.getValue());
        if (!unfinished.find()) {
            return;
        }
        String typed = unfinished.group(1).toLowerCase(Locale.ROOT);
        String before = text.getValue().substring(0, unfinished.start(1));
        Account me = workspace.actor();
        comments.mentionable(me, workspace.scenarioId()).stream()
                .filter(person -> person.id() != me.id()
                        && person.label().toLowerCase(Locale.ROOT).contains(typed))
                .limit(SUGGESTIONS)
                .forEach(person -> suggestions.add(Ui.quietButton(person.label(), () -> {
                    text.setValue(before + person.username() + " ");
                    text.focus();
                })));
    }

    private void explainingRefusal(Runnable action) {
        try {
            action.run();
        } catch (InvalidInputException invalid) {
            text.setErrorMessage(
                    invalid.place().equals("text") ? "The comment " + invalid.problem() : invalid.getMessage());
            text.setInvalid(true);
        }
    }

    private boolean isReply() {
        return threadId != Draft.NEW_THREAD;
    }
}
