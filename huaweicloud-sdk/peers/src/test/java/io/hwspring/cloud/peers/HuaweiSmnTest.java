package io.hwspring.cloud.peers;

import static io.hwspring.cloud.peers.HuaweiSdk.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import com.huaweicloud.sdk.smn.v2.SmnClient;
import com.huaweicloud.sdk.smn.v2.model.AddSubscriptionRequest;
import com.huaweicloud.sdk.smn.v2.model.AddSubscriptionRequestBody;
import com.huaweicloud.sdk.smn.v2.model.BatchCreateOrDeleteResourceTagsRequest;
import com.huaweicloud.sdk.smn.v2.model.BatchCreateOrDeleteResourceTagsRequestBody;
import com.huaweicloud.sdk.smn.v2.model.CancelSubscriptionRequest;
import com.huaweicloud.sdk.smn.v2.model.CreateMessageTemplateRequest;
import com.huaweicloud.sdk.smn.v2.model.CreateMessageTemplateRequestBody;
import com.huaweicloud.sdk.smn.v2.model.CreateTopicRequest;
import com.huaweicloud.sdk.smn.v2.model.CreateTopicRequestBody;
import com.huaweicloud.sdk.smn.v2.model.DeleteTopicRequest;
import com.huaweicloud.sdk.smn.v2.model.ListMessageTemplateDetailsRequest;
import com.huaweicloud.sdk.smn.v2.model.ListSubscriptionsByTopicRequest;
import com.huaweicloud.sdk.smn.v2.model.ListSubscriptionsRequest;
import com.huaweicloud.sdk.smn.v2.model.ListTopicAttributesRequest;
import com.huaweicloud.sdk.smn.v2.model.ListTopicDetailsRequest;
import com.huaweicloud.sdk.smn.v2.model.ListTopicsRequest;
import com.huaweicloud.sdk.smn.v2.model.PublishMessageRequest;
import com.huaweicloud.sdk.smn.v2.model.PublishMessageRequestBody;
import com.huaweicloud.sdk.smn.v2.model.ResourceTag;
import com.huaweicloud.sdk.smn.v2.model.UpdateTopicAttributeRequest;
import com.huaweicloud.sdk.smn.v2.model.UpdateTopicAttributeRequestBody;
import com.huaweicloud.sdk.smn.v2.model.UpdateTopicRequest;
import com.huaweicloud.sdk.smn.v2.model.UpdateTopicRequestBody;
import com.sun.net.httpserver.HttpServer;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class HuaweiSmnTest {

    @RegisterExtension
    final HuaweiSdk sdk = new HuaweiSdk();

    private final SmnClient smn = sdk.regional(SmnClient.newBuilder(), "smn");
    private final String urn = smn.createTopic(new CreateTopicRequest()
                    .withBody(new CreateTopicRequestBody().withName("orders").withDisplayName("")))
            .getTopicUrn();

    @Test
    void aTopicIsChangedTaggedAndDeleted() {
        smn.updateTopic(new UpdateTopicRequest()
                .withTopicUrn(urn)
                .withBody(new UpdateTopicRequestBody().withDisplayName("商店")));
        assertThat(smn.listTopicDetails(new ListTopicDetailsRequest().withTopicUrn(urn))
                        .getDisplayName())
                .isEqualTo("商店");
        smn.updateTopicAttribute(new UpdateTopicAttributeRequest()
                .withTopicUrn(urn)
                .withName("introduction")
                .withBody(new UpdateTopicAttributeRequestBody().withValue("Shipments")));
        assertThat(smn.listTopicAttributes(new ListTopicAttributesRequest()
                                .withTopicUrn(urn)
                                .withName("introduction"))
                        .getAttributes()
                        .getIntroduction())
                .isEqualTo("Shipments");

        String id = smn.listTopics(new ListTopicsRequest().withName("orders"))
                .getTopics()
                .get(0)
                .getTopicId();
        smn.batchCreateOrDeleteResourceTags(new BatchCreateOrDeleteResourceTagsRequest()
                .withResourceType("smn_topic")
                .withResourceId(id)
                .withBody(new BatchCreateOrDeleteResourceTagsRequestBody()
                        .withAction("create")
                        .addTagsItem(new ResourceTag().withKey("env").withValue("prod"))));
        assertThat(sdk.ours().smn().topics().getTags("orders")).containsExactly(entry("env", "prod"));

        smn.deleteTopic(new DeleteTopicRequest().withTopicUrn(urn));
        assertRefused(404, () -> smn.listTopicDetails(new ListTopicDetailsRequest().withTopicUrn(urn)));
    }

    @Test
    void aMessageFromATemplateReachesAConfirmedSubscriber() throws Exception {
        List<JsonNode> received = new CopyOnWriteArrayList<>();
        HttpServer hook = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        hook.createContext("/", exchange -> {
            received.add(JsonMapper.shared().readTree(exchange.getRequestBody()));
            exchange.sendResponseHeaders(200, -1);
            exchange.close();
        });
        hook.start();
        try {
            String subscription = smn.addSubscription(new AddSubscriptionRequest()
                            .withTopicUrn(urn)
                            .withBody(new AddSubscriptionRequestBody()
                                    .withProtocol("http")
                                    .withEndpoint("http://127.0.0.1:"
                                            + hook.getAddress().getPort())))
                    .getSubscriptionUrn();
            URI.create(received.get(0).get("subscribe_url").asString())
                    .toURL()
                    .openStream()
                    .close();
            assertThat(smn.listSubscriptionsByTopic(new ListSubscriptionsByTopicRequest().withTopicUrn(urn))
                            .getSubscriptions())
                    .extracting(each -> each.getStatus())
                    .containsExactly(1);

            String template = smn.createMessageTemplate(new CreateMessageTemplateRequest()
                            .withBody(new CreateMessageTemplateRequestBody()
                                    .withMessageTemplateName("shipped")
                                    .withProtocol("default")
                                    .withContent("Order {id}")))
                    .getMessageTemplateId();
            assertThat(smn.listMessageTemplateDetails(
                                    new ListMessageTemplateDetailsRequest().withMessageTemplateId(template))
                            .getTagNames())
                    .containsExactly("id");
            String id = smn.publishMessage(new PublishMessageRequest()
                            .withTopicUrn(urn)
                            .withBody(new PublishMessageRequestBody()
                                    .withMessageTemplateName("shipped")
                                    .withTags(Map.of("id", "17"))))
                    .getMessageId();
            assertThat(received.get(1).get("message_id").asString()).isEqualTo(id);
            assertThat(received.get(1).get("message").asString()).isEqualTo("Order 17");

            smn.cancelSubscription(new CancelSubscriptionRequest().withSubscriptionUrn(subscription));
            assertThat(smn.listSubscriptions(new ListSubscriptionsRequest()).getSubscriptionCount())
                    .isZero();
        } finally {
            hook.stop(0);
        }
    }
}
