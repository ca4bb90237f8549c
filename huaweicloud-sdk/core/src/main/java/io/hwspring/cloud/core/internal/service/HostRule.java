package io.hwspring.cloud.core.internal.service;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A service's host where no endpoint is configured. Each name is what stands before the cloud's domain.
 *
 * @param label the first label: the service's id, or that of the service whose host it shares
 * @param global whether one host serves all regions
 * @param international a global service's name for accounts of the international site, if it has another
 * @param europe a global service's name in the European cloud, if it has another
 * @param ownRegions regions in which a global service has a host of the region's own
 * @param regionalInOtherClouds whether a global service is regional under a domain that is not Huawei's
 */
public record HostRule(
        String label,
        boolean global,
        @Nullable String international,
        @Nullable String europe,
        List<String> ownRegions,
        boolean regionalInOtherClouds) {

    public static HostRule regional(String label) {
        return new HostRule(label, false, null, null, List.of(), false);
    }

    public static HostRule global(String label) {
        return new HostRule(label, true, null, null, List.of(), false);
    }
}
