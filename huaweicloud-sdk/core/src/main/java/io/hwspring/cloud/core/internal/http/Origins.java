package io.hwspring.cloud.core.internal.http;

import io.hwspring.cloud.core.internal.settings.Endpoint;
import java.net.URI;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.apache.hc.client5.http.HttpRoute;
import org.apache.hc.client5.http.routing.HttpRoutePlanner;
import org.apache.hc.core5.http.HttpException;
import org.apache.hc.core5.http.HttpHost;
import org.apache.hc.core5.http.protocol.HttpContext;
import org.jspecify.annotations.Nullable;

/** Remembers each host's parsed address and its route, since working them out shows in the cost of a small call. */
final class Origins {

    /** The JVM's proxy settings can change while it runs. */
    private static final long ROUTE_LIFE = TimeUnit.SECONDS.toNanos(1);
    /** An interceptor can name any number of hosts. */
    private static final int MOST = 1000;

    private final Map<Endpoint, Origin> known = new ConcurrentHashMap<>();

    Origin of(Endpoint endpoint) {
        Origin origin = known.get(endpoint);
        if (origin == null) {
            if (known.size() >= MOST) {
                known.clear();
            }
            origin = new Origin(URI.create(endpoint.originUrl() + "/"));
            known.put(endpoint, origin);
        }
        return origin;
    }

    /** One scheme, host and port. */
    static final class Origin {

        private final URI uri;
        private volatile @Nullable Planned planned;

        private Origin(URI uri) {
            this.uri = uri;
        }

        URI uri() {
            return uri;
        }

        HttpRoute route(HttpRoutePlanner planner, HttpHost target, HttpContext context) throws HttpException {
            long now = System.nanoTime();
            Planned last = planned;
            if (last == null || now - last.at() > ROUTE_LIFE) {
                last = new Planned(planner.determineRoute(target, context), now);
                planned = last;
            }
            return last.route();
        }
    }

    private record Planned(HttpRoute route, long at) {}
}
