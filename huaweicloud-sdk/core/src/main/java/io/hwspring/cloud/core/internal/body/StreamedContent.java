package io.hwspring.cloud.core.internal.body;

import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** A request's body that is written to the connection piece by piece: an application's upload, or a part of one. */
public abstract class StreamedContent {

    /** Kept here, where {@link UploadSource} can read it, so that the public subclass needs no accessor. */
    private final @Nullable UploadSource source;

    protected StreamedContent(@Nullable UploadSource source) {
        this.source = source;
    }

    final @Nullable UploadSource source() {
        return source;
    }

    /** In bytes; -1 when unknown. */
    public abstract long length();

    /** Whether the bytes can be read a second time. */
    public abstract boolean isRepeatable();

    public abstract void writeTo(OutputStream out) throws IOException;
}
