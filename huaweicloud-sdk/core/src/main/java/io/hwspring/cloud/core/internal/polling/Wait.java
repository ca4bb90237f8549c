package io.hwspring.cloud.core.internal.polling;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A wait, taken apart so that any thread can do its next poll. */
public interface Wait<T extends @Nullable Object> {

    /** Polls once. Gives the pause before the next poll, or null once there is a result. */
    @Nullable
    Duration poll();

    T result();

    /** Called once, however the wait ends. */
    default void end(@Nullable Throwable failure) {}
}
