package io.hwspring.cloud.obs;

import io.hwspring.cloud.core.HuaweiCloudException;
import io.hwspring.cloud.obs.model.DeleteFailure;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Some of several objects were not deleted. All the others were. */
public final class DeleteFailedException extends HuaweiCloudException {

    private static final long serialVersionUID = 1L;

    private final transient @Nullable List<DeleteFailure> failures;

    public DeleteFailedException(String message, List<DeleteFailure> failures) {
        super(message);
        this.failures = List.copyOf(failures);
    }

    /** Empty once the exception has been serialized. */
    public List<DeleteFailure> failures() {
        return failures == null ? List.of() : failures;
    }
}
