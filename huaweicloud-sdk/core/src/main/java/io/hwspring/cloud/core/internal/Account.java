package io.hwspring.cloud.core.internal;

import io.hwspring.cloud.core.auth.HuaweiCloudCredentials;
import io.hwspring.cloud.core.internal.auth.CredentialChoice;
import io.hwspring.cloud.core.internal.auth.Renewable;
import io.hwspring.cloud.core.internal.endpoint.Endpoints;
import io.hwspring.cloud.core.internal.http.Budget;
import io.hwspring.cloud.core.internal.settings.Property;
import java.util.Arrays;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.jspecify.annotations.Nullable;

/** One account's checked settings, its credentials and its projects. */
final class Account {

    private static final int MOST_PROJECTS = 10_000;

    final Engine engine;
    final Property root;
    final Endpoints endpoints;
    final CredentialChoice credentials;
    final boolean configured;
    final @Nullable String enterpriseProjectId;
    final @Nullable String configuredDomainId;

    /** The configured region and project. */
    final Project home;

    private final Renewable<String> foundDomainId;
    private final ConcurrentMap<String, Project> projects = new ConcurrentHashMap<>();
    private volatile @Nullable Identity latest;
    private volatile @Nullable Identity previous;

    Account(Engine engine, AccountProfile profile) {
        this.engine = engine;
        this.root = profile.root();
        this.endpoints = profile.endpoints();
        this.credentials = profile.credentials();
        this.configured = profile.configured();
        this.enterpriseProjectId = profile.enterpriseProjectId();
        this.configuredDomainId = profile.domainId();
        this.home = new Project(this, profile.region(), profile.projectId(), profile.projectName());
        this.foundDomainId =
                new Renewable<>("account id", engine.clock, budget -> new Iam(home, budget).findDomain(), id -> null);
    }

    /** The configured project in the configured region; in any other, the region's own. */
    Project inRegion(String region) {
        return region.equals(home.region) ? home : project(region, null);
    }

    Project project(@Nullable String region, @Nullable String id) {
        if (projects.size() > MOST_PROJECTS) {
            projects.clear();
            refresh();
        }
        return projects.computeIfAbsent(region + '/' + id, key -> new Project(this, region, id, null));
    }

    String domainId(Budget budget) {
        return configuredDomainId != null ? configuredDomainId : foundDomainId.get(budget);
    }

    /** Two are kept, since a credentials file may hold one key for regional services and one for global ones. */
    Identity identity(HuaweiCloudCredentials current) {
        Identity known = latest;
        if (known != null && known.matches(current)) {
            return known;
        }
        synchronized (this) {
            for (Identity candidate : Arrays.asList(latest, previous)) {
                if (candidate != null && candidate.matches(current)) {
                    return candidate;
                }
            }
            Identity created = new Identity(current, engine.lockouts);
            previous = latest;
            latest = created;
            return created;
        }
    }

    void forget() {
        refresh();
        latest = null;
        previous = null;
        foundDomainId.clear();
        home.forget();
        projects.values().forEach(Project::forget);
    }

    void refresh() {
        credentials.regional().clear();
        credentials.global().clear();
        for (Identity identity : Arrays.asList(latest, previous)) {
            if (identity != null) {
                identity.tokens.clear();
            }
        }
    }
}
