package io.hwspring.cloud.vpc;

import io.hwspring.cloud.core.internal.client.Lookup;
import io.hwspring.cloud.vpc.model.CreateSecurityGroupRuleRequest;
import io.hwspring.cloud.vpc.model.Direction;
import io.hwspring.cloud.vpc.model.EtherType;
import io.hwspring.cloud.vpc.model.IpProtocol;
import io.hwspring.cloud.vpc.model.SecurityGroup;
import io.hwspring.cloud.vpc.model.SecurityGroupRule;
import java.util.Optional;

/** The hand-written methods of {@link SecurityGroups}. */
final class SecurityGroupsExtension {

    private SecurityGroupsExtension() {}

    /**
     * The one with this id or exact name, with its rules, or nothing.
     *
     * @throws io.hwspring.cloud.core.AmbiguousNameException if several match
     */
    static Optional<SecurityGroup> find(SecurityGroups groups, String idOrName) {
        return Lookup.find(
                        "vpc securityGroups",
                        idOrName,
                        groups::get,
                        name -> name == null ? groups.list() : groups.list(filter -> filter.addName(name)),
                        SecurityGroup::id,
                        SecurityGroup::name,
                        group -> true)
                // A match by name comes from the list, which leaves the rules out.
                .map(group -> group.id().equals(idOrName) ? group : groups.get(group.id()));
    }

    /**
     * Opens a TCP port to the whole internet: adds a rule that lets in IPv4 traffic from 0.0.0.0/0. To admit only some
     * addresses, use {@code securityGroupRules().create} with a {@code remoteIpPrefix}.
     */
    static SecurityGroupRule openPort(SecurityGroups groups, String securityGroupId, int port) {
        return openPort(groups, securityGroupId, port, IpProtocol.TCP);
    }

    /**
     * Opens a TCP or UDP port to the whole internet: adds a rule that lets in IPv4 traffic from 0.0.0.0/0. To admit
     * only some addresses, use {@code securityGroupRules().create} with a {@code remoteIpPrefix}.
     */
    static SecurityGroupRule openPort(SecurityGroups groups, String securityGroupId, int port, IpProtocol protocol) {
        OpenRules.check(port, protocol);
        return new SecurityGroupRules(groups.executor())
                .create(fromAnywhere(securityGroupId, protocol)
                        .ports(Integer.toString(port))
                        .build());
    }

    /** Lets the whole internet ping the group's members: adds a rule that lets in all IPv4 ICMP from 0.0.0.0/0. */
    static SecurityGroupRule allowPing(SecurityGroups groups, String securityGroupId) {
        return new SecurityGroupRules(groups.executor())
                .create(fromAnywhere(securityGroupId, IpProtocol.ICMP).build());
    }

    private static CreateSecurityGroupRuleRequest.Builder fromAnywhere(String securityGroupId, IpProtocol protocol) {
        return CreateSecurityGroupRuleRequest.builder()
                .securityGroupId(securityGroupId)
                .direction(Direction.INGRESS)
                .etherType(EtherType.IPV4)
                .protocol(protocol)
                .remoteIpPrefix(OpenRules.ANYWHERE);
    }
}
