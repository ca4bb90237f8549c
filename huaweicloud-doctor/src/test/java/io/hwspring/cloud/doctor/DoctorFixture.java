package io.hwspring.cloud.doctor;

import io.hwspring.cloud.HuaweiCloud;
import io.hwspring.cloud.core.internal.sandbox.Sandbox;
import io.hwspring.cloud.core.loopback.MovableTime;
import io.hwspring.cloud.emulator.HuaweiCloudEmulator;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;

/** An emulator, and the doctor in this process: without its variables and files, and on a clock that pauses move. */
abstract class DoctorFixture {

    final MovableTime time = new MovableTime();
    final HuaweiCloudEmulator emulator =
            HuaweiCloudEmulator.builder().clock(time.clock()).start();
    final Relay relay = new Relay(emulator.port());
    Sandbox sandbox = Sandbox.empty().withTime(time);

    @AfterEach
    void stop() {
        relay.close();
        emulator.close();
    }

    /** Fills the account, and clears the request log. */
    void furnish() {
        try (HuaweiCloud cloud = HuaweiCloud.builder()
                .customizer(sandbox)
                .endpoint(emulator.endpoint())
                .region(emulator.region())
                .accessKey(emulator.accessKey(), emulator.secretKey())
                .build()) {
            MarkedAccount.fill(cloud, emulator);
        }
        emulator.clearRequests();
    }

    Run withKey(String... more) {
        return withSecretKey(emulator.secretKey(), more);
    }

    Run withSecretKey(String secretKey, String... more) {
        return withoutCredentials(join(
                List.of(
                        "--huaweicloud.auth.access-key=" + emulator.accessKey(),
                        "--huaweicloud.auth.secret-key=" + secretKey),
                more));
    }

    Run withoutCredentials(String... more) {
        return run(join(
                List.of("--huaweicloud.region=cn-north-4", "--huaweicloud.endpoint=" + emulator.endpoint()), more));
    }

    Run throughRelay(String... more) {
        return run(join(login(relay, emulator, emulator.password()), more));
    }

    static List<String> login(Relay relay, HuaweiCloudEmulator emulator, String password) {
        return List.of(
                "--huaweicloud.region=cn-north-4",
                "--huaweicloud.endpoint=" + relay.endpoint(),
                "--huaweicloud.auth.username=" + emulator.username(),
                "--huaweicloud.auth.password=" + password,
                "--huaweicloud.auth.domain-name=" + emulator.domainName());
    }

    static String[] join(List<String> first, String... more) {
        return Stream.concat(first.stream(), Stream.of(more)).toArray(String[]::new);
    }

    Run run(String... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        ExitStatus status = DoctorApplication.run(
                join(List.of(args), "--logging.level.root=off"),
                new PrintStream(out, true, StandardCharsets.UTF_8),
                new PrintStream(err, true, StandardCharsets.UTF_8),
                application -> application.addInitializers(
                        context -> context.getBeanFactory().registerSingleton("sandbox", sandbox)));
        return new Run(status.code(), out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }
}
