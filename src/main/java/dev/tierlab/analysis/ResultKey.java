package dev.tierlab.analysis;

import dev.tierlab.scenario.ScenarioVersion;
import dev.tierlab.storage.Sql;
import java.nio.charset.StandardCharsets;

/** What a result is a result of. */
record ResultKey(long scenarioId, int version, String kind, String parameters) {
    static <P> ResultKey of(ScenarioVersion version, Analysis<P, ?> analysis, P parameters) {
        return new ResultKey(version.scenarioId(), version.number(), analysis.kind(), StoredJson.write(parameters));
    }

    String parametersHash() {
        return Sql.sha256(parameters.getBytes(StandardCharsets.UTF_8));
    }
}
