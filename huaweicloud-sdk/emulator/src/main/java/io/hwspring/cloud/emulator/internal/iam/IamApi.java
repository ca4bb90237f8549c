package io.hwspring.cloud.emulator.internal.iam;

import io.hwspring.cloud.emulator.internal.identity.Directory;
import io.hwspring.cloud.emulator.internal.identity.Session;
import io.hwspring.cloud.emulator.internal.identity.Sessions;
import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Reply;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import java.time.Duration;
import java.util.List;

/** Registers the service's routes. */
public final class IamApi {
    private IamApi() {}

    public static void register(Routes api, Sessions sessions) {
        api.post("/v3/auth/tokens", call -> {
                    Obj scope = call.body("auth").objOrEmpty("scope");
                    String project = scope.has("project") ? call.account().regionProject(scope.obj("project").str("name")).id() : null;
                    Obj user = Directory.of(call).users.get(Directory.of(call).ownerId());
                    Obj given = call.body("auth").obj("identity").obj("password").obj("user");
                    if (!given.is("password", Directory.secret(user))) {
                        throw new ApiError(401, "IAM.0062", "The username or password is wrong");
                    }
                    String token = sessions.issueToken(Session.start(user, project, null, List.of("password"), call.now(), Duration.ofDays(1)));
                    return Reply.of(201, Obj.of("project", Obj.of("id", project)).in("token")).header("X-Subject-Token", token);
                })
                .anonymous().readOnly();
    }
}
