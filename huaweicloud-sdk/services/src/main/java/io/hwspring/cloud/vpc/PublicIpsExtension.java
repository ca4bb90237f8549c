package io.hwspring.cloud.vpc;

import io.hwspring.cloud.core.internal.client.Lookup;
import io.hwspring.cloud.vpc.model.PublicIp;
import java.util.Optional;

/** The hand-written methods of {@link PublicIps}. */
final class PublicIpsExtension {

    private PublicIpsExtension() {}

    /**
     * The one with this id, IPv4 address or exact name, or nothing.
     *
     * @throws io.hwspring.cloud.core.AmbiguousNameException if several match
     */
    static Optional<PublicIp> find(PublicIps publicIps, String idOrName) {
        return Lookup.find(
                "vpc publicIps",
                idOrName,
                publicIps::get,
                name -> publicIps.list(),
                PublicIp::id,
                publicIp -> idOrName.equals(publicIp.address()) ? publicIp.address() : publicIp.name(),
                publicIp -> true);
    }
}
