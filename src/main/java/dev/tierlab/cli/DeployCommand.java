package dev.tierlab.cli;

import dev.tierlab.analysis.ResolvedScenario;
import dev.tierlab.analysis.Work;
import dev.tierlab.analysis.advice.AdviceAnalysis;
import dev.tierlab.analysis.deploy.FreeRadiusBundle;
import dev.tierlab.analysis.deploy.SqlDialect;
import dev.tierlab.analysis.network.MenuPolicies;
import dev.tierlab.analysis.network.WhichMenu;
import dev.tierlab.engine.InvalidInputException;
import dev.tierlab.scenario.text.Formats;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes a menu's bundle for a RADIUS server. */
@Command(
        name = "deploy",
        description = "Write the files that make FreeRADIUS enforce a menu, with the steps to follow.")
final class DeployCommand extends ScenarioCommand {
    private static final String FREERADIUS = "freeradius";

    record Written(WhichMenu menu, List<String> files) {}

    @Mixin
    MenuFlag menu = new MenuFlag();

    @Option(names = "--format", paramLabel = "FORMAT", description = "freeradius, the default and the only one.")
    String format = FREERADIUS;

    @Option(names = "--dialect", paramLabel = "DIALECT", required = true, description = "sqlite, postgresql or mysql.")
    String dialect = "";

    @Option(names = "--out", paramLabel = "FOLDER", required = true, description = "A new or empty folder.")
    Path out = Path.of("");

    @Option(names = "--log-only", description = "Start in the mode that only logs whom it would slow.")
    boolean logOnly;

    @Option(names = "--json", description = JSON_HELP)
    boolean json;

    DeployCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    void run(ResolvedScenario input) throws IOException {
        if (!format.equalsIgnoreCase(FREERADIUS)) {
            throw new InvalidInputException("--format", "must be freeradius, but is \"" + format + "\".");
        }
        SqlDialect sql = dialect();
        WhichMenu asked = menu.asked();
        FreeRadiusBundle.requireDeployable(input.scenario());
        Work<?> work = Work.direct(input, terminal.progress());
        if (!menu.isGiven() && work.resultOf(AdviceAnalysis.AS_SAVED).keepToday()) {
            terminal.tell(
                    "The advice is to keep today's menu, so that one is written. For the best new menu, add --menu recommended.");
            asked = WhichMenu.TODAY;
        }
        MenuPolicies found = MenuPolicies.of(input, asked, work);
        // A replay may show today's in its place, but nobody should deploy another menu than they asked for.
        if (found.menu() != asked) {
            throw new InvalidInputException(
                    "--menu",
                    asked == WhichMenu.PROPOSAL
                            ? "the scenario has no proposal. Add one, or choose today or recommended."
                            : "no menu is recommended, and \"tierlab recommend\" says why. Choose today or proposal.");
        }
        found.notes().forEach(terminal::tell);

        List<String> files = write(FreeRadiusBundle.of(input, asked.words(), found.policies(), sql, logOnly));
        if (json) {
            terminal.json(new Written(asked, files));
            return;
        }
        terminal.line(
                "Wrote " + asked.words() + " for FreeRADIUS on " + sql.title() + ". The steps are in the first file.");
        for (String file : files) {
            terminal.line(file);
        }
    }

    private SqlDialect dialect() {
        return Formats.fromSlug(SqlDialect.class, dialect.toLowerCase(Locale.ROOT))
                .orElseThrow(() -> new InvalidInputException(
                        "--dialect", "must be sqlite, postgresql or mysql, but is \"" + dialect + "\"."));
    }

    private List<String> write(FreeRadiusBundle bundle) {
        for (String name : bundle.files().keySet()) {
            if (Files.exists(out.resolve(name))) {
                throw new InvalidInputException(
                        "--out", out.resolve(name) + " exists already, and may have been edited. Name a new folder.");
            }
        }
        List<String> written = new ArrayList<>();
        try {
            for (Map.Entry<String, String> file : bundle.files().entrySet()) {
                Path path = out.resolve(file.getKey());
                Files.createDirectories(path.toAbsolutePath().resolveSibling(""));
                written.add(Files.writeString(path, file.getValue()).toString());
            }
        } catch (IOException e) {
            throw new InvalidInputException(
                    "--out",
                    out
                            + " cannot be written to. Check that it is a folder, its permissions, and that its disk has room.");
        }
        return written;
    }
}
