package io.hwspring.cloud.checks;

import java.nio.file.Path;
import java.util.List;

/** The folders of a built copy of the project. */
record Checkout(Path root) {

    static final Checkout THIS = new Checkout(Path.of("..").toAbsolutePath().normalize());

    static final String CORE = "huaweicloud-sdk/core";
    static final String SERVICES = "huaweicloud-sdk/services";
    static final String EMULATOR = "huaweicloud-sdk/emulator";
    static final String AUTOCONFIGURE = "huaweicloud-spring-boot-autoconfigure";
    static final String TEST = "huaweicloud-spring-boot-test";
    static final String SAMPLE = "sample-app";

    Path classes(String module) {
        return root.resolve(module).resolve("target/classes");
    }

    /** The starter is not among them: it has no classes. */
    List<Path> publishedClasses() {
        return List.of(classes(CORE), classes(SERVICES), classes(EMULATOR), classes(AUTOCONFIGURE), classes(TEST));
    }
}
