package io.hwspring.cloud.core.internal.service;

import java.io.InputStream;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** A reply. Its buffer is valid only until the {@link ResponseHandler} returns. */
public interface OperationResponse {

    int status();

    /** The first value of a header, whatever the letter case of its name. */
    @Nullable
    String header(String name);

    void forEachHeader(BiConsumer<String, String> action);

    @Nullable
    String requestId();

    /** Holds the decompressed body from index 0 up to {@link #length()}; nothing where the body streams. */
    byte[] buffer();

    int length();

    /**
     * Hands over the body of an operation that streams its response. It has the bytes as they were sent, outlives the
     * handler, and holds a connection until it is read to its end or closed.
     *
     * @throws IllegalStateException if the body does not stream, or has been handed over
     */
    InputStream openBody();
}
