package io.hwspring.cloud.vpc;

import io.hwspring.cloud.core.Job;
import io.hwspring.cloud.core.internal.client.Lookup;
import io.hwspring.cloud.vpc.model.BandwidthShareType;
import io.hwspring.cloud.vpc.model.BandwidthSpec;
import io.hwspring.cloud.vpc.model.CreatePrepaidPublicIpRequest;
import io.hwspring.cloud.vpc.model.PrepaidSpec;
import io.hwspring.cloud.vpc.model.PublicIp;
import io.hwspring.cloud.vpc.model.UpdatePublicIpRequest;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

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

    /** Changes a public IP. The cloud takes a port only by itself, so one beside other changes goes in a second call. */
    static PublicIp update(PublicIps publicIps, String publicIpId, UpdatePublicIpRequest request) {
        String portId = request == null ? null : request.portId();
        if (portId == null || (request.name() == null && request.ipVersion() == null)) {
            return publicIps.sendUpdate(publicIpId, request);
        }
        PublicIp changed = publicIps.sendUpdate(
                publicIpId, request.toBuilder().portId(null).build());
        if (portId.equals(Objects.requireNonNullElse(changed.portId(), ""))) {
            return changed;
        }
        return publicIps.sendUpdate(
                publicIpId, UpdatePublicIpRequest.builder().portId(portId).build());
    }

    /**
     * Orders an address by the month or year. The order is paid only if {@code autoPay} is set. An address that joins a
     * shared bandwidth needs no period, and expires with the bandwidth.
     */
    static Job<PublicIp> createPrepaid(PublicIps publicIps, CreatePrepaidPublicIpRequest request) {
        BandwidthSpec bandwidth = request == null ? null : request.bandwidth();
        if (bandwidth != null && !BandwidthShareType.SHARED.equals(bandwidth.shareType())) {
            PrepaidSpec term = required(request.prepaid(), "prepaid");
            required(term.periodType(), "prepaid.periodType");
            required(term.periodCount(), "prepaid.periodCount");
        }
        return publicIps.createOrder(request);
    }

    private static <T> T required(@Nullable T value, String member) {
        if (value == null) {
            throw new IllegalArgumentException(
                    "vpc publicIps.createPrepaid: request." + member + " is required with a dedicated bandwidth");
        }
        return value;
    }
}
