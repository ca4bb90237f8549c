package io.hwspring.cloud.vpc;

import io.hwspring.cloud.core.AmbiguousNameException;
import io.hwspring.cloud.core.ForbiddenException;
import io.hwspring.cloud.core.HuaweiCloudException;
import io.hwspring.cloud.core.ServiceException;
import io.hwspring.cloud.core.WaitFailedException;
import io.hwspring.cloud.core.WaitTimeoutException;
import io.hwspring.cloud.core.internal.client.Lookup;
import io.hwspring.cloud.core.internal.job.StatusWait;
import io.hwspring.cloud.vpc.model.Subnet;
import io.hwspring.cloud.vpc.model.SubnetStatus;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The hand-written methods of {@link Subnets}. */
final class SubnetsExtension {

    /** Under enterprise-project rights, a deleted subnet answers 403 for a while before it answers 404. */
    private static final Duration FORBIDDEN_AFTER_DELETE = Duration.ofMinutes(1);

    private SubnetsExtension() {}

    /**
     * The region's own name servers, for a subnet's {@code dnsServers}. They resolve public names, private zones and
     * the cloud's services. Those of most regions are known; for another, the DNS service is asked.
     *
     * @return at least one address, the preferred one first
     * @throws HuaweiCloudException if they cannot be found
     */
    static List<String> getRegionalDns(Subnets subnets) {
        return RegionalDns.addresses(subnets.executor());
    }

    /**
     * The one with this id or exact name, or nothing. A caller who has rights only through an enterprise project must
     * also give the VPC's id.
     *
     * @throws AmbiguousNameException if several match
     */
    static Optional<Subnet> find(Subnets subnets, String idOrName) {
        return Lookup.find(
                "vpc subnets", idOrName, subnets::get, name -> subnets.list(), Subnet::id, Subnet::name, item -> true);
    }

    /**
     * The one in this VPC with this id or exact name, or nothing.
     *
     * @throws AmbiguousNameException if several match
     */
    static Optional<Subnet> find(Subnets subnets, String vpcId, String idOrName) {
        if (vpcId == null || vpcId.isBlank()) {
            throw new IllegalArgumentException("vpc subnets.find: vpcId must not be null or blank");
        }
        return Lookup.find(
                "vpc subnets",
                idOrName,
                null,
                name -> subnets.list(filter -> filter.vpcId(vpcId)),
                Subnet::id,
                Subnet::name,
                item -> true);
    }

    /** As {@code delete}, but the result is false if there was nothing to delete. */
    static boolean deleteIfExists(Subnets subnets, String vpcId, String subnetId) {
        try {
            return Lookup.unlessAbsent(() -> subnets.delete(vpcId, subnetId));
        } catch (ServiceException e) {
            // A subnet that is gone can give 400, but so does one of another VPC.
            if (e.status() == 400 && isKnownAbsent(subnets, subnetId)) {
                return false;
            }
            throw e;
        }
    }

    /**
     * Polls until it has this status, for 30 minutes at most.
     *
     * @throws WaitFailedException if it fails instead
     * @throws WaitTimeoutException if time runs out
     */
    static Subnet waitUntil(Subnets subnets, String subnetId, SubnetStatus status) {
        return waitUntil(subnets, subnetId, status, StatusWait.DEFAULT_TIMEOUT);
    }

    /**
     * Polls until it has this status.
     *
     * @throws WaitFailedException if it fails instead
     * @throws WaitTimeoutException if time runs out
     */
    static Subnet waitUntil(Subnets subnets, String subnetId, SubnetStatus status, Duration timeout) {
        return statusWait(subnets, subnetId, () -> subnets.get(subnetId)).until(status, timeout);
    }

    /**
     * Polls until it is gone, for 30 minutes at most.
     *
     * @throws WaitTimeoutException if time runs out
     */
    static void waitUntilDeleted(Subnets subnets, String subnetId) {
        waitUntilDeleted(subnets, subnetId, StatusWait.DEFAULT_TIMEOUT);
    }

    /**
     * Polls until it is gone. It bears with a 403 for the first minute, since a subnet that was just deleted can give
     * one.
     *
     * @throws WaitTimeoutException if time runs out
     */
    static void waitUntilDeleted(Subnets subnets, String subnetId, Duration timeout) {
        Clock clock = subnets.executor().time().clock();
        Instant believedFrom = clock.instant().plus(FORBIDDEN_AFTER_DELETE);
        Supplier<Subnet> read = () -> {
            try {
                return subnets.get(subnetId);
            } catch (ForbiddenException e) {
                if (clock.instant().isBefore(believedFrom) && !e.details().containsKey("Retry-After")) {
                    // Without a status, it counts as still there.
                    return Subnet.builder().build();
                }
                throw e;
            }
        };
        statusWait(subnets, subnetId, read).untilDeleted(timeout);
    }

    private static StatusWait<Subnet> statusWait(Subnets subnets, String subnetId, Supplier<Subnet> read) {
        return new StatusWait<>(subnets.executor(), "vpc", "subnets", subnetId, read, Subnet::status)
                .failingOn(SubnetStatus.DOWN.value(), SubnetStatus.ERROR.value());
    }

    private static boolean isKnownAbsent(Subnets subnets, String subnetId) {
        try {
            return Lookup.isAbsent(() -> subnets.get(subnetId));
        } catch (HuaweiCloudException e) {
            return false;
        }
    }
}
