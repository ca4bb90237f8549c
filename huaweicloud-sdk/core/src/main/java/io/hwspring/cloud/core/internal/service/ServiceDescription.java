package io.hwspring.cloud.core.internal.service;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that the runtime knows about one service. The generator writes one from each model.
 *
 * @param headers sent with every call, unless it sets them
 * @param allEnterpriseProjects how it spells {@link EnterpriseProjects#ALL}; empty if by naming none
 * @param successCheck null if nothing is known of its replies, so that every 2xx is a success
 * @param probe its cheapest authenticated read
 */
public record ServiceDescription(
        String id,
        HostRule host,
        AuthScope scope,
        EndpointNames names,
        Map<String, String> headers,
        String allEnterpriseProjects,
        List<ErrorRule> errorRules,
        @Nullable SuccessCheck successCheck,
        @Nullable PresetCall probe,
        @Nullable JobDialect jobs,
        @Nullable OrderDialect orders) {

    /** A service of which only the host is known. A global one belongs to the account, not to a project. */
    public static ServiceDescription withoutModel(String id, HostRule host, String... aliases) {
        return new ServiceDescription(
                id,
                host,
                host.global() ? AuthScope.DOMAIN : AuthScope.PROJECT,
                EndpointNames.of(aliases),
                Map.of(),
                EnterpriseProjects.ALL,
                List.of(),
                null,
                null,
                null,
                null);
    }
}
