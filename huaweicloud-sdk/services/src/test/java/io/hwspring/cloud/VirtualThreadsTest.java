package io.hwspring.cloud;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hwspring.cloud.core.NotFoundException;
import io.hwspring.cloud.core.internal.sandbox.Sandbox;
import io.hwspring.cloud.emulator.HuaweiCloudEmulator;
import io.hwspring.cloud.testing.EmulatedCloud;
import io.hwspring.cloud.testing.VirtualTime;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.extension.RegisterExtension;

@EnabledForJreRange(min = JRE.JAVA_21, disabledReason = "Virtual threads need Java 21")
class VirtualThreadsTest {

    private static final int THREADS = 500;

    @RegisterExtension
    final EmulatedCloud emulated = new EmulatedCloud();

    private final HuaweiCloudEmulator emulator = emulated.emulator();

    @Test
    void manyThreadsShareAFewConnectionsAndEachLogIn() throws Exception {
        VirtualTime time = new VirtualTime(emulator::advanceClock);
        HuaweiCloud cloud = emulated.open(
                builder -> builder.password(emulator.username(), emulator.password(), emulator.domainName())
                        .http(http -> http.maxConnections(16))
                        .customizer(Sandbox.empty().withTime(time)));

        callTogether(cloud);
        assertThat(logIns()).as("the first token").isEqualTo(1);

        emulator.expireTokens();
        callTogether(cloud);
        assertThat(logIns()).as("after the cloud rejected it").isEqualTo(2);

        time.sleep(Duration.ofHours(24).minusMinutes(10));
        callTogether(cloud);
        assertThat(logIns()).as("shortly before its expiry").isEqualTo(3);
    }

    @Test
    void manyThreadsSignAtOnce() throws Exception {
        callTogether(emulated.cloud());

        assertThat(emulator.requests("ecs")).hasSize(THREADS);
    }

    /** Each thread asks for a server of its own, so a reply that reached the wrong thread would show. */
    private void callTogether(HuaweiCloud cloud) throws Exception {
        List<Callable<Void>> calls = IntStream.range(0, THREADS)
                .<Callable<Void>>mapToObj(number -> () -> {
                    String id = "00000000-0000-4000-8000-%012d".formatted(number);
                    assertThatThrownBy(() -> cloud.ecs().servers().get(id))
                            .isInstanceOf(NotFoundException.class)
                            .hasMessageContaining(id);
                    return null;
                })
                .toList();
        // By reflection, because the tests are compiled for Java 17.
        ExecutorService threads = (ExecutorService)
                Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null);
        try {
            for (Future<Void> call : threads.invokeAll(calls, 2, TimeUnit.MINUTES)) {
                call.get();
            }
        } finally {
            threads.shutdownNow();
        }
    }

    private long logIns() {
        return emulator.requests("iam").stream()
                .filter(request ->
                        request.method().equals("POST") && request.path().endsWith("/auth/tokens"))
                .count();
    }
}
