package dev.tierlab.cli;

import dev.tierlab.analysis.PlanFormat;
import dev.tierlab.analysis.ResolvedScenario;
import dev.tierlab.analysis.document.PlanDocument;
import dev.tierlab.analysis.document.PlanDocument.PlanFigures;
import dev.tierlab.analysis.plan.PlanAnalysis;
import dev.tierlab.engine.plan.Plan;
import dev.tierlab.scenario.model.Units;
import dev.tierlab.scenario.text.Formats;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Finds the best plan for everyone in one tier. */
@Command(name = "plan", description = "Find the best cap and speed for everyone in one tier.")
final class PlanCommand extends ScenarioCommand {
    @Option(names = "--json", description = JSON_HELP)
    boolean json;

    PlanCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    void run(ResolvedScenario input) throws IOException {

        PlanDocument plans = PlanAnalysis.INSTANCE.answer(input, new PlanAnalysis.Everyone(), terminal.progress());
        if (!plans.meetsDesign()) {
            terminal.tell(
                    "No plan within the design limits fits the capacity. The recommended one gives up the steps, and then the speed floor.");
        }
        if (json) {
            terminal.json(plans);
            return;
        }
        Units units = plans.units();
        PlanFormat format = PlanFormat.of(input);
        terminal.line(answer(plans, format));
        Map<String, PlanFigures> rows = new LinkedHashMap<>(Map.of("Optimal", plans.optimal()));
        PlanFigures balanced = plans.balanced();
        if (balanced != null) {
            rows.put("Balanced", balanced);
            if (!balanced.equals(plans.optimal())) {
                terminal.line("It beats the balanced plan, whose cap equals its speed.");
            }
        }
        if (!plans.recommended().equals(plans.optimal())) {
            rows.put("To sell", plans.recommended());
            terminal.line("With the design limits, sell "
                    + format.plan(plans.recommended().plan(units)) + ".");
        }
        new TextTable<>(List.copyOf(rows.entrySet()))
                .text("Plan", Map.Entry::getKey)
                .plan(format, row -> row.getValue().plan(units), row -> Optional.empty())
                .count("Slowed", row -> row.getValue().throttled())
                .number(units.dataTitle("Consumed"), row -> row.getValue().consumed())
                .number("Regret", row -> row.getValue().regret())
                .print(terminal);
        Double maxThreshold = plans.maxThreshold();
        terminal.paragraph(
                "Demand is " + units.data(plans.demand()) + " and capacity " + units.data(plans.capacity()) + "."
                        + (maxThreshold == null
                                ? ""
                                : " No cap above " + units.data(maxThreshold) + " fits the monthly volume."));
    }

    private static String answer(PlanDocument plans, PlanFormat format) {
        Plan best = plans.optimal().plan(plans.units());
        if (best.isUnlimited()) {
            return "All demand fits the monthly volume, so the best plan is unlimited.";
        }
        return "The best plan is a cap of " + format.plan(best) + ". It slows "
                + Formats.count(plans.optimal().throttled()) + " of " + Formats.count(plans.subscribers(), "subscriber")
                + ".";
    }
}
