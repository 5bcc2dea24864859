package dev.tierlab.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The served OpenAPI description, to hold real responses against. */
final class Description {
    private static final JsonNode API =
            new Caller.Reply(Caller.SERVER.send(Caller.SERVER.request("/v3/api-docs"))).json(200);

    private Description() {}

    static JsonNode root() {
        return API;
    }

    /** Fails if a reply's status is not described, or its JSON differs from the schema in any name or type. */
    static void assertDescribes(String method, String route, Caller.Reply reply) {
        JsonNode response = API.path("paths")
                .path(Api.ROOT + route)
                .path(method.toLowerCase(Locale.ROOT))
                .path("responses")
                .path(String.valueOf(reply.status()));
        assertThat(response.isObject())
                .as("%s %s describes %d", method, route, reply.status())
                .isTrue();
        String type = reply.header("Content-Type").replaceFirst(";.*", "");
        if (type.endsWith("json")) {
            assertThat(faults(
                            reply.json(reply.status()),
                            response.path("content").path(type).path("schema"),
                            route))
                    .isEmpty();
        }
    }

    static List<String> faults(JsonNode value, JsonNode schema, String place) {
        if (schema.has("$ref")) {
            return faults(value, API.at(schema.get("$ref").textValue().substring(1)), place);
        }
        JsonNode options = schema.has("oneOf") ? schema.get("oneOf") : schema.path("anyOf");
        if (options.isArray()) {
            List<List<String>> each = options.valueStream()
                    .map(option -> faults(value, option, place))
                    .toList();
            return each.stream().filter(List::isEmpty).count() == 1
                    ? List.of()
                    : List.of(place + " must match one option: " + each);
        }
        if (!hasType(value, schema.path("type"))
                || (schema.has("enum") && schema.get("enum").valueStream().noneMatch(value::equals))) {
            return List.of(place + " is " + value + ", not " + schema);
        }
        List<String> faults = new ArrayList<>();
        if (value.isArray()) {
            value.forEach(item -> faults.addAll(faults(item, schema.path("items"), place + "[]")));
        } else if (value.isObject()) {
            schema.path("required")
                    .valueStream()
                    .filter(name -> !value.has(name.textValue()))
                    .forEach(name -> faults.add(place + " lacks " + name));
            value.forEachEntry((name, field) -> faults.addAll(faults(
                    field,
                    schema.has("properties")
                            ? schema.get("properties").path(name)
                            : schema.path("additionalProperties"),
                    place + "." + name)));
        }
        return faults;
    }

    private static boolean hasType(JsonNode value, JsonNode type) {
        if (type.isArray()) {
            return type.valueStream().anyMatch(each -> hasType(value, each));
        }
        return type.asText().equals("integer")
                ? value.isIntegralNumber()
                : type.asText().equalsIgnoreCase(value.getNodeType().name());
    }
}
