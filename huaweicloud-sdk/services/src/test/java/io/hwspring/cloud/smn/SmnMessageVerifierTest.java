package io.hwspring.cloud.smn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hwspring.cloud.core.HuaweiCloudException;
import io.hwspring.cloud.core.internal.wire.Json;
import io.hwspring.cloud.core.loopback.Answer;
import io.hwspring.cloud.core.loopback.CapturedLog;
import io.hwspring.cloud.core.loopback.LoopbackServer;
import io.hwspring.cloud.core.loopback.Received;
import io.hwspring.cloud.testing.ModelledFixture;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The signed messages are those that {@code smn/vectors.sh} made with openssl. */
class SmnMessageVerifierTest extends ModelledFixture {

    private static final String URN = "urn:smn:cn-north-4:p1:alarms";

    private final LoopbackServer stranger = new LoopbackServer();
    private SmnMessageVerifier verifier;

    @BeforeEach
    void serveTheCertificate() {
        server.handle(request -> Answer.of(200, resource("certificate.pem")));
        stranger.handle(request -> Answer.of(200, resource("certificate.pem")));
        verifier = verifierOf(withKey(), "alarms", "orders");
    }

    @AfterEach
    void nobodyElseWasCalled() {
        stranger.close();
        assertThat(stranger.connections()).isZero();
    }

    private static SmnMessageVerifier verifierOf(Builder client, String... topics) {
        return new SmnMessageVerifier(new SmnClient(client.build()), List.of(topics));
    }

