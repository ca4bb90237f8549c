package io.hwspring.cloud.emulator.internal.vpc;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Crud;
import io.hwspring.cloud.emulator.internal.kit.Ids;
import io.hwspring.cloud.emulator.internal.kit.Lag;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Paging;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import java.util.List;

/** A v1 subnet, and the Neutron network and subnet that it is made of. */
final class SubnetRoutes {

    private static final String[] V1_EDITABLE = {
        "name", "description", "dhcp_enable:bool", "extra_dhcp_opts:objs", "enable_network_address_usage_metrics:bool"
    };

    private static final Lag UNKNOWN = new Lag(2);

    private SubnetRoutes() {}

    static void register(Routes api) {
        registerV1(api);
        Family.neutron(api, "networks", "network", "networks", state -> state.networks)
                .editable("name", "admin_state_up:bool", "port_security_enabled:bool")
                .accepts("shared:bool", "provider:network_type")
                .onCreate((call, network) ->
                        network.merge(VpcState.of(call).newNetwork("").merge(network)))
                .onUpdate((call, network, changes) -> refuseExternal(network.id()))
                .onDelete((call, network) -> deleteNetwork(VpcState.of(call), network))
                .filters("id", "name", "status", "shared", "router:external", "admin_state_up", "provider:network_type")
                .view((call, network) -> network.copy()
                        .set(
                                "subnets",
                                VpcState.of(call).neutronSubnets.where("id", network.id()).stream()
                                        .map(subnet -> subnet.str("neutron_subnet_id"))
                                        .toList()))
                .all();
        Crud subnets = Family.neutron(api, "subnets", "subnet", "subnets", state -> state.neutronSubnets)
                .paging(Paging.neutron().idKey("neutron_subnet_id"))
                .onUpdate((call, subnet, changes) -> changes.merge(neutronFields(call.body("subnet"), subnet)))
                .guard(
                        (call, subnet) -> subnet.has("vpc_id") || inUse(VpcState.of(call), subnet),
                        "SubnetInUse",
                        "The subnet still has ports")
                .filters(
                        "id=neutron_subnet_id",
                        "network_id=id",
                        "cidr",
                        "name",
                        "enable_dhcp=dhcp_enable",
                        "ip_version",
                        "gateway_ip")
                .view((call, subnet) -> neutron(subnet))
                .list()
                .get()
                .update()
                .delete();
        api.post("/v2.0/subnets", call -> subnets.reply(call, createNeutron(call, call.body("subnet"))))
                .status(201);
    }

    private static void registerV1(Routes api) {
        Crud subnets = Family.v1(api, "subnets", "subnet", "subnets", state -> state.subnets)
                .filters("vpc_id")
                .view(SubnetRoutes::v1)
                .list()
                .get();
        api.post(
                "/v1/{project_id}/subnets",
                call -> subnets.reply(call, Family.changed(call, "subnet", createV1(call, call.body("subnet")))));
        Family.v1(api, "vpcs/{vpc_id}/subnets", "subnet", "subnets", state -> state.subnets)
                .parent("vpc_id", "vpc_id", call -> VpcState.of(call).vpcs)
                .onUpdate((call, subnet, changes) -> changes.merge(v1Fields(call.body("subnet"), subnet)))
                .afterUpdate((call, subnet) ->
                        VpcState.of(call).networks.get(subnet.id()).set("name", subnet.str("name")))
                .guard((call, subnet) -> inUse(VpcState.of(call), subnet), "VPC.0209", "The subnet is still in use")
                .onDelete((call, subnet) -> {
                    VpcState state = VpcState.of(call);
                    leave(state, subnet);
                    state.neutronSubnets.remove(subnet.str("neutron_subnet_id"));
                    state.networks.remove(subnet.id());
                })
                .view((call, subnet) -> subnet.pick("id", "status"))
                .update()
                .delete();
        api.tags("/v2.0/{project_id}/subnets/{subnet_id}", call -> VpcState.of(call).subnets)
                .all();
    }

