package io.hwspring.cloud.core.internal.http;

import org.apache.hc.client5.http.classic.ExecRuntime;
import org.apache.hc.client5.http.protocol.HttpClientContext;
import org.apache.hc.core5.concurrent.Cancellable;
import org.jspecify.annotations.Nullable;

/** An exchange while it is on a connection, which the watchdog may break off. */
final class ExchangeContext extends HttpClientContext {

    static final long NO_LIMIT = Long.MAX_VALUE / 4;

    private final Exchange exchange;
    private final Origins.Origin origin;

    /** Holds the connection; set where HttpClient leaves it to us to give it back. */
    private @Nullable ExecRuntime lease;

    private final Cancellable request;
    private volatile Thread thread = Thread.currentThread();
    private volatile long due;
    private volatile boolean overdue;

    ExchangeContext(Exchange exchange, Origins.Origin origin, Cancellable request) {
        this.origin = origin;
        this.exchange = exchange;
        this.request = request;
        allow(exchange.deadline().remainingNanos());
    }

    Exchange exchange() {
        return exchange;
    }

    Origins.Origin origin() {
        return origin;
    }

    void hold(ExecRuntime connection) {
        lease = connection;
    }

    void releaseConnection() {
        if (lease != null) {
            lease.releaseEndpoint();
        }
    }

    /** For a body that streams: the call's deadline no longer applies, and another thread may read. */
    void continueOnThisThread() {
        thread = Thread.currentThread();
        allow(NO_LIMIT);
    }

    void allow(long nanos) {
        due = System.nanoTime() + nanos;
    }

    void abortIfDue(long now) {
        if (now - due >= 0) {
            overdue = true;
        }
        if (overdue || thread.isInterrupted()) {
            abort();
        }
    }

    void abort() {
        request.cancel();
    }

    boolean isOverdue() {
        return overdue;
    }
}
