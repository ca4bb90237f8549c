package io.hwspring.cloud.core.internal.session;

import io.hwspring.cloud.core.internal.account.Account;
import io.hwspring.cloud.core.internal.account.AccountSummary;
import io.hwspring.cloud.core.internal.account.Accounts;
import io.hwspring.cloud.core.internal.account.Project;
import io.hwspring.cloud.core.internal.endpoint.ServiceNames;
import io.hwspring.cloud.core.internal.http.PoolUsage;
import io.hwspring.cloud.core.internal.pipeline.Pipeline;
import io.hwspring.cloud.core.internal.pipeline.Protocol;
import io.hwspring.cloud.core.internal.retry.RetryListener;
import io.hwspring.cloud.core.internal.service.EnterpriseProjects;
import io.hwspring.cloud.core.internal.service.Operation;
import io.hwspring.cloud.core.internal.service.OperationRequest;
import io.hwspring.cloud.core.internal.service.OperationResponse;
import io.hwspring.cloud.core.internal.service.RequestExecutor;
import io.hwspring.cloud.core.internal.service.ResponseHandler;
import io.hwspring.cloud.core.internal.service.ServiceRegistry;
import io.hwspring.cloud.core.internal.service.WaitName;
import io.hwspring.cloud.core.internal.service.WaitScope;
import io.hwspring.cloud.core.internal.settings.CloudSettings;
import io.hwspring.cloud.core.internal.settings.Property;
import io.hwspring.cloud.core.internal.settings.Timekeeper;
import java.net.URI;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.web.client.RestClient;

/** One account in one region and project. Views share the connection pool of the session that they came from. */
public final class Session implements RequestExecutor, AutoCloseable {

    private final Pipeline pipeline;
    private final Accounts accounts;
    private final Project project;
    private final Kind kind;
    private final Map<String, OwnProtocol> protocols;

    private enum Kind {
        OWNER,
        VIEW,
        /** Its region was asked for, and so carries over to another account. */
        REGION_VIEW
    }

    private Session(
            Pipeline pipeline, Accounts accounts, Project project, Kind kind, Map<String, OwnProtocol> protocols) {
        this.pipeline = pipeline;
        this.accounts = accounts;
        this.project = project;
        this.kind = kind;
        this.protocols = protocols;
    }

    /**
     * Checks the settings. It sends nothing and starts no thread.
     *
     * @throws ConfigurationException if a setting is wrong or half made
     */
    public static Session open(CloudSettings settings, ServiceRegistry services) {
        Pipeline pipeline = Pipeline.of(settings, services);
        Accounts accounts = new Accounts(settings, pipeline);
        if (!settings.verify) {
            LogFactory.getLog(Session.class)
                    .warn("huaweicloud.verify is false: certificates and host names are not checked, so anyone on the"
                            + " way can read and change calls. For a private authority, use huaweicloud.ssl-bundle.");
        }
        return new Session(pipeline, accounts, accounts.main().home(), Kind.OWNER, Map.of());
    }

    private Session view(Project other, Kind otherKind) {
        return new Session(pipeline, accounts, other, otherKind, protocols);
    }

    /** This session, in which it and its views know the services that have a protocol of their own, by their ids. */
    public Session with(Map<String, OwnProtocol> ownProtocols) {
        return new Session(pipeline, accounts, project, kind, ownProtocols);
    }

    public @Nullable OwnProtocol ownProtocol(String service) {
        return protocols.get(service);
    }

    public ProtocolSession forOwnProtocol() {
        return new ProtocolSession(pipeline, project);
    }

    /** The same account in another region, and in that region's own project. */
    public Session inRegion(String region) {
        String id = Property.trim(region).toLowerCase(Locale.ROOT);
        if (!Property.isLabel(id)) {
            throw new IllegalArgumentException("A region id has only letters, digits and '-', like cn-north-4");
        }
        return view(id.equals(region()) ? project : project.account().inRegion(id), Kind.REGION_VIEW);
    }

    /** Another project in the same region. */
    public Session inProject(String projectId) {
        String id = Property.trim(projectId);
        if (!Property.isMadeOf(id, "-_")) {
            throw new IllegalArgumentException("A project id has only letters, digits, '-' and '_'");
        }
        return view(project.account().project(region(), id), kind == Kind.OWNER ? Kind.VIEW : kind);
    }

