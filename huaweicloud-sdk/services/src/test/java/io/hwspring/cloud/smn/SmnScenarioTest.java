package io.hwspring.cloud.smn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import io.hwspring.cloud.common.model.TagValues;
import io.hwspring.cloud.core.NotFoundException;
import io.hwspring.cloud.smn.model.DeliveryProtocol;
import io.hwspring.cloud.smn.model.FilterPolicy;
import io.hwspring.cloud.smn.model.Subscription;
import io.hwspring.cloud.smn.model.SubscriptionStatus;
import io.hwspring.cloud.smn.model.Template;
import io.hwspring.cloud.smn.model.Topic;
import io.hwspring.cloud.smn.model.TopicAttributeName;
import io.hwspring.cloud.smn.model.TopicAttributes;
import io.hwspring.cloud.testing.Scenario;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SmnScenarioTest extends Scenario {
    private final SmnClient smn = emulated.cloud().smn();
    private final Topics topics = smn.topics();

    SmnScenarioTest(boolean realistic) {
        super(realistic);
    }

    @Test
    void aTopicGoesByItsNameOrItsUrn() {
        Topic topic = topics.create(t -> t.name("orders"));
        topics.create(t -> t.name("alarms"));
        assertThat(topic.urn())
                .isEqualTo("urn:smn:cn-north-4:" + emulated.emulator().projectId() + ":orders");
        assertThat(topics.create(t -> t.name("orders")).id()).isEqualTo(topic.id());
        assertThat(topics.list().pageSize(1)).extracting(Topic::name).containsExactly("alarms", "orders");
        for (String each : List.of("orders", topic.urn(), topic.id())) {
            assertThat(topics.find(each)).map(Topic::urn).contains(topic.urn());
        }
        assertThat(topics.find("order")).isEmpty();

        topics.setDisplayName("orders", "Shop");
        assertThat(topics.list(f -> f.displayNameContains("ho")))
                .extracting(Topic::name)
                .containsExactly("orders");
        assertThat(topics.getAttributes("orders").introduction()).isNull();
        topics.setAttribute("orders", TopicAttributeName.INTRODUCTION, "Shipments");
        topics.setAttribute(topic.urn(), TopicAttributeName.ACCESS_POLICY, "{\"Id\":\"p\"}");
        topics.deleteAttribute("orders", TopicAttributeName.INTRODUCTION);
        assertThat(topics.getAttributes("orders"))
                .isEqualTo(
                        TopicAttributes.builder().accessPolicy("{\"Id\":\"p\"}").build());

        topics.addTags("orders", Map.of("env", "prod", "team", "web"));
        topics.removeTags(topic.urn(), "team");
        assertThat(topics.getTags(topic.urn())).containsExactly(entry("env", "prod"));
        assertThat(topics.listTags()).extracting(TagValues::key).containsExactly("env");

        assertThat(topics.deleteIfExists("orders")).isTrue();
        assertThat(topics.deleteIfExists("orders")).isFalse();
        assertThatThrownBy(() -> topics.publish("orders", "late")).isInstanceOf(NotFoundException.class);
    }

    @Test
    void subscriptionsAreMadeFilteredAndEnded() {
        topics.create(t -> t.name("orders"));
        Subscriptions subscriptions = smn.subscriptions();
        String mail = subscriptions.create(
                "orders", s -> s.protocol(DeliveryProtocol.EMAIL).endpoint("ops@example.com"));
        subscriptions.create(
                "orders", s -> s.protocol(DeliveryProtocol.FUNCTION).endpoint("urn:fss:f"));
        subscriptions.setRemark("orders", mail, "on call");
        assertThat(subscriptions.listByTopic("orders").pageSize(1))
                .extracting(Subscription::status)
                .containsExactly(SubscriptionStatus.UNCONFIRMED, SubscriptionStatus.NO_CONFIRMATION_NEEDED);
        assertThat(subscriptions.list(f -> f.status(SubscriptionStatus.UNCONFIRMED)))
                .extracting(Subscription::remark)
                .containsExactly("on call");

        List<FilterPolicy> eu =
                List.of(FilterPolicy.builder().name("zone").addValue("eu").build());
        smn.filterPolicies()
                .create(
                        mail,
                        List.of(FilterPolicy.builder()
                                .name("zone")
                                .addValue("us")
                                .build()));
        smn.filterPolicies().update(mail, eu);
        assertThat(subscriptions.find(mail).orElseThrow().filterPolicies()).isEqualTo(eu);
        smn.filterPolicies().delete(mail);
        assertThat(subscriptions.find(mail).orElseThrow().filterPolicies()).isEmpty();

        assertThat(subscriptions.deleteIfExists(mail)).isTrue();
        assertThat(subscriptions.find(mail)).isEmpty();
        assertThatThrownBy(() -> smn.filterPolicies().create(mail, eu)).isInstanceOf(NotFoundException.class);
    }

    @Test
    void aTemplateIsFilledByAMessage() {
        topics.create(t -> t.name("orders"));
        Template template = smn.templates().create(t -> t.name("shipped").content("Order {id}"));
        assertThat(template.protocol()).isEqualTo(DeliveryProtocol.DEFAULT);
        smn.templates().setContent(template.id(), "Order {id} goes to {city}");
        assertThat(smn.templates().find("shipped").orElseThrow().variables()).containsExactly("id", "city");

        assertThat(topics.publish(
                        "orders", m -> m.templateName("shipped").templateValues(Map.of("id", "17", "city", "Lyon"))))
                .hasSize(32);
        assertThat(smn.templates().deleteIfExists(template.id())).isTrue();
        assertThat(smn.templates().list()).isEmpty();
    }
}