    static void checkFits(VpcState state, Obj vpc, Obj subnet) {
        if (!VpcRoutes.holds(vpc, subnet)) {
            throw ApiError.badRequest("VPC.0203", subnet.str("cidr") + " is outside the VPC's blocks");
        }
        Cidr block = Cidr.parse(subnet.str("cidr"));
        for (Obj other : state.subnets.where("vpc_id", vpc.id())) {
            if (block.overlaps(Cidr.parse(other.str("cidr")))) {
                throw ApiError.badRequest("VPC.0204", subnet.str("cidr") + " overlaps subnet " + other.id());
            }
        }
    }

    static void join(VpcState state, Obj vpc, Obj subnet) {
        state.subnets.add(subnet.set("vpc_id", vpc.id(), "routetable_id", RouteTableRoutes.defaultId(state, vpc.id())));
    }

    static void leave(VpcState state, Obj subnet) {
        state.ports.removeIf(port -> port.is("network_id", subnet.id()) && port.is("device_id", subnet.str("vpc_id")));
        state.subnets.remove(subnet.remove("vpc_id", "routetable_id").id());
    }

    /** The router's own port does not count. */
    static boolean inUse(VpcState state, Obj subnet) {
        return state.isUsedElsewhere(subnet.id())
                || state.ports.where("network_id", subnet.id()).stream()
                        .anyMatch(port -> !port.is("device_id", subnet.get("vpc_id"))
                                && !Ports.address(port).isEmpty());
    }

    private static Obj createV1(Call call, Obj given) {
        VpcState state = VpcState.of(call);
        Obj vpc = state.readyVpc(given.require("name", "cidr", "gateway_ip").str("vpc_id"));
        Obj subnet = newSubnet(state, given);
        subnet.merge(v1Fields(given, subnet));
        if (!given.str("availability_zone", "").isEmpty()) {
            subnet.set(
                    "availability_zone",
                    given.oneOf(
                            "availability_zone",
                            call.project().availabilityZones().toArray(String[]::new)));
        }
        checkFits(state, vpc, subnet);
        Family.tagV1(subnet, given);
        state.networks.add(state.newNetwork(subnet.str("name")).set("id", subnet.id()));
        state.neutronSubnets.add(subnet.set("status", "UNKNOWN"));
        join(state, vpc, subnet);
        new Ports(state).addGateway(subnet, vpc.id());
        UNKNOWN.thenOrAtOnce(call.world(), () -> subnet.set("status", "ACTIVE"));
        return subnet;
    }

    private static Obj createNeutron(Call call, Obj given) {
        VpcState state = VpcState.of(call);
        String networkId = state.networks.referenced(given.str("network_id")).id();
        refuseExternal(networkId);
        if (given.integer("ip_version", 4) != 4) {
            throw ApiError.notImplemented("IPv6 subnets");
        }
        if (state.neutronSubnets.any("id", networkId)) {
            throw ApiError.conflict("Network " + networkId + " has an IPv4 subnet already");
        }
        Obj subnet = newSubnet(state, given).set("id", networkId);
        state.neutronSubnets.add(subnet.merge(neutronFields(given, subnet)));
        call.changed("subnet", subnet.str("neutron_subnet_id"), subnet.str("name"));
        return subnet;
    }

    private static Obj newSubnet(VpcState state, Obj given) {
        Cidr block = Cidr.parse(given.str("cidr"));
        if (block.prefix() < 8 || block.prefix() > 29) {
            throw ApiError.badRequest("VPC.0212", "A subnet's prefix length must be from 8 to 29");
        }
        long gateway = given.has("gateway_ip") ? Cidr.address(given.str("gateway_ip")) : block.first() + 1;
        if (gateway <= block.first() || gateway >= block.last()) {
            throw ApiError.badRequest("VPC.0201", "'gateway_ip' must be inside " + given.str("cidr"));
        }
        return state.row("neutron_subnet_id", Ids.uuid(), "name", "", "description", "", "status", "ACTIVE")
                .set("cidr", given.str("cidr"), "gateway_ip", Cidr.text(gateway), "ip_version", 4, "dhcp_enable", true)
                .set("allocation_pools", Ports.defaultPools(block, gateway), "dnsList", List.of())
                .set("host_routes", List.of(), "extra_dhcp_opts", List.of());
    }

