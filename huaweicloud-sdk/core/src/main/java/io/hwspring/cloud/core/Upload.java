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

    private final long length;

    private Upload(@Nullable Path file, @Nullable InputStream stream, long length, LongConsumer progress) {
        super(new UploadSource(file, stream, progress));
        this.length = length;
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
        UploadSource source = UploadSource.of(this);
        return new Upload(source.file(), source.stream(), length, Objects.requireNonNull(listener, "listener"));
    }

    /** In bytes; -1 when unknown. */
    @Override
    public long length() {
        return length;
    }

    /** Whether the bytes can be read a second time. */
    @Override
    public boolean isRepeatable() {
        return UploadSource.of(this).file() != null;
    }

    /**
     * Copies the bytes to {@code out}, reporting progress.
     *
     * @throws IOException also if the source turns out not to have {@link #length()} bytes
     */
    @Override
    public void writeTo(OutputStream out) throws IOException {
        UploadSource source = UploadSource.of(this);
        Path file = source.file();
        if (file == null) {
            copy(Objects.requireNonNull(source.stream()), out, source.progress());
            return;
        }
        try (InputStream in = Files.newInputStream(file)) {
            copy(in, out, source.progress());
        }
    }

    private void copy(InputStream in, OutputStream out, LongConsumer progress) throws IOException {
        byte[] chunk = new byte[CHUNK];
        long sent = 0;
        for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
            sent += count;
            UploadSource.checkLength(sent, length, true);
            out.write(chunk, 0, count);
            progress.accept(sent);
        }
        UploadSource.checkLength(sent, length, false);
    }
}
