package io.hwspring.cloud.core.internal.service;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One wait, which is observed as a whole. Its polls may run on any thread, one at a time. */
public interface WaitScope {

    /** Runs one poll. Its calls do not wait out a refusal, since the wait has its own timeout. */
    <T> T poll(Supplier<T> poll);

    void end(@Nullable Throwable failure);
}
