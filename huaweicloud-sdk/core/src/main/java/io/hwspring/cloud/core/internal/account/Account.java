package io.hwspring.cloud.core.internal.account;

import io.hwspring.cloud.core.auth.HuaweiCloudCredentials;
import io.hwspring.cloud.core.internal.auth.CloudClock;
import io.hwspring.cloud.core.internal.auth.CredentialChoice;
import io.hwspring.cloud.core.internal.auth.CredentialSource;
import io.hwspring.cloud.core.internal.auth.Lockouts;
import io.hwspring.cloud.core.internal.auth.Renewable;
import io.hwspring.cloud.core.internal.http.Deadline;
import io.hwspring.cloud.core.internal.service.EnterpriseProjects;
import java.util.Arrays;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.jspecify.annotations.Nullable;

/** One account's checked settings, its credentials and its projects. Thread-safe. */
public final class Account {

    private static final int MOST_PROJECTS = 10_000;

    private final AccountProfile profile;
    private final IamApi iam;
    private final Lockouts lockouts;
    private final CloudClock clock;
    private final Project home;
    private final Renewable<String> foundDomainId;
    private final ConcurrentMap<String, Project> projects = new ConcurrentHashMap<>();
    private volatile @Nullable Identity latest;
    private volatile @Nullable Identity previous;

    Account(AccountProfile profile, IamApi iam, Lockouts lockouts, CloudClock clock) {
        this.profile = profile;
        this.iam = iam;
        this.lockouts = lockouts;
        this.clock = clock;
        this.home = new Project(this, iam, clock, profile.region(), profile.projectId(), profile.projectName());
        this.foundDomainId = new Renewable<>("account id", clock, home::findDomainId, id -> null);
    }

    AccountProfile profile() {
        return profile;
    }

    /** Whether a source of credentials was found. */
    public boolean isConfigured() {
        return profile.configured();
    }

    public EnterpriseProjects enterpriseProjects() {
        return profile.enterpriseProjects();
    }

    /** The configured region and project. */
    public Project home() {
        return home;
    }

    /** The configured project in the configured region; in any other, the region's own. */
    public Project inRegion(String region) {
        return region.equals(home.region()) ? home : project(region, null);
    }

    public Project project(@Nullable String region, @Nullable String id) {
        if (projects.size() > MOST_PROJECTS) {
            projects.clear();
            refresh();
        }
        return projects.computeIfAbsent(region + '/' + id, key -> new Project(this, iam, clock, region, id, null));
    }

    String domainId(Deadline deadline) {
        String configured = profile.domainId();
        return configured != null ? configured : foundDomainId.get(deadline);
    }

    /** The temporary keys with which this account acts in another. */
    CredentialChoice assume(Agency agency) {
        return CredentialChoice.of(
                        CredentialSource.renewing(
                                "agency's key", clock, deadline -> iam.assume(home, agency, deadline)),
                        "Check the agency in " + agency.source().name() + ".name",
                        true)
                .describedAs("an agency's temporary key, obtained with "
                        + profile.credentials().description());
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
            Identity created = newIdentity(current);
            previous = latest;
            latest = created;
            return created;
        }
    }

    Identity newIdentity(HuaweiCloudCredentials credentials) {
        return new Identity(
                credentials,
                lockouts.of(credentials),
                profile.root(),
                profile.credentials().advice());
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
        profile.credentials().clear();
        for (Identity identity : Arrays.asList(latest, previous)) {
            if (identity != null) {
                identity.forgetTokens();
            }
        }
    }
}
