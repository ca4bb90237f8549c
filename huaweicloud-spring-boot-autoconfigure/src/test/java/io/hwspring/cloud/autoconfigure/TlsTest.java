package io.hwspring.cloud.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsParameters;
import com.sun.net.httpserver.HttpsServer;
import io.hwspring.cloud.core.TransportException;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.function.Consumer;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLHandshakeException;
import javax.net.ssl.SSLParameters;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.autoconfigure.ssl.SslAutoConfiguration;
import org.springframework.boot.ssl.SslBundle;
import org.springframework.boot.ssl.SslBundleKey;
import org.springframework.boot.ssl.SslStoreBundle;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

@ExtendWith(OutputCaptureExtension.class)
class TlsTest {

    private static final String PASSWORD = "changeit";

    @TempDir
    static Path folder;

    private static final String CIPHER = "TLS_ECDHE_ECDSA_WITH_AES_128_GCM_SHA256";

    private static FixedServer server;
    private static SSLContext serverContext;

    @BeforeAll
    static void startAServerWithAPrivateCertificate() throws Exception {
        Path store = folder.resolve("server.p12");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(), "-keystore", store.toString()));
        command.addAll(List.of(
                ("-genkeypair -alias server -keyalg EC -dname CN=private -ext san=ip:127.0.0.1 -storepass " + PASSWORD)
                        .split(" ")));
        assertThat(new ProcessBuilder(command).redirectErrorStream(true).start().waitFor())
                .isZero();

        KeyStore keys = KeyStore.getInstance(store.toFile(), PASSWORD.toCharArray());
        Files.writeString(
                folder.resolve("ca.pem"),
                "-----BEGIN CERTIFICATE-----\n%s\n-----END CERTIFICATE-----\n"
                        .formatted(Base64.getMimeEncoder()
                                .encodeToString(keys.getCertificate("server").getEncoded())));
        serverContext = SslBundle.of(SslStoreBundle.of(keys, PASSWORD, keys), SslBundleKey.of(PASSWORD))
                .createSslContext();
        server = serverWith(parameters -> {});
    }

    private static FixedServer serverWith(Consumer<SSLParameters> limits) throws IOException {
        HttpsServer https = HttpsServer.create();
        https.setHttpsConfigurator(new HttpsConfigurator(serverContext) {
            @Override
            public void configure(HttpsParameters connection) {
                SSLParameters parameters = serverContext.getDefaultSSLParameters();
                limits.accept(parameters);
                connection.setSSLParameters(parameters);
            }
        });
        return new FixedServer(https, "{\"vpcs\":[]}");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    private static ApplicationContextRunner runner() {
        return Applications.bare()
                .withConfiguration(AutoConfigurations.of(SslAutoConfiguration.class))
                .withPropertyValues(
                        "spring.ssl.bundle.pem.private.truststore.certificate="
                                + folder.resolve("ca.pem").toUri(),
                        "huaweicloud.region=cn-north-4",
                        "huaweicloud.project-id=p1",
                        "huaweicloud.endpoint=" + server.url(),
                        "huaweicloud.retry.max-attempts=1",
                        "huaweicloud.auth.access-key=AK",
                        "huaweicloud.auth.secret-key=SK");
    }

    @Test
    void anUntrustedCertificateIsRefused() {
        runner().run(context -> assertThatThrownBy(() -> Applications.listVpcs(context))
                .isInstanceOf(TransportException.class)
                .hasMessageContaining("huaweicloud.ssl-bundle"));
    }

    @Test
    void aBundleMakesItTrusted() {
        runner().withPropertyValues("huaweicloud.ssl-bundle=private")
                .run(context -> assertThat(Applications.listVpcs(context)).isEmpty());
    }

    @Test
    void aBundleStillChecksTheHostName() {
        runner().withPropertyValues(
                        "huaweicloud.ssl-bundle=private", "huaweicloud.endpoint=https://localhost:" + server.port())
                .run(context -> assertThatThrownBy(() -> Applications.listVpcs(context))
                        .isInstanceOf(TransportException.class)
                        .hasMessageContaining("the certificate of localhost"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "enabled-protocols=TLSv1.3|true|false",
                "enabled-protocols=TLSv1.3|false|false",
                "enabled-protocols=TLSv1.3,TLSv1.2|true|true",
                "ciphers=TLS_ECDHE_ECDSA_WITH_AES_256_GCM_SHA384|true|false",
                "ciphers=NOT_KNOWN_HERE," + CIPHER + "|true|true"
            })
    void aBundlesOptionsLimitTheHandshake(String option, boolean verify, boolean agrees) throws IOException {
        try (FixedServer old = serverWith(parameters -> {
            parameters.setProtocols(new String[] {"TLSv1.2"});
            parameters.setCipherSuites(new String[] {CIPHER});
        })) {
            runner().withPropertyValues(
                            "huaweicloud.ssl-bundle=private",
                            "huaweicloud.verify=" + verify,
                            "huaweicloud.endpoint=" + old.url(),
                            "spring.ssl.bundle.pem.private.options." + option)
                    .run(context -> {
                        if (agrees) {
                            assertThat(Applications.listVpcs(context)).isEmpty();
                        } else {
                            assertThatThrownBy(() -> Applications.listVpcs(context))
                                    .isInstanceOf(TransportException.class)
                                    .hasMessageContaining("options of huaweicloud.ssl-bundle");
                        }
                    });
            assertThat(old.requests).hasSize(agrees ? 1 : 0);
        }
    }

    @Test
    void optionsThatAllowNothingStopStartUp() {
        runner().withPropertyValues(
                        "huaweicloud.ssl-bundle=private",
                        "spring.ssl.bundle.pem.private.options.enabled-protocols=TLS9")
                .run(context -> assertThat(context).getFailure().hasMessageContaining("options.enabled-protocols"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aBundlesOwnCertificateIsShown(boolean verify) throws IOException {
        String store = folder.resolve("server.p12").toUri().toString();
        try (FixedServer strict = serverWith(parameters -> parameters.setNeedClientAuth(true))) {
            runner().withPropertyValues(
                            "spring.ssl.bundle.jks.mutual.keystore.location=" + store,
                            "spring.ssl.bundle.jks.mutual.keystore.password=" + PASSWORD,
                            "spring.ssl.bundle.jks.mutual.truststore.location=" + store,
                            "spring.ssl.bundle.jks.mutual.truststore.password=" + PASSWORD,
                            "huaweicloud.ssl-bundle=mutual",
                            "huaweicloud.verify=" + verify,
                            "huaweicloud.endpoint=" + strict.url())
                    .run(context -> assertThat(Applications.listVpcs(context)).isEmpty());
        }
    }

    @Test
    void verifyOffAcceptsItWithAWarningAndForOurClientAlone(CapturedOutput output) {
        runner().withPropertyValues("huaweicloud.verify=false").run(context -> {
            assertThat(Applications.listVpcs(context)).isEmpty();
            assertThatThrownBy(() -> URI.create(server.url()).toURL().openStream())
                    .isInstanceOf(SSLHandshakeException.class);
        });
        assertThat(output).contains("huaweicloud.verify is false");
    }
}
