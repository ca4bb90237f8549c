package io.hwspring.cloud.codegen;

import com.palantir.javapoet.ClassName;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import software.amazon.smithy.model.shapes.Shape;

/** A client, a family of resources such as Nova, or a resource: a class with verbs and further accessors. */
public final class Resource {

    private final Shape shape;
    private final @Nullable Resource parent;
    private final List<Resource> children = new ArrayList<>();
    private final List<Operation> operations = new ArrayList<>();

    Resource(Shape shape, @Nullable Resource parent) {
        this.shape = shape;
        this.parent = parent;
    }

    Shape shape() {
        return shape;
    }

    public Resource client() {
        return parent == null ? this : parent.client();
    }

    /** The service's id, as in properties and metrics. */
    public String service() {
        return Traits.text(client().shape, "client").orElseThrow();
    }

    public ClassName className() {
        return ClassName.get(shape.getId().getNamespace(), shape.getId().getName());
    }

    /** The method that gives it: of its parent or, for a client, of {@code HuaweiCloud}. */
    public String accessor() {
        if (parent == null) {
            String namespace = shape.getId().getNamespace();
            return namespace.substring(namespace.lastIndexOf('.') + 1);
        }
        return Traits.text(Traits.object(shape, "accessor"), "name").orElseThrow();
    }

    /** The accessors that lead here from the client. */
    public List<String> path() {
        return parent == null
                ? List.of()
                : Stream.concat(parent.path().stream(), Stream.of(accessor())).toList();
    }

    /** How the docs reach it, such as {@code ecs.nova().servers()}. */
    String expression() {
        return parent == null
                ? Traits.text(shape, "variable").orElse(service())
                : parent.expression() + "." + accessor() + "()";
    }

    /** The first paragraph of its documentation. */
    String summary() {
        return Traits.documentation(shape).split("\n\n|```", -1)[0];
    }

    /** Such as {@code nova.servers.get}. */
    String qualify(String verb) {
        return Stream.concat(path().stream(), Stream.of(verb)).collect(Collectors.joining("."));
    }

    Optional<String> deprecation() {
        return Traits.deprecation(shape).or(() -> parent == null ? Optional.empty() : parent.deprecation());
    }

    boolean omits(String verb) {
        return Traits.texts(Traits.object(shape, "accessor").getMember("without"))
                .contains(verb);
    }

    List<Resource> children() {
        return children;
    }

    public List<Operation> operations() {
        return operations;
    }

    /** The public operation of that name. */
    Optional<Operation> operation(String verb) {
        return operations.stream()
                .filter(operation -> operation.verb().equals(verb) && !operation.isHidden())
                .findFirst();
    }

    public List<Resource> withDescendants() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(child -> child.withDescendants().stream()))
                .toList();
    }
}
