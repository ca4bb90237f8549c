package io.hwspring.cloud.core.internal.settings;

import io.micrometer.observation.ObservationRegistry;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.net.ssl.KeyManager;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;
import org.springframework.http.client.ClientHttpRequestInterceptor;

/** Everything that a builder collected, unchecked. */
public final class CloudSettings {

    public final AccountSettings account = new AccountSettings();
    public final Map<String, AccountSettings> accounts = new LinkedHashMap<>();

    public boolean verify = true;
    public @Nullable SSLContext sslContext;

    /** An SSL bundle's options; empty for the context's defaults. */
    public List<String> tlsProtocols = List.of();

    public List<String> tlsCiphers = List.of();

    /** An SSL bundle's own certificate, which is also shown to a server that is not verified. */
    public List<KeyManager> keyManagers = List.of();

    public Duration connectTimeout = Duration.ofSeconds(10);
    public Duration readTimeout = Duration.ofSeconds(60);
    public int maxConnections = 100;
    public long maxResponseSize = 32L * 1024 * 1024;
    public @Nullable String proxyHost;
    public @Nullable Integer proxyPort;
    public @Nullable String proxyUsername;
    public @Nullable String proxyPassword;

    /** Null unless set, which leaves the cloud's passing refusals to be limited by time. */
    public @Nullable Integer maxAttempts;

    public Duration initialDelay = Duration.ofMillis(500);
    public Duration maxDelay = Duration.ofSeconds(20);
    public Duration deadline = Duration.ofMinutes(2);

    public final List<ClientHttpRequestInterceptor> interceptors = new ArrayList<>();
    public ObservationRegistry observationRegistry = ObservationRegistry.NOOP;
    public ProcessEnvironment process = ProcessEnvironment.SYSTEM;

    /** Variables of Huawei's SDKs that stand in the application's configuration, as those of an imported file do. */
    public Map<String, String> importedVariables = Map.of();
}
