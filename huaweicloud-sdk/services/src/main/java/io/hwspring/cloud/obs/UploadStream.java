package io.hwspring.cloud.obs;

import io.hwspring.cloud.obs.internal.StreamUpload;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Writes one object, which appears when the stream is closed. After a failed write or {@link #abort()}, closing stores
 * nothing. For one thread.
 *
 * <p>The stream cannot know of a failure in the code that feeds it, and try-with-resources closes it all the same. Call
 * {@code abort()} first, or what was written so far becomes the object.
 */
public final class UploadStream extends OutputStream {

    private final StreamUpload upload;
    private final byte[] one = new byte[1];
    private boolean ended;
    private @Nullable Throwable failure;

    UploadStream(StreamUpload upload) {
        this.upload = upload;
    }

    @Override
    public void write(int value) throws IOException {
        one[0] = (byte) value;
        write(one, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        if (ended) {
            throw new IOException("The upload has ended", failure);
        }
        try {
            upload.write(bytes, offset, length);
        } catch (RuntimeException | Error e) {
            throw failed(e);
        }
    }

    /** Ends the upload and leaves the object as it was. After {@link #close()} it does nothing. */
    public void abort() {
        ended = true;
        upload.close();
    }

    /**
     * Stores the object, unless the upload was aborted.
     *
     * @throws IOException also if an earlier write failed
     */
    @Override
    public void close() throws IOException {
        if (failure != null) {
            throw new IOException("The upload has failed: " + failure.getMessage(), failure);
        } else if (!ended) {
            try {
                upload.finish();
            } catch (RuntimeException | Error e) {
                throw failed(e);
            }
            abort();
        }
    }

    private IOException failed(Throwable cause) {
        failure = cause;
        try {
            abort();
        } catch (RuntimeException e) {
            cause.addSuppressed(e);
        }
        if (cause instanceof Error error) {
            throw error;
        }
        return new IOException(cause.getMessage(), cause);
    }
}
