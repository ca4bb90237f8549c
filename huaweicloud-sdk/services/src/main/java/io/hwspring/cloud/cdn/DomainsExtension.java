package io.hwspring.cloud.cdn;

import io.hwspring.cloud.cdn.model.Domain;
import io.hwspring.cloud.cdn.model.DomainStatus;
import io.hwspring.cloud.core.NotFoundException;
import io.hwspring.cloud.core.Pager;
import io.hwspring.cloud.core.internal.client.Lookup;
import io.hwspring.cloud.core.internal.job.StatusWait;
import io.hwspring.cloud.core.internal.service.EnterpriseProjects;
import io.hwspring.cloud.core.internal.service.ServiceDescription;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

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
        return enterpriseProjects(domains).stream()
                .flatMap(scope ->
                        list(domains, scope).stream()
                                .filter(domain -> domain.id().equals(cdnDomainId))
                                .findFirst()
                                .stream())
                .findFirst()
                .orElseThrow(() -> new NotFoundException("cdn domains.get: no domain has the id " + cdnDomainId));
    }

    /**
     * The one with this id or exact name, or nothing. It searches the same enterprise projects as {@code get}.
     *
     * @throws io.hwspring.cloud.core.AmbiguousNameException if several match
     */
    static Optional<Domain> find(Domains domains, String idOrName) {
        return enterpriseProjects(domains).stream()
                .flatMap(scope -> Lookup.find(
                        "cdn domains",
                        idOrName,
                        null,
                        name -> list(domains, scope),
                        Domain::id,
                        Domain::name,
                        domain -> true)
                        .stream())
                .findFirst();
    }

    /** Where this client creates domains, then where it lists them. An IAM user must name one, if only {@code all}. */
    private static List<String> enterpriseProjects(Domains domains) {
        EnterpriseProjects configured = domains.executor().enterpriseProjects();
        ServiceDescription cdn = domains.executor().services().get("cdn");
        List<String> named = Stream.of(configured.forCall(cdn), configured.forList(cdn))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        return named.isEmpty() ? List.of("all") : named;
    }

    private static Pager<Domain> list(Domains domains, String enterpriseProjectId) {
        return domains.list(
                filter -> filter.enterpriseProjectId(enterpriseProjectId).includeTags(true));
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
        return new StatusWait<>(domains.executor(), "cdn", "domains", id, () -> get(domains, id), Domain::status)
                .failingOn(DomainStatus.CONFIGURE_FAILED.value(), DomainStatus.CHECK_FAILED.value());
    }
}
