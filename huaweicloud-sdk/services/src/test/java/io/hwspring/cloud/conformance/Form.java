package io.hwspring.cloud.conformance;

import io.hwspring.cloud.codegen.Member;
import io.hwspring.cloud.codegen.Operation;
import io.hwspring.cloud.codegen.Traits;
import io.hwspring.cloud.core.internal.wire.Json;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import software.amazon.smithy.model.node.Node;
import software.amazon.smithy.model.node.ObjectNode;
import software.amazon.smithy.model.shapes.EnumShape;
import software.amazon.smithy.model.shapes.IntEnumShape;
import software.amazon.smithy.model.shapes.ListShape;
import software.amazon.smithy.model.shapes.MapShape;
import software.amazon.smithy.model.shapes.Shape;

/**
 * The JSON that a model sends or expects.
 *
 * @param kind a scalar of Huawei's definitions, or {@code any}, {@code object}, {@code list} or {@code map}
 * @param parts an object's fields, or under {@link #EACH} what a list or map holds
 * @param constants the values of an enum
 */
record Form(String kind, Map<String, Form> parts, List<String> constants, boolean required) {

    static final String EACH = "[]";
    static final Form ANY = scalar("any");
    static final Form EMPTY = scalar("object");

    /** Shapes that hold themselves are cut off here. */
    private static final int DEEPEST = 8;

    /** The body of a request. */
    static Form body(Operation operation) {
        Form body = EMPTY;
        for (Member member : hasBody(operation) ? operation.input() : List.<Member>of()) {
            if (member.place().equals("BESIDE")) {
                body = body.and(field(member, true, 0));
            } else if (member.place().equals("BODY")) {
                body = body.and(field(member, true, 0).at(operation.envelope()));
            }
        }
        for (String part : List.of("fixed", "defaults")) {
            Optional<Node> node = operation.trait("call").getMember(part);
            body = node.isEmpty() ? body : body.and(literal(Json.parse(Node.printJson(node.get()))));
        }
        return pagesInBody(operation) ? body.and(paging(operation)) : body;
    }

    /** The query of a request, as an object. */
    static Form query(Operation operation) {
        Form query = pagesInBody(operation) ? EMPTY : paging(operation);
        for (Member member : operation.input()) {
            if (member.place().equals("QUERY") || (member.place().equals("BODY") && !hasBody(operation))) {
                query = query.and(field(member, true, 0));
            }
        }
        ObjectNode given = operation.trait("call").getObjectMember("query").orElse(Node.objectNode());
        for (String name : given.getStringMap().keySet()) {
            query = query.and(ANY.at(name));
        }
        return query;
    }

    /** A reply whose result is at this place. */
    static Form reply(Operation operation, String place) {
        Form reply = EMPTY;
        Optional<Shape> result = operation.result();
        if (result.isPresent()) {
            Form item = of(result.get(), name -> Traits.find(result.get(), name), false, 0);
            reply = (operation.is("lists") ? item.at(EACH) : item).at(place);
            for (Member member :
                    result.get().isStructureShape() ? Reference.CATALOG.members(result.get()) : List.<Member>of()) {
                reply = member.place().equals("BESIDE") ? reply.and(field(member, false, 0)) : reply;
            }
        }
        for (String name : List.of("total", "next", "more", "errors")) {
            Optional<String> path = Traits.text(operation.trait("lists"), name);
            reply = path.isEmpty() || !reply.kind.equals("object") ? reply : reply.and(ANY.at(path.get()));
        }
        return reply;
    }

    /** The paths of required members that this JSON does without. */
    List<String> absentFrom(Object json, String at) {
        List<String> absent = new ArrayList<>();
        if (json instanceof List<?> list && kind.equals("list")) {
            list.forEach(element -> absent.addAll(parts.get(EACH).absentFrom(element, at)));
        } else if (json instanceof Map<?, ?> map && kind.equals("object")) {
            parts.forEach((name, part) -> {
                if (map.containsKey(name)) {
                    absent.addAll(part.absentFrom(map.get(name), at + "/" + name));
                } else if (part.required) {
                    absent.add(at + "/" + name);
                }
            });
        }
        return absent;
    }

    private static boolean hasBody(Operation operation) {
        return !List.of("GET", "HEAD").contains(operation.method());
    }

    private static boolean pagesInBody(Operation operation) {
        return hasBody(operation)
                && !operation
                        .trait("lists")
                        .getStringMemberOrDefault("sentAs", "body")
                        .equals("query");
    }

    private static Form paging(Operation operation) {
        ObjectNode lists = operation.trait("lists");
        String style = lists.getStringMemberOrDefault("style", "");
        if (style.isEmpty()) {
            return EMPTY;
        }
        Form count = scalar(lists.getStringMemberOrDefault("sentAs", "").equals("bodyAsText") ? "string" : "int");
        Form cursor = (style.equals("marker") ? scalar("string") : count)
                .at(lists.getStringMemberOrDefault("cursor", style.startsWith("page") ? "page" : style));
        String size = lists.getStringMemberOrDefault("size", "limit");
        return size.isEmpty() ? cursor : cursor.and(count.at(size));
    }

