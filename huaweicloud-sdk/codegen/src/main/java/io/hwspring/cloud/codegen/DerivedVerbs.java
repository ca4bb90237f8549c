package io.hwspring.cloud.codegen;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;
import software.amazon.smithy.model.shapes.Shape;

/** Writes the verbs that follow from a resource's {@code get}, {@code list} and {@code delete}. */
final class DerivedVerbs {

    private static final ClassName STRING = ClassName.get(String.class);

    private final JavaTypes types;
    private final Resource resource;
    private final Set<String> handWritten;
    private final Optional<Operation> get;
    private final List<ParameterSpec> getParameters;

    DerivedVerbs(JavaTypes types, Resource resource, List<MethodSpec> handWritten) {
        this.types = types;
        this.resource = resource;
        this.handWritten = handWritten.stream().map(MethodSpec::name).collect(Collectors.toSet());
        this.get = resource.operations().stream()
                .filter(operation -> operation.publicVerb().equals("get"))
                .min(Comparator.comparing(Operation::isHidden))
                .filter(operation -> operation.is("returns") && !operation.needsRequest())
                .filter(operation -> !parameters(operation).isEmpty());
        this.getParameters = get.map(this::parameters).orElse(List.of());
    }

    List<MethodSpec> build() {
        List<MethodSpec> methods = new ArrayList<>();
        if (isWanted("find")) {
            resource.operation("list").flatMap(this::find).ifPresent(methods::add);
        }
        if (isWanted("deleteIfExists")) {
            resource.operation("delete").ifPresent(delete -> methods.addAll(deleteIfExists(delete)));
        }
        if (isWanted("waitUntil")) {
            status().ifPresent(status -> methods.addAll(waits(get.orElseThrow(), status)));
        }
        return methods;
    }

    private boolean isWanted(String verb) {
        return !handWritten.contains(verb) && !resource.omits(verb);
    }

    private List<ParameterSpec> parameters(Operation operation) {
        return new OperationMethods(types, operation).parameters(true);
    }

    private Optional<Member> status() {
        return get.flatMap(StatusCode::statusOf);
    }

    private Optional<MethodSpec> find(Operation list) {
        Shape item = list.result().orElseThrow();
        Catalog catalog = list.catalog();
        Optional<Member> id = catalog.member(item, "identifier", "id");
        Optional<Member> name = catalog.member(item, "findBy", "name");
        List<ParameterSpec> scope = parameters(list);
        boolean canGet = get.flatMap(Operation::result).equals(Optional.of(item))
                && (getParameters.size() == 1 || getParameters.size() == scope.size() + 1)
                && getParameters.get(getParameters.size() - 1).type().equals(STRING);
        if (list.needsRequest() || (canGet ? id.isEmpty() && name.isEmpty() : id.isEmpty() || name.isEmpty())) {
            return Optional.empty();
        }
        TypeName type = types.javaType(item);
        String before = scope.isEmpty() ? "" : OperationMethods.names(scope) + ", ";
        CodeBlock listing = name.flatMap(member -> filterSetter(list, member.name()))
                .map(setter -> CodeBlock.of("name -> list($Lfilter -> filter.$L(name))", before, setter))
                .orElse(CodeBlock.of("name -> list($L)", OperationMethods.names(scope)));
        CodeBlock exists = StatusCode.statusOf(list).stream()
                .flatMap(status -> StatusCode.constants(status, "gone").stream()
                        .map(constant -> CodeBlock.of(
                                "!$T.$L.equals(item.$L())", types.javaType(status.target()), constant, status.name())))
                .collect(CodeBlock.joining(" && "));
        String by = name.map(
                        member -> "id or exact " + Names.snake(member.name()).replace('_', ' '))
                .orElse("id");
        MethodSpec.Builder method = MethodSpec.methodBuilder("find")
                .addJavadoc("The one with this $L, or nothing.\n\n", by)
                .addJavadoc("@throws io.hwspring.cloud.core.AmbiguousNameException if several match\n")
                .addModifiers(Modifier.PUBLIC)
                .addParameters(scope)
                .addParameter(STRING, "idOrName")
                .returns(Known.generic(Optional.class, type))
                .addStatement(
                        "return $T.find($S, idOrName,$W$L,$W$L,$W$T::$L,$W$T::$L,$Witem -> $L)",
                        Known.LOOKUP,
                        label(),
                        canGet ? "id -> get(" + (getParameters.size() == 1 ? "" : before) + "id)" : "null",
                        listing,
                        type,
                        id.or(() -> name).orElseThrow().name(),
                        type,
                        name.or(() -> id).orElseThrow().name(),
                        exists.isEmpty() ? "true" : exists);
        Javadoc.deprecate(method, list.deprecation());
        return Optional.of(method.build());
    }

    /** The builder method that narrows a list to one value of a member, whether the filter takes one or several. */
    private Optional<String> filterSetter(Operation list, String name) {
        for (Member member : list.input()) {
            if (member.isArgument()) {
                continue;
            }
            TypeName type = types.javaType(member.target());
            if (member.name().equals(name) && type.equals(STRING)) {
                return Optional.of(name);
            }
            if (Names.singular(member.name()).equals(name)
                    && !member.is("singular")
                    && type.equals(Known.generic(List.class, STRING))) {
                return Optional.of("add" + Names.capitalize(name));
            }
        }
        return Optional.empty();
    }

