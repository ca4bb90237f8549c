package io.hwspring.cloud.emulator.internal.vpc;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Crud;
import io.hwspring.cloud.emulator.internal.kit.Listing;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import java.util.ArrayList;
import java.util.List;

/** Ports in v1 and Neutron, and private IPs, which are ports seen by their address. */
final class PortRoutes {

    private static final String ENTERPRISE_PROJECT = "enterprise_project_id";
    private static final String[] EDITABLE = {
        "name",
        "admin_state_up:bool",
        "allowed_address_pairs:objs",
        "extra_dhcp_opts:objs",
        "binding:profile:obj",
        "binding:vnic_type",
        "port_security_enabled:bool"
    };

    private PortRoutes() {}

    static void register(Routes api) {
        Crud v1 = shared(Family.v1(api, "ports", "port", "ports", state -> state.ports))
                .listing(list -> list.query(ENTERPRISE_PROJECT))
                .scope(PortRoutes::isInEnterpriseProject)
                .view((call, port) -> port.without("project_id", "created_at", "updated_at"));
        api.post("/v1/{project_id}/ports", call -> v1.reply(call, create(call))).status(201);
        Crud neutron = shared(Family.neutron(api, "ports", "port", "ports", state -> state.ports));
        api.post("/v2.0/ports", call -> neutron.reply(call, create(call))).status(201);
        for (Crud ports : List.of(v1, neutron)) {
            ports.list().get().update().delete();
        }

        deletable(Family.v1(api, "privateips", "privateip", "privateips", state -> state.ports))
                .view((call, port) -> privateIp(port))
                .get()
                .delete();
        api.post("/v1/{project_id}/privateips", PortRoutes::createPrivateIps);
        Family.v1(api, "subnets/{subnet_id}/privateips", "privateip", "privateips", state -> state.ports)
                .parent("subnet_id", "network_id", call -> VpcState.of(call).subnets)
                .view((call, port) -> privateIp(port))
                .list();
    }

    private static Crud shared(Crud crud) {
        return deletable(crud)
                .updatable("security_groups:strings")
                .onUpdate((call, port, changes) -> {
                    changes.strings("security_groups").forEach(VpcState.of(call).securityGroups::referenced);
                    changes.merge(editable(call.body("port")));
                })
                .filters(
                        "id",
                        "name",
                        "admin_state_up",
                        "network_id",
                        "mac_address",
                        "device_id",
                        "device_owner",
                        "status",
                        "security_groups")
                .filter("fixed_ips", PortRoutes::hasFixedIp);
    }

    private static Crud deletable(Crud crud) {
        return crud.guard((call, port) -> !port.is("device_id", ""), "VPC.0707", "A device still uses the port")
                .onDelete((call, port) -> Ports.of(call.project()).release(port.id()));
    }

    private static Obj editable(Obj given) {
        given.objs("allowed_address_pairs").forEach(pair -> Cidr.ipVersion(pair.str("ip_address")));
        return given.take(EDITABLE);
    }

    private static Obj create(Call call) {
        VpcState state = VpcState.of(call);
        Obj given = call.body("port");
        Obj fields = editable(given).merge(given.take("device_owner"));
        String networkId = state.networks.referenced(given.str("network_id")).id();
        SubnetRoutes.refuseExternal(networkId);
        if (!given.str("device_id", "").isEmpty()) {
            throw ApiError.notImplemented("creating a port with a device_id");
        }
        List<String> groups = given.has("security_groups") || !given.bool("port_security_enabled", true)
                ? given.strings("security_groups")
                : List.of(new SecurityGroups(state).defaultGroup().id());
        List<Obj> fixedIps = given.objs("fixed_ips");
        if (fixedIps.size() > 1) {
            throw ApiError.badRequest("VPC.2500", "A port has at most one IPv4 address");
        }
        if (fixedIps.isEmpty() && !state.neutronSubnets.any("id", networkId)) {
            return Family.changed(
                    call,
                    "port",
                    new Ports(state).add(networkId, List.of(), groups).merge(fields));
        }
        Obj wanted = fixedIps.isEmpty() ? new Obj() : fixedIps.get(0);
        if (wanted.has("subnet_id")
                && !state.neutronSubnets.referenced(wanted.str("subnet_id")).is("id", networkId)) {
            throw ApiError.badRequest(
                    "VPC.2500", "Subnet " + wanted.str("subnet_id") + " is not on network " + networkId);
        }
        return Family.changed(
                call,
                "port",
                new Ports(state)
                        .allocate(networkId, wanted.strOrNull("ip_address"), groups, "", "")
                        .merge(fields));
    }

    private static Obj createPrivateIps(Call call) {
        VpcState state = VpcState.of(call);
        Ports ports = new Ports(state);
        List<Obj> made = new ArrayList<>();
        try {
            for (Obj given : call.body().require("privateips").objs("privateips")) {
                String subnetId =
                        state.subnets.referenced(given.str("subnet_id")).id();
                made.add(ports.allocate(subnetId, given.strOrNull("ip_address"), List.of(), "", ""));
            }
        } catch (ApiError e) {
            made.forEach(port -> ports.release(port.id()));
            throw e;
        }
        return Obj.of(
                "privateips",
                made.stream()
                        .map(port -> privateIp(Family.changed(call, "privateip", port)))
                        .toList());
    }

    /** A port has no enterprise project of its own, so it goes by its VPC's. */
    private static boolean isInEnterpriseProject(Call call, Obj port) {
        VpcState state = VpcState.of(call);
        return !call.query().has(ENTERPRISE_PROJECT)
                || Listing.isInEnterpriseProject(
                        state.subnets
                                .find(port.str("network_id"))
                                .flatMap(subnet -> state.vpcs.find(subnet.str("vpc_id")))
                                .orElse(port),
                        call.query().str(ENTERPRISE_PROJECT));
    }

    private static boolean hasFixedIp(Obj port, String condition) {
        String[] parts = condition.split("=", 2);
        if (parts.length != 2 || !List.of("ip_address", "subnet_id").contains(parts[0])) {
            throw ApiError.badRequest("'fixed_ips' must be ip_address=<address> or subnet_id=<id>");
        }
        return port.objs("fixed_ips").stream().anyMatch(ip -> ip.is(parts[0], parts[1]));
    }

    private static Obj privateIp(Obj port) {
        return port.pick("id", "status", "tenant_id", "device_owner")
                .set("subnet_id", port.str("network_id"), "ip_address", Ports.address(port));
    }
}
