package io.hwspring.cloud.emulator.internal.ecs;

import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Metadata;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Reply;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import io.hwspring.cloud.emulator.internal.kit.TagText;
import java.util.List;

/** Nova's routes that make, show, rename, tag and delete servers. */
final class NovaServers {

    static final String SERVERS = Nova.ROOT + "/servers";
    static final String SERVER = SERVERS + "/{server_id}";

    private NovaServers() {}

    static void register(Routes api) {
        api.post(Nova.ROOT + "/servers|os-volumes_boot", NovaServers::create)
                .status(202)
                .action("createServer");
        api.get(SERVER, call -> ServerViews.nova(call, EcsState.server(call)).in("server"));
        api.put(SERVER, call -> {
                    Obj server = EcsState.server(call);
                    CloudServers.edit(call, server, "description", "accessIPv4", "accessIPv6");
                    return ServerViews.nova(call, server).in("server");
                })
                .action("updateServer");
        api.command("DELETE", SERVER, 204, NovaServers::delete).action("deleteServer");
        Metadata.register(api, SERVER, EcsState::server, 204);
        registerTags(api);
    }

    static void delete(Call call) {
        EcsState ecs = EcsState.of(call);
        Obj server = EcsState.server(call);
        CloudServers.checkDeletable(server);
        History.record(call, server.set(Transition.TASK, "deleting"), "delete");
        call.later(() -> ecs.destroy(server.id(), false, false));
    }

    private static void registerTags(Routes api) {
        String tags = SERVER + "/tags";
        api.get(tags, call -> Obj.of("tags", TagText.of(tagged(call))));
        api.put(tags, call -> {
            TagText.replace(tagged(call), call.body().require("tags").strings("tags"));
            return Obj.of("tags", TagText.of(tagged(call)));
        });
        api.command("DELETE", tags, 204, call -> TagText.replace(tagged(call), List.of()))
                .action("deleteTags");
        api.command("GET", tags + "/{tag}", 204, call -> TagText.require(tagged(call), call.path("tag")));
        api.put(tags + "/{tag}", call -> {
            boolean known = TagText.of(tagged(call)).contains(call.path("tag"));
            TagText.add(tagged(call), call.path("tag"));
            return Reply.empty(known ? 204 : 201);
        });
        api.command("DELETE", tags + "/{tag}", 204, call -> TagText.remove(tagged(call), call.path("tag")))
                .action("deleteTags");
    }

    private static Obj tagged(Call call) {
        Nova.requireMicroversion(call, 26, Integer.MAX_VALUE);
        return EcsState.server(call);
    }

    private static Obj create(Call call) {
        EcsState ecs = EcsState.of(call);
        Obj given = call.body("server");
        boolean reservationOnly = given.bool("return_reservation_id", false);
        Launch launch = new Launch(
                ecs,
                inEcsTerms(given).merge(call.body().pick("os:scheduler_hints")),
                call.caller().userId());
        launch.placeAll();
        for (Obj server : launch.servers()) {
            History.record(call, server, "create");
            call.later(() -> launch.activate(server));
        }
        if (reservationOnly) {
            return Obj.of("reservation_id", launch.reservationId());
        }
        return ServerViews.nova(call, launch.servers().get(0))
                .pick("id", "links", "security_groups", "OS-DCF:diskConfig")
                .merge(given.take("adminPass"))
                .in("server");
    }

    private static Obj inEcsTerms(Obj given) {
        int least = given.integer("min_count", 1);
        Obj server = given.pick("name", "flavorRef", "imageRef", "metadata", "adminPass", "key_name", "user_data")
                .merge(given.pick("availability_zone", "description", "auto_terminate_time"))
                .set("count", given.has("max_count") ? given.between("max_count", least, 500) : least)
                .set("root_volume", Obj.of("volumetype", "SAS"));
        given.objs("security_groups").forEach(group -> server.add("security_groups", Obj.of("id", group.get("name"))));
        given.objs("networks")
                .forEach(network -> server.add(
                        "nics",
                        Obj.of("subnet_id", network.get("uuid"))
                                .set("port_id", network.get("port"), "ip_address", network.get("fixed_ip"))));
        for (Obj mapping : given.objs("block_device_mapping_v2")) {
            Obj disk = Obj.of("volumetype", mapping.str("volume_type", "SAS"), "size", mapping.get("volume_size"))
                    .set("delete_on_termination", mapping.bool("delete_on_termination", false));
            switch (mapping.oneOf("source_type", "blank", "image", "snapshot", "volume")) {
                case "image" -> disk.set("data_image_id", mapping.str("uuid"));
                case "snapshot" -> disk.set("extendparam", Obj.of("snapshotId", mapping.str("uuid")));
                case "volume" -> disk.set("volume_id", mapping.str("uuid"));
                default -> disk.set("size", mapping.integer("volume_size"));
            }
            if (mapping.is("boot_index", 0)) {
                server.set("root_volume", disk).setIfPresent("imageRef", disk.get("data_image_id"));
            } else {
                server.add("data_volumes", disk);
            }
        }
        return server;
    }
}
