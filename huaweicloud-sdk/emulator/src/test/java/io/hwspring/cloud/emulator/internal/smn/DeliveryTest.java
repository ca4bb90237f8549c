package io.hwspring.cloud.emulator.internal.smn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.hwspring.cloud.emulator.internal.fixture.Client;
import io.hwspring.cloud.emulator.internal.fixture.Response;
import io.hwspring.cloud.emulator.internal.fixture.TestCloud;
import io.hwspring.cloud.emulator.internal.kit.Json;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.Signature;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DeliveryTest {
    private static final String SMN = "/v2/{project_id}/notifications";

    @RegisterExtension
    final TestCloud cloud = new TestCloud();

    @RegisterExtension
    final Subscriber hook = new Subscriber();

    private final Client smn = cloud.client("smn");
    private final String urn =
            smn.post(SMN + "/topics", "{'name':'orders'}").expect(201).str("topic_urn");
    private final String topic = SMN + "/topics/" + urn;

    @Test
    void allThreeTypesAreSignedByTheDocumentedRule() throws Exception {
        subscribe().expect(201);
        Obj invitation = only().body();
        assertThat(invitation.str("type")).isEqualTo("SubscriptionConfirmation");
        assertSigned(invitation, "message", "message_id", "subscribe_url", "timestamp", "topic_urn", "type");
        assertThat(Subscriber.visit(invitation.str("subscribe_url")).statusCode())
                .isEqualTo(200);

        String id = publish(Obj.of("subject", "订单", "message", "line 1\n\"第二行\" 🚚"));
        Subscriber.Callback callback = only();
        assertThat(callback.body().pick("type", "message_id", "topic_urn", "subject", "message"))
                .isEqualTo(Obj.of("type", "Notification", "message_id", id, "topic_urn", urn)
                        .set("subject", "订单", "message", "line 1\n\"第二行\" 🚚"));
        assertThat(callback.headers().get("X-SMN-MESSAGE-ID")).containsExactly(id);
        assertThat(callback.headers().get("x-shop")).containsExactly("7");
        assertSigned(callback.body(), "message", "message_id", "subject", "timestamp", "topic_urn", "type");

        publish(Obj.of("message", "plain"));
        Obj plain = only().body();
        assertThat(plain.has("subject")).isFalse();
        assertSigned(plain, "message", "message_id", "timestamp", "topic_urn", "type");

        Subscriber.visit(plain.str("unsubscribe_url"));
        Obj farewell = only().body();
        assertThat(farewell.str("type")).isEqualTo("UnsubscribeConfirmation");
        assertSigned(farewell, "message", "message_id", "subscribe_url", "timestamp", "topic_urn", "type");
        assertThat(statuses()).containsExactly("3");
        Subscriber.visit(farewell.str("subscribe_url"));
        assertThat(statuses()).containsExactly("1");
    }

    @Test
    void nothingComesBeforeTheConfirmationWhichHas48Hours() {
        subscribe();
        String link = only().body().str("subscribe_url");
        publish(Obj.of("message", "early"));
        assertThat(hook.drain()).isEmpty();

        assertThat(Subscriber.visit(link.replace("token=", "token=0")).statusCode())
                .isEqualTo(403);
        cloud.emulator().advanceClock(Duration.ofHours(48));
        assertThat(Subscriber.visit(link).statusCode()).isEqualTo(403);
    }

    @Test
    void subscribingAgainAsksOnlyWhoHasNotConfirmed() {
        String first = subscribe().expect(201).str("subscription_urn");
        assertThat(subscribe().expect(200).str("subscription_urn")).isEqualTo(first);
        List<Subscriber.Callback> invitations = hook.drain();
        assertThat(invitations).hasSize(2);

        Subscriber.visit(invitations.get(0).body().str("subscribe_url"));
        subscribe().expect(200);
        assertThat(hook.drain()).isEmpty();
        assertThat(statuses()).containsExactly("1");
    }

    @ParameterizedTest
    @ValueSource(ints = {500, 0})
    void aFailureGetsSixMoreTriesOfTheSameMessage(int status) throws InterruptedException {
        confirmed();
        hook.answer(body -> status);
        publish(Obj.of("message", "again"));
        cloud.emulator().advanceClock(Duration.ofMinutes(1));

        Obj first = hook.await().body();
        for (int retry = 0; retry < 6; retry++) {
            assertThat(hook.await().body()).isEqualTo(first);
        }
        assertNoRetryComes();
    }

    @ParameterizedTest
    @ValueSource(ints = {302, 307, 400, 401})
    void aRefusalOrARedirectGetsNone(int status) throws InterruptedException {
        confirmed();
        hook.answer(body -> status);
        publish(Obj.of("message", "once"));

        assertThat(hook.drain()).hasSize(1);
        assertNoRetryComes();
    }

    @Test
    void aResetEndsTheRetries() throws InterruptedException {
        confirmed();
        hook.answer(body -> {
            cloud.emulator().reset();
            return 500;
        });
        publish(Obj.of("message", "stale"));
        assertThat(hook.drain()).hasSize(1);

        smn.post(SMN + "/topics", "{'name':'orders'}").expect(201);
        confirmed();
        assertNoRetryComes();
    }

    @Test
    void aStructureBeatsATemplateWhichBeatsTheText() {
        confirmed();
        String template = "{'message_template_name':'shipped','protocol':'%s','content':'%s'}";
        Obj message = Obj.of("message", "text", "message_template_name", "shipped", "tags", Obj.of("id", "$17"));
        smn.post(SMN + "/message_template", template, "http", "Order {id}").ok();
        assertThat(smn.post(topic + "/publish", message).expect(404).errorCode())
                .isEqualTo("SMN.0076");
        smn.post(SMN + "/message_template", template, "default", "Other").ok();

        publish(message);
        publish(message.copy().set("message_structure", "{\"default\":\"all\",\"sms\":\"short\"}"));
        assertThat(hook.drain()).extracting(each -> each.body().str("message")).containsExactly("Order $17", "all");
        smn.post(topic + "/publish", message.without("tags")).expect(400);
        smn.post(topic + "/publish", Obj.of("message_structure", "{\"sms\":\"short\"}"))
                .expect(400);
        assertThat(smn.post(topic + "/publish", Obj.of("message", "x", "subject", "长".repeat(171)))
                        .expect(403)
                        .str("code"))
                .isEqualTo("SMN.0008");
    }

    @Test
    void filterPoliciesAndProtocolsChooseWhoGetsAMessage() {
        String policies =
                "{'polices':[{'subscription_urn':'%s','filter_polices':[{'name':'zone','string_equals':['eu','中国']}]}]}";
        smn.post(SMN + "/subscriptions/filter_polices", policies, confirmed()).ok();
        String eu = "{'name':'zone','type':'STRING','value':'eu'}";

        publishWith("none", "").ok();
        publishWith("eu", eu).ok();
        publishWith("us", eu.replace("eu", "us")).ok();
        publishWith("both", "{'name':'zone','type':'STRING_ARRAY','value':['us','中国']}")
                .ok();
        publishWith("sms", eu + ",{'name':'by','type':'PROTOCOL','value':['sms']}")
                .ok();
        publishWith("hyphen", eu.replace("eu", "eu-west")).expect(400);

        assertThat(hook.drain()).extracting(each -> each.body().str("message")).containsExactly("eu", "both");
    }

    @Test
    void anAlarmTellsItsTopicOnceWhenItBeginsAndOnceWhenItEnds() {
        confirmed();
        Client ces = cloud.client("ces");
        String metric = "{'namespace':'SHOP.web','metric_name':'load','dimensions':[{'name':'host','value':'a'}]}";
        String actions = "[{'type':'notification','notificationList':['urn:smn:r:p:absent','" + urn + "']}]";
        String rule =
                "{'alarm_name':'%s','alarm_action_enabled':%s,'alarm_actions':" + actions + ",'ok_actions':" + actions
                        + ",'metric':" + metric
                        + ",'condition':{'period':1,'filter':'average','comparison_operator':'>','value':5,'unit':'%%','count':1}}";
        ces.post("/V1.0/{project_id}/alarms", rule, "busy", true).ok();
        ces.post("/V1.0/{project_id}/alarms", rule, "silent", false).ok();

        long time = cloud.emulator().now().minusSeconds(600).toEpochMilli();
        for (int value : List.of(1, 9, 8, 2, 1)) {
            time += 60_000;
            ces.post(
                            "/V1.0/{project_id}/metric-data",
                            "[{'metric':" + metric + ",'ttl':3600,'collect_time':%d,'value':%d}]",
                            time,
                            value)
                    .ok();
        }

        assertThat(hook.drain())
                .map(each -> Json.readObject(each.body().str("message"))
                        .orElseThrow()
                        .obj("data"))
                .map(data -> tuple(
                        data.get("AlarmRuleName"), data.get("IsAlarm"), data.get("CurrentData"), data.get("Value")))
                .containsExactly(tuple("busy", true, "9.00 %", "5 %"), tuple("busy", false, "2.00 %", "5 %"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'protocol':'https','endpoint':'http://127.0.0.1/'}",
                "{'protocol':'http','endpoint':'http://127.0.0.1:99999/'}",
                "{'protocol':'http','endpoint':'http:// x'}",
                "{'protocol':'email','endpoint':'nobody'}",
                "{'protocol':'email','endpoint':'a@example.com','extension':{'header':{'x-smn-a':'1'}}}",
                "{'protocol':'email','endpoint':'a@example.com','extension':{'header':{'x-a':'1\\r\\nb: 2'}}}"
            })
    void aBadSubscriptionIsRefused(String body) {
        smn.post(topic + "/subscriptions", body).expect(400);
        assertThat(statuses()).isEmpty();
    }

    private Response subscribe() {
        return smn.post(
                        topic + "/subscriptions",
                        "{'protocol':'http','endpoint':'%s','extension':{'header':{'x-shop':'7'}}}",
                        hook.url())
                .ok();
    }

    /** Confirms from inside the callback, as an application does. */
    private String confirmed() {
        hook.answer(body -> body.has("subscribe_url")
                ? Subscriber.visit(body.str("subscribe_url")).statusCode()
                : 200);
        String subscription = subscribe().str("subscription_urn");
        assertThat(statuses()).containsExactly("1");
        hook.drain();
        return subscription;
    }

    /** A retry that was due would come before the last of those of a later message. */
    private void assertNoRetryComes() throws InterruptedException {
        hook.answer(body -> 500);
        publish(Obj.of("message", "later"));
        cloud.emulator().advanceClock(Duration.ofMinutes(1));
        for (int attempt = 0; attempt < 7; attempt++) {
            assertThat(hook.await().body().get("message")).isEqualTo("later");
        }
    }

    private Response publishWith(String text, String attributes) {
        return smn.post(topic + "/publish", "{'message':'%s','message_attributes':[" + attributes + "]}", text);
    }

    private String publish(Obj message) {
        return smn.post(topic + "/publish", message).ok().str("message_id");
    }

    private List<String> statuses() {
        return smn.get(topic + "/subscriptions").ok().each("subscriptions", "status");
    }

    private Subscriber.Callback only() {
        List<Subscriber.Callback> all = hook.drain();
        assertThat(all).hasSize(1);
        return all.get(0);
    }

    private void assertSigned(Obj body, String... fields) throws GeneralSecurityException {
        String url = body.str("signing_cert_url");
        assertThat(url)
                .matches(Pattern.quote(cloud.emulator().endpoint("smn")) + "/smn/SMN_cn-north-4_[0-9a-f]{32}\\.pem");
        X509Certificate certificate = (X509Certificate) CertificateFactory.getInstance("X.509")
                .generateCertificate(
                        new ByteArrayInputStream(Subscriber.visit(url).body()));
        certificate.checkValidity();
        certificate.verify(certificate.getPublicKey());

        Signature signature = Signature.getInstance("SHA256withRSA");
        signature.initVerify(certificate);
        for (String field : fields) {
            signature.update((field + "\n" + body.str(field) + "\n").getBytes(StandardCharsets.UTF_8));
        }
        assertThat(signature.verify(Base64.getDecoder().decode(body.str("signature"))))
                .isTrue();
        assertThat(body.str("signature_version")).isEqualTo("v1");
    }
}
