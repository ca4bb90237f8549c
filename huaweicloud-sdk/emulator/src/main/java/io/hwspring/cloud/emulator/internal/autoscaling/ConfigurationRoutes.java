package io.hwspring.cloud.emulator.internal.autoscaling;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import io.hwspring.cloud.emulator.internal.kit.Table;
import io.hwspring.cloud.emulator.internal.kit.Times;
import java.util.List;

/** Scaling configurations: the templates of a group's servers. */
final class ConfigurationRoutes {
    private static final String PATH = AsApi.V1 + "/scaling_configuration";
    private static final String ID = AsState.CONFIGURATION_ID;

    private ConfigurationRoutes() {}

    static void register(Routes api) {
        api.post(PATH, ConfigurationRoutes::create);
        api.list(PATH, "scaling_configurations", c -> AsState.of(c).configurations)
                .filters("image_id=instance_config.imageRef")
                .contains("scaling_configuration_name")
                .paging(AsApi.PAGING)
                .view(ConfigurationRoutes::view);
        api.get(
                PATH + "/{scaling_configuration_id}",
                c -> view(c, AsState.of(c).configurations.get(c.path(ID))).in("scaling_configuration"));
        api.command("DELETE", PATH + "/{scaling_configuration_id}", 204, c -> delete(c, List.of(c.path(ID))));
        api.command("POST", PATH + "s", 204, c -> delete(c, c.body().require(ID).strings(ID)))
                .action("deleteScalingConfigurations");
    }

    private static Obj create(Call call) {
        Obj in = call.body();
        Obj given = in.obj("instance_config");
        if (in.has("source_scaling_configuration_id") || given.has("instance_id")) {
            throw ApiError.notImplemented("making a scaling configuration from another one or from a server");
        }
        Table configurations = AsState.of(call).configurations;
        QuotaRoutes.check(configurations.size(), QuotaRoutes.CONFIGURATIONS, "configurations");
        Obj template = given.require("flavorRef", "imageRef", "disk")
                .take(
                        "flavorRef",
                        "imageRef",
                        "disk:objs",
                        "key_name",
                        "personality:objs",
                        "public_ip:obj",
                        "user_data",
                        "security_groups:objs",
                        "server_group_id",
                        "tenancy",
                        "dedicated_host_id",
                        "multi_flavor_priority_policy",
                        "market_type",
                        "cpu_options:obj");
        template.objs("disk")
                .forEach(disk -> disk.require("size", "volume_type", "disk_type")
                        .merge(disk.take("size:int", "volume_type", "disk_type=SYS|DATA")));
        if (template.objs("disk").stream()
                        .filter(disk -> disk.is("disk_type", "SYS"))
                        .count()
                != 1) {
            throw ApiError.badRequest("'disk' must hold exactly one system disk");
        }
        new Fleet(call.project()).check(template);
        Obj row = configurations.add(
                Obj.of("scaling_configuration_name", in.str("scaling_configuration_name"), "instance_config", template)
                        .set("tenant", call.projectId(), "create_time", call.now(Times.SECONDS_Z)));
        call.changed("scaling_configuration", row.str(ID), row.str("scaling_configuration_name"));
        return row.pick(ID);
    }

    private static void delete(Call call, List<String> ids) {
        AsState state = AsState.of(call);
        List<Obj> rows = ids.stream().map(state.configurations::get).toList();
        for (String id : ids) {
            if (state.groups.any(ID, id)) {
                throw ApiError.badRequest("AS.1006", "Scaling configuration " + id + " is in use");
            }
        }
        ids.forEach(state.configurations::remove);
        rows.forEach(row -> call.changed("scaling_configuration", row.str(ID), row.str("scaling_configuration_name")));
    }

    private static Obj view(Call call, Obj row) {
        return row.copy()
                .set(
                        AsState.GROUP_ID,
                        AsState.of(call.project())
                                .groups
                                .first(ID, row.get(ID))
                                .map(group -> group.str(AsState.GROUP_ID))
                                .orElse(null));
    }
}
