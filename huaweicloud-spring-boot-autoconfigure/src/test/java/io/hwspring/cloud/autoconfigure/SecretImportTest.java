package io.hwspring.cloud.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import io.hwspring.cloud.HuaweiCloud;
import io.hwspring.cloud.core.auth.HuaweiCloudCredentials;
import io.hwspring.cloud.core.auth.HuaweiCloudCredentialsProvider;
import io.hwspring.cloud.core.internal.sandbox.Sandbox;
import io.hwspring.cloud.emulator.HuaweiCloudEmulator;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.ssl.SslAutoConfiguration;
import org.springframework.boot.ssl.SslBundle;
import org.springframework.boot.ssl.SslBundleKey;
import org.springframework.boot.ssl.SslStoreBundle;
import org.springframework.boot.test.context.ConfigDataApplicationContextInitializer;
import org.springframework.core.env.Environment;

/** Which secrets are read, from where and in which order. */
class SecretImportTest extends ImportingApplication {

    @Test
    void requiredAndOptionalImportsMixAndLaterOnesWin() throws IOException {
        csms.text("first", "{\"a\": \"first\", \"b\": \"first\", \"c\": \"first\", \"d\": \"first\"}");
        csms.text("second", "{\"b\": \"second\", \"c\": \"second\", \"d\": \"second\"}");
        csms.reply("/gone/stages/SYSCURRENT", 404, "{\"error_code\": \"CSMS.0005\", \"error_msg\": \"Gone\"}");
        file("last.properties", "c=file");
        imports(
                "optional:huaweicloud-secret:absent,huaweicloud-secret:first,optional:huaweicloud-secret:gone,"
                        + "optional:huaweicloud-secret:second,last.properties",
                "a=own",
                "e=own");

        assertThat(List.of("a", "b", "c", "d", "e"))
                .map(environment("--d=argument")::getProperty)
                .containsExactly("first", "second", "file", "argument", "own");
    }

    @Test
    void aProfileHasImportsAndSettingsOfItsOwn() throws IOException {
        csms.text("shared", "{\"a\": \"shared\", \"b\": \"shared\", \"c\": \"shared\"}");
        csms.text("document", "{\"b\": \"document\"}");
        csms.text("shop-live", "{\"c\": \"live\"}");
        file("application.yml", """
                spring.config.import: huaweicloud-secret:shared
                ---
                spring.config.activate.on-profile: live
                spring.config.import: huaweicloud-secret:document
                ---
                spring.config.activate.on-profile: other
                spring.config.import: huaweicloud-secret:absent
                """);
        file("application-live.yml", """
                stage: live
                spring.config.import: huaweicloud-secret:shop-${stage}
                huaweicloud.region: ap-southeast-3
                """);

        assertThat(List.of("a", "b", "c"))
                .map(environment("--spring.profiles.active=live")::getProperty)
                .containsExactly("shared", "document", "live");
        assertThat(csms.requests).hasSize(6).allMatch(request -> request.path().startsWith("/ap-southeast-3/"));
    }

    @Test
    void aVersionOrAStageIsReadInPlaceOfTheCurrentOne() throws IOException {
        csms.version("key", "SYSPREVIOUS", "v1", Map.of("secret_string", "one"));
        csms.version("key", "SYSCURRENT", "v2", Map.of("secret_string", "two"));
        csms.version("key", "next", "v3", Map.of("secret_string", "three"));
        imports("huaweicloud-secret:key,huaweicloud-secret:key?stage=SYSPREVIOUS&prefix=old.,"
                + "huaweicloud-secret:key?prefix=new.&version=v3,optional:huaweicloud-secret:key?version=v9");

        assertThat(List.of("old.key", "key", "new.key"))
                .map(environment()::getProperty)
                .containsExactly("one", "two", "three");
    }

