package io.hwspring.cloud.emulator.internal.ecs;

import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Listing;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Paging;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import io.hwspring.cloud.emulator.internal.kit.SortKeys;
import io.hwspring.cloud.emulator.internal.kit.TagText;
import io.hwspring.cloud.emulator.internal.vpc.Ports;
import java.util.List;

/** The lists of servers and their filters. A name matches as a plain part of the name, never as a pattern. */
final class ServerLists {

    private static final String RESERVATION = "reservation_id=OS-EXT-SRV-ATTR:reservation_id";

    private ServerLists() {}

    static void register(Routes api) {
        list(api, CloudServers.SERVERS + "/detail")
                .query("ip", "ip_eq")
                .filters("enterprise_project_id", "flavor=flavor.id", RESERVATION)
                .filter("server_id", (server, ids) -> split(ids).contains(server.id()))
                .paging(Paging.pages("offset", "limit", 25, 1000)
                        .or(Paging.marker(25, 1000))
                        .total("count"))
                .view(ServerViews::detail);
        // Every field is always sent, so whatever expect-fields names is there.
        list(api, "/v1.1/{project_id}/cloudservers/detail")
                .query("expect-fields")
                .filters("enterprise_project_id", "flavor_name=flavor.name", "image_id=image.id", "key_name")
                .filters("availability_zone_eq=" + Launch.ZONE)
                .contains("availability_zone=" + Launch.ZONE)
                .filter("id", (server, ids) -> split(ids).contains(server.id()))
                .filter(
                        "in_recycle_bin",
                        (server, value) -> !Obj.of("in_recycle_bin", value).bool("in_recycle_bin"))
                .filter("metadata-key", (server, key) -> server.obj("metadata").has(key))
                .filter(
                        "charging_mode",
                        (server, mode) -> mode.equalsIgnoreCase(ServerViews.chargeMode(server))
                                || server.hidden().obj("system_metadata").is("charging_mode", mode))
                .paging(Paging.marker(10, 100).links())
                .view(ServerViews::brief);
        nova(api, NovaServers.SERVERS)
                .view((call, server) ->
                        server.pick("id", "name").set("links", Nova.links(call, "servers", server.id())));
        nova(api, NovaServers.SERVERS + "/detail").view(ServerViews::nova);
    }

    private static Listing nova(Routes api, String path) {
        return list(api, path)
                .query("ip", "sort_key", "sort_dir")
                .filters("flavor=flavor.id", "image=image.id", RESERVATION)
                .paging(Paging.marker(25, 1000).links());
    }

    private static Listing list(Routes api, String path) {
        return api.list(path, "servers", ServerLists::rows)
                .contains("name")
                .filter("status", (server, status) -> status.equalsIgnoreCase(server.str("status")))
                .filter("tags", (server, tags) -> split(tags).stream().allMatch(tag -> TagText.matches(server, tag)))
                .filter(
                        "not-tags",
                        (server, tags) -> !split(tags).stream().allMatch(tag -> TagText.matches(server, tag)));
    }

    private static List<Obj> rows(Call call) {
        EcsState ecs = EcsState.of(call);
        Obj query = call.query();
        List<Obj> rows = ecs.servers.all();
        if (query.has("ip")) {
            rows.removeIf(server -> ecs.nics.of(server).stream()
                    .noneMatch(port -> Ports.address(port).contains(query.str("ip"))));
        }
        if (query.has("ip_eq")) {
            rows.removeIf(
                    server -> ecs.nics.of(server).stream().noneMatch(port -> query.is("ip_eq", Ports.address(port))));
        }
        return SortKeys.sort(
                call,
                rows,
                "created_at=created",
                "updated_at=updated",
                "display_name=name",
                "uuid=id",
                "availability_zone=" + Launch.ZONE,
                "key_name",
                "user_id",
                "vm_state=OS-EXT-STS:vm_state");
    }

    private static List<String> split(String values) {
        return List.of(values.split(",", -1));
    }
}
