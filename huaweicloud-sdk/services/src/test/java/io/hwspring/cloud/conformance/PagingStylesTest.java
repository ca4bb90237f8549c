package io.hwspring.cloud.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.codegen.Member;
import io.hwspring.cloud.codegen.Operation;
import io.hwspring.cloud.core.Pager;
import io.hwspring.cloud.core.internal.wire.Data;
import io.hwspring.cloud.core.internal.wire.Json;
import io.hwspring.cloud.core.internal.wire.Trees;
import io.hwspring.cloud.testing.CannedCloud;
import io.hwspring.cloud.testing.CannedCloud.Answer;
import io.hwspring.cloud.testing.CannedCloud.Sent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import software.amazon.smithy.model.node.ObjectNode;
import software.amazon.smithy.model.shapes.ListShape;
import software.amazon.smithy.model.shapes.Shape;

/** Reads every paged list from a server that pages as Huawei documents it, and expects each item once. */
class PagingStylesTest {

    /** Service and path, then style, cursor and size. Written from Huawei's documentation, not from the models. */
    private static final List<String> DOCUMENTED = List.of(
            "ecs /v1/.*/cloudservers/detail               page   offset       limit",
            "ecs /v1.1/.*/cloudservers/detail             marker marker       limit",
            "ecs /v2.1/.*/servers(/detail)?               marker marker       limit",
            "ecs /v1/.*/os-server-groups                  marker marker       limit",
            "evs .*snapshots(/detail)?                    offset offset       limit",
            "ims /v2/(cloud)?images                       marker marker       limit",
            "vpc /v1/.*/(vpcs|subnets|ports|publicips|bandwidths|privateips|security-.*|routetables) marker marker limit",
            "vpc /v2.0/[a-z/-]+                           marker marker       limit",
            "vpc /v3/.*                                   marker marker       limit",
            "elb .*/(loadbalancers|listeners|pools|members|healthmonitors|l7policies|rules|certificates|whitelists|ipgroups|flavors) marker marker limit",
            "as .*/(scaling_configuration|scaling_group|scaling_activity_log/.*|scaling_(policy|group_instance)/.*/list) offset start_number limit",
            "ces /V1.0/.*/(metrics|alarms)                marker start        limit",
            "ces /v2/[^/]*/(alarm-histories|alarms|alarms/.*) offset offset   limit",
            "cts .*/traces?                               marker next         limit",
            "cdn /v1.0/cdn/(domains|historytasks|logs)    page   page_number  page_size",
            "rds .*/(instances|backups)                   offset offset       limit",
            "rds .*/(database|db_user)/detail             page   page         limit",
            "rds .*/(slowlog|errorlog)                    page   offset       limit",
            "iam (/v3/projects|/v3/roles|.*/OS-ROLE/roles|.*/agencies) page page per_page",
            "tms /v1.0/(predefine_tags|tag-keys|tag-values) marker marker     limit",
            "csms /v1/.*/(secrets|versions)               marker marker       limit",
            "kms .*/(list-keys|list-grants|aliases)       marker marker       limit",
            "smn .*/(topics|subscriptions|message_template) offset offset     limit",
            "eps /v1.0/enterprise-projects                offset offset       limit",
            "bss /v2/.*(customer-orders|resources/query|res-fee-records|res-records/query) offset offset limit");

    @RegisterExtension
    final CannedCloud canned = new CannedCloud();

    @Test
    void theModelsPageAsDocumented() {
        List<String> wrong = new ArrayList<>();
        for (String line : DOCUMENTED) {
            String[] cells = line.split(" +");
            List<Operation> matching = lists().filter(
                            operation -> operation.resource().service().equals(cells[0])
                                    && operation.path().matches(cells[1]))
                    .toList();
            if (matching.isEmpty() && Reference.isSelected(cells[0])) {
                wrong.add("no list at " + cells[1]);
            }
            for (Operation operation : matching) {
                Style style = Style.of(operation);
                if (!style.equals(new Style(cells[2], cells[3], cells[4]))) {
                    wrong.add(operation + " has " + style);
                }
            }
        }
        assertThat(wrong).isEmpty();
    }

