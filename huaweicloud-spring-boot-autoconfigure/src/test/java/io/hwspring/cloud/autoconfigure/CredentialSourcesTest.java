package io.hwspring.cloud.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.HuaweiCloud;
import io.hwspring.cloud.core.internal.sandbox.Sandbox;
import io.hwspring.cloud.emulator.RecordedRequest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.test.context.ConfigDataApplicationContextInitializer;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

@ExtendWith(OutputCaptureExtension.class)
class CredentialSourcesTest {

    private static final String LOGIN = "/v3.0/OS-AUTH/id-token/tokens";

    @RegisterExtension
    final Applications apps = new Applications();

    @TempDir
    Path folder;

    private List<RecordedRequest> logins() {
        return apps.emulator.requests("iam").stream()
                .filter(request -> request.path().equals(LOGIN))
                .toList();
    }

    private ApplicationContextRunner importing(String lines, Sandbox surroundings) throws IOException {
        Path file = Files.writeString(folder.resolve(".env"), lines);
        return apps.pointed(Applications.bare(surroundings))
                .withPropertyValues("spring.config.import=file:" + file + "[.properties]")
                .withInitializer(new ConfigDataApplicationContextInitializer());
    }

    private String keyLines() {
        return "HUAWEICLOUD_SDK_AK=%s # mine\nHUAWEICLOUD_SDK_SK=\"%s\"\n"
                .formatted(apps.emulator.accessKey(), apps.emulator.secretKey());
    }

    @Test
    void accountsLogInWithTheirIdTokensAndAgainWithRotatedOnes() throws IOException {
        Path token = Files.writeString(folder.resolve("token"), "first\n");
        apps.pointed(Applications.bare())
                .withPropertyValues(
                        "huaweicloud.auth.oidc.idp-id=pods",
                        "huaweicloud.auth.oidc.id-token-file=" + token,
                        "huaweicloud.accounts.ci.auth.oidc.idp-id=jobs",
                        "huaweicloud.accounts.ci.auth.oidc.id-token-file=file:" + token)
                .run(context -> {
                    assertThat(apps.emulator.requests()).isEmpty();
                    assertThat(Applications.listVpcs(context)).isEmpty();
                    assertThat(Applications.health(context).getStatus().getCode())
                            .isEqualTo("UP");
                    assertThat(context.getBean(HuaweiCloud.class)
                                    .account("ci")
                                    .iam()
                                    .users()
                                    .list()
                                    .toList())
                            .hasSize(1);

                    Files.writeString(token, "second");
                    apps.emulator.expireTokens();
                    assertThat(Applications.listVpcs(context)).isEmpty();
                });

        assertThat(logins()).extracting(login -> login.header("X-Idp-Id")).containsExactly("pods", "jobs", "pods");
        assertThat(logins().get(2).body()).contains("\"second\"");
    }

    @Test
    void theBuiltInEmulatorNeedsNoTokenFile() {
        Applications.bare()
                .withPropertyValues(
                        "huaweicloud.emulator.enabled=true",
                        "huaweicloud.auth.oidc.idp-id=${UNSET}",
                        "huaweicloud.auth.oidc.id-token-file=" + folder.resolve("absent"))
                .run(context -> assertThat(Applications.listVpcs(context)).isEmpty());
    }

    @Test
    void theSdksVariablesWorkFromAnImportedFile() throws IOException {
        importing("\uFEFF" + keyLines() + "HUAWEICLOUD_SDK_PROJECT_ID=" + apps.emulator.projectId(), Sandbox.empty())
                .run(context -> assertThat(Applications.listVpcs(context)).isEmpty());
        assertThat(apps.emulator.requests("iam")).isEmpty();

        Path token = Files.writeString(folder.resolve("token"), "first");
        importing(
                        "HUAWEICLOUD_SDK_IDP_ID=ci\nHUAWEICLOUD_SDK_ID_TOKEN_FILE="
                                + token.toString().replace('\\', '/'),
                        Sandbox.empty())
                .run(context -> assertThat(Applications.listVpcs(context)).isEmpty());
        assertThat(logins()).hasSize(1);
    }

    @Test
    void anImportedFileComesAfterEveryOtherSource() throws IOException {
        Files.createDirectory(folder.resolve(".huaweicloud"));
        Files.writeString(
                folder.resolve(".huaweicloud/credentials"),
                "[basic]\nak=" + apps.emulator.accessKey() + "\nsk=" + apps.emulator.secretKey());

        importing(
                        "HUAWEICLOUD_SDK_AK=OTHER\nHUAWEICLOUD_SDK_SK=other\nHUAWEICLOUD_SDK_PROJECT_ID=other",
                        Sandbox.empty().withHome(folder))
                .run(context -> assertThat(Applications.listVpcs(context)).isEmpty());
    }

    @Test
    void aShellsExportIsExplained(CapturedOutput output) throws IOException {
        importing("export HUAWEICLOUD_SDK_AK=MARKER\nexport HUAWEICLOUD_SDK_SK=MARKER", Sandbox.empty())
                .run(context -> assertThat(context).hasNotFailed());

        assertThat(output).contains("has 'export' before").doesNotContain("MARKER");
    }

    @Test
    void anImportedNameThatSetsNothingIsExplained(CapturedOutput output) throws IOException {
        importing(
                        keyLines() + "HUAWEICLOUD_REGION=cn-north-4\nHUAWEICLOUD_PROJECT_NAME=cn-north-4_dev",
                        Sandbox.empty())
                .run(context -> assertThat(context).hasNotFailed());

        assertThat(output)
                .contains("Write huaweicloud.project-name=${HUAWEICLOUD_PROJECT_NAME}")
                .doesNotContain("HUAWEICLOUD_REGION", apps.emulator.secretKey());
    }
}
