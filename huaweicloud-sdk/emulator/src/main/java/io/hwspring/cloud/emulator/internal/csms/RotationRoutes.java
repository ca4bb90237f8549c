package io.hwspring.cloud.emulator.internal.csms;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Ids;
import io.hwspring.cloud.emulator.internal.kit.Job;
import io.hwspring.cloud.emulator.internal.kit.Json;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Paging;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import java.util.List;

/** Gives a database's secret a new password. No database learns of it. */
final class RotationRoutes {
    private RotationRoutes() {}

    static void register(Routes api) {
        api.post(CsmsApi.SECRET + "/rotate", RotationRoutes::rotate).action("rotateSecret");
        api.list(
                        "/v1/{project_id}/csms/tasks",
                        "tasks",
                        call -> call.jobs().stream().map(RotationRoutes::task).toList())
                .filters("task_id", "secret_name", "status=task_status")
                .paging(Paging.marker(50, 1000)
                        .idKey("task_id")
                        .total("total")
                        .footer((reply, slice) -> reply.setIfPresent("next_marker", slice.next())));
    }

    static void requireRotatable(Obj secret) {
        if (secret.is("secret_type", "COMMON")) {
            throw ApiError.badRequest("A COMMON secret cannot be rotated");
        }
    }

    private static Obj rotate(Call call) {
        Obj secret = CsmsState.enabledSecret(call);
        requireRotatable(secret);
        CsmsState.usableKey(call, secret.str("kms_key_id"));
        if (object(secret.str("rotation_config"), "'rotation_config'").is("SecretSubType", "MultiUser")) {
            throw ApiError.notImplemented("rotation between two users");
        }
        Versions versions = Versions.of(secret);
        Obj current =
                Versions.value(versions.get(versions.stage(Versions.CURRENT).str("version_id")));
        Obj account = object(current.str("secret_string", ""), "The value of a database's secret");
        Obj value = Obj.of(
                "secret_string",
                account.set("password", "Aa1-" + Ids.hex().substring(0, 24)).toString());
        Obj version = versions.add(value, List.of("SYSPENDING"), call.now());
        Job job = call.startJob("rotation")
                .entities("secret_name", secret.get("name"))
                .onSuccess(() -> {
                    versions.mark(Versions.CURRENT, version, call.now());
                    versions.unmark("SYSPENDING", version);
                    secret.set("rotation_time", call.now().toEpochMilli());
                })
                .onFailure(() -> versions.remove(version));
        return Obj.of("secret_name", secret.get("name"), "version_id", version.id(), "rotation_task_id", job.id());
    }

    private static Obj object(String json, String what) {
        return Json.readObject(json).orElseThrow(() -> ApiError.badRequest(what + " must be a JSON object"));
    }

    private static Obj task(Job job) {
        String status = switch (job.state()) {
            case SUCCESS -> "SUCCESS";
            case FAIL -> "FAILED";
            default -> "RUNNING";
        };
        return Obj.of("task_id", job.id(), "task_status", status, "operate_type", "SingleUser", "attempt_nums", 1)
                .set("task_time", job.begin().toEpochMilli())
                .merge(job.entities())
                .setIfPresent("task_error_code", job.errorCode())
                .setIfPresent("task_error_msg", job.failReason());
    }
}
