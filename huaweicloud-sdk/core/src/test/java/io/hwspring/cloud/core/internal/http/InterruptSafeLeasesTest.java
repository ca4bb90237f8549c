package io.hwspring.cloud.core.internal.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.hc.client5.http.HttpRoute;
import org.apache.hc.client5.http.impl.io.PoolingHttpClientConnectionManager;
import org.apache.hc.client5.http.io.ConnectionEndpoint;
import org.apache.hc.client5.http.io.LeaseRequest;
import org.apache.hc.core5.http.HttpHost;
import org.apache.hc.core5.util.Timeout;
import org.junit.jupiter.api.Test;

class InterruptSafeLeasesTest {

    /** Grants each lease, but has its first wait interrupted. It never connects. */
    private static final class UnluckyPool extends PoolingHttpClientConnectionManager {
        @Override
        public LeaseRequest lease(String id, HttpRoute route, Timeout timeout, Object state) {
            LeaseRequest granted = super.lease(id, route, timeout, state);
            AtomicBoolean first = new AtomicBoolean(true);
            return new LeaseRequest() {
                @Override
                public ConnectionEndpoint get(Timeout wait)
                        throws InterruptedException, ExecutionException, TimeoutException {
                    if (first.getAndSet(false)) {
                        throw new InterruptedException();
                    }
                    return granted.get(wait);
                }

                @Override
                public boolean cancel() {
                    return granted.cancel();
                }
            };
        }
    }

    @Test
    void aLeaseGrantedDuringAnInterruptGoesBack() {
        try (UnluckyPool pool = new UnluckyPool()) {
            Timeout wait = Timeout.ofMinutes(1);
            LeaseRequest lease =
                    new InterruptSafeLeases(pool).lease("id", new HttpRoute(new HttpHost("127.0.0.1", 1)), wait, null);
            assertThat(pool.getTotalStats().getLeased()).isEqualTo(1);

            assertThatThrownBy(() -> lease.get(wait)).isInstanceOf(InterruptedException.class);
            assertThat(Thread.interrupted()).isTrue();
            assertThat(pool.getTotalStats().getLeased()).isZero();
        }
    }
}
