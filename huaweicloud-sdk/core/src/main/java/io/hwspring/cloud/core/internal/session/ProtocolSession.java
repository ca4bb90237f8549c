package io.hwspring.cloud.core.internal.session;

import io.hwspring.cloud.core.auth.HuaweiCloudCredentials;
import io.hwspring.cloud.core.internal.account.Project;
import io.hwspring.cloud.core.internal.pipeline.Pipeline;
import io.hwspring.cloud.core.internal.retry.Attempts;
import io.hwspring.cloud.core.internal.service.Operation;
import io.hwspring.cloud.core.internal.service.OperationRequest;
import io.hwspring.cloud.core.internal.settings.Endpoint;
import io.micrometer.observation.Observation;
import java.time.Instant;
import java.util.concurrent.Callable;

/** What a hand-written client needs of a session beyond single calls: for transfers, and for signing ahead. */
public final class ProtocolSession {

    private final Pipeline pipeline;
    private final Project project;

    ProtocolSession(Pipeline pipeline, Project project) {
        this.pipeline = pipeline;
        this.project = project;
    }

    /** With a password, this may log in. */
    public HuaweiCloudCredentials key() {
        return project.key(pipeline.newDeadline());
    }

    /** With a password, this may log in. */
    public Endpoint endpoint(OperationRequest request) {
        return pipeline.endpoint(project, request, pipeline.newDeadline());
    }

    /** By the cloud's clock, as far as it is known. */
    public Instant now() {
        return Instant.ofEpochMilli(pipeline.clock().millis());
    }

    /** In bytes. */
    public int maxResponseSize() {
        return pipeline.transport().maxResponseSize();
    }

    /** For work that is tried again as a call is, but spans several. */
    public Attempts attempts(Operation operation) {
        return pipeline.retries().begin(operation, project.regionTag(), pipeline.newDeadline());
    }

    /** The same task for another thread, whose calls stay in this thread's trace. */
    public <T> Callable<T> inThisObservation(Callable<T> task) {
        Observation parent = pipeline.observations().getCurrentObservation();
        return parent == null ? task : () -> parent.scopedChecked(task::call);
    }
}
