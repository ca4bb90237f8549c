package io.hwspring.cloud.conformance;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.hwspring.cloud.codegen.Catalog;
import io.hwspring.cloud.codegen.Operation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The tables and examples that the clients are held to. They are not part of the project. */
final class Reference {

    static final Catalog CATALOG = Catalog.load(Path.of(System.getProperty("conformance.models", "../models")));

    private Reference() {}

    /** Skips the test where the folder is not given. */
    static Path folder() {
        String folder = System.getenv("HUAWEICLOUD_REFERENCE");
        assumeTrue(folder != null, "HUAWEICLOUD_REFERENCE does not name the folder of reference data");
        return Path.of(folder);
    }

    /** Every service, unless the property {@code conformance.service} names one. */
    static boolean isSelected(String service) {
        return System.getProperty("conformance.service", service).equals(service);
    }

    static List<Operation> operations() {
        return CATALOG.clients().stream()
                .flatMap(client -> CATALOG.operationsOf(client).stream())
                .flatMap(operation -> operation.forms().stream())
                .toList();
    }

    static List<String> lines(Path file) {
        try {
            return Files.readAllLines(file).stream()
                    .filter(line -> !line.isBlank())
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<Row> rows(String table) {
        List<String> lines = lines(folder().resolve(table));
        List<String> columns = List.of(lines.get(0).split("\t"));
        return lines.stream()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .map(cells -> new Row(
                        cells[0],
                        cells[columns.indexOf("method")],
                        asSent(cells[0], cells[columns.indexOf("path")]),
                        columns.contains("variant") ? cells[columns.indexOf("variant")] : ""))
                .toList();
    }

    /** Nova's /v2 is served by /v2.1, and AS, CTS and SMN each have one type of resource with tags. */
    static String asSent(String service, String path) {
        if (service.equals("smn")) {
            return path.replace("{resource_type}", "smn_topic");
        }
        if (service.equals("as") || service.equals("cts")) {
            return path.replace("{resource_type}", service.equals("as") ? "scaling_group_tag" : "cts-tracker");
        }
        return service.equals("ecs") && !path.contains("/cloudservers") ? path.replaceFirst("^/v2/", "/v2.1/") : path;
    }

    /** A template without its placeholders' names. */
    static String blank(String template) {
        return template.replaceAll("\\{[^}]*}", "{}").replaceFirst("(?<=.)/$", "");
    }

    /** One operation of a table. */
    record Row(String service, String method, String path, String variant) {}
}
