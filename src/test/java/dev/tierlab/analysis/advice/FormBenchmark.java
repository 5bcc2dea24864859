package dev.tierlab.analysis.advice;

import dev.tierlab.analysis.ResolvedScenario;
import dev.tierlab.engine.Progress;
import dev.tierlab.scenario.file.ScenarioFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;

/**
 * Times the advice and the forms for the Regional ISP example, with a link in place of its capacity. Given a usage file in
 * bytes, it takes that file's hosts instead.
 */
public final class FormBenchmark {
    private FormBenchmark() {}

    public static void main(String[] args) throws IOException {
        String example = Files.readString(Path.of("examples/regional-isp.json"));
        ResolvedScenario input = args.length > 0
                ? AdviceScenarios.ofHosts(Path.of(args[0]), 50)
                : ResolvedScenario.of(
                        ScenarioFile.parse(example.replace("\"capacityRatio\": 0.8", "\"link\": {\"rate\": 11500}")));
        time(() -> AdviceAnalysis.INSTANCE
                .answer(input, Assumptions.AS_SAVED, Progress.NONE)
                .sentence());
        time(() -> FormAnalysis.INSTANCE
                .answer(input, Assumptions.AS_SAVED, Progress.NONE)
                .sentence());
    }

    private static void time(Supplier<String> work) {
        long start = System.nanoTime();
        long processorStart = processorMillis();
        String sentence = work.get();
        System.out.printf(
                "%.1f s, %.1f s of processor time: %s%n",
                (System.nanoTime() - start) / 1e9, (processorMillis() - processorStart) / 1e3, sentence);
    }

    private static long processorMillis() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis();
    }
}
