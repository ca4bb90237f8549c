package io.hwspring.cloud.codegen;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;
import software.amazon.smithy.model.node.Node;

/** Writes the doctor's calls: each list that needs no argument, and {@code get} for its first item. */
public final class DoctorGenerator {

    static final String PACKAGE = "io.hwspring.cloud.doctor";

    private static final ClassName SERVICE_CALLS = ClassName.get(PACKAGE, "ServiceCalls");

    private final Catalog catalog;
    private final Extensions extensions;
    private final DoctorRules rules;
    private final DoctorLayouts layouts;

    private DoctorGenerator(Catalog catalog, Extensions extensions, DoctorRules rules) {
        this.catalog = catalog;
        this.extensions = extensions;
        this.rules = rules;
        this.layouts = new DoctorLayouts(catalog);
    }

    /** Takes the models' folder, that of the hand-written methods, the file of exceptions, and the folder for Java. */
    public static void main(String[] args) throws IOException {
        generate(Path.of(args[0]), Path.of(args[1]), Path.of(args[2]), Path.of(args[3]));
    }

    static void generate(Path models, Path handWritten, Path exceptions, Path javaFolder) throws IOException {
        Catalog catalog = Catalog.load(models);
        DoctorRules rules = new DoctorRules(
                catalog, Node.parse(Files.readString(exceptions)).expectObjectNode());
        DoctorGenerator generator = new DoctorGenerator(catalog, Extensions.read(handWritten), rules);
        OutputFolder java = new OutputFolder(javaFolder);
        java.write(PACKAGE, generator.calls());
        java.write(PACKAGE, generator.layouts.build());
        java.deleteStale();
    }

    private TypeSpec calls() {
        TypeSpec.Builder type = TypeSpec.classBuilder("ModelledCalls")
                .addJavadoc("What the doctor sends to each service, and what it leaves out.\n")
                .addModifiers(Modifier.FINAL)
                .addMethod(MethodSpec.methodBuilder("all")
                        .addModifiers(Modifier.STATIC)
                        .returns(Known.generic(List.class, SERVICE_CALLS))
                        .addStatement(
                                "return $L",
                                Literals.listOf(catalog.clients().stream()
                                        .map(client -> CodeBlock.of("$L()", client.accessor()))))
                        .build());
        for (Resource client : catalog.clients()) {
            MethodSpec.Builder method = MethodSpec.methodBuilder(client.accessor())
                    .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                    .returns(SERVICE_CALLS)
                    .addStatement("$1T calls = new $1T($2S)", SERVICE_CALLS, client.service());
            client.withDescendants().forEach(resource -> addCalls(method, resource));
            type.addMethod(method.addStatement("return calls").build());
        }
        return type.build();
    }

    private void addCalls(MethodSpec.Builder method, Resource resource) {
        List<PublicMethod> methods = PublicMethod.allOf(catalog, extensions, resource);
        for (PublicMethod list : methods) {
            if (!list.isListWithoutArguments() || !isSent(method, list)) {
                continue;
            }
            CodeBlock.Builder call = CodeBlock.builder()
                    .add("calls.list($S, cloud -> $L.$L())", list.name(), expression(resource), list.verb());
            for (PublicMethod get : methods) {
                Optional<CodeBlock> id = idFor(get, list);
                if (id.isPresent() && isSent(method, get)) {
                    call.add(
                            "\n.thenGet($S, $L, (cloud, id) -> $L.get(id))",
                            get.name(),
                            id.get(),
                            expression(resource));
                }
            }
            method.addStatement(call.build());
        }
    }

    /** Writes down why a call is left out, or else takes note of the shapes in its reply. */
    private boolean isSent(MethodSpec.Builder method, PublicMethod call) {
        Optional<String> reason = rules.reasonToLeaveOut(call);
        reason.ifPresentOrElse(
                text -> method.addStatement("calls.leaveOut($S, $S)", call.name(), text),
                () -> call.shape().ifPresent(layouts::add));
        return reason.isEmpty();
    }

    /** The accessor of a listed item whose value this method takes, if it is the list's {@code get}. */
    private Optional<CodeBlock> idFor(PublicMethod get, PublicMethod list) {
        if (!list.verb().equals("list") || !get.verb().equals("get")) {
            return Optional.empty();
        }
        return get.onlyTextParameter()
                .flatMap(parameter -> list.shape()
                        .flatMap(item -> (parameter.endsWith("Name")
                                        ? catalog.member(item, "findBy", "name")
                                        : catalog.member(item, "identifier", "id"))
                                .filter(member -> member.target().isStringShape()
                                        && !member.target().isEnumShape())
                                .map(member -> CodeBlock.of("$T::$L", JavaTypes.className(item), member.name()))));
    }

    private static String expression(Resource resource) {
        return resource.path().stream()
                .map(accessor -> "." + accessor + "()")
                .collect(Collectors.joining("", "cloud." + resource.client().accessor() + "()", ""));
    }
}