    @Test
    void aNamedAccountMayHaveItsKeyInAnEarlierSecret() throws IOException {
        csms.text("keys", "{\"ak\": \"OPSKEY\", \"sk\": \"OpsSecretKey\"}");
        csms.text("theirs", "value");
        imports(
                "huaweicloud-secret:keys?prefix=ops.,huaweicloud-secret:theirs?account=ops-team",
                "huaweicloud.accounts.ops-team.region=cn-east-3",
                "huaweicloud.accounts.ops-team.project-id=p2",
                "huaweicloud.accounts.ops-team.auth.access-key=${ops.ak}",
                "huaweicloud.accounts.ops-team.auth.secret-key=${ops.sk}");

        assertThat(environment().getProperty("theirs")).isEqualTo("value");
        assertThat(csms.requests.get(0).authorization()).contains("Access=MAINKEY");
        assertThat(csms.requests.get(3).authorization()).contains("Access=OPSKEY");
        assertThat(csms.requests.get(3).path()).isEqualTo("/cn-east-3/v1/p2/secrets/theirs/versions/v1");
    }

    @Test
    void anotherRegionIsReadAfterOneLoginWithAPassword() throws IOException {
        try (HuaweiCloudEmulator emulator = HuaweiCloudEmulator.start();
                HuaweiCloud cloud = HuaweiCloud.builder()
                        .customizer(Sandbox.empty())
                        .region("cn-east-3")
                        .endpoint(emulator.endpoint())
                        .accessKey(emulator.accessKey(), emulator.secretKey())
                        .build()) {
            cloud.csms().secrets().create(s -> s.name("a").text("east a"));
            cloud.csms().secrets().create(s -> s.name("b").text("east b"));
            emulator.clearRequests();
            imports(
                    "huaweicloud-secret:a?region=cn-east-3,huaweicloud-secret:b?region=cn-east-3",
                    "huaweicloud.endpoint=" + emulator.endpoint(),
                    "huaweicloud.project-id=",
                    "huaweicloud.auth.mode=token",
                    "huaweicloud.auth.username=" + emulator.username(),
                    "huaweicloud.auth.password=" + emulator.password(),
                    "huaweicloud.auth.domain-name=" + emulator.domainName());

            assertThat(List.of("a", "b")).map(environment()::getProperty).containsExactly("east a", "east b");
            assertThat(emulator.requests("iam"))
                    .filteredOn(request -> request.method().equals("POST"))
                    .hasSize(1);
        }
    }

    @Test
    void aProviderInTheBootstrapRegistrySignsTheImport() throws IOException {
        csms.text("key", "value");
        imports("huaweicloud-secret:key");
        application.addBootstrapRegistryInitializer(registry -> registry.register(
                HuaweiCloudCredentialsProvider.class,
                ignored -> () -> HuaweiCloudCredentials.ofAccessKey("PROVIDED", "ProvidedSecret")));

        assertThat(environment().getProperty("key")).isEqualTo("value");
        assertThat(csms.requests).allMatch(request -> request.authorization().contains("Access=PROVIDED"));
    }