    /** The two named DNS servers are the head of the list. */
    private static Obj v1Fields(Obj given, Obj subnet) {
        if (given.bool("ipv6_enable", false)) {
            throw ApiError.notImplemented("IPv6 subnets");
        }
        List<String> servers = (given.has("dnsList") ? given : subnet).strings("dnsList");
        List<String> named = List.of("primary_dns", "secondary_dns");
        for (int i = 0; i < named.size(); i++) {
            String server = given.str(named.get(i), "");
            if (!server.isEmpty()) {
                if (!servers.remove(server) && i < servers.size() && !given.has("dnsList")) {
                    servers.remove(i);
                }
                servers.add(Math.min(i, servers.size()), server);
            }
        }
        servers.forEach(Cidr::address);
        return given.take(V1_EDITABLE).set("dnsList", servers);
    }

    private static Obj neutronFields(Obj given, Obj subnet) {
        Obj fields = given.take("name", "enable_dhcp:bool", "dns_nameservers:strings")
                .rename("enable_dhcp", "dhcp_enable")
                .rename("dns_nameservers", "dnsList");
        fields.strings("dnsList").forEach(Cidr::address);
        if (given.has("host_routes")) {
            fields.set("host_routes", VpcRoutes.staticRoutes(given.objs("host_routes")));
        }
        Cidr block = Cidr.parse(subnet.str("cidr"));
        long gateway = Cidr.address(subnet.str("gateway_ip"));
        long previous = block.first();
        for (Obj pool : given.objs("allocation_pools")) {
            long start = Cidr.address(pool.str("start"));
            long end = Cidr.address(pool.str("end"));
            if (start <= previous || end < start || end >= block.last() || (start <= gateway && gateway <= end)) {
                throw ApiError.badRequest(
                        "Allocation pools must ascend inside " + subnet.str("cidr") + " and leave out the gateway");
            }
            previous = end;
            fields.add("allocation_pools", pool.pick("start", "end"));
        }
        return fields;
    }

    private static void deleteNetwork(VpcState state, Obj network) {
        refuseExternal(network.id());
        if (state.ports.any("network_id", network.id()) || state.isUsedElsewhere(network.id())) {
            throw ApiError.conflict("NetworkInUse", "Network " + network.id() + " still has ports");
        }
        state.neutronSubnets.removeIf(subnet -> subnet.is("id", network.id()));
    }

    static void refuseExternal(String networkId) {
        if (networkId.equals(VpcState.EXTERNAL_NETWORK_ID)) {
            throw ApiError.forbidden("PolicyNotAuthorized", "The external network belongs to the cloud");
        }
    }

    private static Obj v1(Call call, Obj subnet) {
        return subnet.without(
                        "project_id",
                        "ip_version",
                        "allocation_pools",
                        "host_routes",
                        "routetable_id",
                        "enterprise_project_id")
                .set("neutron_network_id", subnet.id(), "ipv6_enable", false, "scope", "center")
                .set("available_ip_address_count", Ports.of(call.project()).freeCount(subnet))
                .setIfPresent("primary_dns", subnet.at("dnsList.0"))
                .setIfPresent("secondary_dns", subnet.at("dnsList.1"));
    }

    private static Obj neutron(Obj subnet) {
        return Family.neutronView(subnet, "name", "cidr", "gateway_ip", "ip_version", "allocation_pools", "host_routes")
                .set("id", subnet.str("neutron_subnet_id"), "network_id", subnet.id())
                .set("enable_dhcp", subnet.bool("dhcp_enable"), "dns_nameservers", subnet.strings("dnsList"));
    }
}
