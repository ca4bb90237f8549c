package io.hwspring.cloud.codegen;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import javax.lang.model.element.Modifier;

/** Writes the two classes that list every service: its description for the runtime, and its accessor for users. */
final class ServiceIndex {

    static final ClassName DESCRIPTIONS = ClassName.get("io.hwspring.cloud.internal", "ModelledServices");
    static final ClassName ACCESSORS = ClassName.get("io.hwspring.cloud", "ServiceClients");

    private ServiceIndex() {}

    static TypeSpec descriptions(Catalog catalog) {
        ClassName registry = Known.service("ServiceRegistry");
        TypeSpec.Builder type = TypeSpec.classBuilder(DESCRIPTIONS)
                .addJavadoc("What each model tells the runtime about its service.\n")
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .build())
                .addMethod(MethodSpec.methodBuilder("registry")
                        .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                        .returns(registry)
                        .addStatement(
                                "return new $T(() -> $L)",
                                registry,
                                Literals.listOf(catalog.allClients().stream()
                                        .map(client -> CodeBlock.of("$L()", client.accessor()))))
                        .build());
        for (Resource client : catalog.allClients()) {
            type.addMethod(MethodSpec.methodBuilder(client.accessor())
                    .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                    .returns(Known.SERVICE_DESCRIPTION)
                    .addStatement("return $L", new ServiceDescriptionCode(catalog, client).build())
                    .build());
        }
        return type.build();
    }

    /** Package-private, so that its methods show as those of {@code HuaweiCloud}, which extends it. */
    static TypeSpec accessors(Catalog catalog) {
        TypeSpec.Builder type = TypeSpec.classBuilder(ACCESSORS)
                .addJavadoc("The client of each service.\n")
                .addModifiers(Modifier.ABSTRACT)
                .superclass(DESCRIPTIONS.peerClass("SessionOwner"));
        MethodSpec.Builder constructor = MethodSpec.constructorBuilder()
                .addParameter(Known.SESSION, "session")
                .addStatement("super(session)");
        for (Resource client : catalog.allClients()) {
            type.addField(client.className(), client.accessor(), Modifier.PRIVATE, Modifier.FINAL)
                    .addMethod(MethodSpec.methodBuilder(client.accessor())
                            .addJavadoc(Javadoc.of(client.summary()))
                            .addModifiers(Modifier.PUBLIC)
                            .returns(client.className())
                            .addStatement("return $L", client.accessor())
                            .build());
            constructor.addStatement("this.$L = new $T(session)", client.accessor(), client.className());
        }
        return type.addMethod(constructor.build()).build();
    }
}
