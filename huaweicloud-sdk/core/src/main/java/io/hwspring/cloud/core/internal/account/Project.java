package io.hwspring.cloud.core.internal.account;

import io.hwspring.cloud.core.auth.HuaweiCloudCredentials;
import io.hwspring.cloud.core.internal.auth.Authenticator;
import io.hwspring.cloud.core.internal.auth.CloudClock;
import io.hwspring.cloud.core.internal.auth.CredentialSource;
import io.hwspring.cloud.core.internal.auth.Renewable;
import io.hwspring.cloud.core.internal.auth.Signer;
import io.hwspring.cloud.core.internal.endpoint.Catalog;
import io.hwspring.cloud.core.internal.endpoint.PublicHosts;
import io.hwspring.cloud.core.internal.endpoint.ServiceNames;
import io.hwspring.cloud.core.internal.http.Deadline;
import io.hwspring.cloud.core.internal.pipeline.AccountContext;
import io.hwspring.cloud.core.internal.service.AuthScope;
import io.hwspring.cloud.core.internal.service.Operation;
import io.hwspring.cloud.core.internal.service.OperationRequest;
import io.hwspring.cloud.core.internal.service.ServiceDescription;
import io.hwspring.cloud.core.internal.settings.Endpoint;
import io.hwspring.cloud.core.internal.settings.Property;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One project of an account: its id, its services' addresses, and the authentication of calls in it. Thread-safe. */
public final class Project implements AccountContext {

    private final Account account;
    private final IamApi iam;
    private final CloudClock clock;
    private final @Nullable String region;
    private final @Nullable String configuredId;
    private final @Nullable String configuredName;
    private final Renewable<String> foundId;
    private final ConcurrentMap<String, Address> endpoints = new ConcurrentHashMap<>();

    private enum Origin {
        SETTINGS,
        CATALOG,
        PUBLIC_HOST
    }

    private record Address(Endpoint endpoint, Origin origin) {}

    Project(
            Account account,
            IamApi iam,
            CloudClock clock,
            @Nullable String region,
            @Nullable String id,
            @Nullable String name) {
        this.account = account;
        this.iam = iam;
        this.clock = clock;
        this.region = region;
        this.configuredId = id;
        this.configuredName = name;
        this.foundId = new Renewable<>("project id", clock, this::findId, found -> null);
    }

    public Account account() {
        return account;
    }

    @Override
    public Property properties() {
        return account.profile().root();
    }

    @Override
    public @Nullable String region() {
        return region;
    }

    /** The configured region, or else that of the token's project. */
    public String regionId(Deadline deadline) {
        return regionId(AuthScope.PROJECT, deadline);
    }

    private String regionId(@Nullable AuthScope loginScope, Deadline deadline) {
        if (region != null) {
            return region;
        }
        LoginToken token = configuredId == null ? null : login(loginScope, deadline);
        String ofToken = token == null ? null : token.region();
        if (ofToken == null) {
            throw Regions.notSet(properties());
        }
        return ofToken;
    }

    private String name() {
        String name = configuredName != null ? configuredName : region;
        if (name == null) {
            throw Regions.notSet(properties());
        }
        return name;
    }

    @Override
    public String projectId(Deadline deadline) {
        return configuredId != null ? configuredId : foundId.get(deadline);
    }

    private String findId(Deadline deadline) {
        String name = name();
        LoginToken token = login(AuthScope.PROJECT, deadline);
        return token == null
                ? iam.findProjectId(this, name, deadline)
                : IamApi.found(token.projectId(), properties().child("project-id"), "the token names no project");
    }

    @Override
    public String domainId(Deadline deadline) {
        return account.domainId(deadline);
    }

    String findDomainId(Deadline deadline) {
        LoginToken token = login(AuthScope.DOMAIN, deadline);
        if (token != null) {
            return IamApi.found(token.domainId(), properties().child("domain-id"), "the token names no account");
        }
        boolean temporary = source(AuthScope.ANY).get(deadline).securityToken() != null;
        return iam.findDomainId(this, temporary && region != null, deadline);
    }

    @Override
    public Authenticator authenticator(
            OperationRequest request, AuthScope scope, Signer.Scheme signing, Deadline deadline) {
        CredentialSource source = source(scope);
        HuaweiCloudCredentials credentials = source.get(deadline);
        if (credentials.password() != null && !signing.takesToken()) {
            LoginKey standIn = loginKey(credentials);
            HuaweiCloudCredentials key = standIn.source().get(deadline);
            Identity identity = standIn.identity(key);
            return new KeyAuthenticator(
                    standIn.source(), key, identity, identity.signer(signing), clock, request, null, null);
        } else if (credentials.password() != null) {
            Renewable<LoginToken> token = token(scope, credentials);
            return new TokenAuthenticator(token, token.get(deadline));
        }
        String projectId = scope == AuthScope.PROJECT ? projectId(deadline) : null;
        String domainId = scope == AuthScope.DOMAIN ? domainId(deadline) : null;
        Identity identity = account.identity(credentials);
        return new KeyAuthenticator(
                source, credentials, identity, identity.signer(signing), clock, request, projectId, domainId);
    }

