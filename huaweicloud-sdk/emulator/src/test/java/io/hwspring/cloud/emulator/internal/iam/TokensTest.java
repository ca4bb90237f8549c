package io.hwspring.cloud.emulator.internal.iam;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.emulator.HuaweiCloudEmulator;
import io.hwspring.cloud.emulator.internal.fixture.Client;
import io.hwspring.cloud.emulator.internal.fixture.Response;
import io.hwspring.cloud.emulator.internal.fixture.Signer;
import io.hwspring.cloud.emulator.internal.fixture.TestCloud;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Base64;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class TokensTest {
    private static final String TOKENS = "/v3/auth/tokens";
    private static final String ID_TOKENS = "/v3.0/OS-AUTH/id-token/tokens";
    private static final String TEMPORARY = "/v3.0/OS-CREDENTIAL/securitytokens";

    @RegisterExtension
    final TestCloud cloud = new TestCloud();

    final HuaweiCloudEmulator emulator = cloud.emulator();
    final Client iam = cloud.client("iam");
    final Obj project = Obj.of("id", emulator.projectId()).in("project");

    @Test
    void aProjectTokenHasACatalogThatLeadsBackHere() {
        Response login =
                cloud.logIn(emulator.username(), emulator.password(), project).expect(201);

        Map<String, Object> urls = login.objs("token.catalog").stream()
                .collect(Collectors.toMap(entry -> entry.str("type"), entry -> entry.at("endpoints.0.url")));
        assertThat(urls)
                .containsEntry("compute", emulator.endpoint("ecs") + "/v2/" + emulator.projectId())
                .containsEntry("identity", emulator.endpoint("iam") + "/v3");
        assertThat(login.each("token.catalog", "type")).contains("as", "ces");
        assertThat(login.str("token.expires_at")).matches("\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\d\\.\\d{6}Z");

        Client checking = iam.withHeader("X-Subject-Token", login.header("X-Subject-Token"));
        assertThat(checking.get(TOKENS).ok().str("token.project.name")).isEqualTo(emulator.region());
        assertThat(checking.get(TOKENS + "?nocatalog=false").ok().objs("token.catalog"))
                .isEmpty();
        checking.head(TOKENS).expect(200);
        iam.withHeader("X-Subject-Token", "unknown").head(TOKENS).expect(404);
    }

    @Test
    void servicesAndEndpointsJoinIntoACatalog() {
        String service = iam.get("/v3/services?type=vpc").ok().str("services.0.id");
        String endpoint = iam.get("/v3/endpoints?service_id=" + service).ok().str("endpoints.0.id");

        assertThat(iam.get("/v3/services/" + service).ok().str("service.type")).isEqualTo("vpc");
        assertThat(iam.get("/v3/endpoints/" + endpoint).ok().str("endpoint.url"))
                .endsWith("/vpc/v1/$(tenant_id)s");
        assertThat(iam.get("/v3/auth/catalog").ok().each("catalog", "type"))
                .contains("cdn")
                .doesNotContain("vpc");
        assertThat(cloud.anonymous("iam").get("/v3").ok().str("version.status")).isEqualTo("stable");
        assertThat(cloud.anonymous("iam").get("/").expect(300).objs("versions.values"))
                .hasSize(1);
    }

    @Test
    void fiveWrongPasswordsLockTheUser() {
        for (int i = 0; i < 5; i++) {
            assertThat(cloud.logIn(emulator.username(), "wrong", project)
                            .expect(401)
                            .errorCode())
                    .isEqualTo("IAM.0062");
        }

        assertThat(cloud.logIn(emulator.username(), emulator.password(), project)
                        .expect(401)
                        .errorCode())
                .isEqualTo("IAM.0061");
        emulator.advanceClock(Duration.ofMinutes(15));
        cloud.logIn(emulator.username(), emulator.password(), project).expect(201);
    }

    @Test
    void theSecondFactorIsChecked() {
        String user = iam.get("/v3/users").ok().str("users.0.id");
        String body =
                "{'auth':{'identity':{'methods':['password','totp'],'password':{'user':{'id':'%1$s','password':'%2$s'}},"
                        + "'totp':{'user':{'id':'%1$s','passcode':'%3$s'}}}}}";

        cloud.anonymous("iam")
                .post(TOKENS, body, user, emulator.password(), "000000")
                .expect(401);
        cloud.anonymous("iam")
                .post(TOKENS, body, user, emulator.password(), "123456")
                .expect(201);
    }

    @Test
    void aTemporaryKeySignsWithItsTokenUntilItExpires() {
        iam.post(TEMPORARY, "{'auth':{'identity':{'methods':['token'],'token':{'duration_seconds':899}}}}")
                .expect(400);
        Obj key = iam.post(TEMPORARY, "{'auth':{'identity':{'methods':['token']}}}")
                .expect(201)
                .obj("credential");

        new Signer(emulator, key.str("access"), key.str("secret"))
                .get("iam", "/v3/users")
                .expect(401);
        listUsersWith(key).ok();
        emulator.advanceClock(Duration.ofSeconds(900));
        assertThat(listUsersWith(key).expect(401).errorCode()).isEqualTo("APIGW.0307");
    }

    @Test
    void anAgencyThatTrustsTheAccountCanBeAssumedUntilItIsDeleted() {
        String create = "{'agency':{'name':'%s','domain_id':'%s','trust_domain_name':'%s','duration':'ONEDAY'}}";
        String assume =
                "{'auth':{'identity':{'methods':['assume_role'],'assume_role':{'domain_name':'emulator','agency_name':'%s'}}}}";
        String agencies = "/v3.0/OS-AGENCY/agencies";
        String id = iam.post(agencies, create, "ops", emulator.domainId(), "emulator")
                .expect(201)
                .str("agency.id");
        iam.post(agencies, create, "foreign", emulator.domainId(), "other").expect(201);
        String role = iam.get("/v3/roles?name=readonly").ok().str("roles.0.id");
        iam.put("/v3.0/OS-AGENCY/domains/{domain_id}/agencies/" + id + "/roles/" + role)
                .expect(204);
        assertThat(iam.put(agencies + "/" + id, "{'agency':{'duration':2}}")
                        .ok()
                        .str("agency.duration"))
                .isEqualTo("48");
        assertThat(iam.get(agencies + "?trust_domain_id={domain_id}").ok().each("agencies", "name"))
                .containsExactly("ops");

        Response token = iam.post(TOKENS, assume, "ops").expect(201);
        Obj key = iam.post(TEMPORARY, assume, "ops").expect(201).obj("credential");

        assertThat(token.str("token.user.name")).isEqualTo("emulator/ops");
        assertThat(token.str("token.assumed_by.user.name")).isEqualTo(emulator.username());
        assertThat(token.each("token.roles", "name")).containsExactly("readonly");
        listUsersWith(key).ok();
        iam.post(TOKENS, assume, "foreign").expect(403);
        iam.post(TOKENS, assume, "absent").expect(404);
        cloud.anonymous("iam").post(TOKENS, assume, "ops").expect(401);
        iam.delete(agencies + "/" + id).expect(204);
        listUsersWith(key).expect(401);
    }

    @Test
    void anIdTokenBuysATemporaryKeyAsHuaweisSdksAskForIt() {
        String token = logInWithIdToken("any text").expect(201).header("X-Subject-Token");
        String ask = "{'auth':{'identity':{'methods':['token'],'token':{'id':'%s','duration_seconds':21600}}}}";

        listUsersWith(cloud.anonymous("iam")
                        .post(TEMPORARY, ask, token)
                        .expect(201)
                        .obj("credential"))
                .ok();
        cloud.anonymous("iam").post(TEMPORARY, ask, "unknown").expect(401);
    }

    @Test
    void anIdTokenNeedsItsProviderAndMustNotHaveExpired() {
        String claims = "{\"exp\":" + emulator.now().plusSeconds(300).getEpochSecond() + "}";
        String jwt =
                "e30." + Base64.getUrlEncoder().withoutPadding().encodeToString(claims.getBytes(StandardCharsets.UTF_8))
                        + ".c2ln";

        logInWithIdToken(jwt).expect(201);
        cloud.anonymous("iam")
                .post(ID_TOKENS, "{'auth':{'id_token':{'id':'%s'}}}", jwt)
                .expect(400);
        logInWithIdToken("").expect(400);
        emulator.advanceClock(Duration.ofSeconds(300));
        logInWithIdToken(jwt).expect(401);
    }

    private Response logInWithIdToken(String idToken) {
        return cloud.anonymous("iam")
                .withHeader("X-Idp-Id", "ci")
                .post(ID_TOKENS, "{'auth':{'id_token':{'id':'%s'}}}", idToken);
    }

    private Response listUsersWith(Obj key) {
        return new Signer(emulator, key.str("access"), key.str("secret"))
                .sign("iam", "GET", "/v3/users", new byte[0], emulator.now())
                .withHeader("X-Security-Token", key.str("securitytoken"))
                .get("/v3/users");
    }
}
