package dev.tierlab.cli;

import dev.tierlab.analysis.PlanFormat;
import dev.tierlab.analysis.ResolvedScenario;
import dev.tierlab.analysis.advice.Advice;
import dev.tierlab.analysis.advice.AdviceAnalysis;
import dev.tierlab.analysis.advice.Assumptions;
import dev.tierlab.analysis.advice.FormAnalysis;
import dev.tierlab.analysis.advice.FormComparison;
import dev.tierlab.analysis.advice.FormTable;
import dev.tierlab.analysis.advice.MenuStudy;
import dev.tierlab.analysis.advice.Robustness;
import dev.tierlab.analysis.advice.RobustnessAnalysis;
import dev.tierlab.engine.InvalidInputException;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Recommends a menu. */
@Command(name = "recommend", description = "Say what to sell in place of today's menu, and what that does to revenue.")
final class RecommendCommand extends ScenarioCommand {
    @Option(names = "--json", description = JSON_HELP)
    boolean json;

    @Option(
            names = "--how-sure",
            description = "Instead, say how the advice stands up to other judgements and more demand.")
    boolean howSure;

    @Option(
            names = "--forms",
            description = "Instead, compare a monthly cap, two stages, a daily cap and free nights, each at its best.")
    boolean forms;

    RecommendCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    void run(ResolvedScenario input) throws IOException {
        if (howSure && forms) {
            throw new InvalidInputException("--forms", "cannot be given with --how-sure. Ask one question at a time.");
        }
        AdviceText text =
                new AdviceText(terminal, PlanFormat.of(input), input.scenario().currency());
        if (forms) {
            FormComparison comparison = FormAnalysis.INSTANCE.answer(input, Assumptions.AS_SAVED, terminal.progress());
            if (json) {
                terminal.json(comparison);
            } else {
                text.print(new FormTable(MenuStudy.of(input), comparison));
            }
            return;
        }
        if (howSure) {
            Robustness robustness = RobustnessAnalysis.INSTANCE.answer(
                    input, RobustnessAnalysis.OF_ADVICE.request(), terminal.progress());
            if (json) {
                terminal.json(robustness);
            } else {
                text.print(robustness);
            }
            return;
        }
        Advice advice = AdviceAnalysis.INSTANCE.answer(input, AdviceAnalysis.AS_SAVED.request(), terminal.progress());
        if (json) {
            terminal.json(advice);
        } else {
            text.print(advice);
        }
    }
}
