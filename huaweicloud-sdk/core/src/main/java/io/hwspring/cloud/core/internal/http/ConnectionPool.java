package io.hwspring.cloud.core.internal.http;

import io.hwspring.cloud.core.internal.body.StreamedContent;
import io.hwspring.cloud.core.internal.settings.Endpoint;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.UnknownHostException;
import java.security.cert.CertificateException;
import java.util.Map;
import javax.net.ssl.SSLHandshakeException;
import javax.net.ssl.SSLPeerUnverifiedException;
import org.apache.hc.client5.http.ConnectTimeoutException;
import org.apache.hc.client5.http.HttpRoute;
import org.apache.hc.client5.http.auth.AuthCache;
import org.apache.hc.client5.http.auth.AuthScope;
import org.apache.hc.client5.http.auth.UsernamePasswordCredentials;
import org.apache.hc.client5.http.classic.ExecChain;
import org.apache.hc.client5.http.classic.methods.HttpUriRequestBase;
import org.apache.hc.client5.http.config.ConnectionConfig;
import org.apache.hc.client5.http.config.RequestConfig;
import org.apache.hc.client5.http.impl.ChainElement;
import org.apache.hc.client5.http.impl.auth.BasicAuthCache;
import org.apache.hc.client5.http.impl.auth.BasicCredentialsProvider;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.client5.http.impl.classic.HttpClientBuilder;
import org.apache.hc.client5.http.impl.io.ManagedHttpClientConnectionFactory;
import org.apache.hc.client5.http.impl.io.PoolingHttpClientConnectionManager;
import org.apache.hc.client5.http.impl.routing.DefaultProxyRoutePlanner;
import org.apache.hc.client5.http.impl.routing.DefaultRoutePlanner;
import org.apache.hc.client5.http.impl.routing.SystemDefaultRoutePlanner;
import org.apache.hc.client5.http.routing.HttpRoutePlanner;
import org.apache.hc.core5.http.ClassicHttpRequest;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.HttpException;
import org.apache.hc.core5.http.HttpHost;
import org.apache.hc.core5.http.config.Http1Config;
import org.apache.hc.core5.http.io.SocketConfig;
import org.apache.hc.core5.http.io.entity.ByteArrayEntity;
import org.apache.hc.core5.http.io.support.ClassicRequestBuilder;
import org.apache.hc.core5.http.protocol.HttpContext;
import org.apache.hc.core5.io.CloseMode;
import org.apache.hc.core5.io.Closer;
import org.apache.hc.core5.pool.PoolStats;
import org.apache.hc.core5.util.TimeValue;
import org.apache.hc.core5.util.Timeout;
import org.jspecify.annotations.Nullable;

/** Apache HttpClient with everything switched off that would send something other than what was signed. */
final class ConnectionPool {

    /** Below the minute after which gateways and NAT devices commonly drop a quiet connection. */
    private static final TimeValue KEEP_ALIVE = TimeValue.ofSeconds(50);

    private static final TimeValue CHECK_AFTER = TimeValue.ofMilliseconds(250);

    private final Origins origins = new Origins();

    private final HttpSettings settings;
    private final SocksBypass socksBypass;
    private final PoolingHttpClientConnectionManager connections;
    private final CloseableHttpClient client;
    private final @Nullable AuthCache proxyLogins;
    private final HttpRoutePlanner directRoutes = new DefaultRoutePlanner(null);
    private final HttpRoutePlanner cloudRoutes;
    private final ResponseReader reader;
    private final Watchdog watchdog;
    private volatile boolean closed;

