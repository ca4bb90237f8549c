package io.hwspring.cloud.emulator.internal.smn;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Project;
import io.hwspring.cloud.emulator.internal.kit.Table;
import java.util.List;

/** A project's topics, subscriptions and templates. */
final class SmnState {
    static final int UNCONFIRMED = 0;
    static final int CONFIRMED = 1;
    static final int NO_CONFIRMATION_NEEDED = 2;
    static final int CANCELLED = 3;

    static final List<String> PROTOCOLS = List.of(
            "http",
            "https",
            "email",
            "sms",
            "callnotify",
            "functionstage",
            "functiongraph",
            "wechat",
            "dingding",
            "dingTalkBot",
            "feishu",
            "welink");

    final Table topics = new Table("Topic", "SMN.0006", "topic_urn");
    final Table subscriptions = new Table("Subscription", "SMN.0013", "subscription_urn");
    final Table templates = new Table("Template", "SMN.0027", "message_template_id");

    private SmnState() {}

    static SmnState of(Project project) {
        return project.state(SmnState.class, p -> new SmnState());
    }

    static SmnState of(Call call) {
        return of(call.project());
    }

    /** The topic that the path names. */
    static Obj topic(Call call) {
        String urn = call.path("topic_urn");
        if (!urn.matches("urn:smn(:[^:]+){3}")) {
            throw ApiError.badRequest("SMN.0005", "A topic's URN has the form urn:smn:<region>:<project id>:<name>");
        }
        Obj topic = of(call).topics.get(urn);
        call.changed("topic", urn, topic.str("name"));
        return topic;
    }

    /** The same rows under another key, as tags go by a topic's name or id. */
    Table topicsBy(String key) {
        Table table = new Table("Topic", "SMN.0006", key);
        topics.forEach(table::add);
        return table;
    }
}
