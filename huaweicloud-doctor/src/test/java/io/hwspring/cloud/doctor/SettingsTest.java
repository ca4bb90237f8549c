package io.hwspring.cloud.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.core.internal.sandbox.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the doctor says of its options and of the settings. */
class SettingsTest extends DoctorFixture {

    @Test
    void theReportBeginsWithWhatWasFound() {
        assertThat(withKey("--services=rds").lines())
                .contains(
                        "Credentials: an access key, from huaweicloud.auth.access-key",
                        "Region: cn-north-4",
                        "Project: the region's own",
                        "rds, at this machine");
    }

    @Test
    void variablesAreNamedAsTheSource() {
        sandbox = sandbox.withEnvironment(Map.of(
                "HUAWEICLOUD_SDK_AK", emulator.accessKey(),
                "HUAWEICLOUD_SDK_SK", emulator.secretKey(),
                "HUAWEICLOUD_SDK_PROJECT_ID", emulator.projectId()));

        Run run = withoutCredentials("--services=rds");

        assertThat(run.lines())
                .contains("Credentials: an access key, from HUAWEICLOUD_SDK_AK", "Project: given by its id");
        assertThat(run.everything()).doesNotContain(emulator.accessKey(), emulator.projectId());
    }

    @Test
    void aFileIsNamedAsTheSourceWithoutItsPath(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("zebra.ini"), "[basic]\nak=" + emulator.accessKey() + "\nsk=" + emulator.secretKey());

        Run run = withoutCredentials("--services=rds", "--huaweicloud.auth.credentials-file=" + file);

        assertThat(run.lines()).contains("Credentials: an access key, from a credentials file");
        assertThat(run.everything()).doesNotContain("zebra");
    }

    @Test
    void anOidcLoginWorksAndNothingOfItIsShown(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("zebra-file");
        String[] login = {
            "--services=iam,rds",
            "--huaweicloud.auth.oidc.idp-id=zebra-idp",
            "--huaweicloud.auth.oidc.id-token-file=" + file
        };

        Run absent = withoutCredentials(login);
        Files.writeString(file, "zebra-token");
        emulator.nextCall("iam").fail(403, "IAM.0003", "zebra-token is not mapped");
        Run refused = withoutCredentials(login);
        Run run = withoutCredentials(login);

        assertThat(absent.err()).contains("id-token-file names something that does not exist");
        assertThat(refused.findings()).singleElement().asString().contains("login: HTTP 403 IAM.0003", "oidc.idp-id");
        assertThat(run.lines())
                .contains("Credentials: a temporary key of an OIDC login, from huaweicloud.auth.oidc.idp-id");
        assertThat(List.of(absent, refused, run)).extracting(Run::exitCode).containsExactly(2, 1, 0);
        assertThat(absent.everything() + refused.everything() + run.everything())
                .doesNotContain("zebra");
    }

    @Test
    void theBuiltInEmulatorIsNotPassedOffAsAnAccount() {
        sandbox = Sandbox.empty();

        Run run = run("--services=tms", "--huaweicloud.emulator.enabled=true");

        assertThat(run.out()).contains("no account was checked");
        assertThat(run.exitCode()).isZero();
    }

    /** The clock starts at 08:00, and the last of the run's four calls is three quarters of a second later. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Sun, 01 Mar 2026 08:00:02 GMT | within 5 s of the cloud's
            Sun, 01 Mar 2026 08:02:00 GMT | 119 s behind the cloud's
            Sun, 01 Mar 2026 07:59:00 GMT | 61 s ahead of the cloud's
            zebra                         | not compared.*
            """)
    void theClockIsComparedWithTheDateOfReplies(String date, String expected) {
        relay.date(date);

        Run run = throughRelay("--services=rds");

        assertThat(run.lines()).anyMatch(line -> line.matches("Clock: " + expected));
        assertThat(run.exitCode()).isZero();
    }

    @Test
    void aClockThatTheGatewayRefusesIsReportedAndTheRunGoesOn() {
        emulator.advanceClock(Duration.ofHours(1));

        Run run = withKey("--services=rds");

        assertThat(run.lines()).contains("Clock: 3600 s behind the cloud's");
        assertThat(run.exitCode()).isZero();
    }

    @Test
    void withoutCredentialsItSaysWhatToSet() {
        Run run = withoutCredentials();

        assertThat(run.err()).contains("huaweicloud.auth.access-key", "HUAWEICLOUD_SDK_AK", "HUAWEICLOUD_SDK_SK");
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(emulator.requests()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            --huaweicloud.auth.credentials-file=/zebra/keys | credentials-file names something that does not exist
            --huaweicloud.project-name=eu-zebra-1_zebra     | project-name names something that cannot be used
            --huaweicloud.accounts.zebra.region=cn-north-4  | huaweicloud.accounts.<name>.auth.access-key is not set
            --huaweicloud.ssl-bundle=zebra                  | huaweicloud.ssl-bundle names something
            --huaweicloud.http.read-timeout=zebra           | huaweicloud.http.read-timeout cannot be read. Write a duration
            --huaweicloud.enabled=false                     | huaweicloud.enabled is false
            --spring.config.import=file:/zebra/a.yml        | ConfigDataResourceNotFoundException
            """)
    void aBadSettingIsNamedWithoutItsValue(String setting, String expected) {
        Run run = withoutCredentials(setting);

        assertThat(run.err()).contains(expected).doesNotContain("zebra");
        assertThat(run.exitCode()).isEqualTo(2);
    }

    @Test
    void aProjectThatDoesNotExistIsNotNamed() {
        Run run = withKey("--huaweicloud.project-name=cn-north-4_zebra");

        assertThat(run.out()).contains("could not be looked up", "given by huaweicloud.project-name");
        assertThat(run.everything()).doesNotContain("zebra");
        assertThat(run.exitCode()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            --services=ecs,nope  | --services has a name (nope) that is not a service's
            --services=          | --services needs names
            --services           | --services needs names
            --services=ecs,,vpc  | --services needs names
            --service=ecs        | (--service) is neither
            ecs                  | (ecs) is neither
            Zebra0Secret         | Argument 5 is neither
            """)
    void aBadOptionGetsTheUsageAndSendsNothing(String option, String expected) {
        Run run = withKey(option);

        assertThat(run.err()).contains(expected, "Usage:", "ecs, elb").doesNotContain("Zebra");
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(emulator.requests()).isEmpty();
    }

    @Test
    void helpNeedsNoSettings() {
        Run run = run("--help");

        assertThat(run.out()).startsWith("Usage:");
        assertThat(run.exitCode()).isZero();
    }
}
