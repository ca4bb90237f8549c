package io.hwspring.cloud.core.internal;

import io.hwspring.cloud.core.internal.call.Caller;
import io.hwspring.cloud.core.internal.call.Reply;
import io.hwspring.cloud.core.internal.call.Request;
import io.hwspring.cloud.core.internal.call.Timekeeper;
import io.hwspring.cloud.core.internal.http.PoolUsage;
import io.hwspring.cloud.core.internal.settings.CloudSettings;
import java.time.Duration;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.web.client.RestClient;

/** One account in one region and project. Views share the connection pool of the session that they came from. */
public final class Session implements Caller, AutoCloseable {

    private Session() {}

    public static Session open(CloudSettings settings) {
        return new Session();
    }

    private static UnsupportedOperationException pending() {
        return new UnsupportedOperationException("The runtime is not written yet");
    }

    public Session inRegion(String region) { throw pending(); }

    public Session inProject(String projectId) { throw pending(); }

    public Session account(String name) { throw pending(); }

    public Set<String> accountNames() { throw pending(); }

    public RestClient restClient(String service) { throw pending(); }

    public @Nullable String region() { throw pending(); }

    public boolean isConfigured() { throw pending(); }

    public void probe(Duration limit) { throw pending(); }

    public void probe(String service, Duration limit) { throw pending(); }

    public static Set<String> probeServices() { throw pending(); }

    public PoolUsage pool() { throw pending(); }

    public void onRetry(RetryListener listener) { throw pending(); }

    @Override
    public <T> T call(Request request, Function<Reply, T> decoder) { throw pending(); }

    @Override
    public String projectId() { throw pending(); }

    @Override
    public String domainId() { throw pending(); }

    @Override
    public @Nullable String enterpriseProjectId() { throw pending(); }

    @Override
    public void refreshCredentials() { throw pending(); }

    @Override
    public Timekeeper time() { throw pending(); }

    @Override
    public void close() {}
}
