package io.hwspring.cloud.emulator.internal.csms;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Ids;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import io.hwspring.cloud.emulator.internal.kit.Table;
import io.hwspring.cloud.emulator.internal.kms.KmsState;
import java.time.Duration;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Secrets and their settings. */
final class SecretRoutes {
    private static final String SECRETS = "/v1/{project_id}/secrets";
    private static final Pattern PERIOD = Pattern.compile("(\\d{1,9})([dhms])");

    private SecretRoutes() {}

    static void register(Routes api) {
        api.post(SECRETS, call -> create(call).in("secret"));
        api.list(SECRETS, "secrets", call -> CsmsState.of(call).secrets)
                .filters("event_name=event_subscriptions")
                .paging(CsmsApi.paging("name"));
        api.get(CsmsApi.SECRET, call -> CsmsState.secret(call).in("secret"));
        api.put(
                CsmsApi.SECRET,
                call -> configure(call, CsmsState.enabledSecret(call)).in("secret"));
        api.command(
                "DELETE",
                CsmsApi.SECRET,
                204,
                call -> CsmsState.of(call).secrets.remove(CsmsState.secret(call).id()));
        api.post(CsmsApi.SECRET + "/scheduled-deleted-tasks/create", SecretRoutes::scheduleDeletion)
                .action("scheduleDeleteSecret");
        api.post(CsmsApi.SECRET + "/scheduled-deleted-tasks/cancel", SecretRoutes::cancelDeletion)
                .action("restoreSecret");
    }

    private static Obj create(Call call) {
        Obj in = call.body();
        String name = in.str("name");
        if (!name.matches("[a-zA-Z0-9_-]{1,64}")) {
            throw ApiError.badRequest("'name' must have 1 to 64 letters, digits, '-' and '_'");
        }
        Table secrets = CsmsState.of(call).secrets;
        if (secrets.any("name", name)) {
            throw ApiError.badRequest("CSMS.0101", "A secret named " + name + " already exists");
        }
        Obj value = Versions.checkedValue(in);
        Obj secret = Obj.of("id", Ids.uuid(), "name", name, "state", "ENABLED", "description", "")
                .set("secret_type", "COMMON", "auto_rotation", false, "event_subscriptions", List.of())
                .set("enterprise_project_id", "0", "create_time", call.now().toEpochMilli())
                .merge(in.take("secret_type=COMMON|RDS-FG|GaussDB-FG", "rotation_config", "enterprise_project_id"));
        if (!secret.is("secret_type", "COMMON")) {
            secret.require("rotation_config");
        }
        if (!configure(call, secret).has("kms_key_id")) {
            secret.set("kms_key_id", KmsState.of(call.project()).defaultKeyId("csms"));
        }
        Versions.of(secret).add(value, List.of(Versions.CURRENT), call.now());
        call.changed("secret", secret.id(), name);
        return secrets.add(secret);
    }

    private static Obj configure(Call call, Obj secret) {
        Obj in = call.body();
        Obj changes = in.take(
                "description",
                "auto_rotation:bool",
                "rotation_period",
                "event_subscriptions:strings",
                "rotation_func_urn");
        if (!in.str("kms_key_id", "").isEmpty()) {
            changes.set("kms_key_id", CsmsState.usableKey(call, in.str("kms_key_id")));
        }
        if (changes.strings("event_subscriptions").size() > 1) {
            throw ApiError.badRequest("A secret subscribes to one event at most");
        }
        Obj changed = secret.copy().merge(changes);
        if (changed.bool("auto_rotation")) {
            RotationRoutes.requireRotatable(changed);
            checkPeriod(changed.str("rotation_period"));
        }
        return secret.merge(changes).set("update_time", call.now().toEpochMilli());
    }

    private static void checkPeriod(String text) {
        Matcher parts = PERIOD.matcher(text);
        Duration period =
                parts.matches() ? Duration.parse((parts.group(2).equals("d") ? "P" : "PT") + text) : Duration.ZERO;
        if (period.compareTo(Duration.ofHours(6)) < 0 || period.compareTo(Duration.ofDays(365)) > 0) {
            throw ApiError.badRequest("'rotation_period' must be from 6h to 365d");
        }
    }

    private static Obj scheduleDeletion(Call call) {
        Obj secret = CsmsState.enabledSecret(call);
        Duration window = Duration.ofDays(call.body().between("recovery_window_in_days", 7, 30));
        return secret.set("state", CsmsState.PENDING_DELETION)
                .set("scheduled_delete_time", call.now().plus(window).toEpochMilli())
                .in("secret");
    }

    private static Obj cancelDeletion(Call call) {
        Obj secret = CsmsState.secret(call);
        if (!secret.is("state", CsmsState.PENDING_DELETION)) {
            throw ApiError.badRequest("Secret " + secret.str("name") + " is not pending deletion");
        }
        return secret.set("state", "ENABLED").remove("scheduled_delete_time").in("secret");
    }
}
