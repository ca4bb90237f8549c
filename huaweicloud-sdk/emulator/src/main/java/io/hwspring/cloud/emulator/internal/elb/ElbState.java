package io.hwspring.cloud.emulator.internal.elb;

import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Ids;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Project;
import io.hwspring.cloud.emulator.internal.kit.Table;
import io.hwspring.cloud.emulator.internal.kit.Times;
import io.hwspring.cloud.emulator.internal.vpc.Ports;
import io.hwspring.cloud.emulator.internal.vpc.VpcState;
import java.util.List;
import java.util.Optional;

/** A project's load balancers. A row holds the fields of v3, and its parent's id. */
public final class ElbState {

    static final String IN_USE = "ELB.8907";
    private static final String NOT_FOUND = "ELB.8904";

    public final Table pools = new Table("Pool", NOT_FOUND);

    /** With {@code pool_id}, {@code address} and {@code protocol_port}. A row may simply be removed. */
    public final Table members = new Table("Member", NOT_FOUND);

    final Table loadBalancers = new Table("Load balancer", NOT_FOUND);
    final Table listeners = new Table("Listener", NOT_FOUND);
    final Table monitors = new Table("Health monitor", NOT_FOUND);
    final Table policies = new Table("Policy", NOT_FOUND);
    final Table rules = new Table("Rule", NOT_FOUND);
    final Table certificates = new Table("Certificate", NOT_FOUND);
    final Table whitelists = new Table("Whitelist", NOT_FOUND);
    final Table ipGroups = new Table("IP group", NOT_FOUND);
    final Table flavors = CatalogRoutes.flavors(new Table("Flavor", NOT_FOUND));
    final VpcState network;

    private final Project project;

    private ElbState(Project project) {
        this.project = project;
        network = VpcState.of(project);
        network.usedElsewhere.add(id -> loadBalancers.stream()
                .anyMatch(balancer -> balancer.is("vpc_id", id)
                        || balancer.strings("elb_virsubnet_ids").contains(id)));
    }

    public static ElbState of(Project project) {
        return project.state(ElbState.class, ElbState::new);
    }

    static ElbState of(Call call) {
        return of(call.project());
    }

    /** Puts a server's port in a pool. */
    public Obj addMember(String poolId, Obj port, int protocolPort, int weight) {
        Obj member = newMember(pools.referenced(poolId))
                .set("address", Ports.address(port), "subnet_cidr_id", port.at("fixed_ips.0.subnet_id"))
                .set("protocol_port", protocolPort, "weight", weight);
        return members.add(member);
    }

    Obj newMember(Obj pool) {
        return childOf(pool)
                .set("pool_id", pool.id(), "name", "", "weight", 1, "subnet_cidr_id", null, "ip_version", "v4");
    }

    /** A new row that is of the same kind of load balancer as its parent, and in its enterprise project. */
    Obj childOf(Obj parent) {
        String now = project.now(Times.SECONDS);
        return parent.pick("guaranteed", "enterprise_project_id", "tenant_id", "project_id")
                .set("id", Ids.uuid(), "admin_state_up", true, "created_at", now, "updated_at", now);
    }

    /** The port that has a member's address. */
    Optional<Obj> portOf(Obj member) {
        return network.neutronSubnets
                .find(member.strOrNull("subnet_cidr_id"))
                .flatMap(subnet -> network.ports.where("network_id", subnet.id()).stream()
                        .filter(port -> member.is("address", Ports.address(port)))
                        .findFirst());
    }

    /** Nothing is probed: a monitored member is online when a device has its address. */
    String health(Obj member) {
        if (monitors.first("pool_id", member.str("pool_id"))
                .filter(monitor -> monitor.bool("admin_state_up"))
                .isEmpty()) {
            return "NO_MONITOR";
        }
        return portOf(member).filter(port -> port.is("status", "ACTIVE")).isPresent() ? "ONLINE" : "OFFLINE";
    }

    /** Removes a load balancer with all that is under it. Its EIPs stay, unbound. */
    void removeLoadBalancer(String id) {
        for (Obj listener : listeners.where("loadbalancer_id", id)) {
            policies.where("listener_id", listener.id())
                    .forEach(policy -> rules.removeIf(rule -> rule.is("l7policy_id", policy.id())));
            for (Table children : List.of(policies, whitelists)) {
                children.removeIf(child -> child.is("listener_id", listener.id()));
            }
            listeners.remove(listener.id());
        }
        for (Obj pool : pools.where("loadbalancer_id", id)) {
            for (Table children : List.of(members, monitors)) {
                children.removeIf(child -> child.is("pool_id", pool.id()));
            }
            pools.remove(pool.id());
        }
        Ports ports = Ports.of(project);
        ports.ofDevice(id).forEach(port -> ports.release(port.id()));
        loadBalancers.remove(id);
    }
}
