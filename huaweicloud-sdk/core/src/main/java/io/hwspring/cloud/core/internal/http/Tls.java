package io.hwspring.cloud.core.internal.http;

import io.hwspring.cloud.core.HuaweiCloudException;
import java.io.IOException;
import java.net.Socket;
import java.security.GeneralSecurityException;
import java.security.KeyManagementException;
import java.security.SecureRandom;
import java.util.Collection;
import java.util.List;
import javax.net.ssl.HostnameVerifier;
import javax.net.ssl.KeyManager;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.TrustManager;
import org.apache.hc.client5.http.ssl.DefaultClientTlsStrategy;
import org.apache.hc.client5.http.ssl.DefaultHostnameVerifier;
import org.apache.hc.client5.http.ssl.HostnameVerificationPolicy;
import org.apache.hc.client5.http.ssl.NoopHostnameVerifier;
import org.apache.hc.client5.http.ssl.TlsSocketStrategy;
import org.apache.hc.client5.http.ssl.TrustAllStrategy;
import org.apache.hc.core5.http.protocol.HttpContext;
import org.apache.hc.core5.reactor.ssl.SSLBufferMode;
import org.apache.hc.core5.ssl.SSLContextBuilder;
import org.apache.hc.core5.ssl.SSLContexts;
import org.jspecify.annotations.Nullable;
import org.springframework.util.function.SingletonSupplier;

/** Sets TLS up on the first connection that needs it, since loading the trust store is slow. */
final class Tls implements TlsSocketStrategy {

    private final SingletonSupplier<TlsSocketStrategy> strategy;

    Tls(HttpSettings settings) {
        strategy = SingletonSupplier.of(() -> create(settings));
    }

    private static TlsSocketStrategy create(HttpSettings settings) {
        try {
            if (!settings.verify()) {
                return strategy(
                        trusting(settings), settings, HostnameVerificationPolicy.CLIENT, NoopHostnameVerifier.INSTANCE);
            }
            // Not the JVM's default context, which another library may have replaced with one that trusts anyone.
            SSLContext context = settings.sslContext() != null ? settings.sslContext() : SSLContexts.createDefault();
            return strategy(context, settings, HostnameVerificationPolicy.BOTH, new DefaultHostnameVerifier());
        } catch (GeneralSecurityException e) {
            throw new HuaweiCloudException("TLS cannot be set up: " + e.getMessage(), e);
        }
    }

    private static SSLContext trusting(HttpSettings settings) throws GeneralSecurityException {
        SSLContextBuilder builder = new SSLContextBuilder() {
            @Override
            protected void initSSLContext(
                    SSLContext context,
                    Collection<KeyManager> none,
                    Collection<TrustManager> trust,
                    SecureRandom random)
                    throws KeyManagementException {
                super.initSSLContext(context, settings.keyManagers(), trust, random);
            }
        };
        return builder.loadTrustMaterial(TrustAllStrategy.INSTANCE).build();
    }

    private static TlsSocketStrategy strategy(
            SSLContext context, HttpSettings settings, HostnameVerificationPolicy policy, HostnameVerifier verifier) {
        return new DefaultClientTlsStrategy(
                context,
                orDefaults(settings.tlsProtocols()),
                orDefaults(settings.tlsCiphers()),
                SSLBufferMode.STATIC,
                policy,
                verifier);
    }

    private static String @Nullable [] orDefaults(List<String> names) {
        return names.isEmpty() ? null : names.toArray(String[]::new);
    }

    @Override
    public SSLSocket upgrade(Socket socket, String target, int port, Object attachment, HttpContext context)
            throws IOException {
        return strategy.obtain().upgrade(socket, target, port, attachment, context);
    }
}
