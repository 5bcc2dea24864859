package dev.tierlab.cli;

import dev.tierlab.engine.InvalidInputException;
import dev.tierlab.scenario.usage.Setting;
import dev.tierlab.scenario.usage.UsageOptions;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** One flag for each setting of the usage reader. */
final class UsageFlags {
    private static final String PSEUDONYMS = "--" + UsageOptions.PSEUDONYMS;
    private static final String PLANS = "--plans";

    private UsageFlags() {}

    /** A group gives the flags a heading in the help, but picocli is slow to build one. */
    static void addTo(CommandSpec command, boolean forHelp) {
        if (forHelp) {
            ArgGroupSpec.Builder group = ArgGroupSpec.builder()
                    .validate(false)
                    .heading("%nWhat a usage file leaves open (a COLUMN is a name, a number from 1, or none):%n");
            options().forEach(group::addArg);
            command.addArgGroup(group.build());
        } else {
            options().forEach(command::addOption);
        }
    }

    private static List<OptionSpec> options() {
        List<OptionSpec> options = new ArrayList<>();
        for (Setting setting : Setting.values()) {
            options.add(flag(setting.flag(), setting.description().replace("%", "%%"))
                    .type(String.class)
                    .paramLabel(setting.isColumn() ? "COLUMN" : "VALUE")
                    .build());
        }
        options.add(flag(PLANS, "A second file with each subscriber's plan, and perhaps its price and billing day.")
                .type(String.class)
                .paramLabel("FILE")
                .build());
        options.add(flag(PSEUDONYMS, "Replace the ids with S1, S2 and so on.").build());
        return options;
    }

    private static OptionSpec.Builder flag(String name, String description) {
        return OptionSpec.builder(name).description(description).userObject(UsageFlags.class);
    }

    static UsageOptions given(ParseResult parsed) {
        UsageOptions options = UsageOptions.NONE.withPseudonyms(parsed.hasMatchedOption(PSEUDONYMS));
        for (Setting setting : Setting.values()) {
            options = options.with(setting, parsed.matchedOptionValue(setting.flag(), null));
        }
        return options;
    }

    /** Null if there is none, and then no flag may be about it. */
    static @Nullable String plansFile(ParseResult parsed) {
        for (Setting setting : Setting.values()) {
            if (setting.isAboutPlansFile()
                    && parsed.hasMatchedOption(setting.flag())
                    && !parsed.hasMatchedOption(PLANS)) {
                throw new InvalidInputException(
                        setting.flag(), "applies to a plans file. Give one with " + PLANS + " FILE.");
            }
        }
        return parsed.matchedOptionValue(PLANS, null);
    }

    /** A flag with no file to apply to is a mistake, and ignoring it would hide that. */
    static void refuseAny(ParseResult parsed) {
        for (OptionSpec option : parsed.matchedOptions()) {
            if (UsageFlags.class.equals(option.userObject())) {
                throw new InvalidInputException(
                        option.longestName(), "applies to a usage file. Give one with --usage FILE.");
            }
        }
    }
}
