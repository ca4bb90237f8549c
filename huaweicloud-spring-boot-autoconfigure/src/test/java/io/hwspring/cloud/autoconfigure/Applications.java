package io.hwspring.cloud.autoconfigure;

import io.hwspring.cloud.core.auth.HuaweiCloudCredentials;
import io.hwspring.cloud.core.internal.sandbox.Sandbox;
import io.hwspring.cloud.emulator.HuaweiCloudEmulator;
import io.hwspring.cloud.vpc.VpcClient;
import io.hwspring.cloud.vpc.model.Vpc;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.env.YamlPropertySourceLoader;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.boot.micrometer.metrics.autoconfigure.MetricsAutoConfiguration;
import org.springframework.boot.micrometer.metrics.autoconfigure.export.simple.SimpleMetricsExportAutoConfiguration;
import org.springframework.boot.micrometer.observation.autoconfigure.ObservationAutoConfiguration;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.ApplicationContext;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.io.ByteArrayResource;

/** An emulator, and application contexts that see neither this machine's variables nor its credentials file. */
final class Applications implements AfterEachCallback {

    final HuaweiCloudEmulator emulator = HuaweiCloudEmulator.start();

    /** With no property set. */
    static ApplicationContextRunner bare() {
        return bare(Sandbox.empty());
    }

    static ApplicationContextRunner bare(Sandbox surroundings) {
        return new ApplicationContextRunner()
                .withInitializer(context -> context.getEnvironment()
                        .getPropertySources()
                        .remove(StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME))
                .withBean(Sandbox.class, () -> surroundings)
                .withConfiguration(AutoConfigurations.of(
                        HuaweiCloudAutoConfiguration.class,
                        HuaweiCloudEmulatorAutoConfiguration.class,
                        HuaweiCloudHealthAutoConfiguration.class,
                        HuaweiCloudMetricsAutoConfiguration.class,
                        HuaweiCloudSanitizingAutoConfiguration.class));
    }

    static ApplicationContextRunner withYaml(String yaml) {
        return bare().withInitializer(context -> {
            try {
                new YamlPropertySourceLoader()
                        .load("application.yml", new ByteArrayResource(yaml.getBytes(StandardCharsets.UTF_8)))
                        .forEach(context.getEnvironment().getPropertySources()::addLast);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    static AutoConfigurations metrics() {
        return AutoConfigurations.of(
                ObservationAutoConfiguration.class,
                MetricsAutoConfiguration.class,
                SimpleMetricsExportAutoConfiguration.class);
    }

    static Health health(ApplicationContext context) {
        return context.getBean("huaweicloudHealthIndicator", HealthIndicator.class)
                .health();
    }

    static List<Vpc> listVpcs(ApplicationContext context) {
        return context.getBean(VpcClient.class).vpcs().list().toList();
    }

    static void inParallel(int threads, int tasks, IntConsumer task) throws Exception {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            List<Callable<Object>> all = IntStream.range(0, tasks)
                    .mapToObj(number -> Executors.callable(() -> task.accept(number)))
                    .toList();
            for (Future<Object> result : pool.invokeAll(all)) {
                result.get();
            }
        } finally {
            pool.shutdownNow();
        }
    }

    /** Pointed at the emulator, without credentials. */
    ApplicationContextRunner pointed(ApplicationContextRunner runner) {
        return runner.withPropertyValues(
                "huaweicloud.region=" + emulator.region(),
                "huaweicloud.endpoint=" + emulator.endpoint(),
                "huaweicloud.retry.initial-delay=1ms",
                // A busy build machine must not turn a slow first call into DOWN.
                "huaweicloud.health.timeout=60s");
    }

    ApplicationContextRunner withKey() {
        return withKey(bare());
    }

    ApplicationContextRunner withKey(ApplicationContextRunner runner) {
        return pointed(runner)
                .withPropertyValues(
                        "huaweicloud.auth.access-key=" + emulator.accessKey(),
                        "huaweicloud.auth.secret-key=" + emulator.secretKey());
    }

    ApplicationContextRunner withPassword() {
        return pointed(bare())
                .withPropertyValues(
                        "huaweicloud.auth.username=" + emulator.username(),
                        "huaweicloud.auth.password=" + emulator.password(),
                        "huaweicloud.auth.domain-name=" + emulator.domainName());
    }

    ApplicationContextRunner inMode(String mode) {
        return (mode.equals("token") ? withPassword() : withKey()).withPropertyValues("huaweicloud.auth.mode=" + mode);
    }

    HuaweiCloudCredentials key() {
        return HuaweiCloudCredentials.ofAccessKey(emulator.accessKey(), emulator.secretKey());
    }

    @Override
    public void afterEach(ExtensionContext context) {
        emulator.close();
    }
}
