package io.hwspring.cloud.checks;

import io.hwspring.cloud.HuaweiCloud;
import io.hwspring.cloud.core.internal.sandbox.Sandbox;
import io.hwspring.cloud.core.internal.settings.Timekeeper;
import io.hwspring.cloud.emulator.HuaweiCloudEmulator;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;

/** The emulator's clock, which a client's pauses move. */
public record EmulatorTime(HuaweiCloudEmulator emulator) implements Timekeeper {

    /** Its clock moves only with the client's waits, so that a slow machine cannot hide a missing one. */
    public static HuaweiCloudEmulator.Builder stoppedEmulator() {
        return HuaweiCloudEmulator.builder().clock(Clock.fixed(Instant.now(), ZoneOffset.UTC));
    }

    /** A client with the emulator's key and clock. */
    public static HuaweiCloud.Builder clientOf(HuaweiCloudEmulator emulator) {
        return HuaweiCloud.builder()
                .region(emulator.region())
                .endpoint(emulator.endpoint())
                .accessKey(emulator.accessKey(), emulator.secretKey())
                .customizer(Sandbox.empty().withTime(new EmulatorTime(emulator)));
    }

    @Override
    public Clock clock() {
        InstantSource source = emulator::now;
        return source.withZone(ZoneOffset.UTC);
    }

    @Override
    public void sleep(Duration duration) {
        emulator.advanceClock(duration);
    }
}
