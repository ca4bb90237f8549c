package io.hwspring.cloud.core.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.hwspring.cloud.core.TransportException;
import io.hwspring.cloud.core.Upload;
import io.hwspring.cloud.core.internal.session.Session;
import io.hwspring.cloud.core.loopback.Answer;
import io.hwspring.cloud.core.loopback.CapturedLog;
import io.hwspring.cloud.core.loopback.LoopbackFixture;
import io.hwspring.cloud.core.loopback.LoopbackServer;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProxyAndTlsTest extends LoopbackFixture {

    private static final String LOGIN =
            "Basic " + Base64.getEncoder().encodeToString("pat:MarkerProxy".getBytes(StandardCharsets.UTF_8));
    private static final Answer CHALLENGE = Answer.of(407, "", "Proxy-Authenticate: Basic realm=\"office\"");

    /** Presents, and trusts, a certificate for 127.0.0.1 alone. */
    private static SSLContext privateAuthority;

    private final LoopbackServer secure = new LoopbackServer(privateAuthority);

    @BeforeAll
    static void makeCertificate(@TempDir Path folder) throws Exception {
        Path file = folder.resolve("store.p12");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(), "-keystore", file.toString()));
        command.addAll(
                List.of("-genkeypair -keyalg EC -dname CN=test -ext san=ip:127.0.0.1 -storepass secret".split(" ")));
        assertThat(new ProcessBuilder(command).start().waitFor()).isZero();
        KeyStore store = KeyStore.getInstance(file.toFile(), "secret".toCharArray());
        KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        keys.init(store, "secret".toCharArray());
        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(store);
        privateAuthority = SSLContext.getInstance("TLS");
        privateAuthority.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
    }

    @AfterEach
    void closeSecureServer() {
        secure.close();
    }

    private Builder overTls(String host) {
        return withKey().endpoint(host + ":" + secure.port());
    }

    private Builder throughProxy(Builder builder, String password) {
        return builder.http(http -> http.proxy("127.0.0.1", server.port()).proxyCredentials("pat", password));
    }

    @Test
    void aPrivateAuthorityIsTrustedOnlyWhenGiven() {
        assertThatThrownBy(() -> get(overTls("127.0.0.1").build())).hasMessageContaining("huaweicloud.ssl-bundle");
        assertThat(time.pauses()).as("waiting would not help").isEmpty();
        assertThat(secure.requests()).isEmpty();

        Session session = overTls("127.0.0.1").sslContext(privateAuthority).build();
        get(session);
        create(session);
        assertThat(secure.connections()).isEqualTo(2);
        secure.dropConnections();
        create(session);
        assertThat(secure.last().isSignedWith(AK, SK)).isTrue();
    }

    @Test
    void aWrongHostNameIsRefused() {
        assertThatThrownBy(() ->
                        get(overTls("localhost").sslContext(privateAuthority).build()))
                .hasMessageContaining("certificate");
        assertThat(secure.requests()).isEmpty();
    }

    @Test
    void notVerifyingWarnsAndAffectsOneClientAlone() {
        try (CapturedLog log = new CapturedLog()) {
            assertThat(get(overTls("localhost").verify(false).build())).isEqualTo("{}");
            assertThat(log.at("WARN")).singleElement().asString().contains("huaweicloud.verify");
        }
        assertThatThrownBy(() -> get(overTls("127.0.0.1").build())).isInstanceOf(TransportException.class);
    }

    @Test
    void anAuthenticatingProxyTunnels() {
        Answer tunnel = Answer.raw("HTTP/1.1 200 OK\r\n\r\n").then(client -> {
            try (Socket target = new Socket("127.0.0.1", secure.port())) {
                new Thread(new FutureTask<>(() -> target.getInputStream().transferTo(client.getOutputStream())))
                        .start();
                client.getInputStream().transferTo(target.getOutputStream());
            }
        });
        server.handle(request -> LOGIN.equals(request.header("Proxy-Authorization")) ? tunnel : CHALLENGE);

        create(throughProxy(overTls("127.0.0.1").sslContext(privateAuthority), "MarkerProxy")
                .build());
        assertThat(server.requests())
                .isNotEmpty()
                .allMatch(request -> request.method().equals("CONNECT") && request.header("Authorization") == null);
        assertThat(secure.requests()).singleElement().matches(request -> request.isSignedWith(AK, SK));
        assertThat(secure.last().header("Proxy-Authorization")).isNull();

        TransportException refused = catchThrowableOfType(
                TransportException.class,
                () -> create(throughProxy(overTls("127.0.0.1"), "MarkerWrong").build()));
        assertThat(refused)
                .hasMessageContaining("huaweicloud.http.proxy.password")
                .hasMessageNotContaining("Marker");
        assertThat(refused.outcomeUnknown()).isFalse();
    }

    @Test
    void aProxyThatForbidsTheTunnelIsNotTakenForTheCloud() {
        server.handle(request -> Answer.of(403, "policy"));
        assertThatThrownBy(() -> throughProxy(overTls("127.0.0.1"), "x").build().probe(Duration.ofMinutes(1)))
                .isInstanceOf(TransportException.class)
                .hasMessageContaining("the proxy answered HTTP 403");
    }

    @Test
    void anAuthenticatingProxyForwardsPlainHttp() {
        server.handle(request -> LOGIN.equals(request.header("Proxy-Authorization")) ? Answer.OK : CHALLENGE);
        String target = "http://127.0.0.1:" + secure.port();
        Session session =
                throughProxy(withKey().endpoint(target), "MarkerProxy").build();
        create(session);
        call(session, request(GET, "a b+c"));
        assertThat(server.last().target()).isEqualTo(target + "/v1/p1/cloudservers/a%20b%2Bc");
        assertThat(server.requests()).as("one challenge in all").hasSize(3);
    }

    @Test
    void anOpenProxyGetsTheWholeUrl() {
        String target = "http://127.0.0.1:" + secure.port();
        create(withKey()
                .endpoint(target)
                .http(http -> http.proxy(server.url(), null))
                .build());
        assertThat(server.last().target()).isEqualTo(target + "/v1.1/p1/cloudservers");
        assertThat(server.last().text()).isEqualTo("{\"server\":{}}");
    }

    @Test
    void timeLimitsHoldInsideTls() {
        Session session = overTls("127.0.0.1")
                .sslContext(privateAuthority)
                .http(http -> http.readTimeout(Duration.ofSeconds(1)))
                .build();
        get(session);
        secure.next(Answer.drip("HTTP/1.1 200 OK\r\nContent-Length: 99999\r\n\r\n"));
        assertThatThrownBy(() -> session.probe(Duration.ofMillis(200)))
                .hasMessageContaining("huaweicloud.health.timeout");
        secure.beforeBody(
                request -> Answer.raw("HTTP/1.1 100 Continue\r\n\r\n").then(socket -> new CountDownLatch(1).await()));
        assertThatThrownBy(() -> upload(session, Upload.of(UploadTest.zeros(1 << 28))))
                .hasMessageContaining("huaweicloud.http.read-timeout");
        assertNothingStaysLeased(session);
    }

    @Test
    void theMetadataServiceIsNotAskedThroughTheProxy() {
        try (LoopbackServer metadata = new LoopbackServer()) {
            metadata.next(Answer.of(404, ""), temporaryKey("TEMP1", Duration.ofHours(1)));
            get(throughProxy(
                            bare().projectId("p1")
                                    .metadata(source -> source.enabled(true).url(metadata.url())),
                            "x")
                    .build());
            assertThat(server.requests()).hasSize(1);
        }
    }
}
