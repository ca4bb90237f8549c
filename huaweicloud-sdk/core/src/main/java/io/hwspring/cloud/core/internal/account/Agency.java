package io.hwspring.cloud.core.internal.account;

import io.hwspring.cloud.core.internal.settings.AccountSettings;
import io.hwspring.cloud.core.internal.settings.Property;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An agency through which one account acts in another. */
record Agency(String name, String domainName, Duration duration, Property source) {

    static @Nullable Agency read(AccountSettings settings, Property source) {
        String name = source.child("name").text(settings.agencyName);
        String domainName = source.child("domain-name").text(settings.agencyDomainName);
        if (name == null && domainName == null) {
            return null;
        }
        if (name == null || domainName == null) {
            throw source.child(name == null ? "name" : "domain-name")
                    .refuse("is not set", "An agency needs its name, and the name of the account that created it.");
        }
        Duration duration = Objects.requireNonNullElse(settings.agencyDuration, Duration.ofHours(1));
        if (duration.compareTo(Duration.ofMinutes(15)) < 0 || duration.compareTo(Duration.ofHours(24)) > 0) {
            throw source.child("duration").refuse("must be between 15 minutes and 24 hours", "Write it like 1h.");
        }
        return new Agency(name, domainName, duration, source);
    }
}
