package io.hwspring.cloud.obs.internal;

import io.hwspring.cloud.core.HuaweiCloudException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** An object's bytes for an application. The checksum is compared before the last of them are handed out. */
final class ObjectStream extends InputStream {

    /** Up to this, reading on is quicker than a new request, and keeps the checksum. */
    private static final long LONGEST_READ_SKIP = 1 << 20;

    private final ObjectSource source;
    private final RangeReader reader;
    private final LongConsumer progress;
    private @Nullable Checksums sums;
    private @Nullable HuaweiCloudException failure;
    private volatile boolean closed;
    private long delivered;

    ObjectStream(ObjectSource source, LongConsumer progress) {
        this.source = source;
        this.reader = RangeReader.of(source);
        this.progress = progress;
        this.sums = source.newChecksums();
    }

    /** As {@link #read(byte[], int, int)}, but fails as a call does. */
    int next(byte[] target, int offset, int length) {
        int count = reader.read(target, offset, length);
        Checksums running = sums;
        if (running != null) {
            running.write(target, offset, Math.max(0, count));
            if (reader.hasEnded()) {
                sums = null;
                source.verify(running);
            }
        }
        if (count > 0) {
            delivered += count;
            progress.accept(delivered);
        }
        return count;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, target.length);
        checkUsable();
        try {
            return length == 0 ? 0 : next(target, offset, length);
        } catch (HuaweiCloudException e) {
            failure = e;
            reader.close();
            throw new IOException(e.getMessage(), e);
        }
    }

    private void checkUsable() throws IOException {
        if (failure != null) {
            throw new IOException(failure.getMessage(), failure);
        } else if (closed) {
            throw new IOException("The stream is closed");
        }
    }

    @Override
    public long skip(long count) throws IOException {
        checkUsable();
        long skipped = Math.min(count, reader.remaining());
        if (skipped <= LONGEST_READ_SKIP || !source.hasSize() || !source.canReconnect()) {
            return super.skip(count);
        }
        sums = null;
        reader.jump(skipped);
        return skipped;
    }

    @Override
    public void close() {
        closed = true;
        reader.close();
    }
}
