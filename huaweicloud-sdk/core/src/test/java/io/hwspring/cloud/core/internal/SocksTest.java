package io.hwspring.cloud.core.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hwspring.cloud.core.TransportException;
import io.hwspring.cloud.core.config.HuaweiCloudCustomizer;
import io.hwspring.cloud.core.internal.session.Session;
import io.hwspring.cloud.core.internal.settings.CloudSettings;
import io.hwspring.cloud.core.internal.settings.ProcessEnvironment;
import io.hwspring.cloud.core.internal.settings.SettingsSource;
import io.hwspring.cloud.core.loopback.Answer;
import io.hwspring.cloud.core.loopback.LoopbackFixture;
import io.hwspring.cloud.core.loopback.LoopbackServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The JVM's SOCKS proxy is a socket of this test's, which counts connections and drops them. */
class SocksTest extends LoopbackFixture {

    private final Properties before = (Properties) System.getProperties().clone();
    private final AtomicInteger proxied = new AtomicInteger();
    private ServerSocket socks;

    private static final class WithJvmProxy implements HuaweiCloudCustomizer, SettingsSource {
        @Override
        public void addTo(CloudSettings settings) {
            settings.process = ProcessEnvironment.SYSTEM;
        }

        @Override
        public void customize(Setup setup) {}
    }

    @BeforeEach
    void sendEverythingThroughSocks() throws IOException {
        socks = new ServerSocket(0, 50, InetAddress.getByName("127.0.0.1"));
        new Thread(new FutureTask<Void>(() -> {
                    while (true) {
                        var client = socks.accept();
                        proxied.incrementAndGet();
                        client.close();
                    }
                }))
                .start();
        System.setProperty("socksProxyHost", "127.0.0.1");
        System.setProperty("socksProxyPort", String.valueOf(socks.getLocalPort()));
        // Loopback is exempt unless the list is empty.
        System.setProperty("socksNonProxyHosts", "");
    }

    @AfterEach
    void restore() throws IOException {
        System.setProperties(before);
        socks.close();
    }

    private Builder once(Builder builder) {
        return builder.projectId("p1").retry(retry -> retry.maxAttempts(1));
    }

    @Test
    void theMetadataServiceIsAskedDirectlyAndTheCloudIsNot() {
        try (LoopbackServer metadata = new LoopbackServer()) {
            metadata.next(Answer.of(404, ""), temporaryKey("TEMP1", Duration.ofHours(1)));
            Session session = once(bare())
                    .metadata(source -> source.enabled(true).url(metadata.url()))
                    .build();

            session.refreshCredentials();
            assertThat(metadata.requests()).hasSize(2);
            assertThat(proxied).hasValue(0);

            assertThatThrownBy(() -> get(session)).isInstanceOf(TransportException.class);
            assertThat(proxied).hasPositiveValue();
            assertThat(server.connections()).isZero();
        }
    }

    @Test
    void theContainerEndpointIsAskedDirectly(@TempDir Path folder) throws IOException {
        Map<String, String> environment = Map.of(
                "HC_CONTAINER_CREDENTIALS_FULL_URI",
                server.url() + "/pod",
                "HC_CONTAINER_AUTHORIZATION_TOKEN_FILE",
                Files.writeString(folder.resolve("token"), "pod-1").toString());
        server.next(temporaryKey("POD", Duration.ofHours(1)));

        once(bare()).customizer(sandbox.withEnvironment(environment)).build().refreshCredentials();

        assertThat(server.requests("/pod")).hasSize(1);
        assertThat(proxied).hasValue(0);
    }

    @Test
    void theJvmsBypassListHoldsForSocksToo() {
        Builder builder = once(withKey()).endpoint("ecs", server.url()).customizer(new WithJvmProxy());
        assertThatThrownBy(() -> get(builder.build())).isInstanceOf(TransportException.class);
        assertThat(proxied.getAndSet(0)).isPositive();

        System.setProperty("http.nonProxyHosts", "127.0.0.1");
        assertThat(get(builder.build())).isEqualTo("{}");
        assertThat(proxied).hasValue(0);
    }
}
