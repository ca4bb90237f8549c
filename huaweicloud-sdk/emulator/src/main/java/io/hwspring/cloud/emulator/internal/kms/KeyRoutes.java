package io.hwspring.cloud.emulator.internal.kms;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Lag;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** The life of a master key. */
final class KeyRoutes {
    private static final String KMS = KmsApi.KMS;
    private static final int QUOTA = 1000;
    private static final Lag ACTIVATION = new Lag(2);

    private KeyRoutes() {}

    static void register(Routes api) {
        api.post(KMS + "/create-key", KeyRoutes::create).action("createKey");
        api.post(KMS + "/describe-key", call -> view(KmsState.key(call)).in("key_info"))
                .readOnly();
        api.post(KMS + "/list-keys", KeyRoutes::list).readOnly();
        api.post(KMS + "/update-key-alias", KeyRoutes::rename).action("updateKeyAlias");
        api.post(KMS + "/update-key-description", KeyRoutes::describe).action("updateKeyDescription");
        api.post(
                        KMS + "/enable-key",
                        call -> move(call, KmsState.DISABLED, KmsState.ENABLED, "KMS.1201")
                                .in("key_info"))
                .action("enableKey");
        api.post(
                        KMS + "/disable-key",
                        call -> move(call, KmsState.ENABLED, KmsState.DISABLED, "KMS.1301")
                                .in("key_info"))
                .action("disableKey");
        api.post(KMS + "/schedule-key-deletion", KeyRoutes::scheduleDeletion).action("scheduleKeyDeletion");
        api.post(KMS + "/cancel-key-deletion", KeyRoutes::cancelDeletion).action("cancelKeyDeletion");
        api.command(
                        "POST",
                        KMS + "/enable-key-rotation",
                        200,
                        call -> rotatable(call).set("key_rotation_enabled", "true"))
                .action("enableKeyRotation");
        api.command(
                        "POST",
                        KMS + "/disable-key-rotation",
                        200,
                        call -> rotatable(call).set("key_rotation_enabled", "false"))
                .action("disableKeyRotation");
        api.command("POST", KMS + "/update-key-rotation-interval", 200, KeyRoutes::setRotationInterval)
                .action("updateKeyRotationInterval");
        api.post(KMS + "/get-key-rotation-status", KeyRoutes::rotation).readOnly();
        api.get(KMS + "/user-quotas", KeyRoutes::quotas);
    }

    private static Obj create(Call call) {
        KmsState kms = KmsState.of(call);
        Obj in = call.body();
        String name = freeName(call);
        KeySpec spec = KeySpec.of(in);
        String usage = in.has("key_usage") ? in.oneOf("key_usage", spec.usages()) : spec.usages()[0];
        Obj settings = in.take("key_description", "origin=kms|external", "enterprise_project_id", "keystore_id");
        if (ownKeys(kms) >= QUOTA) {
            throw ApiError.badRequest("KMS.1105", "The quota of " + QUOTA + " keys is used up");
        }
        Obj key = kms.add(name, spec, usage).merge(settings);
        if (key.is("origin", "external")) {
            key.set("key_state", KmsState.PENDING_IMPORT);
        } else {
            key.set("key_state", KmsState.PENDING_ACTIVATION);
            ACTIVATION.then(call.world(), () -> {
                if (key.is("key_state", KmsState.PENDING_ACTIVATION)) {
                    key.set("key_state", KmsState.ENABLED);
                }
            });
        }
        call.changed("cmk", key.str("key_id"), name);
        return key.pick("key_id", "domain_id").in("key_info");
    }

    private static String freeName(Call call) {
        String name = call.body().str("key_alias");
        if (!name.matches("[a-zA-Z0-9:/_-]{1,255}") || name.endsWith("/default")) {
            throw ApiError.badRequest(
                    "KMS.1101", "'key_alias' must have 1 to 255 letters, digits and ':/_-', and not end in /default");
        }
        if (KmsState.of(call)
                .keys
                .first("key_alias", name)
                .filter(key -> !key.is("key_id", call.body().get("key_id")))
                .isPresent()) {
            throw ApiError.badRequest("KMS.1104", "A key named " + name + " already exists");
        }
        return name;
    }

