package io.hwspring.cloud.cdn;

import io.hwspring.cloud.cdn.model.AddressCheck;
import io.hwspring.cloud.core.internal.client.Batches;
import java.util.List;

/** The hand-written methods of {@link Nodes}. */
final class NodesExtension {

    private static final int ADDRESSES_PER_CALL = 20;

    private NodesExtension() {}

    /** Tells which of some IP addresses are the CDN's. Each 20 are one call. */
    static List<AddressCheck> checkAddresses(Nodes nodes, List<String> addresses) {
        if (addresses == null || addresses.size() <= ADDRESSES_PER_CALL) {
            return nodes.readAddresses(addresses);
        }
        return Batches.of(addresses, ADDRESSES_PER_CALL).stream()
                .flatMap(some -> nodes.readAddresses(some).stream())
                .toList();
    }
}
