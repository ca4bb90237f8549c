package io.hwspring.cloud.codegen;

import com.palantir.javapoet.CodeBlock;
import java.util.Optional;
import java.util.stream.Collectors;
import software.amazon.smithy.model.node.ObjectNode;
import software.amazon.smithy.model.shapes.Shape;

/** Writes the last step of a call whose work goes on after its reply: a job, or a wait for a new resource. */
final class WaitCode {

    private final JavaTypes types;
    private final Operation operation;

    WaitCode(JavaTypes types, Operation operation) {
        this.types = types;
        this.operation = operation;
    }

    /** The operation that a member of {@code @job} names. */
    static Optional<Operation> reader(Operation operation, String member) {
        return Traits.text(operation.trait("job"), member)
                .map(id -> operation
                        .catalog()
                        .operation(operation.resource().client(), id)
                        .filter(other -> other.is("returns"))
                        .orElseThrow(() -> refuse(
                                operation, "must " + member + " with an operation of its service that has @returns")));
    }

    CodeBlock job() {
        ObjectNode job = operation.trait("job");
        Optional<Operation> fetch = reader(operation, "fetch");
        Optional<String> entity = Traits.text(job, "entity");
        Optional<CodeBlock> arguments = fetch.map(read -> StatusCode.readiness(types, read)
                        .map(readiness -> CodeBlock.of("$L,$W$L", reference(read), readiness))
                        .orElse(reference(read)))
                .or(() -> entity.map(key -> CodeBlock.of("id -> id")));
        String factory = job.getBooleanMemberOrDefault("many") ? "many" : "one";
        CodeBlock.Builder code = CodeBlock.builder()
                .add(".job($T.", Known.JOB_RESULT)
                .add(arguments
                        .map(each -> CodeBlock.of("$L($L)", factory, each))
                        .orElse(CodeBlock.of("none()")));
        entity.ifPresent(key -> code.add(".entity($S)", key));
        Traits.text(job, "previewAt")
                .ifPresent(key -> code.add(
                        ".previewAt($S, $L)",
                        key,
                        types.wireType(fetch.flatMap(Operation::result).orElseThrow())));
        reader(operation, "watch").ifPresent(read -> code.add(watching(read)));
        Traits.texts(job.getMember("idsAt")).forEach(path -> code.add(", $S", path));
        return code.add(")").build();
    }

    private CodeBlock watching(Operation read) {
        if (operation.labels().isEmpty() || operation.trait("job").containsMember("fetch")) {
            throw refuse(operation, "watches a resource, so it needs that resource's id in its path, and no fetch");
        }
        CodeBlock.Builder readiness = requireReadiness(read).toBuilder();
        operation
                .trait("job")
                .getObjectMember("shows")
                .ifPresent(shows -> shows.getStringMap()
                        .forEach((path, wanted) -> readiness.add(
                                showing(read, path, wanted.expectStringNode().getValue()))));
        return CodeBlock.of(
                "$Z.watching($L, $L,$W$L)", Names.camel(operation.labels().get(0)), reference(read), readiness.build());
    }

    private CodeBlock showing(Operation read, String path, String wanted) {
        CodeBlock.Builder code = CodeBlock.builder().add("$T.of(it)", Optional.class);
        Shape owner = read.result().orElseThrow();
        for (String name : path.split("/", -1)) {
            Member member = operation.catalog().members(owner).stream()
                    .filter(each -> each.name().equals(name))
                    .findFirst()
                    .orElseThrow(() -> refuse(operation, "shows " + path + ", which the watched resource lacks"));
            code.add(".map($T::$L)", types.javaType(owner), name);
            owner = member.target();
        }
        return CodeBlock.of("$Z.showing(it -> $L, $L)", code.build(), wantedValue(wanted, owner));
    }

    private CodeBlock wantedValue(String name, Shape shown) {
        if (shown.isEnumShape() && shown.getMember(name).isPresent()) {
            return CodeBlock.of("$T.$L", types.javaType(shown), name);
        }
        Member member = operation.input().stream()
                .filter(each -> each.name().equals(name))
                .filter(each -> each.isArgument() || each.shape().isRequired())
                .findFirst()
                .orElseThrow(() -> refuse(operation, "shows " + name + ", which is no required input and no constant"));
        return member.isArgument()
                ? CodeBlock.of("$L", name)
                : CodeBlock.of("$L.$L()", OperationMethods.requestName(operation), name);
    }

    CodeBlock untilReady() {
        Operation get = operation
                .resource()
                .operation("get")
                .filter(read -> read.result().equals(operation.result()))
                .orElseThrow(
                        () -> refuse(operation, "has @untilReady, so its resource needs a get with the same result"));
        String parents = get.labels().stream()
                .limit(get.labels().size() - 1)
                .map(label -> Names.camel(label) + ", ")
                .collect(Collectors.joining());
        Shape result = get.result().orElseThrow();
        return CodeBlock.of(
                ".returningWhenReady($S, $L, $T::id,$Wid -> get($Lid),$W$L)",
                operation.resultPlace(),
                CallCode.typeConstant(result),
                types.javaType(result),
                parents,
                requireReadiness(get));
    }

    private CodeBlock requireReadiness(Operation read) {
        return StatusCode.readiness(types, read)
                .orElseThrow(() -> refuse(operation, "waits for a resource that has no @pending or @failed status"));
    }

    private CodeBlock reference(Operation read) {
        return read.resource() == operation.resource()
                ? CodeBlock.of("this::$L", read.publicVerb())
                : CodeBlock.of("new $T(executor)::$L", read.resource().className(), read.publicVerb());
    }

    private static ModelException refuse(Operation operation, String problem) {
        return new ModelException(ModelException.describe(operation.shape(), problem));
    }
}
