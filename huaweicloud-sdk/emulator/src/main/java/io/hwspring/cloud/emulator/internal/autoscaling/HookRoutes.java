package io.hwspring.cloud.emulator.internal.autoscaling;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import io.hwspring.cloud.emulator.internal.kit.Table;
import io.hwspring.cloud.emulator.internal.kit.Times;
import java.util.List;

/** Life cycle hooks and notifications. No message is sent to their topics: a test reads the waiting instances. */
final class HookRoutes {
    private static final String HOOKS = AsApi.V1 + "/scaling_lifecycle_hook/{scaling_group_id}";
    private static final String HOOK = HOOKS + "/{lifecycle_hook_name}";
    private static final String WAITS = AsApi.V1 + "/scaling_instance_hook/{scaling_group_id}";
    private static final String TOPICS = AsApi.V1 + "/scaling_notification/{scaling_group_id}";
    private static final int MAX_PER_GROUP = 5;

    private HookRoutes() {}

    static void register(Routes api) {
        api.post(HOOKS, c -> {
            Table hooks = hooks(c).definitions;
            QuotaRoutes.check(hooks.size(), MAX_PER_GROUP, "hooks");
            Obj hook = c.body()
                    .require(Hooks.NAME, "lifecycle_hook_type", "notification_topic_urn")
                    .take(Hooks.NAME)
                    .set("default_result", "ABANDON", "default_timeout", 3600, "create_time", c.now(Times.SECONDS_Z));
            return hooks.add(edit(c, hook));
        });
        api.list(HOOKS + "/list", "lifecycle_hooks", c -> hooks(c).definitions);
        api.get(HOOK, HookRoutes::inPath);
        api.put(HOOK, c -> edit(c, inPath(c)));
        api.command(
                "DELETE", HOOK, 204, c -> hooks(c).definitions.remove(inPath(c).str(Hooks.NAME)));
        api.list(WAITS + "/list", "instance_hanging_info", c -> hooks(c).suspensions)
                .filters("instance_id");
        api.command("PUT", WAITS + "/callback", 204, HookRoutes::callBack).action("completeLifecycleAction");

        api.put(TOPICS, HookRoutes::subscribe);
        api.list(TOPICS, "topics", c -> AsState.groupInPath(c).topics);
        api.command("DELETE", TOPICS + "/{topic_urn}", 204, c -> {
            Table topics = AsState.groupInPath(c).topics;
            topics.remove(topics.get(c.path("topic_urn")).str("topic_urn"));
        });
    }

    private static Obj edit(Call call, Obj hook) {
        Obj edited = hook.copy()
                .merge(call.body()
                        .take(
                                "lifecycle_hook_type=INSTANCE_TERMINATING|INSTANCE_LAUNCHING",
                                "default_result=ABANDON|CONTINUE",
                                "default_timeout:int",
                                "notification_topic_urn",
                                "notification_metadata"));
        edited.between("default_timeout", 60, 86_400);
        return hook.merge(edited.set("notification_topic_name", topicName(edited.str("notification_topic_urn"))));
    }

    private static void callBack(Call call) {
        Group group = AsState.groupInPath(call);
        Obj in = call.body();
        String result = in.oneOf("lifecycle_action_result", "ABANDON", "CONTINUE", "EXTEND");
        Obj wanted = in.has("lifecycle_action_key")
                ? in.take("lifecycle_action_key")
                : in.require("instance_id", Hooks.NAME).take("instance_id", Hooks.NAME);
        Obj suspension = group.hooks.suspensions.where(Hooks.STATUS, Hooks.HANGING).stream()
                .filter(row -> wanted.keys().stream().allMatch(key -> row.is(key, wanted.get(key))))
                .findFirst()
                .orElseThrow(() -> ApiError.badRequest("AS.7042", "No such instance is waiting for this hook"));
        if (result.equals("EXTEND")) {
            group.hooks.restart(suspension, call.now());
        } else {
            suspension.set(Hooks.STATUS, result);
        }
        group.reconcile();
    }

    private static Obj subscribe(Call call) {
        Table topics = AsState.groupInPath(call).topics;
        String urn = call.body().str("topic_urn");
        List<String> scenes = call.body().strings("topic_scene");
        if (scenes.isEmpty()
                || !scenes.stream().allMatch(scene -> scene.matches("SCALING_((UP|DOWN)(_FAIL)?|GROUP_ABNORMAL)"))) {
            throw ApiError.badRequest(
                    "AS.7026", "'topic_scene' must hold scenes such as SCALING_UP or SCALING_DOWN_FAIL");
        }
        Obj topic = Obj.of("topic_urn", urn, "topic_scene", scenes, "topic_name", topicName(urn));
        topics.remove(urn);
        QuotaRoutes.check(topics.size(), MAX_PER_GROUP, "topics");
        return topics.add(topic);
    }

    private static String topicName(String urn) {
        if (!urn.startsWith("urn:smn:")) {
            throw ApiError.badRequest("AS.7025", "A topic's URN starts with urn:smn:");
        }
        return urn.substring(urn.lastIndexOf(':') + 1);
    }

    private static Hooks hooks(Call call) {
        return AsState.groupInPath(call).hooks;
    }

    private static Obj inPath(Call call) {
        return hooks(call).definitions.get(call.path(Hooks.NAME));
    }
}
