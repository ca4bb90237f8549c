package io.hwspring.cloud.emulator.internal.smn;

import io.hwspring.cloud.emulator.internal.kit.Ids;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Project;
import io.hwspring.cloud.emulator.internal.kit.Times;
import java.net.URI;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes and signs the three kinds of callback. Only HTTP and HTTPS subscribers get any. */
final class Deliveries {
    private static final Duration TOKEN_LIFE = Duration.ofHours(48);

    private Deliveries() {}

    /**
     * Sends a message to those of the topic's confirmed subscribers whose policies admit it, and gives its id.
     *
     * @param subject empty for none
     * @param texts by protocol, with one for {@code default}
     */
    static String notify(
            Project project, String topicUrn, String subject, Map<String, String> texts, List<Obj> attributes) {
        String id = Ids.hex();
        for (Obj subscription : SmnState.of(project).subscriptions.where("topic_urn", topicUrn)) {
            if (subscription.is("status", SmnState.CONFIRMED) && FilterPolicies.admit(subscription, attributes)) {
                Obj signed = Obj.of("type", "Notification", "message_id", id)
                        .set("message", texts.getOrDefault(subscription.str("protocol"), texts.get("default")))
                        .setIfPresent("subject", subject.isEmpty() ? null : subject);
                String query = "?subscription_urn=" + subscription.str("subscription_urn");
                send(
                        project,
                        subscription,
                        signed,
                        Obj.of("unsubscribe_url", url(subscription, ConfirmationRoutes.UNSUBSCRIBE + query)));
            }
        }
        return id;
    }

    static void invite(Project project, Obj subscription) {
        confirmation(project, subscription, "SubscriptionConfirmation", "To get the messages of ");
    }

    static void confirmCancellation(Project project, Obj subscription) {
        confirmation(project, subscription, "UnsubscribeConfirmation", "You have unsubscribed. To return to ");
    }

    private static void confirmation(Project project, Obj subscription, String type, String opening) {
        String token = subscription.hidden().str("token", Ids.hex() + Ids.hex());
        subscription.hidden().set("token", token, "token_expiry", project.now().plus(TOKEN_LIFE));
        String topicUrn = subscription.str("topic_urn");
        Obj signed = Obj.of("type", type, "message_id", Ids.hex())
                .set("message", opening + topicUrn + ", visit the subscribe_url within 48 hours.")
                .set(
                        "subscribe_url",
                        url(subscription, ConfirmationRoutes.SUBSCRIBE + "?token=" + token + "&topic_urn=" + topicUrn));
        send(project, subscription, signed, new Obj());
    }

    private static void send(Project project, Obj subscription, Obj signed, Obj unsigned) {
        if (!subscription.str("protocol").startsWith("http")) {
            return;
        }
        signed.set("topic_urn", subscription.get("topic_urn"), "timestamp", project.now(Times.SECONDS_Z));
        String text = signed.keys().stream()
                .sorted()
                .map(name -> name + "\n" + signed.str(name) + "\n")
                .collect(Collectors.joining());
        Obj body = signed.copy()
                .merge(unsigned)
                .set("signature", SigningKey.sign(text), "signature_version", "v1")
                .set(
                        "signing_cert_url",
                        url(subscription, ConfirmationRoutes.CERTIFICATES + SigningKey.fileName(project.region())));
        Map<String, String> headers = new HashMap<>(Map.of(
                "X-SMN-MESSAGE-TYPE", signed.str("type"),
                "X-SMN-MESSAGE-ID", signed.str("message_id"),
                "X-SMN-TOPIC-URN", signed.str("topic_urn"),
                "X-SMN-SUBSCRIPTION-URN", subscription.str("subscription_urn")));
        Obj own = subscription.hidden().obj("headers");
        own.keys().forEach(name -> headers.put(name, own.str(name)));
        project.world().callbacks().post(URI.create(subscription.str("endpoint")), headers, body);
    }

    /** Under the address by which the subscriber knows SMN, since it trusts no other. */
    private static String url(Obj subscription, String path) {
        return subscription.hidden().str("smn") + path;
    }
}
