package io.hwspring.cloud.codegen;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;
import software.amazon.smithy.model.shapes.EnumShape;
import software.amazon.smithy.model.shapes.IntEnumShape;
import software.amazon.smithy.model.shapes.Shape;

/** Writes an open enum: constants, and any other value as it came. */
final class EnumClass {

    private EnumClass() {}

    /** Each constant's name and wire value. */
    static Map<String, ?> values(Shape shape) {
        return shape instanceof IntEnumShape numbers ? numbers.getEnumValues() : ((EnumShape) shape).getEnumValues();
    }

    static TypeSpec build(Shape shape) {
        ClassName name = JavaTypes.className(shape);
        boolean numeric = shape.isIntEnumShape();
        TypeName valueType = numeric ? TypeName.INT : ClassName.get(String.class);
        TypeSpec.Builder type = TypeSpec.classBuilder(name)
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .superclass(Known.OPEN_ENUM)
                .addJavadoc(Javadoc.of(Traits.documentation(shape)))
                .addJavadoc("\n<p>The cloud may send other values, which are kept as they came.\n");
        boolean shared = Traits.has(shape, "equalAcrossServices");
        if (shared) {
            type.addJavadoc("A value equals the same value of another service's {@code $L}.\n", name.simpleName());
        }
        CodeBlock.Builder lookup =
                CodeBlock.builder().add("return switch (value) {\n").indent();
        values(shape).forEach((constant, value) -> {
            CodeBlock literal = CodeBlock.of(numeric ? "$L" : "$S", value);
            type.addField(FieldSpec.builder(name, constant, Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                    .addJavadoc(Javadoc.of(
                            Traits.documentation(shape.getMember(constant).orElseThrow())))
                    .initializer("new $T($L)", name, literal)
                    .build());
            lookup.add("case $L -> $L;\n", literal, constant);
        });
        lookup.add("default -> new $T(value);\n", name).unindent().add("};\n");
        return type.addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .addParameter(valueType, "value")
                        .addStatement(
                                shared
                                        ? CodeBlock.of("super(value, $S)", name.simpleName())
                                        : CodeBlock.of("super(value)"))
                        .build())
                .addMethod(MethodSpec.methodBuilder("of")
                        .addJavadoc("The constant with this wire value, or else a new value.\n")
                        .addAnnotation(Known.delegatingCreator())
                        .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                        .addParameter(valueType, "value")
                        .returns(name)
                        .addCode(lookup.build())
                        .build())
                .addMethod(MethodSpec.methodBuilder("values")
                        .addJavadoc("The constants.\n")
                        .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                        .returns(Known.generic(List.class, name))
                        .addStatement(
                                "return $T.of($L)",
                                List.class,
                                String.join(", ", values(shape).keySet()))
                        .build())
                .addMethod(MethodSpec.methodBuilder("value")
                        .addJavadoc("The value on the wire.\n")
                        .addAnnotation(Known.jackson("JsonValue"))
                        .addModifiers(Modifier.PUBLIC)
                        .returns(valueType)
                        .addStatement("return ($T) wireValue()", valueType)
                        .build())
                .addMethod(MethodSpec.methodBuilder("isKnown")
                        .addJavadoc("Whether this is one of the constants.\n")
                        .addModifiers(Modifier.PUBLIC)
                        .returns(boolean.class)
                        .addStatement("return values().contains(this)")
                        .build())
                .build();
    }
}
