package io.hwspring.cloud.checks;

import io.hwspring.cloud.core.internal.settings.Timekeeper;
import io.hwspring.cloud.emulator.HuaweiCloudEmulator;
import java.time.Clock;
import java.time.Duration;
import java.time.InstantSource;
import java.time.ZoneOffset;

/** The emulator's clock, which a client's pauses move. */
public record EmulatorTime(HuaweiCloudEmulator emulator) implements Timekeeper {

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
