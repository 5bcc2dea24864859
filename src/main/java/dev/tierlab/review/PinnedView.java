package dev.tierlab.review;

import dev.tierlab.engine.InvalidInputException;
import dev.tierlab.scenario.model.Texts;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * What was on screen: enough to bring the same view back.
 *
 * @param tab the tab's name in the address, such as {@code game}
 * @param parameters the rest of the address, such as {@code round} and {@code split}
 */
public record PinnedView(int version, String tab, Map<String, String> parameters) {
    static final int MAX_PARAMETERS = 30;
    static final int MAX_VALUE = 2_000;
    private static final Pattern NAME = Pattern.compile("[A-Za-z][\\w.-]{0,39}");

    public PinnedView {
        parameters = Collections.unmodifiableMap(new TreeMap<>(parameters));
    }

    /** Refuses what could not have come from an address of the dashboard, or is too large to keep. */
    void requireStorable() {
        requireName("tab", tab);
        if (parameters.size() > MAX_PARAMETERS) {
            throw new InvalidInputException(
                    "parameters", "there are " + parameters.size() + ", and the limit is " + MAX_PARAMETERS + ".");
        }
        parameters.forEach((name, value) -> {
            requireName("parameters", name);
            if (value == null) {
                throw new InvalidInputException("parameters." + name, "is null. Give it a value or leave it out.");
            }
            Texts.requireText("parameters." + name, value, MAX_VALUE);
        });
    }

    private static void requireName(String place, String name) {
        if (!NAME.matcher(name).matches()) {
            throw new InvalidInputException(
                    place, "a name must be a letter and up to 39 more letters, digits and . _ -");
        }
    }
}
