package io.hwspring.cloud.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.codegen.Operation;
import io.hwspring.cloud.codegen.Resource;
import io.hwspring.cloud.conformance.Reference.Row;
import io.hwspring.cloud.core.internal.wire.Json;
import io.hwspring.cloud.core.internal.wire.Trees;
import io.hwspring.cloud.emulator.internal.kit.Route;
import io.hwspring.cloud.emulator.internal.server.Services;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import software.amazon.smithy.model.node.Node;

/** Keeps the generated parts of the docs current. With {@code -Ddocs.update} it rewrites them. */
@DisabledIfSystemProperty(named = "conformance.service", matches = ".+")
class GeneratedPagesTest {

    private static final String MARK = "<!-- generated -->\n";
    private static final Path DOCS = Path.of("../../docs");

    @Test
    void eachServicePageListsItsOperations() throws IOException {
        for (Resource client : Reference.CATALOG.clients()) {
            String name = client.service() + ".md";
            expect("services/" + name, Files.readString(Path.of("target/operation-tables", name)));
        }
    }

    @Test
    void theEmulatorsPageListsWhatItServes() throws IOException {
        List<Route> routes = Services.routes();
        StringBuilder table = new StringBuilder("| Service | Emulated | Of |\n|---|---:|---:|\n");
        StringBuilder lists = new StringBuilder();
        int emulated = 0;
        int all = 0;
        for (Resource client : Reference.CATALOG.clients()) {
            List<Operation> operations = Reference.CATALOG.operationsOf(client);
            Map<Boolean, List<Operation>> served = operations.stream()
                    .collect(Collectors.partitioningBy(
                            operation -> routes.stream().anyMatch(route -> serves(route, operation))));
            table.append("| %s | %d | %d |\n"
                    .formatted(title(client), served.get(true).size(), operations.size()));
            lists.append("\n## ")
                    .append(title(client))
                    .append("\n\n| Resource | Emulated | Answers 501 |\n|---|---|---|\n");
            for (Resource resource : client.withDescendants()) {
                if (!resource.operations().isEmpty()) {
                    lists.append("| `%s` | %s | %s |\n"
                            .formatted(
                                    resource.path().stream()
                                            .map(name -> name + "()")
                                            .collect(Collectors.joining(".")),
                                    verbs(resource, served.get(true)),
                                    verbs(resource, served.get(false))));
                }
            }
            emulated += served.get(true).size();
            all += operations.size();
        }
        System.out.printf("Emulated operations: %d of %d%n", emulated, all);

        assertThat(emulated).isGreaterThanOrEqualTo(500);
        expect("emulator-coverage.md", table + "| All | %d | %d |\n".formatted(emulated, all) + lists);
    }

    @Test
    void theCoveragePageCountsWhatWeHave() throws IOException {
        List<Row> guide = Reference.rows("operations.tsv");
        List<Row> current = Reference.rows("current.tsv");
        StringBuilder table = new StringBuilder(
                "| Service | The guide's | Today's, beside them | All in Huawei's SDK |\n|---|---:|---:|---:|\n");
        for (Resource client : Reference.CATALOG.clients()) {
            table.append("| [%s](services/%s.md) | %s | %s | %s |\n"
                    .formatted(
                            title(client),
                            client.service(),
                            share(client, guide),
                            share(client, current),
                            share(client, wireRows(client.service()))));
        }
        expect("coverage.md", table.toString());
    }

    private static String share(Resource client, List<Row> rows) {
        List<Row> own = rows.stream()
                .filter(row -> row.service().equals(client.service()))
                .toList();
        long had = own.stream()
                .filter(row -> Reference.CATALOG.operationsOf(client).stream()
                        .anyMatch(operation -> operation.method().equals(row.method())
                                && Reference.blank(operation.path())
                                        .equals(Reference.blank(Reference.asSent(row.service(), row.path())))))
                .count();
        return own.isEmpty() ? "" : had + " of " + own.size();
    }

    /** Each method and path once, whichever of the SDK's modules have it. */
    private static List<Row> wireRows(String service) throws IOException {
        return Definition.of(service).stream()
                .map(definition -> new Row(service, definition.method(), definition.path(), ""))
                .distinct()
                .toList();
    }

    private static boolean serves(Route route, Operation operation) {
        if (!route.service().equals(operation.resource().service())
                || !route.method().equals(operation.method())) {
            return false;
        }
        Map<String, Object> members = new HashMap<>();
        operation.input().forEach(member -> members.put(member.wireName(), ""));
        Object body = Trees.wrap(operation.envelope(), members);
        Optional<Node> fixed = operation.trait("call").getMember("fixed");
        if (fixed.isPresent()) {
            body = Trees.merge(body, Json.parse(Node.printJson(fixed.get())));
        }
        String path = Reference.blank(operation.path());
        return route.paths().stream()
                        .anyMatch(template -> Reference.blank(Reference.asSent(route.service(), template))
                                .equals(path))
                && (route.variant().isEmpty() || Variants.holds(body, route.variant()));
    }

    private static String verbs(Resource resource, List<Operation> operations) {
        return operations.stream()
                .filter(operation -> operation.resource() == resource)
                .map(Operation::publicVerb)
                .distinct()
                .collect(Collectors.joining(", "));
    }

    private static String title(Resource client) {
        return client.service().toUpperCase(Locale.ROOT);
    }

    /** Everything after the mark is generated. */
    private static void expect(String page, String generated) throws IOException {
        Path file = DOCS.resolve(page);
        String text = Files.readString(file).replace("\r\n", "\n");
        assertThat(text).as(page).contains(MARK);
        String current = text.substring(0, text.indexOf(MARK) + MARK.length()) + "\n" + generated;
        if (System.getProperty("docs.update") != null) {
            Files.writeString(file, current);
        } else {
            assertThat(text.equals(current))
                    .as("docs/%s is current (rewrite it by running this test with -Ddocs.update)", page)
                    .isTrue();
        }
    }
}
