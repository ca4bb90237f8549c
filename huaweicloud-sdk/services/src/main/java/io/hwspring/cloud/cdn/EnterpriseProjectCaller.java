package io.hwspring.cloud.cdn;

import io.hwspring.cloud.core.internal.call.Caller;
import io.hwspring.cloud.core.internal.call.Reply;
import io.hwspring.cloud.core.internal.call.Request;
import io.hwspring.cloud.core.internal.call.Timekeeper;
import java.util.function.Function;

/** A caller with another default enterprise project. */
record EnterpriseProjectCaller(Caller caller, String enterpriseProjectId) implements Caller {

    @Override
    public <T> T call(Request request, Function<Reply, T> decoder) {
        return caller.call(request, decoder);
    }

    @Override
    public String regionId() {
        return caller.regionId();
    }

    @Override
    public String projectId() {
        return caller.projectId();
    }

    @Override
    public String domainId() {
        return caller.domainId();
    }

    @Override
    public void refreshCredentials() {
        caller.refreshCredentials();
    }

    @Override
    public Timekeeper time() {
        return caller.time();
    }
}
