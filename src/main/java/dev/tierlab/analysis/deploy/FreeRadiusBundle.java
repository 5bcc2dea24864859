package dev.tierlab.analysis.deploy;

import dev.tierlab.analysis.PlanFormat;
import dev.tierlab.analysis.ResolvedScenario;
import dev.tierlab.engine.InvalidInputException;
import dev.tierlab.engine.replay.Policy;
import dev.tierlab.scenario.model.Roster;
import dev.tierlab.scenario.model.Scenario;
import dev.tierlab.scenario.model.TierOffer;
import dev.tierlab.scenario.model.Units;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * The files that make FreeRADIUS 3 enforce a menu on MikroTik routers.
 *
 * @param files each one's text by its path, the page of steps first
 */
public record FreeRadiusBundle(Map<String, String> files) {
    private static final Pattern PLACEHOLDER = Pattern.compile("@([a-zA-Z]+)@");

    /**
     * Writes the bundle for one policy a tier.
     *
     * @param menu what the page of steps calls the menu, such as "the proposal"
     * @param logOnly whether it starts in the mode that slows nobody
     */
    public static FreeRadiusBundle of(
            ResolvedScenario input, String menu, List<Policy> policies, SqlDialect dialect, boolean logOnly) {
        Scenario scenario = input.scenario();
        requireDeployable(scenario);
        String mode = logOnly ? "log" : "enforce";
        PolicyRows rows = new PolicyRows(dialect);
        String billingDays = scenario.subscriberSource() instanceof Roster roster ? rows.billingDays(roster) : "";
        Map<String, String> values = Map.of(
                "menu", menu,
                "mode", mode,
                "dialect", dialect.title(),
                "client", dialect.client(),
                "preamble", dialect.preamble(),
                "rows", rows.menu(scenario.tiers(), policies, mode),
                "tiers", describe(input, policies),
                "billingDays",
                        billingDays.isEmpty()
                                ? "Everyone's month starts on the 1st, unless you add a row to `tierlab_billing_days`. That crowds the month's first"
                                        + " evenings: a replay with `cycleStart` set to `same-day` shows by how much."
                                : "Then run `sql/billing-days.sql` in the same way. It takes each subscriber's id for the name that it logs in"
                                        + " with. Anyone who is not in it starts on the 1st.");

        Map<String, String> files = new LinkedHashMap<>();
        files.put("README.md", fill(template("README.md"), values));
        files.put("raddb/dictionary.tierlab", template("dictionary"));
        files.put("raddb/policy.d/tierlab", template("policy"));
        files.put("raddb/mods-enabled/tierlab", template("modules"));
        files.put("raddb/mods-config/tierlab/queries.conf", fill(dialect.translate(template("queries.conf")), values));
        files.put("sql/install.sql", fill(template("install.sql"), values));
        if (!billingDays.isEmpty()) {
            files.put("sql/billing-days.sql", billingDays);
        }
        files.put("sql/uninstall.sql", template("uninstall.sql"));
        return new FreeRadiusBundle(Collections.unmodifiableMap(files));
    }

    public static void requireDeployable(Scenario scenario) {
        if (scenario.units() != Units.REAL) {
            throw new InvalidInputException(
                    "units", "must be \"real\" to deploy a menu, since equipment takes bytes and bit/s.");
        }
        Set<String> names = new HashSet<>();
        for (int tier = 0; tier < scenario.tiers().size(); tier++) {
            if (!names.add(scenario.tiers().get(tier).name())) {
                throw new InvalidInputException(
                        "tiers[" + tier + "].name",
                        "is another tier's name too. Each needs its own, since it names a RADIUS group.");
            }
        }
    }

    /** Leaves the stream open. */
    public void writeZip(OutputStream out) throws IOException {
        ZipOutputStream zip = new ZipOutputStream(out, StandardCharsets.UTF_8);
        for (Map.Entry<String, String> file : files.entrySet()) {
            zip.putNextEntry(new ZipEntry(file.getKey()));
            zip.write(file.getValue().getBytes(StandardCharsets.UTF_8));
        }
        zip.finish();
    }

    /** Indented as a block of code, in which Markdown takes no name for markup. */
    private static String describe(ResolvedScenario input, List<Policy> policies) {
        PlanFormat format = PlanFormat.of(input);
        List<TierOffer> tiers = input.scenario().tiers();
        return IntStream.range(0, tiers.size())
                .mapToObj(tier -> "    " + tiers.get(tier).name().replaceAll("\\p{Cc}", " ") + ": "
                        + format.policy(policies.get(tier)))
                .collect(Collectors.joining("\n"));
    }

    /** In one pass, so that a name that looks like a placeholder stays as it is. */
    private static String fill(String template, Map<String, String> values) {
        return PLACEHOLDER
                .matcher(template)
                .replaceAll(match -> Matcher.quoteReplacement(Objects.requireNonNull(values.get(match.group(1)))));
    }

    private static String template(String name) {
        try (InputStream text =
                Objects.requireNonNull(FreeRadiusBundle.class.getResourceAsStream("/freeradius/" + name))) {
            return new String(text.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
