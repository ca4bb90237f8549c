package io.hwspring.cloud.checks;

import io.hwspring.cloud.HuaweiCloud;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the imports that the docs' examples leave out. */
final class Imports {

    /** The accessors of {@link HuaweiCloud} that give a client, each named as its package is. */
    static final List<Method> CLIENTS = Arrays.stream(HuaweiCloud.class.getMethods())
            .filter(method -> method.getReturnType().getPackageName().equals("io.hwspring.cloud." + method.getName()))
            .toList();

    private static final List<String> GENERAL = List.of(
            "io.hwspring.cloud",
            "io.hwspring.cloud.core",
            "io.hwspring.cloud.core.auth",
            "io.hwspring.cloud.core.config",
            "io.hwspring.cloud.autoconfigure",
            "io.hwspring.cloud.emulator",
            "io.hwspring.cloud.test",
            "java.lang",
            "java.io",
            "java.math",
            "java.net",
            "java.nio.charset",
            "java.nio.file",
            "java.time",
            "java.time.temporal",
            "java.util",
            "java.util.concurrent",
            "java.util.function",
            "java.util.stream");

    private static final List<String> LIBRARIES = List.of(
            "io.micrometer.core.instrument",
            "io.micrometer.observation",
            "org.junit.jupiter.api",
            "org.mockito",
            "org.springframework.beans.factory.annotation",
            "org.springframework.boot",
            "org.springframework.boot.autoconfigure",
            "org.springframework.boot.test.context",
            "org.springframework.context.annotation",
            "org.springframework.core",
            "org.springframework.core.env",
            "org.springframework.http",
            "org.springframework.scheduling.annotation",
            "org.springframework.stereotype",
            "org.springframework.test.context.bean.override.mockito",
            "org.springframework.web.bind.annotation",
            "org.springframework.web.client",
            "org.springframework.web.client.support",
            "org.springframework.web.service.annotation",
            "org.springframework.web.service.invoker");

    private final String pageService;
    private final Set<String> names;

    /** @param names every simple name that the example uses */
    Imports(Page page, Set<String> names) {
        String name = page.file().getFileName().toString().replace(".md", "");
        this.pageService = name.equals("as") ? "autoscaling" : name;
        this.names = names;
    }

    static String variableOf(String service) {
        return service.equals("autoscaling") ? "autoScaling" : service;
    }

    /**
     * Of several classes with one name, takes that of the page's own service, then a general one, then that of a
     * service whose client the example uses, a library, and any other service. Among services, ECS and VPC come first.
     */
    Optional<String> find(String simpleName, boolean annotation) {
        List<String> services = Stream.concat(
                        Stream.of("ecs", "vpc"),
                        CLIENTS.stream().map(Method::getName).sorted())
                .distinct()
                .toList();
        return Stream.of(
                        packagesOf(Stream.of(pageService)),
                        GENERAL.stream(),
                        packagesOf(services.stream().filter(service -> names.contains(variableOf(service)))),
                        LIBRARIES.stream(),
                        packagesOf(services.stream()))
                .flatMap(packages -> packages)
                .map(each -> each + "." + simpleName)
                .filter(name -> exists(name, annotation))
                .findFirst();
    }

    private static Stream<String> packagesOf(Stream<String> services) {
        return services.flatMap(name -> Stream.of("io.hwspring.cloud." + name, "io.hwspring.cloud." + name + ".model"));
    }

    private static boolean exists(String name, boolean annotation) {
        try {
            Class<?> type = Class.forName(name, false, Imports.class.getClassLoader());
            return Modifier.isPublic(type.getModifiers()) && type.isAnnotation() == annotation;
        } catch (ClassNotFoundException | NoClassDefFoundError e) {
            return false;
        }
    }
}
