package io.hwspring.cloud.checks.notifications;

import static io.hwspring.cloud.checks.notifications.Mailbox.get;
import static io.hwspring.cloud.checks.notifications.Mailbox.post;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.hwspring.cloud.ces.CesClient;
import io.hwspring.cloud.ces.model.Aggregation;
import io.hwspring.cloud.ces.model.AlarmType;
import io.hwspring.cloud.ces.model.Comparison;
import io.hwspring.cloud.ces.model.Dimension;
import io.hwspring.cloud.ces.model.MetricPeriod;
import io.hwspring.cloud.ces.model.MetricSample;
import io.hwspring.cloud.ces.model.NotificationType;
import io.hwspring.cloud.emulator.HuaweiCloudEmulator;
import io.hwspring.cloud.smn.SmnClient;
import io.hwspring.cloud.smn.SmnMessage;
import io.hwspring.cloud.smn.model.DeliveryProtocol;
import io.hwspring.cloud.smn.model.Subscription;
import io.hwspring.cloud.smn.model.SubscriptionStatus;
import io.hwspring.cloud.test.AutoConfigureHuaweiCloudEmulator;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** From the emulator through Tomcat, Spring Security and Spring MVC to a listener. */
@SpringBootTest(
        webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
        properties = {"spring.config.name=none", "server.address=127.0.0.1"})
@AutoConfigureHuaweiCloudEmulator
class SmnListenerTest {

    private static final Duration PATIENCE = Duration.ofMinutes(1);

    @Autowired
    SmnClient smn;

    @Autowired
    HuaweiCloudEmulator emulator;

    @Autowired
    Shop.Inbox inbox;

    @LocalServerPort
    int port;

    private Mailbox mailbox;
    private String route;

    @BeforeEach
    void startAfresh() throws IOException {
        mailbox = new Mailbox();
        route = "http://127.0.0.1:" + port + "/huaweicloud/smn";
        List.of(inbox.orders, inbox.alarms, inbox.audited).forEach(List::clear);
        inbox.beforeOrder = message -> {};
    }

    @AfterEach
    void closeTheMailbox() {
        mailbox.close();
    }

    private String subscribe(String topic, String url) {
        String urn = smn.topics().create(t -> t.name(topic)).urn();
        smn.subscriptions().create(topic, s -> s.protocol(DeliveryProtocol.HTTP).endpoint(url));
        return urn;
    }

    private String subscribeTheApplication(String topic) {
        String urn = subscribe(topic, route);
        await().atMost(PATIENCE).until(() -> status(topic).equals(SubscriptionStatus.CONFIRMED));
        return urn;
    }

    private SubscriptionStatus status(String topic) {
        return smn.subscriptions().listByTopic(topic).stream()
                .map(Subscription::status)
                .findFirst()
                .orElseThrow();
    }

    private String invitation(String topic) {
        subscribe(topic, mailbox.url());
        return mailbox.bodies.remove();
    }

    /** A notification that the application has not seen yet. */
    private String signed(String topic, String text) {
        get(field(invitation(topic), "subscribe_url"));
        smn.topics().publish(topic, text);
        emulator.clearRequests();
        return mailbox.bodies.remove();
    }

    private static String field(String body, String name) {
        return JsonMapper.shared().readTree(body).get(name).asString();
    }

    private static String with(String body, String name, String value) {
        return ((ObjectNode) JsonMapper.shared().readTree(body))
                .put(name, value)
                .toString();
    }

    @Test
    void aPublishedMessageReachesTheListenersOfItsTopic() {
        String urn = subscribeTheApplication("orders");

        String id = smn.topics().publish("orders", m -> m.subject("已发货").message("Bestellung 17 ist unterwegs 🚚"));

        await().atMost(PATIENCE).until(() -> !inbox.orders.isEmpty() && !inbox.audited.isEmpty());
        assertThat(inbox.orders)
                .singleElement()
                .extracting(SmnMessage::id, SmnMessage::topicUrn, SmnMessage::subject, SmnMessage::body)
                .containsExactly(id, urn, "已发货", "Bestellung 17 ist unterwegs 🚚");
        assertThat(inbox.audited).hasSize(1);
        assertThat(inbox.alarms).isEmpty();
    }

    @Test
    void anAlarmThatFiresReachesAListener(@Autowired CesClient ces) {
        String urn = subscribeTheApplication("alarms");
        List<Dimension> host =
                List.of(Dimension.builder().name("host").value("web").build());
        ces.alarms()
                .create(a -> a.name("busy")
                        .namespace("SHOP.APP")
                        .type(AlarmType.RESOURCES)
                        .addResource(host)
                        .addPolicy(p -> p.metricName("orders")
                                .period(MetricPeriod.RAW)
                                .aggregation(Aggregation.AVERAGE)
                                .comparison(Comparison.GREATER)
                                .threshold(10.0)
                                .count(1))
                        .addAlarmNotification(
                                n -> n.type(NotificationType.TOPIC).addTarget(urn)));

        ces.metrics()
                .putData(MetricSample.builder()
                        .metric(m ->
                                m.namespace("SHOP.APP").metricName("orders").dimensions(host))
                        .timestamp(emulator.now())
                        .value(11.0)
                        .ttlSeconds(3600)
                        .build());

        await().atMost(PATIENCE).until(() -> !inbox.alarms.isEmpty());
        assertThat(inbox.alarms).singleElement().satisfies(message -> {
            assertThat(message.subject()).contains("busy");
            assertThat(message.body()).contains("\"IsAlarm\":true");
        });
    }

