package io.hwspring.cloud.emulator.internal.smn;

import io.hwspring.cloud.emulator.internal.kit.Account;
import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Paging;
import io.hwspring.cloud.emulator.internal.kit.Project;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Simple Message Notification: topics, and signed deliveries to their subscribers. */
public final class SmnApi {
    static final String NOTIFICATIONS = "/v2/{project_id}/notifications";
    static final String TOPIC = NOTIFICATIONS + "/topics/{topic_urn}";

    private SmnApi() {}

    public static void register(Routes api) {
        TopicRoutes.register(api);
        SubscriptionRoutes.register(api);
        ConfirmationRoutes.register(api);
        FilterPolicies.register(api);
        TemplateRoutes.register(api);
        PublishRoutes.register(api);
        api.tags(
                        "/v2/{project_id}/smn_topic/{resource_id}",
                        call -> SmnState.of(call)
                                .topicsBy("name".equals(call.header("X-SMN-RESOURCEID-TYPE")) ? "name" : "topic_id"))
                .list()
                .action()
                .projectWide();
        api.resourceType("smn_topic", "name", project -> SmnState.of(project).topicsBy("topic_id"));
    }

    /** Publishes for another service. Nothing happens if the account has no such topic. */
    public static void publish(Account account, String topicUrn, String subject, String text) {
        for (Project project : account.projects()) {
            if (SmnState.of(project).topics.has(topicUrn)) {
                Deliveries.notify(project, topicUrn, subject, Map.of("default", text), List.of());
            }
        }
    }

    static Obj reply(Call call, @Nullable Object... keysAndValues) {
        return Obj.of("request_id", call.requestId()).set(keysAndValues);
    }

    static Paging paging(String countKey) {
        return Paging.offset(100, 100).total(countKey).footer((reply, slice) -> reply.merge(reply(slice.call())));
    }

    static int bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8).length;
    }

    /** A field's text, which is empty where the field is absent. */
    static String text(Obj in, String field, int maxBytes) {
        String text = in.str(field, "");
        if (bytes(text) > maxBytes) {
            throw ApiError.badRequest("'" + field + "' must not have more than " + maxBytes + " bytes");
        }
        return text;
    }
}
