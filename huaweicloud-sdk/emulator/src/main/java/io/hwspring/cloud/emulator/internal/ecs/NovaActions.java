package io.hwspring.cloud.emulator.internal.ecs;

import io.hwspring.cloud.emulator.internal.ims.ImsState;
import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Metadata;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Reply;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import io.hwspring.cloud.emulator.internal.vpc.Ports;
import io.hwspring.cloud.emulator.internal.vpc.PublicIps;
import io.hwspring.cloud.emulator.internal.vpc.SecurityGroups;
import io.hwspring.cloud.emulator.internal.vpc.VpcState;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Nova's {@code action} route, where the body's one key names what to do. */
final class NovaActions {

    private static final String PATH = NovaServers.SERVER + "/action";
    private static final List<Status> UNCONFIRMED = List.of(Status.VERIFY_RESIZE);

    private NovaActions() {}

    static void register(Routes api) {
        on(api, "os-start", "startServer", 202, (call, server) -> {
            EcsState.of(call).disks.root(server);
            Transition.START.run(call, server, () -> {});
        });
        plain(api, "os-stop", Transition.STOP);
        plain(api, "pause", new Transition("pause", "pausing", Transition.RUNNING, null, Status.PAUSED));
        plain(api, "unpause", new Transition("unpause", "unpausing", List.of(Status.PAUSED), null, Status.ACTIVE));
        plain(api, "suspend", new Transition("suspend", "suspending", Transition.RUNNING, null, Status.SUSPENDED));
        plain(api, "resume", new Transition("resume", "resuming", List.of(Status.SUSPENDED), null, Status.ACTIVE));
        plain(api, "shelve", new Transition("shelve", "shelving", Transition.STEADY, null, Status.SHELVED));
        plain(
                api,
                "shelveOffload",
                new Transition(
                        "shelveOffload",
                        "shelving_offloading",
                        List.of(Status.SHELVED),
                        null,
                        Status.SHELVED_OFFLOADED));
        plain(
                api,
                "unshelve",
                new Transition(
                        "unshelve",
                        "unshelving",
                        List.of(Status.SHELVED, Status.SHELVED_OFFLOADED),
                        null,
                        Status.ACTIVE));
        on(
                api,
                "reboot",
                "rebootServer",
                202,
                (call, server) -> Transition.reboot(call.body("reboot")).run(call, server, () -> {}));
        on(api, "lock", "lockServer", 202, (call, server) -> History.record(call, server.set("locked", true), "lock"));
        on(
                api,
                "unlock",
                "unlockServer",
                202,
                (call, server) -> History.record(call, server.set("locked", false), "unlock"));
        on(api, "forceDelete", "deleteServer", 202, (call, server) -> NovaServers.delete(call));
        on(api, "resize", "resizeServer", 202, NovaActions::resize);
        on(
                api,
                "confirmResize",
                "confirmResize",
                204,
                (call, server) -> endResize(call, server, "confirmResize", null, () -> {}));
        on(
                api,
                "revertResize",
                "revertResize",
                202,
                (call, server) -> endResize(
                        call,
                        server,
                        "revertResize",
                        Status.REVERT_RESIZE,
                        () -> server.set("flavor", server.hidden().obj("flavor_before"))));
        on(
                api,
                "addSecurityGroup",
                "addSecurityGroup",
                202,
                (call, server) -> changeGroups(call, server, "addSecurityGroup", true));
        on(
                api,
                "removeSecurityGroup",
                "removeSecurityGroup",
                202,
                (call, server) -> changeGroups(call, server, "removeSecurityGroup", false));
        on(api, "addFloatingIp", "addFloatingIp", 202, NovaActions::addFloatingIp);
        on(api, "removeFloatingIp", "removeFloatingIp", 202, NovaActions::removeFloatingIp);
        api.post(PATH, NovaActions::rebuild).when("rebuild").status(202).action("rebuildServer");
        api.post(PATH, NovaActions::createImage).when("createImage").action("createImage");
    }

    private static void plain(Routes api, String key, Transition transition) {
        on(api, key, transition.action() + "Server", 202, (call, server) -> transition.run(call, server, () -> {}));
    }

    private static void on(Routes api, String key, String action, int status, BiConsumer<Call, Obj> effect) {
        api.command("POST", PATH, status, call -> effect.accept(call, EcsState.server(call)))
                .when(key)
                .action(action);
    }

