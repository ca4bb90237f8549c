package io.hwspring.cloud.core.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.hwspring.cloud.core.ServiceException;
import io.hwspring.cloud.core.auth.HuaweiCloudCredentials;
import io.hwspring.cloud.core.internal.session.Session;
import io.hwspring.cloud.core.loopback.Answer;
import io.hwspring.cloud.core.loopback.CapturedLog;
import io.hwspring.cloud.core.loopback.LoopbackFixture;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SecretsTest extends LoopbackFixture {

    private final CapturedLog log = new CapturedLog();

    @AfterEach
    void releaseLog() {
        log.close();
    }

    private void assertNoMarker(Throwable failure) {
        StringWriter trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        assertThat(trace + log.all() + ((ServiceException) failure).errorMessage())
                .doesNotContainIgnoringCase("marker");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "password",
                "adminPass",
                "admin_pass",
                "adminpass",
                "db_user_pwd",
                "new_password",
                "secret",
                "securitytoken",
                "access",
                "access_key",
                "bucket_secret_key",
                "private_key",
                "enc_private_key",
                "user_data",
                "OS-EXT-SRV-ATTR:user_data",
                "passcode",
                "logintoken",
                "verificationCode",
                "authentication_code_first",
                "base32_string_seed",
                "backup_key",
                "signing_key",
                "bank_account",
                "verifiedNumber",
                "legel_id_number"
            })
    void aSecretFieldIsMaskedBothWays(String name) {
        String body = "{\"a\":[{\"" + name + "\":\"MarkerValue\",\"name\":\"web\"}]}";
        server.next(Answer.of(200, body.replace("Value", "Other")));
        call(withKey().securityToken("MarkerToken").build(), request(CREATE, Map.of(), body));
        assertThat(log.at("TRACE")).hasSize(2).allMatch(line -> line.contains(name + "\":\"***\",\"name\":\"web\""));
        assertThat(log.at("DEBUG")).singleElement().asString().contains("POST", "/cloudservers -> 200", "req-1");
        assertThat(log.all()).doesNotContainIgnoringCase("marker");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"token\":{\"id\":\"Marker\"}}",
                "{\"request\":\"{\\\"adminPass\\\":\\\"Marker\\\"}\"}",
                "{\"url\":\"https://console.example/vnc?token=Marker\"}",
                "{\"pem\":\"-----BEGIN PRIVATE KEY-----Marker\"}",
                "{\"password\":\"Marker",
                "Marker",
                "\"Marker\""
            })
    void secretsWithoutATellingNameAreMaskedToo(String reply) {
        server.next(Answer.of(200, reply));
        get(withKey().build());
        assertThat(log.at("TRACE")).hasSize(2);
        assertThat(log.all()).doesNotContainIgnoringCase("marker");
    }

    @Test
    void theGatewaysEchoIsCutOff() {
        server.handle(
                request -> Answer.error(
                        401,
                        "APIGW.0301",
                        "verify aksk signature fail, canonicalRequest:GET|/x/||x-other:MarkerEcho|x-security-token:MarkerToken|"));
        Throwable failure =
                catchThrowable(() -> get(withKey().securityToken("MarkerToken").build()));
        assertThat(failure).hasMessageContaining("verify aksk signature fail");
        assertNoMarker(failure);
    }

    @Test
    void anErrorThatQuotesTheRequestIsScrubbed() {
        server.handle(request -> Answer.error(
                400, "X.1", "ak " + AK + " sent MarkerAdmin, MarkerId and " + request.header("Authorization")));
        String body = "{\"adminPass\":\"MarkerAdmin\",\"token\":{\"id\":\"MarkerId\"}}";
        Throwable failure = catchThrowable(() -> call(withKey().build(), request(CREATE, Map.of(), body)));
        assertThat(failure).hasMessageContaining("ak *** sent ***, *** and ***");
        assertNoMarker(failure);
    }

    @Test
    void loginsAndTemporaryKeysLeaveNoTrace() {
        server.next(
                token("MarkerSession"),
                temporaryKey("MARKERTEMP", Duration.ofHours(1)),
                Answer.of(400, "MarkerTempToken"),
                Answer.error(401, "IAM.0062", PASSWORD + " is wrong"));
        Session session = withPassword()
                .projectId("p1")
                .agency(agency -> agency.name("ops").domainName("x"))
                .build();
        assertNoMarker(catchThrowable(() -> get(session)));
        assertNoMarker(catchThrowable(() -> get(withPassword().build())));
        assertThat(log.at("DEBUG")).hasSize(4);
        assertThat(session + " " + HuaweiCloudCredentials.ofTemporaryKey(AK, SK, "MarkerToken", null)
                        + HuaweiCloudCredentials.ofPassword("ann", PASSWORD, "acme"))
                .doesNotContainIgnoringCase("marker");
    }
}
