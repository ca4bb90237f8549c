package io.hwspring.cloud.emulator.internal.ecs;

import io.hwspring.cloud.emulator.internal.ims.ImsState;
import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Listing;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Paging;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import io.hwspring.cloud.emulator.internal.vpc.PublicIps;
import io.hwspring.cloud.emulator.internal.vpc.SecurityGroups;
import io.hwspring.cloud.emulator.internal.vpc.VpcState;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Nova's own windows on images, floating IPs and security groups, which belong to IMS and VPC. */
final class NovaProxies {

    private static final String POOL = "admin_external_net";

    private NovaProxies() {}

    static void register(Routes api) {
        registerImages(api, Nova.ROOT + "/images");
        registerFloatingIps(api, Nova.ROOT + "/os-floating-ips");
        registerSecurityGroups(api, Nova.ROOT + "/os-security-groups");
        String rules = Nova.ROOT + "/os-security-group-rules";
        api.post(rules, call -> {
            Obj given = call.body("security_group_rule");
            Obj rule = Obj.of("security_group_id", given.str("parent_group_id"), "direction", "ingress")
                    .set(
                            "protocol",
                            given.get("ip_protocol"),
                            "remote_ip_prefix",
                            given.get("cidr"),
                            "remote_group_id",
                            given.get("group_id"))
                    .set("port_range_min", port(given, "from_port"), "port_range_max", port(given, "to_port"));
            return rule(call, groups(call).addRule(rule)).in("security_group_rule");
        });
        api.command(
                "DELETE",
                rules + "/{security_group_rule_id}",
                202,
                call -> groups(call).deleteRule(call.path("security_group_rule_id")));
    }

    private static void registerImages(Routes api, String path) {
        images(api, path).view((call, image) -> image(call, image).pick("id", "name", "links"));
        images(api, path + "/detail").view(NovaProxies::image);
        api.get(
                path + "/{image_id}",
                call -> image(call, ims(call).get(call.path("image_id"))).in("image"));
        api.get(
                path + "/{image_id}/metadata",
                call -> image(call, ims(call).get(call.path("image_id"))).pick("metadata"));
        api.command("DELETE", path + "/{image_id}", 204, call -> ims(call).delete(call.path("image_id")));
    }

    private static Listing images(Routes api, String path) {
        return api.list(path, "images", call -> ims(call).visible())
                .filters("name")
                .filter("status", (image, status) -> status.equalsIgnoreCase(imageStatus(image)))
                .paging(Paging.marker(1000, 1000).links());
    }

    private static Obj image(Call call, Obj image) {
        Obj metadata = image.without(
                "id",
                "name",
                "status",
                "owner",
                "visibility",
                "protected",
                "min_disk",
                "min_ram",
                "size",
                "checksum",
                "container_format",
                "disk_format",
                "created_at",
                "updated_at",
                "self",
                "file",
                "schema");
        return image.pick("id", "name")
                .set(
                        "status",
                        imageStatus(image),
                        "progress",
                        image.is("status", "active") ? 100 : 0,
                        "metadata",
                        metadata)
                .set(
                        "minDisk",
                        image.get("min_disk"),
                        "minRam",
                        image.get("min_ram"),
                        "OS-EXT-IMG-SIZE:size",
                        image.longValue("size", 0))
                .set(
                        "created",
                        image.get("created_at"),
                        "updated",
                        image.get("updated_at"),
                        "links",
                        Nova.links(call, "images", image.id()));
    }

    private static String imageStatus(Obj image) {
        return switch (image.str("status")) {
            case "active" -> "ACTIVE";
            case "killed" -> "ERROR";
            default -> "SAVING";
        };
    }

    private static void registerFloatingIps(Routes api, String path) {
        api.get(
                Nova.ROOT + "/os-floating-ip-pools",
                call -> Obj.of("floating_ip_pools", List.of(Obj.of("name", POOL))));
        api.list(path, "floating_ips", call -> vpc(call).publicIps).view(NovaProxies::floatingIp);
        api.post(path, call -> {
            if (!List.of(POOL, VpcState.EXTERNAL_NETWORK_ID)
                    .contains(call.body().str("pool", POOL))) {
                throw ApiError.notFound("The only pool of floating IPs is " + POOL);
            }
            return floatingIp(call, PublicIps.of(call.project()).create("5_bgp", 1))
                    .in("floating_ip");
        });
        api.get(
                path + "/{floatingip_id}",
                call -> floatingIp(call, vpc(call).publicIps.get(call.path("floatingip_id")))
                        .in("floating_ip"));
        api.command(
                "DELETE",
                path + "/{floatingip_id}",
                202,
                call -> PublicIps.of(call.project())
                        .release(vpc(call)
                                .publicIps
                                .get(call.path("floatingip_id"))
                                .id()));
    }

    private static Obj floatingIp(Call call, Obj ip) {
        String serverId = vpc(call)
                .ports
                .find(ip.strOrNull("port_id"))
                .map(port -> port.str("device_id"))
                .filter(EcsState.of(call).servers::has)
                .orElse(null);
        return Obj.of("id", ip.id(), "pool", POOL, "ip", ip.get("public_ip_address"))
                .set("fixed_ip", ip.get("private_ip_address"), "instance_id", serverId);
    }

    private static void registerSecurityGroups(Routes api, String path) {
        String one = path + "/{security_group_id}";
        api.list(path, "security_groups", call -> vpc(call).securityGroups).view(NovaProxies::group);
        api.post(path, call -> {
            Obj given = call.body("security_group");
            return group(call, groups(call).create(given.str("name"), given.str("description", "")))
                    .in("security_group");
        });
        api.get(
                one,
                call -> group(call, vpc(call).securityGroups.get(call.path("security_group_id")))
                        .in("security_group"));
        api.put(
                one,
                call -> group(call, groups(call).update(call.path("security_group_id"), call.body("security_group")))
                        .in("security_group"));
        api.command("DELETE", one, 202, call -> groups(call).delete(call.path("security_group_id")));
    }

    /** Nova knows only rules for what comes in. */
    private static Obj group(Call call, Obj group) {
        return group.pick("id", "name", "description", "tenant_id")
                .set(
                        "rules",
                        groups(call).rules(group.id()).stream()
                                .filter(rule -> rule.is("direction", "ingress"))
                                .map(rule -> rule(call, rule))
                                .toList());
    }

    private static Obj rule(Call call, Obj rule) {
        Obj remote =
                vpc(call).securityGroups.find(rule.strOrNull("remote_group_id")).orElseGet(Obj::new);
        return Obj.of(
                        "id",
                        rule.id(),
                        "parent_group_id",
                        rule.get("security_group_id"),
                        "ip_protocol",
                        rule.get("protocol"))
                .set("from_port", rule.get("port_range_min"), "to_port", rule.get("port_range_max"))
                .set(
                        "ip_range",
                        new Obj().setIfPresent("cidr", rule.get("remote_ip_prefix")),
                        "group",
                        remote.pick("name", "tenant_id"));
    }

    /** Nova writes "any" as -1. */
    private static @Nullable Integer port(Obj given, String key) {
        int port = given.integer(key, -1);
        return port == -1 ? null : port;
    }

    private static ImsState ims(Call call) {
        return ImsState.of(call.project());
    }

    private static VpcState vpc(Call call) {
        return VpcState.of(call.project());
    }

    private static SecurityGroups groups(Call call) {
        return SecurityGroups.of(call.project());
    }
}
