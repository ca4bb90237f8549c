package io.hwspring.cloud.codegen;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import software.amazon.smithy.model.node.ArrayNode;
import software.amazon.smithy.model.node.Node;
import software.amazon.smithy.model.node.ObjectNode;

/** Writes what the auto-configuration has for each service: a bean, its switch, and the IDE's metadata. */
public final class SpringGenerator {

    private static final String PACKAGE = "io.hwspring.cloud.autoconfigure";
    private static final String CONDITIONS = "org.springframework.boot.autoconfigure.condition";
    private static final Set<String> HINTS_OF_SERVICES =
            Set.of("huaweicloud.endpoints.keys", "huaweicloud.health.services");

    private SpringGenerator() {}

    /** Takes the models' folder, the hand-written metadata's file, and the folders for Java and for resources. */
    public static void main(String[] args) throws IOException {
        generate(Catalog.load(Path.of(args[0])), Path.of(args[1]), Path.of(args[2]), Path.of(args[3]));
    }

    public static void generate(Catalog catalog, Path handWrittenMetadata, Path javaFolder, Path resourceFolder)
            throws IOException {
        new OutputFolder(javaFolder).write(PACKAGE, beans(catalog));
        ObjectNode metadata = Node.parse(Files.readString(handWrittenMetadata)).expectObjectNode();
        new OutputFolder(resourceFolder)
                .write(
                        "META-INF/additional-spring-configuration-metadata.json",
                        Node.prettyPrintJson(withServices(metadata, catalog)) + "\n");
    }

    /** By the service's id, and by its accessor's name where that differs. */
    private static List<String> switches(Resource client) {
        return Stream.of(client.service(), client.accessor())
                .distinct()
                .map(name -> "huaweicloud.services." + name + ".enabled")
                .toList();
    }

    private static TypeSpec beans(Catalog catalog) {
        Stream<CodeBlock> all = catalog.allClients().stream()
                .flatMap(client -> switches(client).stream())
                .map(name -> CodeBlock.of("$S", name));
        TypeSpec.Builder type = TypeSpec.classBuilder("ClientBeans")
                .addJavadoc(
                        "A bean for each client. Their names have a prefix, since other clouds' starters also have an ecsClient.\n")
                .addModifiers(Modifier.ABSTRACT)
                .addField(FieldSpec.builder(
                                Known.generic(List.class, ClassName.get(String.class)),
                                "SWITCHES",
                                Modifier.STATIC,
                                Modifier.FINAL)
                        .initializer(Literals.listOf(all))
                        .build());
        for (Resource client : catalog.allClients()) {
            type.addMethod(MethodSpec.methodBuilder(
                            "huaweiCloud" + client.className().simpleName())
                    .addAnnotation(ClassName.get("org.springframework.context.annotation", "Bean"))
                    .addAnnotation(ClassName.get(CONDITIONS, "ConditionalOnMissingBean"))
                    .addAnnotation(AnnotationSpec.builder(ClassName.get(CONDITIONS, "ConditionalOnBooleanProperty"))
                            .addMember("name", "{$L}", DataClass.literals(switches(client)))
                            .addMember("matchIfMissing", "true")
                            .build())
                    .addParameter(ServiceIndex.ACCESSORS.peerClass("HuaweiCloud"), "cloud")
                    .returns(client.className())
                    .addStatement("return cloud.$L()", client.accessor())
                    .build());
        }
        return type.build();
    }

    private static ObjectNode withServices(ObjectNode metadata, Catalog catalog) {
        ArrayNode switches = catalog.allClients().stream()
                .map(client -> Node.objectNode()
                        .withMember("name", switches(client).get(0))
                        .withMember("type", "java.lang.Boolean")
                        .withMember(
                                "description",
                                "Whether to define the " + client.className().simpleName() + " bean.")
                        .withMember("defaultValue", true))
                .collect(ArrayNode.collect());
        ArrayNode hints = metadata.expectArrayMember("hints").getElementsAs(ObjectNode.class).stream()
                .map(hint -> hintWithServices(hint, catalog))
                .collect(ArrayNode.collect());
        return metadata.withMember(
                        "properties", metadata.expectArrayMember("properties").merge(switches))
                .withMember("hints", hints);
    }

    private static ObjectNode hintWithServices(ObjectNode hint, Catalog catalog) {
        String property = hint.expectStringMember("name").getValue();
        if (!HINTS_OF_SERVICES.contains(property)) {
            return hint;
        }
        ArrayNode services = catalog.allClients().stream()
                .filter(client -> !property.contains("health")
                        || Traits.has(client.shape(), "probe")
                        || Traits.has(client.shape(), "ownProtocol"))
                .map(client -> Node.objectNode()
                        .withMember("value", client.service())
                        .withMember("description", client.summary().split("[:.]", 2)[0] + "."))
                .collect(ArrayNode.collect());
        return hint.withMember("values", services.merge(hint.expectArrayMember("values")));
    }
}
