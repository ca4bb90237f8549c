package io.hwspring.cloud.conformance;

import io.hwspring.cloud.core.internal.wire.Json;
import io.hwspring.cloud.core.internal.wire.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One operation as Huawei's SDK defines it.
 *
 * @param types all types of its module, by name
 */
record Definition(String service, String name, Object facts, Map<?, ?> types) {

    static List<Definition> of(String service) throws IOException {
        String modules = Map.of("vpc", "(vpc|eip)", "bss", "bss(intl)?").getOrDefault(service, service);
        List<Definition> definitions = new ArrayList<>();
        try (Stream<Path> files = Files.list(Reference.folder().resolve("wire"))) {
            for (Path file : files.sorted().toList()) {
                if (file.getFileName().toString().matches(modules + "\\.v\\d\\.json")) {
                    Object module = Json.parse(Files.readString(file));
                    Map<?, ?> types = (Map<?, ?>) Trees.at(module, "types");
                    ((Map<?, ?>) Trees.at(module, "operations"))
                            .forEach((name, facts) ->
                                    definitions.add(new Definition(service, name.toString(), facts, types)));
                }
            }
        }
        return definitions;
    }

    String method() {
        return Trees.text(facts, "method");
    }

    /** The path as we would send it, without its placeholders' names. */
    String path() {
        return Reference.blank(Reference.asSent(service, Trees.text(facts, "path")));
    }

    /** The query's parameters, in the form of a type's fields. */
    Map<?, ?> query() {
        Map<String, Object> query = new LinkedHashMap<>();
        for (Object parameter : Trees.list(facts, "params")) {
            if ("query".equals(Trees.text(parameter, "in"))) {
                query.put(Trees.text(parameter, "name"), parameter);
            }
        }
        return query;
    }
}
