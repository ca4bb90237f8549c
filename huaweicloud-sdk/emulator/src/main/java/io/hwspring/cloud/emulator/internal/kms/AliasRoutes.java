package io.hwspring.cloud.emulator.internal.kms;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Paging;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import io.hwspring.cloud.emulator.internal.kit.Table;
import io.hwspring.cloud.emulator.internal.kit.Times;
import java.util.List;

/** Further names of keys. */
final class AliasRoutes {
    private static final String ALIASES = KmsApi.KMS + "/aliases";

    private AliasRoutes() {}

    static void register(Routes api) {
        api.post(ALIASES, AliasRoutes::create).action("createAlias");
        api.list(ALIASES, "aliases", call -> KmsState.of(call).aliases)
                .filters("key_id")
                .paging(Paging.marker(50, 1000).idKey("alias").forwardPageInfo());
        api.post(KmsApi.KMS + "/alias/associate", AliasRoutes::associate).action("associateAlias");
        api.command("DELETE", ALIASES, 204, AliasRoutes::delete).action("deleteAlias");
    }

    private static Obj create(Call call) {
        Obj key = KmsState.notPendingDeletion(KeyRoutes.changeable(call));
        String name = call.body().str("alias");
        if (!name.matches("alias/[a-zA-Z0-9:/_-]{1,249}")) {
            throw ApiError.badRequest("KMS.1101", "'alias' must be alias/ and then letters, digits and ':/_-'");
        }
        Table aliases = KmsState.of(call).aliases;
        if (aliases.has(name)) {
            throw ApiError.badRequest("KMS.1104", "The alias " + name + " already exists");
        }
        String urn =
                String.join(":", "kms", call.project().region(), call.account().id(), "alias", name);
        String now = call.now(Times.SECONDS_Z);
        return aliases.add(key.pick("key_id", "domain_id")
                .set("alias", name, "alias_urn", urn, "create_time", now, "update_time", now));
    }

    private static Obj associate(Call call) {
        KmsState kms = KmsState.of(call);
        Obj key = KmsState.notPendingDeletion(kms.key(call.body().str("target_key_id")));
        Obj alias = kms.aliases.get(call.body().str("alias"));
        call.changed("cmk", key.str("key_id"), key.str("key_alias"));
        return alias.set("key_id", key.get("key_id"), "update_time", call.now(Times.SECONDS_Z));
    }

    private static void delete(Call call) {
        Obj key = KeyRoutes.changeable(call);
        Table aliases = KmsState.of(call).aliases;
        List<String> names = call.body().require("aliases").strings("aliases");
        for (String name : names) {
            if (!aliases.get(name).is("key_id", key.get("key_id"))) {
                throw ApiError.badRequest("The alias " + name + " belongs to another key");
            }
        }
        names.forEach(aliases::remove);
    }
}
