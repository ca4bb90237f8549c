package io.hwspring.cloud.emulator.internal.evs;

import io.hwspring.cloud.emulator.internal.kit.Routes;

/** The routes of the Elastic Volume Service, with Cinder. */
public final class EvsApi {

    private EvsApi() {}

    public static void register(Routes api) {
        CloudVolumes.register(api);
        CinderVolumes.register(api);
        Snapshots.register(api);
        Transfers.register(api);
        EvsCatalog.register(api);
        api.get(
                "/v1/{project_id}/jobs/{job_id}",
                call -> call.job(call.path("job_id"), "EVS.2000").view("sub_jobs"));
        api.resourceType("disk", "name", project -> EvsState.of(project).volumes);
    }
}
