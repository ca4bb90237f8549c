package io.hwspring.cloud.emulator.internal.ecs;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Paging;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import io.hwspring.cloud.emulator.internal.kit.Table;
import io.hwspring.cloud.emulator.internal.kit.Times;

/** SSH key pairs. A private key that is made here is given out once and not kept. */
final class KeyPairs {

    private static final String PATH = Nova.ROOT + "/os-keypairs";

    private KeyPairs() {}

    static void register(Routes api) {
        api.post(PATH, KeyPairs::create);
        api.list(PATH, "keypairs", call -> EcsState.of(call).keyPairs)
                .paging(Paging.marker(1000, 1000).idKey("name"))
                .view((call, pair) ->
                        pair.pick("name", "public_key", "fingerprint", "type").in("keypair"));
        api.get(PATH + "/{keypair_name}", call -> of(call).copy().in("keypair"));
        api.command(
                "DELETE",
                PATH + "/{keypair_name}",
                202,
                call -> EcsState.of(call).keyPairs.remove(of(call).str("name")));
    }

    private static Obj of(Call call) {
        return EcsState.of(call).keyPairs.get(call.path("keypair_name"));
    }

    private static Obj create(Call call) {
        Table pairs = EcsState.of(call).keyPairs;
        Obj given = call.body("keypair");
        String name = given.str("name");
        if (!name.matches("[\\w -]{1,64}")) {
            throw ApiError.badRequest(
                    "A key pair's name takes 1 to 64 letters, digits, spaces, hyphens or underscores");
        }
        if (!given.str("type", "ssh").equals("ssh")) {
            throw ApiError.notImplemented("key pairs of another type than ssh");
        }
        Obj keys = given.str("public_key", "").isEmpty() ? SshKeys.generate() : given.pick("public_key");
        Obj pair = pairs.add(Obj.of(
                        "name", name, "type", "ssh", "user_id", call.caller().userId())
                .set("public_key", keys.get("public_key"), "fingerprint", SshKeys.fingerprint(keys.str("public_key")))
                .set(
                        "id",
                        pairs.stream()
                                        .mapToInt(other -> other.integer("id"))
                                        .max()
                                        .orElse(0)
                                + 1)
                .set("created_at", call.now(Times.MICROS), "updated_at", null, "deleted", false, "deleted_at", null));
        call.changed("keypair", name, name);
        return pair.pick("name", "type", "user_id", "fingerprint").merge(keys).in("keypair");
    }
}
