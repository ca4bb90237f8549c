package io.hwspring.cloud.core.internal.service;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A service's host where no endpoint is configured. Each name is what stands before the cloud's domain.
 *
 * @param label the first label: the service's id, or that of the service whose host it shares
 * @param sharedWith services without a model that are at this host
 * @param global whether one host serves all regions
 * @param international a global service's name for accounts of the international site, if it has another
 * @param internationalUnderCn that name under {@code myhuaweicloud.cn}, if it differs
 * @param europe a global service's name in the European cloud, if it has another
 * @param ownRegions regions in which a global service has a host of the region's own
 * @param regionalInOtherClouds whether a global service is regional under a domain that is not Huawei's
 */
public record HostRule(
        String label,
        List<String> sharedWith,
        boolean global,
        @Nullable String international,
        @Nullable String internationalUnderCn,
        @Nullable String europe,
        List<String> ownRegions,
        boolean regionalInOtherClouds) {

    public static HostRule regional(String label) {
        return new HostRule(label, List.of(), false, null, null, null, List.of(), false);
    }

    public static HostRule global(String label) {
        return global(label, null, null);
    }

    static HostRule global(String label, @Nullable String international, @Nullable String europe) {
        return new HostRule(label, List.of(), true, international, null, europe, List.of(), false);
    }

    /** Whether accounts of different sites have different hosts. */
    public boolean dependsOnSite() {
        return international != null;
    }
}
