package dev.tierlab.cli;

import dev.tierlab.engine.InvalidInputException;
import dev.tierlab.scenario.text.Suggestions;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Runs one command, and turns every failure into one line and an exit code. */
@Command(
        name = "tierlab",
        customSynopsis = {
            "java -jar tierlab.jar COMMAND FILE [OPTIONS]",
            "   or: java -jar tierlab.jar [--server.port=8080 ...]"
        },
        description =
                "%nFinds the data cap and throttled speed that an ISP's subscribers regret least. With no command, it serves the dashboard and the REST API.%n",
        commandListHeading = "%nCommands:%n",
        footer = {
            "%nExample:",
            "  java -jar tierlab.jar equilibria examples/four-users.json --split 0.5,0.5",
            "%nExit codes: 0 done, 2 bad input, 1 any other failure."
        },
        versionProvider = Cli.Version.class)
public final class Cli {
    private static final int BAD_INPUT = 2;
    private static final int FAILED = 1;
    private static final String[] HELP_FLAGS = {"-h", "--help"};

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    static {
        // Else picocli searches every library for Groovy, and loads types that no flag has.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    }

    private Cli() {}

    /** Uses the process's own streams, and not {@code System.out}, which would hide a full disk. */
    public static int run(String... args) {
        Preloader.start(args);
        return run(args, System.in, new FileOutputStream(FileDescriptor.out), System.err);
    }

    /** Writes UTF-8 whatever the locale, and returns the exit code. */
    public static int run(String[] args, InputStream in, OutputStream out, OutputStream err) {
        Terminal terminal = new Terminal(in, out, err);
        try {
            int exitCode = commands(terminal, List.of(args)).execute(args);
            if (exitCode == 0) {
                terminal.out().flush();
            }
            return exitCode;
        } catch (IOException | OutOfMemoryError | StackOverflowError e) {
            return report(e, terminal);
        }
    }

    /** Describing a command to picocli is slow, so one that is named is the only one described. */
    private static CommandLine commands(Terminal terminal, List<String> args) {
        CommandLine root = withHelp(new Cli());
        Subcommand named = Subcommand.named(args.isEmpty() ? "" : args.get(0));
        boolean forHelp = named == null || !Collections.disjoint(args, List.of(HELP_FLAGS));
        for (Subcommand each : named == null ? Subcommand.values() : new Subcommand[] {named}) {
            CommandLine line = withHelp(each.create(terminal));
            if (line.getCommand() instanceof FileCommand) {
                UsageFlags.addTo(line.getCommandSpec(), forHelp);
            }
            root.addSubcommand(line);
        }
        if (named == null) {
            root.addSubcommand(new CommandLine.HelpCommand());
        }
        return root.setExpandAtFiles(false)
                .setUsageHelpLongOptionsMaxWidth(26)
                .setOut(new PrintWriter(terminal.out()))
                .setParameterExceptionHandler((mistake, typed) -> {
                    terminal.tell(explain(mistake));
                    return BAD_INPUT;
                })
                .setExecutionExceptionHandler((failure, line, parsed) -> report(failure, terminal));
    }

    private static CommandLine withHelp(Object command) {
        CommandLine line = new CommandLine(command);
        line.getCommandSpec()
                .addOption(OptionSpec.builder(HELP_FLAGS)
                        .usageHelp(true)
                        .description("Show this help.")
                        .build())
                .usageMessage()
                .abbreviateSynopsis(true)
                .sortOptions(false);
        return line;
    }

    private static String explain(ParameterException mistake) {
        CommandLine line = mistake.getCommandLine();
        boolean atRoot = line.getParent() == null;
        String help = " See " + (atRoot ? "" : line.getCommandName() + " ") + "--help.";
        if (!(mistake instanceof UnmatchedArgumentException unmatched)
                || unmatched.getUnmatched().isEmpty()) {
            return mistake.getMessage() + "." + help;
        }
        String word = unmatched.getUnmatched().get(0);
        String problem;
        if (word.startsWith("-")) {
            problem = atRoot
                    ? "unknown flag. A command comes before its flags, and the dashboard's settings look like --server.port=9000."
                    : "unknown flag.";
        } else {
            problem = atRoot ? "unknown command." : "unexpected argument.";
        }
        Set<String> known = word.startsWith("-")
                ? line.getCommandSpec().optionsMap().keySet()
                : line.getSubcommands().keySet();
        return word + ": " + problem + Suggestions.didYouMean(word.split("=", 2)[0], known) + help;
    }

    private static int report(Throwable failure, Terminal terminal) {
        String message = String.valueOf(failure.getMessage());
        if (failure instanceof InvalidInputException) {
            terminal.tell(message);
            return BAD_INPUT;
        }
        if (failure instanceof OutOfMemoryError) {
            terminal.tell(
                    "out of memory. Give Java more, as in java -Xmx4g -jar tierlab.jar, or use fewer subscribers.");
        } else if (!(failure instanceof IOException || failure instanceof UncheckedIOException)) {
            terminal.tell("an error in TierLab itself, not in your input. Please report it: " + failure
                    + Arrays.stream(failure.getStackTrace())
                            .findFirst()
                            .map(frame -> " in " + frame)
                            .orElse(""));
        } else if (!message.contains("Broken pipe")) {
            // A reader that has seen enough, such as head, needs no message.
            terminal.tell("cannot write the result: " + message);
        }
        return FAILED;
    }

    /** Reads the jar's manifest. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "TierLab "
                        + Objects.requireNonNullElse(
                                Cli.class.getPackage().getImplementationVersion(), "(not packaged)")
            };
        }
    }
}
