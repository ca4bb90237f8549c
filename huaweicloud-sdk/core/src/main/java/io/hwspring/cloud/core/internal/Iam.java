package io.hwspring.cloud.core.internal;

import io.hwspring.cloud.core.ConfigurationException;
import io.hwspring.cloud.core.ForbiddenException;
import io.hwspring.cloud.core.ServiceException;
import io.hwspring.cloud.core.auth.HuaweiCloudCredentials;
import io.hwspring.cloud.core.internal.auth.Lockout;
import io.hwspring.cloud.core.internal.auth.TemporaryKeys;
import io.hwspring.cloud.core.internal.call.Operation;
import io.hwspring.cloud.core.internal.call.Reply;
import io.hwspring.cloud.core.internal.call.Request;
import io.hwspring.cloud.core.internal.endpoint.Endpoint;
import io.hwspring.cloud.core.internal.error.CloudError;
import io.hwspring.cloud.core.internal.http.Budget;
import io.hwspring.cloud.core.internal.settings.Property;
import io.hwspring.cloud.core.internal.text.JsonTree;
import io.hwspring.cloud.core.internal.wire.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The calls to IAM that the runtime makes for itself, within the budget of the call that needs them. */
final class Iam {

    private static final Operation LOG_IN =
            Operation.of("iam", "auth.logIn", "POST", "/v3/auth/tokens", Operation.Flag.REPEATABLE);
    private static final Operation FIND_PROJECT = Operation.of("iam", "auth.findProject", "GET", "/v3/projects");
    private static final Operation FIND_DOMAIN = Operation.of("iam", "auth.findDomain", "GET", "/v3/auth/domains");
    private static final Operation ASSUME = Operation.of(
            "iam", "auth.assumeAgency", "POST", "/v3.0/OS-CREDENTIAL/securitytokens", Operation.Flag.REPEATABLE);

    private final Project project;
    private final Account account;
    private final Budget budget;

    Iam(Project project, Budget budget) {
        this.project = project;
        this.account = project.account;
        this.budget = budget;
    }

    Token logIn(Identity identity, boolean inProject) {
        HuaweiCloudCredentials user = identity.credentials;
        Map<String, String> domain = domainOf(user);
        Map<String, ?> scope = inProject
                ? Map.of(
                        "project",
                        project.configuredId != null
                                ? Map.of("id", project.configuredId)
                                : Map.of("name", project.name()))
                : Map.of("domain", domain);
        Map<String, ?> who = Map.of(
                "name", Objects.requireNonNull(user.username()),
                "password", Objects.requireNonNull(user.password()),
                "domain", domain);
        Map<String, ?> proof = Map.of("methods", List.of("password"), "password", Map.of("user", who));
        byte[] body = Json.bytes(Map.of("auth", Map.of("identity", proof, "scope", scope)));
        Pass pass = new Pass() {
            @Override
            Lockout lockout() {
                return identity.lockout;
            }

            @Override
            boolean countsAgainstUs(CloudError refusal) {
                return true;
            }

            @Override
            String advice() {
                return account.credentials.advice();
            }
        };
        boolean secure = endpoint(LOG_IN).scheme().equals("https");
        return call(LOG_IN, List.of(), body, () -> pass, reply -> new Token(reply, secure, account.engine.clock));
    }

    private Map<String, String> domainOf(HuaweiCloudCredentials user) {
        String name = user.domainName();
        if (name != null) {
            return Map.of("name", name);
        }
        if (account.configuredDomainId == null) {
            throw account.root
                    .child("domain-id")
                    .refuse("is not set", "Set it, or have the credentials provider give the account's name.");
        }
        return Map.of("id", account.configuredDomainId);
    }

    String findProject() {
        Property setting = account.root.child("project-id");
        String name = project.name();
        Token token = project.login(Project.Scope.PROJECT, budget);
        if (token != null) {
            return found(token.projectId, setting, "the token names no project");
        }
        // The filter also matches sub-projects, in no set order.
        List<String> ids = new ArrayList<>();
        for (JsonTree candidate : lookUp(FIND_PROJECT, List.of(Map.entry("name", name)), "projects", setting)) {
            if (name.equals(candidate.get("name").text())) {
                ids.add(candidate.get("id").textOr(""));
            }
        }
        return found(
                ids.size() == 1 ? ids.get(0) : null,
                setting,
                "IAM lists " + (ids.isEmpty() ? "no project" : "several projects") + " named " + name + " (check "
                        + account.root.name() + ".region)");
    }

    String findDomain() {
        Property setting = account.root.child("domain-id");
        Token token = project.login(Project.Scope.DOMAIN, budget);
        if (token != null) {
            return found(token.domainId, setting, "the token names no account");
        }
        List<JsonTree> domains = lookUp(FIND_DOMAIN, List.of(), "domains", setting);
        return found(domains.isEmpty() ? null : domains.get(0).get("id").text(), setting, "IAM lists no account");
    }

    private List<JsonTree> lookUp(
            Operation operation, List<Map.Entry<String, String>> query, String field, Property setting) {
        try {
            return call(operation, query, null, () -> project.pass(Project.Scope.ANY, budget), reply -> {
                JsonTree body = JsonTree.parse(reply.buffer(), reply.length());
                if (!body.fields().containsKey(field)) {
                    throw new IllegalArgumentException("it has no list of " + field);
                }
                return body.get(field).items();
            });
        } catch (ForbiddenException e) {
            ConfigurationException refusal =
                    notFound(setting, "these credentials may not look it up: " + e.getMessage());
            refusal.initCause(e);
            throw refusal;
        }
    }

    private static String found(@Nullable String id, Property setting, String otherwise) {
        if (id == null || !Property.isMadeOf(id, "-_")) {
            throw notFound(setting, otherwise);
        }
        return id;
    }

    private static ConfigurationException notFound(Property setting, String reason) {
        return setting.refuse("is not set, and " + reason, "Set it to the id under My Credentials in the console.");
    }

    HuaweiCloudCredentials assume(Agency agency) {
        Map<String, ?> role = Map.of(
                "agency_name", agency.name(),
                "domain_name", agency.domainName(),
                "duration_seconds", agency.duration().toSeconds());
        byte[] body = Json.bytes(
                Map.of("auth", Map.of("identity", Map.of("methods", List.of("assume_role"), "assume_role", role))));
        try {
            return call(ASSUME, List.of(), body, () -> project.pass(Project.Scope.DOMAIN, budget), TemporaryKeys::read);
        } catch (ServiceException e) {
            if (e.status() != 400 && e.status() != 403 && e.status() != 404) {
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

    private <T> T call(
            Operation operation,
            List<Map.Entry<String, String>> query,
            byte @Nullable [] body,
            Supplier<Pass> passes,
            Function<Reply, T> decoder) {
        Request request = new Request(operation, List.of(), query, Map.of(), body, null);
        return Invocation.errand(project, request, budget, endpoint(operation), passes)
                .run(decoder);
    }

    private Endpoint endpoint(Operation operation) {
        Endpoint authUrl = account.endpoints.authUrl(() -> project.regionId(null, budget));
        return authUrl != null ? authUrl : project.endpoint("iam", operation.path(), Project.Scope.ANY, budget);
    }
}
