package io.hwspring.cloud.core.internal.http;

import io.hwspring.cloud.core.HuaweiCloudException;
import java.io.IOException;
import java.net.Socket;
import java.security.GeneralSecurityException;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocket;
import org.apache.hc.client5.http.ssl.DefaultClientTlsStrategy;
import org.apache.hc.client5.http.ssl.DefaultHostnameVerifier;
import org.apache.hc.client5.http.ssl.HostnameVerificationPolicy;
import org.apache.hc.client5.http.ssl.NoopHostnameVerifier;
import org.apache.hc.client5.http.ssl.TlsSocketStrategy;
import org.apache.hc.client5.http.ssl.TrustAllStrategy;
import org.apache.hc.core5.http.protocol.HttpContext;
import org.apache.hc.core5.ssl.SSLContexts;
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
                SSLContext trusting = SSLContexts.custom()
                        .loadTrustMaterial(TrustAllStrategy.INSTANCE)
                        .build();
                return new DefaultClientTlsStrategy(
                        trusting, HostnameVerificationPolicy.CLIENT, NoopHostnameVerifier.INSTANCE);
            }
            // Not the JVM's default context, which another library may have replaced with one that trusts anyone.
            SSLContext context = settings.sslContext() != null ? settings.sslContext() : SSLContexts.createDefault();
            return new DefaultClientTlsStrategy(
                    context, HostnameVerificationPolicy.BOTH, new DefaultHostnameVerifier());
        } catch (GeneralSecurityException e) {
            throw new HuaweiCloudException("TLS cannot be set up: " + e.getMessage(), e);
        }
    }

    @Override
    public SSLSocket upgrade(Socket socket, String target, int port, Object attachment, HttpContext context)
            throws IOException {
        return strategy.obtain().upgrade(socket, target, port, attachment, context);
    }
}
