package io.hwspring.cloud.core.internal.http;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * The body of a reply that is still on its connection. It has no deadline: only a silence as long as the read timeout
 * ends it. A body that ends early is an {@link IOException}.
 */
final class StreamedBody extends InputStream {

    private final InputStream content;
    private final ExchangeContext context;
    private final Watchdog watchdog;
    private final Runnable returnConnection;
    private final AtomicBoolean holdsConnection = new AtomicBoolean(true);
    private volatile boolean closed;
    private boolean ended;

    StreamedBody(InputStream content, ExchangeContext context, Watchdog watchdog, Runnable returnConnection) {
        this.content = content;
        this.context = context;
        this.watchdog = watchdog;
        this.returnConnection = returnConnection;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, target.length);
        if (closed) {
            throw new IOException("The reply's body has been closed");
        } else if (length == 0) {
            return 0;
        } else if (ended) {
            return -1;
        }
        // Watched only while it reads, so that an interrupt of whichever thread does so ends the read.
        context.continueOnThisThread();
        watchdog.watch(context);
        try {
            if (Thread.currentThread().isInterrupted()) {
                throw new InterruptedIOException("The thread was interrupted");
            }
            int count = content.read(target, offset, length);
            ended = count < 0;
            if (ended && holdsConnection.getAndSet(false)) {
                returnConnection.run();
            }
            return count;
        } catch (IOException e) {
            close();
            throw e;
        } finally {
            watchdog.forget(context);
        }
    }

    /** Drops the connection if there is more to come, since draining could take any time. */
    @Override
    public void close() {
        closed = true;
        if (holdsConnection.getAndSet(false)) {
            context.abort();
        }
    }
}