    @Test
    void theEmulatorTriesAgainAfterAListenerThrew() {
        subscribeTheApplication("orders");
        AtomicInteger tries = new AtomicInteger();
        inbox.beforeOrder = message -> assertThat(tries.incrementAndGet()).isGreaterThan(1);

        smn.topics().publish("orders", "Order 17");
        emulator.advanceClock(Duration.ofSeconds(1));

        await().atMost(PATIENCE).until(() -> !inbox.orders.isEmpty());
        assertThat(tries).hasValue(2);
    }

    @Test
    void aListenerThatThrowsGivesA5xxAndAloneGetsTheMessageAgain() {
        String body = signed("orders", "Order 17");
        inbox.beforeOrder = message -> {
            throw new IllegalStateException("The database is away");
        };
        assertThat(post(route, body)).isEqualTo(500);
        assertThat(inbox.audited).hasSize(1);

        inbox.beforeOrder = message -> {};
        assertThat(List.of(post(route, body), post(route, body))).containsOnly(200);

        assertThat(inbox.orders).hasSize(1);
        assertThat(inbox.audited).hasSize(1);
    }

    @Test
    void aMessageThatComesAgainWhileItIsHandledIsPutOff() {
        String body = signed("orders", "Order 17");
        List<Integer> meanwhile = new ArrayList<>();
        inbox.beforeOrder = message -> meanwhile.add(post(route, body));

        post(route, body);

        assertThat(inbox.orders).hasSize(1);
        assertThat(meanwhile).containsExactly(503);
    }

    @ParameterizedTest
    @CsvSource({"message, Order 18", "subject, Added", "signature_version, v2", "signing_cert_url, MAILBOX/smn/a.pem"})
    void anAlteredMessageReachesNobodyAndDoesNotSpoilTheRealOne(String name, String value) {
        String body = signed("orders", "Order 17");

        assertThat(post(route, with(body, name, value.replace("MAILBOX", mailbox.url()))))
                .isEqualTo(400);
        assertThat(inbox.audited).isEmpty();
        assertThat(mailbox.bodies).isEmpty();

        assertThat(post(route, body)).isEqualTo(200);
        assertThat(inbox.orders).extracting(SmnMessage::body).containsExactly("Order 17");
    }

    @Test
    void aForeignTopicIsNeitherConfirmedNorHeard() {
        String invitation = invitation("others");
        String notification = signed("more", "Hello");

        assertThat(List.of(post(route, invitation), post(route, notification))).containsOnly(400);

        assertThat(emulator.requests()).isEmpty();
        assertThat(inbox.audited).isEmpty();
    }

    @Test
    void aSubscriptionIsConfirmedOnceAndOnlyByItsSignedAddress() {
        String invitation = invitation("orders");
        assertThat(post(route, with(invitation, "subscribe_url", mailbox.url())))
                .isEqualTo(400);
        assertThat(mailbox.bodies).isEmpty();
        assertThat(status("orders")).isEqualTo(SubscriptionStatus.UNCONFIRMED);

        emulator.nextCall("smn").matching("GET", "/subscribe").fail(503);
        assertThat(List.of(post(route, invitation), post(route, invitation), post(route, invitation)))
                .containsExactly(500, 200, 200);

        assertThat(emulator.requests("smn"))
                .filteredOn(request -> request.path().endsWith("/subscribe"))
                .hasSize(2);
        assertThat(status("orders")).isEqualTo(SubscriptionStatus.CONFIRMED);
        assertThat(inbox.audited).isEmpty();
    }

    @Test
    void aCancelledSubscriptionStaysCancelled() {
        get(field(signed("orders", "Order 17"), "unsubscribe_url"));

        assertThat(post(route, mailbox.bodies.remove())).isEqualTo(200);

        assertThat(status("orders")).isEqualTo(SubscriptionStatus.CANCELLED);
        assertThat(inbox.audited).isEmpty();
    }

    @Test
    void withoutTheCertificateSmnIsAskedToTryAgain() {
        String body = signed("orders", "Order 17");
        emulator.nextCall("smn").fail(500);

        String unseen = field(body, "signing_cert_url").replace(".pem", "0.pem");
        assertThat(post(route, with(body, "signing_cert_url", unseen))).isEqualTo(503);
        assertThat(inbox.audited).isEmpty();
    }

    @Test
    void theLargestMessageIsTakenAndAnOversizedBodyIsNot() {
        String text = "<".repeat(256 * 1024);
        String body = signed("orders", text).replace("<", "\\u003c");

        assertThat(post(route, body + " ".repeat(100_000))).isEqualTo(413);
        assertThat(emulator.requests()).isEmpty();
        assertThat(inbox.audited).isEmpty();

        assertThat(post(route, body)).isEqualTo(200);
        assertThat(inbox.orders.get(0).body()).isEqualTo(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"text/plain;charset=ISO-8859-1", "application/x-www-form-urlencoded"})
    void theContentTypeDoesNotMatter(String contentType) {
        assertThat(post(route, signed("orders", "订单 a=b&c+d%"), contentType)).isEqualTo(200);

        assertThat(inbox.orders).extracting(SmnMessage::body).containsExactly("订单 a=b&c+d%");
    }

    @Test
    void springSecurityStillGuardsEverythingElse() {
        assertThat(List.of(get(route), post(route + "/more", "{}"))).containsOnly(401);
        assertThat(post(route, "{}")).isEqualTo(400);
    }
}
