package io.hwspring.cloud.emulator.internal.vpc;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import java.util.List;
import java.util.stream.Stream;

/** Registers VPC, EIP and Neutron. */
public final class VpcApi {

    private VpcApi() {}

    public static void register(Routes api) {
        VpcRoutes.register(api);
        RouterRoutes.register(api);
        SubnetRoutes.register(api);
        PortRoutes.register(api);
        SecurityGroupRoutes.register(api);
        AddressGroupRoutes.register(api);
        PublicIpRoutes.register(api);
        BandwidthRoutes.register(api);
        RouteTableRoutes.register(api);
        PeeringRoutes.register(api);
        api.get("/v1/{project_id}/quotas", VpcApi::quotas).query("type");
        api.get("/v2/nameservers", VpcApi::nameServers).query("type", "region");
        api.tags("/v2.0/{project_id}/security-groups/{security_group_id}", call -> VpcState.of(call).securityGroups)
                .all();
        api.tags("/v2.0/{project_id}/publicips/{publicip_id}", call -> VpcState.of(call).publicIps)
                .all();
        api.resourceType("vpcs", "name", p -> VpcState.of(p).vpcs);
        api.resourceType("subnets", "name", p -> VpcState.of(p).subnets);
        api.resourceType("security-groups", "name", p -> VpcState.of(p).securityGroups);
        api.resourceType("eip", "public_ip_address", p -> VpcState.of(p).publicIps);
    }

    /** The one call of the DNS service that a new subnet needs. */
    private static Obj nameServers(Call call) {
        if (!call.query().is("type", "private")) {
            throw ApiError.notImplemented("name servers of another type than private");
        }
        Obj servers = Obj.of(
                        "type",
                        "private",
                        "region",
                        call.query().str("region", call.project().region()))
                .set("ns_records", List.of(Obj.of("address", "100.125.1.250", "priority", 1)));
        return Obj.of("nameservers", List.of(servers));
    }

    /** No quota is enforced, and -1 says so. */
    private static Obj quotas(Call call) {
        VpcState state = VpcState.of(call);
        Obj used = Obj.of("vpc", state.vpcs.size(), "subnet", state.subnets.size())
                .set("securityGroup", state.securityGroups.size(), "securityGroupRule", state.securityGroupRules.size())
                .set("publicIp", state.publicIps.size(), "vpcPeer", state.peerings.size())
                .set(
                        "shareBandwidth",
                        state.bandwidths.where("share_type", "WHOLE").size())
                .set("address_group", state.addressGroups.size());
        Stream<String> types = call.query().has("type")
                ? Stream.of(call.query().oneOf("type", used.keys().toArray(String[]::new)))
                : used.keys().stream();
        return Obj.of(
                        "resources",
                        types.map(type -> Obj.of("type", type, "used", used.get(type), "quota", -1, "min", 0))
                                .toList())
                .in("quotas");
    }
}
