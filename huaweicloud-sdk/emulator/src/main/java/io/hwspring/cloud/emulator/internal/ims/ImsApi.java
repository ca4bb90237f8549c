package io.hwspring.cloud.emulator.internal.ims;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import java.util.List;

/** The routes of the Image Management Service, with Glance. */
public final class ImsApi {

    private ImsApi() {}

    public static void register(Routes api) {
        ImageLists.register(api);
        ImageJobs.register(api);
        ImageMembers.register(api);
        Glance.register(api);
        api.patch(
                "/v2/cloudimages/{image_id}",
                call -> ImageLists.narrowSize(ImagePatch.apply(call, text -> ApiError.badRequest("IMG.0035", text))));
        api.tags("/v2/{project_id}/images/{image_id}", call -> ImsState.of(call).images)
                .all();
        api.get(
                "/v1/cloudimages/os_version",
                call -> OperatingSystem.KNOWN.stream()
                        .map(OperatingSystem::listed)
                        .toList());
        api.get("/v1/cloudimages/quota", call -> {
            Obj quota = Obj.of(
                    "type",
                    "image",
                    "used",
                    ImsState.of(call).images.size(),
                    "quota",
                    ImsState.QUOTA,
                    "min",
                    1,
                    "max",
                    1000);
            return Obj.of("resources", List.of(quota)).in("quotas");
        });
        api.resourceType("images", "name", project -> ImsState.of(project).images);
    }
}
