package io.hwspring.cloud.codegen;

import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;
import software.amazon.smithy.model.shapes.Shape;

/** Writes a client or a resource: accessors, operations, the verbs derived from them, and hand-written methods. */
final class ResourceClass {

    private final JavaTypes types;
    private final Extensions extensions;
    private final Resource resource;

    ResourceClass(JavaTypes types, Extensions extensions, Resource resource) {
        this.types = types;
        this.extensions = extensions;
        this.resource = resource;
    }

    TypeSpec build() {
        TypeSpec.Builder type = TypeSpec.classBuilder(resource.className())
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .addJavadoc(Javadoc.of(Traits.documentation(resource.shape())))
                .addField(Known.EXECUTOR, "executor", Modifier.PRIVATE, Modifier.FINAL)
                .addMethod(constructor());
        resource.deprecation()
                .ifPresent(text -> type.addAnnotation(Deprecated.class).addJavadoc(Javadoc.deprecation(text)));
        for (Resource child : resource.children()) {
            MethodSpec.Builder accessor = MethodSpec.methodBuilder(child.accessor())
                    .addJavadoc(Javadoc.of(child.summary()))
                    .addModifiers(Modifier.PUBLIC)
                    .returns(child.className())
                    .addStatement("return new $T(executor)", child.className());
            Javadoc.deprecate(accessor, child.deprecation());
            type.addMethod(accessor.build());
        }
        Map<Shape, String> resultTypes = new LinkedHashMap<>();
        for (Operation operation : resource.operations()) {
            operation.result().ifPresent(result -> resultTypes.putIfAbsent(result, CallCode.typeConstant(result)));
            type.addField(new CallCode(types, operation).constant());
            operation.forms().forEach(form -> type.addMethods(new OperationMethods(types, form).build()));
        }
        resultTypes.forEach((shape, constant) -> type.addField(FieldSpec.builder(
                        ParameterizedTypeName.get(Known.TYPE, types.javaType(shape)),
                        constant,
                        Modifier.PRIVATE,
                        Modifier.STATIC,
                        Modifier.FINAL)
                .initializer(types.wireType(shape))
                .build()));
        List<MethodSpec> handWritten = extensions.of(resource);
        type.addMethods(new DerivedVerbs(types, resource, handWritten).build());
        type.addMethods(handWritten);
        if (!handWritten.isEmpty()) {
            type.addMethod(MethodSpec.methodBuilder("executor")
                    .returns(Known.EXECUTOR)
                    .addStatement("return executor")
                    .build());
        }
        return type.build();
    }

    private MethodSpec constructor() {
        MethodSpec.Builder constructor = MethodSpec.constructorBuilder()
                .addParameter(Known.EXECUTOR, "executor")
                .addStatement("this.executor = executor");
        if (resource.shape().isServiceShape()) {
            constructor
                    .addModifiers(Modifier.PUBLIC)
                    .addJavadoc("Not for applications, which inject the client or take it from {@code HuaweiCloud}.\n")
                    .addJavadoc("\n@hidden\n");
        }
        return constructor.build();
    }
}
