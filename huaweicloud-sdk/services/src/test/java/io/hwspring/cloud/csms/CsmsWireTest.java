package io.hwspring.cloud.csms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.entry;

import io.hwspring.cloud.testing.CannedCloud;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CsmsWireTest {
    @RegisterExtension
    final CannedCloud canned = new CannedCloud();

    private final Secrets secrets = canned.cloud().csms().secrets();

    @ParameterizedTest
    @CsvSource({
        "400, CSMS.0106, NotFoundException",
        "400, CSMS.0005, NotFoundException",
        "404, CSMS.0106, NotFoundException",
        "400, CSMS.0103, ConflictException",
        "403, CSMS.0109, ForbiddenException",
        "403, CSMS.0302, ForbiddenException",
        "400, CSMS.0401, ServiceException",
        "404, KMS.0207, ServiceException"
    })
    void onlyAMissingSecretIsAbsentInEitherLayout(int status, String code, String exception) {
        String flat = "{'error_code':'" + code + "','error_msg':'no'}";
        for (String body : List.of(flat, "{'error':" + flat + "}")) {
            canned.reply(status, body);
            assertThat(catchThrowable(() -> secrets.getValue("db")).getClass().getSimpleName())
                    .isEqualTo(exception);
        }
    }

    @Test
    void aRotationThatIsNotListedYetIsWaitedFor() {
        canned.reply("{'version_id':'v4','rotation_task_id':'t1'}")
                .reply("{'tasks':[]}")
                .reply("{'tasks':[{'task_status':'RUNNING'}]}")
                .reply("{'tasks':[{'task_status':'SUCCESS'}]}");

        assertThat(secrets.rotate("db").await()).isEqualTo("v4");
        assertThat(canned.sent()).hasSize(4);
        assertThat(canned.last().query()).containsExactly(entry("task_id", "t1"));
    }
}
