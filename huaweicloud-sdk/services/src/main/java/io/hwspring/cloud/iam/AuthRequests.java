package io.hwspring.cloud.iam;

import io.hwspring.cloud.core.internal.service.RequestExecutor;
import io.hwspring.cloud.core.internal.wire.Data;
import io.hwspring.cloud.core.internal.wire.Input;
import io.hwspring.cloud.iam.internal.AuthAgency;
import io.hwspring.cloud.iam.internal.AuthIdentity;
import io.hwspring.cloud.iam.internal.AuthProject;
import io.hwspring.cloud.iam.internal.AuthRef;
import io.hwspring.cloud.iam.internal.AuthRequest;
import io.hwspring.cloud.iam.internal.AuthToken;
import io.hwspring.cloud.iam.internal.AuthUser;
import io.hwspring.cloud.iam.model.AgencyKeyRequest;
import io.hwspring.cloud.iam.model.AgencyTokenRequest;
import io.hwspring.cloud.iam.model.ExchangeTokenRequest;
import io.hwspring.cloud.iam.model.LogInRequest;
import io.hwspring.cloud.iam.model.Policy;
import io.hwspring.cloud.iam.model.TemporaryKeyOptions;
import org.jspecify.annotations.Nullable;

/**
 * Turns the flat requests for tokens and temporary keys into the nested body that IAM takes. A request's extras go
 * beside its own fields: into the user, the agency or the token.
 */
final class AuthRequests {

    private AuthRequests() {}

    static AuthRequest login(
            String operation, RequestExecutor executor, LogInRequest request, @Nullable AuthUser totp) {
        check(operation, request);
        // An incomplete login would count towards locking the user.
        requireText(operation, "request.username", request.username());
        requireText(operation, "request.password", request.password());
        AuthRef domain = domain(executor, request.domainName());
        AuthUser.Builder user = AuthUser.builder()
                .name(request.username())
                .password(request.password())
                .domain(domain);
        request.extras().forEach(user::extra);
        return token(
                AuthIdentity.builder().password(user.build()).totp(totp).build(),
                domain,
                project(request.projectId(), request.projectName(), null),
                request.withoutCatalog());
    }

    static AuthUser totp(String operation, String userId, String passcode) {
        requireText(operation, "userId", userId);
        requireText(operation, "passcode", passcode);
        return AuthUser.builder().id(userId).passcode(passcode).build();
    }

    static AuthRequest agencyToken(String operation, AgencyTokenRequest request) {
        check(operation, request);
        AuthAgency.Builder agency = agency(operation, request.agencyName(), request.domainId(), request.domainName());
        request.extras().forEach(agency::extra);
        return token(
                AuthIdentity.builder().assumeRole(agency.build()).build(),
                ref(request.domainId(), request.domainName()),
                project(request.projectId(), request.projectName(), null),
                request.withoutCatalog());
    }

    static AuthRequest exchange(String operation, RequestExecutor executor, ExchangeTokenRequest request) {
        check(operation, request);
        AuthToken.Builder token = AuthToken.builder().value(request.token());
        request.extras().forEach(token::extra);
        AuthRef domain = request.projectId() == null ? domain(executor, request.domainName()) : null;
        return token(
                AuthIdentity.builder().token(token.build()).build(),
                domain,
                project(request.projectId(), request.projectName(), domain),
                request.withoutCatalog());
    }

    static AuthRequest ownKey(String operation, TemporaryKeyOptions options) {
        check(operation, options);
        AuthToken.Builder token = AuthToken.builder().durationSeconds(options.durationSeconds());
        options.extras().forEach(token::extra);
        return key(AuthIdentity.builder().token(token.build()), options.policy());
    }

    static AuthRequest agencyKey(String operation, AgencyKeyRequest request) {
        check(operation, request);
        AuthAgency.Builder agency = agency(operation, request.agencyName(), request.domainId(), request.domainName())
                .durationSeconds(request.durationSeconds())
                .sessionUser(request.sessionUsername());
        request.extras().forEach(agency::extra);
        return key(AuthIdentity.builder().assumeRole(agency.build()), request.policy());
    }

    private static AuthRequest token(
            AuthIdentity identity,
            @Nullable AuthRef domain,
            @Nullable AuthProject project,
            @Nullable Boolean withoutCatalog) {
        return AuthRequest.builder()
                .identity(identity)
                .scope(scope -> scope.project(project).domain(project == null ? domain : null))
                .nocatalog(Boolean.TRUE.equals(withoutCatalog) ? Boolean.TRUE : null)
                .build();
    }

    private static AuthRequest key(AuthIdentity.Builder identity, @Nullable Policy policy) {
        identity.policy(
                policy == null || policy.version() != null
                        ? policy
                        : policy.toBuilder().version("1.1").build());
        return AuthRequest.builder().identity(identity.build()).build();
    }

    private static AuthAgency.Builder agency(
            String operation, @Nullable String name, @Nullable String domainId, @Nullable String domainName) {
        requireText(operation, "request.domainName or request.domainId", domainId == null ? domainName : domainId);
        return AuthAgency.builder().agencyName(name).domainId(domainId).domainName(domainName);
    }

    private static @Nullable AuthRef domain(RequestExecutor executor, @Nullable String name) {
        return ref(name == null ? executor.domainId() : null, name);
    }

    private static @Nullable AuthProject project(@Nullable String id, @Nullable String name, @Nullable AuthRef domain) {
        return id == null && name == null
                ? null
                : AuthProject.builder().id(id).name(name).domain(domain).build();
    }

    private static @Nullable AuthRef ref(@Nullable String id, @Nullable String name) {
        return id == null && name == null
                ? null
                : AuthRef.builder().id(id).name(name).build();
    }

    /** Reports a missing member under the name that the caller knows, not by its place in the nested body. */
    private static void check(String operation, Data request) {
        new Input(operation, false).add("request", request);
    }

    private static void requireText(String operation, String name, @Nullable String value) {
        if (value == null || value.isBlank()) {
            throw new IllegalArgumentException(operation + ": " + name + " must not be null or blank");
        }
    }
}