    ConnectionPool(HttpSettings settings, ResponseReader reader) {
        this.settings = settings;
        this.reader = reader;
        Timeout readTimeout = Timeout.ofMilliseconds(settings.readTimeout().toMillis());
        socksBypass = new SocksBypass(settings.useJvmProxy());
        connections = socksBypass
                .poolBuilder(SocketConfig.custom().setSoTimeout(readTimeout).build())
                .setTlsSocketStrategy(new Tls(settings))
                .setMaxConnTotal(settings.maxConnections())
                .setMaxConnPerRoute(settings.maxConnections())
                .setConnectionFactory(ManagedHttpClientConnectionFactory.builder()
                        .http1Config(Http1Config.custom()
                                .setMaxHeaderCount(200)
                                .setMaxLineLength(128 * 1024)
                                .build())
                        .build())
                .setDefaultConnectionConfig(ConnectionConfig.custom()
                        .setConnectTimeout(
                                Timeout.ofMilliseconds(settings.connectTimeout().toMillis()))
                        .setSocketTimeout(readTimeout)
                        .setValidateAfterInactivity(CHECK_AFTER)
                        .build())
                .build();
        HttpClientBuilder builder = HttpClientBuilder.create()
                .setConnectionManager(new InterruptSafeLeases(connections))
                .setRequestExecutor(new RequestWriter())
                .setRoutePlanner(this::route)
                .setUserAgent("huaweicloud-spring")
                .setDefaultRequestConfig(RequestConfig.custom()
                        // The watchdog ends the wait for a connection, along with the rest of the call.
                        .setConnectionRequestTimeout(Timeout.ofDays(30))
                        .setConnectionKeepAlive(KEEP_ALIVE)
                        .setProtocolUpgradeEnabled(false)
                        .setAuthenticationEnabled(settings.proxyUsername() != null)
                        .build())
                // The default registry would load the public suffix list, for cookies that we never keep.
                .setDefaultCookieSpecRegistry(name -> null)
                .disableCookieManagement()
                .disableAutomaticRetries()
                .disableRedirectHandling()
                .disableContentCompression()
                .disableConnectionState();
        HttpHost proxy = settings.proxy() == null
                ? null
                : HttpHost.create(URI.create(settings.proxy().toString()));
        if (proxy != null) {
            cloudRoutes = new DefaultProxyRoutePlanner(proxy);
        } else {
            cloudRoutes = settings.useJvmProxy() ? new SystemDefaultRoutePlanner(null) : directRoutes;
        }
        if (proxy != null && settings.proxyUsername() != null && settings.proxyPassword() != null) {
            BasicCredentialsProvider credentials = new BasicCredentialsProvider();
            credentials.setCredentials(
                    new AuthScope(proxy),
                    new UsernamePasswordCredentials(
                            settings.proxyUsername(), settings.proxyPassword().toCharArray()));
            builder.setDefaultCredentialsProvider(credentials);
            proxyLogins = new BasicAuthCache();
        } else {
            builder.disableAuthCaching()
                    .setDefaultAuthSchemeRegistry(name -> null)
                    .replaceExecInterceptor(ChainElement.PROTOCOL.name(), ConnectionPool::withoutChallenges);
            proxyLogins = null;
        }
        client = builder.build();
        watchdog = new Watchdog(connections::closeExpired);
    }

    /** HttpClient's own step parses every path again, for challenges that only a proxy's password could answer. */
    private static ClassicHttpResponse withoutChallenges(
            ClassicHttpRequest request, ExecChain.Scope scope, ExecChain chain) throws IOException, HttpException {
        ((ExchangeContext) scope.clientContext).hold(scope.execRuntime);
        boolean forwarded = scope.route.getProxyHost() != null && !scope.route.isTunnelled();
        return chain.proceed(
                forwarded
                        ? ClassicRequestBuilder.copy(request)
                                .setAbsoluteRequestUri(true)
                                .build()
                        : request,
                scope);
    }

    private HttpRoute route(HttpHost target, HttpContext context) throws HttpException {
        ExchangeContext inFlight = (ExchangeContext) context;
        return inFlight.exchange().isDirect()
                ? socksBypass.always(directRoutes.determineRoute(target, context))
                : inFlight.origin().route(cloudRoutes, target, context);
    }

    /** @param message the exchange's own, or what interceptors made of it */
    HttpResponse send(Exchange exchange, HttpRequest message) throws NoReplyException {
        Origins.Origin origin = origins.of(message.endpoint());
        // Each round discards one connection that the server had closed.
        for (int stale = 0; ; stale++) {
            HttpUriRequestBase request = new HttpUriRequestBase(message.method(), origin.uri());
            request.setPath(message.target());
            ExchangeContext inFlight = new ExchangeContext(exchange, origin, request);
            inFlight.setAuthCache(proxyLogins);
            fill(request, message, inFlight);
            watchdog.watch(inFlight);
            try {
                return execute(request, inFlight);
            } catch (NoReplyException e) {
                throw e;
            } catch (IOException e) {
                if (!(e instanceof RequestWriter.StaleConnectionException) || stale > settings.maxConnections()) {
                    throw explain(e, message, inFlight);
                }
            } catch (RuntimeException e) {
                // HttpClient throws all sorts when a connection is taken away from under it.
                if (!closed && !inFlight.isOverdue() && !Thread.currentThread().isInterrupted()) {
                    throw e;
                }
                throw explain(e, message, inFlight);
            } finally {
                watchdog.forget(inFlight);
            }
        }
    }

    private void fill(HttpUriRequestBase request, HttpRequest message, ExchangeContext inFlight) {
        request.addHeader("Host", message.endpoint().authority());
        for (Map.Entry<String, String> header : message.headers().entrySet()) {
            request.addHeader(header.getKey(), header.getValue());
        }
        if (!message.headers().containsKey("Accept")) {
            request.addHeader("Accept", "application/json");
        }
        // A streamed body is handed on as it was stored.
        request.addHeader("Accept-Encoding", inFlight.exchange().streamsResponse() ? "identity" : "gzip");
        StreamedContent upload = message.upload();
        if (upload != null) {
            request.setEntity(new UploadEntity(upload, inFlight, settings.readTimeout()));
        } else if (message.body() != null) {
            request.setEntity(new ByteArrayEntity(message.body(), null));
        }
    }

