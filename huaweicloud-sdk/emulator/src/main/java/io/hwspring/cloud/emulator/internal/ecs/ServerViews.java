package io.hwspring.cloud.emulator.internal.ecs;

import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.TagText;
import java.util.List;
import java.util.function.Function;

/** The layouts in which the API families show one server. */
final class ServerViews {

    private static final String MAC = "OS-EXT-IPS-MAC:mac_addr";

    private ServerViews() {}

    /** ECS v1, which writes most numbers as text. */
    static Obj detail(Call call, Obj server) {
        Obj view = common(call, server, address -> address.set("version", "4"));
        view.obj("metadata").merge(server.hidden().obj("system_metadata"));
        Obj hints = server.hidden().has("group")
                ? Obj.of("group", List.of(server.hidden().str("group")))
                : new Obj();
        Obj project = Obj.of("key", "_sys_enterprise_project_id", "value", server.get("enterprise_project_id"));
        return view.set("os:scheduler_hints", hints, "sys_tags", List.of(project), "auto_terminate_time", "");
    }

    /** ECS v1.1. */
    static Obj brief(Call call, Obj server) {
        EcsState ecs = EcsState.of(call);
        Obj view = common(call, server, address -> address);
        view.obj("metadata").merge(server.hidden().obj("system_metadata"));
        return view.pick(
                        "id", "name", "status", "tenant_id", "user_id", "created", "updated", "description", "key_name")
                .merge(view.pick(
                        "locked", "enterprise_project_id", "metadata", "tags", "addresses", "security_groups", "image"))
                .set("availability_zone", server.get(Launch.ZONE), "vm_state", server.get("OS-EXT-STS:vm_state"))
                .set("task_state", server.get(Transition.TASK), "power_state", server.get("OS-EXT-STS:power_state"))
                .set("launched_at", server.get("OS-SRV-USG:launched_at"), "root_device_name", Disks.ROOT_DEVICE)
                .set("in_recycle_bin", false, "market_info", Obj.of("charge_mode", chargeMode(server)))
                .set("flavor", ecs.flavors.get(server.obj("flavor").id()).pick("id", "name", "vcpus", "ram", "disk"))
                .set(
                        "volumes_attached",
                        Disks.of(server).stream()
                                .map(entry -> typed(entry)
                                        .set(
                                                "size",
                                                ecs.disks.volume(entry.id()).get("size")))
                                .toList());
    }

    static String chargeMode(Obj server) {
        return List.of("postpaid", "prepaid", "spot")
                .get(server.hidden().obj("system_metadata").integer("charging_mode"));
    }

    static Obj nova(Call call, Obj server) {
        String imageId = server.obj("image").id();
        return common(call, server, address -> address.pick("version", "addr", MAC, "OS-EXT-IPS:type"))
                .remove("enterprise_project_id")
                .set("links", Nova.links(call, "servers", server.id()), "flavor", novaFlavor(call, server))
                .set("image", Obj.of("id", imageId, "links", Nova.links(call, "images", imageId)))
                .set(
                        "security_groups",
                        EcsState.of(call).nics.securityGroups(server).stream()
                                .map(group -> group.pick("name"))
                                .toList())
                .set(
                        Disks.KEY,
                        Disks.of(server).stream()
                                .map(entry -> typed(entry).remove("device", "bootIndex"))
                                .toList());
    }

    /** The reply to an update, where the image is only its id. */
    static Obj updated(Call call, Obj server) {
        return nova(call, server)
                .pick(
                        "id",
                        "name",
                        "status",
                        "tenant_id",
                        "user_id",
                        "created",
                        "updated",
                        "description",
                        "locked",
                        "tags",
                        "metadata",
                        "accessIPv4",
                        "accessIPv6",
                        "hostId",
                        "progress",
                        "links",
                        "flavor",
                        "OS-DCF:diskConfig",
                        "OS-EXT-SRV-ATTR:hostname",
                        "OS-EXT-SRV-ATTR:user_data")
                .set("image", server.obj("image").id(), "addresses", plainAddresses(call, server));
    }

    static Obj plainAddresses(Call call, Obj server) {
        return addresses(call, server, address -> address.pick("version", "addr"));
    }

    private static Obj novaFlavor(Call call, Obj server) {
        Obj flavor = EcsState.of(call).flavors.get(server.obj("flavor").id());
        if (Nova.microversion(call) < 47) {
            return Obj.of("id", flavor.id(), "links", Nova.links(call, "flavors", flavor.id()));
        }
        return flavor.pick("vcpus", "ram", "disk")
                .set(
                        "original_name",
                        flavor.get("name"),
                        "ephemeral",
                        0,
                        "swap",
                        0,
                        "extra_specs",
                        Flavors.extraSpecs(flavor));
    }

    private static Obj typed(Obj disk) {
        return disk.copy().set("delete_on_termination", disk.bool("delete_on_termination"));
    }

    private static Obj common(Call call, Obj server, Function<Obj, Obj> address) {
        return server.copy()
                .set("addresses", addresses(call, server, address), "tags", TagText.of(server))
                .set("security_groups", EcsState.of(call).nics.securityGroups(server));
    }

    private static Obj addresses(Call call, Obj server, Function<Obj, Obj> view) {
        Obj all = EcsState.of(call).nics.addresses(server);
        Obj shown = new Obj();
        all.keys()
                .forEach(key -> shown.set(key, all.objs(key).stream().map(view).toList()));
        return shown;
    }
}
