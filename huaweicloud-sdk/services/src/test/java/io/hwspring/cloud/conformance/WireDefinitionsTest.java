package io.hwspring.cloud.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.codegen.Operation;
import io.hwspring.cloud.codegen.Resource;
import io.hwspring.cloud.codegen.Traits;
import io.hwspring.cloud.conformance.Comparison.Part;
import io.hwspring.cloud.core.internal.wire.Trees;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Holds every operation to the definition in Huawei's SDK that has its method and path. Where we differ on purpose,
 * {@code wire-differences.tsv} has a pattern for the finding, and the reason.
 */
class WireDefinitionsTest {

    private static final int LEAST_COMPARED = 740;

    private final Set<String> findings = new TreeSet<>();
    private int compared;

    @Test
    void theModelsAgreeWithHuaweisDefinitions() throws IOException {
        for (Resource client : Reference.CATALOG.clients()) {
            Map<String, List<Definition>> definitions = Definition.of(client.service()).stream()
                    .collect(Collectors.groupingBy(each -> each.method() + each.path()));
            Reference.CATALOG.operationsOf(client).stream()
                    .collect(Collectors.groupingBy(each -> each.method() + Reference.blank(each.path())))
                    .forEach(
                            (call, ours) -> compare(client.service(), ours, definitions.getOrDefault(call, List.of())));
        }
        List<String> deliberate = Reference.lines(Path.of("src/test/resources/wire-differences.tsv")).stream()
                .map(line -> line.split("\t")[0])
                .toList();
        List<String> unexplained = findings.stream()
                .filter(finding -> deliberate.stream().noneMatch(finding::matches))
                .toList();
        System.out.printf(
                "Operations held to Huawei's definitions: %d, with %d deliberate differences%n",
                compared, findings.size() - unexplained.size());
        unexplained.forEach(finding -> System.out.println("  differs: " + finding));

        assertThat(unexplained.size()).as("differences without a reason").isZero();
        if (System.getProperty("conformance.service") == null) {
            assertThat(compared).isGreaterThanOrEqualTo(LEAST_COMPARED);
            assertThat(deliberate)
                    .filteredOn(pattern -> findings.stream().noneMatch(finding -> finding.matches(pattern)))
                    .as("reasons for differences that are gone")
                    .isEmpty();
        }
    }

    private void compare(String service, List<Operation> variants, List<Definition> definitions) {
        Comparison query = new Comparison(Part.QUERY);
        Comparison body = new Comparison(Part.BODY);
        Comparison reply = new Comparison(Part.REPLY);
        List<String> found = new ArrayList<>();
        for (Definition definition : definitions) {
            for (Operation operation :
                    variants.stream().flatMap(each -> each.forms().stream()).toList()) {
                query.compare(Form.query(operation), definition);
                body.compare(Form.body(operation), definition);
                // A job reads the ids of its first reply by itself.
                if (!operation.is("job")) {
                    reply.compare(Form.reply(operation, place(operation, definition, found)), definition);
                }
                for (String name : List.of("total", "next")) {
                    Traits.text(operation.trait("lists"), name)
                            .filter(path -> !has(definition, path))
                            .ifPresent(path -> found.add(definition.name() + ": no " + name + " at " + path));
                }
            }
        }
        compared += definitions.isEmpty() ? 0 : variants.size();
        Stream.of(query.findings(), body.findings(), reply.findings(), found)
                .flatMap(each -> each.stream())
                .forEach(finding -> findings.add(service + " " + finding));
    }

    /** The first of the result's places that the defined reply has. */
    private static String place(Operation operation, Definition definition, List<String> found) {
        List<String> places = List.of(operation.resultPlace().split("\\|", -1));
        return places.stream()
                .filter(place -> has(definition, place))
                .findFirst()
                .orElseGet(() -> {
                    found.add(definition.name() + ": no result at " + operation.resultPlace());
                    return places.get(0);
                });
    }

    private static boolean has(Definition definition, String place) {
        String reply = Trees.text(definition.facts(), "response");
        String type = reply == null ? null : reply.replaceFirst("^list<(.*)>$", "$1");
        for (String key : place.split("/")) {
            if (!key.isEmpty() && !key.equals(Form.EACH)) {
                type = type == null ? null : Trees.text(definition.types().get(type), key + "/type");
                if (type == null) {
                    return false;
                }
            }
        }
        return true;
    }
}
