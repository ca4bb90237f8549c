package io.hwspring.cloud.core.internal.http;

import io.hwspring.cloud.core.internal.settings.CloudSettings;
import io.hwspring.cloud.core.internal.settings.Endpoint;
import io.hwspring.cloud.core.internal.settings.ProcessEnvironment;
import io.hwspring.cloud.core.internal.settings.Property;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import javax.net.ssl.KeyManager;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLParameters;
import org.jspecify.annotations.Nullable;
import org.springframework.http.client.ClientHttpRequestInterceptor;

/** The pool's settings, checked. */
public final class HttpSettings {

    private static final Property HTTP = Property.ROOT.child("http");
    private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 8;

    private final Duration connectTimeout;
    private final Duration readTimeout;
    private final int maxConnections;
    private final int maxResponseSize;
    private final boolean verify;
    private final boolean useJvmProxy;
    private final @Nullable SSLContext sslContext;
    private final List<String> tlsProtocols;
    private final List<String> tlsCiphers;
    private final List<KeyManager> keyManagers;
    private final @Nullable Endpoint proxy;
    private final @Nullable String proxyUsername;
    private final @Nullable String proxyPassword;
    private final List<ClientHttpRequestInterceptor> interceptors;

    public HttpSettings(CloudSettings settings) {
        HTTP.child("connect-timeout").requirePositive(settings.connectTimeout);
        HTTP.child("read-timeout").requirePositive(settings.readTimeout);
        if (settings.maxConnections < 1) {
            throw HTTP.child("max-connections").refuse("must be at least 1", "Leave it out to get 100.");
        }
        if (settings.maxResponseSize < 1) {
            throw HTTP.child("max-response-size").refuse("must be at least 1 byte", "Write it like 32MB.");
        }
        connectTimeout = settings.connectTimeout;
        readTimeout = settings.readTimeout;
        maxConnections = settings.maxConnections;
        maxResponseSize = (int) Math.min(settings.maxResponseSize, LARGEST_ARRAY);
        verify = settings.verify;
        useJvmProxy = settings.process == ProcessEnvironment.SYSTEM;
        sslContext = settings.sslContext;
        tlsProtocols = supported(settings.tlsProtocols, sslContext, SSLParameters::getProtocols, "enabled-protocols");
        tlsCiphers = supported(settings.tlsCiphers, sslContext, SSLParameters::getCipherSuites, "ciphers");
        keyManagers = settings.keyManagers;
        interceptors = List.copyOf(settings.interceptors);
        proxyUsername = HTTP.child("proxy.username").text(settings.proxyUsername);
        proxyPassword = HTTP.child("proxy.password").password(settings.proxyPassword);
        proxy = proxy(settings, proxyUsername != null || proxyPassword != null);
        if ((proxyUsername == null) != (proxyPassword == null)) {
            throw HTTP.child(proxyUsername == null ? "proxy.username" : "proxy.password")
                    .refuse("is not set", "Set both the proxy's user name and its password, or neither.");
        }
    }

    /** A bundle may be shared with a server that knows more names than this JVM does. */
    private static List<String> supported(
            List<String> names, @Nullable SSLContext context, Function<SSLParameters, String[]> known, String option) {
        if (names.isEmpty() || context == null) {
            return names;
        }
        List<String> available = List.of(known.apply(context.getSupportedSSLParameters()));
        List<String> usable =
                names.stream().map(Property::trim).filter(available::contains).toList();
        if (usable.isEmpty()) {
            throw Property.ROOT
                    .child("ssl-bundle")
                    .refuse(
                            "names a bundle of whose options." + option + " this JVM knows none",
                            "Use Java's names, such as " + available.get(0) + ".");
        }
        return usable;
    }

    private static @Nullable Endpoint proxy(CloudSettings settings, boolean hasCredentials) {
        Property hostProperty = HTTP.child("proxy.host");
        Property portProperty = HTTP.child("proxy.port");
        String host = hostProperty.text(settings.proxyHost);
        Integer port = settings.proxyPort;
        if (host == null) {
            if (port != null || hasCredentials) {
                throw hostProperty.refuse("is not set", "Set it, or remove the proxy's other properties.");
            }
            return null;
        }
        String url = host.contains("://") ? host : "http://" + host;
        Endpoint written = Endpoint.parse(url, hostProperty);
        boolean hasPort = url.lastIndexOf(':') > Math.max(url.indexOf("://"), url.lastIndexOf(']'));
        if (port == null) {
            if (!hasPort && !host.contains("://")) {
                throw portProperty.refuse("is not set", "Set it to the proxy's port, such as 3128.");
            }
            return written;
        }
        if (!hasPort) {
            return Endpoint.parse(written.originUrl() + ':' + port, portProperty);
        }
        if (!url.endsWith(":" + port) && !url.endsWith(":" + port + '/')) {
            throw portProperty.refuse("differs from the port in " + hostProperty.name(), "Give the port once.");
        }
        return written;
    }

    Duration connectTimeout() {
        return connectTimeout;
    }

    Duration readTimeout() {
        return readTimeout;
    }

    int maxConnections() {
        return maxConnections;
    }

    int maxResponseSize() {
        return maxResponseSize;
    }

    boolean verify() {
        return verify;
    }

    List<String> tlsProtocols() {
        return tlsProtocols;
    }

    List<String> tlsCiphers() {
        return tlsCiphers;
    }

    List<KeyManager> keyManagers() {
        return keyManagers;
    }

    boolean useJvmProxy() {
        return useJvmProxy;
    }

    @Nullable
    SSLContext sslContext() {
        return sslContext;
    }

    @Nullable
    Endpoint proxy() {
        return proxy;
    }

    @Nullable
    String proxyUsername() {
        return proxyUsername;
    }

    @Nullable
    String proxyPassword() {
        return proxyPassword;
    }

    List<ClientHttpRequestInterceptor> interceptors() {
        return interceptors;
    }
}
