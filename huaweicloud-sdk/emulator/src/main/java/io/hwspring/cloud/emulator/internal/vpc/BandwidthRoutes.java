package io.hwspring.cloud.emulator.internal.vpc;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Crud;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Order;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import java.util.List;
import java.util.stream.IntStream;

/** Bandwidths: an EIP's own, and shared ones. */
final class BandwidthRoutes {

    private static final String SHARED = "/v2.0/{project_id}/bandwidths";

    private BandwidthRoutes() {}

    static void register(Routes api) {
        Family.v1(api, "bandwidths", "bandwidth", "bandwidths", state -> state.bandwidths)
                .updatable("name", "size:int", "charge_mode=bandwidth|traffic|95peak_plus")
                .onUpdate((call, bandwidth, changes) -> {
                    check(bandwidth, changes);
                    if (changes.has("size") && !bandwidth.is("billing_info", "")) {
                        throw ApiError.badRequest(
                                "VPC.0301", "A pre-paid bandwidth is resized with an order, under /v2.0");
                    }
                })
                .filters("enterprise_project_id", "share_type")
                .view(BandwidthRoutes::view)
                .list()
                .get()
                .update();
        Crud shared = api.crud(SHARED, "bandwidth", "bandwidths", call -> VpcState.of(call).bandwidths)
                .guard(
                        (call, bandwidth) -> VpcState.of(call).publicIps.any("bandwidth_id", bandwidth.id()),
                        "VPC.0301",
                        "The bandwidth still carries EIPs")
                .delete();
        api.post(SHARED, call -> view(call, create(call)).in("bandwidth"));
        api.post(
                "/v2.0/{project_id}/batch-bandwidths",
                call -> Obj.of(
                        "bandwidths",
                        IntStream.range(0, call.body("bandwidth").between("count", 1, 100))
                                .mapToObj(i -> view(call, create(call))
                                        .remove("enterprise_project_id", "created_at", "updated_at"))
                                .toList()));
        api.put(shared.itemPath(), call -> change(call, shared.row(call)));
        api.post(shared.itemPath() + "/insert", call -> insert(call, shared.row(call)))
                .action("addPublicipsIntoSharedBandwidth");
        api.command("POST", shared.itemPath() + "/remove", 204, call -> remove(call, shared.row(call)))
                .action("removePublicipsFromSharedBandwidth");
    }

    private static Obj create(Call call) {
        return Family.changed(
                call,
                "bandwidth",
                PublicIps.of(call.project())
                        .addBandwidth("WHOLE", call.body("bandwidth").require("name")));
    }

    private static void check(Obj bandwidth, Obj changes) {
        if (changes.has("size")) {
            PublicIps.size(changes, bandwidth.str("share_type"));
        }
    }

    /** A pre-paid bandwidth gets its new size when the order is paid. */
    private static Obj change(Call call, Obj bandwidth) {
        Obj changes = call.body("bandwidth").take("name", "size:int");
        check(bandwidth, changes);
        VpcState state = VpcState.of(call);
        if (!changes.has("size") || bandwidth.is("billing_info", "")) {
            return view(call, state.touch(bandwidth.merge(changes))).in("bandwidth");
        }
        String orderId = Prepayment.read(call.body().objOrEmpty("extendParam"), "is_")
                .order(
                        call,
                        new Order.Item(
                                "bandwidth",
                                bandwidth.id(),
                                bandwidth.str("name"),
                                changes.integer("size") + " Mbit/s"),
                        () -> state.touch(bandwidth.merge(changes)),
                        () -> {});
        return Obj.of("order_id", orderId);
    }

    private static Obj insert(Call call, Obj bandwidth) {
        PublicIps ips = PublicIps.of(call.project());
        ips.shared(bandwidth.id());
        List<Obj> given = named(call);
        for (Obj ip : given) {
            Obj current = VpcState.of(call).bandwidths.get(ip.str("bandwidth_id"));
            if (!current.is("share_type", "PER") || !current.is("billing_info", "")) {
                throw ApiError.badRequest(
                        "VPC.0301", "EIP " + ip.id() + " is pre-paid, or in a shared bandwidth already");
            }
        }
        given.forEach(ip -> ips.move(ip, bandwidth));
        return view(call, bandwidth)
                .remove("created_at", "updated_at", "public_border_group")
                .in("bandwidth");
    }

    private static void remove(Call call, Obj bandwidth) {
        PublicIps ips = PublicIps.of(call.project());
        ips.shared(bandwidth.id());
        Obj own = call.body("bandwidth")
                .require("size", "charge_mode")
                .pick("size", "charge_mode")
                .set("share_type", "PER");
        ips.check(own);
        List<Obj> given = named(call);
        if (!given.stream().allMatch(ip -> ip.is("bandwidth_id", bandwidth.id()))) {
            throw ApiError.badRequest("VPC.0301", "Not all of the EIPs are in bandwidth " + bandwidth.id());
        }
        given.forEach(ip ->
                ips.move(ip, ips.addBandwidth("PER", own.set("name", "bandwidth-" + ip.str("public_ip_address")))));
    }

    private static List<Obj> named(Call call) {
        return call.body("bandwidth").require("publicip_info").objs("publicip_info").stream()
                .map(info -> VpcState.of(call).publicIps.referenced(info.str("publicip_id")))
                .toList();
    }

    private static Obj view(Call call, Obj bandwidth) {
        List<Obj> ips = VpcState.of(call).publicIps.where("bandwidth_id", bandwidth.id()).stream()
                .map(ip -> Obj.of(
                        "publicip_id",
                        ip.id(),
                        "publicip_address",
                        ip.get("public_ip_address"),
                        "publicip_type",
                        ip.get("type"),
                        "ip_version",
                        4))
                .toList();
        return bandwidth.without("project_id").merge(Family.v3View(bandwidth)).set("publicip_info", ips);
    }
}
