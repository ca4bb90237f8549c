package io.hwspring.cloud.emulator.internal.csms;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Table;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The versions of one secret, and the stages that mark them. */
final class Versions {
    static final String CURRENT = "SYSCURRENT";
    static final String PREVIOUS = "SYSPREVIOUS";

    private static final String NOT_FOUND = "CSMS.0005";
    private static final int MAX_VERSIONS = 20;
    private static final int MAX_STAGES = 12;
    private static final int MAX_VALUE_BYTES = 32 * 1024;

    private final Table versions = new Table("Version", NOT_FOUND);
    private final Table stages = new Table("Stage", NOT_FOUND, "name");
    private final Obj secret;
    private int made;

    private Versions(Obj secret) {
        this.secret = secret;
    }

    static Versions of(Obj secret) {
        if (!secret.hidden().has("versions")) {
            secret.hidden().set("versions", new Versions(secret));
        }
        return secret.hidden().get("versions", Versions.class);
    }

    /** The one of a request's two fields that holds the value. */
    static Obj checkedValue(Obj in) {
        Obj value = in.take("secret_string", "secret_binary");
        if (value.keys().size() != 1) {
            throw ApiError.badRequest("Exactly one of 'secret_string' and 'secret_binary' is required");
        }
        byte[] bytes;
        try {
            bytes = value.has("secret_string")
                    ? value.str("secret_string").getBytes(StandardCharsets.UTF_8)
                    : Base64.getDecoder().decode(value.str("secret_binary"));
        } catch (IllegalArgumentException e) {
            throw ApiError.badRequest("'secret_binary' must be Base64");
        }
        if (bytes.length > MAX_VALUE_BYTES) {
            throw ApiError.badRequest("A secret's value must not be larger than 32 KB");
        }
        return value;
    }

    /** When there are too many, the oldest that has no stage makes room. */
    Obj add(Obj value, List<String> stageNames, Instant now) {
        checkStages(stageNames);
        made++;
        Obj version = versions.add(Obj.of("id", "v" + made, "create_time", now.toEpochMilli())
                .set("kms_key_id", secret.get("kms_key_id"), "secret_name", secret.get("name")));
        version.hidden().set("value", value);
        stageNames.forEach(name -> mark(name, version, now));
        if (versions.size() > MAX_VERSIONS) {
            remove(versions.where(each -> !stages.any("version_id", each.id())).get(0));
        }
        return version;
    }

    void remove(Obj version) {
        versions.remove(version.id());
        stages.removeIf(stage -> stage.is("version_id", version.id()));
    }

    List<Obj> all() {
        return versions.all();
    }

    Obj get(String id) {
        return id.equals("latest") ? all().get(versions.size() - 1) : versions.get(id);
    }

    static Obj value(Obj version) {
        return version.hidden().obj("value");
    }

    Obj view(Obj version) {
        return version.copy()
                .set(
                        "version_stages",
                        stages.where("version_id", version.id()).stream()
                                .map(stage -> stage.str("name"))
                                .toList());
    }

    Obj stage(String name) {
        return stages.get(name);
    }

    /** The version that stops being the current one becomes the previous one. */
    Obj mark(String name, Obj version, Instant now) {
        checkStages(List.of(name));
        Optional<Obj> old = stages.find(name);
        if (name.equals(CURRENT) && old.isPresent() && !old.get().is("version_id", version.id())) {
            put(PREVIOUS, old.get().str("version_id"), now);
        }
        return put(name, version.id(), now);
    }

    void unmark(String name, Obj version) {
        stages.removeIf(stage -> stage.is("name", name) && stage.is("version_id", version.id()));
    }

    void deleteStage(String name) {
        if (name.equals(CURRENT) || name.equals(PREVIOUS)) {
            throw ApiError.badRequest("The stage " + name + " cannot be deleted");
        }
        stages.remove(stage(name).str("name"));
    }

    private Obj put(String name, String versionId, Instant now) {
        stages.remove(name);
        return stages.add(Obj.of("name", name, "version_id", versionId)
                .set("secret_name", secret.get("name"), "update_time", now.toEpochMilli()));
    }

    /** Room is always kept for the two stages of the system. */
    private void checkStages(List<String> added) {
        Set<String> all = new HashSet<>(List.of(CURRENT, PREVIOUS));
        stages.forEach(stage -> all.add(stage.str("name")));
        all.addAll(added);
        if (all.size() > MAX_STAGES) {
            throw ApiError.badRequest("A secret has at most " + MAX_STAGES + " stages");
        }
        if (added.stream().anyMatch(name -> name.isEmpty() || name.getBytes(StandardCharsets.UTF_8).length > 64)) {
            throw ApiError.badRequest("A stage's name must have 1 to 64 bytes");
        }
    }
}
