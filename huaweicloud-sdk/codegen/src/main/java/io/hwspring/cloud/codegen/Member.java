package io.hwspring.cloud.codegen;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import software.amazon.smithy.model.node.Node;
import software.amazon.smithy.model.shapes.MemberShape;
import software.amazon.smithy.model.shapes.Shape;
import software.amazon.smithy.model.traits.JsonNameTrait;
import software.amazon.smithy.model.traits.SensitiveTrait;

/** A structure's member, with the shape that it holds. */
public record Member(MemberShape shape, Shape target, boolean camelCase) {

    public String name() {
        return shape.getMemberName();
    }

    /** The name in snake case, unless the model says otherwise; empty for a member that is the whole payload. */
    public String wireName() {
        if (is("payload")) {
            return "";
        }
        return Traits.text(shape, "header")
                .or(() -> Traits.text(shape, "objectFormOf"))
                .or(() -> shape.getTrait(JsonNameTrait.class).map(JsonNameTrait::getValue))
                .orElse(camelCase ? name() : Names.snake(name()));
    }

    public List<String> aliases() {
        return Traits.texts(Traits.find(shape, "alias"));
    }

    public boolean is(String trait) {
        return Traits.has(shape, trait);
    }

    public boolean isArgument() {
        return is("argument");
    }

    boolean isSensitive() {
        return target.hasTrait(SensitiveTrait.class);
    }

    /** The constant of {@code Field.Place}. */
    public String place() {
        return Stream.of("query", "header", "beside")
                .filter(this::is)
                .findFirst()
                .orElse("body")
                .toUpperCase(Locale.ROOT);
    }

    /** The trait from the member, or else from its target. */
    public Optional<Node> trait(String name) {
        return Traits.find(shape, name).or(() -> Traits.find(target, name));
    }
}
