package io.hwspring.cloud.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The properties, as the configuration metadata declares them. */
record PublicProperties(Map<String, JsonNode> byName) {

    static PublicProperties of(Checkout checkout) {
        return of(JsonMapper.shared()
                .readTree(checkout.classes(Checkout.AUTOCONFIGURE)
                        .resolve("META-INF/spring-configuration-metadata.json")));
    }

    static PublicProperties of(JsonNode metadata) {
        Map<String, JsonNode> byName = new TreeMap<>();
        metadata.path("properties")
                .forEach(property -> byName.put(property.get("name").asString(), property));
        assertThat(byName).as("the properties in the metadata").isNotEmpty();
        return new PublicProperties(byName);
    }

    /** A line for each property that has gone, or has another type or default. */
    List<String> breaksSince(PublicProperties earlier) {
        List<String> breaks = new ArrayList<>();
        earlier.byName.forEach((name, before) -> {
            JsonNode after = byName.get(name);
            if (after == null) {
                breaks.add(name + ": removed");
                return;
            }
            for (String part : List.of("type", "defaultValue")) {
                if (!before.path(part).equals(after.path(part))) {
                    breaks.add(name + ": " + part + " was " + before.get(part) + " and is " + after.get(part));
                }
            }
        });
        return breaks;
    }
}
