package io.hwspring.cloud.behaviour;

import static io.hwspring.cloud.testing.CannedCloud.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.hwspring.cloud.core.internal.wire.Trees;
import io.hwspring.cloud.ecs.model.CreateServerRequest;
import io.hwspring.cloud.ecs.model.VolumeType;
import io.hwspring.cloud.testing.CannedCloud;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;

class SendingTest {

    @RegisterExtension
    final CannedCloud canned = new CannedCloud(cloud -> cloud.enterpriseProjectId("ep1"));

    private static CreateServerRequest.Builder server() {
        return CreateServerRequest.builder()
                .name("web")
                .imageId("image")
                .flavorId("flavor")
                .vpcId("vpc")
                .addNic(n -> n.subnetId("subnet"))
                .rootVolume(r -> r.type(VolumeType.SSD));
    }

    @Test
    void whatIsUnsetIsLeftOutAndWhatIsEmptyIsSent() {
        canned.reply("{'vpc':{'id':'v1'}}");

        canned.cloud()
                .vpc()
                .vpcs()
                .create(v -> v.description("")
                        .name(null)
                        .tags(Map.of())
                        .enterpriseProjectId("0")
                        .extra("novel", Map.of("on", false, "at", 0))
                        .extra("nothing", null));

        assertThat(canned.last().json())
                .isEqualTo(json("{'vpc':{'description':'','tags':[],'enterprise_project_id':'0',"
                        + "'novel':{'on':false,'at':0},'nothing':null}}"));
    }

    @Test
    void theEnterpriseProjectIsTheDefaultOfCreatesButFiltersNoList() {
        canned.reply("{'job_id':'j1'}").reply("{'servers':[]}");

        canned.cloud().ecs().servers().create(server().build());
        assertThat(Trees.text(canned.last().json(), "server/extendparam/enterprise_project_id"))
                .isEqualTo("ep1");

        canned.cloud().ecs().servers().list().toList();
        assertThat(canned.last().query()).doesNotContainKey("enterprise_project_id");
    }

    @Test
    void aCreateIsRepeatedWithTheSameClientToken() {
        canned.reply(503, "{}").reply("{'job_id':'j1'}").reply("{'job_id':'j2'}");

        canned.cloud().ecs().servers().create(server().build());
        canned.cloud().ecs().servers().create(server().build());

        List<String> tokens = canned.sent().stream()
                .map(sent -> sent.headers().get("X-Client-Token"))
                .toList();
        assertThat(tokens.get(0))
                .matches("[0-9a-f-]{36}")
                .isEqualTo(tokens.get(1))
                .isNotEqualTo(tokens.get(2));
    }

    @Test
    void aMissingOrBlankFieldIsNamedBeforeAnyRequest() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> canned.cloud()
                        .ecs()
                        .servers()
                        .create(server().name(null).build()))
                .withMessageContainingAll("servers.create", "request.name is required");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> canned.cloud()
                        .ecs()
                        .servers()
                        .create(server().rootVolume(r -> {}).build()))
                .withMessageContaining("rootVolume.type");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> canned.cloud()
                        .ecs()
                        .servers()
                        .create(server().vpcId(" ").build()))
                .withMessageContaining("vpcId");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> canned.cloud().ecs().servers().delete(""))
                .withMessageContaining("serverId");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> canned.cloud().ecs().servers().delete(List.of()))
                .withMessageContaining("serverIds");
        assertThat(canned.sent()).isEmpty();
    }

    @ParameterizedTest
    @NullSource
    @ValueSource(strings = {"../x", "a/b", "a\\b", "..", ".", "", " ", "a\nb", "detail", "flavors"})
    void anIdThatWouldReachAnotherPathIsRefused(String id) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> canned.cloud().ecs().servers().get(id))
                .withMessageContaining("serverId");
        assertThat(canned.sent()).isEmpty();
    }

    @Test
    void otherTextInAnIdStaysInItsSegment() {
        canned.reply("{'server':{'id':'s1'}}");

        canned.cloud().ecs().servers().get("a?b#c%2F");

        assertThat(canned.last().uri()).hasToString("/ecs/v1/project1/cloudservers/a%3Fb%23c%252F");
    }
}
