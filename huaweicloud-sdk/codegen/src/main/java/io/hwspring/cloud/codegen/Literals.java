package io.hwspring.cloud.codegen;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import software.amazon.smithy.model.node.Node;
import software.amazon.smithy.model.node.ObjectNode;
import software.amazon.smithy.model.shapes.Shape;

/** Writes the members of a trait as Java literals. A member that is left out is null, false or empty. */
record Literals(ObjectNode node) {

    static Literals of(Shape shape, String trait) {
        return new Literals(Traits.object(shape, trait));
    }

    boolean has(String member) {
        return node.containsMember(member);
    }

    Literals object(String member) {
        return new Literals(node.getObjectMember(member).orElse(Node.objectNode()));
    }

    CodeBlock text(String member) {
        return CodeBlock.of("$S", Traits.text(node, member).orElse(null));
    }

    CodeBlock flag(String member) {
        return CodeBlock.of("$L", node.getBooleanMemberOrDefault(member));
    }

    /** A list of texts or of numbers. */
    CodeBlock list(String member) {
        return listOf(node.getArrayMember(member).orElse(Node.arrayNode()).getElements().stream()
                .map(each -> each.isStringNode()
                        ? CodeBlock.of("$S", each.expectStringNode().getValue())
                        : CodeBlock.of("$L", each.expectNumberNode().getValue())));
    }

    /** The whole node, as a map of texts. */
    CodeBlock map() {
        return CodeBlock.of(
                "$T.of($L)",
                Map.class,
                node.getStringMap().entrySet().stream()
                        .map(entry -> CodeBlock.of(
                                "$S, $S",
                                entry.getKey(),
                                entry.getValue().expectStringNode().getValue()))
                        .collect(CodeBlock.joining(", ")));
    }

    static Stream<Literals> elements(Optional<? extends Node> list) {
        return list.stream()
                .flatMap(each -> each.expectArrayNode().getElements().stream())
                .map(each -> new Literals(each.expectObjectNode()));
    }

    static CodeBlock listOf(Stream<CodeBlock> elements) {
        return CodeBlock.of("$T.of($L)", List.class, elements.collect(CodeBlock.joining(",$W")));
    }

    static CodeBlock create(ClassName type, CodeBlock... arguments) {
        return CodeBlock.of("new $T($L)", type, CodeBlock.join(List.of(arguments), ",$W"));
    }
}
