package io.hwspring.cloud.checks;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.HuaweiCloud;
import io.hwspring.cloud.emulator.HuaweiCloudEmulator;
import java.io.IOException;
import java.io.StringWriter;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.commonmark.node.FencedCodeBlock;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the first Java block of the README and of each service's page against the realistic emulator. */
class FirstExamplesTest {

    private static final String PACKAGE = "example";

    @AutoClose
    private final HuaweiCloudEmulator emulator =
            EmulatorTime.stoppedEmulator().realistic(true).start();

    @AutoClose
    private final HuaweiCloud cloud = EmulatorTime.clientOf(emulator).build();

    static Stream<Named<Page>> pages() throws IOException {
        Path root = Checkout.THIS.root();
        return Page.all().stream()
                .filter(page -> page.file().equals(root.resolve("README.md"))
                        || page.file().startsWith(root.resolve("docs/services")))
                .map(page -> Named.of(root.relativize(page.file()).toString(), page));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("pages")
    void worksAsPrinted(Page page, @TempDir Path classes) throws Throwable {
        Example example = new Example(
                page,
                page.nodes(FencedCodeBlock.class).stream()
                        .filter(block -> "java".equals(block.getInfo()))
                        .findFirst()
                        .orElseThrow());
        compile(example, classes);
        ExampleResources resources = new ExampleResources(cloud, emulator);
        resources.prepareFor(page.file().getFileName().toString());

        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {classes.toUri().toURL()}, getClass().getClassLoader())) {
            Object program = instantiate(loader.loadClass(PACKAGE + "." + example.className()), example, resources);
            Method run = program.getClass().getDeclaredMethod("run");
            run.setAccessible(true);
            emulator.clearRequests();
            run.invoke(program);
        } catch (InvocationTargetException e) {
            throw e.getCause();
        }

        assertThat(emulator.requests()).as("the example's calls").isNotEmpty();
    }

    /** The examples read passwords from variables, which a test cannot set. */
    private static void compile(Example example, Path classes) {
        String text = example.source(PACKAGE, Set.of())
                .getCharContent(true)
                .toString()
                .replaceAll("System\\.getenv\\(\"\\w+\"\\)", "\"Example-Pass1\"");
        List<String> options =
                List.of("-proc:none", "-d", classes.toString(), "-classpath", System.getProperty("java.class.path"));
        StringWriter errors = new StringWriter();

        boolean compiled = ToolProvider.getSystemJavaCompiler()
                .getTask(errors, null, null, options, null, List.of(new Source(text)))
                .call();
        assertThat(compiled).as("%s", errors).isTrue();
    }

    private Object instantiate(Class<?> type, Example example, ExampleResources resources)
            throws ReflectiveOperationException {
        Constructor<?> constructor = type.getDeclaredConstructor();
        constructor.setAccessible(true);
        Object program = constructor.newInstance();
        for (Field field : type.getDeclaredFields()) {
            if (!example.assigns(field.getName())) {
                field.setAccessible(true);
                field.set(program, valueOf(field, resources));
            }
        }
        return program;
    }

    private Object valueOf(Field field, ExampleResources resources) throws ReflectiveOperationException {
        for (Method client : Imports.CLIENTS) {
            if (client.getReturnType().equals(field.getType())) {
                return client.invoke(cloud);
            }
        }
        return switch (field.getName()) {
            case "cloud" -> cloud;
            case "emulator" -> emulator;
            default -> resources.id(field.getName());
        };
    }
}
