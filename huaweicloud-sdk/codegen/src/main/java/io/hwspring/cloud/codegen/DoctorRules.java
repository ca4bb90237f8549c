package io.hwspring.cloud.codegen;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import software.amazon.smithy.model.node.ObjectNode;
import software.amazon.smithy.model.shapes.Shape;
import software.amazon.smithy.model.traits.SensitiveTrait;

/** Which calls the doctor must not send, or cannot expect to work on an ordinary account. */
final class DoctorRules {

    private final Catalog catalog;
    private final ObjectNode leftOut;
    private final ObjectNode harmless;

    /**
     * @param exceptions what the models do not tell, each as a shape's id and a reason: the operations that are {@code
     *     leftOut}, and the sensitive members that are {@code harmless} in a read
     */
    DoctorRules(Catalog catalog, ObjectNode exceptions) {
        this.catalog = catalog;
        this.leftOut = exceptions.expectObjectMember("leftOut");
        this.harmless = exceptions.expectObjectMember("harmless");
        // A name that the models no longer have fails here.
        Stream.of(leftOut, harmless)
                .flatMap(reasons -> reasons.getStringMap().keySet().stream())
                .forEach(catalog::shape);
    }

    /** A clause for the report; empty if the call is to be sent. */
    Optional<String> reasonToLeaveOut(PublicMethod method) {
        List<Operation> operations = method.operations();
        if (method.isDeprecated()) {
            return Optional.of("it is deprecated");
        } else if (operations.isEmpty() || !operations.stream().allMatch(DoctorRules::isRead)) {
            return Optional.of("its model does not show it to be one read");
        } else if (operations.stream().anyMatch(operation -> operation.path().contains("/partner"))) {
            return Optional.of("it is for partners");
        }
        Stream<Shape> results = Stream.concat(
                method.shape().stream(), operations.stream().flatMap(operation -> operation.result().stream()));
        if (results.anyMatch(result -> holdsSecret(result, new HashSet<>()))) {
            return Optional.of("its reply can hold a secret");
        }
        return operations.stream()
                .flatMap(operation ->
                        Traits.text(leftOut, operation.shape().getId().toString()).stream())
                .findFirst();
    }

    /** Some services take a read's filter or id in the body of a POST. */
    private static boolean isRead(Operation operation) {
        boolean repeatable =
                Traits.texts(operation.trait("call").getMember("flags")).contains("repeatable");
        return operation.method().equals("GET")
                || (operation.method().equals("POST")
                        && (operation.is("lists") || (repeatable && operation.is("returns"))));
    }

    private boolean holdsSecret(Shape shape, Set<Shape> seen) {
        return shape.hasTrait(SensitiveTrait.class)
                || (seen.add(shape)
                        && shape.members().stream()
                                .filter(member ->
                                        !harmless.containsMember(member.getId().toString()))
                                .anyMatch(member -> holdsSecret(catalog.target(member), seen)));
    }
}
