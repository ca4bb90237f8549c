package io.hwspring.cloud.core.internal.settings;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the runtime takes from the process around it. */
public interface ProcessEnvironment {

    ProcessEnvironment SYSTEM = new ProcessEnvironment() {
        @Override
        public Map<String, String> environment() {
            return System.getenv();
        }

        @Override
        public @Nullable Path home() {
            String home = System.getProperty("user.home");
            return home == null ? null : Path.of(home);
        }

        @Override
        public Timekeeper time() {
            return Timekeeper.SYSTEM;
        }
    };

    Map<String, String> environment();

    @Nullable
    Path home();

    Timekeeper time();
}