    private List<MethodSpec> deleteIfExists(Operation delete) {
        List<ParameterSpec> ids = parameters(delete);
        boolean canAsk = get.isPresent()
                && getParameters.stream()
                        .map(ParameterSpec::type)
                        .toList()
                        .equals(ids.stream().map(ParameterSpec::type).toList());
        // A job, or a batch that names its ids outside the path, is accepted even when there is nothing to delete.
        boolean mustAsk = delete.is("job") || !delete.arguments().isEmpty() || delete.is("readFirst");
        if (delete.is("readFirst") && !canAsk && !handWritten.contains("get")) {
            throw new ModelException(ModelException.describe(
                    delete.shape(), "has @readFirst, so its resource needs a get with the same ids"));
        }
        if (ids.isEmpty() || (!delete.arguments().isEmpty() && !canAsk)) {
            return List.of();
        }
        CodeBlock gone = (mustAsk && canAsk) || delete.is("readFirst") ? isGone(ids) : CodeBlock.of("false");
        List<MethodSpec> methods = new ArrayList<>();
        for (MethodSpec overload : new OperationMethods(types, delete).build()) {
            if (!overload.parameters().subList(0, ids.size()).equals(ids)) {
                continue;
            }
            CodeBlock call = CodeBlock.of("() -> delete($L)", OperationMethods.names(overload.parameters()));
            MethodSpec.Builder method = MethodSpec.methodBuilder("deleteIfExists")
                    .addJavadoc("As {@code delete}, but the result is false if there was nothing to delete.\n")
                    .addModifiers(Modifier.PUBLIC)
                    .addParameters(overload.parameters());
            if (delete.is("job")) {
                method.returns(ParameterizedTypeName.get(Known.JOB, ClassName.get(Boolean.class)))
                        .addStatement("return $T.unlessAbsent($L,$W$L)", Known.LOOKUP, gone, call);
            } else {
                CodeBlock guard = mustAsk ? CodeBlock.of("!$L$W&& ", gone) : CodeBlock.of("");
                method.returns(boolean.class).addStatement("return $L$T.unlessAbsent($L)", guard, Known.LOOKUP, call);
            }
            Javadoc.deprecate(method, delete.deprecation());
            methods.add(method.build());
        }
        return methods;
    }

    private CodeBlock isGone(List<ParameterSpec> ids) {
        return status().isPresent() && isWanted("waitUntil")
                ? CodeBlock.of("statusWait($L).isGone()", OperationMethods.names(ids))
                : CodeBlock.of("$T.isAbsent(() -> get($L))", Known.LOOKUP, OperationMethods.names(ids));
    }

    private List<MethodSpec> waits(Operation getter, Member status) {
        TypeName type = types.javaType(getter.result().orElseThrow());
        CodeBlock ids = OperationMethods.names(getParameters);
        ParameterSpec wanted =
                ParameterSpec.builder(types.javaType(status.target()), "status").build();
        String failures = "@throws io.hwspring.cloud.core.WaitFailedException if it fails instead\n"
                + "@throws io.hwspring.cloud.core.WaitTimeoutException if time runs out\n";
        List<MethodSpec.Builder> methods = new ArrayList<>();
        methods.add(waiter("waitUntil", "Polls until it has this status, for 30 minutes at most.\n\n" + failures)
                .addParameter(wanted)
                .returns(type)
                .addStatement("return waitUntil($L, status, $T.DEFAULT_TIMEOUT)", ids, Known.STATUS_WAIT));
        methods.add(waiter("waitUntil", "Polls until it has this status.\n\n" + failures)
                .addParameter(wanted)
                .addParameter(Duration.class, "timeout")
                .returns(type)
                .addStatement("return statusWait($L).until(status, timeout)", ids));
        if (resource.operations().stream().anyMatch(each -> each.publicVerb().equals("delete"))) {
            methods.add(waiter("waitUntilDeleted", "Polls until it is gone, for 30 minutes at most.\n\n" + failures)
                    .addStatement("waitUntilDeleted($L, $T.DEFAULT_TIMEOUT)", ids, Known.STATUS_WAIT));
            methods.add(waiter("waitUntilDeleted", "Polls until it is gone.\n\n" + failures)
                    .addParameter(Duration.class, "timeout")
                    .addStatement("statusWait($L).untilDeleted(timeout)", ids));
        }
        methods.forEach(method -> Javadoc.deprecate(method, getter.deprecation()));
        CodeBlock.Builder wait = CodeBlock.builder()
                .add(
                        "return new $T<>(executor, $S, $S, $N,$W() -> get($L),$W$T::$L)",
                        Known.STATUS_WAIT,
                        resource.service(),
                        String.join(".", resource.path()),
                        getParameters.get(getParameters.size() - 1),
                        ids,
                        type,
                        status.name());
        wait.add(StatusCode.values("failingOn", status, "failed")).add(StatusCode.values("goneOn", status, "gone"));
        methods.add(MethodSpec.methodBuilder("statusWait")
                .addModifiers(Modifier.PRIVATE)
                .addParameters(getParameters)
                .returns(ParameterizedTypeName.get(Known.STATUS_WAIT, type))
                .addStatement(wait.build()));
        return methods.stream().map(MethodSpec.Builder::build).toList();
    }

    private MethodSpec.Builder waiter(String name, String javadoc) {
        return MethodSpec.methodBuilder(name)
                .addJavadoc(javadoc)
                .addModifiers(Modifier.PUBLIC)
                .addParameters(getParameters);
    }

    private String label() {
        return resource.service() + " " + String.join(".", resource.path());
    }
}
