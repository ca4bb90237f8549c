package io.hwspring.cloud.core.internal.account;

import io.hwspring.cloud.core.ConfigurationException;
import io.hwspring.cloud.core.internal.auth.CredentialChain;
import io.hwspring.cloud.core.internal.auth.CredentialChoice;
import io.hwspring.cloud.core.internal.endpoint.EndpointResolver;
import io.hwspring.cloud.core.internal.endpoint.ServiceNames;
import io.hwspring.cloud.core.internal.service.EnterpriseProjects;
import io.hwspring.cloud.core.internal.settings.AccountSettings;
import io.hwspring.cloud.core.internal.settings.Property;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One account's settings, cleaned, and completed from the default account.
 *
 * @param configured whether a source of credentials was found
 */
record AccountProfile(
        Property root,
        EndpointResolver endpoints,
        CredentialChoice credentials,
        boolean configured,
        @Nullable String region,
        @Nullable String projectId,
        @Nullable String projectName,
        @Nullable String domainId,
        EnterpriseProjects enterpriseProjects) {

    /** @param parent the default account, when this is a named one */
    static AccountProfile read(
            AccountSettings settings,
            Property root,
            CredentialChain chain,
            ServiceNames names,
            Map<String, String> environment,
            @Nullable AccountProfile parent) {
        String projectName = root.child("project-name").text(settings.projectName);
        String region = region(settings, root, projectName);
        if (region == null && parent != null) {
            region = parent.region;
        }
        String projectId = root.child("project-id").id(settings.projectId);
        String domainId = root.child("domain-id").id(settings.domainId);
        EnterpriseProjects enterpriseProjects = new EnterpriseProjects(
                root.child("enterprise-project-id").id(settings.enterpriseProjectId),
                root.child("enterprise-project-filter").id(settings.enterpriseProjectFilter));

        CredentialChoice found = chain.fromSettings();
        if (found == null && parent == null) {
            found = fromProcess(chain, region != null || chain.expectsCredentials());
        }
        boolean hasRegion = region != null;
        if (found == null && (parent != null || chain.expectsCredentials())) {
            throw chain.missing(hasRegion);
        }
        CredentialChoice credentials = found != null ? found : failing(() -> chain.missing(hasRegion));

        EndpointResolver endpoints = new EndpointResolver(
                settings,
                root,
                names,
                parent == null ? null : parent.endpoints,
                environment,
                credentials.iamEndpoint());
        if (region == null && credentials.explicit() && !endpoints.isCustomized()) {
            throw Regions.notSet(root);
        }
        return new AccountProfile(
                root,
                endpoints,
                credentials,
                found != null,
                region,
                projectId,
                projectName,
                domainId,
                enterpriseProjects);
    }

    private static @Nullable String region(AccountSettings settings, Property root, @Nullable String projectName) {
        String region = root.child("region").label(settings.region, "cn-north-4");
        String projectRegion = Regions.ofProject(projectName);
        if (region != null && projectRegion != null && !region.equals(projectRegion)) {
            throw root.child("project-name")
                    .refuse(
                            "names a project outside " + region,
                            "Change it, or set " + root.name() + ".region to " + projectRegion + ".");
        }
        return region != null ? region : projectRegion;
    }

    /** A stray variable or file must not stop an application that has not asked for this cloud. */
    private static @Nullable CredentialChoice fromProcess(CredentialChain chain, boolean asked) {
        try {
            return chain.fromProcess();
        } catch (ConfigurationException e) {
            if (asked) {
                throw e;
            }
            return failing(() -> e);
        }
    }

    private static CredentialChoice failing(Supplier<ConfigurationException> failure) {
        return CredentialChoice.of(
                deadline -> {
                    throw failure.get();
                },
                "",
                false);
    }

    /** With the ids that came with the credentials, where none are set. */
    AccountProfile withIdsOfCredentials() {
        return new AccountProfile(
                root,
                endpoints,
                credentials,
                configured,
                region,
                projectId != null || projectName != null ? projectId : credentials.projectId(),
                projectName,
                domainId != null ? domainId : credentials.domainId(),
                enterpriseProjects);
    }

    AccountProfile withCredentials(CredentialChoice other) {
        return new AccountProfile(
                root, endpoints, other, configured, region, projectId, projectName, domainId, enterpriseProjects);
    }

    /** The account that the credentials themselves belong to. */
    AccountProfile ofKeyOwner() {
        return new AccountProfile(
                root,
                endpoints,
                credentials,
                true,
                region,
                null,
                null,
                credentials.domainId(),
                new EnterpriseProjects(null, null));
    }
}
