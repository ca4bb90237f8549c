package io.hwspring.cloud.vpc;

import io.hwspring.cloud.core.Pager;
import io.hwspring.cloud.vpc.model.Port;

/** The hand-written methods of {@link NeutronPorts}. */
final class NeutronPortsExtension {

    private NeutronPortsExtension() {}

    /** Lists the ports that have an address in a Neutron subnet. */
    static Pager<Port> listInSubnet(NeutronPorts ports, String neutronSubnetId) {
        if (neutronSubnetId == null || neutronSubnetId.isBlank()) {
            throw new IllegalArgumentException(
                    "vpc neutron.ports.listInSubnet: neutronSubnetId must not be null or blank");
        }
        return ports.list(filter -> filter.addFixedIp("subnet_id=" + neutronSubnetId));
    }
}