    /** A named account, in its own region unless this view came from {@link #inRegion}. */
    public Session account(String name) {
        Account account = accounts.named(name);
        String region = region();
        return kind == Kind.REGION_VIEW && region != null
                ? view(account.inRegion(region), kind)
                : view(account.home(), Kind.VIEW);
    }

    public Set<String> accountNames() {
        return accounts.names();
    }

    /** A client for any service, with this session's endpoints, credentials, retries, errors and observation. */
    public RestClient restClient(String service) {
        String id = serviceId(service);
        if (!Property.isLabel(id)) {
            throw new IllegalArgumentException("A service's name has only letters, digits and '-', like dns");
        }
        return ServiceRestClient.create(pipeline, project, id);
    }

    /** The id of the service that goes by this name in settings. */
    public String serviceId(String name) {
        return new ServiceNames(services()).service(Property.trim(name));
    }

    public @Nullable String region() {
        return project.region();
    }

    /** Whether a source of credentials was found. */
    public boolean isConfigured() {
        return project.account().isConfigured();
    }

    public AccountSummary summary() {
        return AccountSummary.of(project.account(), pipeline.clock().correction());
    }

    /** Probes IAM, which needs neither a project nor any permission. */
    public void probe(Duration limit) {
        probe("iam", limit);
    }

    /**
     * Makes one cheap call without retries, and returns if the cloud answers and knows us, be it with a 403 or a 429.
     * The limit does not cover name resolution or the application's credentials provider.
     *
     * @throws HuaweiCloudException otherwise
     */
    public void probe(String service, Duration limit) {
        String id = serviceId(service);
        OwnProtocol own = protocols.get(id);
        HealthProbe.run(pipeline, project, own == null ? Protocol.JSON : own.protocol(), id, limit);
    }

    public PoolUsage pool() {
        return pipeline.transport().usage();
    }

    /** Adds a listener for the retries of all views. */
    public void onRetry(RetryListener listener) {
        pipeline.retries().addListener(listener);
    }

    @Override
    public <T> T execute(OperationRequest request, ResponseHandler<T> handler) {
        return execute(Protocol.JSON, request, handler);
    }

    /** As {@link #execute(OperationRequest, ResponseHandler)}, in another protocol. */
    public <T> T execute(Protocol protocol, OperationRequest request, ResponseHandler<T> handler) {
        return pipeline.execute(project, protocol, request, pipeline.newDeadline(), handler);
    }

    /**
     * One GET through the pool, with its proxy and TLS settings, but with no credentials, interceptors, retries or
     * redirects. Any status is a reply.
     */
    public OperationResponse getAnonymously(URI url, Duration limit) {
        return AnonymousGet.send(pipeline.transport(), url, limit);
    }

    /** A service's address from the settings alone, without a request and so without a token's catalog. */
    public String endpoint(String service) {
        return endpoint(Operation.of(serviceId(service), "", "GET", "/", Operation.Flag.ANONYMOUS));
    }

    /** Where an operation would be sent. In token mode this may log in, for the catalog. */
    public String endpoint(Operation operation) {
        return pipeline.endpoint(project, OperationRequest.of(operation, Map.of(), null), pipeline.newDeadline())
                .toString();
    }

    /** Drops all that every account has learnt from the cloud: tokens, keys, refusals, ids and its time. For tests. */
    public void forget() {
        accounts.forget();
    }

    @Override
    public ServiceRegistry services() {
        return pipeline.services();
    }

    @Override
    public String regionId() {
        return project.regionId(pipeline.newDeadline());
    }

    @Override
    public String projectId() {
        return project.projectId(pipeline.newDeadline());
    }

    @Override
    public String domainId() {
        return project.domainId(pipeline.newDeadline());
    }

    @Override
    public EnterpriseProjects enterpriseProjects() {
        return project.account().enterpriseProjects();
    }

    @Override
    public WaitScope beginWait(WaitName name) {
        return pipeline.beginWait(project, name);
    }

    @Override
    public void refreshCredentials() {
        project.refreshCredentials(pipeline.newDeadline());
    }

    @Override
    public Timekeeper time() {
        return pipeline.retries().time();
    }

    /** Closes the pool and ends its thread. On a view it does nothing. */
    @Override
    public void close() {
        if (kind == Kind.OWNER) {
            pipeline.transport().close();
        }
    }
}
