package dev.tierlab.scenario.file;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import dev.tierlab.scenario.model.Roster;
import dev.tierlab.scenario.model.RosterEntry;
import dev.tierlab.scenario.model.Scenario;
import dev.tierlab.scenario.model.SubscriberFields;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;

/** Lays the file out: the settings indented, then a subscriber a line. */
final class ScenarioWriter {
    private static final ObjectMapper JSON = new ObjectMapper()
            .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
            .disable(SerializationFeature.FLUSH_AFTER_WRITE_VALUE);

    private ScenarioWriter() {}

    static void write(Scenario scenario, OutputStream out) throws IOException {
        try (JsonGenerator json = JSON.createGenerator(out)) {
            json.setPrettyPrinter(new DefaultPrettyPrinter(
                            Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER))
                    .withObjectIndenter(new DefaultIndenter("  ", "\n"))
                    .withArrayIndenter(new DefaultIndenter("  ", "\n")));
            json.writeStartObject();
            for (Map.Entry<String, JsonNode> field :
                    ScenarioFile.settings(scenario).properties()) {
                json.writeObjectField(field.getKey(), field.getValue());
            }
            if (scenario.subscriberSource() instanceof Roster roster) {
                // First, so that a reader's forecast of the subscribers from the file's length leaves it out.
                if (roster.recording() != null) {
                    RecordingJson.write(roster.recording(), json);
                }
                json.writeArrayFieldStart("subscribers");
                for (RosterEntry entry : roster) {
                    json.writeRawValue(JSON.writeValueAsString(SubscriberFields.LIST.writeItem(entry)));
                }
                json.writeEndArray();
            }
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }
}
