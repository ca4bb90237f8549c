package io.hwspring.cloud.emulator.internal.iam;

import io.hwspring.cloud.emulator.internal.identity.Directory;
import io.hwspring.cloud.emulator.internal.identity.Lockout;
import io.hwspring.cloud.emulator.internal.identity.Session;
import io.hwspring.cloud.emulator.internal.identity.Sessions;
import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Project;
import io.hwspring.cloud.emulator.internal.kit.Reply;
import io.hwspring.cloud.emulator.internal.kit.Route;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import io.hwspring.cloud.emulator.internal.kit.Table;
import io.hwspring.cloud.emulator.internal.kit.Times;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Logging in, assuming an agency, and temporary keys. */
final class Tokens {
    private static final String PATH = "/v3/auth/tokens";
    private static final String SUBJECT = "X-Subject-Token";
    private static final Duration TOKEN_LIFE = Duration.ofHours(24);
    private static final Duration USER_LOCK = Duration.ofMinutes(15);
    private static final int FAILURES_THAT_LOCK = 5;
    /** There are no MFA devices: this is every user's code. */
    private static final String PASSCODE = "123456";

    private final Sessions sessions;

    Tokens(Sessions sessions) {
        this.sessions = sessions;
    }

    void register(Routes api) {
        byMethods(api.post(PATH, this::logIn), "password").anonymous();
        byMethods(api.post(PATH, this::logIn), "password", "totp").anonymous();
        byMethods(
                api.post(
                        PATH,
                        call -> issue(call, callingUser(call), assumed(call).id())),
                "assume_role");
        api.post("/v3.0/OS-AUTH/id-token/tokens", this::logInWithIdToken)
                .anonymous()
                .readOnly();
        api.get(PATH, this::validate).query("nocatalog");
        api.head(PATH, this::validate).query("nocatalog");
        api.get("/v3/auth/catalog", call -> {
            Project project = sessions.token(call.header("X-Auth-Token"))
                    .map(session -> project(call, session))
                    .orElse(null);
            Obj reply = Obj.of("catalog", Catalog.of(call, project));
            Keystone.addLinks(call, reply);
            return reply;
        });
        api.post("/v3.0/OS-CREDENTIAL/securitytokens", this::temporaryKey)
                .status(201)
                .readOnly();
    }

    private static Route byMethods(Route route, String... methods) {
        return route.when(
                        "methods=" + String.join(",", methods),
                        body -> Set.copyOf(methods(body)).equals(Set.of(methods)))
                .query("nocatalog")
                .readOnly();
    }

    private static List<String> methods(Obj body) {
        return body.obj("auth").obj("identity").require("methods").strings("methods");
    }

    private static Obj identity(Call call) {
        return call.body("auth").obj("identity");
    }

    private static Obj callingUser(Call call) {
        return Directory.of(call).users.get(call.caller().userId());
    }

    private Reply logIn(Call call) {
        Obj given = identity(call).obj("password").obj("user").require("password");
        Table users = Directory.of(call).users;
        Obj user = (given.has("id")
                        ? users.find(given.str("id"))
                        : users.first("name", given.str("name")).filter(found -> isAccount(call, given.obj("domain"))))
                .orElseThrow(Tokens::wrongPassword);
        Lockout lockout = Lockout.of(user);
        if (lockout.isLocked(call.now())) {
            throw new ApiError(401, "IAM.0061", "The user is locked after too many wrong passwords");
        }
        if (!given.is("password", Directory.secret(user))) {
            lockout.failed(FAILURES_THAT_LOCK, call.now().plus(USER_LOCK));
            throw wrongPassword();
        }
        if (methods(call.body()).contains("totp")) {
            Obj totp = identity(call).obj("totp").obj("user");
            if (!totp.is("id", user.id()) || !totp.is("passcode", PASSCODE)) {
                throw new ApiError(401, null, "The verification code is wrong. The emulator's is " + PASSCODE);
            }
        }
        if (!user.bool("enabled")) {
            throw new ApiError(403, null, "The user is disabled");
        }
        lockout.succeeded();
        return issue(call, user, null);
    }

    /** There are no identity providers: every name is one, and maps every live ID token to the account's owner. */
    private Reply logInWithIdToken(Call call) {
        String provider = call.header("X-Idp-Id");
        if (provider == null || provider.isBlank()) {
            throw ApiError.badRequest("The header X-Idp-Id is required");
        }
        IdTokens.check(call.body("auth").obj("id_token").str("id"), call.now());
        Directory directory = Directory.of(call);
        Session session = Session.start(
                directory.users.get(directory.ownerId()),
                scopedProjectId(call),
                null,
                List.of("mapped"),
                call.now(),
                TOKEN_LIFE);
        Obj token = view(call, session).obj("token");
        Obj federation = Obj.of(
                "identity_provider", Obj.of("id", provider), "protocol", Obj.of("id", "oidc"), "groups", List.of());
        Obj user = token.obj("user").without("password_expires_at").set("OS-FEDERATION", federation);
        return Reply.of(201, token.set("user", user, "catalog", List.of()).in("token"))
                .header(SUBJECT, sessions.issueToken(session));
    }