    /** An object with this one member. */
    private static Form field(Member member, boolean sent, int depth) {
        Form value = of(member.target(), member::trait, sent, depth);
        boolean required = member.isArgument() || member.shape().isRequired();
        value = new Form(value.kind, value.parts, value.constants, required);
        if (member.wireName().isEmpty()) {
            return value;
        }
        Map<String, Form> parts = new LinkedHashMap<>(Map.of(member.wireName(), value));
        for (String alias : sent ? List.<String>of() : member.aliases()) {
            parts.put(alias, value);
        }
        return new Form("object", parts, List.of(), false);
    }

    private static Form of(Shape shape, Function<String, Optional<Node>> traits, boolean sent, int depth) {
        Optional<String> wrapper = traits.apply("wrapped").map(Form::text);
        if (depth > DEEPEST) {
            return ANY;
        } else if (sent && traits.apply("joined").isPresent()) {
            return scalar("string");
        } else if (shape instanceof ListShape list) {
            Shape element = Reference.CATALOG.target(list.getMember());
            boolean asText = sent && traits.apply("asString").isPresent();
            return asText
                    ? scalar("string")
                    : of(element, name -> traits.apply(name).or(() -> Traits.find(element, name)), sent, depth)
                            .at(EACH);
        } else if (wrapper.isPresent()) {
            return of(shape, name -> name.equals("wrapped") ? Optional.empty() : traits.apply(name), sent, depth)
                    .at(wrapper.get());
        } else if (sent && traits.apply("asString").isPresent()) {
            return new Form("string", Map.of(), constants(shape), false);
        } else if (traits.apply("spelt").isPresent()) {
            List<?> words =
                    (List<?>) Json.parse(Node.printJson(traits.apply("spelt").get()));
            List<String> both = words.stream().map(String::valueOf).toList();
            return new Form(literal(words.get(0)).kind, Map.of(), both, false);
        } else if (traits.apply("tagForm").isPresent()) {
            return sent ? tags(text(traits.apply("tagForm").get())) : ANY;
        } else if (shape instanceof MapShape map) {
            Shape value = Reference.CATALOG.target(map.getValue());
            Form each = of(value, name -> Traits.find(value, name), sent, depth + 1);
            return new Form("map", Map.of(EACH, each), List.of(), false);
        } else if (shape.isStructureShape()) {
            return Reference.CATALOG.members(shape).stream()
                    .filter(member -> !member.place().equals("HEADER"))
                    .map(member -> field(member, sent, depth + 1))
                    .reduce(EMPTY, Form::and);
        }
        return new Form(kindOf(shape, sent), Map.of(), constants(shape), false);
    }

    private static String kindOf(Shape shape, boolean sent) {
        String name = shape.getId().getName();
        return switch (shape.getType()) {
            case BOOLEAN -> "bool";
            case INTEGER, INT_ENUM -> "int";
            case LONG -> "long";
            case DOUBLE -> "double";
            case BIG_DECIMAL -> "decimal";
            case TIMESTAMP -> sent && name.startsWith("Epoch") ? "long" : "datetime";
            case DOCUMENT -> "any";
            case BLOB -> name.endsWith("Bytes") ? "string" : "any";
            default -> !sent && name.equals("JsonText") ? "any" : "string";
        };
    }

    private static List<String> constants(Shape shape) {
        if (shape instanceof IntEnumShape numbers) {
            return numbers.getEnumValues().values().stream()
                    .map(String::valueOf)
                    .toList();
        }
        return shape instanceof EnumShape words
                ? List.copyOf(words.getEnumValues().values())
                : List.of();
    }

    private static Form tags(String form) {
        Form text = scalar("string");
        return switch (form) {
            case "pairs" -> text.at("key").and(text.at("value")).at(EACH);
            case "map" -> new Form("map", Map.of(EACH, text), List.of(), false);
            default -> text.at(EACH);
        };
    }

    private static Form literal(Object json) {
        if (json instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> literal(entry.getValue()).at(entry.getKey().toString()))
                    .reduce(EMPTY, Form::and);
        } else if (json instanceof List<?> list) {
            return (list.isEmpty() ? ANY : literal(list.get(0))).at(EACH);
        } else if (json instanceof String) {
            return scalar("string");
        }
        return json == null ? ANY : scalar(json instanceof Boolean ? "bool" : "int");
    }

    private static Form scalar(String kind) {
        return new Form(kind, Map.of(), List.of(), false);
    }

    private static String text(Node node) {
        return node.expectStringNode().getValue();
    }

    /** This form inside the objects and lists that a path names. */
    private Form at(String path) {
        Form form = this;
        String[] keys = path.isEmpty() ? new String[0] : path.split("/", -1);
        for (int i = keys.length - 1; i >= 0; i--) {
            form = new Form(keys[i].equals(EACH) ? "list" : "object", Map.of(keys[i], form), List.of(), false);
        }
        return form;
    }

    /** Both forms as one. A value that has two kinds can be anything. */
    private Form and(Form other) {
        if (equals(EMPTY) || other.equals(EMPTY)) {
            return equals(EMPTY) ? other : this;
        } else if (!kind.equals(other.kind)) {
            return other.equals(ANY) ? this : ANY;
        }
        Map<String, Form> both = new LinkedHashMap<>(parts);
        other.parts.forEach((name, part) -> both.merge(name, part, Form::and));
        return new Form(kind, both, constants, required && other.required);
    }
}
