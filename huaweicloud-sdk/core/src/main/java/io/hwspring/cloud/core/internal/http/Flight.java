package io.hwspring.cloud.core.internal.http;

import org.apache.hc.client5.http.classic.ExecRuntime;
import org.apache.hc.client5.http.protocol.HttpClientContext;
import org.apache.hc.core5.concurrent.Cancellable;
import org.jspecify.annotations.Nullable;

/** An exchange while it is on a connection, which the watchdog may break off. */
final class Flight extends HttpClientContext {

    final Exchange exchange;
    final Origins.Origin origin;

    /** Holds the connection; set where HttpClient leaves it to us to give it back. */
    @Nullable
    ExecRuntime lease;

    private final Cancellable request;
    private final Thread thread = Thread.currentThread();
    private volatile long due;
    private volatile boolean overdue;

    Flight(Exchange exchange, Origins.Origin origin, Cancellable request) {
        this.origin = origin;
        this.exchange = exchange;
        this.request = request;
        allow(exchange.budget.remainingNanos());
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
