package io.hwspring.cloud.emulator.internal.rds;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Project;
import io.hwspring.cloud.emulator.internal.kit.Times;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Engine parameters. A few well-known ones have defaults and ranges; any other is kept as text, unchecked. */
final class Parameters {
    private static final List<Obj> MYSQL = List.of(
            known("autocommit", "ON", "ON|OFF", false),
            known("back_log", "500", "1-65535", true),
            known("max_connections", "1500", "10-100000", false),
            known("wait_timeout", "28800", "1-31536000", false));
    private static final List<Obj> POSTGRESQL =
            List.of(known("autovacuum", "on", "on|off", false), known("max_connections", "1024", "10-100000", true));
    private static final List<Obj> SQLSERVER = List.of(known("max degree of parallelism", "0", "0-32767", false));

    private Parameters() {}

    static Obj template(Project project, Engine engine, String version) {
        Obj template = Obj.of(
                        "description",
                        "",
                        "datastore_name",
                        engine.type.toLowerCase(Locale.ROOT),
                        "datastore_version_name",
                        version)
                .set("created", project.now(Times.OFFSET), "updated", project.now(Times.OFFSET));
        template.hidden().set("values", new Obj());
        return template;
    }

    /** Those that were set, on a template or on an instance. */
    static Obj values(Obj row) {
        return row.hidden().obj("values");
    }

    static Obj valuesFor(Obj template, Obj instance) {
        if (Engine.named(template.str("datastore_name")) != Engine.of(instance)
                || !instance.obj("datastore").is("version", template.str("datastore_version_name"))) {
            throw ApiError.badRequest("Parameter template " + template.id() + " is for another engine or version");
        }
        return values(template).copy();
    }

    static Obj checked(Engine engine, Obj given) {
        given.keys().forEach(given::str);
        for (Obj parameter : known(engine)) {
            String name = parameter.str("name");
            String[] range = parameter.str("value_range").split("[-|]", -1);
            if (given.has(name) && parameter.is("type", "integer")) {
                given.between(name, Integer.parseInt(range[0]), Integer.parseInt(range[1]));
            } else if (given.has(name)) {
                given.oneOf(name, range);
            }
        }
        return given.copy();
    }

    static boolean needRestart(Engine engine, Obj before, Obj after) {
        return known(engine).stream()
                .filter(parameter -> parameter.bool("restart_required"))
                .anyMatch(parameter -> !valueOf(parameter, before).equals(valueOf(parameter, after)));
    }

    static List<Obj> view(Engine engine, Obj values) {
        Map<String, Obj> shown = new TreeMap<>();
        values.keys().forEach(name -> shown.put(name, known(name, values.str(name), "", false)));
        known(engine)
                .forEach(parameter ->
                        shown.put(parameter.str("name"), parameter.copy().set("value", valueOf(parameter, values))));
        return List.copyOf(shown.values());
    }

    private static String valueOf(Obj parameter, Obj values) {
        return values.str(parameter.str("name"), parameter.str("value"));
    }

    private static List<Obj> known(Engine engine) {
        return switch (engine) {
            case MYSQL, MARIADB -> MYSQL;
            case POSTGRESQL -> POSTGRESQL;
            case SQLSERVER -> SQLSERVER;
        };
    }

    private static Obj known(String name, String value, String range, boolean restart) {
        return Obj.of(
                        "name",
                        name,
                        "value",
                        value,
                        "value_range",
                        range,
                        "restart_required",
                        restart,
                        "readonly",
                        false,
                        "description",
                        "")
                .set("type", range.contains("-") ? "integer" : range.isEmpty() ? "string" : "boolean");
    }
}
