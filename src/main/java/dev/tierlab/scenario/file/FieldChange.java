package dev.tierlab.scenario.file;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tierlab.scenario.model.Roster;
import dev.tierlab.scenario.model.Scenario;
import dev.tierlab.scenario.text.Formats;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One field that differs between two scenarios.
 *
 * @param field its path in the file, such as {@code tiers[1].price}
 * @param before null if it was left out
 * @param after null if it is left out
 */
public record FieldChange(
        String field, @Nullable String before, @Nullable String after) {
    /** The changed fields only, in file order. A list of subscribers counts as one field. */
    public static List<FieldChange> between(Scenario before, Scenario after) {
        Map<String, String> older = flatten(before);
        Map<String, String> newer = flatten(after);
        if (before.subscriberSource() instanceof Roster first
                && after.subscriberSource() instanceof Roster second
                && !first.withRecording(null).equals(second.withRecording(null))) {
            newer.put(
                    "subscribers",
                    second + ", " + Formats.count(countDifferent(first, second)) + " of them new or changed"
                            + changedStartDays(first, second));
        }
        if (newer.containsKey(RecordingJson.NAME)
                && older.containsKey(RecordingJson.NAME)
                && !Objects.equals(
                        ((Roster) before.subscriberSource()).recording(),
                        ((Roster) after.subscriberSource()).recording())) {
            newer.merge(RecordingJson.NAME, ", recorded anew", String::concat);
        }
        return Stream.concat(newer.keySet().stream(), older.keySet().stream())
                .distinct()
                .map(field -> new FieldChange(field, older.get(field), newer.get(field)))
                .filter(change -> !Objects.equals(change.before, change.after))
                .toList();
    }

    /** The field in words: "Tier 2 price", "Price sensitivity". */
    public String label() {
        return FieldLabels.of(field);
    }

    private static long countDifferent(Roster before, Roster after) {
        return IntStream.range(0, after.size())
                .filter(i -> i >= before.size() || !before.get(i).equals(after.get(i)))
                .count();
    }

    private static String changedStartDays(Roster before, Roster after) {
        long changed = IntStream.range(0, Math.min(before.size(), after.size()))
                .filter(i ->
                        !Objects.equals(before.get(i).startDay(), after.get(i).startDay()))
                .count();
        return changed == 0 ? "" : ", " + Formats.count(changed) + " with another start day";
    }

    private static Map<String, String> flatten(Scenario scenario) {
        Map<String, String> fields = new LinkedHashMap<>();
        flatten("", ScenarioFile.settings(scenario), fields);
        if (scenario.subscriberSource() instanceof Roster roster) {
            fields.put("subscribers", roster.toString());
            if (roster.recording() != null) {
                fields.put(RecordingJson.NAME, roster.recording().toString());
            }
        }
        return fields;
    }

    private static void flatten(String path, JsonNode value, Map<String, String> fields) {
        if (value.isObject()) {
            value.forEachEntry((name, child) -> flatten(path.isEmpty() ? name : path + "." + name, child, fields));
        } else if (value.isArray() && value.path(0).isObject()) {
            for (int i = 0; i < value.size(); i++) {
                flatten(path + "[" + i + "]", value.get(i), fields);
            }
        } else if (value.isArray()) {
            fields.put(path, value.valueStream().map(FieldChange::show).collect(Collectors.joining(", ")));
        } else {
            fields.put(path, show(value));
        }
    }

    private static String show(JsonNode value) {
        return value.isDouble() ? Formats.exact(value.doubleValue()) : value.asText();
    }
}
