package io.hwspring.cloud.core.internal.account;

import io.hwspring.cloud.core.ConfigurationException;
import io.hwspring.cloud.core.ForbiddenException;
import io.hwspring.cloud.core.ServiceException;
import io.hwspring.cloud.core.TransportException;
import io.hwspring.cloud.core.auth.HuaweiCloudCredentials;
import io.hwspring.cloud.core.internal.auth.TemporaryKeys;
import io.hwspring.cloud.core.internal.endpoint.ServiceNames;
import io.hwspring.cloud.core.internal.http.Deadline;
import io.hwspring.cloud.core.internal.pipeline.AccountContext;
import io.hwspring.cloud.core.internal.pipeline.Pipeline;
import io.hwspring.cloud.core.internal.pipeline.Protocol;
import io.hwspring.cloud.core.internal.service.Operation;
import io.hwspring.cloud.core.internal.service.OperationRequest;
import io.hwspring.cloud.core.internal.settings.Property;
import io.hwspring.cloud.core.internal.wire.Json;
import io.hwspring.cloud.core.internal.wire.Trees;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The calls to IAM and STS that an account makes for itself, within the deadline of the call that needs them. */
record IamApi(Pipeline pipeline, ServiceNames names) {

    private static final Operation LOG_IN = post("auth.logIn", "/v3/auth/tokens", Operation.Flag.UNSCOPED);
    private static final Operation FIND_PROJECT = get("auth.findProject", "/v3/projects");
    private static final Operation FIND_DOMAIN = get("auth.findDomain", "/v3/auth/domains");
    static final String TEMPORARY_KEYS = "/v3.0/OS-CREDENTIAL/securitytokens";

    private static final Operation ASSUME = post("auth.assumeAgency", TEMPORARY_KEYS, Operation.Flag.DOMAIN_SCOPE);
    private static final Operation CREATE_KEY =
            post("auth.createTemporaryKey", TEMPORARY_KEYS, Operation.Flag.DOMAIN_SCOPE);

    private static final Operation CALLER_IDENTITY = Operation.of(
            "sts", "auth.findCaller", "GET", "/v5/caller-identity", Operation.Flag.AUXILIARY, Operation.Flag.UNSCOPED);

    private static Operation get(String name, String path) {
        return Operation.of(
                "iam",
                name,
                "GET",
                path,
                Operation.Flag.AUXILIARY,
                Operation.Flag.PREFERS_REGION,
                Operation.Flag.UNSCOPED);
    }

    static Operation post(String name, String path, Operation.Flag scope) {
        return Operation.of(
                "iam",
                name,
                "POST",
                path,
                Operation.Flag.AUXILIARY,
                Operation.Flag.PREFERS_REGION,
                Operation.Flag.REPEATABLE,
                scope);
    }

    /**
     * @param domainId the account's id, for a user who comes without its name
     * @param project the id or the name of the token's project; null for a token of the whole account
     */
    LoginToken logIn(
            AccountContext account,
            Identity identity,
            @Nullable String domainId,
            @Nullable Map<String, String> project,
            Deadline deadline) {
        HuaweiCloudCredentials user = identity.credentials();
        Map<String, String> domain = domainOf(user, domainId, account.properties());
        Map<String, ?> who = Map.of(
                "name", Objects.requireNonNull(user.username()),
                "password", Objects.requireNonNull(user.password()),
                "domain", domain);
        Map<String, ?> proof = Map.of("methods", List.of("password"), "password", Map.of("user", who));
        Map<String, ?> scope = project != null ? Map.of("project", project) : Map.of("domain", domain);
        OperationRequest request = OperationRequest.of(
                LOG_IN, Map.of(), Json.bytes(Map.of("auth", Map.of("identity", proof, "scope", scope))));
        boolean secure = pipeline.endpoint(account, request, deadline).scheme().equals("https");
        return pipeline.execute(
                new LoginContext(account, new PasswordProof(identity)),
                Protocol.JSON,
                request,
                deadline,
                response -> LoginToken.read(response, names, secure, pipeline.clock()));
    }

    private static Map<String, String> domainOf(HuaweiCloudCredentials user, @Nullable String domainId, Property root) {
        String name = user.domainName();
        if (name != null) {
            return Map.of("name", name);
        }
        if (domainId == null) {
            throw root.child("domain-id")
                    .refuse("is not set", "Set it, or have the credentials provider give the account's name.");
        }
        return Map.of("id", domainId);
    }

    String findProjectId(AccountContext account, String name, Deadline deadline) {
        Property setting = account.properties().child("project-id");
        OperationRequest request = OperationRequest.of(FIND_PROJECT, Map.of("name", name), null);
        // The filter also matches sub-projects, in no set order.
        List<String> ids = lookUp(account, request, "projects", setting, deadline).stream()
                .filter(candidate -> name.equals(Trees.text(candidate, "name")))
                .map(candidate -> Trees.textOr(candidate, "id", ""))
                .toList();
        return found(
                ids.size() == 1 ? ids.get(0) : null,
                setting,
                "IAM lists " + (ids.isEmpty() ? "no project" : "several projects") + " named " + name + " (check "
                        + account.properties().name() + ".region)");
    }

