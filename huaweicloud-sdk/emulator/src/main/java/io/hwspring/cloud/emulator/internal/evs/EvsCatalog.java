package io.hwspring.cloud.emulator.internal.evs;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Ids;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import io.hwspring.cloud.emulator.internal.kit.Table;
import java.util.List;

/** Volume types, zones and quotas. */
final class EvsCatalog {

    private EvsCatalog() {}

    static void register(Routes api) {
        api.list("/v2/{project_id}/types", "volume_types", EvsCatalog::types);
        api.get(
                "/v2/{project_id}/types/{volume_type_id}",
                call -> types(call).get(call.path("volume_type_id")).in("volume_type"));
        api.list(
                "/v2/{project_id}/os-availability-zone",
                "availabilityZoneInfo",
                call -> call.project().availabilityZones().stream()
                        .map(zone -> Obj.of("zoneName", zone, "zoneState", Obj.of("available", true)))
                        .toList());
        api.get("/v2/{project_id}/os-quota-sets/{target_project_id}", EvsCatalog::quotas)
                .query("usage");
    }

    static String typeId(String name) {
        return Ids.uuid("volume type/" + name);
    }

    private static Table types(Call call) {
        Table types = new Table("Volume type", "EVS.2000");
        String zones = String.join(",", call.project().availabilityZones());
        for (String name : EvsState.TYPES) {
            types.add(Obj.of("id", typeId(name), "name", name, "is_public", true)
                    .set("extra_specs", Obj.of("volume_backend_name", name, "RESKEY:availability_zones", zones)));
        }
        return types;
    }

    /** Nothing is limited, which the cloud writes as -1. */
    private static Obj quotas(Call call) {
        String id = call.path("target_project_id");
        EvsState evs = EvsState.of(call.account()
                .project(id)
                .orElseThrow(() -> ApiError.notFound("Project " + id + " could not be found")));
        Obj used = Obj.of("backups", 0, "backup_gigabytes", 0);
        for (String type : List.of("", "SATA", "SAS", "SSD")) {
            List<Obj> volumes = evs.volumes.where(volume -> type.isEmpty() || volume.is("volume_type", type));
            String suffix = type.isEmpty() ? "" : "_" + type;
            used.set("volumes" + suffix, volumes.size())
                    .set(
                            "gigabytes" + suffix,
                            volumes.stream()
                                    .mapToInt(volume -> volume.integer("size"))
                                    .sum())
                    .set(
                            "snapshots" + suffix,
                            volumes.stream()
                                    .mapToInt(volume -> evs.snapshots
                                            .where("volume_id", volume.id())
                                            .size())
                                    .sum());
        }
        boolean usage = call.query().bool("usage", false);
        Obj quotas = Obj.of("id", id);
        used.keys()
                .forEach(key -> quotas.set(
                        key, usage ? Obj.of("in_use", used.get(key), "limit", -1, "reserved", 0) : (Object) (-1)));
        return quotas.in("quota_set");
    }
}
