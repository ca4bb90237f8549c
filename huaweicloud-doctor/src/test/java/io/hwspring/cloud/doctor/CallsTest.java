package io.hwspring.cloud.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.emulator.RecordedRequest;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the doctor sends, and how fast. */
class CallsTest extends DoctorFixture {

    @Test
    void anEmptyAccountHasNoFindingAndIsNotCalledFine() {
        Run run = withKey();

        assertThat(run.findings()).isEmpty();
        assertThat(run.exitCode()).isZero();
        assertThat(run.lines()).contains("fine but empty servers.list").doesNotContain("fine servers.get");
    }

    @Test
    void aFullAccountHasNoFindingAndIsOnlyRead() {
        furnish();

        Run run = withKey();

        assertThat(run.findings()).isEmpty();
        assertThat(run.exitCode()).isZero();
        assertThat(run.lines())
                .contains("fine servers.list", "fine servers.get", "fine nova.servers.get", "fine keyPairs.get")
                .contains("fine instances.get", "fine alarms.list", "fine volumes.get")
                .contains("fine secrets.get", "fine keys.get", "fine topics.get", "fine templates.get");
        assertThat(run.everything()).doesNotContainIgnoringCase(MarkedAccount.MARKER);
        assertThat(pathsOfAllButGets()).hasSameElementsAs(readsByPost());
        assertThat(emulator.requests()).extracting(RecordedRequest::service).contains("as", "cdn", "tms", "vpc");
    }

    @Test
    void withAPasswordTheLoginIsTheOnlyOtherRequest() {
        furnish();

        Run run = throughRelay();

        assertThat(run.findings()).isEmpty();
        assertThat(pathsOfAllButGets())
                .filteredOn(path -> !readsByPost().contains(path))
                .containsOnly("/v3/auth/tokens", "/v3.0/OS-CREDENTIAL/securitytokens");
    }

    @Test
    void nothingThatGivesASecretOrIsForPartnersIsSent() {
        furnish();

        Run run = withKey();

        assertThat(emulator.requests())
                .extracting(RecordedRequest::path)
                .isNotEmpty()
                .noneMatch(path -> path.matches(
                        ".*(password|/secrets/.+/versions|certificates|scaling_configuration|console|partner).*"));
        assertThat(run.lines()).contains("left out certificates.list: its reply can hold a secret");
    }

    @Test
    void aListIsReadForOnePageAndItsFirstItemOnce() {
        emulator.maxPageSize(1);

        withKey("--services=ims");

        assertThat(emulator.requests("ims"))
                .filteredOn(request -> request.path().equals("/v2/images"))
                .hasSize(1);
        assertThat(emulator.requests("ims")).noneMatch(request -> request.query("marker") != null);
    }

    @Test
    void ofTheBucketsOfAllRegionsOneInOursIsRead() {
        furnish();

        Run run = withKey("--services=obs");

        assertThat(run.lines()).contains("fine buckets.list", "fine buckets.get");
        assertThat(emulator.requests())
                .map(Object::toString)
                .containsExactly("obs GET / -> 200", "obs HEAD /zebra -> 200");
    }

    @Test
    void servicesNarrowsTheRunByIdOrByTheClientsName() {
        Run run = withKey("--services=VPC, autoscaling");

        assertThat(emulator.requests()).extracting(RecordedRequest::service).containsOnly("iam", "as", "vpc");
        assertThat(emulator.requests("iam")).extracting(RecordedRequest::path).containsExactly("/v3/projects");
        assertThat(run.err().lines())
                .satisfiesExactly(
                        line -> assertThat(line).matches("\\[1/2] as \\.+"),
                        line -> assertThat(line).matches("\\[2/2] vpc \\.+"));
    }

    @Test
    void callsAreAQuarterOfASecondApart() {
        withKey("--services=vpc");

        assertThat(time.pauses()).hasSameSizeAs(emulator.requests("vpc")).containsOnly(Duration.ofMillis(250));
    }

    /** BSS and KMS take these reads' filters and ids in a body. */
    private List<String> readsByPost() {
        String kms = "/v1.0/" + emulator.projectId() + "/kms";
        return List.of("/v2/orders/suscriptions/resources/query", kms + "/list-keys", kms + "/describe-key");
    }

    private List<String> pathsOfAllButGets() {
        return emulator.requests().stream()
                .filter(request -> !request.method().matches("GET|HEAD"))
                .map(RecordedRequest::path)
                .toList();
    }
}
