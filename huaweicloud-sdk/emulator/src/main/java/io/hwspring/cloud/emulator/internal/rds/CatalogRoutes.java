package io.hwspring.cloud.emulator.internal.rds;

import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Ids;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** What can be bought: versions, flavors and storage. */
final class CatalogRoutes {
    static final String[] STORAGE_TYPES = {"CLOUDSSD", "ULTRAHIGH", "ESSD", "LOCALSSD"};

    private CatalogRoutes() {}

    static void register(Routes api) {
        api.get(
                RdsApi.V3 + "/datastores/{database_name}",
                c -> Obj.of(
                        "dataStores",
                        engine(c).versions().stream()
                                .map(version -> Obj.of("id", Ids.uuid(engine(c).type + version), "name", version))
                                .toList()));
        api.list(
                        RdsApi.V3 + "/flavors/{database_name}",
                        "flavors",
                        c -> engine(c).flavors())
                .filters("version_name", "spec_code")
                .view((c, flavor) -> flavor.copy()
                        .set("az_status", byZone(c, zone -> "normal"), "az_desc", byZone(c, zone -> zone)));
        api.get(RdsApi.V3 + "/storage-type/{database_name}", c -> {
                    engine(c)
                            .version(c.query()
                                    .require("version_name")
                                    .take("version_name", "ha_mode=ha|single|replica")
                                    .str("version_name"));
                    return Obj.of(
                            "dsspool_info",
                            List.of(),
                            "storage_type",
                            Stream.of(STORAGE_TYPES)
                                    .map(name -> Obj.of(
                                            "name",
                                            name,
                                            "az_status",
                                            byZone(c, zone -> "normal"),
                                            "support_compute_group_type",
                                            List.of("general")))
                                    .toList());
                })
                .query("version_name", "ha_mode");
    }

    private static Engine engine(Call call) {
        return Engine.named(call.path("database_name"));
    }

    private static Obj byZone(Call call, Function<String, String> value) {
        Obj zones = new Obj();
        call.project().availabilityZones().forEach(zone -> zones.set(zone, value.apply(zone)));
        return zones;
    }
}
