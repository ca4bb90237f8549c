package io.hwspring.cloud.emulator.internal.autoscaling;

import io.hwspring.cloud.emulator.internal.ces.CesState;
import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Ids;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import io.hwspring.cloud.emulator.internal.kit.Times;

/** Scaling policies. */
final class PolicyRoutes {
    private static final String PATH = AsApi.V1 + "/scaling_policy";
    private static final String ID = "scaling_policy_id";
    private static final String POLICY = PATH + "/{scaling_policy_id}";

    private PolicyRoutes() {}

    static void register(Routes api) {
        api.post(PATH, c -> {
            AsState state = AsState.of(c);
            Group group = state.group(c.body()
                    .require("scaling_policy_name", "scaling_policy_type")
                    .str(AsState.GROUP_ID));
            QuotaRoutes.check(
                    state.policies.where(AsState.GROUP_ID, group.id()).size(), QuotaRoutes.POLICIES, "policies");
            Obj policy = group.row
                    .pick(AsState.GROUP_ID, "cool_down_time")
                    .set(ID, Ids.uuid(), "policy_status", "INSERVICE", "create_time", c.now(Times.SECONDS_Z))
                    .set("scaling_policy_action", Obj.of("operation", "ADD", "instance_number", 1));
            return state.policies.add(edit(c, policy)).pick(ID);
        });
        api.put(POLICY, c -> edit(c, inPath(c)).pick(ID));
        api.get(POLICY, c -> inPath(c).in("scaling_policy"));
        api.command(
                "DELETE",
                POLICY,
                204,
                c -> AsState.of(c).policies.remove(inPath(c).str(ID)));
        api.list(
                        PATH + "/{scaling_group_id}/list",
                        "scaling_policies",
                        c -> AsState.of(c)
                                .policies
                                .where(AsState.GROUP_ID, AsState.groupInPath(c).id()))
                .filters("scaling_policy_type", ID)
                .contains("scaling_policy_name")
                .paging(AsApi.PAGING);
        String action = POLICY + "/action";
        api.command("POST", action, 204, c -> inPath(c).set("policy_status", "PAUSED"))
                .when("action=pause")
                .action("pauseScalingPolicy");
        api.command("POST", action, 204, c -> inPath(c).set("policy_status", "INSERVICE"))
                .when("action=resume")
                .action("resumeScalingPolicy");
        api.command("POST", action, 204, c -> {
                    if (!Policies.isActive(AsState.of(c), inPath(c))) {
                        throw ApiError.badRequest("AS.3027", "The policy and its group must both be in service");
                    }
                    Policies.execute(AsState.of(c), inPath(c));
                })
                .when("action=execute")
                .action("executeScalingPolicy");
    }

    private static Obj edit(Call call, Obj policy) {
        Obj in = call.body();
        Obj edited = policy.copy()
                .merge(in.take(
                        "scaling_policy_name",
                        "scaling_policy_type=ALARM|SCHEDULED|RECURRENCE",
                        "alarm_id",
                        "cool_down_time:int"));
        edited.between("cool_down_time", 0, 86_400);
        if (in.has("scheduled_policy")) {
            edited.set(
                    "scheduled_policy",
                    in.obj("scheduled_policy")
                            .take("launch_time", "recurrence_type", "recurrence_value", "start_time", "end_time"));
        }
        if (in.has("scaling_policy_action")) {
            edited.set("scaling_policy_action", action(in.obj("scaling_policy_action")));
        }
        if (edited.is("scaling_policy_type", "ALARM")
                && !CesState.of(call.project()).alarms.has(edited.str("alarm_id"))) {
            throw ApiError.badRequest("AS.3030", "Alarm rule " + edited.str("alarm_id") + " could not be found");
        }
        Policies.launches(edited, call.now(), call.now());
        policy.merge(edited).hidden().set("checked", call.now());
        call.changed("scaling_policy", policy.str(ID), policy.str("scaling_policy_name"));
        return policy;
    }

    private static Obj action(Obj given) {
        Obj action = given.take("operation=ADD|REMOVE|REDUCE|SET", "instance_number:int", "instance_percentage:int");
        if (action.has("instance_number") && action.has("instance_percentage")) {
            throw ApiError.badRequest("Give 'instance_number' or 'instance_percentage', not both");
        }
        if (action.has("instance_number")) {
            action.between("instance_number", 0, QuotaRoutes.INSTANCES);
        }
        if (action.has("instance_percentage")) {
            action.between("instance_percentage", 0, 20_000);
        }
        return action;
    }

    private static Obj inPath(Call call) {
        return AsState.of(call).policies.get(call.path(ID));
    }
}
