package io.hwspring.cloud.doctor;

import static io.hwspring.cloud.doctor.MarkedAccount.MARKER;
import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.HuaweiCloud;
import io.hwspring.cloud.core.internal.sandbox.Sandbox;
import io.hwspring.cloud.emulator.HuaweiCloudEmulator;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** All that a real process prints, with settings that ask Spring Boot and the client to say as much as they can. */
class ProcessTest {

    private static final String TALKATIVE = """
            debug: true
            spring.application.name: zebra
            spring.profiles.active: zebra
            spring.main.banner-mode: console
            logging.level.root: trace
            logging.file.name: application.log
            huaweicloud.zebra: misspelt
            huaweicloud.verify: false
            """;

    @TempDir
    Path folder;

    @Test
    void markersInNamesIdsAddressesAndErrorsAppearNowhere() throws Exception {
        try (HuaweiCloudEmulator emulator = HuaweiCloudEmulator.builder()
                        .user("zebra_user", "Zebra-password-1")
                        .start();
                Relay relay = new Relay(emulator.port());
                HuaweiCloud cloud = HuaweiCloud.builder()
                        .customizer(Sandbox.empty())
                        .endpoint(emulator.endpoint())
                        .region(emulator.region())
                        .accessKey(emulator.accessKey(), emulator.secretKey())
                        .build()) {
            MarkedAccount.fill(cloud, emulator);
            relay.editItems("/rds/v3/\\w+/instances", "instances", instance -> {
                instance.put("title", instance.remove("name"));
                instance.put("port", Map.of(MARKER, MARKER));
            });
            relay.editItems("/rds/v3/\\w+/configurations", "configurations", item -> item.put("id", "zebra-id"));
            emulator.nextCall("eps").fail(403, "EPS.0004", "zebra may not");
            emulator.nextCall("tms").fail(500, "zebra", "zebra at 10.77.1.1 broke");
            Files.writeString(folder.resolve("application.yml"), TALKATIVE);

            Run run = start(DoctorFixture.join(
                    DoctorFixture.login(relay, emulator, emulator.password()), "--services=eps,rds,tms"));

            assertThat(run.findings())
                    .contains(
                            "not permitted enterpriseProjects.list: HTTP 403 EPS.0004",
                            "unknown field title: string",
                            "wrong type in port: expected integer, got object",
                            "failed predefinedTags.list: HTTP 500 <code not shown>")
                    .anyMatch(line -> line.startsWith("failed parameterTemplates.get: HTTP 4"));
            assertThat(run.exitCode()).isEqualTo(1);
            assertThat(run.out()).startsWith("Huawei Cloud doctor");
            assertThat(run.err().lines()).hasSize(3).allMatch(line -> line.matches("\\[\\d/3] \\w+ [.x]+"));
            assertThat(run.everything())
                    .doesNotContainIgnoringCase(MARKER)
                    .doesNotContain(MarkedAccount.ADDRESSES, "127.0.0.1", folder.toString())
                    .doesNotContainPattern("\\p{XDigit}{8}");
            assertThat(folder.resolve("application.log")).doesNotExist();
        }
    }

    @Test
    void aFileThatCannotBeParsedIsNotQuoted() throws Exception {
        Files.writeString(folder.resolve("application.yml"), "huaweicloud.auth.password: \"zebra\n  : [");

        Run run = start("--debug");

        assertThat(run.everything().lines())
                .singleElement()
                .asString()
                .contains("application.yml")
                .doesNotContain(MARKER);
        assertThat(run.exitCode()).isEqualTo(2);
    }

    @Test
    void withNoSettingsAtAllOneLineSaysWhatToSet() throws Exception {
        Run run = start();

        assertThat(run.everything().lines())
                .singleElement()
                .asString()
                .contains("HUAWEICLOUD_SDK_AK", "huaweicloud.region");
        assertThat(run.exitCode()).isEqualTo(2);
    }

    /** With no variables and an empty home, so that nothing of this machine leads it to a cloud. */
    private Run start(String... args) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Duser.home=" + folder,
                "-classpath",
                System.getProperty("java.class.path"),
                DoctorApplication.class.getName()));
        command.addAll(List.of(args));
        Path out = folder.resolve("out");
        Path err = folder.resolve("err");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().clear();
        Process process = builder.start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
            return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
        } finally {
            process.destroyForcibly();
        }
    }
}
