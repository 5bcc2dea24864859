package dev.tierlab.analysis.advice;

import dev.tierlab.analysis.ResolvedScenario;
import dev.tierlab.engine.Progress;
import dev.tierlab.scenario.file.ScenarioFile;
import dev.tierlab.scenario.usage.Setting;
import dev.tierlab.scenario.usage.Usage;
import dev.tierlab.scenario.usage.UsageImport;
import dev.tierlab.scenario.usage.UsageOptions;
import dev.tierlab.scenario.usage.UsageReader;
import java.nio.file.Path;

/** Small scenarios in real units, whose every menu can be tried. */
final class AdviceScenarios {
    static final String TIERS = """
            "tiers": [{"name": "Home", "price": 40, "today": {"threshold": 400, "rate": 1}},
                      {"name": "Family", "price": 60, "today": {"threshold": 800, "rate": 1}}]""";
    static final String DESIGN = """
            "design": {"minRate": 0.5, "thresholdStep": 100, "rateStep": 0.5}""";

    private static final String SUBSCRIBERS = """
            "subscribers": [{"id": "ann", "demand": 0, "tier": 0}, {"id": "bo", "demand": 150, "tier": 0},
              {"id": "cy", "demand": 300, "tier": 1}, {"id": "di", "demand": 380, "tier": 0},
              {"id": "ed", "demand": 500, "tier": 0}, {"id": "flo", "demand": 620, "tier": 1},
              {"id": "gus", "demand": 800, "tier": 0}, {"id": "hal", "demand": 1000, "tier": 1},
              {"id": "ida", "demand": 1250, "tier": 1}, {"id": "jo", "demand": 1600, "tier": 1}]""";

    private AdviceScenarios() {}

    /** Ten subscribers who want 6,600 GB, with these fields. */
    static ResolvedScenario with(String... fields) {
        return ResolvedScenario.of(ScenarioFile.parse(
                "{\"units\": \"real\", \"currency\": \"$\", " + SUBSCRIBERS + ", " + String.join(", ", fields) + "}"));
    }

    /** Two tiers with today's plans and steps, at a capacity. */
    static ResolvedScenario usual(double capacity, String... more) {
        String rest = more.length == 0 ? "" : ", " + String.join(", ", more);
        return with(TIERS, DESIGN, "\"kappa\": 0.1, \"capacity\": " + capacity + rest);
    }

    /** Two tiers on a link of so many Mbit/s, for the hosts of a usage file that is in bytes. */
    static ResolvedScenario ofHosts(Path usage, double link) {
        String settings = """
                {"units": "real", "currency": "€", "link": {"rate": %s}, "kappa": 0.1, "subscribers": [{"demand": 1}],
                 "tiers": [{"name": "Home", "price": 30, "today": {"threshold": 300, "rate": 5}},
                           {"name": "Max", "price": 60, "today": {"threshold": 2500, "rate": 10}}]}""".formatted(link);
        Usage read = UsageReader.read(usage, UsageOptions.NONE.with(Setting.UNIT, "B"), Progress.NONE);
        return ResolvedScenario.of(
                UsageImport.of(read, ScenarioFile.parse(settings)).scenario());
    }

    static Advice advice(ResolvedScenario input) {
        return AdviceAnalysis.INSTANCE.answer(input, AdviceAnalysis.AS_SAVED.request(), Progress.NONE);
    }
}
