package io.hwspring.cloud.emulator.internal.gateway;

import io.hwspring.cloud.emulator.internal.identity.Directory;
import io.hwspring.cloud.emulator.internal.identity.Lockout;
import io.hwspring.cloud.emulator.internal.identity.Session;
import io.hwspring.cloud.emulator.internal.identity.Sessions;
import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Caller;
import io.hwspring.cloud.emulator.internal.kit.Incoming;
import io.hwspring.cloud.emulator.internal.kit.Json;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Project;
import io.hwspring.cloud.emulator.internal.kit.World;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Decides who is calling and in which project, or refuses as the cloud's gateway does. */
public final class Gateway {
    private static final Set<String> GLOBAL_SERVICES = Set.of("iam", "cdn", "bss", "tms", "eps");
    private static final Pattern OPEN_TO_ANY_SCOPE = Pattern.compile(
            "\\w+ /v3/auth/.*|GET /v3/(projects|regions|services|endpoints)(/[^/]+)?|POST /v3\\.0/OS-CREDENTIAL/securitytokens");
    private static final DateTimeFormatter SDK_DATE =
            DateTimeFormatter.ofPattern("yyyyMMdd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);
    private static final Duration CLOCK_TOLERANCE = Duration.ofMinutes(15);
    private static final Duration KEY_LOCK = Duration.ofMinutes(5);
    private static final int FAILURES_THAT_LOCK = 6;
    private static final long SIGNED_BODY_LIMIT = 12L << 20;

    private final World world;
    private final Sessions sessions;

    public Gateway(World world, Sessions sessions) {
        this.world = world;
        this.sessions = sessions;
    }

    /** The parameters are the values of the path's placeholders. */
    public Caller admit(Incoming request, Map<String, String> parameters) {
        String authorization = request.header("Authorization");
        String token = authorization == null ? token(request) : null;
        String userId;
        Project project;
        if (authorization != null) {
            userId = signer(request, authorization);
            project = signedProject(request, parameters);
        } else if (token != null) {
            Session session = sessions.token(token).orElseThrow(() -> unauthenticated("decrypt token fail"));
            requireLive(session);
            userId = session.userId();
            project = tokenProject(request, session);
        } else {
            throw unauthenticated("x-auth-token not found");
        }
        if (project != null) {
            requireOwn("project", parameters.get("project_id"), project.id());
            if (project.isSuspended()) {
                throw ApiError.forbidden("APIGW.0310", "Project " + project.id() + " is suspended");
            }
        }
        requireOwn("account", parameters.get("domain_id"), world.account().id());
        return new Caller(
                userId, Directory.of(world.account()).users.get(userId).str("name"), project);
    }

    /** After an OIDC login, Huawei's SDKs ask for a temporary key with their token in the body alone. */
    private static @Nullable String token(Incoming request) {
        String header = request.header("X-Auth-Token");
        if (header != null || !request.path().equals("/v3.0/OS-CREDENTIAL/securitytokens")) {
            return header;
        }
        return Json.read(request.body()) instanceof Obj body && body.at("auth.identity.token.id") instanceof String id
                ? id
                : null;
    }

    private String signer(Incoming request, String authorization) {
        Signature signature =
                Signature.parse(authorization).orElseThrow(() -> unauthenticated("Authorization format incorrect"));
        if (request.size() > SIGNED_BODY_LIMIT) {
            throw new ApiError(413, "APIGW.0201", "Request entity too large: a signed body may have 12 MB");
        }
        checkClock(request);
        Sessions.TemporaryKey temporary = sessions.key(signature.accessKey()).orElse(null);
        if (temporary != null) {
            if (!temporary.securityToken().equals(request.header("X-Security-Token"))) {
                throw unauthenticated("decrypt token fail: X-Security-Token is missing or belongs to another key");
            }
            checkSignature(request, signature, temporary.row());
            requireLive(temporary.session());
            return temporary.session().userId();
        }
        Directory directory = Directory.of(world.account());
        Obj key = directory
                .keys
                .find(signature.accessKey())
                .filter(row -> row.is("status", "active")
                        && directory.users.get(row.str("user_id")).bool("enabled"))
                .orElseThrow(() -> unauthenticated("ak " + signature.accessKey() + " not exist"));
        checkSignature(request, signature, key);
        key.hidden().set("last_use_time", world.now());
        return key.str("user_id");
    }

    private void checkClock(Incoming request) {
        String date = Objects.requireNonNullElse(request.header("X-Sdk-Date"), "");
        Instant signed;
        try {
            signed = SDK_DATE.parse(date, Instant::from);
        } catch (DateTimeParseException e) {
            throw unauthenticated("x-sdk-date is missing or malformed");
        }
        if (Duration.between(signed, world.now()).abs().compareTo(CLOCK_TOLERANCE) > 0) {
            throw unauthenticated(
                    "signature expired, signature time:" + date + ",server time:" + SDK_DATE.format(world.now()));
        }
    }

    private void checkSignature(Incoming request, Signature signature, Obj key) {
        Lockout lockout = Lockout.of(key);
        if (lockout.isLocked(world.now())) {
            throw unauthenticated("AK access failed to reach the limit,forbidden");
        }
        if (!signature.matches(request, Objects.requireNonNull(Directory.secret(key)))) {
            lockout.failed(FAILURES_THAT_LOCK, world.now().plus(KEY_LOCK));
            throw unauthenticated("verify aksk signature fail, canonicalRequest:"
                    + signature.canonicalRequest(request, false).replace('\n', '|'));
        }
        lockout.succeeded();
    }

    private @Nullable Project signedProject(Incoming request, Map<String, String> parameters) {
        requireOwn("account", request.header("X-Domain-Id"), world.account().id());
        if (GLOBAL_SERVICES.contains(request.service())) {
            return null;
        }
        String header = request.header("X-Project-Id");
        String id = header != null ? header : parameters.get("project_id");
        if (id == null) {
            return world.defaultProject();
        }
        return world.account()
                .project(id)
                .orElseThrow(
                        () -> unauthenticated("project " + id + " is not in this account: get token error,status:400"));
    }

    private @Nullable Project tokenProject(Incoming request, Session session) {
        String projectId = session.projectId();
        if (GLOBAL_SERVICES.contains(request.service())) {
            if (projectId != null
                    && !OPEN_TO_ANY_SCOPE
                            .matcher(request.method() + " " + request.path())
                            .matches()) {
                throw denied("this call needs a token scoped to the account, not to a project");
            }
            return null;
        }
        if (projectId == null) {
            throw denied("this call needs a token scoped to a project");
        }
        return world.account().project(projectId).orElseThrow();
    }

    private void requireLive(Session session) {
        if (!session.isLive(world.account())) {
            throw new ApiError(401, "APIGW.0307", "The token must be updated");
        }
    }

    private static void requireOwn(String kind, @Nullable String given, String own) {
        if (given != null && !given.equals(own)) {
            throw denied(kind + " " + given + " is not the caller's");
        }
    }

    private static ApiError denied(String reason) {
        return ApiError.forbidden("APIGW.0302", "The IAM user is not authorized to access the API: " + reason);
    }

    private static ApiError unauthenticated(String reason) {
        return new ApiError(401, "APIGW.0301", "Incorrect IAM authentication information: " + reason);
    }
}
