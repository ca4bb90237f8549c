package io.hwspring.cloud.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.emulator.HuaweiCloudEmulator;
import io.hwspring.cloud.vpc.VpcClient;
import io.hwspring.cloud.vpc.model.CreateVpcRequest;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;

/** Runs in a JVM of its own, because a class that is hidden from conditions is not a class that is absent. */
class StarterAloneTest {

    private static final Pattern OPTIONAL = Pattern.compile(
            "emulator|actuator|health|micrometer-(core|metrics|jakarta)|spring-boot-(jackson|micrometer|test)|dataformat");
    private static final String STARTED = "the context has started";

    @Test
    @Timeout(300)
    void startsWithoutLoadingAModelClassAndCanCall(@TempDir Path home) throws Exception {
        String classpath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !OPTIONAL.matcher(artifact(Path.of(entry))).find())
                .collect(Collectors.joining(File.pathSeparator));
        try (HuaweiCloudEmulator emulator = HuaweiCloudEmulator.start()) {
            ProcessBuilder java = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-verbose:class",
                            "-XX:TieredStopAtLevel=1",
                            "-Duser.home=" + home,
                            "-cp",
                            classpath,
                            Application.class.getName())
                    .redirectErrorStream(true);
            java.environment().keySet().removeIf(name -> name.matches("(HUAWEICLOUD|OS|HC)_.*"));
            java.environment()
                    .putAll(Map.of(
                            "HUAWEICLOUD_REGION", emulator.region(),
                            "HUAWEICLOUD_ENDPOINT", emulator.endpoint(),
                            "HUAWEICLOUD_SDK_AK", emulator.accessKey(),
                            "HUAWEICLOUD_SDK_SK", emulator.secretKey()));
            Process process = java.start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

            assertThat(process.waitFor())
                    .as(() -> output.replaceAll("(?m)^\\[.*\\R", ""))
                    .isZero();
            String[] phases = output.split(STARTED);
            assertThat(phases[0].lines())
                    .anyMatch(line -> line.contains("io.hwspring.cloud.rds.RdsClient"))
                    .filteredOn(line -> line.matches(".* (io\\.hwspring\\.cloud\\.\\w+\\.model|tools\\.jackson)\\..*"))
                    .isEmpty();
            assertThat(phases[1]).contains("io.hwspring.cloud.vpc.model.Vpc ", "made shop");
        }
    }

    /** A jar's name, or the module's for {@code <module>/target/classes}. */
    private static String artifact(Path entry) {
        return (Files.isDirectory(entry) ? entry.getParent().getParent() : entry)
                .getFileName()
                .toString();
    }

    @EnableAutoConfiguration
    static class Application {

        public static void main(String[] args) {
            try (ConfigurableApplicationContext context = SpringApplication.run(Application.class)) {
                System.out.println(STARTED);
                System.out.println("made "
                        + context.getBean(VpcClient.class)
                                .vpcs()
                                .create(CreateVpcRequest.builder().name("shop").build())
                                .name());
            }
        }
    }
}
