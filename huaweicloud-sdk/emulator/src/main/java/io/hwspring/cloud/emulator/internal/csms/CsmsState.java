package io.hwspring.cloud.emulator.internal.csms;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Project;
import io.hwspring.cloud.emulator.internal.kit.Table;
import io.hwspring.cloud.emulator.internal.kms.KmsState;

/** A project's secrets. */
final class CsmsState {
    static final String PENDING_DELETION = "PENDING_DELETE";

    final Table secrets = new Table("Secret", "CSMS.0106");

    private CsmsState() {}

    static CsmsState of(Project project) {
        CsmsState csms = project.state(CsmsState.class, p -> new CsmsState());
        long now = project.now().toEpochMilli();
        csms.secrets.removeIf(
                secret -> secret.is("state", PENDING_DELETION) && secret.longValue("scheduled_delete_time") <= now);
        return csms;
    }

    static CsmsState of(Call call) {
        return of(call.project());
    }

    /** The secret that the path names, in any state. */
    static Obj secret(Call call) {
        String name = call.path("secret_name");
        Obj secret = of(call).secrets
                .first("name", name)
                .orElseThrow(() -> ApiError.notFound("CSMS.0106", "Secret " + name + " could not be found"));
        call.changed("secret", secret.id(), name);
        return secret;
    }

    static Obj enabledSecret(Call call) {
        Obj secret = secret(call);
        if (secret.is("state", PENDING_DELETION)) {
            throw ApiError.badRequest("CSMS.0103", "Secret " + secret.str("name") + " is pending deletion");
        }
        return secret;
    }

    static String usableKey(Call call, String keyId) {
        if (!KmsState.of(call.project()).canEncrypt(keyId)) {
            throw ApiError.badRequest("CSMS.0401", "The KMS key " + keyId + " is not an enabled symmetric key");
        }
        return keyId;
    }
}
