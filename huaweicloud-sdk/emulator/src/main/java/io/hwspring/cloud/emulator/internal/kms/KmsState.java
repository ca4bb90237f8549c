package io.hwspring.cloud.emulator.internal.kms;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Ids;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Project;
import io.hwspring.cloud.emulator.internal.kit.Table;

/** A project's master keys, with their aliases and grants. */
public final class KmsState {
    static final String PENDING_ACTIVATION = "1";
    static final String ENABLED = "2";
    static final String DISABLED = "3";
    static final String PENDING_DELETION = "4";
    static final String PENDING_IMPORT = "5";

    final Table keys = new Table("Key", "KMS.0207", "key_id");
    final Table aliases = new Table("Alias", "KMS.1107", "alias");
    final Table grants = new Table("Grant", "KMS.2501", "grant_id");
    private final Project project;

    private KmsState(Project project) {
        this.project = project;
    }

    public static KmsState of(Project project) {
        KmsState kms = project.state(KmsState.class, KmsState::new);
        kms.deleteDueKeys();
        return kms;
    }

    static KmsState of(Call call) {
        return of(call.project());
    }

    /** The id of the key that a service uses unless it is given another. It is made on first use. */
    public String defaultKeyId(String service) {
        String name = service + "/default";
        return keys.first("key_alias", name)
                .orElseGet(() -> add(name, KeySpec.AES_256, "ENCRYPT_DECRYPT").set("default_key_flag", "1"))
                .str("key_id");
    }

    /** Whether another service can encrypt and decrypt with this key. */
    public boolean canEncrypt(String keyId) {
        return keys.find(keyId)
                .filter(key -> key.is("key_state", ENABLED) && key.is("key_spec", KeySpec.AES_256))
                .isPresent();
    }

    Obj add(String name, KeySpec spec, String usage) {
        return keys.add(Obj.of("key_id", Ids.uuid(), "key_alias", name, "key_spec", spec.name(), "key_usage", usage)
                .set("domain_id", project.account().id(), "realm", project.region(), "key_description", "")
                .set("creation_date", Long.toString(project.now().toEpochMilli()), "scheduled_deletion_date", "")
                .set("key_state", ENABLED, "default_key_flag", "0", "key_type", "1", "expiration_time", "")
                .set("origin", "kms", "key_rotation_enabled", "false", "keystore_id", "0")
                .set("enterprise_project_id", "0"));
    }

    Obj key(String id) {
        if (!id.matches("[0-9a-z]{8}(-[0-9a-z]{4}){3}-[0-9a-z]{12}")) {
            throw ApiError.badRequest("KMS.0205", "A key's id must be a UUID");
        }
        return keys.get(id);
    }

    /** The key that the body names. */
    static Obj key(Call call) {
        return of(call).key(call.body().str("key_id"));
    }

    static Obj enabled(Obj key) {
        if (!notPendingDeletion(key).is("key_state", ENABLED)) {
            throw ApiError.badRequest("KMS.0209", "The key " + key.str("key_id") + " is not enabled");
        }
        return key;
    }

    static Obj notPendingDeletion(Obj key) {
        if (key.is("key_state", PENDING_DELETION)) {
            throw ApiError.badRequest("KMS.0210", "The key " + key.str("key_id") + " is pending deletion");
        }
        return key;
    }

    private void deleteDueKeys() {
        long now = project.now().toEpochMilli();
        for (Obj key : keys.where("key_state", PENDING_DELETION)) {
            if (key.longValue("scheduled_deletion_date") <= now) {
                String id = key.str("key_id");
                keys.remove(id);
                aliases.removeIf(alias -> alias.is("key_id", id));
                grants.removeIf(grant -> grant.is("key_id", id));
            }
        }
    }
}
