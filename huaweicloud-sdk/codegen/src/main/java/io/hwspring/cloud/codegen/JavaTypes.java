package io.hwspring.cloud.codegen;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import software.amazon.smithy.model.node.Node;
import software.amazon.smithy.model.shapes.ListShape;
import software.amazon.smithy.model.shapes.MapShape;
import software.amazon.smithy.model.shapes.Shape;
import software.amazon.smithy.model.traits.InternalTrait;

/** For each shape, its Java type and the expression for its wire type. */
final class JavaTypes {

    private static final ClassName STRING = ClassName.get(String.class);

    /** Shapes of the common namespace that stand for a wire type of their own. */
    private static final Map<String, Scalar> COMMON = Map.of(
            "EpochMillis", new Scalar(Instant.class, "EPOCH_MILLIS"),
            "Date", new Scalar(LocalDate.class, "DATE"),
            "Month", new Scalar(YearMonth.class, "MONTH"),
            "TimeOfDay", new Scalar(LocalTime.class, "TIME_OF_DAY"),
            "JsonText", new Scalar(String.class, "JSON_TEXT"),
            "Base64Bytes", new Scalar(byte[].class, "BASE64_BYTES"),
            "HexBytes", new Scalar(byte[].class, "HEX_BYTES"),
            "LowerHexBytes", new Scalar(byte[].class, "LOWER_HEX_BYTES"),
            "SecretBase64Bytes", new Scalar(byte[].class, "BASE64_BYTES"),
            "SecretHexBytes", new Scalar(byte[].class, "HEX_BYTES"));

    private final Catalog catalog;

    JavaTypes(Catalog catalog) {
        this.catalog = catalog;
    }

    static ClassName className(Shape shape) {
        String home = shape.hasTrait(InternalTrait.class) ? ".internal" : ".model";
        return ClassName.get(shape.getId().getNamespace() + home, shape.getId().getName());
    }

    static ClassName builderName(Shape shape) {
        return className(shape).nestedClass("Builder");
    }

    /** A list's element or a map's value. */
    Shape element(Shape collection) {
        return catalog.target(
                collection instanceof MapShape map ? map.getValue() : ((ListShape) collection).getMember());
    }

    TypeName javaType(Shape shape) {
        return switch (shape.getType()) {
            case STRUCTURE, ENUM, INT_ENUM -> className(shape);
            case LIST -> Known.generic(List.class, javaType(element(shape)));
            case MAP -> Known.generic(Map.class, STRING, javaType(element(shape)));
            default ->
                isUpload(shape) ? Known.UPLOAD : TypeName.get(scalar(shape).type());
        };
    }

    /** Whether it is a blob that is streamed as a body. The common namespace's blobs are bytes inside JSON. */
    static boolean isUpload(Shape shape) {
        return shape.isBlobShape() && !shape.getId().getNamespace().endsWith(".common");
    }

    /** As {@link #javaType}, but primitive where it can be. */
    TypeName plainType(Shape shape) {
        TypeName type = javaType(shape);
        return type.isBoxedPrimitive() ? type.unbox() : type;
    }

    CodeBlock wireType(Shape shape) {
        return wireType(shape, name -> Traits.find(shape, name));
    }

    CodeBlock wireType(Member member) {
        return wireType(member.target(), member::trait);
    }

    /** The traits of a list, other than {@code @joined}, describe its elements. */
    private CodeBlock wireType(Shape shape, Function<String, Optional<Node>> traits) {
        Function<String, Optional<String>> text =
                name -> traits.apply(name).map(node -> node.expectStringNode().getValue());
        if (shape.isListShape()) {
            Shape element = element(shape);
            CodeBlock inner = wireType(
                    element,
                    name -> (name.equals("joined") ? Optional.<Node>empty() : traits.apply(name))
                            .or(() -> Traits.find(element, name)));
            if (element.isStringShape() && traits.apply("asString").isPresent()) {
                return CodeBlock.of("$T.list($L).asString()", Known.TYPES, wireType(element));
            }
            return text.apply("joined")
                    .map(separator -> CodeBlock.of("$T.joined($L, $S)", Known.TYPES, inner, separator))
                    .orElse(CodeBlock.of("$T.list($L)", Known.TYPES, inner));
        }
        CodeBlock plain = switch (shape.getType()) {
            case STRUCTURE -> CodeBlock.of("$T.data($T::builder)", Known.TYPES, className(shape));
            case ENUM -> CodeBlock.of("$1T.openEnum($2T::of, $2T.values())", Known.TYPES, className(shape));
            case INT_ENUM -> CodeBlock.of("$T.openIntEnum($T::of)", Known.TYPES, className(shape));
            case MAP ->
                text.apply("tagForm")
                        .map(form -> text.apply("joined")
                                .map(joiner -> CodeBlock.of("$T.joinedTags($S, $S)", Known.TYPES, form, joiner))
                                .orElseGet(() -> CodeBlock.of("$T.tags($S)", Known.TYPES, form)))
                        .orElseGet(() -> CodeBlock.of(
                                "$T.$L($L)",
                                Known.TYPES,
                                traits.apply("anyCase").isPresent() ? "anyCaseMap" : "map",
                                wireType(element(shape))));
            default -> CodeBlock.of("$T.$L", Known.TYPES, scalar(shape).constant());
        };
        CodeBlock.Builder code = text
                .apply("timeFormat")
                .map(pattern -> CodeBlock.of("$T.formatted($L, $S)", Known.TYPES, plain, pattern))
                .orElse(plain)
                .toBuilder();
        traits.apply("spelt")
                .map(Node::expectArrayNode)
                .ifPresent(words -> code.add(
                        ".spelt($L, $L)",
                        Node.printJson(words.getElements().get(0)),
                        Node.printJson(words.getElements().get(1))));
        for (String variation : List.of("asString", "nullAsText")) {
            traits.apply(variation).ifPresent(present -> code.add(".$L()", variation));
        }
        text.apply("wrapped").ifPresent(key -> code.add(".wrapped($S)", key));
        return code.build();
    }

    private static Scalar scalar(Shape shape) {
        Scalar common = COMMON.get(shape.getId().getName());
        if (common != null && shape.getId().getNamespace().endsWith(".common")) {
            return common;
        }
        return switch (shape.getType()) {
            case STRING -> new Scalar(String.class, "STRING");
            case BOOLEAN -> new Scalar(Boolean.class, "BOOLEAN");
            case INTEGER -> new Scalar(Integer.class, "INTEGER");
            case LONG -> new Scalar(Long.class, "LONG");
            case DOUBLE -> new Scalar(Double.class, "DOUBLE");
            case BIG_DECIMAL -> new Scalar(BigDecimal.class, "DECIMAL");
            case TIMESTAMP -> new Scalar(Instant.class, "TIMESTAMP");
            case DOCUMENT -> new Scalar(Object.class, "DOCUMENT");
            default -> throw new ModelException(ModelException.describe(shape, "is of a type that is not supported"));
        };
    }

    private record Scalar(Class<?> type, String constant) {}
}
