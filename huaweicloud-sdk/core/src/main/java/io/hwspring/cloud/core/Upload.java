package io.hwspring.cloud.core;

import io.hwspring.cloud.core.internal.body.StreamedContent;
import io.hwspring.cloud.core.internal.body.UploadSource;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** Bytes to stream to the cloud, in constant memory. */
public final class Upload extends StreamedContent {

    private static final int CHUNK = 64 * 1024;

    private final @Nullable Path file;
    private final @Nullable InputStream stream;
    private final long length;
    private final LongConsumer progress;

    private Upload(@Nullable Path file, @Nullable InputStream stream, long length, LongConsumer progress) {
        super(new UploadSource(file, stream, progress));
        this.file = file;
        this.stream = stream;
        this.length = length;
        this.progress = progress;
    }

    /**
     * A file, which can be sent again after a failed attempt.
     *
     * @throws IllegalArgumentException if it is not a readable file
     */
    public static Upload of(Path file) {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            throw new IllegalArgumentException("Cannot upload " + file + ": it is not a readable file");
        }
        try {
            return new Upload(file, null, Files.size(file), sent -> {});
        } catch (IOException e) {
            throw new IllegalArgumentException("Cannot upload " + file + ": " + e.getMessage(), e);
        }
    }

    /** A stream of unknown length, sent in chunks and at most once. The caller closes it. */
    public static Upload of(InputStream stream) {
        return new Upload(null, Objects.requireNonNull(stream, "stream"), -1, sent -> {});
    }

    /** A stream of exactly {@code length} bytes, sent at most once. The caller closes it. */
    public static Upload of(InputStream stream, long length) {
        if (length < 0) {
            throw new IllegalArgumentException("length must not be negative: " + length);
        }
        return new Upload(null, Objects.requireNonNull(stream, "stream"), length, sent -> {});
    }

    /** The same upload, telling {@code listener} on the calling thread how many bytes have been sent so far. */
    public Upload onProgress(LongConsumer listener) {
        return new Upload(file, stream, length, Objects.requireNonNull(listener, "listener"));
    }

    /** In bytes; -1 when unknown. */
    @Override
    public long length() {
        return length;
    }

    /** Whether the bytes can be read a second time. */
    @Override
    public boolean isRepeatable() {
        return file != null;
    }

    /**
     * Copies the bytes to {@code out}, reporting progress.
     *
     * @throws IOException also if the source turns out not to have {@link #length()} bytes
     */
    @Override
    public void writeTo(OutputStream out) throws IOException {
        if (file == null) {
            copy(Objects.requireNonNull(stream), out);
            return;
        }
        try (InputStream in = Files.newInputStream(file)) {
            copy(in, out);
        }
    }

    private void copy(InputStream in, OutputStream out) throws IOException {
        byte[] chunk = new byte[CHUNK];
        long sent = 0;
        for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
            sent += count;
            if (length >= 0 && sent > length) {
                throw new IOException("The upload has more than the " + length + " bytes that were declared");
            }
            out.write(chunk, 0, count);
            progress.accept(sent);
        }
        if (sent < length) {
            throw new IOException("The upload ended after " + sent + " of " + length + " bytes");
        }
    }
}
