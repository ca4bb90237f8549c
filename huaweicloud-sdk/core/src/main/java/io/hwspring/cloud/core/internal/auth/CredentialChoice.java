package io.hwspring.cloud.core.internal.auth;

import io.hwspring.cloud.core.internal.service.AuthScope;
import org.jspecify.annotations.Nullable;

/**
 * The source that won for one account, with whatever else it tells.
 *
 * @param advice what to check when the cloud refuses these credentials
 * @param explicit whether they were set under {@code auth}
 * @param description their kind and source, with the names of settings but no value
 */
public record CredentialChoice(
        CredentialSource regional,
        CredentialSource global,
        String advice,
        boolean explicit,
        @Nullable String projectId,
        @Nullable String domainId,
        @Nullable String iamEndpoint,
        String description) {

    public static CredentialChoice of(CredentialSource source, String advice, boolean explicit) {
        return new CredentialChoice(source, source, advice, explicit, null, null, null, "of an unknown kind");
    }

    public CredentialChoice describedAs(String kindAndSource) {
        return new CredentialChoice(
                regional, global, advice, explicit, projectId, domainId, iamEndpoint, kindAndSource);
    }

    CredentialChoice withIds(@Nullable String project, @Nullable String domain) {
        return new CredentialChoice(regional, global, advice, explicit, project, domain, iamEndpoint, description);
    }

    /** With that address, unless one came with the credentials. */
    CredentialChoice orAtIam(@Nullable String address) {
        String iam = iamEndpoint != null ? iamEndpoint : address;
        return new CredentialChoice(regional, global, advice, explicit, projectId, domainId, iam, description);
    }

    public CredentialSource of(AuthScope scope) {
        return scope == AuthScope.DOMAIN ? global : regional;
    }

    /** Drops the temporary keys that are held. */
    public void clear() {
        regional.clear();
        global.clear();
    }
}