    /** The account's access key, or a temporary one if it logs in with a password. */
    public HuaweiCloudCredentials key(Deadline deadline) {
        HuaweiCloudCredentials credentials = source(AuthScope.ANY).get(deadline);
        return credentials.password() == null
                ? credentials
                : loginKey(credentials).source().get(deadline);
    }

    private LoginKey loginKey(HuaweiCloudCredentials user) {
        return account.identity(user).loginKey(() -> new LoginKey(account, iam));
    }

    /** Drops the tokens and temporary keys held for the account, and obtains new ones. */
    public void refreshCredentials(Deadline deadline) {
        account.refresh();
        login(AuthScope.ANY, deadline);
    }

    private CredentialSource source(AuthScope scope) {
        return account.profile().credentials().of(scope);
    }

    /** Null unless the account logs in with a password. */
    private @Nullable LoginToken login(@Nullable AuthScope scope, Deadline deadline) {
        if (scope == null) {
            return null;
        }
        HuaweiCloudCredentials credentials = source(scope).get(deadline);
        return credentials.password() == null ? null : token(scope, credentials).get(deadline);
    }

    private Renewable<LoginToken> token(AuthScope scope, HuaweiCloudCredentials user) {
        boolean inProject =
                scope == AuthScope.PROJECT || (scope == AuthScope.ANY && (configuredId != null || region != null));
        Identity identity = account.identity(user);
        return identity.token(
                inProject ? this : account,
                () -> new Renewable<>(
                        "token", clock, deadline -> logIn(identity, inProject, deadline), LoginToken::expiresAt));
    }

    private LoginToken logIn(Identity identity, boolean inProject, Deadline deadline) {
        Map<String, String> project = null;
        if (inProject) {
            project = configuredId != null ? Map.of("id", configuredId) : Map.of("name", name());
        }
        return iam.logIn(this, identity, account.profile().domainId(), project, deadline);
    }

    @Override
    public Endpoint endpoint(
            ServiceDescription service, Operation operation, @Nullable AuthScope scope, Deadline deadline) {
        if (operation.has(Operation.Flag.AUXILIARY) && service.id().equals("iam")) {
            Endpoint authUrl = account.profile().endpoints().authUrl(() -> regionId(null, deadline));
            if (authUrl != null) {
                return authUrl;
            }
        }
        Address address = address(service, operation, scope, deadline);
        return switch (address.origin()) {
            case SETTINGS -> address.endpoint();
            case CATALOG -> Catalog.withoutStartOf(operation.path(), address.endpoint());
            case PUBLIC_HOST ->
                region != null && operation.has(Operation.Flag.PREFERS_REGION)
                        ? publicHosts().inRegion(service.host(), region)
                        : address.endpoint();
        };
    }

    @Override
    public @Nullable Endpoint fallbackEndpoint(ServiceDescription service, Operation operation, Deadline deadline) {
        if (!operation.has(Operation.Flag.PREFERS_REGION)) {
            return null;
        }
        Address global = address(service, operation, null, deadline);
        boolean wentToRegion = global.origin() == Origin.PUBLIC_HOST
                && !global.endpoint().equals(endpoint(service, operation, null, deadline));
        return wentToRegion ? global.endpoint() : null;
    }

    @Override
    public boolean assumesSite() {
        return publicHosts().assumesSite(region);
    }

    /** Whether a service is known to be in the same cloud as that address, so that its credentials may go there. */
    boolean isInCloudOf(Endpoint other, ServiceDescription service, Deadline deadline) {
        Address address = resolve(service, service.id(), null, deadline);
        String host = address.endpoint().authority();
        return address.origin() != Origin.PUBLIC_HOST
                || other.authority().endsWith(host.substring((service.id() + '.' + region).length()));
    }

    private Address address(
            ServiceDescription service, Operation operation, @Nullable AuthScope scope, Deadline deadline) {
        String family = ServiceNames.family(service, operation.path());
        Address address = endpoints.get(family);
        if (address == null) {
            // A login needs IAM's address, so that address cannot wait for a login.
            address = resolve(service, family, service.id().equals("iam") ? null : scope, deadline);
            if (scope != null) {
                endpoints.put(family, address);
            }
        }
        return address;
    }

    private Address resolve(
            ServiceDescription service, String family, @Nullable AuthScope loginScope, Deadline deadline) {
        Supplier<String> regionId = () -> regionId(loginScope == null ? null : AuthScope.PROJECT, deadline);
        Endpoint configured = account.profile().endpoints().configured(service, family, regionId);
        if (configured != null) {
            return new Address(configured, Origin.SETTINGS);
        }
        LoginToken token = login(loginScope, deadline);
        Endpoint listed = token == null
                ? null
                : token.catalog().find(service, family, region != null ? region : token.region(), publicHosts());
        return listed != null
                ? new Address(listed, Origin.CATALOG)
                : new Address(publicHosts().of(service.host(), region, regionId), Origin.PUBLIC_HOST);
    }

    private PublicHosts publicHosts() {
        return account.profile().endpoints().publicHosts();
    }

    void forget() {
        foundId.clear();
        endpoints.clear();
    }
}
