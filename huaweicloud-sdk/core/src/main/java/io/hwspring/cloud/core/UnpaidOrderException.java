package io.hwspring.cloud.core;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A job cannot start, because its order is not paid. Pay the order, then await the same job again. */
public final class UnpaidOrderException extends JobFailedException {

    private static final long serialVersionUID = 1L;

    private final @Nullable String orderId;

    public UnpaidOrderException(String message, String jobId, @Nullable String orderId, List<String> resourceIds) {
        super(message, jobId, null, "The order is unpaid", resourceIds);
        this.orderId = orderId;
    }

    /** Null only for a job that was picked up by its id, without the reply that named the order. */
    public @Nullable String orderId() {
        return orderId;
    }
}
