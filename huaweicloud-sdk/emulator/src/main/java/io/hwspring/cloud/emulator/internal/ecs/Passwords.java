package io.hwspring.cloud.emulator.internal.ecs;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Administrator passwords. They are checked and never kept, since nobody can log in to a server here. */
final class Passwords {

    private static final List<Pattern> KINDS = Stream.of("[A-Z]", "[a-z]", "[0-9]", "[^A-Za-z0-9]")
            .map(Pattern::compile)
            .toList();

    private Passwords() {}

    static void register(Routes api) {
        Consumer<Call> resetOne = call -> reset(call, List.of(EcsState.server(call)), call.body("reset-password"));
        api.command("PUT", CloudServers.SERVER + "/os-reset-password", 204, resetOne)
                .action("resetPassword");
        api.command("PUT", NovaServers.SERVER + "/os-reset-password", 204, resetOne)
                .action("resetPassword");
        api.put(CloudServers.SERVERS + "/os-reset-passwords", call -> {
                    List<Obj> servers = EcsState.of(call).named(call.body());
                    reset(call, servers, call.body());
                    return CloudServers.acknowledge(call, servers);
                })
                .action("resetPassword");
        api.get(CloudServers.SERVER + "/os-resetpwd-flag", call -> {
            EcsState.server(call);
            return Obj.of("resetpwd_flag", "True");
        });
    }

    static void check(String password) {
        if (password.length() < 8
                || password.length() > 26
                || KINDS.stream().filter(kind -> kind.matcher(password).find()).count() < 3) {
            throw ApiError.badRequest("A password takes 8 to 26 characters, of at least three of these kinds: "
                    + "upper case, lower case, digits, others");
        }
    }

    private static void reset(Call call, List<Obj> servers, Obj given) {
        String password = given.str("new_password");
        if (given.bool("is_check_password", true)) {
            check(password);
        }
        servers.forEach(server -> Transition.requireIdle(server, Transition.STEADY));
        if (!CloudServers.isDryRun(call)) {
            servers.forEach(server -> History.record(call, server, "changePassword"));
        }
    }
}
