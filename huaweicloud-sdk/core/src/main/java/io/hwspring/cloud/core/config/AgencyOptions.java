package io.hwspring.cloud.core.config;

import io.hwspring.cloud.core.internal.settings.AccountSettings;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** An agency to assume. */
public final class AgencyOptions {

    private final AccountSettings account;

    AgencyOptions(AccountSettings account) {
        this.account = account;
    }

    public AgencyOptions name(@Nullable String name) {
        account.agencyName = name;
        return this;
    }

    /** The name of the account that created the agency. */
    public AgencyOptions domainName(@Nullable String domainName) {
        account.agencyDomainName = domainName;
        return this;
    }

    /** How long each temporary key lasts: 15 minutes to 24 hours, by default 1 hour. */
    public AgencyOptions duration(@Nullable Duration duration) {
        account.agencyDuration = duration;
        return this;
    }
}
