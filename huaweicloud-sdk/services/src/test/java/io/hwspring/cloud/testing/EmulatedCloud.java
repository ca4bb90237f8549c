package io.hwspring.cloud.testing;

import io.hwspring.cloud.HuaweiCloud;
import io.hwspring.cloud.core.internal.sandbox.Sandbox;
import io.hwspring.cloud.emulator.HuaweiCloudEmulator;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** A fresh emulator and a client for it. The client's waits move the emulator's clock instead of sleeping. */
public final class EmulatedCloud implements AfterEachCallback {

    private final HuaweiCloudEmulator emulator;
    private final VirtualTime time;
    private final List<HuaweiCloud> opened = new ArrayList<>();
    private final HuaweiCloud cloud;

    public EmulatedCloud() {
        this(false);
    }

    /** A realistic emulator's clock moves only with the waits, so that a slow machine cannot hide a missing one. */
    public EmulatedCloud(boolean realistic) {
        emulator = HuaweiCloudEmulator.builder()
                .realistic(realistic)
                .clock(realistic ? Clock.fixed(Instant.now(), ZoneOffset.UTC) : Clock.systemUTC())
                .start();
        time = new VirtualTime(emulator::advanceClock);
        cloud = open(builder -> builder.accessKey(emulator.accessKey(), emulator.secretKey()));
    }

    public HuaweiCloudEmulator emulator() {
        return emulator;
    }

    public HuaweiCloud cloud() {
        return cloud;
    }

    /** A further client, to which {@code settings} gives its credentials. */
    public HuaweiCloud open(Consumer<HuaweiCloud.Builder> settings) {
        HuaweiCloud.Builder builder = HuaweiCloud.builder()
                .region(emulator.region())
                .endpoint(emulator.endpoint())
                .customizer(Sandbox.empty().withTime(time));
        settings.accept(builder);
        HuaweiCloud built = builder.build();
        opened.add(built);
        return built;
    }

    @Override
    public void afterEach(ExtensionContext context) {
        opened.forEach(HuaweiCloud::close);
        emulator.close();
    }
}
