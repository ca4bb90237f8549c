package io.hwspring.cloud.emulator.internal.kms;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Ids;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import io.hwspring.cloud.emulator.internal.kit.Table;
import java.util.List;

/** Rights to use a key. They are stored, and not enforced. */
final class GrantRoutes {
    static final int QUOTA = 100;

    private static final List<String> OPERATIONS = List.of(
            "create-datakey",
            "create-datakey-without-plaintext",
            "encrypt-datakey",
            "decrypt-datakey",
            "describe-key",
            "create-grant",
            "retire-grant",
            "encrypt-data",
            "decrypt-data");

    private GrantRoutes() {}

    static void register(Routes api) {
        api.post(KmsApi.KMS + "/create-grant", GrantRoutes::create).action("createGrant");
        api.post(KmsApi.KMS + "/list-grants", call -> KmsApi.paging().reply(call, "grants", grants(call)))
                .readOnly();
        api.command("POST", KmsApi.KMS + "/revoke-grant", 200, GrantRoutes::revoke)
                .action("revokeGrant");
    }

    private static Obj create(Call call) {
        Obj key = KmsState.notPendingDeletion(KeyRoutes.changeable(call));
        Obj in = call.body().require("grantee_principal");
        List<String> operations = in.strings("operations");
        if (!OPERATIONS.containsAll(operations) || operations.stream().allMatch("create-grant"::equals)) {
            throw ApiError.badRequest(
                    "KMS.2401", "'operations' must be some of " + OPERATIONS + ", and more than create-grant");
        }
        if (grants(call).size() >= QUOTA) {
            throw ApiError.badRequest("KMS.2404", "The quota of " + QUOTA + " grants a key is used up");
        }
        Obj grant = key.pick("key_id")
                .set("grant_id", Ids.hex() + Ids.hex(), "operations", operations, "grantee_principal_type", "user")
                .set("issuing_principal", call.caller().userId())
                .set("creation_date", Long.toString(call.now().toEpochMilli()))
                .merge(in.take(
                        "name", "grantee_principal", "grantee_principal_type=user|domain", "retiring_principal"));
        return KmsState.of(call).grants.add(grant).pick("grant_id");
    }

    private static void revoke(Call call) {
        Obj key = KeyRoutes.changeable(call);
        Table grants = KmsState.of(call).grants;
        String id = call.body().str("grant_id");
        if (!grants.get(id).is("key_id", key.get("key_id"))) {
            throw ApiError.badRequest("KMS.2502", "The grant belongs to another key");
        }
        grants.remove(id);
    }

    private static List<Obj> grants(Call call) {
        return KmsState.of(call).grants.where("key_id", KmsState.key(call).get("key_id"));
    }
}
