package io.hwspring.cloud.emulator.internal.ces;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** What identifies a time series. The order of the dimensions does not matter. */
record Metric(String namespace, String name, List<Obj> dimensions) {
    private static final int MAX_DIMENSIONS = 4;

    static Metric of(Obj given) {
        return new Metric(
                namespace(given),
                given.str("metric_name"),
                dimensions(given.require("dimensions").objs("dimensions")));
    }

    static String namespace(Obj given) {
        String namespace = given.str("namespace");
        if (!namespace.matches("[A-Za-z]\\w*\\.[A-Za-z]\\w*") || namespace.length() > 32) {
            throw ApiError.badRequest("'namespace' must have the form service.item, in at most 32 characters");
        }
        return namespace;
    }

    static List<Obj> dimensions(List<Obj> given) {
        if (given.size() > MAX_DIMENSIONS) {
            throw ApiError.badRequest("A metric has at most " + MAX_DIMENSIONS + " dimensions");
        }
        return given.stream()
                .map(dimension -> dimension.require("name").take("name", "value"))
                .toList();
    }

    /** Reads {@code dim.0=name,value} and its siblings. */
    static List<Obj> dimensionsInQuery(Obj query) {
        List<Obj> dimensions = new ArrayList<>();
        for (int i = 0; i < MAX_DIMENSIONS; i++) {
            if (query.has("dim." + i)) {
                String[] pair = query.str("dim." + i).split(",", 2);
                if (pair.length < 2) {
                    throw ApiError.badRequest("'dim." + i + "' must have the form name,value");
                }
                dimensions.add(Obj.of("name", pair[0], "value", pair[1]));
            }
        }
        return dimensions;
    }

    /** Also the marker of the list of metrics. */
    String key() {
        return dimensions.stream()
                .map(dimension -> dimension.str("name") + ":" + dimension.str("value", ""))
                .sorted()
                .collect(Collectors.joining(".", namespace + "." + name + ".", ""));
    }

    /** Whether it has each of these dimensions; one without a value stands for any value. */
    boolean has(List<Obj> wanted) {
        return wanted.stream()
                .allMatch(want -> dimensions.stream()
                        .anyMatch(own -> own.is("name", want.str("name"))
                                && (want.str("value", "").isEmpty() || own.is("value", want.str("value")))));
    }

    Obj view() {
        return Obj.of("namespace", namespace, "metric_name", name, "dimensions", dimensions);
    }
}
