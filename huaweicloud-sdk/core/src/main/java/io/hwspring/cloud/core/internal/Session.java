package io.hwspring.cloud.core.internal;

import io.hwspring.cloud.core.ConfigurationException;
import io.hwspring.cloud.core.HuaweiCloudException;
import io.hwspring.cloud.core.internal.call.Caller;
import io.hwspring.cloud.core.internal.call.Operation;
import io.hwspring.cloud.core.internal.call.Reply;
import io.hwspring.cloud.core.internal.call.Request;
import io.hwspring.cloud.core.internal.call.Timekeeper;
import io.hwspring.cloud.core.internal.endpoint.ServiceNames;
import io.hwspring.cloud.core.internal.http.PoolUsage;
import io.hwspring.cloud.core.internal.settings.AccountSettings;
import io.hwspring.cloud.core.internal.settings.CloudSettings;
import io.hwspring.cloud.core.internal.settings.Property;
import io.hwspring.cloud.core.internal.text.Secrets;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.web.client.RestClient;

/** One account in one region and project. Views share the connection pool of the session that they came from. */
public final class Session implements Caller, AutoCloseable {

    private final Map<String, Account> accounts;
    private final Project project;
    private final Engine engine;
    private final Kind kind;

    private enum Kind {
        OWNER,
        VIEW,
        /** Its region was asked for, and so carries over to another account. */
        REGION_VIEW
    }

    private Session(Map<String, Account> accounts, Project project, Kind kind) {
        this.accounts = accounts;
        this.project = project;
        this.engine = project.account.engine;
        this.kind = kind;
    }

    /**
     * Checks the settings. It sends nothing and starts no thread.
     *
     * @throws ConfigurationException if a setting is wrong or half made
     */
    public static Session open(CloudSettings settings) {
        Engine engine = new Engine(settings);
        Account main = engine.register(AccountProfile.read(engine, settings.account, Property.ROOT, null));
        Map<String, Account> accounts = new LinkedHashMap<>();
        for (Map.Entry<String, AccountSettings> named : settings.accounts.entrySet()) {
            Property root = Property.ROOT.child("accounts." + named.getKey());
            accounts.put(named.getKey(), engine.register(AccountProfile.read(engine, named.getValue(), root, main)));
        }
        if (!settings.verify) {
            LogFactory.getLog(Session.class)
                    .warn("huaweicloud.verify is false: certificates and host names are not checked, so anyone on the"
                            + " way can read and change calls. For a private authority, use huaweicloud.ssl-bundle.");
        }
        return new Session(Collections.unmodifiableMap(accounts), main.home, Kind.OWNER);
    }

    /** The same account in another region, and in that region's own project. */
    public Session inRegion(String region) {
        String id = Property.trim(region).toLowerCase(Locale.ROOT);
        if (!Property.isLabel(id)) {
            throw new IllegalArgumentException("A region id has only letters, digits and '-', like cn-north-4");
        }
        return new Session(
                accounts, id.equals(project.region) ? project : project.account.inRegion(id), Kind.REGION_VIEW);
    }

    /** Another project in the same region. */
    public Session inProject(String projectId) {
        String id = Property.trim(projectId);
        if (!Property.isMadeOf(id, "-_")) {
            throw new IllegalArgumentException("A project id has only letters, digits, '-' and '_'");
        }
        return new Session(
                accounts, project.account.project(project.region, id), kind == Kind.OWNER ? Kind.VIEW : kind);
    }

    /** A named account, in its own region unless this view came from {@link #inRegion}. */
    public Session account(String name) {
        Account account = accounts.get(name);
        if (account == null) {
            // Names that come from environment variables have lost their case and their hyphens.
            List<String> alike = accounts.keySet().stream()
                    .filter(known -> Property.fold(known).equals(Property.fold(name)))
                    .toList();
            account = alike.size() == 1 ? accounts.get(alike.get(0)) : null;
        }
        if (account == null) {
            throw new IllegalArgumentException("There is no huaweicloud.accounts." + new Secrets().scrub(name)
                    + "; the named accounts are " + accounts.keySet());
        }
        return kind == Kind.REGION_VIEW && project.region != null
                ? new Session(accounts, account.inRegion(project.region), kind)
                : new Session(accounts, account.home, Kind.VIEW);
    }

    public Set<String> accountNames() {
        return accounts.keySet();
    }

    /** A client for any service, with this session's endpoints, credentials, retries, errors and observation. */
    public RestClient restClient(String service) {
        String id = ServiceNames.service(Property.trim(service));
        if (!Property.isLabel(id)) {
            throw new IllegalArgumentException("A service's name has only letters, digits and '-', like smn");
        }
        return ServiceRestClient.create(project, id);
    }

    public @Nullable String region() {
        return project.region;
    }

    /** Whether a source of credentials was found. */
    public boolean isConfigured() {
        return project.account.configured;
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
        Probes.run(project, service, limit);
    }

    public static Set<String> probeServices() {
        return Probes.services();
    }

    public PoolUsage pool() {
        return engine.transport.usage();
    }

    /** Adds a listener for the retries of all views. */
    public void onRetry(RetryListener listener) {
        engine.retryListeners.add(listener);
    }

    @Override
    public <T> T call(Request request, Function<Reply, T> decoder) {
        return Invocation.of(project, request, engine.retries.newBudget()).run(decoder);
    }

    /** A service's address from the settings alone, without a request and so without a token's catalog. */
    public String endpoint(String service) {
        return project.endpoint(ServiceNames.service(service), "/", null, engine.retries.newBudget())
                .toString();
    }

    /** Drops all that every account has learnt from the cloud: tokens, keys, refusals, ids and its time. For tests. */
    public void forget() {
        engine.forget();
    }

    /** Where an operation would be sent. In token mode this may log in, for the catalog. */
    public String endpoint(Operation operation) {
        Request request = new Request(operation, List.of(), List.of(), Map.of(), null, null);
        return project.endpoint(
                        operation.service(), operation.path(), Invocation.scopeOf(request), engine.retries.newBudget())
                .toString();
    }

    @Override
    public String regionId() {
        return project.regionId(Project.Scope.PROJECT, engine.retries.newBudget());
    }

    @Override
    public String projectId() {
        return project.id(engine.retries.newBudget());
    }

    @Override
    public String domainId() {
        return project.account.domainId(engine.retries.newBudget());
    }

    @Override
    public @Nullable String enterpriseProjectId() {
        return project.account.enterpriseProjectId;
    }

    @Override
    public void refreshCredentials() {
        project.account.refresh();
        project.pass(Project.Scope.ANY, engine.retries.newBudget());
    }

    @Override
    public Timekeeper time() {
        return engine.time;
    }

    /** Closes the pool and ends its thread. On a view it does nothing. */
    @Override
    public void close() {
        if (kind == Kind.OWNER) {
            engine.transport.close();
        }
    }
}
