package io.hwspring.cloud.core.internal;

import io.hwspring.cloud.core.ConfigurationException;
import io.hwspring.cloud.core.auth.HuaweiCloudCredentials;
import io.hwspring.cloud.core.internal.auth.CredentialSource;
import io.hwspring.cloud.core.internal.auth.Renewable;
import io.hwspring.cloud.core.internal.endpoint.Endpoint;
import io.hwspring.cloud.core.internal.endpoint.ServiceNames;
import io.hwspring.cloud.core.internal.http.Budget;
import io.hwspring.cloud.core.internal.settings.Property;
import java.util.Locale;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One project of an account: its id, its services' addresses, and the passes for calls in it. */
final class Project {

    final Account account;
    final @Nullable String region;
    final @Nullable String configuredId;

    private final @Nullable String configuredName;
    private final Renewable<String> foundId;
    private final ConcurrentMap<String, Endpoint> endpoints = new ConcurrentHashMap<>();

    /** What a pass is good for. */
    enum Scope {
        PROJECT,
        DOMAIN,
        /** For finding ids, so it must not need one. */
        ANY
    }

    Project(Account account, @Nullable String region, @Nullable String id, @Nullable String name) {
        this.account = account;
        this.region = region;
        this.configuredId = id;
        this.configuredName = name;
        this.foundId = new Renewable<>(
                "project id", account.engine.clock, budget -> new Iam(this, budget).findProject(), found -> null);
    }

    /** A project is named after its region, and a sub-project adds a suffix: {@code cn-north-4_dev}. */
    static @Nullable String regionOf(@Nullable String projectName) {
        String region = projectName == null ? "" : projectName.split("_", 2)[0];
        boolean likeRegion = Property.isLabel(region)
                && region.contains("-")
                && Character.isDigit(region.charAt(region.length() - 1));
        return likeRegion ? region.toLowerCase(Locale.ROOT) : null;
    }

    static ConfigurationException noRegion(Property root) {
        return root.child("region").refuse("is not set", "Set it to a region id, such as cn-north-4.");
    }

    String name() {
        String name = configuredName != null ? configuredName : region;
        if (name == null) {
            throw noRegion(account.root);
        }
        return name;
    }

    String id(Budget budget) {
        return configuredId != null ? configuredId : foundId.get(budget);
    }

    void forget() {
        foundId.clear();
        endpoints.clear();
    }

    CredentialSource source(Scope scope) {
        return scope == Scope.DOMAIN ? account.credentials.global() : account.credentials.regional();
    }

    Pass pass(Scope scope, Budget budget) {
        CredentialSource source = source(scope);
        HuaweiCloudCredentials credentials = source.get(budget);
        if (credentials.password() != null) {
            return new TokenPass(token(scope, credentials), budget);
        }
        return new KeyPass(
                account,
                source,
                credentials,
                scope == Scope.PROJECT ? id(budget) : null,
                scope == Scope.DOMAIN ? account.domainId(budget) : null);
    }

    Renewable<Token> token(Scope scope, HuaweiCloudCredentials user) {
        boolean inProject = scope == Scope.PROJECT || (scope == Scope.ANY && (configuredId != null || region != null));
        Identity identity = account.identity(user);
        Object key = inProject ? this : account;
        Renewable<Token> known = identity.tokens.get(key);
        return known != null
                ? known
                : identity.tokens.computeIfAbsent(
                        key,
                        absent -> new Renewable<>(
                                "token",
                                account.engine.clock,
                                budget -> new Iam(this, budget).logIn(identity, inProject),
                                token -> token.expiresAt));
    }

    /** @param scope null if the call brings its own authentication, and so has no use for a login */
    Endpoint endpoint(String service, String path, @Nullable Scope scope, Budget budget) {
        String family = ServiceNames.family(service, path);
        Endpoint endpoint = endpoints.get(family);
        if (endpoint == null) {
            endpoint = resolve(service, family, scope, budget);
            if (scope != null) {
                endpoints.put(family, endpoint);
            }
        }
        return endpoint;
    }

    private Endpoint resolve(String service, String family, @Nullable Scope scope, Budget budget) {
        // A login needs IAM's address, so that address cannot wait for a login.
        Scope loginScope = service.equals("iam") ? null : scope;
        Supplier<String> regionId = () -> regionId(loginScope == null ? null : Scope.PROJECT, budget);
        Endpoint endpoint = account.endpoints.configured(service, family, regionId);
        if (endpoint != null) {
            return endpoint;
        }
        Token token = login(loginScope, budget);
        if (token != null) {
            endpoint = token.catalog.find(service, family, region != null ? region : token.region);
        }
        if (endpoint != null) {
            return endpoint;
        }
        return ServiceNames.isGlobal(service)
                ? account.endpoints.global(service, region)
                : account.endpoints.regional(service, regionId.get());
    }

    String regionId(@Nullable Scope loginScope, Budget budget) {
        if (region != null) {
            return region;
        }
        Token token = configuredId == null ? null : login(loginScope, budget);
        if (token == null || token.region == null) {
            throw noRegion(account.root);
        }
        return token.region;
    }

    /** Null unless the account logs in with a password. */
    @Nullable
    Token login(@Nullable Scope scope, Budget budget) {
        if (scope == null) {
            return null;
        }
        HuaweiCloudCredentials credentials = source(scope).get(budget);
        return credentials.password() == null ? null : token(scope, credentials).get(budget);
    }
}
