package io.hwspring.cloud.codegen;

import java.util.List;
import java.util.Optional;
import software.amazon.smithy.model.node.Node;
import software.amazon.smithy.model.node.ObjectNode;
import software.amazon.smithy.model.node.StringNode;
import software.amazon.smithy.model.shapes.Shape;
import software.amazon.smithy.model.shapes.ShapeId;
import software.amazon.smithy.model.traits.DeprecatedTrait;
import software.amazon.smithy.model.traits.DocumentationTrait;
import software.amazon.smithy.model.traits.Trait;

/** Reads our own traits, which {@code traits.smithy} defines. */
public final class Traits {

    static final String NAMESPACE = "io.hwspring.cloud.traits";

    private Traits() {}

    public static boolean has(Shape shape, String trait) {
        return find(shape, trait).isPresent();
    }

    /** Empty where the shape lacks the trait. */
    public static ObjectNode object(Shape shape, String trait) {
        return find(shape, trait).flatMap(Node::asObjectNode).orElse(Node.objectNode());
    }

    public static Optional<String> text(Shape shape, String trait) {
        return find(shape, trait).flatMap(Node::asStringNode).map(StringNode::getValue);
    }

    public static Optional<String> text(ObjectNode node, String member) {
        return node.getStringMember(member).map(StringNode::getValue);
    }

    public static List<String> texts(Optional<? extends Node> list) {
        return list.stream()
                .flatMap(node -> node.expectArrayNode().getElements().stream())
                .map(node -> node.expectStringNode().getValue())
                .toList();
    }

    public static Optional<Node> find(Shape shape, String trait) {
        return shape.findTrait(ShapeId.fromParts(NAMESPACE, trait)).map(Trait::toNode);
    }

    static String documentation(Shape shape) {
        return shape.getTrait(DocumentationTrait.class)
                .map(DocumentationTrait::getValue)
                .orElse("");
    }

    static Optional<String> deprecation(Shape shape) {
        return shape.getTrait(DeprecatedTrait.class)
                .map(trait -> trait.getMessage().orElse(""));
    }
}