    private static byte[] resource(String name) {
        try (InputStream in = SmnMessageVerifierTest.class.getResourceAsStream("/smn/" + name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static byte[] vector(String name) {
        return resource(name + ".json");
    }

    private static byte[] with(byte[] body, String field, Object value) {
        Map<String, Object> fields = Json.fields(body, body.length);
        fields.put(field, value);
        return Json.bytes(fields);
    }

    private void assertRefused(byte[] body, String reason) {
        assertThatThrownBy(() -> verifier.verify(body))
                .isInstanceOf(InvalidSmnMessageException.class)
                .hasMessageContaining(reason);
    }

    private void assertRefusedWithoutARequest(byte[] body, String reason) {
        assertRefused(body, reason);
        assertThat(server.requests()).isEmpty();
    }

    /** For what needs no signature, since it stands behind the check. */
    private static SmnMessage confirmation(SmnMessage.Type type, String url) {
        return new SmnMessage(type, "m1", URN, null, "Please", Instant.EPOCH, url);
    }

    @Test
    void aNotificationVerifiesInAnyLanguage() {
        SmnMessage message = verifier.verify(vector("with-subject"));

        assertThat(message.type()).isEqualTo(SmnMessage.Type.NOTIFICATION);
        assertThat(message.id()).isEqualTo("m1");
        assertThat(message.topicUrn()).isEqualTo(URN);
        assertThat(message.subject()).isEqualTo("[告警] Überlast");
        assertThat(message.body()).isEqualTo("负载 > 90 🔥\n\"مرحبا\"");
        assertThat(message.timestamp()).isEqualTo("2026-03-01T08:00:00Z");
        assertThat(message).hasToString("SmnMessage[NOTIFICATION m1 of " + URN + "]");
    }

    @ParameterizedTest
    @CsvSource({
        "without-subject, NOTIFICATION, Ready?",
        "empty-subject-left-out, NOTIFICATION, Ready?",
        "empty-subject-signed, NOTIFICATION, Ready?",
        "subscription, SUBSCRIPTION_CONFIRMATION, 请确认",
        "unsubscription, UNSUBSCRIBE_CONFIRMATION, Cancelado"
    })
    void everyTypeVerifiesWithoutASubject(String name, SmnMessage.Type type, String body) {
        SmnMessage message = verifier.verify(vector(name));

        assertThat(message.type()).isEqualTo(type);
        assertThat(message.body()).isEqualTo(body);
        assertThat(message.subject()).isNull();
    }

    @Test
    void whatIsNotSignedDoesNotShow() {
        assertThat(verifier.verify(with(vector("subscription"), "subject", "Added"))
                        .subject())
                .isNull();
        assertThat(verifier.verify(with(vector("without-subject"), "subject", null))
                        .subject())
                .isNull();
        assertThat(verifier.verify(with(vector("with-subject"), "signature_version", "V1"))
                        .id())
                .isEqualTo("m1");
    }

    @ParameterizedTest
    @CsvSource({
        "with-subject, message, Other",
        "with-subject, message_id, m9",
        "with-subject, subject, Other",
        "with-subject, subject, ''",
        "without-subject, subject, Added",
        "with-subject, timestamp, 2026-03-01T08:00:01Z",
        "with-subject, topic_urn, urn:smn:cn-north-4:p1:orders",
        "with-subject, signature, AAAA",
        "with-subject, signature, ''",
        "subscription, type, Notification",
        "unsubscription, type, SubscriptionConfirmation",
        "subscription, subscribe_url, https://console.example.invalid/other"
    })
    void anAlteredFieldIsRefused(String name, String field, String value) {
        assertRefused(with(vector(name), field, value), "its signature is wrong");
    }

    @Test
    void alterationsThatKeepTheSignedBytesAreRefused() {
        byte[] swallowed =
                with(with(vector("with-subject"), "subject", null), "message_id", "m1\nsubject\n[告警] Überlast");
        byte[] halfAPair = new String(vector("without-subject"), StandardCharsets.UTF_8)
                .replace("Ready?", "Ready\\ud800")
                .getBytes(StandardCharsets.UTF_8);

        assertRefusedWithoutARequest(swallowed, "message_id is not one line");
        assertRefusedWithoutARequest(with(vector("with-subject"), "subject", "a\nmessage_id\nb"), "another field");
        assertRefusedWithoutARequest(halfAPair, "a text in message");
    }

    @ParameterizedTest
    @CsvSource({
        "topic_urn, urn:smn:cn-north-4:p1:others, not one of the application's topics",
        "topic_urn, urn:smn:cn-north-4:p2:alarms, not one of the application's topics",
        "topic_urn, urn:smn:cn-east-3:p1:alarms, not one of the application's topics",
        "topic_urn, urn:smn:example.invalid/:p1:alarms, not a topic's URN",
        "topic_urn, alarms, not a topic's URN",
        "signature_version, v2, signature_version",
        "signature_version, , signature_version",
        "type, HttpSubscriptionUserConfirm, type is unknown",
        "timestamp, yesterday, not a time",
        "signature, %%%, not Base64",
        "message, , a text in message"
    })
    void aForeignOrMalformedMessageCausesNoRequest(String field, String value, String reason) {
        assertRefusedWithoutARequest(with(vector("with-subject"), field, value), reason);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "[]", "null", "{\"type\":", "{\"type\":7}", "type=Notification"})
    void whatIsNoMessageIsRefused(String body) {
        assertRefusedWithoutARequest(body.getBytes(StandardCharsets.UTF_8), "not a JSON object");
    }

    @Test
    void anOversizedBodyIsRefusedEvenIfItIsSigned() {
        byte[] signed = vector("with-subject");
        byte[] padded = Arrays.copyOf(signed, verifier.maxBodySize() + 1);
        Arrays.fill(padded, signed.length, padded.length, (byte) ' ');

        assertRefusedWithoutARequest(padded, "more than");
        assertThat(verifier.verify(Arrays.copyOf(padded, padded.length - 1)).id())
                .isEqualTo("m1");
        assertThat(verifier.maxBodySize()).isGreaterThan(6 * 256 * 1024);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "STRANGER/smn/a.pem",
                "STRANGER/OWN/a.pem",
                "OWN_ORIGIN@STRANGER_HOST/smn/a.pem",
                "OWN_ORIGIN/ecs/a.pem",
                "OWN/../ecs/a.pem",
                "OWN/%2e%2e/a.pem",
                "OWN/a.pem?to=STRANGER",
                "OWN/v2/notifications/subscriptions/unsubscribe",
                ""
            })
    void aCertificateIsFetchedFromNowhereButSmn(String pattern) {
        String url = pattern.replace("STRANGER_HOST", "127.0.0.1:" + stranger.port())
                .replace("STRANGER", stranger.url())
                .replace("OWN_ORIGIN", server.url())
                .replace("OWN", server.url() + "/smn");

        assertRefusedWithoutARequest(with(vector("with-subject"), "signing_cert_url", url), "signing_cert_url");
    }

    /** Compared as text, so that no fault could lead to one of these hosts. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "http://smn.cn-north-4.myhuaweicloud.com",
                "https://smn.cn-east-3.myhuaweicloud.com",
                "https://smn.obs.cn-north-4.myhuaweicloud.com",
                "https://smn-cn-north-4.myhuaweicloud.com",
                "https://smn.cn-north-4.myhuaweicloud.com.example.invalid",
                "https://smn.cn-north-4.myhuaweicloud.com@example.invalid",
                "https://smn.cn-north-4.myhuaweicloud.com:8443"
            })
    void aHostThatOnlyLooksLikeSmnsIsRefused(String origin) {
        String own = offline().region("cn-north-4").build().endpoint("smn");

        assertThat(SigningKeys.address(own + "/smn/a.pem", "cn-north-4", own))
                .hasToString("https://smn.cn-north-4.myhuaweicloud.com/smn/a.pem");
        assertThatThrownBy(() -> SigningKeys.address(origin + "/smn/a.pem", "cn-north-4", own))
                .isInstanceOf(InvalidSmnMessageException.class);
    }

    @Test
    void aUrnsCertificateComesFromItsOwnRegion() {
        verifier = verifierOf(withKey().region("cn-east-3").endpoint(server.url() + "/{region}"), URN);

        SmnMessage message = verifier.verify(vector("with-subject"));

        assertThat(server.last().path()).startsWith("/cn-north-4/smn/SMN_cn-north-4_");
        assertThat(verifier.isOfTopic(message, URN)).isTrue();
        assertThat(verifier.isOfTopic(message, "alarms")).isFalse();
    }

    @Test
    void aCertificateIsKeptForAnHour() {
        verifier.verify(vector("with-subject"));
        verifier.verify(vector("without-subject"));
        assertThat(server.requests()).hasSize(1);

        time.advance(Duration.ofHours(1));
        verifier.verify(vector("with-subject"));
        assertThat(server.requests()).hasSize(2);
    }

    @Test
    void aCertificateThatCannotBeHadIsNoVerdictAndIsAskedForAgain() {
        for (Answer answer : List.of(
                Answer.of(503, ""),
                Answer.of(302, "", "Location: " + stranger.url() + "/a.pem"),
                Answer.of(200, "<html>"),
                Answer.HANG_UP)) {
            server.next(answer);
            assertThatThrownBy(() -> verifier.verify(vector("with-subject")))
                    .isInstanceOf(HuaweiCloudException.class)
                    .isNotInstanceOf(InvalidSmnMessageException.class);
        }
        server.next(Answer.of(404, ""));
        assertRefused(vector("with-subject"), "SMN has no certificate");

        assertThat(verifier.verify(vector("with-subject")).id()).isEqualTo("m1");
    }

    @Test
    void neitherRequestCarriesAnythingOfTheApplications() {
        verifier = verifierOf(
                withKey()
                        .customizer(setup -> setup.interceptor((request, body, next) -> {
                            request.getHeaders().add("X-Own", "own");
                            return next.execute(request, body);
                        })),
                "alarms");
        String target = "/confirm?token=Marker%2Btoken&topic_urn=" + URN + "&region=cn-north-4";

        verifier.verify(vector("with-subject"));
        try (CapturedLog log = new CapturedLog()) {
            verifier.confirm(confirmation(SmnMessage.Type.SUBSCRIPTION_CONFIRMATION, server.url() + target));
            assertThat(log.all()).contains("/confirm").doesNotContain("Marker");
        }

        assertThat(server.last().target()).isEqualTo(target);
        assertThat(server.requests()).hasSize(2).extracting(Received::method).containsOnly("GET");
        assertThat(server.requests())
                .allSatisfy(request -> assertThat(request.headers().keySet())
                        .isSubsetOf("Host", "Accept", "Accept-Encoding", "User-Agent", "Connection"));
    }

    @Test
    void aConfirmationFollowsNoRedirect() {
        server.next(Answer.of(302, "", "Location: " + stranger.url()));

        assertThatThrownBy(() -> verifier.confirm(
                        confirmation(SmnMessage.Type.SUBSCRIPTION_CONFIRMATION, server.url() + "/c?token=Marker")))
                .hasMessageContaining("HTTP 302")
                .hasMessageNotContaining("Marker");
    }

    @Test
    void aCancellationIsNeverUndone() {
        assertThatIllegalArgumentException()
                .isThrownBy(
                        () -> verifier.confirm(confirmation(SmnMessage.Type.UNSUBSCRIBE_CONFIRMATION, stranger.url())));
    }

    @Test
    void whereSmnHasTlsAConfirmationMustHaveItToo() {
        verifier = verifierOf(withKey().endpoint("https://127.0.0.1:" + server.port()), "alarms");

        assertThatThrownBy(
                        () -> verifier.confirm(confirmation(SmnMessage.Type.SUBSCRIPTION_CONFIRMATION, stranger.url())))
                .isInstanceOf(InvalidSmnMessageException.class);
    }

    @Test
    void aVerifierNeedsTopics() {
        assertThatIllegalArgumentException().isThrownBy(() -> verifierOf(withKey()));
        assertThatIllegalArgumentException().isThrownBy(() -> verifierOf(withKey(), "*"));
    }
}
