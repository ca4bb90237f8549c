package io.hwspring.cloud.conformance;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.hwspring.cloud.codegen.Member;
import io.hwspring.cloud.codegen.Operation;
import io.hwspring.cloud.codegen.Traits;
import io.hwspring.cloud.core.Job;
import io.hwspring.cloud.core.internal.wire.Data;
import io.hwspring.cloud.core.internal.wire.Json;
import io.hwspring.cloud.core.internal.wire.Trees;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import software.amazon.smithy.model.node.Node;
import software.amazon.smithy.model.shapes.ListShape;
import software.amazon.smithy.model.shapes.MapShape;
import software.amazon.smithy.model.shapes.Shape;

/** The keys of one example that do not land in a typed member, each with everything below it. */
final class Leftovers {

    /** What a reply has around its payload for the pager's or the gateway's sake. It is left out of the count. */
    static final Pattern BOOKKEEPING = Pattern.compile("request_?[iI]d|(\\w+_)?links|page_info|meta_data"
            + "|limit|offset|start_number|marker|first|next|schema|page_?(no|No|size|Size|index|Index|number)");

    private static final Set<String> JOB_FIELDS = Set.of(
            "job_id", "jobId", "order_id", "orderId", "serverIds", "volume_ids", "refresh_task", "preheating_task");

    final List<String> paths = new ArrayList<>();
    int untyped;
    int bookkeeping;

    static int keys(Object json) {
        if (json instanceof Map<?, ?> map) {
            return map.size() + map.values().stream().mapToInt(Leftovers::keys).sum();
        }
        return json instanceof List<?> list
                ? list.stream().mapToInt(Leftovers::keys).sum()
                : 0;
    }

    static Leftovers ofRequest(Operation operation, Object json) {
        Leftovers left = new Leftovers();
        Object given = null;
        for (String part : List.of("fixed", "defaults")) {
            Optional<Node> node = operation.trait("call").getMember(part);
            if (node.isPresent()) {
                given = Trees.merge(given, Json.parse(Node.printJson(node.get())));
            }
        }
        operation
                .trait("call")
                .getMember("fixed")
                .ifPresent(fixed -> left.agree(Json.parse(Node.printJson(fixed)), json, ""));
        for (String name : List.of("cursor", "size", "style")) {
            String parameter = operation.trait("lists").getStringMemberOrDefault(name, "limit");
            given = operation.is("lists") ? Trees.merge(given, Trees.wrap(parameter, 0)) : given;
        }
        List<Member> payload = operation.input().stream()
                .filter(member -> member.place().equals("BODY"))
                .toList();
        left.outside(json, operation.envelope(), "", given, besides(operation.input()), (inner, at, supplied) -> {
            if (payload.size() == 1 && payload.get(0).wireName().isEmpty()) {
                left.value(inner, payload.get(0), at);
            } else {
                left.object(inner, payload, at, supplied);
            }
        });
        return left;
    }

    /** @param decoded what the client made of the reply */
    static Leftovers ofReply(Operation operation, Object json, Object decoded) {
        Leftovers left = new Leftovers();
        Optional<String> previewAt = Traits.text(operation.trait("job"), "previewAt");
        Object preview = decoded instanceof Job<?> job ? job.preview().orElse(null) : null;
        Shape result = preview == null ? operation.result().orElse(null) : shapeOf(preview);
        String place = Arrays.stream(previewAt.orElse(operation.resultPlace()).split("\\|", -1))
                .filter(path -> path.isEmpty() || Trees.at(json, path.replace("/[]", "")) != null)
                .findFirst()
                .orElse(json instanceof List<?> ? "" : operation.resultPlace());
        Object given = null;
        for (String name : List.of("total", "next", "errors")) {
            given = Trees.merge(given, Trees.wrap(operation.trait("lists").getStringMemberOrDefault(name, "-"), 0));
        }
        if (operation.is("job")) {
            for (String path : Stream.of(
                            JOB_FIELDS, Traits.texts(operation.trait("job").getMember("idsAt")), List.of("instance/id"))
                    .flatMap(Collection::stream)
                    .toList()) {
                given = Trees.merge(given, Trees.wrap(path, 0));
            }
        }
        Object body = left.withoutBookkeeping(json, result == null || !place.isEmpty(), place);
        List<Member> beside = result == null
                ? List.of()
                : besides(Reference.CATALOG.members(result).stream()
                        .filter(member -> result.isStructureShape())
                        .toList());
        left.outside(body, result == null ? "-" : place, "", given, beside, (inner, at, supplied) -> {
            if (result == null) {
                return;
            }
            for (Object item :
                    operation.is("lists") && inner instanceof List<?> list ? list : Collections.singletonList(inner)) {
                left.value(item, result, name -> Traits.find(result, name), at);
            }
        });
        left.oddValues(preview == null ? decoded : preview);
        return left;
    }

    private Object withoutBookkeeping(Object json, boolean enveloped, String place) {
        if (!(json instanceof Map<?, ?> map)) {
            return json;
        }
        boolean success = "CBC.0000".equals(map.get("error_code"));
        Map<Object, Object> rest = new LinkedHashMap<>();
        map.forEach((key, value) -> {
            String name = key.toString();
            if ((enveloped && BOOKKEEPING.matcher(name).matches() && !place.startsWith(name))
                    || (success && name.startsWith("error_"))) {
                bookkeeping += 1 + keys(value);
            } else {
                rest.put(key, value);
            }
        });
        return rest;
    }

    private static List<Member> besides(List<Member> members) {
        return members.stream()
                .filter(member -> member.place().equals("BESIDE"))
                .toList();
    }

