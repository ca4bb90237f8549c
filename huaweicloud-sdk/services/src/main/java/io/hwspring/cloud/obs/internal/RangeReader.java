package io.hwspring.cloud.obs.internal;

import io.hwspring.cloud.core.HuaweiCloudException;
import io.hwspring.cloud.core.TransportException;
import io.hwspring.cloud.core.internal.retry.Attempts;
import io.hwspring.cloud.core.internal.retry.RetryReason;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads one range of an object, and goes on from where a connection broke. It ends only after the last byte, or with
 * a {@link HuaweiCloudException}. One thread reads; any may close.
 */
final class RangeReader implements AutoCloseable {

    private final ObjectSource source;
    private final long end;
    private volatile ObjectSource.@Nullable Body body;
    private volatile boolean closed;

    /** Of the next byte to hand out. */
    private long position;

    /** Of the next byte of the body, which starts earlier where a server ignored the range. */
    private long bodyPosition;

    private long lastBreak;
    private boolean ended;
    private @Nullable Attempts attempts;

    /** @param body null to connect at the first read */
    RangeReader(ObjectSource source, long start, long end, ObjectSource.@Nullable Body body) {
        this.source = source;
        this.position = start;
        this.lastBreak = start;
        this.end = end;
        this.body = body;
        this.bodyPosition = body == null ? start : body.start();
    }

    /** All that was asked for. */
    static RangeReader of(ObjectSource source) {
        return new RangeReader(source, source.from(), source.to(), source.first());
    }

    boolean hasEnded() {
        return ended;
    }

    long remaining() {
        return end - position;
    }

    /** @param length at least 1 */
    int read(byte[] target, int offset, int length) {
        while (!ended) {
            try {
                int count = position == end ? -1 : readOnce(target, offset, (int) Math.min(length, end - position));
                position += Math.max(0, count);
                if (count < 0 || position == end) {
                    finish();
                }
                return count;
            } catch (IOException e) {
                recover(e);
            }
        }
        return -1;
    }

    private int readOnce(byte[] target, int offset, int length) throws IOException {
        ObjectSource.Body open = body;
        if (open == null && !closed) {
            open = source.connect(position, end);
            body = open;
            bodyPosition = open.start();
        }
        if (open == null || closed) {
            throw new IOException("the stream was closed");
        }
        if (bodyPosition < position) {
            open.in().skipNBytes(position - bodyPosition);
            bodyPosition = position;
        }
        int count = open.in().read(target, offset, length);
        if (count < 0 && position < (source.hasSize() ? end : open.size())) {
            throw new EOFException("the reply ended early");
        }
        bodyPosition += Math.max(0, count);
        return count;
    }

    /** Leaves out bytes without fetching them. */
    void jump(long count) {
        disconnect();
        position += count;
        lastBreak = position;
    }

    /** A break after progress is mended at once, however often. Others are counted, like the attempts of a call. */
    private void recover(IOException cause) {
        disconnect();
        TransportException failure = new TransportException(
                source.failed("the connection broke at byte " + position + ": " + cause.getMessage()), false, cause);
        if (closed || Thread.currentThread().isInterrupted() || !source.canReconnect()) {
            throw failure;
        }
        boolean progressed = position > lastBreak;
        lastBreak = position;
        if (attempts == null || progressed) {
            attempts = source.attempts();
        }
        if (progressed && attempts.isFirstOfSeveral()) {
            attempts.repeatAtOnce(RetryReason.TRANSPORT);
        } else {
            attempts.pauseOrThrow(RetryReason.TRANSPORT, null, failure);
        }
    }

    private void finish() {
        ended = true;
        disconnect();
    }

    /** A body that was read to its end gives its connection back. Any other is dropped, not drained. */
    private void disconnect() {
        ObjectSource.Body open = body;
        body = null;
        if (open == null) {
            return;
        }
        try (InputStream in = open.in()) {
            if (ended && bodyPosition == open.end()) {
                in.read();
            }
        } catch (IOException e) {
            // Every byte that was wanted is here.
            return;
        }
    }

    @Override
    public void close() {
        closed = true;
        disconnect();
    }
}
