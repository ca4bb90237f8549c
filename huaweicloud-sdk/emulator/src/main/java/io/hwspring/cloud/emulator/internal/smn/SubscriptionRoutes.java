package io.hwspring.cloud.emulator.internal.smn;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Ids;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Reply;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import io.hwspring.cloud.emulator.internal.kit.Table;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;

/** Who gets a topic's messages. */
final class SubscriptionRoutes {
    private static final String ALL = SmnApi.NOTIFICATIONS + "/subscriptions";
    private static final String OF_TOPIC = SmnApi.TOPIC + "/subscriptions";
    private static final int MAX_REMARK_BYTES = 128;
    private static final int MAX_HEADERS = 10;

    private SubscriptionRoutes() {}

    static void register(Routes api) {
        api.post(OF_TOPIC, SubscriptionRoutes::create).action("subscribe");
        api.list(ALL, "subscriptions", call -> SmnState.of(call).subscriptions)
                .filters("protocol", "status", "endpoint")
                .contains("fuzzy_remark=remark")
                .paging(SmnApi.paging("subscription_count"));
        api.list(OF_TOPIC, "subscriptions", SubscriptionRoutes::ofTopic)
                .contains("fuzzy_remark=remark")
                .paging(SmnApi.paging("subscription_count"));
        api.put(OF_TOPIC + "/{subscription_urn}", SubscriptionRoutes::update).action("updateSubscription");
        api.delete(ALL + "/{subscription_urn}", SubscriptionRoutes::delete).action("unsubscribe");
    }

    private static List<Obj> ofTopic(Call call) {
        return SmnState.of(call)
                .subscriptions
                .where("topic_urn", SmnState.topic(call).get("topic_urn"));
    }

    /** Subscribing again asks an endpoint that has not confirmed once more. */
    private static Reply create(Call call) {
        String topicUrn = SmnState.topic(call).str("topic_urn");
        Obj in = call.body();
        if (in.has("subscriptions")) {
            throw ApiError.notImplemented("subscribing several endpoints at once");
        }
        String protocol = in.oneOf("protocol", SmnState.PROTOCOLS.toArray(String[]::new));
        String endpoint = in.str("endpoint");
        if (!suits(protocol, endpoint)) {
            throw ApiError.badRequest("SMN.0012", "'endpoint' is not an address for the protocol " + protocol);
        }
        String remark = SmnApi.text(in, "remark", MAX_REMARK_BYTES);
        Obj headers = headers(in);
        Obj subscription = ofTopic(call).stream()
                .filter(each -> each.is("protocol", protocol) && each.is("endpoint", endpoint))
                .findFirst()
                .orElse(null);
        int status = subscription == null ? 201 : 200;
        if (subscription == null) {
            subscription = Obj.of("subscription_urn", topicUrn + ":" + Ids.hex(), "topic_urn", topicUrn)
                    .set("protocol", protocol, "endpoint", endpoint, "remark", remark, "owner", call.projectId());
            SmnState.of(call).subscriptions.add(subscription).hidden().set("headers", headers, "smn", call.url(""));
        }
        if (protocol.startsWith("function")) {
            subscription.set("status", SmnState.NO_CONFIRMATION_NEEDED);
        } else if (!subscription.is("status", SmnState.CONFIRMED)) {
            Deliveries.invite(call.project(), subscription.set("status", SmnState.UNCONFIRMED));
        }
        return Reply.of(status, SmnApi.reply(call, "subscription_urn", subscription.get("subscription_urn")));
    }

    private static boolean suits(String protocol, String endpoint) {
        return switch (protocol) {
            case "http", "https" -> isUrl(protocol, endpoint);
            case "email" -> endpoint.matches("[^@\\s]+@[^@\\s]+");
            case "sms", "callnotify" -> endpoint.matches("\\+?\\d{3,20}");
            default -> !endpoint.isBlank();
        };
    }

    private static boolean isUrl(String scheme, String text) {
        try {
            URI url = new URI(text);
            return scheme.equals(url.getScheme()) && url.getHost() != null && url.getPort() <= 65_535;
        } catch (URISyntaxException e) {
            return false;
        }
    }

    private static Obj headers(Obj in) {
        Obj headers = in.objOrEmpty("extension").objOrEmpty("header");
        if (headers.keys().size() > MAX_HEADERS
                || !headers.keys().stream()
                        .allMatch(name -> name.matches("(?i)x-(?!smn)[a-z0-9-]*[a-z0-9]")
                                && headers.str(name).matches("[ -~]*"))) {
            throw ApiError.badRequest(
                    "'header' holds at most 10 ASCII values, whose names begin with x- but not with x-smn");
        }
        return headers.copy();
    }

    private static Obj update(Call call) {
        Obj topic = SmnState.topic(call);
        Obj subscription = SmnState.of(call).subscriptions.get(call.path("subscription_urn"));
        if (!subscription.is("topic_urn", topic.get("topic_urn"))) {
            throw ApiError.notFound("SMN.0013", "The subscription belongs to another topic");
        }
        subscription.set("remark", SmnApi.text(call.body().require("remark"), "remark", MAX_REMARK_BYTES));
        return SmnApi.reply(call, "subscription_urn", subscription.get("subscription_urn"));
    }

    private static Obj delete(Call call) {
        Table subscriptions = SmnState.of(call).subscriptions;
        String urn = subscriptions.get(call.path("subscription_urn")).str("subscription_urn");
        subscriptions.remove(urn);
        call.changed("subscription", urn, "");
        return SmnApi.reply(call);
    }
}
