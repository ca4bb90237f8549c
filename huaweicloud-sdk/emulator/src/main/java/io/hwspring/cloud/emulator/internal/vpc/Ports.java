package io.hwspring.cloud.emulator.internal.vpc;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Project;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Makes, changes and removes ports, and hands out their addresses. */
public final class Ports {

    static final String ROUTER_OWNER = "network:router_interface_distributed";

    private final VpcState state;

    Ports(VpcState state) {
        this.state = state;
    }

    public static Ports of(Project project) {
        return new Ports(VpcState.of(project));
    }

    /** The port's address; empty on a network without a subnet. */
    public static String address(Obj port) {
        return port.at("fixed_ips.0.ip_address") instanceof String address ? address : "";
    }

    /** Refuses now what {@code count} calls of {@link #allocate} would, so that a caller can check before it changes. */
    public void checkRoom(String networkId, @Nullable String address, int count) {
        Obj subnet = state.subnetOfNetwork(networkId);
        if (address != null && !address.isEmpty()) {
            if (count > 1) {
                throw ApiError.badRequest("VPC.0705", "Only one port can have the address " + address);
            }
            checkFree(subnet, address);
        } else if (free(subnet).limit(count).count() < count) {
            throw ApiError.conflict("VPC.0703", "Subnet " + networkId + " has too few free addresses");
        }
    }

    /**
     * Makes a port for a device.
     *
     * @param networkId the id of a v1 subnet, which is that of its Neutron network
     * @param address null or empty for the lowest free one
     * @param deviceOwner such as {@code compute:cn-north-4a}
     */
    public Obj allocate(
            String networkId,
            @Nullable String address,
            List<String> securityGroupIds,
            String deviceId,
            String deviceOwner) {
        checkRoom(networkId, address, 1);
        Obj subnet = state.subnetOfNetwork(networkId);
        String chosen = address == null || address.isEmpty()
                ? Cidr.text(free(subnet).findFirst().orElseThrow())
                : address;
        Obj port = add(networkId, List.of(fixedIp(subnet, chosen)), securityGroupIds);
        return own(port, deviceId, deviceOwner);
    }

    /** Removes a port, if it is still there. Its EIP stays, unbound. */
    public void release(String portId) {
        state.publicIps.where("port_id", portId).forEach(ip -> new PublicIps(state).unbind(ip.id()));
        state.ports.remove(portId);
    }

    /** Gives a free port to a device; a taken one is a 409. */
    public Obj attach(String portId, String deviceId, String deviceOwner) {
        return own(unattached(portId), deviceId, deviceOwner);
    }

    /** The port that a request refers to, or a 409 if a device has it. */
    public Obj unattached(String portId) {
        Obj port = state.ports.referenced(portId);
        if (!port.is("device_id", "")) {
            throw ApiError.conflict("VPC.0707", "Port " + portId + " is in use by " + port.str("device_id"));
        }
        return port;
    }

    public void detach(String portId) {
        state.ports.find(portId).ifPresent(port -> own(port, "", ""));
    }

    public void setSecurityGroups(String portId, List<String> securityGroupIds) {
        state.touch(state.ports.referenced(portId).set("security_groups", checked(securityGroupIds)));
    }

    /** Oldest first. */
    public List<Obj> ofDevice(String deviceId) {
        return state.ports.where("device_id", deviceId);
    }

    Obj addGateway(Obj subnet, String vpcId) {
        Obj port = add(subnet.id(), List.of(fixedIp(subnet, subnet.str("gateway_ip"))), List.of());
        return own(port, vpcId, ROUTER_OWNER);
    }

    Obj add(String networkId, List<Obj> fixedIps, List<String> securityGroupIds) {
        Obj port = state.row("name", "", "network_id", networkId, "fixed_ips", fixedIps, "status", "DOWN")
                .set("security_groups", checked(securityGroupIds), "device_id", "", "device_owner", "")
                .set("admin_state_up", true, "port_security_enabled", true, "binding:vnic_type", "normal")
                .set("allowed_address_pairs", List.of(), "extra_dhcp_opts", List.of())
                .set("binding:profile", new Obj(), "binding:vif_details", new Obj());
        return state.ports.add(
                port.set("mac_address", "fa:16:3e" + port.id().substring(0, 6).replaceAll("..", ":$0")));
    }

    /** The cloud keeps a block's first address, its last three and the gateway for itself. */
    static List<Obj> defaultPools(Cidr block, long gateway) {
        List<Obj> pools = new ArrayList<>();
        long start = block.first() + 1;
        long end = block.last() - 3;
        if (start < gateway) {
            pools.add(Obj.of("start", Cidr.text(start), "end", Cidr.text(Math.min(gateway - 1, end))));
        }
        if (gateway < end) {
            pools.add(Obj.of("start", Cidr.text(gateway + 1), "end", Cidr.text(end)));
        }
        return pools;
    }

    long freeCount(Obj subnet) {
        Set<Long> taken = taken(subnet);
        long count = 0;
        for (Obj pool : subnet.objs("allocation_pools")) {
            long start = Cidr.address(pool.str("start"));
            long end = Cidr.address(pool.str("end"));
            count += end
                    - start
                    + 1
                    - taken.stream()
                            .filter(address -> start <= address && address <= end)
                            .count();
        }
        return count;
    }

    private LongStream free(Obj subnet) {
        Set<Long> taken = taken(subnet);
        return subnet.objs("allocation_pools").stream()
                .flatMapToLong(
                        pool -> LongStream.rangeClosed(Cidr.address(pool.str("start")), Cidr.address(pool.str("end"))))
                .filter(address -> !taken.contains(address));
    }

    private Set<Long> taken(Obj subnet) {
        return state.ports.where("network_id", subnet.id()).stream()
                .flatMap(port -> port.objs("fixed_ips").stream())
                .map(ip -> Cidr.address(ip.str("ip_address")))
                .collect(Collectors.toSet());
    }

    private void checkFree(Obj subnet, String text) {
        Cidr block = Cidr.parse(subnet.str("cidr"));
        long address = Cidr.address(text);
        if (address <= block.first() || address > block.last() - 3) {
            throw ApiError.badRequest("VPC.0705", text + " is not a usable address of " + subnet.str("cidr"));
        }
        if (subnet.is("gateway_ip", text) || taken(subnet).contains(address)) {
            throw ApiError.conflict("VPC.0701", "The address " + text + " is in use");
        }
    }

    private List<String> checked(List<String> securityGroupIds) {
        securityGroupIds.forEach(state.securityGroups::referenced);
        return securityGroupIds.stream().distinct().toList();
    }

    private Obj own(Obj port, String deviceId, String deviceOwner) {
        return state.touch(port.set(
                "device_id", deviceId, "device_owner", deviceOwner, "status", deviceId.isEmpty() ? "DOWN" : "ACTIVE"));
    }

    private static Obj fixedIp(Obj subnet, String address) {
        return Obj.of("subnet_id", subnet.str("neutron_subnet_id"), "ip_address", address);
    }
}