    /** An example of another variant disagrees with the fixed part of the body. */
    private void agree(Object fixed, Object json, String at) {
        if (fixed instanceof Map<?, ?> map && json instanceof Map<?, ?> actual) {
            map.forEach((key, value) -> {
                if (actual.containsKey(key)) {
                    agree(value, actual.get(key), at + "/" + key);
                }
            });
        } else if (fixed != null
                && !(fixed instanceof Map<?, ?>)
                && !fixed.toString().startsWith("{")
                && !String.valueOf(json).contains("text-")
                && !fixed.toString().equalsIgnoreCase(String.valueOf(json))) {
            add(at + "=" + json, null);
        }
    }

    /** Follows the envelope down to the payload. {@code given} holds the keys that the runtime itself deals with. */
    private void outside(Object json, String place, String at, Object given, List<Member> beside, Payload payload) {
        if (place.isEmpty()) {
            payload.check(json, at, given);
            return;
        }
        String[] keys = place.split("/", 2);
        String below = keys.length > 1 ? keys[1] : "";
        if (json instanceof List<?> list) {
            list.forEach(element -> outside(element, keys[0].equals("[]") ? below : place, at, given, beside, payload));
        } else if (json instanceof Map<?, ?> map && keys[0].equals("[]")) {
            outside(map, below, at, given, beside, payload);
        } else if (json instanceof Map<?, ?> map) {
            Map<Object, Object> siblings = new LinkedHashMap<>(map);
            Object inner = siblings.remove(keys[0]);
            outside(inner, below, at + "/" + keys[0], child(given, keys[0]), List.of(), payload);
            object(siblings, beside, at, given);
        }
    }

    private static Object child(Object tree, Object key) {
        return tree instanceof Map<?, ?> map ? map.get(key) : null;
    }

    private void object(Object json, List<Member> members, String at, Object given) {
        if (json instanceof List<?> list) {
            list.forEach(element -> object(element, members, at, given));
        } else if (json instanceof Map<?, ?> map) {
            map.forEach((key, value) -> {
                Optional<Member> member = members.stream()
                        .filter(each ->
                                each.wireName().equals(key) || each.aliases().contains(key))
                        .min(Comparator.comparing(each -> each.is("objectFormOf") != (value instanceof Map<?, ?>)));
                boolean isGiven = given instanceof Map<?, ?> known && known.containsKey(key);
                if (member.isPresent() && isGiven && member.get().target().isStructureShape()) {
                    object(value, Reference.CATALOG.members(member.get().target()), at + "/" + key, child(given, key));
                } else if (member.isPresent()) {
                    value(value, member.get(), at + "/" + key);
                } else if (!isGiven) {
                    add(at + "/" + key, value);
                } else if (child(given, key) instanceof Map<?, ?>) {
                    object(value, List.of(), at + "/" + key, child(given, key));
                }
            });
        }
    }

    private void value(Object json, Member member, String at) {
        value(json, member.target(), member::trait, at);
    }

    private void value(Object json, Shape shape, Function<String, Optional<Node>> traits, String at) {
        if (shape instanceof ListShape list) {
            Shape element = Reference.CATALOG.target(list.getMember());
            for (Object each : json instanceof List<?> all ? all : Collections.singletonList(json)) {
                value(each, element, name -> traits.apply(name).or(() -> Traits.find(element, name)), at);
            }
            return;
        }
        String wrapper = traits.apply("wrapped")
                .map(node -> node.expectStringNode().getValue())
                .orElse(null);
        if (wrapper != null && json instanceof Map<?, ?> map && map.containsKey(wrapper)) {
            outside(
                    json,
                    wrapper,
                    at,
                    null,
                    List.of(),
                    (inner, path, given) -> value(inner, shape, name -> Optional.empty(), path));
        } else if (shape.isStructureShape()) {
            object(json, Reference.CATALOG.members(shape), at, null);
        } else if (shape instanceof MapShape map && json instanceof Map<?, ?> entries) {
            Shape value = Reference.CATALOG.target(map.getValue());
            entries.values().forEach(each -> value(each, value, name -> Traits.find(value, name), at + "/*"));
        } else if (shape.isMapShape() && Traits.has(shape, "tagForm")) {
            object(json, List.of(), at, Map.of("key", 0, "value", 0));
        } else if (keys(json) > 0
                && !shape.isDocumentShape()
                && !shape.getId().getName().equals("JsonText")) {
            add(at + " is no " + shape.getId().getName(), json);
        }
    }

    /** Adds the extras that have a member's name: the reader found that their values did not fit. */
    private void oddValues(Object decoded) {
        if (decoded instanceof Collection<?> all) {
            all.forEach(this::oddValues);
        } else if (decoded instanceof Map<?, ?> map) {
            oddValues(map.values());
        } else if (decoded instanceof Data) {
            Class<?> type = decoded.getClass();
            Shape shape = shapeOf(decoded);
            Map<?, ?> extras = (Map<?, ?>) Samples.call(type, decoded, "extras");
            for (Member member : Reference.CATALOG.members(shape)) {
                Stream.concat(Stream.of(member.wireName()), member.aliases().stream())
                        .filter(extras::containsKey)
                        .forEach(name -> add(
                                type.getSimpleName() + "." + member.name() + " cannot hold "
                                        + Json.text(extras.get(name)),
                                extras.get(name)));
            }
            for (Method accessor : type.getMethods()) {
                if (accessor.isAnnotationPresent(JsonProperty.class)) {
                    oddValues(Samples.call(type, decoded, accessor.getName()));
                }
            }
        }
    }

    private static Shape shapeOf(Object data) {
        return Reference.CATALOG.shape(data.getClass().getName().replaceFirst("\\.(model|internal)\\.", "#"));
    }

    private void add(String path, Object value) {
        paths.add(path);
        untyped += 1 + keys(value);
    }

    private interface Payload {
        void check(Object json, String at, Object given);
    }
}
