package io.hwspring.cloud.emulator.internal.ecs;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Paging;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import java.util.List;
import java.util.function.BiConsumer;

/** Anti-affinity groups, in ECS and Nova. A server is in one at most. */
final class ServerGroups {

    private static final String ECS = CloudServers.SERVERS + "/os-server-groups";
    private static final String NOVA = Nova.ROOT + "/os-server-groups";
    private static final String ONE = "/{server_group_id}";

    private ServerGroups() {}

    static void register(Routes api) {
        api.list(ECS, "server_groups", call -> EcsState.of(call).groups)
                .paging(Paging.marker(1000, 1000)
                        .footer((reply, slice) ->
                                reply.set("page_info", new Obj().setIfPresent("next_marker", slice.next()))))
                .view(ServerGroups::view);
        api.list(NOVA, "server_groups", call -> EcsState.of(call).groups)
                .paging(Paging.offset(1000, 1000))
                .view(ServerGroups::view);
        for (String path : List.of(ECS, NOVA)) {
            api.post(path, ServerGroups::create).action("createServerGroup");
            api.get(path + ONE, call -> view(call, of(call)).in("server_group"));
            api.command("DELETE", path + ONE, 204, ServerGroups::delete).action("deleteServerGroup");
        }
        api.command(
                        "POST",
                        ECS + ONE + "/action",
                        200,
                        call -> join(call, call.body("add_member").str("instance_uuid")))
                .when("add_member")
                .action("addServerGroupMember");
        api.command(
                        "POST",
                        ECS + ONE + "/action",
                        200,
                        call -> leave(call, call.body("remove_member").str("instance_uuid")))
                .when("remove_member")
                .action("removeServerGroupMember");
        api.post(ECS + ONE + "/add_members", call -> each(call, ServerGroups::join))
                .action("addServerGroupMember");
        api.post(ECS + ONE + "/remove_members", call -> each(call, ServerGroups::leave))
                .action("removeServerGroupMember");
    }

    private static Obj create(Call call) {
        Obj given = call.body("server_group");
        if (!given.strings("policies").equals(List.of("anti-affinity"))) {
            throw ApiError.badRequest("'policies' must be [\"anti-affinity\"]");
        }
        Obj group = EcsState.of(call)
                .groups
                .add(given.pick("policies").set("name", given.str("name"), "metadata", new Obj()));
        call.changed("server_group", group.id(), group.str("name"));
        return view(call, group).in("server_group");
    }

    private static void delete(Call call) {
        Obj group = of(call);
        members(call, group).forEach(server -> server.hidden().remove("group"));
        EcsState.of(call).groups.remove(group.id());
    }

    private static void join(Call call, String serverId) {
        Obj group = of(call);
        Obj facts = EcsState.of(call).servers.referenced(serverId).hidden();
        if (facts.has("group")) {
            throw ApiError.conflict("Server " + serverId + " is in group " + facts.str("group") + " already");
        }
        facts.set("group", group.id());
    }

    private static void leave(Call call, String serverId) {
        Obj group = of(call);
        Obj facts = EcsState.of(call).servers.referenced(serverId).hidden();
        if (!facts.is("group", group.id())) {
            throw ApiError.badRequest("Server " + serverId + " is not in group " + group.id());
        }
        facts.remove("group");
    }

    private static Obj each(Call call, BiConsumer<Call, String> change) {
        of(call);
        Obj reply = Obj.of("status", "SUCCESS", "servers", List.of());
        for (String id : call.body().require("server_ids").strings("server_ids")) {
            try {
                change.accept(call, id);
                reply.add("servers", Obj.of("server_id", id, "status", "SUCCESS"));
            } catch (ApiError refusal) {
                reply.set("status", "FAIL")
                        .add("servers", Obj.of("server_id", id, "status", "FAIL", "fail_reason", refusal.text()));
            }
        }
        return reply;
    }

    private static Obj of(Call call) {
        return EcsState.of(call).groups.get(call.path("server_group_id"));
    }

    private static List<Obj> members(Call call, Obj group) {
        return EcsState.of(call).servers.where(server -> server.hidden().is("group", group.id()));
    }

    private static Obj view(Call call, Obj group) {
        return group.copy()
                .set("members", members(call, group).stream().map(Obj::id).toList());
    }
}
