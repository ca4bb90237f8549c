package io.hwspring.cloud.codegen;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.sun.source.tree.AnnotatedTypeTree;
import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ArrayTypeTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * Puts hand-written methods on generated classes. Each static method of {@code ServersExtension} that is not private
 * and takes {@code Servers} first becomes a public method of {@code Servers}, with the same Javadoc. The sources are
 * only parsed, since they cannot be compiled before the classes that they extend exist.
 */
final class Extensions {

    private static final String SUFFIX = "Extension";
    private static final Set<String> REQUEST_NAMES = Set.of("request", "filter", "options", "sample");
    private static final Map<String, TypeName> PRIMITIVES = Map.of(
            "void", TypeName.VOID,
            "boolean", TypeName.BOOLEAN,
            "int", TypeName.INT,
            "long", TypeName.LONG,
            "double", TypeName.DOUBLE,
            "byte", TypeName.BYTE);
    private static final Set<String> JAVA_LANG =
            Set.of("String", "Object", "Void", "Boolean", "Integer", "Long", "Double", "Iterable");

    private final Map<ClassName, List<MethodSpec>> methods = new HashMap<>();
    private final Set<ClassName> used = new HashSet<>();

    private Extensions() {}

    static Extensions read(Path sources) {
        Extensions extensions = new Extensions();
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        try (Stream<Path> all = Files.walk(sources);
                StandardJavaFileManager files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
            List<Path> paths = all.filter(path -> path.toString().endsWith(SUFFIX + ".java"))
                    .toList();
            if (!paths.isEmpty()) {
                JavacTask task = (JavacTask) compiler.getTask(
                        null, files, null, List.of("-proc:none"), null, files.getJavaFileObjectsFromPaths(paths));
                task.parse().forEach(unit -> extensions.add(Trees.instance(task), unit));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return extensions;
    }

    List<MethodSpec> of(Resource resource) {
        return of(resource.className());
    }

    List<MethodSpec> of(ClassName extended) {
        used.add(extended);
        return methods.getOrDefault(extended, List.of());
    }

    void checkAllUsed() {
        for (ClassName extended : methods.keySet()) {
            if (!used.contains(extended)) {
                throw new ModelException(extended + SUFFIX + " extends no resource or structure of the models");
            }
        }
    }

    private void add(Trees trees, CompilationUnitTree unit) {
        ClassTree type = (ClassTree) unit.getTypeDecls().get(0);
        String name = type.getSimpleName().toString();
        ClassName extension = ClassName.get(String.valueOf(unit.getPackageName()), name);
        ClassName extended = extension.peerClass(name.substring(0, name.length() - SUFFIX.length()));
        List<MethodSpec> found = new ArrayList<>();
        for (Tree member : type.getMembers()) {
            if (member instanceof MethodTree method
                    && !method.getModifiers().getFlags().contains(Modifier.PRIVATE)
                    && !method.getParameters().isEmpty()
                    && method.getParameters().get(0).getType().toString().equals(extended.simpleName())) {
                String javadoc = trees.getDocComment(TreePath.getPath(unit, method));
                if (javadoc == null) {
                    throw new ModelException(name + "." + method.getName() + " needs Javadoc");
                }
                MethodSpec forwarder = forwarder(unit, extension, method, javadoc);
                withBuilderLambda(forwarder).ifPresent(found::add);
                found.add(forwarder);
            }
        }
        methods.put(extended, found);
    }

    private static MethodSpec forwarder(
            CompilationUnitTree unit, ClassName extension, MethodTree method, String javadoc) {
        TypeName result = typeOf(unit, method.getReturnType(), method.getModifiers());
        MethodSpec.Builder spec = MethodSpec.methodBuilder(method.getName().toString())
                .addJavadoc("$L\n", qualifyLinks(unit, javadoc.strip().replace("\n ", "\n")))
                .addModifiers(Modifier.PUBLIC)
                .returns(result);
        if (isAnnotated(method.getModifiers().getAnnotations(), "Deprecated")) {
            spec.addAnnotation(Deprecated.class);
        }
        StringBuilder arguments = new StringBuilder("this");
        for (VariableTree parameter :
                method.getParameters().subList(1, method.getParameters().size())) {
            String name = parameter.getName().toString();
            spec.addParameter(typeOf(unit, parameter.getType(), parameter.getModifiers()), name)
                    .varargs(parameter.toString().contains("..."));
            arguments.append(", ").append(name);
        }
        return spec.addStatement(
                        "$L$T.$L($L)",
                        result.equals(TypeName.VOID) ? "" : "return ",
                        extension,
                        method.getName(),
                        arguments)
                .build();
    }

    /** The overload that takes a consumer of the request's builder, as every generated method has. */
    private static Optional<MethodSpec> withBuilderLambda(MethodSpec method) {
        return method.parameters().stream()
                .filter(parameter -> REQUEST_NAMES.contains(parameter.name()))
                .findFirst()
                .map(request -> {
                    ClassName type = (ClassName) request.type();
                    ClassName builder = type.nestedClass("Builder");
                    MethodSpec.Builder overload = MethodSpec.methodBuilder(method.name())
                            .addJavadoc(method.javadoc())
                            .addAnnotations(method.annotations())
                            .addModifiers(method.modifiers())
                            .returns(method.returnType());
                    StringJoiner values = new StringJoiner(", ");
                    for (ParameterSpec parameter : method.parameters()) {
                        boolean isRequest = parameter.equals(request);
                        overload.addParameter(
                                isRequest ? Known.generic(Consumer.class, builder) : parameter.type(),
                                parameter.name());
                        values.add(isRequest ? "builder.build()" : parameter.name());
                    }
                    String prefix = method.returnType().equals(TypeName.VOID) ? "" : "return ";
                    return overload.addStatement("$T builder = $T.builder()", builder, type)
                            .addStatement("$N.accept(builder)", request)
                            .addStatement("$L$N($L)", prefix, method, values)
                            .build();
                });
    }

    /** The generated file has other imports than the one that the Javadoc came from. */
    private static String qualifyLinks(CompilationUnitTree unit, String javadoc) {
        return Pattern.compile("(@link|@throws|@see) ([A-Z]\\w*)")
                .matcher(javadoc)
                .replaceAll(link -> "$1 " + imported(unit, link.group(2)).orElse(link.group(2)));
    }

    private static TypeName typeOf(CompilationUnitTree unit, Tree tree, ModifiersTree modifiers) {
        TypeName type = typeOf(unit, tree);
        return isAnnotated(modifiers.getAnnotations(), "Nullable") ? Known.nullable(type) : type;
    }

    private static TypeName typeOf(CompilationUnitTree unit, Tree tree) {
        if (tree instanceof ParameterizedTypeTree generic) {
            return ParameterizedTypeName.get(
                    (ClassName) typeOf(unit, generic.getType()),
                    generic.getTypeArguments().stream()
                            .map(argument -> typeOf(unit, argument))
                            .toArray(TypeName[]::new));
        } else if (tree instanceof ArrayTypeTree array) {
            return ArrayTypeName.of(typeOf(unit, array.getType()));
        } else if (tree instanceof AnnotatedTypeTree annotated) {
            TypeName type = typeOf(unit, annotated.getUnderlyingType());
            return isAnnotated(annotated.getAnnotations(), "Nullable") ? Known.nullable(type) : type;
        } else if (tree instanceof MemberSelectTree nested) {
            return ((ClassName) typeOf(unit, nested.getExpression()))
                    .nestedClass(nested.getIdentifier().toString());
        }
        String name = tree.toString();
        if (!name.matches("\\w+")) {
            throw new ModelException(unit.getSourceFile().getName() + ": an extension cannot have the type " + name);
        }
        String home = JAVA_LANG.contains(name) ? "java.lang" : String.valueOf(unit.getPackageName());
        TypeName primitive = PRIMITIVES.get(name);
        return primitive != null
                ? primitive
                : ClassName.bestGuess(imported(unit, name).orElse(home + "." + name));
    }

    private static Optional<String> imported(CompilationUnitTree unit, String simpleName) {
        return unit.getImports().stream()
                .map(each -> each.getQualifiedIdentifier().toString())
                .filter(name -> name.endsWith("." + simpleName))
                .findFirst();
    }

    private static boolean isAnnotated(List<? extends AnnotationTree> annotations, String name) {
        return annotations.stream()
                .anyMatch(each -> each.getAnnotationType().toString().equals(name));
    }
}
