package io.hwspring.cloud.emulator.internal.elb;

import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Ids;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import io.hwspring.cloud.emulator.internal.kit.Table;
import java.util.List;
import java.util.stream.Stream;

/** What v3 offers: flavors, zones and quotas. */
final class CatalogRoutes {

    private CatalogRoutes() {}

    static void register(Routes api) {
        Family.V3
                .crud(api, "flavors", "flavor", "flavors", state -> state.flavors)
                .filters("name", "type", "shared", "flavor_sold_out", "public_border_group", "category")
                .view((call, flavor) -> flavor.copy().set("project_id", call.projectId()))
                .list()
                .get();
        api.get(Family.V3.path("availability-zones"), CatalogRoutes::zones).query("public_border_group");
        api.get(Family.V3.path("quotas"), CatalogRoutes::quotas);
    }

    /** Fills the table. The figures are the emulator's own. */
    static Table flavors(Table table) {
        List<String> sizes = List.of("small", "medium", "large");
        for (String type : List.of("L4", "L7")) {
            for (int i = 0; i < sizes.size(); i++) {
                String name = type + "_flavor.elb.s1." + sizes.get(i);
                int scale = 1 << (2 * i);
                table.add(Obj.of(
                                "id",
                                Ids.uuid(name),
                                "name",
                                name,
                                "type",
                                type,
                                "shared",
                                true,
                                "flavor_sold_out",
                                false)
                        .set("public_border_group", "center", "category", 0)
                        .set(
                                "info",
                                Obj.of(
                                        "connection",
                                        200_000 * scale,
                                        "cps",
                                        2000 * scale,
                                        "bandwidth",
                                        50_000 * scale,
                                        "lcu",
                                        10 * scale)));
            }
        }
        return table;
    }

    private static Obj zones(Call call) {
        List<Obj> zones = call.project().availabilityZones().stream()
                .map(code -> Obj.of(
                        "code",
                        code,
                        "state",
                        "ACTIVE",
                        "protocol",
                        List.of("L4", "L7"),
                        "public_border_group",
                        "center",
                        "category",
                        0))
                .toList();
        boolean central = call.query().str("public_border_group", "center").equals("center");
        return Obj.of("availability_zones", central ? List.of(zones) : List.of(), "request_id", call.requestId());
    }

    /** No quota is enforced, and -1 says so. */
    private static Obj quotas(Call call) {
        Obj quota = Obj.of("project_id", call.projectId());
        Stream.of(
                        "loadbalancer",
                        "listener",
                        "pool",
                        "member",
                        "members_per_pool",
                        "healthmonitor",
                        "l7policy",
                        "certificate",
                        "ipgroup")
                .forEach(name -> quota.set(name, -1));
        return quota.in("quota").set("request_id", call.requestId());
    }
}
