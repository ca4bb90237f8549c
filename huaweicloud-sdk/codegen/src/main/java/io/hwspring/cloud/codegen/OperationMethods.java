package io.hwspring.cloud.codegen;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.lang.model.element.Modifier;
import software.amazon.smithy.model.shapes.Shape;

/** Writes an operation's method and its overloads: with a builder's consumer, without options, and for one item. */
final class OperationMethods {

    private final JavaTypes types;
    private final Operation operation;

    OperationMethods(JavaTypes types, Operation operation) {
        this.types = types;
        this.operation = operation;
    }

    /** The path's ids and the plain arguments; with {@code single}, one item in place of a list of them. */
    List<ParameterSpec> parameters(boolean single) {
        List<ParameterSpec> parameters = new ArrayList<>();
        for (String label : operation.labels()) {
            TypeName type = operation.labelType(label).map(types::javaType).orElse(ClassName.get(String.class));
            parameters.add(ParameterSpec.builder(type, Names.camel(label)).build());
        }
        for (Member argument : operation.arguments()) {
            boolean one = single && argument.is("singular");
            TypeName type = types.plainType(one ? types.element(argument.target()) : argument.target());
            String name = one ? Traits.text(argument.shape(), "singular").orElseThrow() : argument.name();
            parameters.add(ParameterSpec.builder(type, name).build());
        }
        return parameters;
    }

    static CodeBlock names(List<ParameterSpec> parameters) {
        return parameters.stream().map(each -> CodeBlock.of("$N", each)).collect(CodeBlock.joining(", "));
    }

    static String requestName(Operation operation) {
        String type = operation.request().orElseThrow().getId().getName();
        return type.endsWith("Filter") ? "filter" : type.endsWith("Options") ? "options" : "request";
    }

    List<MethodSpec> build() {
        List<MethodSpec> methods = new ArrayList<>();
        if (operation.arguments().stream().anyMatch(argument -> argument.is("singular"))) {
            List<CodeBlock> values = new ArrayList<>();
            operation.labels().forEach(label -> values.add(CodeBlock.of("$L", Names.camel(label))));
            for (Member argument : operation.arguments()) {
                values.add(Traits.text(argument.shape(), "singular")
                        .map(one -> CodeBlock.of("$T.singletonList($L)", Collections.class, one))
                        .orElse(CodeBlock.of("$L", argument.name())));
            }
            operation.request().ifPresent(request -> values.add(CodeBlock.of("$L", requestName(operation))));
            addOverloads(methods, parameters(true), forward(CodeBlock.join(values, ", ")));
        }
        addOverloads(methods, parameters(false), new CallCode(types, operation).body());
        return methods;
    }

    private void addOverloads(List<MethodSpec> methods, List<ParameterSpec> leading, CodeBlock body) {
        if (operation.request().isEmpty()) {
            methods.add(method(leading).addCode(body).build());
            return;
        }
        Shape request = operation.request().get();
        ClassName type = JavaTypes.className(request);
        ClassName builder = JavaTypes.builderName(request);
        String name = requestName(operation);
        String before = leading.isEmpty() ? "" : names(leading) + ", ";
        if (!operation.needsRequest() && !operation.verb().matches("(update|set|change)([A-Z].*)?")) {
            methods.add(method(leading)
                    .addCode(forward(CodeBlock.of("$L$T.builder().build()", before, type)))
                    .build());
        }
        methods.add(method(leading)
                .addParameter(Known.generic(Consumer.class, builder), name)
                .addStatement("$T builder = $T.builder()", builder, type)
                .addStatement("$L.accept(builder)", name)
                .addCode(forward(CodeBlock.of("$Lbuilder.build()", before)))
                .build());
        methods.add(method(leading).addParameter(type, name).addCode(body).build());
    }

    private CodeBlock forward(CodeBlock values) {
        return CodeBlock.of(
                "$L$L($L);\n", returnType().equals(TypeName.VOID) ? "" : "return ", operation.verb(), values);
    }

    private MethodSpec.Builder method(List<ParameterSpec> parameters) {
        MethodSpec.Builder method = MethodSpec.methodBuilder(operation.verb())
                .addJavadoc(Javadoc.of(Traits.documentation(operation.shape())))
                .addJavadoc("\n<p>{@code $L $L}\n", operation.method(), operation.path())
                .addParameters(parameters)
                .returns(returnType());
        for (Member argument : operation.arguments()) {
            String documentation = Traits.documentation(argument.shape());
            if (!documentation.isBlank()
                    && parameters.stream().anyMatch(each -> each.name().equals(argument.name()))) {
                method.addJavadoc("@param $L $L", argument.name(), Javadoc.of(documentation));
            }
        }
        Javadoc.deprecate(method, operation.deprecation());
        return operation.isHidden() ? method : method.addModifiers(Modifier.PUBLIC);
    }

    TypeName returnType() {
        if (operation.is("job")) {
            return ParameterizedTypeName.get(Known.JOB, jobResult());
        } else if (operation.is("lists")) {
            return ParameterizedTypeName.get(
                    Known.PAGER, types.javaType(operation.result().orElseThrow()));
        } else if (CallCode.isCheck(operation)) {
            return TypeName.BOOLEAN;
        }
        return operation.result().map(types::plainType).orElse(TypeName.VOID);
    }

    private TypeName jobResult() {
        boolean many = operation.trait("job").getBooleanMemberOrDefault("many");
        Optional<TypeName> made = WaitCode.reader(operation, "fetch")
                .map(get -> types.javaType(get.result().orElseThrow()))
                .or(() -> Traits.text(operation.trait("job"), "entity").map(entity -> ClassName.get(String.class)));
        return made.map(type -> many ? Known.generic(List.class, type) : type)
                .orElse(Known.nullable(ClassName.get(Void.class)));
    }
}
