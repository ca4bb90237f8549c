package io.hwspring.cloud.emulator.internal.vpc;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Crud;
import io.hwspring.cloud.emulator.internal.kit.Lag;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Order;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import io.hwspring.cloud.emulator.internal.kit.TagText;
import java.time.Instant;
import java.util.List;

/** EIPs, and Neutron's floating IPs, which are the same. */
final class PublicIpRoutes {

    private static final Lag UNSEEN = new Lag(3);
    private static final String REQUESTED = "requested";

    private PublicIpRoutes() {}

    static void register(Routes api) {

        Crud ips = deletable(Family.v1(api, "publicips", "publicip", "publicips", state -> state.publicIps))
                .scope((call, ip) -> !isUnseen(call, ip))
                .guard((call, ip) -> ip.has("port_id"), "VPC.0517", "The EIP is still bound to a port")
                .filters(
                        "id",
                        "ip_version",
                        "enterprise_project_id",
                        "port_id",
                        "public_ip_address",
                        "private_ip_address")
                .view((call, ip) -> updated(call, ip)
                        .set("public_border_group", "center", "allow_share_bandwidth_types", List.of("share"))
                        .set("tags", TagText.of(ip)))
                .list()
                .get()
                .delete();
        api.put(
                ips.itemPath(),
                call -> updated(call, update(call, ips.row(call), call.body("publicip")))
                        .in("publicip"));
        api.post(
                "/v1/{project_id}/publicips",
                call -> created(call, create(call)).in("publicip"));
        api.post("/v2.0/{project_id}/publicips", PublicIpRoutes::buy);

        Crud floating = deletable(
                        Family.neutron(api, "floatingips", "floatingip", "floatingips", state -> state.publicIps))
                .filters(
                        "id",
                        "floating_ip_address=public_ip_address",
                        "fixed_ip_address=private_ip_address",
                        "router_id",
                        "port_id")
                .filter("floating_network_id", (ip, id) -> id.equals(VpcState.EXTERNAL_NETWORK_ID))
                .view((call, ip) -> Family.neutronView(ip).merge(floating(ip)))
                .list()
                .get()
                .delete();
        api.post(
                        "/v2.0/floatingips",
                        call -> floating(createFloating(call, call.body("floatingip")))
                                .in("floatingip"))
                .status(201);
        api.put(
                floating.itemPath(),
                call -> floating(update(call, floating.row(call), call.body("floatingip")))
                        .in("floatingip"));
    }

    private static boolean isUnseen(Call call, Obj ip) {
        return ip.hidden().get(REQUESTED) instanceof Instant time && UNSEEN.lasts(call.world(), time);
    }

    private static Crud deletable(Crud crud) {
        return crud.guard(
                        (call, ip) -> ip.obj("profile").has("order_id"),
                        "VPC.0525",
                        "A pre-paid EIP is unsubscribed from, not deleted")
                .onDelete((call, ip) -> PublicIps.of(call.project()).release(ip.id()));
    }

    private static Obj create(Call call) {
        Obj given = call.body("publicip");
        refuseVersion6(given);
        if (given.has("ip_address")) {
            throw ApiError.notImplemented("choosing an EIP's address");
        }
        Obj fields = given.take("alias").merge(call.body().take("enterprise_project_id"));
        Obj ip = createBound(call, given.str("type"), call.body("bandwidth"), given.str("port_id", ""))
                .merge(fields);
        ip.hidden().set(REQUESTED, call.now());
        VpcState.of(call)
                .bandwidths
                .find(ip.str("bandwidth_id"))
                .filter(bandwidth -> bandwidth.is("share_type", "PER"))
                .ifPresent(bandwidth -> bandwidth.merge(ip.pick("enterprise_project_id")));
        return ip;
    }

    private static Obj createFloating(Call call, Obj given) {
        given.oneOf("floating_network_id", VpcState.EXTERNAL_NETWORK_ID);
        if (given.has("floating_ip_address")) {
            throw ApiError.notImplemented("choosing a floating IP's address");
        }
        return createBound(call, "5_bgp", Obj.of("share_type", "PER", "size", 1), given.str("port_id", ""));
    }

