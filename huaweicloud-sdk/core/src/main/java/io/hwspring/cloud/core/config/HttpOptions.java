package io.hwspring.cloud.core.config;

import io.hwspring.cloud.core.internal.settings.CloudSettings;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The connection pool that all accounts share. */
public final class HttpOptions {

    private final CloudSettings settings;

    HttpOptions(CloudSettings settings) {
        this.settings = settings;
    }

    /** By default 10 seconds. */
    public HttpOptions connectTimeout(Duration timeout) {
        settings.connectTimeout = Objects.requireNonNull(timeout, "timeout");
        return this;
    }

    /** The longest silence while waiting for a reply; by default 60 seconds. */
    public HttpOptions readTimeout(Duration timeout) {
        settings.readTimeout = Objects.requireNonNull(timeout, "timeout");
        return this;
    }

    /** In all, and for any one host; by default 100. */
    public HttpOptions maxConnections(int count) {
        settings.maxConnections = count;
        return this;
    }

    /** In bytes, counted after decompression; by default 32 MB. */
    public HttpOptions maxResponseSize(long bytes) {
        settings.maxResponseSize = bytes;
        return this;
    }

    /** An HTTP proxy. The port may be null if the host is written as {@code host:port}. */
    public HttpOptions proxy(@Nullable String host, @Nullable Integer port) {
        settings.proxyHost = host;
        settings.proxyPort = port;
        return this;
    }

    public HttpOptions proxyCredentials(@Nullable String username, @Nullable String password) {
        settings.proxyUsername = username;
        settings.proxyPassword = password;
        return this;
    }
}
