package io.hwspring.cloud.vpc;

import io.hwspring.cloud.vpc.model.CreatePortRangeRuleRequest;
import io.hwspring.cloud.vpc.model.Direction;
import io.hwspring.cloud.vpc.model.EtherType;
import io.hwspring.cloud.vpc.model.IpProtocol;
import io.hwspring.cloud.vpc.model.SecurityGroupRule;

/** The hand-written methods of {@link NeutronSecurityGroups}. */
final class NeutronSecurityGroupsExtension {

    private NeutronSecurityGroupsExtension() {}

    /**
     * Opens a TCP port to the whole internet: adds a rule that lets in IPv4 traffic from 0.0.0.0/0. To admit only some
     * addresses, use {@code securityGroupRules().create} with a {@code remoteIpPrefix}.
     */
    static SecurityGroupRule openPort(NeutronSecurityGroups groups, String securityGroupId, int port) {
        return openPort(groups, securityGroupId, port, IpProtocol.TCP);
    }

    /**
     * Opens a TCP or UDP port to the whole internet: adds a rule that lets in IPv4 traffic from 0.0.0.0/0. To admit
     * only some addresses, use {@code securityGroupRules().create} with a {@code remoteIpPrefix}.
     */
    static SecurityGroupRule openPort(
            NeutronSecurityGroups groups, String securityGroupId, int port, IpProtocol protocol) {
        OpenRules.check(port, protocol);
        return new NeutronSecurityGroupRules(groups.executor())
                .create(fromAnywhere(securityGroupId, protocol)
                        .portRangeMin(port)
                        .portRangeMax(port)
                        .build());
    }

    /** Lets the whole internet ping the group's members: adds a rule that lets in all IPv4 ICMP from 0.0.0.0/0. */
    static SecurityGroupRule allowPing(NeutronSecurityGroups groups, String securityGroupId) {
        return new NeutronSecurityGroupRules(groups.executor())
                .create(fromAnywhere(securityGroupId, IpProtocol.ICMP).build());
    }

    private static CreatePortRangeRuleRequest.Builder fromAnywhere(String securityGroupId, IpProtocol protocol) {
        return CreatePortRangeRuleRequest.builder()
                .securityGroupId(securityGroupId)
                .direction(Direction.INGRESS)
                .etherType(EtherType.IPV4)
                .protocol(protocol)
                .remoteIpPrefix(OpenRules.ANYWHERE);
    }
}
