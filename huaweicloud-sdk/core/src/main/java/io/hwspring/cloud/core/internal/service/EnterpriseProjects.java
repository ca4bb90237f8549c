package io.hwspring.cloud.core.internal.service;

import org.jspecify.annotations.Nullable;

/**
 * An account's two settings about enterprise projects. Each is an id, or {@link #ALL}.
 *
 * @param preset the default of creates, and of the services whose every call takes one
 * @param filter the default of lists
 */
public record EnterpriseProjects(
        @Nullable String preset, @Nullable String filter) {

    /** Every enterprise project that the caller may see, as most services spell it. */
    public static final String ALL = "all_granted_eps";

    /** Nothing can be created in all of them. */
    public @Nullable String forCreate() {
        return ALL.equals(preset) ? null : preset;
    }

    public @Nullable String forCall(ServiceDescription service) {
        return spell(preset, service);
    }

    public @Nullable String forList(ServiceDescription service) {
        return spell(filter, service);
    }

    private static @Nullable String spell(@Nullable String id, ServiceDescription service) {
        if (!ALL.equals(id)) {
            return id;
        }
        return service.allEnterpriseProjects().isEmpty() ? null : service.allEnterpriseProjects();
    }
}
