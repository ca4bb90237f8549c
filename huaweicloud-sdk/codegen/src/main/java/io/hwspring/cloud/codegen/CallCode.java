package io.hwspring.cloud.codegen;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.TypeName;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import software.amazon.smithy.model.node.Node;
import software.amazon.smithy.model.node.ObjectNode;
import software.amazon.smithy.model.shapes.Shape;

/** Writes the description of one call that the runtime carries out. */
final class CallCode {

    /** Pages of this size are quick to arrive, and few. */
    private static final int PREFERRED_PAGE_SIZE = 200;

    private final JavaTypes types;
    private final Operation operation;
    private final ObjectNode call;

    CallCode(JavaTypes types, Operation operation) {
        this.types = types;
        this.operation = operation;
        this.call = operation.trait("call");
    }

    static String typeConstant(Shape result) {
        return Names.constant(result.getId().getName()) + "_TYPE";
    }

    static boolean isCheck(Operation operation) {
        return operation.method().equals("HEAD") || operation.is("check");
    }

    FieldSpec constant() {
        return FieldSpec.builder(
                        Known.OPERATION,
                        Names.constant(operation.verb()),
                        Modifier.PRIVATE,
                        Modifier.STATIC,
                        Modifier.FINAL)
                .initializer(description(operation))
                .build();
    }

    /** What is the same in every call of the operation. */
    static CodeBlock description(Operation operation) {
        CodeBlock.Builder code = CodeBlock.builder()
                .add(
                        "$T.of($S, $S, $S,$W$S",
                        Known.OPERATION,
                        operation.resource().service(),
                        operation.resource().qualify(operation.publicVerb()),
                        operation.method(),
                        operation.path());
        Set<String> flags = new TreeSet<>(Traits.texts(operation.trait("call").getMember("flags")));
        if (operation.is("lists") && operation.method().equals("POST")) {
            flags.add("repeatable");
        }
        flags.forEach(flag -> code.add(",$W$T.$L", Known.OPERATION.nestedClass("Flag"), Names.constant(flag)));
        code.add(")");
        CodeBlock rules = Stream.of(operation.shape(), operation.resource().shape())
                .filter(owner -> !owner.isServiceShape())
                .flatMap(ServiceDescriptionCode::errorRules)
                .collect(CodeBlock.joining(",$W"));
        return rules.isEmpty()
                ? code.build()
                : code.add("$W.withErrorRules($L)", rules).build();
    }

    CodeBlock body() {
        List<CodeBlock> steps = new ArrayList<>();
        addInput(steps);
        addFixedParts(steps);
        steps.add(result());
        boolean isVoid = new OperationMethods(types, operation).returnType().equals(TypeName.VOID);
        return CodeBlock.builder()
                .add("$L$T.of(executor, $L)\n", isVoid ? "" : "return ", Known.CALL, Names.constant(operation.verb()))
                .add("$>$>$L;\n$<$<", CodeBlock.join(steps, "\n"))
                .build();
    }

    private void addInput(List<CodeBlock> steps) {
        for (String label : operation.labels()) {
            Set<String> reserved = operation.reservedWords(label);
            steps.add(CodeBlock.of(
                    ".id($1S, $1L$2L$3L)",
                    Names.camel(label),
                    reserved.isEmpty() ? "" : ", ",
                    DataClass.literals(reserved)));
        }
        for (Member argument : operation.arguments()) {
            steps.add(
                    JavaTypes.isUpload(argument.target())
                            ? CodeBlock.of(".upload($L)", argument.name())
                            : CodeBlock.of(
                                    ".with($1T.argument($2S, $3S, $4L)$5L, $2L)",
                                    Known.FIELD,
                                    argument.name(),
                                    argument.wireName(),
                                    types.wireType(argument),
                                    DataClass.place(argument)));
        }
        operation
                .request()
                .ifPresent(
                        request -> steps.add(CodeBlock.of(".with($1S, $1L)", OperationMethods.requestName(operation))));
    }

    private void addFixedParts(List<CodeBlock> steps) {
        if (!operation.envelope().isEmpty()) {
            steps.add(CodeBlock.of(".envelope($S)", operation.envelope()));
        }
        for (String part : List.of("fixed", "defaults")) {
            call.getMember(part).ifPresent(json -> steps.add(CodeBlock.of(".$L($S)", part, Node.printJson(json))));
        }
        for (String part : List.of("query", "headers")) {
            call.getObjectMember(part).orElse(Node.objectNode()).getStringMap().forEach((name, value) -> {
                String text = value.expectStringNode().getValue();
                steps.add(CodeBlock.of(".$L($S, $S)", Names.singular(part), name, text));
            });
        }
        if (operation.is("clientToken")) {
            ObjectNode token = operation.trait("clientToken");
            steps.add(Traits.text(token, "when")
                    .map(path -> CodeBlock.of(
                            ".clientTokenWhen($S, $S)",
                            path,
                            Traits.text(token, "is").orElseThrow()))
                    .orElse(CodeBlock.of(".clientToken()")));
        }
        enterpriseProjectFilter().ifPresent(steps::add);
        enterpriseProject().ifPresent(steps::add);
        Traits.text(operation.trait("lists"), "errors")
                .ifPresent(path -> steps.add(CodeBlock.of(".errorsAt($S)", path)));
        if (operation.trait("lists").containsMember("style")
                && operation.method().equals("POST")) {
            String place = operation.trait("lists").getStringMemberOrDefault("sentAs", "body");
            if (!place.equals("query")) {
                steps.add(CodeBlock.of(place.equals("body") ? ".pagingInBody()" : ".pagingInBodyAsText()"));
            }
        }
    }

