package io.hwspring.cloud.core.internal.call;

import org.jspecify.annotations.Nullable;

/** A successful reply, read whole and decompressed. Valid only until its decoder returns. */
public interface Reply {

    int status();

    /** The first value of a header, whatever the letter case of its name. */
    @Nullable
    String header(String name);

    @Nullable
    String requestId();

    /** Holds the body from index 0 up to {@link #length()}. */
    byte[] buffer();

    int length();
}
