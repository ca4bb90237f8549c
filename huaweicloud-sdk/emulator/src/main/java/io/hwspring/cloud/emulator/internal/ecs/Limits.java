package io.hwspring.cloud.emulator.internal.ecs;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import io.hwspring.cloud.emulator.internal.vpc.VpcState;
import java.util.List;
import java.util.function.Function;

/** Zones, quotas and their use. Only the number of servers is limited; the cloud writes "no limit" as -1. */
final class Limits {

    private Limits() {}

    static void register(Routes api) {
        api.get(CloudServers.SERVERS + "/limits", call -> absolute(call).in("absolute"));
        api.get(
                Nova.ROOT + "/limits",
                call -> Obj.of("rate", List.of(), "absolute", absolute(call)).in("limits"));
        api.get(Nova.ROOT + "/os-quota-sets/{target_project_id}", Limits::quotas);
        api.get(Nova.ROOT + "/os-quota-sets/{target_project_id}/defaults", Limits::quotas);
        api.list(
                "/v1/{project_id}/availability-zones",
                "availability_zones",
                call -> zones(
                        call,
                        zone -> Obj.of("availability_zone_id", zone)
                                .set(
                                        "type",
                                        "Center",
                                        "mode",
                                        "shared",
                                        "public_border_group",
                                        "center",
                                        "category",
                                        0)));
        for (String path : List.of("/os-availability-zone", "/os-availability-zone/detail")) {
            api.list(
                    Nova.ROOT + path,
                    "availabilityZoneInfo",
                    call -> zones(
                            call,
                            zone -> Obj.of("zoneName", zone)
                                    .set("zoneState", Obj.of("available", true), "hosts", null)));
        }
    }

    private static List<Obj> zones(Call call, Function<String, Obj> view) {
        return call.project().availabilityZones().stream().map(view).toList();
    }

    private static Obj absolute(Call call) {
        EcsState ecs = EcsState.of(call);
        VpcState vpc = VpcState.of(call.project());
        return unlimited(
                        "maxImageMeta",
                        "maxPersonality",
                        "maxPersonalitySize",
                        "maxSecurityGroupRules",
                        "maxSecurityGroups",
                        "maxServerGroupMembers",
                        "maxServerGroups",
                        "maxServerMeta",
                        "maxTotalCores",
                        "maxTotalFloatingIps",
                        "maxTotalKeypairs",
                        "maxTotalRAMSize")
                .set("maxTotalInstances", EcsState.MAX_SERVERS, "totalInstancesUsed", ecs.servers.size())
                .set(
                        "totalCoresUsed",
                        used(ecs, "vcpus"),
                        "totalRAMUsed",
                        used(ecs, "ram"),
                        "totalServerGroupsUsed",
                        ecs.groups.size())
                .set(
                        "totalFloatingIpsUsed",
                        vpc.publicIps.size(),
                        "totalSecurityGroupsUsed",
                        vpc.securityGroups.size());
    }

    private static int used(EcsState ecs, String key) {
        return ecs.servers.stream()
                .mapToInt(server -> server.obj("flavor").integer(key))
                .sum();
    }

    private static Obj quotas(Call call) {
        String id = call.path("target_project_id");
        if (call.account().project(id).isEmpty()) {
            throw ApiError.notFound("Project " + id + " could not be found");
        }
        return unlimited(
                        "cores",
                        "ram",
                        "fixed_ips",
                        "floating_ips",
                        "injected_file_content_bytes",
                        "injected_file_path_bytes",
                        "injected_files",
                        "key_pairs",
                        "metadata_items",
                        "security_group_rules",
                        "security_groups",
                        "server_group_members",
                        "server_groups")
                .set("id", id, "instances", EcsState.MAX_SERVERS)
                .in("quota_set");
    }

    private static Obj unlimited(String... keys) {
        Obj limits = new Obj();
        for (String key : keys) {
            limits.set(key, -1);
        }
        return limits;
    }
}