    /** The configured filter is the default of every list that takes one. */
    private Optional<CodeBlock> enterpriseProjectFilter() {
        if (!operation.is("lists")
                || call.getStringMemberOrDefault("enterpriseProject", "").equals("none")) {
            return Optional.empty();
        }
        return operation.input().stream()
                .filter(member -> !member.isArgument() && member.name().matches("enterpriseProjectIds?"))
                .findFirst()
                .map(member -> operation.method().equals("GET") || member.is("query")
                        ? CodeBlock.of(".enterpriseProjectFilter($S)", member.wireName())
                        : CodeBlock.of(
                                ".enterpriseProjectFilterAt($S, $L)",
                                (member.is("beside") ? "/" : "") + member.wireName(),
                                member.target().isListShape()));
    }

    /** The configured enterprise project is the default of every create that takes one, and of CDN's calls. */
    private Optional<CodeBlock> enterpriseProject() {
        String place = call.getStringMemberOrDefault("enterpriseProject", "");
        if (place.isEmpty() && operation.verb().startsWith("create")) {
            place = enterpriseProjectIn(operation.input(), 2).orElse("");
        }
        if (place.isEmpty() && Traits.has(operation.resource().client().shape(), "enterpriseProjectInQuery")) {
            place = "query";
        }
        return switch (place) {
            case "", "none" -> Optional.empty();
            case "query" ->
                Optional.of(CodeBlock.of(
                        operation.verb().startsWith("create")
                                ? ".createsInEnterpriseProjectInQuery()"
                                : ".enterpriseProjectInQuery()"));
            default -> Optional.of(CodeBlock.of(".enterpriseProjectAt($S)", place));
        };
    }

    private Optional<String> enterpriseProjectIn(List<Member> members, int depth) {
        Stream<String> here = members.stream()
                .filter(member -> member.name().equals("enterpriseProjectId"))
                .map(member -> member.is("query") ? "query" : (member.is("beside") ? "/" : "") + member.wireName());
        Stream<String> below = members.stream()
                .filter(member -> depth > 1 && member.target().isStructureShape())
                .flatMap(member -> enterpriseProjectIn(operation.catalog().members(member.target()), depth - 1).stream()
                        .map(path -> member.wireName() + "/" + path));
        return Stream.concat(here, below).findFirst();
    }

    private CodeBlock result() {
        if (operation.is("job")) {
            return new WaitCode(types, operation).job();
        } else if (operation.is("untilReady")) {
            return new WaitCode(types, operation).untilReady();
        } else if (isCheck(operation)) {
            return CodeBlock.of(".succeeds()");
        } else if (operation.result().isEmpty()) {
            return CodeBlock.of(".send()");
        }
        Shape result = operation.result().get();
        if (operation.is("returns")) {
            return CodeBlock.of(".returning($S, $L)", operation.resultPlace(), typeConstant(result));
        }
        CodeBlock id = operation
                .catalog()
                .member(result, "identifier", "id")
                .map(member -> CodeBlock.of("$T::$L", types.javaType(result), member.name()))
                .orElse(CodeBlock.of("null"));
        return CodeBlock.of(".listing($S, $L,$W$L,$W$L)", operation.resultPlace(), typeConstant(result), paging(), id);
    }

    private CodeBlock paging() {
        ObjectNode lists = operation.trait("lists");
        String style = lists.getStringMemberOrDefault("style", "none");
        if (style.equals("none")) {
            return CodeBlock.of("$T.NONE", Known.PAGING);
        }
        int max = lists.expectNumberMember("max").getValue().intValue();
        CodeBlock.Builder code = CodeBlock.builder()
                .add(
                        "$T.by($T.$L, $S, $S, $L, $L)",
                        Known.PAGING,
                        Known.PAGING.nestedClass("Style"),
                        Names.constant(style),
                        lists.getStringMemberOrDefault("cursor", style.startsWith("page") ? "page" : style),
                        lists.getStringMemberOrDefault("size", "limit"),
                        max,
                        Math.min(max, PREFERRED_PAGE_SIZE));
        for (String part : List.of("total", "next", "more")) {
            Traits.text(lists, part).ifPresent(path -> code.add(".$L($S)", part, path));
        }
        if (lists.getBooleanMemberOrDefault("mayBeIgnored")) {
            code.add(".ignoredInPlaces()");
        }
        return code.build();
    }
}
