package io.hwspring.cloud.codegen;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import software.amazon.smithy.model.shapes.Shape;

/** A method of a resource as users see it, be it an operation's or hand-written. */
record PublicMethod(Catalog catalog, Resource resource, MethodSpec spec) {

    static List<PublicMethod> allOf(Catalog catalog, Extensions extensions, Resource resource) {
        JavaTypes types = new JavaTypes(catalog);
        Stream<MethodSpec> generated = resource.operations().stream()
                .flatMap(operation -> new OperationMethods(types, operation).build().stream());
        return Stream.concat(generated, extensions.of(resource).stream())
                .filter(spec -> spec.modifiers().contains(Modifier.PUBLIC))
                .map(spec -> new PublicMethod(catalog, resource, spec))
                .toList();
    }

    String verb() {
        return spec.name();
    }

    /** Such as {@code nova.servers.get}. */
    String name() {
        return resource.qualify(verb());
    }

    /** The operations that it sends. There are none where a hand-written method has nothing {@code @behind} it. */
    List<Operation> operations() {
        return resource.operations().stream()
                .filter(operation -> operation.publicVerb().equals(verb()))
                .toList();
    }

    boolean isDeprecated() {
        return resource.deprecation().isPresent()
                || spec.annotations().stream().anyMatch(each -> each.type().equals(ClassName.get(Deprecated.class)));
    }

    boolean isListWithoutArguments() {
        return spec.parameters().isEmpty()
                && spec.returnType() instanceof ParameterizedTypeName generic
                && generic.rawType().equals(Known.PAGER);
    }

    /** The name of its parameter, if it has just one and that is a string. */
    Optional<String> onlyTextParameter() {
        return spec.parameters().size() == 1 && spec.parameters().get(0).type().equals(ClassName.get(String.class))
                ? Optional.of(spec.parameters().get(0).name())
                : Optional.empty();
    }

    /** The data class that it returns, alone or inside a pager, a list or a map. */
    Optional<Shape> shape() {
        TypeName innermost = innermost(spec.returnType());
        return catalog.dataShapes().stream()
                .filter(shape -> JavaTypes.className(shape).equals(innermost))
                .findFirst();
    }

    private static TypeName innermost(TypeName type) {
        return type instanceof ParameterizedTypeName generic
                ? innermost(generic.typeArguments().get(generic.typeArguments().size() - 1))
                : type.withoutAnnotations();
    }
}
