package io.hwspring.cloud.doctor;

import io.hwspring.cloud.HuaweiCloud;
import io.hwspring.cloud.core.ConfigurationException;
import io.hwspring.cloud.emulator.HuaweiCloudEmulator;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.function.Consumer;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.context.event.ApplicationEnvironmentPreparedEvent;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.context.ApplicationListener;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.core.env.MapPropertySource;

/** Starts Spring Boot with the user's settings, and runs the doctor on the client that they give. */
@SpringBootConfiguration(proxyBeanMethods = false)
@EnableAutoConfiguration
final class DoctorApplication {

    /** These beat the user's settings, which may be those of a server with long retries. */
    private static final Map<String, Object> OWN_SETTINGS = Map.of(
            "spring.main.web-application-type", "none",
            "spring.main.banner-mode", "off",
            "spring.main.lazy-initialization", "false",
            "huaweicloud.retry.max-attempts", "1",
            "huaweicloud.retry.deadline", "15s");

    @Bean
    Traffic traffic() {
        return new Traffic();
    }

    public static void main(String[] args) {
        PrintStream out = System.out;
        PrintStream err = System.err;
        // Whatever else would print, from a failure analysis to a stack trace, may quote the account or the settings.
        PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
        System.setOut(nowhere);
        System.setErr(nowhere);
        // Nor may an application's settings have us write into its log file.
        System.setProperty(LoggingSystem.SYSTEM_PROPERTY, LoggingSystem.NONE);
        System.exit(run(args, out, err, application -> {}).code());
    }

    /** Prints the report to {@code out}, and progress and whatever prevents a report to {@code err}. */
    static ExitStatus run(String[] args, PrintStream out, PrintStream err, Consumer<SpringApplication> customizer) {
        try {
            Options options = Options.parse(args);
            if (options.help()) {
                out.println(Options.usage());
                return ExitStatus.OK;
            }
            SpringApplication application = application();
            customizer.accept(application);
            try (ConfigurableApplicationContext context = application.run(args)) {
                Report report = doctor(context, err).examine(options);
                report.lines().forEach(out::println);
                return report.status();
            }
        } catch (Options.UsageException e) {
            err.println(e.getMessage());
            err.println(Options.usage());
        } catch (RuntimeException | Error e) {
            err.println("The doctor cannot run: " + Failures.ofStartUp(e));
        }
        return ExitStatus.CANNOT_RUN;
    }

    private static SpringApplication application() {
        SpringApplication application = new SpringApplication(DoctorApplication.class);
        application.addListeners(new OwnSettings());
        return application;
    }

    private static Doctor doctor(ConfigurableApplicationContext context, PrintStream progress) {
        HuaweiCloud cloud = context.getBeanProvider(HuaweiCloud.class).getIfAvailable(() -> {
            throw new ConfigurationException("huaweicloud.enabled", "is false", "Set it to true, or leave it out.");
        });
        boolean emulated = context.getBeanProvider(HuaweiCloudEmulator.class).getIfAvailable() != null;
        return new Doctor(cloud, context.getBean(Traffic.class), emulated, progress);
    }

    private static final class OwnSettings implements ApplicationListener<ApplicationEnvironmentPreparedEvent> {

        @Override
        public void onApplicationEvent(ApplicationEnvironmentPreparedEvent event) {
            event.getEnvironment().getPropertySources().addFirst(new MapPropertySource("doctor", OWN_SETTINGS));
        }
    }
}
