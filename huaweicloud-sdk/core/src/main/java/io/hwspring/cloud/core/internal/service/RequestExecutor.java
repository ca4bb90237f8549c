package io.hwspring.cloud.core.internal.service;

import io.hwspring.cloud.core.internal.settings.Timekeeper;

/** Makes calls for one account, in one region and project. Thread-safe. */
public interface RequestExecutor {

    /** Makes one call, with its retries, inside one observation. */
    <T> T execute(OperationRequest request, ResponseHandler<T> handler);

    ServiceRegistry services();

    /** The project's id, looked up on first use when it is not configured. */
    String projectId();

    /** The account's id, looked up on first use when it is not configured. */
    String domainId();

    /** The region's id: the configured one, or else that of the token's project. */
    String regionId();

    EnterpriseProjects enterpriseProjects();

    /** Drops the tokens and temporary keys held for this account and obtains new ones. */
    void refreshCredentials();

    Timekeeper time();

    WaitScope beginWait(WaitName name);
}