    private static Obj list(Call call) {
        Obj in = call.body();
        String spec = in.str("key_spec", "AES_256");
        String enterpriseProject = in.str("enterprise_project_id", "all");
        List<Obj> keys = KmsState.of(call)
                .keys
                .where(key -> (spec.equals("ALL") || key.is("key_spec", spec))
                        && (!in.has("key_state") || key.is("key_state", in.str("key_state")))
                        && (enterpriseProject.equals("all") || key.is("enterprise_project_id", enterpriseProject)));
        Obj reply = KmsApi.paging().reply(call, "key_details", keys, KeyRoutes::view);
        return reply.set(
                "keys",
                reply.objs("key_details").stream().map(key -> key.str("key_id")).toList());
    }

    private static Obj rename(Call call) {
        Obj key = KmsState.notPendingDeletion(changeable(call));
        return key.set("key_alias", freeName(call)).pick("key_id", "key_alias").in("key_info");
    }

    private static Obj describe(Call call) {
        return KmsState.notPendingDeletion(changeable(call))
                .set("key_description", call.body().str("key_description"))
                .pick("key_id", "key_description")
                .in("key_info");
    }

    private static Obj move(Call call, String from, String to, String code) {
        Obj key = changeable(call);
        if (!key.is("key_state", from)) {
            KmsState.notPendingDeletion(key);
            throw ApiError.badRequest(code, "The key's state is " + key.str("key_state") + ", not " + from);
        }
        return key.set("key_state", to).pick("key_id", "key_state");
    }

    private static Obj scheduleDeletion(Call call) {
        Obj key = KmsState.notPendingDeletion(changeable(call));
        Instant due = call.now().plus(Duration.ofDays(call.body().between("pending_days", 7, 1096)));
        return key.set(
                        "key_state",
                        KmsState.PENDING_DELETION,
                        "scheduled_deletion_date",
                        Long.toString(due.toEpochMilli()))
                .pick("key_id", "key_state");
    }

    private static Obj cancelDeletion(Call call) {
        Obj key = KmsState.key(call);
        String state = key.is("origin", "external") ? KmsState.PENDING_IMPORT : KmsState.DISABLED;
        Obj reply = move(call, KmsState.PENDING_DELETION, state, "KMS.1501");
        key.set("scheduled_deletion_date", "");
        return reply;
    }

    private static void setRotationInterval(Call call) {
        Obj key = rotatable(call);
        if (!key.bool("key_rotation_enabled")) {
            throw ApiError.badRequest("KMS.2901", "The key's rotation is not enabled");
        }
        key.hidden().set("rotation_interval", call.body().between("rotation_interval", 30, 365));
    }

    private static Obj rotation(Call call) {
        Obj key = KmsState.key(call);
        return Obj.of("key_rotation_enabled", key.bool("key_rotation_enabled"), "number_of_rotations", 0)
                .set("rotation_interval", key.hidden().integer("rotation_interval", 365));
    }

    private static Obj quotas(Call call) {
        KmsState kms = KmsState.of(call);
        int mostGrants = kms.keys.stream()
                .mapToInt(key -> kms.grants.where("key_id", key.get("key_id")).size())
                .max()
                .orElse(0);
        return new Obj()
                .add("resources", Obj.of("type", "CMK", "used", ownKeys(kms), "quota", QUOTA))
                .add("resources", Obj.of("type", "grant_per_CMK", "used", mostGrants, "quota", GrantRoutes.QUOTA))
                .in("quotas");
    }

    private static int ownKeys(KmsState kms) {
        return kms.keys.where("default_key_flag", "0").size();
    }

    private static Obj rotatable(Call call) {
        Obj key = KmsState.enabled(changeable(call));
        if (KeySpec.of(key) != KeySpec.AES_256) {
            throw ApiError.badRequest("Only a symmetric key can be rotated");
        }
        return key;
    }

    /** The key that the body names, unless a service owns it. */
    static Obj changeable(Call call) {
        Obj key = KmsState.key(call);
        if (key.is("default_key_flag", "1")) {
            throw ApiError.badRequest("KMS.0211", "A service's default key cannot be changed");
        }
        call.changed("cmk", key.str("key_id"), key.str("key_alias"));
        return key;
    }

    private static Obj view(Obj key) {
        return key.copy().rename("enterprise_project_id", "sys_enterprise_project_id");
    }
}
