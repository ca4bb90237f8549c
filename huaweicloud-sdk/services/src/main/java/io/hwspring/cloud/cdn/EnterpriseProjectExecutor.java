package io.hwspring.cloud.cdn;

import io.hwspring.cloud.core.internal.service.EnterpriseProjects;
import io.hwspring.cloud.core.internal.service.OperationRequest;
import io.hwspring.cloud.core.internal.service.RequestExecutor;
import io.hwspring.cloud.core.internal.service.ResponseHandler;
import io.hwspring.cloud.core.internal.service.ServiceRegistry;
import io.hwspring.cloud.core.internal.service.WaitName;
import io.hwspring.cloud.core.internal.service.WaitScope;
import io.hwspring.cloud.core.internal.settings.Timekeeper;

/** An executor with another default enterprise project. */
record EnterpriseProjectExecutor(RequestExecutor executor, String enterpriseProjectId) implements RequestExecutor {

    @Override
    public <T> T execute(OperationRequest request, ResponseHandler<T> handler) {
        return executor.execute(request, handler);
    }

    @Override
    public ServiceRegistry services() {
        return executor.services();
    }

    @Override
    public String regionId() {
        return executor.regionId();
    }

    @Override
    public String projectId() {
        return executor.projectId();
    }

    @Override
    public String domainId() {
        return executor.domainId();
    }

    @Override
    public void refreshCredentials() {
        executor.refreshCredentials();
    }

    @Override
    public Timekeeper time() {
        return executor.time();
    }

    @Override
    public EnterpriseProjects enterpriseProjects() {
        return new EnterpriseProjects(enterpriseProjectId, enterpriseProjectId);
    }

    @Override
    public WaitScope beginWait(WaitName name) {
        return executor.beginWait(name);
    }
}
