package io.hwspring.cloud.core.internal;

import io.hwspring.cloud.core.ConfigurationException;
import io.hwspring.cloud.core.internal.auth.CredentialChain;
import io.hwspring.cloud.core.internal.auth.CredentialChoice;
import io.hwspring.cloud.core.internal.endpoint.Endpoints;
import io.hwspring.cloud.core.internal.settings.AccountSettings;
import io.hwspring.cloud.core.internal.settings.Property;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One account's settings, cleaned, and completed from the default account and from the source of its credentials. */
record AccountProfile(
        Property root,
        Endpoints endpoints,
        CredentialChoice credentials,
        boolean configured,
        @Nullable String region,
        @Nullable String projectId,
        @Nullable String projectName,
        @Nullable String domainId,
        @Nullable String enterpriseProjectId) {

    /** @param parent the default account, when this is a named one */
    static AccountProfile read(Engine engine, AccountSettings settings, Property root, @Nullable Account parent) {
        String projectName = root.child("project-name").text(settings.projectName);
        String region = root.child("region").label(settings.region, "cn-north-4");
        String projectRegion = Project.regionOf(projectName);
        if (region != null && projectRegion != null && !region.equals(projectRegion)) {
            throw root.child("project-name")
                    .refuse(
                            "names a project outside " + region,
                            "Change it, or set " + root.name() + ".region to " + projectRegion + ".");
        }
        if (region == null) {
            region = projectRegion;
        }
        if (region == null && parent != null) {
            region = parent.home.region;
        }
        String projectId = root.child("project-id").id(settings.projectId);
        String domainId = root.child("domain-id").id(settings.domainId);
        String enterpriseProjectId = root.child("enterprise-project-id").id(settings.enterpriseProjectId);

        CredentialChain chain =
                new CredentialChain(settings, root, engine.surroundings, engine.clock, engine.transport);
        CredentialChoice found = chain.fromSettings();
        if (found == null && parent == null) {
            found = fromSurroundings(chain, region != null || chain.expectsCredentials());
        }
        if (found == null && (parent != null || chain.expectsCredentials())) {
            throw chain.missing();
        }
        CredentialChoice credentials = found != null ? found : failing(chain::missing);

        Map<String, String> environment = engine.surroundings.environment();
        Endpoints endpoints = new Endpoints(
                settings,
                root,
                parent == null ? null : parent.endpoints,
                environment,
                environment.getOrDefault("HUAWEICLOUD_SDK_IAM_ENDPOINT", credentials.iamEndpoint()));
        if (region == null && credentials.explicit() && !endpoints.isCustomized()) {
            throw Project.noRegion(root);
        }

        Agency agency = Agency.read(settings, root.child("auth.agency"));
        if (agency != null) {
            // The configured ids are the other account's; those that came with the key are its owner's.
            Account owner = engine.register(new AccountProfile(
                    root, endpoints, credentials, true, region, null, null, credentials.domainId(), null));
            credentials = agency.assumedBy(owner);
        }
        return new AccountProfile(
                root,
                endpoints,
                credentials,
                found != null,
                region,
                projectId != null || projectName != null ? projectId : credentials.projectId(),
                projectName,
                domainId != null ? domainId : credentials.domainId(),
                enterpriseProjectId);
    }

    /** A stray variable or file must not stop an application that has not asked for this cloud. */
    private static @Nullable CredentialChoice fromSurroundings(CredentialChain chain, boolean asked) {
        try {
            return chain.fromSurroundings();
        } catch (ConfigurationException e) {
            if (asked) {
                throw e;
            }
            return failing(() -> e);
        }
    }

    private static CredentialChoice failing(Supplier<ConfigurationException> failure) {
        return CredentialChoice.of(
                budget -> {
                    throw failure.get();
                },
                "",
                false);
    }
}
