package io.hwspring.cloud.smn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hwspring.cloud.core.ServiceException;
import io.hwspring.cloud.smn.model.MessageAttributeType;
import io.hwspring.cloud.testing.CannedCloud;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SmnWireTest {
    @RegisterExtension
    final CannedCloud canned = new CannedCloud();

    private final Topics topics = canned.cloud().smn().topics();

    @Test
    void publishingByNameIsOneRequest() {
        canned.reply("{'message_id':'m1'}");
        String id = topics.publish(
                "orders",
                m -> m.messageStructure(Map.of("default", "all"))
                        .timeToLiveSeconds(60)
                        .addAttribute(a -> a.name("zone")
                                .type(MessageAttributeType.STRING_ARRAY)
                                .value(List.of("eu"))));

        assertThat(id).isEqualTo("m1");
        assertThat(canned.sent())
                .extracting(CannedCloud.Sent::path)
                .containsExactly("/v2/project1/notifications/topics/urn:smn:cn-north-4:project1:orders/publish");
        assertThat(canned.last().json())
                .isEqualTo(CannedCloud.json("{'message_structure':'{\\'default\\':\\'all\\'}','time_to_live':'60',"
                        + "'message_attributes':[{'name':'zone','type':'STRING_ARRAY','value':['eu']}]}"));
    }

    @ParameterizedTest
    @CsvSource({"500, SMN.0018", "403, SMN.0009"})
    void aFailedMessageIsNeitherSentAgainNorBlamedOnPermissions(int status, String code) {
        canned.reply(status, "{'code':'" + code + "','message':'no','request_id':'r1'}");

        assertThatThrownBy(() -> topics.publish("orders", "text"))
                .isExactlyInstanceOf(ServiceException.class)
                .hasMessageContaining(code);
        assertThat(canned.sent()).hasSize(1);
    }

    @Test
    void badArgumentsSendNothing() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> topics.publish(" ", "text"))
                .withMessageContaining("topic");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> topics.publish("orders", m -> m.subject("alone")))
                .withMessageContaining("message");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> topics.getTags("urn:smn:cn-north-4:other:orders"))
                .withMessageContaining("project");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> canned.cloud().smn().subscriptions().find("orders"))
                .withMessageContaining("subscriptionUrn");
        assertThat(canned.sent()).isEmpty();
    }

    @Test
    void aDeletedTopicIsPolledUntilItIsGone() {
        canned.reply("{'name':'orders'}").reply(404, "{'code':'SMN.0006','message':'no'}");
        topics.waitUntilDeleted("orders");
        assertThat(canned.sent()).hasSize(2);
    }
}
