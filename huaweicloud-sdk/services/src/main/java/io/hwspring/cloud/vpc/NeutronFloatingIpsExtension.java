package io.hwspring.cloud.vpc;

import io.hwspring.cloud.vpc.model.NeutronFloatingIp;
import java.util.Optional;

/** The hand-written methods of {@link NeutronFloatingIps}. */
final class NeutronFloatingIpsExtension {

    private NeutronFloatingIpsExtension() {}

    /** The first of the project's floating IPs that leads to no port, or nothing. It allocates and reserves none. */
    static Optional<NeutronFloatingIp> findAvailable(NeutronFloatingIps floatingIps) {
        // Nothing says how the cloud reads an empty port_id filter, so the choice is made here.
        return floatingIps.list().stream()
                .filter(NeutronFloatingIpsExtension::isFree)
                .findFirst();
    }

    private static boolean isFree(NeutronFloatingIp floatingIp) {
        String portId = floatingIp.portId();
        return portId == null || portId.isEmpty();
    }
}
