package io.hwspring.cloud.emulator.internal.ecs;

import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Listing;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Paging;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import io.hwspring.cloud.emulator.internal.kit.Seeds;
import io.hwspring.cloud.emulator.internal.kit.SortKeys;
import io.hwspring.cloud.emulator.internal.kit.Table;
import java.util.ArrayList;
import java.util.List;

/** The sizes of server on offer, all of them in every zone. A stored flavor has Nova's layout. */
final class Flavors {

    private static final Paging PAGING = Paging.marker(1000, 1000);

    private Flavors() {}

    static Table seed() {
        Table flavors = new Table("Flavor", "Ecs.0005");
        add(flavors, Seeds.FLAVOR_ID, 1);
        add(flavors, "s6.medium.2", 1);
        add(flavors, "s6.medium.4", 1);
        add(flavors, "s6.large.2", 2);
        add(flavors, "s6.large.4", 2);
        add(flavors, "s6.xlarge.2", 4);
        add(flavors, "c7.large.2", 2);
        add(flavors, "c7.xlarge.2", 4);
        add(flavors, "c7.2xlarge.2", 8);
        add(flavors, "m7.large.8", 2);
        return flavors;
    }

    /** The last part of a name is the gigabytes of memory for each core. */
    private static void add(Table flavors, String name, int cores) {
        int megabytes = cores * 1024 * Integer.parseInt(name.substring(name.lastIndexOf('.') + 1));
        flavors.add(Obj.of(
                        "id",
                        name,
                        "name",
                        name,
                        "vcpus",
                        cores,
                        "ram",
                        megabytes,
                        "disk",
                        0,
                        "swap",
                        "",
                        "rxtx_factor",
                        1.0)
                .set(
                        "OS-FLV-EXT-DATA:ephemeral",
                        0,
                        "OS-FLV-DISABLED:disabled",
                        false,
                        "os-flavor-access:is_public",
                        true));
    }

    static Obj extraSpecs(Obj flavor) {
        String generation = flavor.id().substring(0, 2);
        String performance = switch (generation.charAt(0)) {
            case 'c' -> "computingv3";
            case 'm' -> "highmem";
            default -> "normal";
        };
        return Obj.of(
                "ecs:generation", generation, "ecs:performancetype", performance, "cond:operation:status", "normal");
    }

    static void register(Routes api) {
        String flavors = CloudServers.SERVERS + "/flavors";
        api.list(flavors, "flavors", Flavors::inZone)
                .query("availability_zone")
                .filters("flavor_id=id")
                .paging(PAGING)
                .view((call, flavor) -> ecsView(call, flavor, "os_extra_specs"));
        api.list(CloudServers.SERVERS + "/resize_flavors", "flavors", Flavors::resizeTargets)
                .query("instance_uuid", "source_flavor_id", "source_flavor_name", "sort_key", "sort_dir")
                .paging(PAGING)
                .view((call, flavor) -> ecsView(call, flavor, "extra_specs"));
        api.list(CloudServers.SERVERS + "/flavor-sell-policies", "sell_policies", Flavors::sellPolicies)
                .filters("flavor_id", "sell_status", "sell_mode", "availability_zone_id")
                .paging(PAGING.total("count"));
        api.list(flavors + "/{flavor_id}/resources", "resources", call -> {
            of(call);
            return call.project().availabilityZones().stream()
                    .map(zone ->
                            Obj.of("region_id", call.project().region(), "availability_zone", zone, "prefer", true))
                    .toList();
        });
        nova(api, "/flavors").view((call, flavor) -> novaView(call, flavor).pick("id", "name", "links"));
        nova(api, "/flavors/detail").view(Flavors::novaView);
        api.get(
                Nova.ROOT + "/flavors/{flavor_id}",
                call -> novaView(call, of(call)).in("flavor"));
        api.get(
                Nova.ROOT + "/flavors/{flavor_id}/os-extra_specs",
                call -> extraSpecs(of(call)).in("extra_specs"));
    }

    private static Listing nova(Routes api, String path) {
        return api.list(
                        Nova.ROOT + path,
                        "flavors",
                        call -> sorted(call, EcsState.of(call).flavors.all()))
                .query("sort_key", "sort_dir")
                .filter(
                        "minRam",
                        (flavor, least) ->
                                flavor.integer("ram") >= Obj.of("minRam", least).integer("minRam"))
                .filter(
                        "minDisk",
                        (flavor, least) -> flavor.integer("disk")
                                >= Obj.of("minDisk", least).integer("minDisk"))
                .filter("is_public", (flavor, value) -> !value.equalsIgnoreCase("false"))
                .paging(PAGING.links());
    }

    private static List<Obj> inZone(Call call) {
        if (call.query().has("availability_zone")) {
            call.query()
                    .oneOf(
                            "availability_zone",
                            call.project().availabilityZones().toArray(String[]::new));
        }
        return EcsState.of(call).flavors.all();
    }

    private static List<Obj> resizeTargets(Call call) {
        EcsState ecs = EcsState.of(call);
        Obj query = call.query();
        String source = query.has("instance_uuid")
                ? ecs.servers.get(query.str("instance_uuid")).obj("flavor").id()
                : ecs.flavors
                        .referenced(
                                query.str(query.has("source_flavor_name") ? "source_flavor_name" : "source_flavor_id"))
                        .id();
        return sorted(call, ecs.flavors.where(flavor -> !flavor.is("id", source)));
    }

    private static List<Obj> sellPolicies(Call call) {
        List<Obj> policies = new ArrayList<>();
        for (Obj flavor : EcsState.of(call).flavors) {
            for (String zone : call.project().availabilityZones()) {
                for (String mode : List.of("postPaid", "prePaid", "spot")) {
                    policies.add(
                            Obj.of("id", policies.size() + 1, "flavor_id", flavor.id(), "availability_zone_id", zone)
                                    .set("sell_mode", mode, "sell_status", "available"));
                }
            }
        }
        return policies;
    }

    private static List<Obj> sorted(Call call, List<Obj> flavors) {
        return SortKeys.sort(call, flavors, "flavorid=id", "name", "memory_mb=ram", "vcpus", "root_gb=disk");
    }

    private static Obj of(Call call) {
        return EcsState.of(call).flavors.get(call.path("flavor_id"));
    }

    private static Obj novaView(Call call, Obj flavor) {
        return flavor.copy().set("links", Nova.links(call, "flavors", flavor.id()));
    }

    private static Obj ecsView(Call call, Obj flavor, String specsKey) {
        return novaView(call, flavor)
                .set("vcpus", String.valueOf(flavor.integer("vcpus")), "disk", "0", specsKey, extraSpecs(flavor));
    }
}
