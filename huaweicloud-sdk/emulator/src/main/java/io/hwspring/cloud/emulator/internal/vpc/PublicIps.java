package io.hwspring.cloud.emulator.internal.vpc;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Project;
import io.hwspring.cloud.emulator.internal.kit.Times;
import java.util.Optional;

/** Makes, binds and releases EIPs, and the bandwidths that carry them. */
public final class PublicIps {

    /** The {@code device_owner} of a load balancer's port. */
    public static final String LOAD_BALANCER_OWNER = "neutron:LOADBALANCERV2";

    private final VpcState state;

    /** One for the account, so that no two regions hand out the same address. */
    private static final class AddressPool {
        // Reserved for benchmarks, so a test that connects to one of these reaches no stranger.
        private static final Cidr BLOCK = Cidr.parse("198.18.0.0/15");

        private long issued;

        String next() {
            return Cidr.text(BLOCK.first() + 1 + issued++ % (BLOCK.last() - BLOCK.first() - 1));
        }
    }

    PublicIps(VpcState state) {
        this.state = state;
    }

    public static PublicIps of(Project project) {
        return new PublicIps(VpcState.of(project));
    }

    /** Makes an unbound EIP of a type such as {@code 5_bgp}, with a bandwidth of its own in Mbit/s. */
    public Obj create(String type, int bandwidthSize) {
        return create(type, Obj.of("share_type", "PER", "size", bandwidthSize));
    }

    /** The bandwidth has {@code share_type} PER with {@code size}, {@code name} and {@code charge_mode}, or WHOLE with {@code id}. */
    public Obj create(String type, Obj bandwidth) {
        check(bandwidth);
        String address = state.project
                .account()
                .state(AddressPool.class, account -> new AddressPool())
                .next();
        Obj carrier = bandwidth.is("share_type", "WHOLE")
                ? shared(bandwidth.str("id"))
                : addBandwidth(
                        "PER",
                        Obj.of("name", "bandwidth-" + address)
                                .merge(bandwidth.pick("size").merge(bandwidth.take("name", "charge_mode"))));
        return state.publicIps.add(state.row("type", type, "public_ip_address", address, "ip_version", 4)
                .set("status", "DOWN", "bandwidth_id", carrier.id(), "enterprise_project_id", "0", "profile", new Obj())
                .set("create_time", state.project.now(Times.SPACED), "public_border_group", "center"));
    }

    /** Refuses now a bandwidth that {@link #create(String, Obj)} would. */
    public void check(Obj bandwidth) {
        if (bandwidth.oneOf("share_type", "PER", "WHOLE").equals("WHOLE")) {
            shared(bandwidth.str("id"));
        } else {
            bandwidth.take("name", "charge_mode=bandwidth|traffic");
            size(bandwidth, "PER");
        }
    }

    /** A 409 if the EIP or the port is bound to another. */
    public Obj bind(String publicIpId, String portId) {
        Obj ip = state.publicIps.referenced(publicIpId);
        if (ip.is("port_id", portId)) {
            return ip;
        }
        if (ip.is("status", "PENDING_CREATE")) {
            throw ApiError.conflict(
                    "VPC.0512", "The order for EIP " + publicIpId + " is not paid, or not carried out yet");
        }
        if (ip.has("port_id")) {
            throw ApiError.conflict("VPC.0510", "EIP " + publicIpId + " is bound to port " + ip.str("port_id"));
        }
        Obj port = bindable(portId);
        return state.touch(ip.set("port_id", portId, "private_ip_address", Ports.address(port))
                .set("router_id", state.subnets.get(port.str("network_id")).str("vpc_id"))
                .set("status", port.is("device_owner", LOAD_BALANCER_OWNER) ? "ELB" : "ACTIVE"));
    }

    public void unbind(String publicIpId) {
        state.publicIps
                .find(publicIpId)
                .ifPresent(ip -> state.touch(
                        ip.remove("port_id", "private_ip_address", "router_id").set("status", "DOWN")));
    }

    /** Removes an EIP, if it is still there, with a bandwidth that is its own. */
    public void release(String publicIpId) {
        state.publicIps.find(publicIpId).ifPresent(this::dropOwnBandwidth);
        state.publicIps.remove(publicIpId);
    }

    public Optional<Obj> ofPort(String portId) {
        return state.publicIps.first("port_id", portId);
    }

    Obj bindable(String portId) {
        Obj port = state.ports.referenced(portId);
        if (!state.subnets.has(port.str("network_id"))
                || Ports.address(port).isEmpty()
                || port.is("device_owner", Ports.ROUTER_OWNER)) {
            throw ApiError.badRequest("VPC.0501", "Port " + portId + " has no address of its own in a VPC");
        }
        if (ofPort(portId).isPresent()) {
            throw ApiError.conflict("VPC.0511", "Port " + portId + " has an EIP already");
        }
        return port;
    }

    Obj addBandwidth(String shareType, Obj given) {
        return state.bandwidths.add(
                state.row("share_type", shareType, "size", size(given, shareType), "status", "NORMAL")
                        .set("bandwidth_type", shareType.equals("PER") ? "bgp" : "share", "charge_mode", "bandwidth")
                        .set("enterprise_project_id", "0", "billing_info", "", "public_border_group", "center")
                        .merge(given.take(
                                "name",
                                "charge_mode=bandwidth|traffic|95peak_plus",
                                "enterprise_project_id",
                                "public_border_group",
                                "bandwidth_type")));
    }

    void move(Obj ip, Obj bandwidth) {
        dropOwnBandwidth(ip);
        state.touch(ip.set("bandwidth_id", bandwidth.id()));
    }

    Obj shared(String bandwidthId) {
        Obj bandwidth = state.bandwidths.referenced(bandwidthId);
        if (!bandwidth.is("share_type", "WHOLE")) {
            throw ApiError.badRequest("VPC.0301", "Bandwidth " + bandwidthId + " is not a shared one");
        }
        return bandwidth;
    }

    static int size(Obj given, String shareType) {
        return given.between("size", shareType.equals("PER") ? 1 : 5, 2000);
    }

    private void dropOwnBandwidth(Obj ip) {
        state.bandwidths.removeIf(
                bandwidth -> ip.is("bandwidth_id", bandwidth.id()) && bandwidth.is("share_type", "PER"));
    }
}
