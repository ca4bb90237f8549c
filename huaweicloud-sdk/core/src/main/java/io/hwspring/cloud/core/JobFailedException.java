package io.hwspring.cloud.core;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A job ended without doing all of its work. */
public class JobFailedException extends HuaweiCloudException {

    private static final long serialVersionUID = 1L;

    private final String jobId;
    private final @Nullable String errorCode;
    private final @Nullable String reason;
    private final List<String> resourceIds;

    public JobFailedException(
            String message,
            String jobId,
            @Nullable String errorCode,
            @Nullable String reason,
            List<String> resourceIds) {
        super(message);
        this.jobId = jobId;
        this.errorCode = errorCode;
        this.reason = reason;
        this.resourceIds = List.copyOf(resourceIds);
    }

    public String jobId() {
        return jobId;
    }

    public @Nullable String errorCode() {
        return errorCode;
    }

    /** The cloud's reason, with those of any failed parts. */
    public @Nullable String reason() {
        return reason;
    }

    /** The resources that the job named. When only a part of it failed, some of them exist and cost money. */
    public List<String> resourceIds() {
        return resourceIds;
    }
}
