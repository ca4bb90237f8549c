package io.hwspring.cloud.emulator.internal.csms;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.emulator.internal.fixture.Client;
import io.hwspring.cloud.emulator.internal.fixture.Response;
import io.hwspring.cloud.emulator.internal.fixture.TestCloud;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsmsApiTest {
    private static final String SECRETS = "/v1/{project_id}/secrets";
    private static final String DB = SECRETS + "/db";

    @RegisterExtension
    final TestCloud cloud = new TestCloud();

    private final Client csms = cloud.client("csms");

    @Test
    void itAnswersAtTheAddressOfKmsToo() {
        cloud.client("kms").post(SECRETS, "{'name':'db','secret_string':'one'}").ok();

        assertThat(csms.get(DB + "/versions/v1").ok().str("version.secret_string"))
                .isEqualTo("one");
        assertThat(cloud.emulator().requests("csms")).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'name':'a/b','secret_string':'x'}",
                "{'name':'db'}",
                "{'name':'db','secret_string':'x','secret_binary':'eA=='}",
                "{'name':'db','secret_binary':'?'}",
                "{'name':'db','secret_string':'x','auto_rotation':true,'rotation_period':'1d'}",
                "{'name':'db','secret_string':'x','secret_type':'RDS-FG','rotation_config':'{}','auto_rotation':true,'rotation_period':'5h'}",
                "{'name':'db','secret_string':'x','kms_key_id':'none'}"
            })
    void aBadSecretIsRefusedAndNotKept(String body) {
        csms.post(SECRETS, body).expect(400);
        assertThat(csms.get(SECRETS).ok().objs("secrets")).isEmpty();
    }

    @Test
    void theOldestVersionWithoutAStageMakesRoom() {
        csms.post(SECRETS, "{'name':'db','secret_string':'1'}").ok();
        csms.put(DB + "/stages/first", "{'version_id':'v1'}").ok();
        for (int i = 2; i <= 21; i++) {
            csms.post(DB + "/versions", "{'secret_string':'%d'}", i).ok();
        }

        assertThat(csms.get(DB + "/versions").each("version_metadatas", "id"))
                .hasSize(20)
                .startsWith("v1", "v3");
        assertThat(csms.get(DB + "/stages/SYSPREVIOUS").str("stage.version_id")).isEqualTo("v20");
        csms.delete(DB + "/stages/SYSPREVIOUS").expect(400);
        csms.post(DB + "/versions", "{'secret_string':'%s'}", "x".repeat(32 * 1024 + 1))
                .expect(400);
    }

    @Test
    void aScheduledDeletionTakesEffectByTheClock() {
        csms.post(SECRETS, "{'name':'db','secret_string':'1'}").ok();
        csms.post(DB + "/scheduled-deleted-tasks/create", "{'recovery_window_in_days':7}")
                .ok();
        assertThat(csms.get(DB + "/versions/latest").expect(400).errorCode()).isEqualTo("CSMS.0103");

        cloud.emulator().advanceClock(Duration.ofDays(7));
        assertThat(cloud.client("csms").get(DB).expect(404).errorCode()).isEqualTo("CSMS.0106");
    }

    @Test
    void aRotationIsATaskThatChangesOnlyThePassword() {
        Obj secret = Obj.of("name", "db", "secret_type", "RDS-FG", "rotation_config", "{}")
                .set(
                        "secret_string",
                        Obj.of("username", "shop", "password", "old").toString());
        csms.post(SECRETS, secret.set("auto_rotation", true, "rotation_period", "24h"))
                .ok();
        String task = csms.post(DB + "/rotate").ok().str("rotation_task_id");

        assertThat(csms.get("/v1/{project_id}/csms/tasks?task_id=" + task).each("tasks", "task_status"))
                .containsExactly("SUCCESS");
        Response version = csms.get(DB + "/versions/v2").ok();
        assertThat(version.strings("version.version_metadata.version_stages")).containsExactly("SYSCURRENT");
        assertThat(version.str("version.secret_string")).contains("\"shop\"").doesNotContain("old");
    }
}
