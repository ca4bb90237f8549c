package io.hwspring.cloud.checks;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;
import org.commonmark.node.FencedCodeBlock;
import org.junit.jupiter.api.Test;

class DocExamplesTest {

    private static final List<String> OPTIONS = List.of(
            "--release", "17", "-proc:none", "-Xmaxerrs", "1000", "-classpath", System.getProperty("java.class.path"));

    @Test
    void everyJavaBlockCompiles() throws IOException {
        assertThat(errorsIn(Page.all())).isEmpty();
    }

    @Test
    void anErrorNamesThePageAndTheLine() throws IOException {
        Page page = Page.of(Checkout.THIS.root().resolve("docs/new.md"), """
                # New

                ```java
                Server server = ecs.servers().get(serverId);
                server.colour();
                ```

                ```java
                @Component
                class Networks {
                    VpcClient client = vpc;
                }
                ```
                """);

        assertThat(errorsIn(List.of(page)))
                .satisfiesExactlyInAnyOrder(
                        error -> assertThat(error).startsWith("docs/new.md:5: ").contains("colour()"),
                        error ->
                                assertThat(error).startsWith("docs/new.md:11: ").contains("variable vpc"));
    }

    @Test
    void theFirstExampleOfEachServiceShowsItsImports() throws IOException {
        assertThat(Page.all())
                .filteredOn(page -> page.file().getParent().endsWith("docs/services"))
                .hasSameSizeAs(Imports.CLIENTS)
                .allMatch(page ->
                        new Example(page, page.nodes(FencedCodeBlock.class).get(0)).showsImports());
    }

    /** The blocks of a page share a package, so one may use a type that another declares. */
    private static List<String> errorsIn(List<Page> pages) throws IOException {
        Map<JavaFileObject, Page> sources = new LinkedHashMap<>();
        for (Page page : pages) {
            List<Example> examples = page.nodes(FencedCodeBlock.class).stream()
                    .filter(block -> "java".equals(block.getInfo()))
                    .map(block -> new Example(page, block))
                    .toList();
            Set<String> declared = examples.stream()
                    .flatMap(example -> example.declaredTypes().stream())
                    .collect(Collectors.toSet());
            examples.forEach(example -> sources.put(example.source("page" + pages.indexOf(page), declared), page));
        }
        assertThat(sources).isNotEmpty();

        DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
        ((JavacTask) ToolProvider.getSystemJavaCompiler().getTask(null, null, found, OPTIONS, null, sources.keySet()))
                .analyze();
        return found.getDiagnostics().stream()
                .filter(each -> each.getKind() == Diagnostic.Kind.ERROR)
                .map(each -> sources.containsKey(each.getSource())
                        ? sources.get(each.getSource()).place(each.getLineNumber()) + ": "
                                + each.getMessage(Locale.ROOT)
                        : each.toString())
                .toList();
    }
}
