package io.hwspring.cloud.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.codegen.Operation;
import io.hwspring.cloud.codegen.Resource;
import io.hwspring.cloud.core.HuaweiCloudException;
import io.hwspring.cloud.core.internal.wire.Json;
import io.hwspring.cloud.core.internal.wire.Trees;
import io.hwspring.cloud.testing.CannedCloud;
import io.hwspring.cloud.testing.CannedCloud.Answer;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/**
 * Holds the clients to the shapes of published requests and replies. Examples that are evident typos are listed in
 * {@code example-typos/<service>.tsv}: the example's line, {@code request} or {@code response}, and the reason.
 */
class PublishedExamplesTest {

    private static final double LEAST_TYPED = 0.97;

    @RegisterExtension
    final CannedCloud canned = new CannedCloud();

    private Samples samples;

    @BeforeEach
    void prepareArguments(@TempDir Path folder) throws IOException {
        samples = new Samples(Files.writeString(folder.resolve("image"), "bytes"));
    }

    @Test
    void repliesDecodeIntoTypedMembers() {
        List<String> failures = new ArrayList<>();
        int allKeys = 0;
        int allUntyped = 0;
        for (String service : services()) {
            int keys = 0;
            int untyped = 0;
            int bookkeeping = 0;
            List<Example> examples = examples(service, "response");
            for (Example example : examples) {
                try {
                    Leftovers left = decode(example);
                    keys += Leftovers.keys(example.body()) - left.bookkeeping;
                    untyped += left.untyped;
                    bookkeeping += left.bookkeeping;
                    if (left.untyped > 0 && System.getProperty("conformance.service") != null) {
                        System.out.println("  untyped in " + example + ": " + new LinkedHashSet<>(left.paths));
                    }
                } catch (HuaweiCloudException e) {
                    failures.add(example + ": " + e.getMessage());
                }
            }
            System.out.printf(
                    Locale.ROOT,
                    "%s: %d replies, %d keys, %.1f%% typed (%d more keys are paging and request ids)%n",
                    service,
                    examples.size(),
                    keys,
                    100.0 * (keys - untyped) / keys,
                    bookkeeping);
            allKeys += keys;
            allUntyped += untyped;
        }
        double typed = (double) (allKeys - allUntyped) / allKeys;
        System.out.printf(Locale.ROOT, "All replies: %d keys, %.1f%% typed%n", allKeys, 100 * typed);
        failures.forEach(failure -> System.out.println("  undecodable: " + failure));

        assertThat(failures.size()).as("replies that do not decode").isZero();
        assertThat(typed).isGreaterThanOrEqualTo(LEAST_TYPED);
    }

    @Test
    void requestsCanBeExpressedWithTypedMembers() {
        List<String> failures = new ArrayList<>();
        int count = 0;
        for (String service : services()) {
            for (Example example : examples(service, "request")) {
                count++;
                Leftovers left = Leftovers.ofRequest(example.variants().get(0), example.body());
                if (left.untyped > 0) {
                    failures.add(example + ": " + new LinkedHashSet<>(left.paths));
                }
            }
        }
        System.out.printf("Requests that typed members express: %d of %d%n", count - failures.size(), count);
        failures.forEach(failure -> System.out.println("  inexpressible: " + failure));

        assertThat(failures.size()).as("requests that need extras").isZero();
    }

    @Test
    void nothingIsRequiredThatAPublishedRequestDoesWithout() {
        List<String> failures = new ArrayList<>();
        for (String service : services()) {
            for (Example example : examples(service, "request")) {
                List<List<String>> absent = example.variants().stream()
                        .map(operation -> Form.body(operation).absentFrom(example.body(), ""))
                        .toList();
                if (!absent.contains(List.of())) {
                    failures.add(example + ": " + new LinkedHashSet<>(absent.get(0)));
                }
            }
        }
        failures.forEach(failure -> System.out.println("  does without: " + failure));

        assertThat(failures.size()).as("requests that the client would refuse").isZero();
    }

    /** Without a request to tell the variants of a path apart, the reply is that of the one that reads it best. */
    private Leftovers decode(Example example) {
        Leftovers best = null;
        HuaweiCloudException failure = null;
        canned.otherwise(request -> new Answer(200, Json.text(example.body())));
        for (Operation operation : example.variants()) {
            Object resource = Clients.instance(canned.cloud(), operation.resource());
            Method method = Clients.method(resource, operation);
            try {
                Leftovers left =
                        Leftovers.ofReply(operation, example.body(), Clients.invoke(resource, method, samples));
                best = best == null || left.untyped < best.untyped ? left : best;
            } catch (HuaweiCloudException e) {
                failure = e;
            }
        }
        if (best == null) {
            throw failure;
        }
        return best;
    }

    /** The reference has no examples for CSMS, KMS and SMN. */
    private static List<String> services() {
        return Reference.CATALOG.clients().stream()
                .map(Resource::service)
                .filter(Reference::isSelected)
                .filter(service -> !List.of("csms", "kms", "smn").contains(service))
                .toList();
    }

    private static List<Example> examples(String service, String part) {
        List<String> lines = Reference.lines(Reference.folder().resolve("examples/" + service + ".jsonl"));
        Path typoFile = Path.of("src/test/resources/example-typos", service + ".tsv");
        List<String> typos = Files.exists(typoFile) ? Reference.lines(typoFile) : List.of();
        List<Example> examples = new ArrayList<>();
        for (int line = 1; line <= lines.size(); line++) {
            Object json = Json.parse(lines.get(line - 1));
            String mark = line + "\t" + part + "\t";
            List<Operation> variants = variants(service, json);
            if (Trees.at(json, part) != null
                    && !variants.isEmpty()
                    && typos.stream().noneMatch(typo -> typo.startsWith(mark))) {
                examples.add(new Example(line, Trees.at(json, part), variants));
            }
        }
        return examples;
    }

    /** Our operations on the example's method and path that fit its request best. */
    private static List<Operation> variants(String service, Object example) {
        String path = Reference.asSent(service, Trees.text(example, "path"));
        Object request = Trees.at(example, "request");
        Map<Integer, List<Operation>> byMisfit = Reference.operations().stream()
                .filter(operation -> operation.resource().service().equals(service)
                        && operation.method().equals(Trees.text(example, "method"))
                        && Reference.blank(operation.path()).equals(Reference.blank(path)))
                .collect(Collectors.groupingBy(
                        operation -> request == null ? 0 : Leftovers.ofRequest(operation, request).untyped,
                        TreeMap::new,
                        Collectors.toList()));
        return byMisfit.values().stream().findFirst().orElse(List.of());
    }

    private record Example(int line, Object body, List<Operation> variants) {

        @Override
        public String toString() {
            return "line " + line + " (" + variants.get(0) + ")";
        }
    }
}
