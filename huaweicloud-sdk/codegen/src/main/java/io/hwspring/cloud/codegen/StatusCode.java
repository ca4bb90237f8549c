package io.hwspring.cloud.codegen;

import com.palantir.javapoet.CodeBlock;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import software.amazon.smithy.model.shapes.MemberShape;

/** Writes what the runtime needs to know about a resource's status. */
final class StatusCode {

    private StatusCode() {}

    /** The enum member that holds the status of what the operation returns. */
    static Optional<Member> statusOf(Operation operation) {
        return operation
                .catalog()
                .member(operation.result().orElseThrow(), "status", "status")
                .filter(member ->
                        member.target().isEnumShape() || member.target().isIntEnumShape());
    }

    /** The constants of a status enum that have the trait. */
    static List<String> constants(Member status, String trait) {
        return status.target().members().stream()
                .filter(member -> Traits.has(member, trait))
                .map(MemberShape::getMemberName)
                .toList();
    }

    /** A call of {@code method} with the wire values that have any of the traits; nothing if none has. */
    static CodeBlock values(String method, Member status, String... traits) {
        List<String> values = Stream.of(traits)
                .flatMap(trait -> constants(status, trait).stream())
                .map(constant ->
                        String.valueOf(EnumClass.values(status.target()).get(constant)))
                .toList();
        return values.isEmpty() ? CodeBlock.of("") : CodeBlock.of("$Z.$L($L)", method, DataClass.literals(values));
    }

    /** A {@code Readiness} for what the operation returns, if any of its statuses is not ready. */
    static Optional<CodeBlock> readiness(JavaTypes types, Operation read) {
        return statusOf(read)
                .filter(status -> !constants(status, "pending").isEmpty()
                        || !constants(status, "failed").isEmpty())
                .map(status -> CodeBlock.of(
                        "$1T.<$2T>by($2T::$3L)$4L$5L",
                        Known.READINESS,
                        types.javaType(read.result().orElseThrow()),
                        status.name(),
                        values("pendingOn", status, "pending"),
                        values("failingOn", status, "failed")));
    }
}
