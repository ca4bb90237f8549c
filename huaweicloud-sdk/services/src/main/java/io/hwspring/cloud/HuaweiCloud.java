package io.hwspring.cloud;

import io.hwspring.cloud.core.config.CloudBuilder;
import io.hwspring.cloud.core.internal.session.Session;
import io.hwspring.cloud.internal.ModelledServices;
import io.hwspring.cloud.obs.internal.ObsRuntime;
import io.hwspring.cloud.obs.internal.ObsSettings;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.springframework.web.client.RestClient;

/**
 * The clients of one account in one region, and the way to others. Thread-safe; all clients and views share one
 * connection pool. Spring Boot applications inject it; others use {@link #builder()}.
 *
 * <pre>{@code
 * try (HuaweiCloud cloud = HuaweiCloud.builder().region("cn-north-4").accessKey(ak, sk).build()) {
 *     cloud.ecs().servers().list().forEach(server -> System.out.println(server.name()));
 * }
 * }</pre>
 */
public final class HuaweiCloud extends ServiceClients implements AutoCloseable {

    private final Session session;

    private HuaweiCloud(Session session) {
        super(session);
        this.session = session;
    }

    public static Builder builder() {
        return new Builder();
    }

    /** A view of the same account in another region, whose project is looked up on first use. */
    public HuaweiCloud inRegion(String regionId) {
        return new HuaweiCloud(session.inRegion(regionId));
    }

    /** A view of another project in the same region. */
    public HuaweiCloud inProject(String projectId) {
        return new HuaweiCloud(session.inProject(projectId));
    }

    /** A view of an account that is configured under {@code huaweicloud.accounts.<name>}. */
    public HuaweiCloud account(String name) {
        return new HuaweiCloud(session.account(name));
    }

    /** The names under {@code huaweicloud.accounts}, for {@link #account}. The default account has none. */
    public Set<String> accountNames() {
        return session.accountNames();
    }

    /**
     * The id of this view's region, such as {@code cn-north-4}. A password login with only a project's id asks IAM.
     *
     * @throws io.hwspring.cloud.core.ConfigurationException if no region is set
     */
    public String region() {
        return session.regionId();
    }

    /** The project's id. Unless it is configured, the first use asks IAM. */
    public String projectId() {
        return session.projectId();
    }

    /** The account's id. Unless it is configured, the first use asks IAM. */
    public String domainId() {
        return session.domainId();
    }

    /**
     * A client for any Huawei service, such as {@code smn}, with our endpoints, authentication, retries, errors and
     * metrics. It fills in {@code {project_id}} and {@code {domain_id}}, and refuses to call another host.
     */
    public RestClient restClient(String service) {
        return session.restClient(service);
    }

    /** Closes the connection pool. Closing a view does nothing. */
    @Override
    public void close() {
        session.close();
    }

    /** Takes the same settings as the {@code huaweicloud.*} properties. */
    public static final class Builder extends CloudBuilder<Builder> {

        private final ObsSettings obs = new ObsSettings();

        private Builder() {}

        /** Tunes object storage. */
        public Builder obs(Consumer<ObsOptions> options) {
            options.accept(new ObsOptions(obs));
            return this;
        }

        /** Checks the settings, and sends no request. */
        public HuaweiCloud build() {
            return new HuaweiCloud(open(ModelledServices.registry()).with(Map.of("obs", new ObsRuntime(obs))));
        }
    }
}
