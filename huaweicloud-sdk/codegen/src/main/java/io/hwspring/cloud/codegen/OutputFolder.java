package io.hwspring.cloud.codegen;

import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.TypeSpec;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;

/** Writes only the files that changed, so that the compiler has nothing to do when the models are as before. */
final class OutputFolder {

    private final Path root;
    private final Set<Path> written = new HashSet<>();

    OutputFolder(Path root) {
        this.root = root;
    }

    void write(String javaPackage, TypeSpec type) {
        JavaFile file = JavaFile.builder(javaPackage, type)
                .addFileComment("Generated from the models. Change those, not this file.")
                .skipJavaLangImports(true)
                .indent("    ")
                .build();
        write(javaPackage.replace('.', '/') + "/" + type.name() + ".java", file.toString());
    }

    void writePackageInfo(String javaPackage, String javadoc) {
        write(
                javaPackage.replace('.', '/') + "/package-info.java",
                "/** %s */\n@NullMarked\npackage %s;\n\nimport org.jspecify.annotations.NullMarked;\n"
                        .formatted(javadoc, javaPackage));
    }

    void write(String name, String text) {
        Path file = root.resolve(name);
        written.add(file);
        try {
            if (!Files.exists(file) || !Files.readString(file).equals(text)) {
                Files.createDirectories(file.getParent());
                Files.writeString(file, text);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void deleteStale() {
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (!written.contains(file)) {
                    Files.delete(file);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
