package io.hwspring.cloud.autoconfigure;

import io.hwspring.cloud.core.config.HuaweiCloudCustomizer;
import io.hwspring.cloud.core.internal.sandbox.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.Banner;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.autoconfigure.context.PropertyPlaceholderAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.core.env.Environment;
import org.springframework.core.env.StandardEnvironment;

/** A whole start with files of its own, a stub for CSMS, and none of this machine's variables. */
abstract class ImportingApplication {

    @TempDir
    Path folder;

    CsmsStub csms;
    final List<Class<?>> beans = new ArrayList<>();
    final SpringApplicationBuilder application = new SpringApplicationBuilder(Starter.class);
    private final List<ConfigurableApplicationContext> contexts = new ArrayList<>();

    @ImportAutoConfiguration({
        PropertyPlaceholderAutoConfiguration.class,
        HuaweiCloudAutoConfiguration.class,
        HuaweiCloudEmulatorAutoConfiguration.class,
        HuaweiCloudSanitizingAutoConfiguration.class
    })
    static class Starter {

        @Bean
        Sandbox sandbox() {
            return Sandbox.empty();
        }
    }

    @BeforeEach
    void startTheStub() throws IOException {
        csms = new CsmsStub();
    }

    @AfterEach
    void stopEverything() {
        contexts.forEach(ConfigurableApplicationContext::close);
        csms.close();
    }

    void file(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }

    /** Writes {@code application.properties}. */
    void imports(String locations, String... properties) throws IOException {
        file("application.properties", "spring.config.import=" + locations + "\n" + String.join("\n", properties));
    }

    ConfigurableApplicationContext start(String... arguments) {
        StandardEnvironment environment = new StandardEnvironment();
        environment.getPropertySources().remove(StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME);
        ConfigurableApplicationContext context = application
                .sources(beans.toArray(Class<?>[]::new))
                .web(WebApplicationType.NONE)
                .bannerMode(Banner.Mode.OFF)
                .registerShutdownHook(false)
                .environment(environment)
                .addBootstrapRegistryInitializer(
                        registry -> registry.register(HuaweiCloudCustomizer.class, ignored -> Sandbox.empty()))
                .properties(
                        "huaweicloud.region=cn-north-4",
                        "huaweicloud.project-id=p1",
                        "huaweicloud.endpoint=" + csms.url() + "/{region}",
                        "huaweicloud.auth.access-key=MAINKEY",
                        "huaweicloud.auth.secret-key=MainSecretKey",
                        "huaweicloud.retry.initial-delay=1ms")
                .run(Stream.concat(Stream.of("--spring.config.location=" + folder.toUri()), Stream.of(arguments))
                        .toArray(String[]::new));
        contexts.add(context);
        return context;
    }

    Environment environment(String... arguments) {
        return start(arguments).getEnvironment();
    }
}
