package io.hwspring.cloud.emulator.internal.csms;

import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import java.util.List;

/** A secret's values, and the stages that mark them. */
final class VersionRoutes {
    private static final String VERSIONS = CsmsApi.SECRET + "/versions";
    private static final String STAGE = CsmsApi.SECRET + "/stages/{stage_name}";

    private VersionRoutes() {}

    static void register(Routes api) {
        api.post(VERSIONS, VersionRoutes::create).action("createSecretVersion");
        api.list(VERSIONS, "version_metadatas", VersionRoutes::list).paging(CsmsApi.paging("id"));
        api.get(VERSIONS + "/{version_id}", VersionRoutes::read);
        api.put(VERSIONS + "/{version_id}", VersionRoutes::setExpiry).action("updateVersion");
        api.get(
                STAGE,
                call -> Versions.of(CsmsState.secret(call))
                        .stage(call.path("stage_name"))
                        .in("stage"));
        api.put(STAGE, VersionRoutes::moveStage).action("updateSecretStage");
        api.command("DELETE", STAGE, 204, call -> enabled(call).deleteStage(call.path("stage_name")))
                .action("deleteSecretStage");
    }

    private static Obj create(Call call) {
        Obj secret = CsmsState.enabledSecret(call);
        CsmsState.usableKey(call, secret.str("kms_key_id"));
        Obj in = call.body();
        Obj expiry = in.take("expire_time:long");
        List<String> stages = in.strings("version_stages");
        Versions versions = Versions.of(secret);
        Obj version = versions.add(
                Versions.checkedValue(in), stages.isEmpty() ? List.of(Versions.CURRENT) : stages, call.now());
        secret.set("update_time", call.now().toEpochMilli());
        return versions.view(version.merge(expiry)).in("version_metadata");
    }

    private static List<Obj> list(Call call) {
        Versions versions = Versions.of(CsmsState.secret(call));
        return versions.all().stream().map(versions::view).toList();
    }

    private static Obj read(Call call) {
        Versions versions = enabled(call);
        Obj version = versions.get(call.path("version_id"));
        CsmsState.usableKey(call, version.str("kms_key_id"));
        return versions.view(version)
                .in("version_metadata")
                .merge(Versions.value(version))
                .in("version");
    }

    private static Obj setExpiry(Call call) {
        Versions versions = enabled(call);
        Obj version = versions.get(call.path("version_id"));
        return versions.view(version.set("expire_time", call.body().longValue("expire_time")))
                .in("version_metadata");
    }

    private static Obj moveStage(Call call) {
        Versions versions = enabled(call);
        return versions.mark(call.path("stage_name"), versions.get(call.body().str("version_id")), call.now())
                .in("stage");
    }

    private static Versions enabled(Call call) {
        return Versions.of(CsmsState.enabledSecret(call));
    }
}
