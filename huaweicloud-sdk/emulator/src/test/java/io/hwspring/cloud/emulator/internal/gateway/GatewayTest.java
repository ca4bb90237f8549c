package io.hwspring.cloud.emulator.internal.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.emulator.HuaweiCloudEmulator;
import io.hwspring.cloud.emulator.internal.fixture.Client;
import io.hwspring.cloud.emulator.internal.fixture.Response;
import io.hwspring.cloud.emulator.internal.fixture.Signer;
import io.hwspring.cloud.emulator.internal.fixture.TestCloud;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import java.time.Duration;
import java.time.Instant;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class GatewayTest {
    private static final String DOMAINS = "/v3/auth/domains";
    private static final String VPCS = "/v1/{project_id}/vpcs";

    @RegisterExtension
    final TestCloud cloud = new TestCloud();

    final HuaweiCloudEmulator emulator = cloud.emulator();
    final Signer owner = Signer.owner(emulator);

    @Test
    void aSignedRequestDiscoversTheAccountAndAnyRegionsProject() {
        assertThat(owner.get("iam", DOMAINS).ok().each("domains", "id")).containsExactly(emulator.domainId());
        assertThat(owner.get("iam", "/v3/projects?name=xx-moon-7").ok().each("projects", "id"))
                .containsExactly(emulator.projectId("xx-moon-7"))
                .doesNotContain(emulator.projectId());
        assertThat(owner.get("iam", "/v3/projects?name=no-such-project").ok().objs("projects"))
                .isEmpty();
    }

    @Test
    void awkwardTextArrivesUnchanged() {
        owner.get("iam", "/v3/users?name=a%2Bb%20c%2A~%7Bx%7D%252F%26%3D%E4%B8%AD%E6%96%87")
                .ok();

        assertThat(emulator.requests().get(0).query("name")).isEqualTo("a+b c*~{x}%2F&=中文");
    }

    @Test
    void refusesMissingAndUnknownCredentials() {
        assertThat(cloud.anonymous("iam").get(DOMAINS).expect(401).errorCode()).isEqualTo("APIGW.0301");
        assertThat(cloud.anonymous("iam")
                        .withHeader("X-Auth-Token", "x")
                        .get(DOMAINS)
                        .expect(401)
                        .text())
                .contains("decrypt token fail");
        assertThat(new Signer(emulator, "NOBODY", "x")
                        .get("iam", DOMAINS)
                        .expect(401)
                        .text())
                .contains("ak NOBODY not exist");
    }

    @Test
    void refusesAnOldSignatureAndTellsItsOwnTime() {
        Instant now = emulator.now();

        owner.sign("iam", "GET", DOMAINS, new byte[0], now.minusSeconds(14 * 60))
                .get(DOMAINS)
                .ok();
        assertThat(owner.sign("iam", "GET", DOMAINS, new byte[0], now.minusSeconds(16 * 60))
                        .get(DOMAINS)
                        .expect(401)
                        .text())
                .containsPattern("signature expired, signature time:\\d{8}T\\d{6}Z,server time:\\d{8}T\\d{6}Z");
    }

    @Test
    void moreThanFiveBadSignaturesInARowLockTheKeyForFiveMinutes() {
        Signer wrong = new Signer(emulator, emulator.accessKey(), "wrong");
        for (int round = 0; round < 2; round++) {
            IntStream.range(0, 5).forEach(i -> wrong.get("iam", DOMAINS).expect(401));
            owner.get("iam", DOMAINS).ok();
        }
        IntStream.range(0, 6)
                .forEach(i -> assertThat(wrong.get("iam", DOMAINS).text()).contains("verify aksk signature fail"));

        assertThat(owner.get("iam", DOMAINS).expect(401).text()).contains("AK access failed to reach the limit");
        emulator.advanceClock(Duration.ofMinutes(5));
        owner.get("iam", DOMAINS).ok();
    }

    @Test
    void aSignedBodyMayHaveTwelveMegabytes() {
        byte[] body = new byte[(12 << 20) + 1];

        Response response =
                owner.sign("iam", "POST", "/v3/groups", body, emulator.now()).send("POST", "/v3/groups", body);

        assertThat(response.expect(413).errorCode()).isEqualTo("APIGW.0201");
    }

    @Test
    void aTokenLastsADay() {
        Client iam = cloud.client("iam");
        emulator.advanceClock(Duration.ofHours(23));
        iam.get(DOMAINS).ok();

        emulator.advanceClock(Duration.ofHours(1));

        assertThat(iam.get(DOMAINS).expect(401).errorCode()).isEqualTo("APIGW.0307");
    }

    @Test
    void aTokenIsGoodOnlyInItsScope() {
        Client inProject = withToken("iam", Obj.of("id", emulator.projectId()).in("project"));

        inProject.get(DOMAINS).ok();
        inProject.get("/v3/users").expect(403);
        withToken("vpc", Obj.of("id", emulator.domainId()).in("domain"))
                .get(VPCS)
                .expect(403);
        cloud.client("vpc")
                .get("/v1/" + emulator.projectId("eu-west-0") + "/vpcs")
                .expect(403);
        cloud.client("iam").get("/v3/domains/other/config/security_compliance").expect(403);
    }

    @Test
    void aKeyIsGoodInEveryProjectOfItsAccountAndNoOther() {
        owner.get("vpc", "/v1/" + emulator.projectId("eu-west-0") + "/vpcs").ok();
        owner.get("vpc", "/v1/0123456789abcdef0123456789abcdef/vpcs").expect(401);
        owner.sign("vpc", "GET", VPCS, new byte[0], emulator.now())
                .withHeader("X-Project-Id", emulator.projectId("eu-west-0"))
                .get(VPCS)
                .expect(403);
    }

    @Test
    void aSuspendedProjectIsUnusable() {
        cloud.client("iam")
                .put("/v3-ext/projects/{project_id}", "{'project':{'status':'suspended'}}")
                .expect(204);

        assertThat(owner.get("vpc", VPCS).expect(403).errorCode()).isEqualTo("APIGW.0310");
        assertThat(owner.get("iam", "/v3-ext/projects/{project_id}").ok().str("project.status"))
                .isEqualTo("suspended");
    }

    private Client withToken(String service, Obj scope) {
        String token = cloud.logIn(emulator.username(), emulator.password(), scope)
                .ok()
                .header("X-Subject-Token");
        return cloud.anonymous(service).withHeader("X-Auth-Token", token);
    }
}
