package io.hwspring.cloud.codegen;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.List;
import java.util.function.Consumer;
import javax.lang.model.element.Modifier;
import software.amazon.smithy.model.shapes.Shape;

/** Writes a data class's builder. */
final class BuilderClass {

    private final JavaTypes types;
    private final Shape shape;
    private final List<Member> members;
    private final ClassName name;

    BuilderClass(JavaTypes types, Shape shape, List<Member> members) {
        this.types = types;
        this.shape = shape;
        this.members = members;
        this.name = JavaTypes.builderName(shape);
    }

    TypeSpec build() {
        ClassName built = JavaTypes.className(shape);
        TypeSpec.Builder type = TypeSpec.classBuilder(name)
                .addJavadoc("Builds a {@link $T}. What is left unset, or set to null, is not sent.\n", built)
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                .superclass(ParameterizedTypeName.get(Known.DATA_BUILDER, built))
                .addMethod(MethodSpec.constructorBuilder()
                        .addAnnotation(Known.jackson("JsonCreator"))
                        .addModifiers(Modifier.PRIVATE)
                        .addStatement("this(null)")
                        .build())
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .addParameter(Known.nullable(built), "from")
                        .addStatement("super(SCHEMA, from)")
                        .build());
        members.forEach(member -> addSetters(type, member));
        return type.addMethod(chained("extra", CodeBlock.of("putExtra(name, value)"))
                        .addJavadoc("Sends a field that has no method here, by its wire name.\n")
                        .addParameter(String.class, "name")
                        .addParameter(Known.nullable(ClassName.OBJECT), "value")
                        .build())
                .addMethod(MethodSpec.methodBuilder("build")
                        .addModifiers(Modifier.PUBLIC)
                        .returns(built)
                        .addStatement("return create()")
                        .build())
                .build();
    }

    private void addSetters(TypeSpec.Builder type, Member member) {
        String field = DataClass.constant(member);
        Shape target = member.target();
        String documentation =
                Traits.documentation(member.shape()) + (member.shape().isRequired() ? " Required." : "");
        MethodSpec.Builder setter = chained(member.name(), CodeBlock.of("set($L, $L)", field, member.name()))
                .addJavadoc(Javadoc.of(documentation))
                .addAnnotation(Known.jsonProperty(member.name()))
                .addParameter(Known.nullable(types.javaType(target)), member.name());
        Javadoc.deprecate(setter, Traits.deprecation(member.shape()));
        type.addMethod(setter.build());
        String singular = Traits.text(member.shape(), "singular").orElse(Names.singular(member.name()));
        if (target.isStructureShape()) {
            type.addMethod(configuring(member.name(), target));
        } else if (target.isListShape()) {
            Shape element = types.element(target);
            String adder = "add" + Names.capitalize(singular);
            type.addMethod(chained(adder, CodeBlock.of("add($L, value)", field))
                    .addParameter(types.plainType(element), "value")
                    .build());
            if (element.isStructureShape()) {
                type.addMethod(configuring(adder, element));
            }
        } else if (target.isMapShape()) {
            type.addMethod(chained("put" + Names.capitalize(singular), CodeBlock.of("put($L, key, value)", field))
                    .addParameter(String.class, "key")
                    .addParameter(types.plainType(types.element(target)), "value")
                    .build());
        }
        if (member.is("base64")) {
            type.addMethod(chained(
                            member.name() + "Text", CodeBlock.of("set($L, $T.encode(text))", field, Known.BASE64_TEXT))
                    .addJavadoc("As {@link #$L}, but takes plain text and encodes its UTF-8 bytes.\n", member.name())
                    .addParameter(Known.nullable(ClassName.get(String.class)), "text")
                    .build());
        }
        if (member.is("clearable")) {
            type.addMethod(chained("clear" + Names.capitalize(member.name()), CodeBlock.of("clear($L)", field))
                    .addJavadoc("Sends null, which removes the present value.\n")
                    .build());
        }
    }

    private MethodSpec.Builder chained(String method, CodeBlock statement) {
        return MethodSpec.methodBuilder(method)
                .addModifiers(Modifier.PUBLIC)
                .returns(name)
                .addStatement(statement)
                .addStatement("return this");
    }

    private MethodSpec configuring(String method, Shape structure) {
        ClassName builder = JavaTypes.builderName(structure);
        return MethodSpec.methodBuilder(method)
                .addModifiers(Modifier.PUBLIC)
                .returns(name)
                .addParameter(Known.generic(Consumer.class, builder), "configure")
                .addStatement("$T builder = $T.builder()", builder, JavaTypes.className(structure))
                .addStatement("configure.accept(builder)")
                .addStatement("return $L(builder.build())", method)
                .build();
    }
}