    private HttpResponse execute(HttpUriRequestBase request, ExchangeContext inFlight) throws IOException {
        if (inFlight.exchange().deadline().remainingNanos() <= 0
                || Thread.currentThread().isInterrupted()) {
            inFlight.abortIfDue(System.nanoTime());
            throw new InterruptedIOException();
        }
        ClassicHttpResponse reply = client.executeOpen(null, request, inFlight);
        boolean reusable = false;
        boolean streams = false;
        try {
            int status = reply.getCode();
            if (status == 407 || !inFlight.exchange().sent()) {
                inFlight.exchange().markSent(false);
                throw new NoReplyException(
                        "the proxy answered HTTP " + status + ". Check huaweicloud.http.proxy."
                                + (status == 407 ? "username and huaweicloud.http.proxy.password" : "host"),
                        status >= 500 ? NoReplyException.Kind.PASSING : NoReplyException.Kind.LASTING,
                        null,
                        status != 407);
            }
            if (status < 300 && inFlight.exchange().streamsResponse()) {
                HttpResponse streamed = stream(reply, inFlight);
                streams = true;
                return streamed;
            }
            HttpResponse response = reader.read(reply);
            reusable = response.defect() == null && release(reply, inFlight);
            return response;
        } finally {
            if (!streams) {
                finish(reply, inFlight, reusable);
            }
        }
    }

    private HttpResponse stream(ClassicHttpResponse reply, ExchangeContext inFlight) throws IOException {
        InputStream content = reply.getEntity() == null
                ? InputStream.nullInputStream()
                : reply.getEntity().getContent();
        return HttpResponse.streaming(
                reply.getCode(),
                reply.getHeaders(),
                new StreamedBody(content, inFlight, watchdog, () -> finish(reply, inFlight, release(reply, inFlight))));
    }

    private static void finish(ClassicHttpResponse reply, ExchangeContext inFlight, boolean reusable) {
        if (!reusable) {
            inFlight.abort();
        }
        Closer.closeQuietly(reply);
    }

    /** Returns the connection to the pool, which closing the reply alone would not do. */
    private static boolean release(ClassicHttpResponse reply, ExchangeContext inFlight) {
        try {
            Closer.close(reply.getEntity());
        } catch (IOException e) {
            return false;
        }
        inFlight.releaseConnection();
        return true;
    }

    private NoReplyException explain(Exception cause, HttpRequest message, ExchangeContext inFlight) {
        String host = message.endpoint().authority();
        Exchange exchange = inFlight.exchange();
        NoReplyException.Kind kind = NoReplyException.Kind.PASSING;
        String text;
        if (closed || Thread.currentThread().isInterrupted()) {
            kind = NoReplyException.Kind.LASTING;
            text = closed ? "the client was closed" : "the thread was interrupted";
        } else if (inFlight.isOverdue() && !exchange.uploadStarted()) {
            kind = NoReplyException.Kind.OUT_OF_TIME;
            text = "no whole reply from " + host + " within "
                    + exchange.deadline().describe();
            if (!exchange.sent() && usage().leased() >= settings.maxConnections()) {
                text += "; every connection was in use (huaweicloud.http.max-connections)";
            }
        } else if (cause instanceof ConnectTimeoutException) {
            text = "no connection to " + host + " within "
                    + settings.connectTimeout().toMillis() + " ms (huaweicloud.http.connect-timeout)";
        } else if (cause instanceof SocketTimeoutException || inFlight.isOverdue()) {
            text = host + " stalled for " + settings.readTimeout().toMillis() + " ms (huaweicloud.http.read-timeout)";
        } else if (cause instanceof SSLPeerUnverifiedException || cause.getCause() instanceof CertificateException) {
            kind = NoReplyException.Kind.LASTING;
            text = "the certificate of " + host + " was refused: " + cause.getMessage()
                    + ". For a private certificate authority, set huaweicloud.ssl-bundle";
        } else if (cause instanceof SSLHandshakeException
                && !(settings.tlsProtocols().isEmpty() && settings.tlsCiphers().isEmpty())) {
            text = "the TLS handshake with " + host + " failed: " + cause.getMessage()
                    + ". The options of huaweicloud.ssl-bundle limit the protocols or ciphers";
        } else if (cause instanceof UnknownHostException) {
            text = "unknown host " + cause.getMessage()
                    + ". Check huaweicloud.region and any endpoint or proxy setting";
        } else {
            text = (exchange.sent() ? "the connection to " + host + " broke: " : "no connection to " + host + ": ")
                    + cause;
        }
        return new NoReplyException(text, kind, cause);
    }

    /** The scheme, host and port alone, parsed once. */
    URI origin(Endpoint endpoint) {
        return origins.of(endpoint).uri();
    }

    PoolUsage usage() {
        PoolStats stats = connections.getTotalStats();
        return new PoolUsage(stats.getLeased(), stats.getAvailable(), stats.getPending(), stats.getMax());
    }

    void close() {
        closed = true;
        watchdog.close();
        client.close(CloseMode.IMMEDIATE);
    }
}
