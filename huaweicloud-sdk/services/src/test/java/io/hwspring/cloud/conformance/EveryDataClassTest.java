package io.hwspring.cloud.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.HuaweiCloud;
import io.hwspring.cloud.core.internal.wire.Data;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

/** What must hold for each of the generated data classes, with every member set. */
class EveryDataClassTest {

    private static final JsonMapper APPLICATIONS = JsonMapper.builder().build();

    private static List<Class<?>> dataClasses() throws IOException, URISyntaxException, ClassNotFoundException {
        return modelClasses(Data.class);
    }

    static List<Class<?>> modelClasses(Class<?> kind) throws IOException, URISyntaxException, ClassNotFoundException {
        Path root = Path.of(HuaweiCloud.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        List<Class<?>> classes = new ArrayList<>();
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.toList()) {
                String name = root.relativize(file).toString().replace(File.separatorChar, '.');
                if (name.matches(".*\\.model\\.\\w+\\.class")) {
                    classes.add(Class.forName(name.substring(0, name.length() - ".class".length())));
                }
            }
        }
        classes.removeIf(type -> !kind.isAssignableFrom(type));
        return classes;
    }

    @Test
    void eachGoesToJsonAndBackWithAllButItsSecrets() throws Exception {
        List<Class<?>> classes = dataClasses();
        List<String> wrong = new ArrayList<>();
        for (Class<?> type : classes) {
            Object full = new Samples(Path.of("unused")).of(type, 0);
            String json = APPLICATIONS.writeValueAsString(full);
            Object back = APPLICATIONS.readValue(json, type);
            boolean hasSecrets = full.toString().contains("=***");
            if (!json.equals(APPLICATIONS.writeValueAsString(back))
                    || back.equals(full) == hasSecrets
                    || back.toString().contains("=***")) {
                wrong.add(type.getName());
            }
        }
        assertThat(classes).isNotEmpty();
        assertThat(wrong).isEmpty();
    }

    @Test
    void noCollectionIsEverNull() throws Exception {
        for (Class<?> type : dataClasses()) {
            Object builder = Samples.call(type, null, "builder");
            Object empty = Samples.call(builder.getClass(), builder, "build");
            for (Method accessor : type.getMethods()) {
                if (accessor.getReturnType() == List.class || accessor.getReturnType() == Map.class) {
                    assertThat(accessor.invoke(empty)).as(accessor.toString()).isIn(List.of(), Map.of());
                }
            }
        }
    }
}
