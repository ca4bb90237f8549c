package com.example.shop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.springframework.asm.ClassReader;
import org.springframework.boot.SpringBootVersion;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;

/** The published jars are compiled against one Spring Boot, and run on this one. */
class LinkageTest {

    private static final boolean BOOT_3 = SpringBootVersion.getVersion().startsWith("3.");

    /** These are loaded only on the other generation, which has what they need. */
    private static final Set<String> FOR_THE_OTHER_GENERATION = BOOT_3
            ? Set.of("BodyConverters$Spring7", "HuaweiCloudHealthAutoConfiguration", "HuaweiCloudHealthIndicator")
            : Set.of("BodyConverters$Jackson2");

    @Test
    void everyClassLinks() throws IOException {
        Linker linker = new Linker();
        Map<String, Set<String>> broken = new TreeMap<>();
        for (Resource file :
                new PathMatchingResourcePatternResolver().getResources("classpath*:io/hwspring/**/*.class")) {
            ClassReader type = new ClassReader(file.getContentAsByteArray());
            Set<String> missing = linker.missingFor(type);
            if (!missing.isEmpty()) {
                broken.put(type.getClassName().replaceFirst(".*/", ""), missing);
            }
        }

        assertThat(broken).containsOnlyKeys(FOR_THE_OTHER_GENERATION);
    }

    @Test
    void aMethodThatDiffersOnlyInItsDescriptorIsMissed() {
        String remove = "remove(Ljava/lang/String;)Ljava/util/List;";

        assertThat(new Linker().declares("org/springframework/http/HttpHeaders", remove))
                .isEqualTo(!BOOT_3);
    }
}
