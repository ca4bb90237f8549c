package io.hwspring.cloud.core.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.hwspring.cloud.core.internal.auth.GatewaySigner;
import io.hwspring.cloud.core.internal.http.HttpRequest;
import io.hwspring.cloud.core.internal.service.Operation;
import io.hwspring.cloud.core.internal.service.OperationRequest;
import io.hwspring.cloud.core.internal.session.Session;
import io.hwspring.cloud.core.internal.settings.Endpoint;
import io.hwspring.cloud.core.loopback.Answer;
import io.hwspring.cloud.core.loopback.LoopbackFixture;
import io.hwspring.cloud.core.loopback.Received;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SigningTest extends LoopbackFixture {

    @Test
    void matchesHuaweisTestVector() {
        HttpRequest message = new HttpRequest(
                "GET",
                new Endpoint("https", "service.region.example.com", ""),
                "/v1/77b6a44cba5143ab91d13ab9a8ff44fd/vpcs",
                "limit=2&marker=13551d6b-755d-4757-b956-536f674975c0",
                null,
                null);
        new GatewaySigner("AccessKey", "SecretKey", null).sign(message, "20191115T033655Z");
        assertThat(message.headers().get("Authorization"))
                .isEqualTo("SDK-HMAC-SHA256 Access=AccessKey, SignedHeaders=host;x-sdk-date, "
                        + "Signature=fd95e7da6f695cfb4cabbb9d6b0968aec155bc576b064835282473539ae9ea1d");
    }

    @Test
    void awkwardTextArrivesUnchangedAndSigned() {
        String text = "a+b c*~{x}%2F&=中文";
        List<Map.Entry<String, String>> query =
                List.of(Map.entry("name", text), Map.entry("id", "2"), Map.entry("id", "1"), Map.entry("Z", ""));
        call(withKey().build(), new OperationRequest(GET, List.of(text + "?#"), query, Map.of(), null, null));

        String encoded = "a%2Bb%20c%2A~%7Bx%7D%252F%26%3D%E4%B8%AD%E6%96%87";
        assertThat(server.last().target())
                .isEqualTo("/ecs/v1/p1/cloudservers/" + encoded + "%3F%23?Z=&id=1&id=2&name=" + encoded);
        assertThat(server.last().isSignedWith(AK, SK)).isTrue();
        assertThat(server.last().isSignedWith(AK, "another")).isFalse();
        assertThat(server.last().header("X-Sdk-Date")).isEqualTo("20260301T080000Z");
    }

    @ParameterizedTest
    @ValueSource(strings = {"GET", "DELETE", "PATCH", "POST"})
    void anyMethodCarriesASignedBody(String method) {
        call(withKey().build(), request(Operation.of("ims", "x", method, "/v2/images"), Map.of(), "{\"a\":\"中\"}"));
        assertThat(server.last().method()).isEqualTo(method);
        assertThat(server.last().text()).isEqualTo("{\"a\":\"中\"}");
        assertThat(server.last().headers())
                .containsEntry("X-Project-Id", "p1")
                .doesNotContainKey("X-Sdk-Content-Sha256");
        assertThat(server.last().isSignedWith(AK, SK)).isTrue();
    }

    @Test
    void glancePatchGoesUnsigned() {
        String type = "application/openstack-images-v2.1-json-patch";
        call(
                withKey().build(),
                request(Operation.of("ims", "x", "PATCH", "/v2/images/i"), Map.of("content-type", type), "[]"));
        assertThat(server.last().headers())
                .containsEntry("Content-Type", type)
                .containsEntry("X-Sdk-Content-Sha256", "UNSIGNED-PAYLOAD");
        assertThat(server.last().isSignedWith(AK, SK)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 64, 65, 200})
    void secretsOfAnyLengthSign(int length) {
        get(withKey().accessKey(AK, "k".repeat(length)).build());
        assertThat(server.last().isSignedWith(AK, "k".repeat(length))).isTrue();
    }

    @Test
    void globalServicesTakeTheAccountAndTemporaryKeysTheirToken() {
        call(withKey().securityToken("tok").build(), request(GLOBAL));
        assertThat(server.last().header("Authorization"))
                .contains("SignedHeaders=host;x-domain-id;x-sdk-date;x-security-token,");
        assertThat(server.last().headers()).containsEntry("X-Domain-Id", "d1").doesNotContainKey("X-Project-Id");
    }

    @Test
    void anExplicitTokenReplacesOurAuthentication() {
        call(withPassword().build(), request(GLOBAL, Map.of("x-auth-token", "theirs"), "{}"));
        assertThat(server.requests()).hasSize(1);
        assertThat(server.last().headers())
                .containsEntry("X-Auth-Token", "theirs")
                .doesNotContainKey("Authorization");
    }

    @Test
    void whatAnInterceptorChangesIsSigned() {
        Session session = withKey()
                .customizer(setup -> setup.interceptor((request, body, next) -> {
                    assertThat(request.getHeaders().containsHeader("Authorization"))
                            .isFalse();
                    request.getHeaders().add("X-Trace", "t1");
                    return next.execute(request, "{\"changed\":true}".getBytes(StandardCharsets.UTF_8));
                }))
                .build();
        server.next(Answer.of(200, "{\"id\":1}"));
        assertThat(create(session)).isEqualTo("{\"id\":1}");
        assertThat(server.last().text()).isEqualTo("{\"changed\":true}");
        assertThat(server.last().header("Authorization")).contains("x-trace");
        assertThat(server.last().isSignedWith(AK, SK)).isTrue();
    }

    @Test
    void anInterceptorThatChangesNothingChangesNothing() {
        create(withKey().build());
        Received plain = server.last();
        create(withKey()
                .customizer(setup -> setup.interceptor((request, body, next) -> next.execute(request, body)))
                .build());
        assertThat(server.last().headers()).isEqualTo(plain.headers());
        assertThat(server.last().text()).isEqualTo(plain.text());
    }

    @ParameterizedTest
    @ValueSource(strings = {"../x", "a/b", "..", ".", "", " ", "a\\b", "a\nb", "a\0"})
    void anIdThatCouldChangeThePathCausesNoRequestAtAll(String id) {
        Session session = withPassword().build();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> call(session, request(GET, id)))
                .withMessageContaining("server_id");
        assertThat(server.connections()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"a\r\nX-More: 1", "a\n", "a\0", "a\u010d\u010aX-More: 1"})
    void aValueCannotAddAHeader(String value) {
        Session session = withPassword().build();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> call(session, request(CREATE, Map.of("X-Language", value), "{}")));
        assertThat(server.connections()).isZero();
    }

    @Test
    void turkishAndATimeZoneChangeNothing() {
        Locale locale = Locale.getDefault();
        TimeZone zone = TimeZone.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Auckland"));
            get(withKey()
                    .region("SA-BRAZIL-1")
                    .site("CHINA")
                    .endpoint("ECS", server.url() + "/{region}")
                    .build());
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(zone);
        }
        assertThat(server.last().path()).startsWith("/sa-brazil-1/v1/");
        assertThat(server.last().header("Authorization")).contains("x-project-id");
        assertThat(server.last().header("X-Sdk-Date")).isEqualTo("20260301T080000Z");
        assertThat(server.last().isSignedWith(AK, SK)).isTrue();
    }
}
