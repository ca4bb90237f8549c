package io.hwspring.cloud.emulator.internal.vpc;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Ids;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Project;
import io.hwspring.cloud.emulator.internal.kit.Table;
import io.hwspring.cloud.emulator.internal.kit.Times;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A project's networks. A row holds the fields of every API family that shows it. Other services read the tables, and
 * change them through {@link Ports}, {@link PublicIps} and {@link SecurityGroups}.
 */
public final class VpcState {

    /** The Neutron network that floating IPs come from. */
    public static final String EXTERNAL_NETWORK_ID = Ids.uuid("admin_external_net");

    /** Also Neutron's routers. */
    public final Table vpcs = new Table("VPC", "VPC.0003");

    public final Table networks = new Table("Network", "VPC.2302");

    /**
     * The subnets that are in a VPC, with {@code vpc_id}, {@code cidr} and {@code neutron_subnet_id}. Their {@code id}
     * is that of their Neutron network.
     */
    public final Table subnets = new Table("Subnet", "VPC.0202");

    /** The same rows under Neutron's id, and those that are in no VPC. */
    public final Table neutronSubnets = new Table("Subnet", "VPC.0202", "neutron_subnet_id");

    /** In Neutron's shape. A private IP is a port too. */
    public final Table ports = new Table("Port", "VPC.2502");

    public final Table securityGroups = new Table("Security group", "VPC.0603");

    /** In Neutron's shape, with the fields of v3 beside. */
    public final Table securityGroupRules = new Table("Security group rule", "VPC.0603");

    /** With {@code public_ip_address} and {@code port_id}. Also Neutron's floating IPs. */
    public final Table publicIps = new Table("EIP", "VPC.0504");

    public final Table bandwidths = new Table("Bandwidth", "VPC.0306");

    /** Other services' tests of whether they use a VPC, subnet or security group, given its id, without a port. */
    public final List<Predicate<String>> usedElsewhere = new ArrayList<>();

    final Table addressGroups = new Table("Address group", "VPC.9904");
    final Table routeTables = new Table("Route table", "VPC.2204");
    final Table peerings = new Table("Peering", "VPC.2204");
    final Project project;

    private VpcState(Project project) {
        this.project = project;
    }

    public static VpcState of(Project project) {
        return project.state(VpcState.class, p -> new VpcState(p).seed());
    }

    static VpcState of(Call call) {
        return of(call.project());
    }

    /** The VPC that a request builds on, or a 400. */
    public Obj readyVpc(String vpcId) {
        Obj vpc = vpcs.referenced(vpcId);
        if (vpc.is("status", "CREATING")) {
            throw ApiError.badRequest("VPC.0004", "VPC " + vpcId + " is still being made; try again later");
        }
        return vpc;
    }

    private static Obj ready(Obj subnet) {
        if (subnet.is("status", "UNKNOWN")) {
            throw ApiError.badRequest("Subnet " + subnet.id() + " is still being made; try again later");
        }
        return subnet;
    }

    /** The subnet of a Neutron network that a request refers to, in a VPC or not; or a 400. */
    public Obj subnetOfNetwork(String networkId) {
        networks.referenced(networkId);
        return neutronSubnets
                .first("id", networkId)
                .map(VpcState::ready)
                .orElseThrow(() -> ApiError.badRequest("VPC.0202", "Network " + networkId + " has no subnet"));
    }

    /** The subnet that a request refers to, or a 400 unless it is in that VPC. */
    public Obj subnetIn(String vpcId, String subnetId) {
        readyVpc(vpcId);
        Obj subnet = ready(subnets.referenced(subnetId));
        if (!subnet.is("vpc_id", vpcId)) {
            throw ApiError.badRequest("VPC.0207", "Subnet " + subnetId + " is not in VPC " + vpcId);
        }
        return subnet;
    }

    boolean isUsedElsewhere(String id) {
        return usedElsewhere.stream().anyMatch(test -> test.test(id));
    }

    /** A new row with an id, an owner and times. */
    Obj row(@Nullable Object... keysAndValues) {
        String now = project.now(Times.SECONDS);
        return Obj.of("id", Ids.uuid(), "tenant_id", project.id(), "project_id", project.id())
                .set("created_at", now, "updated_at", now)
                .set(keysAndValues);
    }

    Obj touch(Obj row) {
        return row.set("updated_at", project.now(Times.SECONDS));
    }

    Obj newNetwork(String name) {
        return row("name", name, "status", "ACTIVE", "admin_state_up", true, "shared", false)
                .set("router:external", false, "provider:network_type", "vxlan", "port_security_enabled", true);
    }

    private VpcState seed() {
        networks.add(newNetwork("admin_external_net").set("id", EXTERNAL_NETWORK_ID, "router:external", true));
        new SecurityGroups(this).create(SecurityGroups.DEFAULT, "Default security group");
        return this;
    }
}
