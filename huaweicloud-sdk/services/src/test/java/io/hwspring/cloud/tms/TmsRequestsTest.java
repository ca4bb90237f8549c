package io.hwspring.cloud.tms;

import static io.hwspring.cloud.testing.CannedCloud.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.hwspring.cloud.core.HuaweiCloudException;
import io.hwspring.cloud.core.internal.wire.Trees;
import io.hwspring.cloud.testing.CannedCloud;
import io.hwspring.cloud.testing.CannedCloud.Answer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class TmsRequestsTest {

    @RegisterExtension
    final CannedCloud canned = new CannedCloud();

    private final TmsClient tms = canned.cloud().tms();

    @Test
    void updateNamesTheOldTagAndTheNew() {
        canned.reply(204, "");

        tms.predefinedTags().update("env", "dev", "stage", "");

        assertThat(canned.last().json())
                .isEqualTo(json("{'old_tag':{'key':'env','value':'dev'},'new_tag':{'key':'stage','value':''}}"));
    }

    @Test
    void theProjectIsTheClientsUnlessCleared() {
        canned.otherwise(request -> new Answer(200, "{}"));

        tms.resources()
                .removeTags(t -> t.addResource(r -> r.type("ecs").id("s1")).addKey("env"));
        assertThat(canned.last().json())
                .isEqualTo(json("{'project_id':'project1','resources':[{'resource_id':'s1','resource_type':'ecs'}],"
                        + "'tags':[{'key':'env'}]}"));

        tms.resources()
                .removeTags(t ->
                        t.addResource(r -> r.type("cdn").id("d1")).addKey("env").clearProjectId());
        assertThat(Trees.at(canned.last().json(), "project_id")).isNull();
    }

    @Test
    void aSearchThatMissedAServiceIsNotTakenForComplete() {
        canned.reply("{'resources':[{'resource_id':'s1'}],'total_count':1,"
                + "'errors':[{'error_code':'TMS.0001','error_msg':'busy','resource_type':'disk'}]}");

        assertThatExceptionOfType(HuaweiCloudException.class)
                .isThrownBy(() -> tms.resources()
                        .list(f -> f.resourceTypes(List.of("ecs", "disk")))
                        .toList())
                .withMessageContainingAll("incomplete", "disk", "TMS.0001");
    }
}
