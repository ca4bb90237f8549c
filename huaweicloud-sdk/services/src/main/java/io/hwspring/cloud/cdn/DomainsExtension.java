package io.hwspring.cloud.cdn;

import io.hwspring.cloud.cdn.model.Domain;
import io.hwspring.cloud.cdn.model.DomainStatus;
import io.hwspring.cloud.core.NotFoundException;
import io.hwspring.cloud.core.internal.job.StatusWait;
import java.time.Duration;
import java.util.Objects;

/** The hand-written methods of {@link Domains}. */
final class DomainsExtension {

    private DomainsExtension() {}

    /** Reads a domain by its id. It searches the list, since Huawei has retired the call that reads one. */
    static Domain get(Domains domains, String cdnDomainId) {
        if (cdnDomainId == null || cdnDomainId.isBlank()) {
            throw new IllegalArgumentException("cdn domains.get: cdnDomainId must not be null or blank");
        }
        if (cdnDomainId.contains(".")) {
            // Reporting it as absent would end a wait for its deletion at once.
            throw new IllegalArgumentException(
                    "cdn domains.get: cdnDomainId must be an id, not a host name; use getByName or find");
        }
        String scope = Objects.requireNonNullElse(
                domains.executor()
                        .enterpriseProjects()
                        .forCall(domains.executor().services().get("cdn")),
                "all");
        return domains.list(filter -> filter.enterpriseProjectId(scope)).stream()
                .filter(domain -> domain.id().equals(cdnDomainId))
                .findFirst()
                .orElseThrow(() -> new NotFoundException("cdn domains.get: no domain has the id " + cdnDomainId));
    }

    /**
     * Polls until it has this status, for 30 minutes at most.
     *
     * @throws io.hwspring.cloud.core.WaitFailedException if it fails instead
     */
    static Domain waitUntil(Domains domains, String cdnDomainId, DomainStatus status) {
        return waitUntil(domains, cdnDomainId, status, StatusWait.DEFAULT_TIMEOUT);
    }

    /**
     * Polls until it has this status.
     *
     * @throws io.hwspring.cloud.core.WaitFailedException if it fails instead
     */
    static Domain waitUntil(Domains domains, String cdnDomainId, DomainStatus status, Duration timeout) {
        return statusWait(domains, cdnDomainId).until(status, timeout);
    }

    /** Polls until it is gone, for 30 minutes at most. */
    static void waitUntilDeleted(Domains domains, String cdnDomainId) {
        waitUntilDeleted(domains, cdnDomainId, StatusWait.DEFAULT_TIMEOUT);
    }

    /** Polls until it is gone. */
    static void waitUntilDeleted(Domains domains, String cdnDomainId, Duration timeout) {
        statusWait(domains, cdnDomainId).untilDeleted(timeout);
    }

    private static StatusWait<Domain> statusWait(Domains domains, String id) {
        return new StatusWait<>(domains.executor(), "cdn domains " + id, () -> get(domains, id), Domain::status)
                .failingOn(DomainStatus.CONFIGURE_FAILED.value(), DomainStatus.CHECK_FAILED.value());
    }
}
