package io.hwspring.cloud.codegen;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.Collection;
import java.util.Map;
import javax.lang.model.element.Modifier;
import software.amazon.smithy.model.shapes.Shape;

/** Writes an immutable data class: its schema and its accessors. */
final class DataClass {

    private static final Modifier[] CONSTANT = {Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL};

    private final Catalog catalog;
    private final JavaTypes types;
    private final Shape shape;
    private final ClassName name;

    DataClass(Catalog catalog, JavaTypes types, Shape shape) {
        this.catalog = catalog;
        this.types = types;
        this.shape = shape;
        this.name = JavaTypes.className(shape);
    }

    static String constant(Member member) {
        return member.name().equals("schema") ? "SCHEMA_FIELD" : Names.constant(member.name());
    }

    TypeSpec build(Extensions extensions) {
        ClassName builder = JavaTypes.builderName(shape);
        TypeName anything = Known.nullable(ClassName.OBJECT);
        TypeSpec.Builder type = TypeSpec.classBuilder(name)
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .superclass(Known.DATA)
                .addJavadoc(Javadoc.of(Traits.documentation(shape)))
                .addField(FieldSpec.builder(ParameterizedTypeName.get(Known.SCHEMA, name), "SCHEMA", CONSTANT)
                        .initializer("new $T<>($S, $T::new)", Known.SCHEMA, name.simpleName(), name)
                        .build())
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .addParameter(ArrayTypeName.of(anything), "values")
                        .addStatement("super(SCHEMA, values)")
                        .build())
                .addMethod(MethodSpec.methodBuilder("builder")
                        .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                        .returns(builder)
                        .addStatement("return new $T(null)", builder)
                        .build())
                .addMethod(MethodSpec.methodBuilder("fromJson")
                        .addAnnotation(Known.delegatingCreator())
                        .addModifiers(Modifier.STATIC)
                        .addParameter(builder, "builder")
                        .returns(name)
                        .addStatement("return builder.build()")
                        .build());
        for (Member member : catalog.fields(shape)) {
            type.addField(field(member));
            addAccessors(type, member);
        }
        return type.addMethods(extensions.of(name))
                .addMethod(MethodSpec.methodBuilder("extras")
                        .addJavadoc("Fields that have no member here, or whose value did not fit it, by wire name.\n")
                        .addModifiers(Modifier.PUBLIC)
                        .returns(Known.generic(Map.class, ClassName.get(String.class), anything))
                        .addStatement("return extraValues()")
                        .build())
                .addMethod(MethodSpec.methodBuilder("toBuilder")
                        .addModifiers(Modifier.PUBLIC)
                        .returns(builder)
                        .addStatement("return new $T(this)", builder)
                        .build())
                .addType(new BuilderClass(types, shape, catalog.fields(shape)).build())
                .build();
    }

    private FieldSpec field(Member member) {
        CodeBlock.Builder code = CodeBlock.builder()
                .add("SCHEMA.field($S, $S,$W$L)", member.name(), member.wireName(), types.wireType(member));
        if (member.shape().isRequired()) {
            code.add(".required()");
        }
        if (member.isSensitive()) {
            code.add(".sensitive()");
        }
        if (member.is("base64")) {
            code.add(".base64()");
        }
        if (member.is("shorthand")) {
            code.add(".shorthand()");
        }
        if (member.is("objectFormOf")) {
            catalog.fields(shape).stream()
                    .filter(plain -> plain.wireName().equals(member.wireName()) && !plain.is("objectFormOf"))
                    .forEach(plain -> code.add(".objectFormOf($L)", constant(plain)));
        }
        if (!member.aliases().isEmpty()) {
            code.add(".alias($L)", literals(member.aliases()));
        }
        TypeName type = ParameterizedTypeName.get(Known.FIELD, types.javaType(member.target()));
        return FieldSpec.builder(type, constant(member), CONSTANT)
                .initializer(code.add(place(member)).build())
                .build();
    }

    static CodeBlock place(Member member) {
        return member.place().equals("BODY")
                ? CodeBlock.of("")
                : CodeBlock.of(".in($T.$L)", Known.FIELD.nestedClass("Place"), member.place());
    }

    static CodeBlock literals(Collection<String> texts) {
        return texts.stream().map(text -> CodeBlock.of("$S", text)).collect(CodeBlock.joining(", "));
    }

    private void addAccessors(TypeSpec.Builder type, Member member) {
        TypeName javaType = types.javaType(member.target());
        boolean alwaysPresent = member.is("alwaysPresent")
                || (member.name().equals("id") && catalog.isInReplies(shape) && !member.is("mayBeAbsent"));
        String getter = member.target().isListShape()
                ? "getList"
                : member.target().isMapShape() ? "getMap" : alwaysPresent ? "getPresent" : "get";
        String reader = member.target().isBlobShape() ? "getBytes" : getter;
        MethodSpec.Builder accessor = MethodSpec.methodBuilder(member.name())
                .addJavadoc(Javadoc.of(Traits.documentation(member.shape())))
                .addModifiers(Modifier.PUBLIC)
                .returns(getter.equals("get") ? Known.nullable(javaType) : javaType)
                .addStatement("return $L($L)", reader, constant(member));
        Javadoc.deprecate(accessor, Traits.deprecation(member.shape()));
        if (!alwaysPresent && !member.isSensitive()) {
            accessor.addAnnotation(Known.jsonProperty(member.name()));
        }
        type.addMethod(accessor.build());
        if (alwaysPresent && !member.isSensitive()) {
            type.addMethod(MethodSpec.methodBuilder(member.name() + "ForJson")
                    .addAnnotation(Known.jsonProperty(member.name()))
                    .returns(Known.nullable(javaType))
                    .addStatement("return get($L)", constant(member))
                    .build());
        }
    }
}
