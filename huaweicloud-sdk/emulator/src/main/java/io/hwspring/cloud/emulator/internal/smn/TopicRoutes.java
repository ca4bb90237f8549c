package io.hwspring.cloud.emulator.internal.smn;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Ids;
import io.hwspring.cloud.emulator.internal.kit.Json;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Reply;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import io.hwspring.cloud.emulator.internal.kit.Table;
import io.hwspring.cloud.emulator.internal.kit.Times;
import java.util.Collections;
import java.util.List;

/** Topics and their attributes. */
final class TopicRoutes {
    private static final String TOPICS = SmnApi.NOTIFICATIONS + "/topics";
    private static final String ATTRIBUTES = SmnApi.TOPIC + "/attributes";
    private static final int QUOTA = 3000;
    private static final int MAX_DISPLAY_NAME_BYTES = 192;

    private TopicRoutes() {}

    static void register(Routes api) {
        api.post(TOPICS, TopicRoutes::create);
        api.list(TOPICS, "topics", TopicRoutes::newestFirst)
                .filters("name", "topic_id", "enterprise_project_id")
                .contains("fuzzy_name=name", "fuzzy_display_name=display_name")
                .paging(SmnApi.paging("topic_count"));
        api.get(SmnApi.TOPIC, call -> SmnApi.reply(call).merge(SmnState.topic(call)));
        api.put(SmnApi.TOPIC, TopicRoutes::update);
        api.delete(SmnApi.TOPIC, TopicRoutes::delete);
        api.get(ATTRIBUTES, TopicRoutes::readAttributes).query("name");
        api.put(ATTRIBUTES + "/{name}", TopicRoutes::setAttribute).action("updateTopicAttribute");
        api.delete(ATTRIBUTES + "/{name}", TopicRoutes::deleteAttribute).action("deleteTopicAttribute");
    }

    private static Reply create(Call call) {
        Obj in = call.body();
        String name = in.str("name");
        if (!name.matches("[a-zA-Z0-9][a-zA-Z0-9_-]{0,254}")) {
            throw ApiError.badRequest(
                    "SMN.0002",
                    "'name' must have 1 to 255 letters, digits, '-' and '_', and begin with a letter or digit");
        }
        String displayName = SmnApi.text(in, "display_name", MAX_DISPLAY_NAME_BYTES);
        String urn = String.join(":", "urn", "smn", call.project().region(), call.projectId(), name);
        Obj reply = SmnApi.reply(call, "topic_urn", urn);
        call.changed("topic", urn, name);
        Table topics = SmnState.of(call).topics;
        if (topics.has(urn)) {
            return Reply.of(200, reply);
        } else if (topics.size() >= QUOTA) {
            throw ApiError.forbidden("SMN.0004", "The quota of " + QUOTA + " topics is used up");
        }
        String now = call.now(Times.SECONDS_Z);
        Obj topic = Obj.of("topic_urn", urn, "topic_id", Ids.hex(), "name", name, "display_name", displayName)
                .set("push_policy", 0, "enterprise_project_id", in.str("enterprise_project_id", "0"))
                .set("create_time", now, "update_time", now);
        topics.add(topic).hidden().set("attributes", new Obj());
        return Reply.of(201, reply);
    }

    private static List<Obj> newestFirst(Call call) {
        List<Obj> topics = SmnState.of(call).topics.all();
        Collections.reverse(topics);
        return topics;
    }

    private static Obj update(Call call) {
        SmnState.topic(call)
                .set(
                        "display_name",
                        SmnApi.text(call.body().require("display_name"), "display_name", MAX_DISPLAY_NAME_BYTES))
                .set("update_time", call.now(Times.SECONDS_Z));
        return SmnApi.reply(call);
    }

    private static Obj delete(Call call) {
        String urn = SmnState.topic(call).str("topic_urn");
        SmnState.of(call).topics.remove(urn);
        SmnState.of(call).subscriptions.removeIf(subscription -> subscription.is("topic_urn", urn));
        return SmnApi.reply(call);
    }

    private static Obj readAttributes(Call call) {
        Obj all = attributes(call);
        Obj query = call.query();
        return SmnApi.reply(call, "attributes", query.has("name") ? all.pick(attributeName(query)) : all);
    }

    private static Obj setAttribute(Call call) {
        Obj all = attributes(call);
        String name = attributeName(Obj.of("name", call.path("name")));
        String value = call.body().str("value");
        if (name.equals("access_policy") && Json.readObject(value).isEmpty()) {
            throw ApiError.badRequest("An access policy must be a JSON object");
        }
        all.set(name, value);
        return SmnApi.reply(call);
    }

    private static Obj deleteAttribute(Call call) {
        attributes(call).remove(attributeName(Obj.of("name", call.path("name"))));
        return SmnApi.reply(call);
    }

    private static Obj attributes(Call call) {
        return SmnState.topic(call).hidden().obj("attributes");
    }

    private static String attributeName(Obj given) {
        return given.oneOf("name", "access_policy", "introduction");
    }
}
