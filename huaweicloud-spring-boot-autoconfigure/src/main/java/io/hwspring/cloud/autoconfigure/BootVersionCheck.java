package io.hwspring.cloud.autoconfigure;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.SpringBootVersion;
import org.springframework.boot.context.event.ApplicationEnvironmentPreparedEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.core.Ordered;
import org.springframework.util.ClassUtils;

/** Stops an application whose Spring Boot is too old, where it would start and then fail at each call. */
final class BootVersionCheck implements ApplicationListener<ApplicationEnvironmentPreparedEvent>, Ordered {

    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }

    @Override
    public void onApplicationEvent(ApplicationEnvironmentPreparedEvent event) {
        check(
                SpringBootVersion.getVersion(),
                () -> ClassUtils.isPresent(
                        "com.fasterxml.jackson.annotation.JsonSerializeAs",
                        getClass().getClassLoader()));
    }

    /**
     * @param version null where an old Boot cannot read its own manifest
     * @param recentAnnotations whether Jackson's annotations, which its versions 2 and 3 share, are 2.21 or later
     */
    static void check(@Nullable String version, BooleanSupplier recentAnnotations) {
        if (version != null && version.startsWith("3.5.")) {
            if (!recentAnnotations.getAsBoolean()) {
                throw new IllegalStateException("The Huawei Cloud starter needs jackson-annotations 2.21 or later, and"
                        + " this application, on Spring Boot " + version
                        + ", has an older one. Use Spring Boot 3.5.13 or"
                        + " later, or set the build property jackson-bom.version to 2.21.2 or later.");
            }
        } else if (version == null
                || version.startsWith("1.")
                || version.startsWith("2.")
                || version.startsWith("3.")) {
            throw new IllegalStateException(
                    "The Huawei Cloud starter works with Spring Boot 3.5, 4.0, 4.1 and 4.2, and this"
                            + " application has " + (version == null ? "an older one" : version) + ".");
        }
    }
}
