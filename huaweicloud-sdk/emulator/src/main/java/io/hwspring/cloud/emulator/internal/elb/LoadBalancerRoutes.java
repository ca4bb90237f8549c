package io.hwspring.cloud.emulator.internal.elb;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Crud;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Order;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import io.hwspring.cloud.emulator.internal.kit.Tags;
import io.hwspring.cloud.emulator.internal.vpc.Ports;
import io.hwspring.cloud.emulator.internal.vpc.Prepayment;
import io.hwspring.cloud.emulator.internal.vpc.PublicIps;
import io.hwspring.cloud.emulator.internal.vpc.VpcState;
import java.util.List;

/** Load balancers: dedicated ones from v3, shared ones from the older families. */
final class LoadBalancerRoutes {

    private static final String ONE = "loadbalancer";

    private LoadBalancerRoutes() {}

    static void register(Routes api, Family family) {
        Crud balancers = family.crud(api, "loadbalancers", ONE, "loadbalancers", state -> state.loadBalancers)
                .editable("name", "description", "admin_state_up:bool")
                .editable(Family.PROTECTION)
                .editable(family.v3Only(
                        "l4_flavor_id",
                        "l7_flavor_id",
                        "ip_target_enable:bool",
                        "deletion_protection_enable:bool",
                        "elb_virsubnet_ids:strings",
                        "autoscaling:obj",
                        "waf_failure_action=discard|forward",
                        "charge_mode=flavor|lcu"))
                .accepts("enterprise_project_id")
                .accepts(family.v3Only("vpc_id", "availability_zone_list:strings", "guaranteed:bool"))
                .defaults(
                        "name",
                        "",
                        "description",
                        "",
                        "provider",
                        "vlb",
                        "guaranteed",
                        family.isV3(),
                        "billing_info",
                        null)
                .defaults(
                        "provisioning_status",
                        "ACTIVE",
                        "operating_status",
                        "ONLINE",
                        "protection_status",
                        "nonProtection")
                .defaults(
                        "vip_subnet_cidr_id",
                        null,
                        "vip_address",
                        null,
                        "vip_port_id",
                        null,
                        "public_border_group",
                        "center")
                .defaults(
                        "availability_zone_list",
                        List.of(),
                        "elb_virsubnet_ids",
                        List.of(),
                        "elb_virsubnet_type",
                        "ipv4")
                .defaults("ip_target_enable", false, "deletion_protection_enable", false)
                .reference("l4_flavor_id", call -> ElbState.of(call).flavors)
                .reference("l7_flavor_id", call -> ElbState.of(call).flavors)
                .onCreate((call, balancer) -> place(call, family, balancer))
                .onUpdate(LoadBalancerRoutes::checkUpdate)
                .guard(
                        (call, balancer) -> balancer.has("billing_info"),
                        ElbState.IN_USE,
                        "A pre-paid load balancer is unsubscribed from, not deleted")
                .guard(
                        (call, balancer) -> balancer.bool("deletion_protection_enable"),
                        ElbState.IN_USE,
                        "The load balancer is protected from deletion")
                .guard(
                        (call, balancer) -> ElbState.of(call).listeners.any("loadbalancer_id", balancer.id())
                                || ElbState.of(call).pools.any("loadbalancer_id", balancer.id()),
                        ElbState.IN_USE,
                        "The load balancer still has listeners or pools")
                .onDelete((call, balancer) -> ElbState.of(call).removeLoadBalancer(balancer.id()))
                .filters(
                        "name",
                        "description",
                        "admin_state_up",
                        "provisioning_status",
                        "operating_status",
                        "vpc_id",
                        "vip_port_id",
                        "vip_address",
                        "enterprise_project_id")
                .filters(family.isV3() ? "vip_subnet_cidr_id" : "vip_subnet_id=vip_subnet_cidr_id")
                .filters(family.v3Only(
                        "guaranteed",
                        "availability_zone_list",
                        "l4_flavor_id",
                        "l7_flavor_id",
                        "billing_info",
                        "deletion_protection_enable",
                        "protection_status"))
                .view((call, balancer) -> view(call, family, balancer))
                .list()
                .get()
                .update()
                .delete();
        api.post(family.path("loadbalancers"), call -> create(call, balancers)).status(201);
        api.get(balancers.itemPath() + "/statuses", call -> {
            Obj reply = StatusTree.of(ElbState.of(call), balancers.row(call))
                    .in(ONE)
                    .in("statuses");
            return family.isV3() ? reply.set("request_id", call.requestId()) : reply;
        });
    }

    private static Obj create(Call call, Crud balancers) {
        Obj given = call.body(ONE);
        if (!given.has("prepaid_options")) {
            return balancers.reply(call, balancers.insert(call, given));
        }
        Prepayment prepayment = Prepayment.read(given.obj("prepaid_options"), "");
        Obj balancer = balancers.insert(call, given).set("provisioning_status", "PENDING_CREATE");
        ElbState state = ElbState.of(call);
        String orderId = prepayment.order(
                call,
                new Order.Item(
                        balancer.bool("guaranteed") ? "elbv3" : "elbv2",
                        balancer.id(),
                        balancer.str("name"),
                        balancer.str("l4_flavor_id", balancer.str("l7_flavor_id", ""))),
                () -> Order.DELIVERY.then(call.world(), () -> balancer.set("provisioning_status", "ACTIVE")),
                () -> state.removeLoadBalancer(balancer.id()));
        balancer.set("billing_info", orderId);
        return Obj.of("loadbalancer_id", balancer.id(), "order_id", orderId);
    }

