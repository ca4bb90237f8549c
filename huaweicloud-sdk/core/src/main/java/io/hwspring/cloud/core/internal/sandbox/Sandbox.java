package io.hwspring.cloud.core.internal.sandbox;

import io.hwspring.cloud.core.config.HuaweiCloudCustomizer;
import io.hwspring.cloud.core.internal.settings.ProcessEnvironment;
import io.hwspring.cloud.core.internal.settings.Timekeeper;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Given to a builder as a customizer, stands in for the environment variables, the home directory and the clock. It
 * travels as a customizer so that the public builder needs no method for it.
 */
public record Sandbox(
        Map<String, String> environment, @Nullable Path home, Timekeeper time)
        implements HuaweiCloudCustomizer, ProcessEnvironment {

    /** No variables, no home directory, and the real clock. */
    public static Sandbox empty() {
        return new Sandbox(Map.of(), null, Timekeeper.SYSTEM);
    }

    public Sandbox withEnvironment(Map<String, String> variables) {
        return new Sandbox(variables, home, time);
    }

    public Sandbox withHome(Path directory) {
        return new Sandbox(environment, directory, time);
    }

    public Sandbox withTime(Timekeeper timekeeper) {
        return new Sandbox(environment, home, timekeeper);
    }

    @Override
    public void customize(HuaweiCloudCustomizer.Setup setup) {}

    @Override
    public String toString() {
        return "Sandbox" + environment.keySet();
    }
}
