package dev.tierlab.cli;

import dev.tierlab.analysis.network.WhichMenu;
import dev.tierlab.engine.InvalidInputException;
import dev.tierlab.scenario.text.Formats;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The choice of menu, for the commands that take one. */
final class MenuFlag {
    private static final String NAME = "--menu";

    @Option(names = NAME, paramLabel = "MENU", description = "today, proposal or recommended (the default).")
    @Nullable
    String typed;

    boolean isGiven() {
        return typed != null;
    }

    WhichMenu asked() {
        if (typed == null) {
            return WhichMenu.RECOMMENDED;
        }
        return Formats.fromSlug(WhichMenu.class, typed.toLowerCase(Locale.ROOT))
                .orElseThrow(() -> new InvalidInputException(
                        NAME, "must be today, proposal or recommended, but is \"" + typed + "\"."));
    }
}
