package io.hwspring.cloud.emulator.internal.autoscaling;

import io.hwspring.cloud.emulator.internal.ecs.EcsState;
import io.hwspring.cloud.emulator.internal.elb.ElbState;
import io.hwspring.cloud.emulator.internal.ims.ImsState;
import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Ids;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Project;
import io.hwspring.cloud.emulator.internal.kit.Table;
import io.hwspring.cloud.emulator.internal.kit.Tags;
import io.hwspring.cloud.emulator.internal.vpc.Ports;
import io.hwspring.cloud.emulator.internal.vpc.VpcState;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What a group does to ECS and ELB. */
final class Fleet {
    private static final String ZONE = "OS-EXT-AZ:availability_zone";

    private final Project project;
    private final EcsState ecs;

    Fleet(Project project) {
        this.project = project;
        this.ecs = EcsState.of(project);
    }

    Optional<Obj> find(String serverId) {
        return ecs.servers.find(serverId);
    }

    /** Refuses a configuration's template that refers to what does not exist. */
    void check(Obj template) {
        flavors(template).forEach(ecs.flavors::referenced);
        ImsState.of(project).usable(template.str("imageRef"));
        template.objs("security_groups")
                .forEach(group -> VpcState.of(project).securityGroups.referenced(group.id()));
        if (!template.str("key_name", "").isEmpty()) {
            ecs.keyPairs.referenced(template.str("key_name"));
        }
        publicIp(template);
    }

    /** The server, if it may be added to the group by hand. */
    Obj eligible(Obj group, String serverId) {
        Obj server = find(serverId)
                .orElseThrow(() -> ApiError.badRequest("AS.4006", "Server " + serverId + " could not be found"));
        if (!server.is("status", "ACTIVE")) {
            throw ApiError.badRequest("AS.4024", "Server " + serverId + " is not running");
        }
        if (!group.strings("available_zones").contains(server.str(ZONE))) {
            throw ApiError.badRequest("AS.4020", "Server " + serverId + " is in none of the group's zones");
        }
        Table subnets = VpcState.of(project).subnets;
        if (port(serverId)
                .flatMap(port -> subnets.find(port.str("network_id")))
                .filter(subnet -> subnet.is("vpc_id", group.get("vpc_id")))
                .isEmpty()) {
            throw ApiError.badRequest("AS.4021", "Server " + serverId + " is not in the group's VPC");
        }
        return server;
    }

    Obj launch(Obj group, Obj configuration, List<Obj> members) {
        Obj template = configuration.obj("instance_config");
        Obj server = template.pick("imageRef", "key_name", "user_data")
                .set(
                        "name",
                        configuration.str("scaling_configuration_name") + "-"
                                + Ids.hex().substring(0, 8).toUpperCase(Locale.ROOT))
                .set(
                        "flavorRef",
                        flavors(template).get(0),
                        "vpcid",
                        group.get("vpc_id"),
                        "availability_zone",
                        zone(group, members))
                .set(
                        "nics",
                        group.objs("networks").stream()
                                .map(network -> Obj.of("subnet_id", network.id()))
                                .toList())
                .set(
                        "security_groups",
                        (template.objs("security_groups").isEmpty() ? group : template).objs("security_groups"))
                .set(
                        "extendparam",
                        group.pick("enterprise_project_id"),
                        "publicip",
                        publicIp(template),
                        "server_tags",
                        Tags.list(group))
                .set(
                        "os:scheduler_hints",
                        template.pick("server_group_id", "dedicated_host_id").rename("server_group_id", "group"));
        for (Obj disk : template.objs("disk")) {
            Obj volume = disk.pick("size", "iops", "throughput")
                    .set("volumetype", disk.get("volume_type"), "data_image_id", disk.get("data_disk_image_id"))
                    .set("extendparam", Obj.of("snapshotId", disk.get("snapshot_id")));
            if (disk.is("disk_type", "SYS")) {
                server.set("root_volume", volume);
            } else {
                server.add("data_volumes", volume);
            }
        }
        return ecs.launch(server, group.hidden().str("creator"));
    }

    void terminate(Obj group, String serverId) {
        ecs.destroy(serverId, group.bool("delete_volume"), group.bool("delete_publicip"));
    }

    /** Puts a member in those of the group's pools that still exist. */
    void balance(Obj group, Obj member) {
        ElbState elb = ElbState.of(project);
        port(member.str("instance_id"))
                .ifPresent(port -> group.objs("lbaas_listeners").stream()
                        .filter(listener -> elb.pools.has(listener.str("pool_id")))
                        .map(listener -> elb.addMember(
                                listener.str("pool_id"),
                                port,
                                listener.integer("protocol_port"),
                                listener.integer("weight")))
                        .forEach(backend -> member.hidden().add("backends", backend.id())));
    }

    void unbalance(Obj member) {
        member.hidden().strings("backends").forEach(ElbState.of(project).members::remove);
    }

    private Optional<Obj> port(String serverId) {
        return Ports.of(project).ofDevice(serverId).stream().findFirst();
    }

    /** The first zone, or the one with the fewest members. */
    private String zone(Obj group, List<Obj> members) {
        List<String> zones = group.strings("available_zones");
        List<String> used = members.stream()
                .flatMap(member -> find(member.str("instance_id")).stream())
                .map(server -> server.str(ZONE))
                .toList();
        return group.is("multi_az_priority_policy", "PICK_FIRST")
                ? zones.get(0)
                : Collections.min(zones, Comparator.comparingInt(zone -> Collections.frequency(used, zone)));
    }

    private static List<String> flavors(Obj template) {
        return List.of(template.str("flavorRef").split(",", -1));
    }

    private static Obj publicIp(Obj template) {
        if (!template.has("public_ip")) {
            return new Obj();
        }
        Obj eip = template.obj("public_ip").obj("eip");
        Obj bandwidth = eip.obj("bandwidth")
                .require("share_type")
                .take("size:int", "id", "share_type=PER|WHOLE", "charging_mode");
        return Obj.of(
                        "iptype",
                        eip.str("ip_type"),
                        "bandwidth",
                        bandwidth.rename("share_type", "sharetype").rename("charging_mode", "chargemode"))
                .in("eip");
    }
}