    private static ApiError wrongPassword() {
        return new ApiError(401, "IAM.0062", "The username or password is wrong");
    }

    private static boolean isAccount(Call call, Obj domain) {
        return domain.has("id")
                ? domain.is("id", call.account().id())
                : domain.is("name", call.account().name());
    }

    private static Obj assumed(Call call) {
        Obj given = identity(call).obj("assume_role").copy().rename("xrole_name", "agency_name");
        String name = given.str("agency_name");
        Obj delegator = given.has("domain_id")
                ? Obj.of("id", given.str("domain_id"))
                : Obj.of("name", given.str("domain_name"));
        Obj agency = Directory.of(call)
                .agencies
                .first("name", name)
                .filter(found -> isAccount(call, delegator))
                .orElseThrow(() -> ApiError.notFound(IamState.NOT_FOUND, "Agency " + name + " could not be found"));
        if (!agency.is("trust_domain_id", call.account().id())) {
            throw ApiError.forbidden("IAM.0002", "Agency " + name + " does not trust the caller's account");
        }
        if (agency.has("expire_time") && !call.now().isBefore(Times.MICROS.parse(agency.str("expire_time")))) {
            throw ApiError.forbidden("IAM.0002", "Agency " + name + " has expired");
        }
        return agency;
    }

    private Reply issue(Call call, Obj user, @Nullable String agencyId) {
        Session session =
                Session.start(user, scopedProjectId(call), agencyId, methods(call.body()), call.now(), TOKEN_LIFE);
        return Reply.of(201, view(call, session)).header(SUBJECT, sessions.issueToken(session));
    }

    private static @Nullable String scopedProjectId(Call call) {
        Obj scope = call.body("auth").objOrEmpty("scope");
        if (scope.has("project")) {
            Obj given = scope.obj("project");
            return (given.has("id") ? call.account().project(given.str("id")) : Projects.named(call, given.str("name")))
                    .orElseThrow(() -> new ApiError(401, null, "The scope's project is not in this account"))
                    .id();
        }
        if (scope.has("domain") && !isAccount(call, scope.obj("domain"))) {
            throw new ApiError(401, null, "The scope's account is not the user's");
        }
        return null;
    }

    private Reply validate(Call call) {
        String token = call.header(SUBJECT);
        if (token == null) {
            throw ApiError.badRequest("The header " + SUBJECT + " is required");
        }
        Session session = sessions.token(token)
                .filter(found -> found.isLive(call.account()))
                .orElseThrow(() -> ApiError.notFound("The token could not be found, or has expired"));
        return Reply.of(200, view(call, session)).header(SUBJECT, token);
    }

    private Obj temporaryKey(Call call) {
        List<String> methods = methods(call.body());
        if (!methods.equals(List.of("token")) && !methods.equals(List.of("assume_role"))) {
            throw ApiError.badRequest("'methods' must be token or assume_role");
        }
        Obj options = identity(call).objOrEmpty(methods.get(0));
        int seconds = options.has("duration_seconds") ? options.between("duration_seconds", 900, 86_400) : 900;
        String agencyId = methods.contains("assume_role") ? assumed(call).id() : null;
        Session session =
                Session.start(callingUser(call), null, agencyId, methods, call.now(), Duration.ofSeconds(seconds));
        Sessions.TemporaryKey key = sessions.issueKey(session);
        return Obj.of(
                        "access",
                        key.access(),
                        "secret",
                        Directory.secret(key.row()),
                        "securitytoken",
                        key.securityToken())
                .set("expires_at", Times.MICROS_Z.format(session.expires()))
                .in("credential");
    }

    private static @Nullable Project project(Call call, Session session) {
        String id = session.projectId();
        return id == null ? null : call.account().project(id).orElse(null);
    }

    private static Obj view(Call call, Session session) {
        Obj domain = Obj.of("id", call.account().id(), "name", call.account().name());
        Obj user = Directory.of(call)
                .users
                .get(session.userId())
                .pick("id", "name")
                .set("domain", domain, "password_expires_at", "");
        Project project = project(call, session);
        String agencyId = session.agencyId();
        List<Obj> roles =
                IamState.of(call).rolesOf(agencyId == null ? session.userId() : agencyId, session.projectId());
        Obj token = Obj.of("methods", session.methods(), "user", user)
                .set(
                        "issued_at",
                        Times.MICROS_Z.format(session.issued()),
                        "expires_at",
                        Times.MICROS_Z.format(session.expires()))
                .set(
                        "roles",
                        roles.stream().map(role -> role.pick("id", "name")).toList())
                .set("catalog", call.query().str("nocatalog", "").isEmpty() ? Catalog.of(call, project) : List.of());
        if (project == null) {
            token.set("domain", domain);
        } else {
            token.set("project", Obj.of("id", project.id(), "name", project.name(), "domain", domain));
        }
        if (agencyId != null) {
            String name = call.account().name() + "/"
                    + Directory.of(call).agencies.get(agencyId).str("name");
            token.set("assumed_by", user.in("user"), "user", Obj.of("id", agencyId, "name", name, "domain", domain));
        }
        return token.in("token");
    }
}
