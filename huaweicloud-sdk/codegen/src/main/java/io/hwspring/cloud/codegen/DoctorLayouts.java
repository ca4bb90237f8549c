package io.hwspring.cloud.codegen;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.Modifier;
import software.amazon.smithy.model.shapes.Shape;

/** Writes the wire names of each data class that the doctor reads, and the way to the classes inside it. */
final class DoctorLayouts {

    private static final ClassName LAYOUT = ClassName.get(DoctorGenerator.PACKAGE, "Layout");
    private static final TypeName ANY_LAYOUT =
            ParameterizedTypeName.get(LAYOUT, WildcardTypeName.subtypeOf(Object.class));

    private final Catalog catalog;
    private final Set<Shape> structures = new TreeSet<>();

    DoctorLayouts(Catalog catalog) {
        this.catalog = catalog;
    }

    /** Adds the structures in this shape, at any depth. */
    void add(Shape shape) {
        if (isCollection(shape) || (shape.isStructureShape() && structures.add(shape))) {
            shape.members().forEach(member -> add(catalog.target(member)));
        }
    }

    TypeSpec build() {
        TypeSpec.Builder type = TypeSpec.classBuilder("ModelledLayouts")
                .addJavadoc("The layout of each data class in the replies that the doctor reads.\n")
                .addAnnotation(AnnotationSpec.builder(SuppressWarnings.class)
                        .addMember("value", "$S", "deprecation")
                        .build())
                .addModifiers(Modifier.FINAL);
        // A method each, since all in one would be more than a class file allows.
        List<CodeBlock> all = new ArrayList<>();
        for (Shape structure : structures) {
            String namespace = structure.getId().getNamespace();
            String name = namespace.substring(namespace.lastIndexOf('.') + 1)
                    + structure.getId().getName();
            all.add(CodeBlock.of("$L()", name));
            type.addMethod(MethodSpec.methodBuilder(name)
                    .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                    .returns(ANY_LAYOUT)
                    .addStatement("return $L", layout(structure))
                    .build());
        }
        return type.addMethod(MethodSpec.methodBuilder("all")
                        .addModifiers(Modifier.STATIC)
                        .returns(Known.generic(List.class, ANY_LAYOUT))
                        .addStatement("return $L", Literals.listOf(all.stream()))
                        .build())
                .build();
    }

    private CodeBlock layout(Shape structure) {
        ClassName type = JavaTypes.className(structure);
        CodeBlock.Builder code = CodeBlock.builder().add("new $1T<>($2T.class, $2T::extras)", LAYOUT, type);
        // Such a structure is also a free-form map, as an image is with its users' properties.
        if (Traits.documentation(structure).contains("`extras()`")) {
            code.add("\n.freeForm()");
        }
        for (Member member : catalog.fields(structure)) {
            String expected = member.target().isStructureShape()
                    ? "object"
                    : member.target().getType().toString();
            code.add("\n.field($S, $S)", member.wireName(), expected);
            member.aliases().forEach(alias -> code.add(".field($S, $S)", alias, expected));
            if (holdsStructure(member.target())) {
                code.add(".nested($S, $T::$L)", member.wireName(), type, member.name());
            }
        }
        return code.build();
    }

    private boolean holdsStructure(Shape shape) {
        return shape.isStructureShape()
                || (isCollection(shape)
                        && shape.members().stream().anyMatch(member -> holdsStructure(catalog.target(member))));
    }

    private static boolean isCollection(Shape shape) {
        return shape.isListShape() || shape.isMapShape();
    }
}
