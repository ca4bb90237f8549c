package io.hwspring.cloud.emulator.internal.smn;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Project;
import io.hwspring.cloud.emulator.internal.kit.Reply;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import java.nio.charset.StandardCharsets;
import java.time.Instant;

/** The addresses that a callback names. They need no credentials. */
final class ConfirmationRoutes {
    static final String CERTIFICATES = "/smn/";
    static final String SUBSCRIBE = "/v2/notifications/subscriptions/subscribe";
    static final String UNSUBSCRIBE = "/v2/notifications/subscriptions/unsubscribe";

    private ConfirmationRoutes() {}

    static void register(Routes api) {
        api.get(CERTIFICATES + "{certificate_id}", ConfirmationRoutes::certificate)
                .anonymous();
        api.get(SUBSCRIBE, ConfirmationRoutes::subscribe)
                .query("token", "topic_urn", "endpoint")
                .anonymous();
        api.get(UNSUBSCRIBE, ConfirmationRoutes::unsubscribe)
                .query("subscription_urn")
                .anonymous();
    }

    private static Reply certificate(Call call) {
        String name = call.path("certificate_id");
        if (call.account().projects().stream()
                .noneMatch(project -> name.equals(SigningKey.fileName(project.region())))) {
            throw ApiError.notFound("Certificate " + name + " could not be found");
        }
        return Reply.of(200, SigningKey.certificate().getBytes(StandardCharsets.US_ASCII))
                .header("Content-Type", "application/octet-stream");
    }

    private static Obj subscribe(Call call) {
        String token = call.query().str("token");
        Obj subscription = call.account().projects().stream()
                .flatMap(project -> SmnState.of(project).subscriptions.stream())
                .filter(each -> each.hidden().is("token", token)
                        && call.now().isBefore(each.hidden().get("token_expiry", Instant.class)))
                .findFirst()
                .orElseThrow(() -> ApiError.forbidden("SMN.0022", "The token is unknown, or older than 48 hours"));
        return SmnApi.reply(call)
                .merge(subscription.set("status", SmnState.CONFIRMED).pick("subscription_urn"));
    }

    private static Obj unsubscribe(Call call) {
        String urn = call.query().str("subscription_urn");
        Project project = call.account().projects().stream()
                .filter(each -> SmnState.of(each).subscriptions.has(urn))
                .findFirst()
                .orElseThrow(() -> ApiError.notFound("SMN.0013", "Subscription " + urn + " could not be found"));
        Obj subscription = SmnState.of(project).subscriptions.get(urn);
        if (!subscription.is("status", SmnState.CANCELLED)) {
            Deliveries.confirmCancellation(project, subscription.set("status", SmnState.CANCELLED));
        }
        return Obj.of("message", "The subscription is cancelled");
    }
}
