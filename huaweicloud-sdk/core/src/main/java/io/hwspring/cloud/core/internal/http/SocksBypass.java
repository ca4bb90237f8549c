package io.hwspring.cloud.core.internal.http;

import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.Socket;
import java.net.URI;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.hc.client5.http.DnsResolver;
import org.apache.hc.client5.http.HttpRoute;
import org.apache.hc.client5.http.SchemePortResolver;
import org.apache.hc.client5.http.impl.io.DefaultHttpClientConnectionOperator;
import org.apache.hc.client5.http.impl.io.PoolingHttpClientConnectionManagerBuilder;
import org.apache.hc.client5.http.io.HttpClientConnectionOperator;
import org.apache.hc.client5.http.ssl.TlsSocketStrategy;
import org.apache.hc.core5.http.HttpHost;
import org.apache.hc.core5.http.config.RegistryBuilder;
import org.apache.hc.core5.http.io.SocketConfig;
import org.springframework.util.StringUtils;

/** Keeps some connections away from the JVM's SOCKS proxy, which any plain socket uses whatever its HTTP route. */
final class SocksBypass {

    /** HttpClient tells its socket factory of a route only through this setting. Nothing connects to it. */
    private static final InetSocketAddress MARK = InetSocketAddress.createUnresolved("direct.invalid", 1);

    private final Set<HttpHost> directHosts = ConcurrentHashMap.newKeySet();
    private final boolean useJvmProxy;

    SocksBypass(boolean useJvmProxy) {
        this.useJvmProxy = useJvmProxy;
    }

    /** For the route to a source of temporary keys, which no proxy may see. */
    HttpRoute always(HttpRoute route) {
        directHosts.add(route.getTargetHost());
        return route;
    }

    PoolingHttpClientConnectionManagerBuilder poolBuilder(SocketConfig usual) {
        SocketConfig marked =
                SocketConfig.copy(usual).setSocksProxyAddress(MARK).build();
        PoolingHttpClientConnectionManagerBuilder builder = new PoolingHttpClientConnectionManagerBuilder() {
            @Override
            protected HttpClientConnectionOperator createConnectionOperator(
                    SchemePortResolver ports, DnsResolver dns, TlsSocketStrategy tls) {
                return new DefaultHttpClientConnectionOperator(
                        mark -> mark == null ? new Socket() : new Socket(Proxy.NO_PROXY),
                        ports,
                        dns,
                        RegistryBuilder.<TlsSocketStrategy>create()
                                .register("https", tls)
                                .build());
            }
        };
        return builder.setSocketConfigResolver(route -> appliesTo(route) ? marked : usual);
    }

    private boolean appliesTo(HttpRoute route) {
        HttpHost target = route.getTargetHost();
        return route.getProxyHost() == null && (directHosts.contains(target) || (useJvmProxy && isExempt(target)));
    }

    /** The JDK's own HTTP client lets {@code http.nonProxyHosts} exempt a host from SOCKS too. */
    private static boolean isExempt(HttpHost target) {
        ProxySelector selector = ProxySelector.getDefault();
        return selector != null
                && StringUtils.hasText(System.getProperty("socksProxyHost"))
                && StringUtils.hasText(System.getProperty("http.nonProxyHosts"))
                && selector.select(URI.create(target.toURI())).stream()
                        .allMatch(proxy -> proxy.type() == Proxy.Type.DIRECT);
    }
}
