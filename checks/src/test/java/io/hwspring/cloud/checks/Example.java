package io.hwspring.cloud.checks;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreeScanner;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;
import org.commonmark.node.FencedCodeBlock;

/** A block of Java on a page: either whole type declarations, or statements with the clients and ids in scope. If it shows imports, it gets no others. */
final class Example {

    private static final Pattern IMPORT = Pattern.compile("(?m)^import [\\w. ]+;$");

    private final Page page;
    private final int fenceLine;
    private final String code;
    private final List<String> shownImports;
    private final boolean statements;
    private final Set<String> names = new TreeSet<>();
    private final Set<String> annotations = new HashSet<>();
    private final Set<String> declared = new HashSet<>();

    Example(Page page, FencedCodeBlock block) {
        this.page = page;
        this.fenceLine = Page.lineOf(block);
        this.shownImports = IMPORT.matcher(block.getLiteral())
                .results()
                .map(MatchResult::group)
                .toList();
        this.code = IMPORT.matcher(block.getLiteral()).replaceAll("");

        DiagnosticCollector<JavaFileObject> errors = new DiagnosticCollector<>();
        CompilationUnitTree asTypes = parse(code, errors);
        this.statements = !errors.getDiagnostics().isEmpty();
        if (statements) {
            collectNames(parse("class Example { void run() {" + code + "}}", new DiagnosticCollector<>()));
        } else {
            collectNames(asTypes);
            asTypes.getTypeDecls().stream()
                    .filter(ClassTree.class::isInstance)
                    .forEach(type ->
                            declared.add(((ClassTree) type).getSimpleName().toString()));
        }
    }

    boolean showsImports() {
        return !shownImports.isEmpty();
    }

    /** Whether the example gives this id a value itself. */
    boolean assigns(String variable) {
        return code.contains("String " + variable + " =");
    }

    Set<String> declaredTypes() {
        return declared;
    }

    /** A compilation unit in which the code has the line numbers that it has on the page. */
    Source source(String packageName, Set<String> declaredOnPage) {
        StringBuilder text = new StringBuilder("package " + packageName + ";");
        text.append("import static org.assertj.core.api.Assertions.*; import static org.mockito.Mockito.*;");
        shownImports.forEach(text::append);
        Imports imports = new Imports(page, names);
        for (String name : names) {
            if (!showsImports() && Character.isUpperCase(name.charAt(0)) && !declaredOnPage.contains(name)) {
                imports.find(name, annotations.contains(name)).ifPresent(type -> text.append("import " + type + ";"));
            }
        }
        if (statements) {
            text.append("class " + className() + " {" + variables() + "void run() throws Exception {");
        }
        return new Source(text + "\n".repeat(fenceLine) + code + (statements ? "}}" : ""));
    }

    /** The name of the class that {@link #source} makes of statements. Its method {@code run} runs them. */
    String className() {
        return "Line" + fenceLine;
    }

    /** Fields, so that the example may declare a variable of the same name. */
    private String variables() {
        StringBuilder fields = new StringBuilder(
                "io.hwspring.cloud.HuaweiCloud cloud; io.hwspring.cloud.emulator.HuaweiCloudEmulator emulator;");
        for (Method client : Imports.CLIENTS) {
            fields.append(client.getReturnType().getName() + " " + Imports.variableOf(client.getName()) + ";");
        }
        names.stream()
                .filter(name -> name.matches("id|image|[a-z]\\w*Id"))
                .forEach(name -> fields.append("String " + name + ";"));
        return fields.toString();
    }

    private void collectNames(CompilationUnitTree unit) {
        new TreeScanner<Void, Void>() {
            @Override
            public Void visitIdentifier(IdentifierTree identifier, Void unused) {
                names.add(identifier.getName().toString());
                return null;
            }

            @Override
            public Void visitAnnotation(AnnotationTree annotation, Void unused) {
                annotations.add(annotation.getAnnotationType().toString());
                return super.visitAnnotation(annotation, unused);
            }
        }.scan(unit, null);
    }

    private static CompilationUnitTree parse(String text, DiagnosticCollector<JavaFileObject> errors) {
        JavacTask task = (JavacTask) ToolProvider.getSystemJavaCompiler()
                .getTask(
                        null,
                        null,
                        errors,
                        List.of("-proc:none", "-source", "17", "-Xlint:-options"),
                        null,
                        List.of(new Source(text)));
        try {
            return task.parse().iterator().next();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