    /** @param askSts whether the key is one that IAM may list no account for, but that STS knows */
    String findDomainId(Project account, boolean askSts, Deadline deadline) {
        Property setting = account.properties().child("domain-id");
        OperationRequest request = OperationRequest.of(FIND_DOMAIN, Map.of(), null);
        List<?> domains = lookUp(account, request, "domains", setting, deadline);
        if (domains.isEmpty()
                && askSts
                && account.isInCloudOf(
                        pipeline.endpoint(account, request, deadline),
                        pipeline.services().get(CALLER_IDENTITY.service()),
                        deadline)) {
            return callersAccount(account, setting, deadline);
        }
        return found(domains.isEmpty() ? null : Trees.text(domains.get(0), "id"), setting, "IAM lists no account");
    }

    private String callersAccount(AccountContext account, Property setting, Deadline deadline) {
        Map<String, @Nullable Object> caller;
        try {
            caller = pipeline.execute(
                    account,
                    Protocol.JSON,
                    OperationRequest.of(CALLER_IDENTITY, Map.of(), null),
                    deadline,
                    response -> Json.fields(response.buffer(), response.length()));
        } catch (ServiceException | TransportException e) {
            // Not every region has STS.
            ConfigurationException refusal = notFound(setting, "neither IAM nor STS tells it: " + e.getMessage());
            refusal.initCause(e);
            throw refusal;
        }
        return found(Trees.text(caller, "account_id"), setting, "neither IAM nor STS tells it");
    }

    private List<?> lookUp(
            AccountContext account, OperationRequest request, String field, Property setting, Deadline deadline) {
        try {
            return pipeline.execute(account, Protocol.JSON, request, deadline, response -> {
                Map<String, @Nullable Object> body = Json.fields(response.buffer(), response.length());
                if (!body.containsKey(field)) {
                    throw new IllegalArgumentException("it has no list of " + field);
                }
                return Trees.list(body, field);
            });
        } catch (ForbiddenException e) {
            ConfigurationException refusal =
                    notFound(setting, "these credentials may not look it up: " + e.getMessage());
            refusal.initCause(e);
            throw refusal;
        }
    }

    /** @param otherwise why there is no id, as a clause */
    static String found(@Nullable String id, Property setting, String otherwise) {
        if (id == null || !Property.isMadeOf(id, "-_")) {
            throw notFound(setting, otherwise);
        }
        return id;
    }

    private static ConfigurationException notFound(Property setting, String reason) {
        return setting.refuse("is not set, and " + reason, "Set it to the id under My Credentials in the console.");
    }

    HuaweiCloudCredentials assume(AccountContext owner, Agency agency, Deadline deadline) {
        Map<String, ?> role = Map.of(
                "agency_name", agency.name(),
                "domain_name", agency.domainName(),
                "duration_seconds", agency.duration().toSeconds());
        try {
            return temporaryKey(ASSUME, owner, "assume_role", role, deadline);
        } catch (ServiceException e) {
            if (!blamesASetting(e)) {
                throw e;
            }
            ConfigurationException refusal = agency.source()
                    .child("name")
                    .refuse(
                            "names an agency that could not be assumed: " + e.getMessage(),
                            "Check it and " + agency.source().name()
                                    + ".domain-name, and that the caller has the Agent Operator role.");
            refusal.initCause(e);
            throw refusal;
        }
    }

    /** A key with the rights of the account's login. */
    HuaweiCloudCredentials temporaryKey(AccountContext account, Duration life, Deadline deadline) {
        return temporaryKey(CREATE_KEY, account, "token", Map.of("duration_seconds", life.toSeconds()), deadline);
    }

    private HuaweiCloudCredentials temporaryKey(
            Operation operation, AccountContext account, String method, Map<String, ?> options, Deadline deadline) {
        byte[] body = Json.bytes(Map.of("auth", identity(method, options)));
        return pipeline.execute(
                account, Protocol.JSON, OperationRequest.of(operation, Map.of(), body), deadline, TemporaryKeys::read);
    }

    /** What stands under {@code auth} in a request for a temporary key. */
    static Map<String, ?> identity(String method, Map<String, ?> options) {
        return Map.of("identity", Map.of("methods", List.of(method), method, options));
    }

    /** As they are, these refusals would pass for the answer to the call that needed the key. */
    static boolean blamesASetting(ServiceException refusal) {
        return refusal.status() == 400 || refusal.status() == 403 || refusal.status() == 404;
    }
}
