package io.hwspring.cloud.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.emulator.RecordedRequest;
import java.time.Duration;
import org.junit.jupiter.api.Test;

/** Errors, and how soon the doctor gives up. */
class FailuresTest extends DoctorFixture {

    @Test
    void aServerErrorFailsTheRunUnrepeatedWhateverTheRetrySettings() {
        emulator.nextCall("vpc").matching("GET", "/routetables").fail(500, "VPC.0000", "zebra broke");

        Run run = withKey("--services=vpc", "--huaweicloud.retry.max-attempts=9");

        assertThat(run.findings()).containsExactly("failed routeTables.list: HTTP 500 VPC.0000");
        assertThat(run.exitCode()).isEqualTo(1);
    }

    @Test
    void aCodeThatIsNotOneIsNotShown() {
        emulator.nextCall("tms").fail(400, "zebra.1234", "zebra");

        assertThat(withKey("--services=tms").findings())
                .containsExactly("failed predefinedTags.list: HTTP 400 <code not shown>");
    }

    @Test
    void whatTheAddressLacksIsNeitherFineNorAFailure() {
        emulator.nextCall("vpc").matching("GET", "/peerings").fail(404, "APIGW.0101", "no such API");
        emulator.nextCall("vpc").matching("GET", "/routetables").fail(501);

        Run run = withKey("--services=vpc");

        assertThat(run.lines())
                .contains(
                        "not offered here peerings.list: HTTP 404 APIGW.0101",
                        "not offered here routeTables.list: HTTP 501 APIGW.0201");
        assertThat(run.exitCode()).isZero();
    }

    @Test
    void aGatewayThatKnowsNoPathOfAServiceIsAFailure() {
        emulator.nextCalls("tms", 100).fail(404, "APIGW.0101", "no such API");

        Run run = withKey("--services=tms");

        assertThat(run.findings()).isNotEmpty().allMatch(line -> line.endsWith("knows none of the service's paths"));
        assertThat(run.exitCode()).isEqualTo(1);
    }

    @Test
    void aThrottledCallIsSentOnceMore() {
        emulator.nextCall("tms").throttle();

        assertThat(withKey("--services=tms").findings()).isEmpty();
        assertThat(time.pauses()).containsOnlyOnce(Duration.ofSeconds(2));
    }

    @Test
    void aServiceThatStaysThrottledIsGivenUpWithinSeconds() {
        emulator.nextCalls("ecs", 100).throttle(Duration.ofMinutes(1));

        Run run = withKey("--services=ecs,tms");

        assertThat(emulator.requests("ecs")).hasSize(6);
        assertThat(time.pauses().stream().reduce(Duration.ZERO, Duration::plus)).isLessThan(Duration.ofSeconds(10));
        assertThat(run.lines()).contains("not tried servers.list", "fine but empty predefinedTags.list");
        assertThat(run.exitCode()).isEqualTo(1);
    }

    @Test
    void aSilentServiceCostsTwoCalls() {
        emulator.nextCalls("ecs", 100).stall(Duration.ofMinutes(1));

        Run run = withKey(
                "--services=ecs",
                "--huaweicloud.project-id=" + emulator.projectId(),
                "--huaweicloud.http.read-timeout=100ms");

        assertThat(run.findings())
                .filteredOn(line -> line.startsWith("failed"))
                .hasSize(2)
                .allMatch(line -> line.endsWith("no reply came in time"));
    }

    @Test
    void threeDeadServicesInARowEndTheRun() {
        for (String service : new String[] {"ces", "cts", "ecs"}) {
            emulator.nextCalls(service, 100).dropConnection();
        }

        Run run = withKey("--services=ces,cts,ecs,vpc");

        assertThat(run.out()).contains("Several services in a row gave no reply", "Not checked: vpc");
        assertThat(emulator.requests("vpc")).isEmpty();
    }

    @Test
    void aWrongKeyIsSentOnce() {
        Run run = withSecretKey("wrong");

        assertThat(emulator.requests()).extracting(RecordedRequest::status).containsExactly(401);
        assertThat(run.findings()).containsExactly("failed login: HTTP 401 APIGW.0301; the credentials were refused");
        assertThat(run.out()).contains("locks them").doesNotContain(emulator.accessKey());
        assertThat(run.exitCode()).isEqualTo(1);
    }

    @Test
    void aWrongKeyIsSentOnceWhenNoIdNeedsLookingUp() {
        Run run = withSecretKey("wrong", "--huaweicloud.project-id=" + emulator.projectId());

        assertThat(emulator.requests()).extracting(RecordedRequest::status).containsExactly(401);
        assertThat(run.exitCode()).isEqualTo(1);
    }

    @Test
    void aWrongPasswordIsSentOnce() {
        Run run = run(join(login(relay, emulator, "Wrong-password-1")));

        assertThat(emulator.requests()).extracting(RecordedRequest::status).containsExactly(401);
        assertThat(run.exitCode()).isEqualTo(1);
    }

    @Test
    void aServiceThatRefusesAGoodKeyIsLeftAndTheRestGoOn() {
        emulator.nextCalls("bss", 100).fail(401, "APIGW.0301", "another site");

        Run run = withKey("--services=bss,tms");

        assertThat(emulator.requests("bss")).hasSize(1);
        assertThat(run.lines()).contains("fine but empty predefinedTags.list");
    }

    @Test
    void threeRefusalsInARowEndTheRun() {
        for (String service : new String[] {"ces", "cts", "ecs", "elb"}) {
            emulator.nextCalls(service, 100).fail(401, "APIGW.0301", "no");
        }

        Run run = withKey("--services=ces,cts,ecs,elb");

        assertThat(emulator.requests())
                .filteredOn(request -> request.status() == 401)
                .hasSize(3);
        assertThat(run.out()).contains("huaweicloud.project-id", "Not checked: elb");
    }

    @Test
    void aProjectThatMayNotBeLookedUpNamesTheSettingAndNotTheCloudsText() {
        emulator.nextCall("iam").fail(403, "IAM.0002", "zebra may not");

        Run run = withKey();

        assertThat(run.out())
                .contains("HTTP 403 IAM.0002; huaweicloud.project-id is not set")
                .doesNotContain("zebra");
        assertThat(run.exitCode()).isEqualTo(1);
    }
}