    @Test
    void theApplicationsSslBundleIsTrusted() throws Exception {
        Path store = folder.resolve("server.p12");
        List<String> keytool = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(), "-keystore", store.toString()));
        keytool.addAll(
                List.of("-genkeypair -keyalg EC -dname CN=a -ext san=ip:127.0.0.1 -storepass changeit".split(" ")));
        assertThat(new ProcessBuilder(keytool).start().waitFor()).isZero();
        KeyStore keys = KeyStore.getInstance(store.toFile(), "changeit".toCharArray());
        HttpsServer https = HttpsServer.create();
        https.setHttpsConfigurator(new HttpsConfigurator(
                SslBundle.of(SslStoreBundle.of(keys, "changeit", null), SslBundleKey.of("changeit"))
                        .createSslContext()));
        csms.close();
        csms = new CsmsStub(https);
        csms.text("key", "value");
        imports(
                "huaweicloud-secret:key",
                "huaweicloud.ssl-bundle=own",
                "spring.ssl.bundle.jks.own.truststore.location=" + store.toUri(),
                "spring.ssl.bundle.jks.own.truststore.password=changeit");
        beans.add(SslAutoConfiguration.class);

        assertThat(environment().getProperty("key")).isEqualTo("value");
    }

    @ParameterizedTest
    @ValueSource(strings = {"huaweicloud.enabled", "huaweicloud.services.csms.enabled"})
    void aSwitchSkipsEveryImport(String property) throws IOException {
        csms.text("key", "value");
        imports("huaweicloud-secret:key,huaweicloud-secret:absent");
        file("application-off.properties", property + "=false");

        assertThat(environment("--spring.profiles.active=off").getProperty("key"))
                .isNull();
        assertThat(csms.requests).isEmpty();
    }

    @Test
    void anEmulatorThatAProfileTurnsOnKeepsEveryImportFromTheCloud() throws IOException {
        imports("huaweicloud-secret:shop-db?prefix=db.&account=ops&version=v2,huaweicloud-secret:Api_Key,"
                + "huaweicloud-secret:json,huaweicloud-secret:bytes,optional:huaweicloud-secret:absent");
        file("application-dev.yml", """
                huaweicloud:
                  auth.secret-key: ${UNSET}
                  emulator:
                    enabled: true
                    secrets:
                      shop-db:
                        password: "0123"
                        hosts: [a, b]
                      Api_Key: text
                      json: '{"pool": {"size": 5}}'
                      bytes: base64:AP8=
                """);

        Environment environment = environment("--spring.profiles.active=dev");

        assertThat(List.of("db.password", "db.hosts[1]", "Api_Key", "pool.size"))
                .map(environment::getProperty)
                .containsExactly("0123", "b", "text", "5");
        assertThat(environment.getProperty("bytes", byte[].class)).containsExactly(0, -1);
        assertThat(csms.requests).isEmpty();
    }

    @Test
    void onTheEmulatorAMissingSecretNamesItsProperty() throws IOException {
        csms.text("key", "value");
        imports("huaweicloud-secret:key", "huaweicloud.emulator.enabled=true");

        assertThatThrownBy(this::start).hasMessageContaining("huaweicloud.emulator.secrets.key is not set");
        assertThat(csms.requests).isEmpty();
    }

    @Test
    void aContextRunnerGetsItsImportsToo() {
        Applications.bare()
                .withPropertyValues(
                        "spring.config.import=huaweicloud-secret:key",
                        "huaweicloud.emulator.enabled=true",
                        "huaweicloud.emulator.secrets.key=value")
                .withInitializer(new ConfigDataApplicationContextInitializer())
                .run(context ->
                        assertThat(context.getEnvironment().getProperty("key")).isEqualTo("value"));
    }

    @Test
    void withoutAnImportNothingIsPreparedOrSent() throws IOException {
        file("application.properties", "a=b");
        List<Boolean> prepared = new ArrayList<>();
        application.addBootstrapRegistryInitializer(registry ->
                registry.addCloseListener(event -> prepared.add(registry.isRegistered(SecretImporter.class))));

        start();

        assertThat(prepared).containsExactly(false);
        assertThat(csms.requests).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"200 OK", "403 Forbidden"})
    @Timeout(120)
    void noThreadOrConnectionOutlivesTheImport(String status) throws Exception {
        Set<Thread> before = ourThreads();
        String body = "{\"version\": {\"secret_string\": \"value\"}}";
        try (ServerSocket listener = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            FutureTask<String> untilClosed = new FutureTask<>(() -> {
                try (Socket socket = listener.accept()) {
                    socket.getInputStream().read();
                    socket.getOutputStream()
                            .write(("HTTP/1.1 " + status + "\r\nContent-Length: " + body.length() + "\r\n\r\n" + body)
                                    .getBytes(StandardCharsets.UTF_8));
                    socket.getInputStream().readAllBytes();
                    return "closed";
                } catch (SocketException reset) {
                    return "closed";
                }
            });
            new Thread(untilClosed).start();
            imports(
                    "huaweicloud-secret:key?version=v1",
                    "huaweicloud.endpoint=http://127.0.0.1:" + listener.getLocalPort());

            if (status.startsWith("200")) {
                assertThat(environment().getProperty("key")).isEqualTo("value");
            } else {
                assertThatThrownBy(this::start).hasMessageContaining("403");
            }

            assertThat(ourThreads()).isSubsetOf(before);
            assertThat(untilClosed.get()).isEqualTo("closed");
        }
    }

    private static Set<Thread> ourThreads() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().startsWith("huaweicloud"))
                .collect(Collectors.toSet());
    }
}
