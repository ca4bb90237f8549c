package io.hwspring.cloud.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.codegen.Resource;
import io.hwspring.cloud.conformance.Reference.Row;
import io.hwspring.cloud.core.HuaweiCloudException;
import io.hwspring.cloud.emulator.internal.gateway.Signature;
import io.hwspring.cloud.testing.CannedCloud;
import io.hwspring.cloud.testing.CannedCloud.Answer;
import io.hwspring.cloud.testing.CannedCloud.Sent;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Calls every public method of every client, and looks at what arrives on a loopback socket. */
class OperationCoverageTest {

    private static final List<Sent> SENT = new ArrayList<>();
    private static final List<String> SILENT = new ArrayList<>();

    @BeforeAll
    static void callEverything(@TempDir Path folder) throws IOException {
        Samples samples = new Samples(Files.writeString(folder.resolve("image"), "bytes"));
        try (CannedCloud canned = new CannedCloud()) {
            canned.otherwise(request -> new Answer(200, "{}"));
            for (Resource client : Reference.CATALOG.clients()) {
                if (Reference.isSelected(client.service())) {
                    client.withDescendants().forEach(resource -> callAll(canned, resource, samples));
                }
            }
        }
    }

    private static void callAll(CannedCloud canned, Resource resource, Samples samples) {
        Object instance = Clients.instance(canned.cloud(), resource);
        for (Method method : instance.getClass().getDeclaredMethods()) {
            if (!Modifier.isPublic(method.getModifiers())) {
                continue;
            }
            canned.forget();
            try {
                Clients.invoke(instance, method, samples);
            } catch (HuaweiCloudException | IllegalArgumentException e) {
                // The empty reply suits few methods. What counts here is that the request went out.
                if (canned.sent().isEmpty() && isGenerated(resource, method)) {
                    SILENT.add(method + ": " + e.getMessage());
                }
            }
            SENT.addAll(canned.sent());
        }
    }

    private static boolean isGenerated(Resource resource, Method method) {
        return resource.operations().stream()
                .anyMatch(operation -> operation.verb().equals(method.getName()));
    }

    @Test
    void everyOperationAcceptsValidArguments() {
        assertThat(SILENT).isEmpty();
    }

    @Test
    void everyRequestButALoginHasAValidSignature() {
        assertThat(SENT.stream()
                        .filter(sent -> !isSigned(sent) && !sent.headers().containsKey("X-Auth-Token"))
                        .filter(sent ->
                                !(sent.method().equals("POST") && sent.path().equals("/v3/auth/tokens")))
                        .map(sent -> sent.method() + " " + sent.uri()))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "operations.tsv, the guide's operations",
        "current.tsv, today's operations",
        "applications.tsv, the operations for applications"
    })
    void everyRowIsSentBySomePublicMethod(String table, String title) {
        List<Row> all = Stream.of("operations.tsv", "current.tsv", "applications.tsv")
                .flatMap(each -> Reference.rows(each).stream())
                .toList();
        List<Row> rows = Reference.rows(table);
        Set<Row> seen = new HashSet<>();
        for (Sent sent : SENT) {
            if (isSigned(sent) || sent.path().equals("/v3/auth/tokens")) {
                seen.addAll(rowsOf(sent, rows, all));
            }
        }
        List<Row> wanted =
                rows.stream().filter(row -> Reference.isSelected(row.service())).toList();
        List<Row> missing = wanted.stream().filter(row -> !seen.contains(row)).toList();

        System.out.printf(
                "Seen on the socket, of %s: %d of %d%n", title, wanted.size() - missing.size(), wanted.size());
        missing.forEach(row -> System.out.println("  missing: " + row));
        assertThat(missing.size()).as("rows that no public method sends").isZero();
    }

    private static boolean isSigned(Sent sent) {
        return Signature.verify(
                sent.method(), sent.uri().toString(), sent.headers(), sent.body(), CannedCloud.SECRET_KEY);
    }

    /** A request counts for the most literal path that it fits, and for a variant only if it is no other. */
    private static List<Row> rowsOf(Sent sent, List<Row> rows, List<Row> all) {
        int best = all.stream().mapToInt(row -> fit(row, sent)).max().orElse(-1);
        List<Row> onPath =
                rows.stream().filter(row -> best >= 0 && fit(row, sent) == best).toList();
        List<Row> variants = onPath.stream()
                .filter(row -> !row.variant().isEmpty() && Variants.holds(sent.json(), row.variant()))
                .toList();
        if (variants.isEmpty()) {
            return onPath.stream().filter(row -> row.variant().isEmpty()).toList();
        }
        return variants.size() == 1 ? variants : List.of();
    }

    /** The number of literal segments, or -1 if the request is not of this row. */
    private static int fit(Row row, Sent sent) {
        String host = row.service().equals("csms") ? "kms" : row.service();
        if (!host.equals(sent.service()) || !row.method().equals(sent.method())) {
            return -1;
        }
        String[] template = row.path()
                .replace("{project_id}", CannedCloud.PROJECT_ID)
                .replace("{domain_id}", CannedCloud.DOMAIN_ID)
                .split("/");
        String[] path = sent.path().split("/");
        int literals = 0;
        for (int i = 0; i < template.length; i++) {
            if (template.length != path.length || (!template[i].startsWith("{") && !template[i].equals(path[i]))) {
                return -1;
            }
            literals += template[i].startsWith("{") ? 0 : 1;
        }
        return template.length == path.length ? literals : -1;
    }
}
