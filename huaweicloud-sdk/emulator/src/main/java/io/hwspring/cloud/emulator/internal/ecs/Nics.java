package io.hwspring.cloud.emulator.internal.ecs;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Project;
import io.hwspring.cloud.emulator.internal.vpc.Ports;
import io.hwspring.cloud.emulator.internal.vpc.PublicIps;
import io.hwspring.cloud.emulator.internal.vpc.VpcState;
import java.util.List;
import java.util.Optional;

/** A server's ports. A request for one has {@code port_id}, or {@code subnet_id} and perhaps {@code ip_address}. */
final class Nics {

    static final int MAX = 12;

    private static final String KEY = "ports";
    private static final String DELETE = "delete_on_termination";

    private final VpcState vpc;
    private final Ports ports;
    private final PublicIps publicIps;

    Nics(Project project) {
        this.vpc = VpcState.of(project);
        this.ports = Ports.of(project);
        this.publicIps = PublicIps.of(project);
    }

    /** The primary one first. */
    List<Obj> of(Obj server) {
        return server.hidden().strings(KEY).stream()
                .flatMap(id -> vpc.ports.find(id).stream())
                .filter(port -> port.is("device_id", server.id()))
                .toList();
    }

    Obj primary(Obj server) {
        return of(server).stream()
                .findFirst()
                .orElseThrow(() -> ApiError.conflict("Server " + server.id() + " has no port"));
    }

    Obj get(Obj server, String portId) {
        return of(server).stream()
                .filter(port -> port.is("id", portId))
                .findFirst()
                .orElseThrow(() -> ApiError.notFound("Port " + portId + " is not attached to server " + server.id()));
    }

    /** A port that may leave the server. */
    Obj secondary(Obj server, String portId) {
        Obj port = get(server, portId);
        if (primary(server).is("id", portId)) {
            throw ApiError.badRequest("A server's primary port cannot be removed");
        }
        return port;
    }

    /** Checks that this many servers can have such a port, and gives its network. */
    String check(Obj request, int count) {
        if (request.bool("ipv6_enable", false)) {
            throw ApiError.notImplemented("IPv6 addresses");
        }
        if (request.str("port_id", "").isEmpty()) {
            ports.checkRoom(request.str("subnet_id"), request.strOrNull("ip_address"), count);
            return request.str("subnet_id");
        }
        if (count > 1) {
            throw ApiError.badRequest("Only one server can have port " + request.str("port_id"));
        }
        return ports.unattached(request.str("port_id")).str("network_id");
    }

    void checkAdd(Obj server, List<Obj> requests) {
        Transition.requireIdle(server, Transition.STEADY);
        if (requests.isEmpty() || of(server).size() + requests.size() > MAX) {
            throw ApiError.badRequest("Name at least one port; a server takes at most " + MAX);
        }
        for (Obj request : requests) {
            if (!vpcOf(check(request, 1)).equals(vpcId(server))) {
                throw ApiError.badRequest("A new port must be in the server's VPC, " + vpcId(server));
            }
        }
    }

    /** A network that is in no VPC stands for itself. */
    String vpcOf(String networkId) {
        return vpc.subnets.find(networkId).map(subnet -> subnet.str("vpc_id")).orElse(networkId);
    }

    static String vpcId(Obj server) {
        return server.hidden().obj("system_metadata").str("vpc_id");
    }

    Obj plug(Obj server, Obj request, List<String> securityGroupIds) {
        String owner = "compute:" + server.str(Launch.ZONE);
        boolean made = request.str("port_id", "").isEmpty();
        List<Obj> pairs = request.objs("allowed_address_pairs");
        Obj port = made
                ? ports.allocate(
                                request.str("subnet_id"),
                                request.strOrNull("ip_address"),
                                securityGroupIds,
                                server.id(),
                                owner)
                        .set("allowed_address_pairs", pairs)
                : ports.attach(request.str("port_id"), server.id(), owner);
        deleteWithServer(port, made);
        server.hidden().add(KEY, port.id());
        return port;
    }

    void unplug(Obj server, Obj port) {
        server.hidden()
                .set(
                        KEY,
                        server.hidden().strings(KEY).stream()
                                .filter(id -> !port.is("id", id))
                                .toList());
        if (port.hidden().bool(DELETE, false)) {
            ports.release(port.id());
        } else {
            ports.detach(port.id());
        }
    }

    /** Marks a port or an EIP. */
    static void deleteWithServer(Obj row, boolean delete) {
        row.hidden().set(DELETE, delete);
    }

    void releaseAll(Obj server, boolean withPublicIp) {
        for (Obj port : of(server)) {
            publicIp(port)
                    .filter(ip -> withPublicIp || ip.hidden().bool(DELETE, false))
                    .ifPresent(ip -> publicIps.release(ip.id()));
            unplug(server, port);
        }
    }

    Optional<Obj> publicIp(Obj port) {
        return publicIps.ofPort(port.id());
    }

    List<String> securityGroupIds(Obj server) {
        return of(server).stream()
                .flatMap(port -> port.strings("security_groups").stream())
                .distinct()
                .toList();
    }

    List<Obj> securityGroups(Obj server) {
        return securityGroupIds(server).stream()
                .map(id -> vpc.securityGroups.get(id).pick("id", "name"))
                .toList();
    }

    /** Fixed and floating addresses by VPC, each with all the fields that any reply has. */
    Obj addresses(Obj server) {
        Obj byVpc = new Obj();
        List<Obj> all = of(server);
        for (Obj port : all) {
            Obj fixed = Obj.of("version", 4, "addr", Ports.address(port), "OS-EXT-IPS:type", "fixed")
                    .set("OS-EXT-IPS-MAC:mac_addr", port.get("mac_address"), "OS-EXT-IPS:port_id", port.id())
                    .set("primary", port.is("id", all.get(0).id()));
            String key = vpcOf(port.str("network_id"));
            byVpc.add(key, fixed);
            publicIp(port)
                    .ifPresent(ip -> byVpc.add(
                            key, fixed.copy().set("addr", ip.get("public_ip_address"), "OS-EXT-IPS:type", "floating")));
        }
        return byVpc;
    }

    static Obj novaView(Obj port) {
        return Obj.of("port_id", port.id(), "net_id", port.get("network_id"), "mac_addr", port.get("mac_address"))
                .set("port_state", port.get("status"))
                .merge(port.pick("fixed_ips"));
    }

    static Obj ecsView(Obj port) {
        return novaView(port).set(DELETE, port.hidden().bool(DELETE, false));
    }
}
