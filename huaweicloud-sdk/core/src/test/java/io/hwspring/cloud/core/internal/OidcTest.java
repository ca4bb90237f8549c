package io.hwspring.cloud.core.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.hwspring.cloud.core.ConfigurationException;
import io.hwspring.cloud.core.UnauthorizedException;
import io.hwspring.cloud.core.internal.session.Session;
import io.hwspring.cloud.core.internal.wire.Json;
import io.hwspring.cloud.core.internal.wire.Trees;
import io.hwspring.cloud.core.loopback.Answer;
import io.hwspring.cloud.core.loopback.CapturedLog;
import io.hwspring.cloud.core.loopback.LoopbackFixture;
import io.hwspring.cloud.core.loopback.Received;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OidcTest extends LoopbackFixture {

    private static final String LOGIN = "/v3.0/OS-AUTH/id-token/tokens";
    private static final String JWT = "eyJhbGciOiJSUzI1NiJ9.MarkerClaims.MarkerSignature";

    private final AtomicInteger keys = new AtomicInteger();

    @TempDir
    Path home;

    private Path tokenFile;

    @BeforeEach
    void answerAsIamDoes() throws IOException {
        tokenFile = file("token", JWT + "\n");
        server.handle(request -> {
            if (request.path().endsWith(LOGIN)) {
                return Answer.of(201, "{}", "X-Subject-Token: MarkerFederated");
            }
            return request.path().endsWith("/securitytokens")
                    ? temporaryKey("OIDC" + keys.incrementAndGet(), Duration.ofHours(6))
                    : Answer.OK;
        });
    }

    private Path file(String name, String content) throws IOException {
        Files.createDirectories(home.resolve(name).getParent());
        return Files.writeString(home.resolve(name), content);
    }

    private Builder in(Map<String, String> environment) {
        return bare().projectId("p1")
                .domainId("d1")
                .customizer(sandbox.withEnvironment(environment).withHome(home));
    }

    private Builder withOidc() {
        return in(Map.of()).oidc(oidc -> oidc.idpId("ci").idTokenFile(tokenFile));
    }

    private Map<String, String> variables() {
        return new HashMap<>(Map.of(
                "HUAWEICLOUD_SDK_IDP_ID", "from-variable", "HUAWEICLOUD_SDK_ID_TOKEN_FILE", tokenFile.toString()));
    }

    private String keyOf(Session session) {
        get(session);
        return server.last().header("Authorization").split("[=,]")[1];
    }

    private static String field(Received request, String path) {
        return Trees.text(Json.fields(request.body(), request.body().length), path);
    }

    private List<String> sentTokens() {
        return server.requests(LOGIN).stream()
                .map(login -> field(login, "auth/id_token/id"))
                .toList();
    }

    private List<String> providers() {
        return server.requests(LOGIN).stream()
                .map(login -> login.header("X-Idp-Id"))
                .toList();
    }

    @Test
    void twoUnsignedCallsGiveAKeyForAllThreads() throws Exception {
        Session session = withOidc().build();
        assertThat(server.connections()).isZero();

        together(16, () -> get(session));

        assertThat(sentTokens()).containsExactly(JWT);
        assertThat(providers()).containsExactly("ci");
        Received second = server.requests().get(1);
        assertThat(second.path()).isEqualTo("/iam/v3.0/OS-CREDENTIAL/securitytokens");
        assertThat(second.header("X-Auth-Token")).isEqualTo("MarkerFederated");
        assertThat(field(second, "auth/identity/token/id")).isEqualTo("MarkerFederated");
        assertThat(second.text()).contains("\"duration_seconds\":21600", "\"methods\":[\"token\"]");
        assertThat(server.requests().subList(0, 2)).allMatch(request -> request.header("Authorization") == null);
        assertThat(server.last().isSignedWith("OIDC1", "MarkerTempSecret")).isTrue();
        assertThat(server.last().header("X-Security-Token")).isEqualTo("MarkerTempToken");
    }

    @Test
    void theFileIsReadAgainAtEachRenewal() throws IOException {
        Session session = withOidc().build();
        assertThat(keyOf(session)).isEqualTo("OIDC1");
        file("token", "second");
        time.advance(Duration.ofMinutes(319));
        assertThat(keyOf(session)).isEqualTo("OIDC1");
        time.advance(Duration.ofMinutes(1));
        assertThat(keyOf(session)).isEqualTo("OIDC2");

        file("token", "third");
        server.next(Answer.error(401, "APIGW.0307", "The token must be updated"));
        assertThat(keyOf(session)).isEqualTo("OIDC3");
        file("token", "fourth");
        session.refreshCredentials();

        assertThat(sentTokens()).containsExactly(JWT, "second", "third", "fourth");
    }

    @Test
    void aKeyOutlivesItsTokenFileUntilItExpires() throws IOException {
        Session session = withOidc().build();
        get(session);
        Files.delete(tokenFile);
        time.advance(Duration.ofMinutes(350));
        assertThat(keyOf(session)).isEqualTo("OIDC1");
        time.advance(Duration.ofMinutes(10));
        assertThatThrownBy(() -> get(session))
                .hasMessageStartingWith("huaweicloud.auth.oidc.id-token-file names")
                .hasMessageContaining("does not exist");
        file("token", "late");
        assertThat(keyOf(session)).isEqualTo("OIDC2");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,\uFEFF%s", "UTF-16LE,\uFEFF%s", "UTF-16BE,%s", "UTF-8,'  \"%s\" '"})
    void theTokenIsReadAsShellsWriteIt(String charset, String form) throws IOException {
        Files.writeString(tokenFile, form.formatted(JWT) + "\r\n", Charset.forName(charset));
        get(withOidc().build());
        assertThat(sentTokens()).containsExactly(JWT);
    }

    @ParameterizedTest
    @ValueSource(strings = {" \n", "{\"value\":\"%s\"}", "Bearer %s", "%s\n%1$s"})
    void aFileWithSomethingElseIsNeitherSentNorShown(String form) throws IOException {
        file("token", form.formatted(JWT));
        assertThatThrownBy(() -> get(withOidc().build()))
                .hasMessageContainingAll("huaweicloud.auth.oidc.id-token-file", "the ID token and nothing else")
                .hasMessageNotContaining("Marker");
        assertThat(server.connections()).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        ",token,huaweicloud.auth.oidc.idp-id is not set",
        "ci,,huaweicloud.auth.oidc.id-token-file is not set",
        "https://issuer.example,token,huaweicloud.auth.oidc.idp-id is not the name",
        "${IDP},token,huaweicloud.auth.oidc.idp-id holds the unresolved placeholder",
        JWT + ",token,huaweicloud.auth.oidc.idp-id is not the name",
        "ci," + JWT + ",huaweicloud.auth.oidc.id-token-file holds a token"
    })
    void aMistakeStopsTheBuild(String idpId, String file, String message) {
        Builder builder = bare().oidc(oidc -> oidc.idpId(idpId).idTokenFile(file == null ? null : Path.of(file)));
        assertThatThrownBy(builder::build).hasMessageStartingWith(message).hasMessageNotContaining("Marker");
    }

    @ParameterizedTest
    @CsvSource({"401,0", "400,0", "403,0", "404,0", "401,1", "403,1"})
    void aRefusalNamesTheProviderAndShowsNoToken(int status, int step) {
        Session session = withOidc().build();
        if (step == 1) {
            server.next(Answer.of(201, "{}", "X-Subject-Token: MarkerFederated"));
        }
        server.next(Answer.error(status, "IAM.0001", "bad token " + JWT + ", signature MarkerSignature"));
        try (CapturedLog log = new CapturedLog()) {
            Throwable failure = catchThrowable(() -> session.probe(Duration.ofMinutes(1)));
            get(session);

            assertThat(failure)
                    .isInstanceOf(status == 401 ? UnauthorizedException.class : ConfigurationException.class)
                    .hasMessageContainingAll("huaweicloud.auth.oidc.idp-id", "IAM.0001", "expired");
            StringWriter trace = new StringWriter();
            failure.printStackTrace(new PrintWriter(trace));
            assertThat(trace + log.all() + session.summary()).contains(LOGIN).doesNotContain("Marker", "eyJ");
        }
    }

    @Test
    void theSdksVariablesBringTheirIds() {
        Map<String, String> environment = variables();
        environment.put("HUAWEICLOUD_SDK_PROJECT_ID", "p7");
        assertThat(keyOf(in(environment).projectId(null).build())).isEqualTo("OIDC1");
        assertThat(server.last().header("X-Project-Id")).isEqualTo("p7");
        assertThat(providers()).containsExactly("from-variable");

        environment.remove("HUAWEICLOUD_SDK_ID_TOKEN_FILE");
        assertThatThrownBy(in(environment)::build).hasMessageStartingWith("HUAWEICLOUD_SDK_ID_TOKEN_FILE is not set");
        assertThat(in(environment).region(null).build().region())
                .as("nobody asked for this cloud")
                .isNull();
        Session named = in(environment)
                .account("b", account -> account.accessKey("B", "s").projectId("p2"))
                .build();
        assertThat(named.isConfigured()).isFalse();
        assertThat(keyOf(named.account("b"))).isEqualTo("B");
    }

    @Test
    void eachSectionOfACredentialsFileHasItsLoginAndAKeyReplacesThem() throws IOException {
        String section = "[%s]\nidp_id = %s\nid_token_file = ~/token\n";
        file(".huaweicloud/credentials", section.formatted("basic", "one"));
        Session session = in(Map.of()).build();
        get(session);
        call(session, request(GLOBAL));
        assertThat(providers()).containsExactly("one");

        file(".huaweicloud/credentials", section.formatted("basic", "one") + section.formatted("global", "all"));
        call(session, request(GLOBAL));
        assertThat(keyOf(session)).isEqualTo("OIDC1");
        assertThat(providers()).containsExactly("one", "all");

        assertThat(keyOf(in(variables()).build())).isEqualTo("OIDC3");
        assertThat(providers()).endsWith("from-variable");
        file(".huaweicloud/credentials", "[basic]\nak=KEY\nsk=s");
        assertThat(keyOf(session)).isEqualTo("KEY");
    }

    @Test
    void everySourceThatWonBeforeStillWins() throws IOException {
        Map<String, String> environment = variables();
        environment.put("HUAWEICLOUD_SDK_PROJECT_ID", "not-the-pods");
        environment.put("HC_CONTAINER_CREDENTIALS_FULL_URI", server.url() + "/pod");
        environment.put(
                "HC_CONTAINER_AUTHORIZATION_TOKEN_FILE", file("pod", "pod-1").toString());
        server.next(temporaryKey("POD", Duration.ofHours(1)));
        Session pod = in(environment).projectId(null).build();
        assertThat(pod.summary().hasProjectId()).isFalse();
        assertThat(keyOf(in(environment).build())).isEqualTo("POD");

        String login = "idp_id=ci\nid_token_file=~/token\n";
        file(".huaweicloud/credentials", "[basic]\n" + login + "[global]\nak=GLOBAL\nsk=s");
        assertThat(keyOf(in(environment).build())).isEqualTo("GLOBAL");
        file(".huaweicloud/credentials", "[basic]\n" + login + "ak=HOME\nsk=s");
        assertThat(keyOf(in(environment).build())).isEqualTo("HOME");

        environment.putAll(Map.of("HUAWEICLOUD_SDK_AK", "ENV", "HUAWEICLOUD_SDK_SK", "s"));
        try (CapturedLog log = new CapturedLog()) {
            assertThat(keyOf(in(environment).build())).isEqualTo("ENV");
            assertThat(log.at("WARN"))
                    .singleElement()
                    .asString()
                    .contains("HUAWEICLOUD_SDK_IDP_ID", "HUAWEICLOUD_SDK_AK");
        }
        environment.put("HUAWEICLOUD_SDK_ID_TOKEN_FILE", "${UNSET}");
        assertThat(keyOf(in(environment).build())).isEqualTo("ENV");
        assertThat(keyOf(withOidc().accessKey("SET", "s").build())).isEqualTo("SET");
        assertThat(providers()).isEmpty();
    }

    @Test
    void theSettingsBeatTheEnvironmentAndANamedAccountHasItsOwn() throws IOException {
        Path other = file("other", "other-token");
        Session session = in(Map.of("HUAWEICLOUD_SDK_AK", "ENV", "HUAWEICLOUD_SDK_SK", "s"))
                .oidc(oidc -> oidc.idpId("ci").idTokenFile(tokenFile))
                .account(
                        "b",
                        account -> account.projectId("p2")
                                .authUrl(server.url() + "/theirs")
                                .oidc(oidc -> oidc.idpId("b").idTokenFile(other)))
                .build();

        assertThat(keyOf(session)).isEqualTo("OIDC1");
        assertThat(keyOf(session.account("b"))).isEqualTo("OIDC2");
        assertThat(keyOf(session.inProject("p3"))).isEqualTo("OIDC1");
        assertThat(sentTokens()).containsExactly(JWT, "other-token");
        assertThat(server.requests("/theirs" + LOGIN)).hasSize(1);
        assertThatThrownBy(in(variables()).account("b", account -> account.region("r-1"))::build)
                .hasMessageContaining("huaweicloud.accounts.b.auth.oidc.idp-id");
    }

    @Test
    void itsKeyCanAssumeAnAgency() {
        Session session = withOidc()
                .agency(agency -> agency.name("ops").domainName("customer"))
                .build();
        server.next(
                Answer.of(201, "{}", "X-Subject-Token: t"),
                temporaryKey("OWN", Duration.ofHours(6)),
                Answer.of(200, "{\"domains\":[{\"id\":\"own\"}]}"),
                temporaryKey("AGENCY", Duration.ofHours(1)));

        assertThat(keyOf(session)).isEqualTo("AGENCY");
        assertThat(server.requests().get(3).isSignedWith("OWN", "MarkerTempSecret"))
                .isTrue();
    }
}
