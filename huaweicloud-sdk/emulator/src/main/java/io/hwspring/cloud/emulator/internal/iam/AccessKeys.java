package io.hwspring.cloud.emulator.internal.iam;

import io.hwspring.cloud.emulator.internal.identity.Directory;
import io.hwspring.cloud.emulator.internal.identity.Sessions;
import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Crud;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import io.hwspring.cloud.emulator.internal.kit.Times;
import java.time.Instant;

/** Permanent access keys. A change to a user's keys ends that user's tokens, as in the cloud. */
final class AccessKeys {
    private static final String PATH = "/v3.0/OS-CREDENTIAL/credentials";
    private static final int KEYS_PER_USER = 2;

    private AccessKeys() {}

    static void register(Routes api) {
        Crud keys = api.crud(PATH, "credential", "credentials", call -> Directory.of(call).keys)
                .idName("access_key")
                .updatable("description", "status=active|inactive")
                .afterUpdate(AccessKeys::revokeTokens)
                .onDelete(AccessKeys::revokeTokens)
                .update()
                .delete();
        api.get(keys.itemPath(), call -> {
            Obj key = keys.row(call);
            Object lastUse = key.hidden().get("last_use_time") instanceof Instant time
                    ? Times.MICROS_Z.format(time)
                    : key.get("create_time");
            return key.copy().set("last_use_time", lastUse).in("credential");
        });
        api.list(PATH, "credentials", call -> {
                    Obj user = Directory.of(call)
                            .users
                            .get(call.query().str("user_id", call.caller().userId()));
                    return Directory.of(call).keys.where("user_id", user.id());
                })
                .query("user_id");
        api.post(PATH, AccessKeys::create).status(201);
    }

    private static Obj create(Call call) {
        Obj given = call.body("credential");
        Directory directory = Directory.of(call);
        Obj user = directory.users.get(given.str("user_id"));
        if (directory.keys.where("user_id", user.id()).size() >= KEYS_PER_USER) {
            throw ApiError.badRequest("A user may have " + KEYS_PER_USER + " access keys");
        }
        Obj key = directory.addKey(
                user.id(), Sessions.newAccessKey(), Sessions.newSecretKey(), given.str("description", ""));
        revokeTokens(call, key);
        call.changed("credential", key.str("access"), "");
        return key.copy().set("secret", Directory.secret(key)).in("credential");
    }

    private static void revokeTokens(Call call, Obj key) {
        Directory.revokeSessions(Directory.of(call).users.get(key.str("user_id")));
    }
}