    @ParameterizedTest(name = "{3}")
    @CsvSource({
        "10, 3, 1000, more than two pages",
        "9, 3, 1000, a last page that is exactly full",
        "7, 5, 2, a server that caps the page",
        "0, 3, 1000, no items"
    })
    void everyItemComesOnce(int count, int asked, int cap, String title, @TempDir Path folder) throws IOException {
        Samples samples = new Samples(Files.createFile(folder.resolve("image")));
        List<String> expected =
                IntStream.range(0, count).mapToObj(i -> "item" + i).toList();
        List<String> wrong = new ArrayList<>();
        for (Operation operation : lists().filter(each -> each.trait("lists").containsMember("style"))
                .toList()) {
            canned.otherwise(request -> page(operation, request, expected, cap));
            Object resource = Clients.instance(canned.cloud(), operation.resource());
            Pager<?> pager = (Pager<?>) Clients.call(resource, Clients.method(resource, operation), samples);
            List<String> read = pager.pageSize(asked).stream()
                    .limit(100)
                    .map(PagingStylesTest::label)
                    .toList();
            if (!read.equals(expected)) {
                wrong.add(operation + " gave " + read);
            }
        }
        assertThat(wrong).isEmpty();
    }

    private static Stream<Operation> lists() {
        return Reference.operations().stream()
                .filter(operation -> operation.is("lists")
                        && Reference.isSelected(operation.resource().service()));
    }

    private static String label(Object item) {
        if (item instanceof List<?> list) {
            return label(list.get(0));
        }
        return item instanceof Data
                ? String.valueOf(((Map<?, ?>) Samples.call(item.getClass(), item, "extras")).get("label_for_test"))
                : item.toString();
    }

    private static Answer page(Operation operation, Sent request, List<String> all, int cap) {
        Style style = Style.of(operation);
        ObjectNode lists = operation.trait("lists");
        Object parameters = Trees.merge(request.query(), Objects.requireNonNullElse(request.json(), Map.of()));
        int size = (int) Math.min(cap, Objects.requireNonNullElse(Trees.number(parameters, style.size()), 4L));
        String cursor = Trees.text(parameters, style.cursor());
        boolean opaque = lists.containsMember("next");
        int from = switch (style.name()) {
            case "marker" -> cursor == null ? 0 : all.indexOf(opaque ? cursor.substring(6) : cursor) + 1;
            case "offset" -> Integer.parseInt(cursor);
            case "page" -> (Integer.parseInt(cursor) - 1) * size;
            default -> throw new AssertionError("No such style: " + style);
        };
        List<String> labels = all.subList(Math.min(from, all.size()), Math.min(from + size, all.size()));
        Shape item = operation.result().orElseThrow();
        Object reply = Trees.wrap(
                operation.resultPlace().split("\\|", -1)[0].replaceFirst("^\\[]/", ""),
                labels.stream().map(label -> item(item, label)).toList());
        if (lists.containsMember("total")) {
            reply = Trees.merge(
                    reply, Trees.wrap(lists.expectStringMember("total").getValue(), all.size()));
        }
        if (lists.containsMember("more")) {
            String more = lists.expectStringMember("more").getValue();
            reply = Trees.merge(reply, Trees.wrap(more, String.valueOf(from + size < all.size())));
        }
        if (opaque && from + size < all.size()) {
            String next = lists.expectStringMember("next").getValue();
            String marker = "after-" + labels.get(labels.size() - 1);
            String link = "https://internal.example/things?limit=3&marker=" + marker;
            Object value = next.endsWith("links") ? List.of(Map.of("rel", "next", "href", link)) : marker;
            reply = Trees.merge(reply, Trees.wrap(next, next.equals("next") ? link : value));
        } else if (opaque && lists.expectStringMember("next").getValue().endsWith("links")) {
            reply = Trees.merge(
                    reply, Trees.wrap(lists.expectStringMember("next").getValue(), List.of()));
        }
        return new Answer(200, Json.text(reply));
    }

    private static Object item(Shape shape, String label) {
        if (shape instanceof ListShape list) {
            return List.of(item(Reference.CATALOG.target(list.getMember()), label));
        } else if (!shape.isStructureShape()) {
            return label;
        }
        Map<String, Object> item = new HashMap<>(Map.of("label_for_test", label));
        for (Member member : Reference.CATALOG.members(shape)) {
            if (member.name().equals("id") || member.is("identifier")) {
                item.put(member.wireName(), label);
            }
        }
        return item;
    }

    private record Style(String name, String cursor, String size) {

        static Style of(Operation operation) {
            ObjectNode lists = operation.trait("lists");
            String name = lists.getStringMemberOrDefault("style", "none");
            return new Style(
                    name,
                    lists.getStringMemberOrDefault("cursor", name.startsWith("page") ? "page" : name),
                    lists.getStringMemberOrDefault("size", "limit"));
        }
    }
}