    /** Checks where the load balancer goes, then takes its address and its EIP. */
    private static void place(Call call, Family family, Obj balancer) {
        Obj given = call.body(ONE);
        VpcState network = ElbState.of(call).network;
        Family.unimplemented(given, "ipv6_vip_virsubnet_id", "ipv6_vip_address", "ipv6_bandwidth");
        Tags.put(balancer, family.isV3() ? given.objs("tags") : List.of());
        String subnetId = family.isV3() ? given.str("vip_subnet_cidr_id", "") : given.str("vip_subnet_id");
        Obj front = null;
        if (!subnetId.isEmpty() || !family.isV3()) {
            front = network.subnets.referenced(
                    network.neutronSubnets.referenced(subnetId).id());
            balancer.set("vpc_id", balancer.str("vpc_id", front.str("vpc_id")));
            network.subnetIn(balancer.str("vpc_id"), front.id());
        }
        String vpcId = network.readyVpc(balancer.str("vpc_id")).id();
        if (balancer.bool("guaranteed")) {
            checkDedicated(call, balancer, front == null ? network.subnets.where("vpc_id", vpcId) : List.of(front));
        }
        boolean wantsEip = checkEip(call, given);
        if (front == null && !wantsEip) {
            return;
        }
        String networkId = front != null
                ? front.id()
                : balancer.strings("elb_virsubnet_ids").stream()
                        .findFirst()
                        .orElseThrow(() -> ApiError.badRequest("'vip_subnet_cidr_id' is required"));
        Obj port = Ports.of(call.project())
                .allocate(
                        networkId,
                        given.strOrNull("vip_address"),
                        List.of(),
                        balancer.id(),
                        PublicIps.LOAD_BALANCER_OWNER);
        if (front != null) {
            balancer.set("vip_subnet_cidr_id", subnetId, "vip_port_id", port.id(), "vip_address", Ports.address(port));
        }
        if (wantsEip) {
            PublicIps ips = PublicIps.of(call.project());
            ips.bind(
                    given.has("publicip")
                            ? ips.create(given.obj("publicip").str("network_type"), bandwidth(given))
                                    .id()
                            : given.strings("publicip_ids").get(0),
                    port.id());
        }
    }

    private static void checkDedicated(Call call, Obj balancer, List<Obj> candidates) {
        List<String> zones = balancer.strings("availability_zone_list");
        if (zones.isEmpty() || !call.project().availabilityZones().containsAll(zones)) {
            throw ApiError.badRequest("'availability_zone_list' must name some of "
                    + call.project().availabilityZones());
        }
        if (candidates.isEmpty()) {
            throw ApiError.badRequest("VPC " + balancer.str("vpc_id") + " has no subnet");
        }
        if (balancer.strings("elb_virsubnet_ids").isEmpty()) {
            balancer.add("elb_virsubnet_ids", candidates.get(0).id());
        }
        balancer.strings("elb_virsubnet_ids")
                .forEach(id -> ElbState.of(call).network.subnetIn(balancer.str("vpc_id"), id));
    }

    /** Whether the request asks for an EIP. */
    private static boolean checkEip(Call call, Obj given) {
        List<String> existing = given.strings("publicip_ids");
        if (existing.size() + (given.has("publicip") ? 1 : 0) > 1) {
            throw ApiError.notImplemented("more than one EIP on a load balancer");
        }
        for (String id : existing) {
            if (!ElbState.of(call).network.publicIps.referenced(id).is("status", "DOWN")) {
                throw ApiError.conflict(ElbState.IN_USE, "EIP " + id + " is not free");
            }
        }
        if (given.has("publicip")) {
            given.obj("publicip").str("network_type");
            PublicIps.of(call.project()).check(bandwidth(given));
        }
        return given.has("publicip") || !existing.isEmpty();
    }

    private static Obj bandwidth(Obj given) {
        Obj bandwidth = given.obj("publicip").obj("bandwidth");
        return Obj.of("share_type", bandwidth.has("id") ? "WHOLE" : "PER").merge(bandwidth);
    }

    private static void checkUpdate(Call call, Obj balancer, Obj changes) {
        Family.unimplemented(
                call.body(ONE),
                "vip_subnet_cidr_id",
                "vip_address",
                "ipv6_vip_virsubnet_id",
                "ipv6_vip_address",
                "ipv6_bandwidth",
                "prepaid_options");
        changes.strings("elb_virsubnet_ids")
                .forEach(id -> ElbState.of(call).network.subnetIn(balancer.str("vpc_id"), id));
    }

    private static Obj view(Call call, Family family, Obj balancer) {
        ElbState state = ElbState.of(call);
        List<Obj> ips = Ports.of(call.project()).ofDevice(balancer.id()).stream()
                .flatMap(port -> PublicIps.of(call.project()).ofPort(port.id()).stream())
                .toList();
        Obj full = balancer.copy()
                .set("listeners", Family.ids(state.listeners.where("loadbalancer_id", balancer.id())))
                .set("pools", Family.ids(state.pools.where("loadbalancer_id", balancer.id())))
                .set("publicips", addresses(ips, "publicip"), "eips", addresses(ips, "eip"))
                .set("tags", family.tags(balancer), "vip_subnet_id", balancer.get("vip_subnet_cidr_id"));
        return family.show(
                full,
                "project_id name description vip_subnet_id vip_port_id vip_address listeners pools provider operating_status"
                        + " provisioning_status admin_state_up created_at updated_at enterprise_project_id tags publicips"
                        + " billing_info protection_status protection_reason",
                "vip_subnet_id");
    }

    private static List<Obj> addresses(List<Obj> ips, String prefix) {
        return ips.stream()
                .map(ip -> Obj.of(
                        prefix + "_id", ip.id(), prefix + "_address", ip.get("public_ip_address"), "ip_version", 4))
                .toList();
    }
}
