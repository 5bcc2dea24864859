package dev.tierlab.web.game;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import dev.tierlab.scenario.text.Formats;
import dev.tierlab.web.page.ViewState;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A row of buttons that picks what a chart shows. The address holds the choice, unless it is the first. */
final class Chooser<T extends Enum<T>> extends Div {
    private static final long serialVersionUID = 1L;

    private final Map<T, NativeButton> buttons = new LinkedHashMap<>();
    private final T usual;
    private T chosen;

    Chooser(ViewState view, String parameter, String label, List<T> choices, Runnable onChange) {
        usual = choices.get(0);
        chosen = usual;
        addClassName("menu-chooser");
        getElement().setAttribute("role", "group").setAttribute("aria-label", label);
        for (T choice : choices) {
            String slug = Formats.slug(choice);
            NativeButton button = new NativeButton(
                    slug.substring(0, 1).toUpperCase(Locale.ROOT) + slug.substring(1),
                    click -> view.set(parameter, choice.equals(choices.get(0)) ? null : slug));
            buttons.put(choice, button);
            add(button);
        }
        choose(view.get(parameter).orElse(""));
        view.onChange(this, changed -> {
            T before = chosen;
            choose(changed.parameters().getOrDefault(parameter, ""));
            if (!chosen.equals(before)) {
                onChange.run();
            }
        });
    }

    T chosen() {
        return chosen;
    }

    private void choose(String slug) {
        chosen = buttons.keySet().stream()
                .filter(choice -> Formats.slug(choice).equals(slug))
                .findFirst()
                .orElse(usual);
        buttons.forEach((choice, button) ->
                button.getElement().setAttribute("aria-pressed", String.valueOf(choice.equals(chosen))));
    }
}
