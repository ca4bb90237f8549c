package io.hwspring.cloud.core.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hwspring.cloud.core.ConfigurationException;
import io.hwspring.cloud.core.HuaweiCloudException;
import io.hwspring.cloud.core.NotFoundException;
import io.hwspring.cloud.core.auth.HuaweiCloudCredentials;
import io.hwspring.cloud.core.internal.session.Session;
import io.hwspring.cloud.core.loopback.Answer;
import io.hwspring.cloud.core.loopback.LoopbackFixture;
import io.hwspring.cloud.core.loopback.Received;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CredentialSourcesTest extends LoopbackFixture {

    @TempDir
    Path home;

    private Builder in(Map<String, String> environment) {
        return bare().projectId("p1")
                .domainId("d1")
                .customizer(sandbox.withEnvironment(environment).withHome(home));
    }

    private String keyOf(Session session) {
        get(session);
        return server.last().header("Authorization").split("[=,]")[1];
    }

    private Path file(String name, String content) throws IOException {
        Files.createDirectories(home.resolve(name).getParent());
        return Files.writeString(home.resolve(name), content);
    }

    private Map<String, String> container() throws IOException {
        return new HashMap<>(Map.of(
                "HC_CONTAINER_CREDENTIALS_FULL_URI",
                server.url() + "/v1/credentials",
                "HC_CONTAINER_AUTHORIZATION_TOKEN_FILE",
                file("token", "pod-1\n").toString()));
    }

    private Answer podKey(String accessKey) {
        return Answer.of(200, """
                {"credentials":{"accessKeyId":"%s","secretAccessKey":"s","securityToken":"t","expiration":"%s"}}""".formatted(accessKey, time.now().plus(Duration.ofHours(6))));
    }

    @Test
    void eachSourceBeatsTheOnesAfterIt() throws IOException {
        Map<String, String> environment = container();
        server.next(podKey("POD"));
        assertThat(keyOf(in(environment).build())).isEqualTo("POD");
        file(".huaweicloud/credentials", "[basic]\nak=HOME\nsk=s");
        assertThat(keyOf(in(environment).build())).isEqualTo("HOME");
        environment.put(
                "HUAWEICLOUD_SDK_CREDENTIALS_FILE",
                file("named", "[basic]\nak=NAMED\nsk=s").toString());
        assertThat(keyOf(in(environment).build())).isEqualTo("NAMED");
        environment.putAll(Map.of(
                "HUAWEICLOUD_SDK_AK", " ENV\r", "HUAWEICLOUD_SDK_SK", "s", "HUAWEICLOUD_SDK_SECURITY_TOKEN", "t"));
        assertThat(keyOf(in(environment).build())).isEqualTo("ENV");
        assertThat(server.last().header("X-Security-Token")).isEqualTo("t");
        assertThat(keyOf(in(environment).credentialsFile(Path.of("~/named")).build()))
                .isEqualTo("NAMED");
        assertThat(keyOf(in(environment).accessKey("SET", "s").build())).isEqualTo("SET");
        assertThat(server.last().header("X-Security-Token")).isNull();
        assertThat(keyOf(in(environment)
                        .accessKey("SET", "s")
                        .credentialsProvider(() -> HuaweiCloudCredentials.ofAccessKey("BEAN", "s"))
                        .build()))
                .isEqualTo("BEAN");
        assertThatThrownBy(() -> in(environment)
                        .account("b", account -> account.region("r-1"))
                        .build())
                .hasMessageStartingWith("huaweicloud.accounts.b.auth.access-key is not set");
    }

    @Test
    void idsInTheEnvironmentGoWithItsKeyAlone() {
        Map<String, String> environment =
                Map.of("HUAWEICLOUD_SDK_AK", "a", "HUAWEICLOUD_SDK_SK", "s", "HUAWEICLOUD_SDK_PROJECT_ID", "theirs");
        assertThat(in(environment).projectId(null).build().projectId()).isEqualTo("theirs");
        server.next(Answer.of(200, "{\"projects\":[{\"id\":\"ours\",\"name\":\"cn-north-4\"}]}"));
        assertThat(in(environment).projectId(null).accessKey(AK, SK).build().projectId())
                .isEqualTo("ours");
    }

    @Test
    void aFileServesBothKindsOfServiceAndIsReadAgainWhenItChanges() throws IOException {
        Path path = file("keys", "[basic]\nak=ONE\nsk=s\nproject_id=p7\n[global]\nak=ALL\nsk=s\ndomain_id=d7");
        Session session = bare().credentialsFile(path).build();
        assertThat(keyOf(session)).isEqualTo("ONE");
        assertThat(server.last().header("X-Project-Id")).isEqualTo("p7");
        call(session, request(GLOBAL));
        assertThat(server.last().header("X-Domain-Id")).isEqualTo("d7");
        assertThat(server.last().isSignedWith("ALL", "s")).isTrue();

        file("keys", "[basic]\nak=HALF");
        assertThat(keyOf(session)).isEqualTo("ONE");
        file("keys", "[basic]\nak=TWO\nsk=s2");
        assertThat(keyOf(session)).isEqualTo("TWO");
    }

    @Test
    void aStrayFileDoesNotStopAnApplicationThatAsksForNothing() throws IOException {
        file(".huaweicloud/credentials", "nonsense");
        Session session = in(Map.of()).region(null).build();
        assertThatThrownBy(() -> get(session)).hasMessageContaining("there is no access key");
        assertThatThrownBy(() -> in(Map.of()).build()).isInstanceOf(ConfigurationException.class);
    }

    @Test
    void theContainersTokenIsReadForEveryRenewal() throws IOException {
        Session session = in(container()).build();
        server.next(podKey("POD1"));
        assertThat(keyOf(session)).isEqualTo("POD1");
        file("token", "pod-2");
        time.advance(Duration.ofMinutes(330));
        server.next(podKey("POD2"));
        assertThat(keyOf(session)).isEqualTo("POD2");
        assertThat(server.requests("/credentials"))
                .extracting(request -> request.method() + request.text() + request.header("Authorization"))
                .containsExactly("POST{}pod-1", "POST{}pod-2");
    }

    private Builder onAServer(boolean enabled) {
        return in(Map.of()).metadata(metadata -> metadata.enabled(enabled).url(server.url()));
    }

    @Test
    void theMetadataServiceIsAskedOnlyWhenEnabled() {
        Session session = onAServer(false).build();
        assertThat(session.isConfigured()).isFalse();
        assertThatThrownBy(() -> get(session)).hasMessageContaining("huaweicloud.auth.access-key");
        assertThat(server.connections()).isZero();
    }

    @Test
    void aServersKeyRenewsAndSurvivesAFailedRenewalUntilItExpires() {
        Session session = onAServer(true).build();
        server.next(Answer.of(200, "m-1"), temporaryKey("TEMP1", Duration.ofHours(24)));
        assertThat(keyOf(session)).isEqualTo("TEMP1");
        assertThat(server.requests().get(0).header("X-Metadata-Token-Ttl-Seconds"))
                .isEqualTo("21600");
        assertThat(server.requests().get(1).header("X-Metadata-Token")).isEqualTo("m-1");
        assertThat(server.last().header("X-Security-Token")).isEqualTo("MarkerTempToken");

        time.advance(Duration.ofMinutes(23 * 60 + 30));
        server.next(Answer.HANG_UP);
        assertThat(keyOf(session)).isEqualTo("TEMP1");
        time.advance(Duration.ofMinutes(30));
        server.next(Answer.of(404, ""), Answer.of(404, ""));
        assertThatThrownBy(() -> get(session))
                .isExactlyInstanceOf(HuaweiCloudException.class)
                .hasMessageContaining("HTTP 404");

        server.next(
                Answer.of(200, "m-2"),
                Answer.of(401, ""),
                Answer.of(200, "m-3"),
                temporaryKey("TEMP2", Duration.ofHours(24)));
        assertThat(keyOf(session)).isEqualTo("TEMP2");
    }

    @Test
    void aServerWithoutAnAgencyIsToldSo() {
        server.next(Answer.of(405, ""), Answer.of(401, "Please configure Cloud Service Agency first"));
        assertThatThrownBy(() -> get(onAServer(true).build())).hasMessageContaining("Attach an agency");
    }

    @Test
    void anAgencyIsAssumedWithOurOwnKeyAndAgainWhenItsKeyIsRejected() {
        Session session = withKey()
                .agency(agency -> agency.name("ops").domainName("customer"))
                .build();
        server.next(Answer.of(200, "{\"domains\":[{\"id\":\"own\"}]}"), temporaryKey("TEMP1", Duration.ofHours(1)));
        assertThat(keyOf(session)).isEqualTo("TEMP1");
        Received assume = server.requests("/securitytokens").get(0);
        assertThat(assume.isSignedWith(AK, SK)).isTrue();
        assertThat(assume.header("X-Domain-Id")).isEqualTo("own");
        assertThat(assume.text())
                .contains("\"agency_name\":\"ops\"", "\"domain_name\":\"customer\"", "\"duration_seconds\":3600");

        server.next(Answer.error(400, "IAM.1108", "expired"), temporaryKey("TEMP2", Duration.ofHours(1)));
        assertThat(keyOf(session)).isEqualTo("TEMP2");
        time.advance(Duration.ofMinutes(45));
        server.next(temporaryKey("TEMP3", Duration.ofHours(1)));
        assertThat(keyOf(session)).isEqualTo("TEMP3");
    }

    @Test
    void aUserCanAssumeAnAgencyAndAMissingOneIsNamed() {
        Session session = withPassword()
                .projectId("p1")
                .agency(agency -> agency.name("ops").domainName("customer"))
                .build();
        server.next(token("token-1"), Answer.of(404, ""), temporaryKey("TEMP1", Duration.ofHours(1)));
        assertThatThrownBy(() -> get(session)).hasMessageStartingWith("huaweicloud.auth.agency.name");
        assertThat(keyOf(session)).isEqualTo("TEMP1");
        assertThat(server.requests("/securitytokens").get(1).header("X-Auth-Token"))
                .isEqualTo("token-1");
    }

    @Test
    void aProvidersExpiringKeyIsFetchedOnceForAllThreads() throws Exception {
        AtomicInteger asked = new AtomicInteger();
        Session session = in(Map.of())
                .credentialsProvider(() -> HuaweiCloudCredentials.ofTemporaryKey(
                        "K" + asked.incrementAndGet(), "s", "t", time.now().plusSeconds(900)))
                .build();
        assertThat(asked).hasValue(0);
        together(32, () -> get(session));
        time.advance(Duration.ofMinutes(11));
        together(32, () -> get(session));
        assertThat(keyOf(session)).isEqualTo("K2");
    }

    @Test
    void aProviderThatFailsLeavesItsLastAnswerInUse() {
        AtomicBoolean sealed = new AtomicBoolean(true);
        Session session = in(Map.of())
                .credentialsProvider(() -> {
                    if (sealed.get()) {
                        throw new NotFoundException("vault sealed");
                    }
                    return HuaweiCloudCredentials.ofAccessKey(AK, SK);
                })
                .build();
        assertThatThrownBy(() -> get(session))
                .isExactlyInstanceOf(HuaweiCloudException.class)
                .hasMessageContaining("vault sealed");
        sealed.set(false);
        get(session);
        sealed.set(true);
        assertThat(keyOf(session)).isEqualTo(AK);
    }
}