    private static void resize(Call call, Obj server) {
        Obj flavor = EcsState.of(call).flavors.referenced(call.body("resize").str("flavorRef"));
        ServerJobs.requireOtherFlavor(server, flavor);
        if (EcsState.isPrePaid(server)) {
            throw ApiError.badRequest("A pre-paid server is resized through ECS v1.1");
        }
        Status before = Status.of(server);
        new Transition("resize", "resize_prep", Transition.STEADY, Status.RESIZE, Status.VERIFY_RESIZE)
                .run(call, server, () -> {
                    server.hidden().set("flavor_before", server.obj("flavor"), "status_before", before);
                    EcsState.setFlavor(server, flavor);
                });
    }

    private static void endResize(Call call, Obj server, String action, @Nullable Status during, Runnable effect) {
        Status after = Transition.requireIdle(server, UNCONFIRMED).hidden().get("status_before", Status.class);
        new Transition(action, during == null ? "resize_confirming" : "resize_reverting", UNCONFIRMED, during, after)
                .run(call, server, effect);
    }

    private static Obj rebuild(Call call) {
        Obj server = EcsState.server(call);
        Obj given = call.body("rebuild");
        Obj changes = new Obj().setIfPresent("name", given.has("name") ? EcsState.checkedName(given) : null);
        if (given.has("metadata")) {
            changes.set("metadata", Metadata.checked(given.obj("metadata")));
        }
        if (given.has("adminPass")) {
            Passwords.check(given.str("adminPass"));
        }
        Runnable effect = ServerJobs.reimage(EcsState.of(call), server, given.str("imageRef"), changes);
        new Transition("rebuild", "rebuilding", Transition.STEADY, Status.REBUILD, null).run(call, server, effect);
        return ServerViews.nova(call, server).in("server");
    }

    private static Reply createImage(Call call) {
        Obj server = Transition.requireIdle(EcsState.server(call), Transition.STEADY);
        Obj given = call.body("createImage");
        boolean inBody = Nova.microversion(call) >= 45;
        Obj image = ImsState.of(call.project())
                .capture(EcsState.of(call).disks.root(server), given.str("name"), given.objOrEmpty("metadata"));
        History.record(call, server, "createImage");
        return inBody
                ? Reply.of(202, Obj.of("image_id", image.id()))
                : Reply.empty(202)
                        .header(
                                "Location",
                                Nova.links(call, "images", image.id()).get(0).str("href"));
    }

    private static void changeGroups(Call call, Obj server, String key, boolean add) {
        Nics nics = EcsState.of(call).nics;
        String groupId = SecurityGroups.of(call.project())
                .resolve(List.of(call.body(key).str("name")))
                .get(0);
        if (!add && !nics.securityGroupIds(server).contains(groupId)) {
            throw ApiError.notFound("Server " + server.id() + " is not in security group " + groupId);
        }
        for (Obj port : nics.of(server)) {
            List<String> groups = port.strings("security_groups");
            groups.remove(groupId);
            if (add) {
                groups.add(groupId);
            }
            Ports.of(call.project()).setSecurityGroups(port.id(), groups);
        }
    }

    private static void addFloatingIp(Call call, Obj server) {
        Nics nics = EcsState.of(call).nics;
        Obj given = call.body("addFloatingIp");
        Obj port = nics.of(server).stream()
                .filter(each -> !given.has("fixed_address") || given.is("fixed_address", Ports.address(each)))
                .findFirst()
                .orElseThrow(() -> ApiError.badRequest("The server has no such fixed address"));
        PublicIps.of(call.project()).bind(floatingIp(call, given).id(), port.id());
    }

    private static void removeFloatingIp(Call call, Obj server) {
        Obj ip = floatingIp(call, call.body("removeFloatingIp"));
        if (EcsState.of(call).nics.of(server).stream().noneMatch(port -> ip.is("port_id", port.id()))) {
            throw ApiError.conflict(
                    "Floating IP " + ip.str("public_ip_address") + " is not bound to server " + server.id());
        }
        PublicIps.of(call.project()).unbind(ip.id());
    }

    private static Obj floatingIp(Call call, Obj given) {
        Nova.requireMicroversion(call, 1, 43);
        return VpcState.of(call.project())
                .publicIps
                .first("public_ip_address", given.str("address"))
                .orElseThrow(() -> ApiError.notFound("Floating IP " + given.str("address") + " could not be found"));
    }
}
