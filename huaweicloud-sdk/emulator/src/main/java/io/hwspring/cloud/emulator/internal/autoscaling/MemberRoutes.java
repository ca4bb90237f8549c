package io.hwspring.cloud.emulator.internal.autoscaling;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import java.util.List;

/** A group's instances. Adding or removing one by hand moves the desired number with it. */
final class MemberRoutes {
    private static final String PATH = AsApi.V1 + "/scaling_group_instance";
    private static final String ACTION = PATH + "/{scaling_group_id}/action";
    private static final int MAX_BATCH = 50;

    private MemberRoutes() {}

    static void register(Routes api) {
        api.list(
                        PATH + "/{scaling_group_id}/list",
                        "scaling_group_instances",
                        c -> AsState.groupInPath(c).members())
                .filters(Group.STATE, "health_status", "protect_from_scaling_down")
                .paging(AsApi.PAGING)
                .view((c, member) -> member.copy()
                        .merge(AsState.of(c.project())
                                .groups
                                .get(c.path(AsState.GROUP_ID))
                                .pick("scaling_group_name")));
        api.command("DELETE", PATH + "/{instance_id}", 204, c -> {
                    AsState state = AsState.of(c);
                    Obj member = state.members.get(c.path("instance_id"));
                    remove(c, state.group(member.str(AsState.GROUP_ID)), List.of(member), c.query());
                })
                .query("instance_delete")
                .action("removeInstance");
        api.command("POST", ACTION, 204, MemberRoutes::add).when("action=ADD").action("addInstances");
        api.command("POST", ACTION, 204, c -> remove(c, AsState.groupInPath(c), named(c), c.body()))
                .when("action=REMOVE")
                .action("removeInstances");
        api.command("POST", ACTION, 204, c -> protect(c, true))
                .when("action=PROTECT")
                .action("protectInstances");
        api.command("POST", ACTION, 204, c -> protect(c, false))
                .when("action=UNPROTECT")
                .action("unprotectInstances");
    }

    private static void add(Call call) {
        AsState state = AsState.of(call);
        Group group = state.group(call.path(AsState.GROUP_ID));
        if (!group.isEnabled() || group.isScaling()) {
            throw ApiError.badRequest("AS.2020", "The group must be in service, with no scaling activity under way");
        }
        List<Obj> servers = ids(call).stream()
                .map(id -> new Fleet(call.project()).eligible(group.row, id))
                .toList();
        if (servers.stream().anyMatch(server -> state.members.has(server.id()))) {
            throw ApiError.badRequest("AS.4023", "A server is in a scaling group already");
        }
        int desired = group.row.integer(Group.DESIRED) + servers.size();
        if (desired > group.row.integer("max_instance_number")) {
            throw ApiError.badRequest("AS.2035", "The group would have more instances than its maximum");
        }
        GroupRoutes.changed(call, group.row.set(Group.DESIRED, desired));
        servers.forEach(server -> group.join(server, null));
    }

    private static void remove(Call call, Group group, List<Obj> members, Obj options) {
        boolean delete = options.take("instance_delete=yes|no").is("instance_delete", "yes");
        if (members.stream().anyMatch(member -> !member.is(Group.STATE, "INSERVICE"))) {
            throw ApiError.badRequest("AS.4015", "Only an instance that is in service can be removed");
        }
        int min = group.row.integer("min_instance_number");
        if (group.staying().size() - members.size() < min) {
            throw ApiError.badRequest("AS.2036", "The group would have fewer instances than its minimum");
        }
        GroupRoutes.changed(
                call, group.row.set(Group.DESIRED, Math.max(min, group.row.integer(Group.DESIRED) - members.size())));
        members.forEach(member -> group.remove(member, delete));
    }

    private static void protect(Call call, boolean on) {
        named(call).forEach(member -> member.set("protect_from_scaling_down", on));
    }

    private static List<Obj> named(Call call) {
        Group group = AsState.groupInPath(call);
        List<Obj> members =
                ids(call).stream().map(AsState.of(call).members::get).toList();
        if (!group.members().containsAll(members)) {
            throw ApiError.badRequest("AS.4014", "An instance is in another group");
        }
        return members;
    }

    private static List<String> ids(Call call) {
        List<String> ids =
                call.body().strings("instances_id").stream().distinct().toList();
        if (ids.isEmpty() || ids.size() > MAX_BATCH) {
            throw ApiError.badRequest("'instances_id' must hold from 1 to " + MAX_BATCH + " ids");
        }
        return ids;
    }
}