    private static Obj createBound(Call call, String type, Obj bandwidth, String portId) {
        PublicIps ips = PublicIps.of(call.project());
        if (!portId.isEmpty()) {
            ips.bindable(portId);
        }
        Obj ip = ips.create(type, bandwidth);
        call.changed("publicip", ip.id(), ip.str("public_ip_address"));
        return portId.isEmpty() ? ip : ips.bind(ip.id(), portId);
    }

    private static Obj buy(Call call) {
        Obj terms = call.body().objOrEmpty("extendParam");
        if (!terms.take("charge_mode=prePaid|postPaid").is("charge_mode", "prePaid")) {
            return created(call, create(call)).in("publicip");
        }
        Prepayment prepayment = Prepayment.read(terms, "is_");
        Obj ip = create(call);
        ip.set("status", "PENDING_CREATE");
        PublicIps ips = PublicIps.of(call.project());
        String orderId = prepayment.order(
                call,
                new Order.Item("ip", ip.id(), ip.str("public_ip_address"), ip.str("type")),
                () -> Order.DELIVERY.then(call.world(), () -> ip.set("status", ip.has("port_id") ? "ACTIVE" : "DOWN")),
                () -> ips.release(ip.id()));
        ip.set(
                "profile",
                Obj.of("order_id", orderId, "region_id", call.project().region()));
        VpcState.of(call)
                .bandwidths
                .find(ip.str("bandwidth_id"))
                .filter(bandwidth -> bandwidth.is("share_type", "PER"))
                .ifPresent(bandwidth -> bandwidth.set("billing_info", orderId));
        return Obj.of("order_id", orderId, "publicip_id", ip.id());
    }

    /** A request that names no port and changes nothing else unbinds. */
    private static Obj update(Call call, Obj ip, Obj given) {
        refuseVersion6(given);
        if (ip.is("status", "PENDING_CREATE")) {
            throw ApiError.conflict("VPC.0512", "The EIP's order is not paid, or not carried out yet");
        }
        Obj fields = given.take("alias");
        // The cloud ignores a port that comes with a name.
        if (call.world().isRealistic() && given.has("alias")) {
            return ip.merge(fields);
        }
        if (!given.str("port_id", "").isEmpty()) {
            PublicIps.of(call.project()).bind(ip.id(), given.str("port_id"));
        } else if (given.keys().contains("port_id") || (!given.has("alias") && !given.has("ip_version"))) {
            PublicIps.of(call.project()).unbind(ip.id());
        }
        return ip.merge(fields);
    }

    private static void refuseVersion6(Obj given) {
        if (given.integer("ip_version", 4) != 4) {
            throw ApiError.notImplemented("IPv6 EIPs");
        }
    }

    private static Obj created(Call call, Obj ip) {
        return ip.pick(
                        "id",
                        "type",
                        "status",
                        "public_ip_address",
                        "ip_version",
                        "alias",
                        "create_time",
                        "tenant_id",
                        "enterprise_project_id")
                .setIfPresent("status", isUnseen(call, ip) ? "PENDING_CREATE" : null)
                .set(
                        "bandwidth_size",
                        VpcState.of(call).bandwidths.get(ip.str("bandwidth_id")).get("size"));
    }

    private static Obj updated(Call call, Obj ip) {
        Obj bandwidth = VpcState.of(call).bandwidths.get(ip.str("bandwidth_id"));
        return created(call, ip)
                .merge(ip.pick("bandwidth_id", "port_id", "private_ip_address", "profile"))
                .set("bandwidth_name", bandwidth.get("name"), "bandwidth_share_type", bandwidth.get("share_type"));
    }

    private static Obj floating(Obj ip) {
        return ip.pick("id", "tenant_id")
                .set(
                        "floating_ip_address",
                        ip.get("public_ip_address"),
                        "floating_network_id",
                        VpcState.EXTERNAL_NETWORK_ID)
                .set("fixed_ip_address", ip.get("private_ip_address"), "port_id", ip.get("port_id"))
                .set("router_id", ip.get("router_id"), "status", ip.has("port_id") ? "ACTIVE" : "DOWN");
    }
}
