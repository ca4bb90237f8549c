package io.hwspring.cloud.emulator.internal.ims;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Job;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import io.hwspring.cloud.emulator.internal.kit.TagText;
import io.hwspring.cloud.emulator.internal.kit.Tags;
import java.util.List;

/** The jobs that make images. There is no object storage here, so a file's address is checked for its form alone. */
final class ImageJobs {

    private ImageJobs() {}

    static void register(Routes api) {
        String create = "/v2/cloudimages/action";
        api.post(create, ImageJobs::fromServer).when("instance_id").action("createImage");
        api.post(create, call -> fromFile(call, false)).when("image_url").action("createImage");
        api.post(create, ImageJobs::fromVolumes).action("createImage");
        api.post(
                        "/v2/cloudimages/quickimport/action",
                        call -> fromFile(call, call.body().is("type", "DataImage")))
                .action("createImage");
        api.post("/v1/cloudimages/dataimages/action", call -> fromFile(call, true))
                .action("createImage");
        api.post("/v1/cloudimages/wholeimages/action", ImageJobs::whole)
                .when("instance_id")
                .action("createImage");
        api.put("/v1/cloudimages/{image_id}/upload", ImageJobs::registerFile).action("registerImage");
        api.get("/v1/{project_id}/jobs/{job_id}", call -> {
            Job job = call.job(call.path("job_id"), "IMG.0027");
            Obj view = job.view("sub_jobs_result");
            view.obj("entities").set("process_percent", job.percent() / 100.0);
            return view;
        });
    }

    private static Obj fromServer(Call call) {
        return start(call, "createImageByInstance", systemImage(call));
    }

    private static Obj whole(Call call) {
        Obj image = systemImage(call);
        List<Obj> disks = ImsState.of(call).disksOf(call.body().str("instance_id"));
        image.hidden()
                .set(
                        "data_disks",
                        disks.stream()
                                .skip(1)
                                .map(disk -> disk.pick("size", "volume_type"))
                                .toList());
        return start(call, "createWholeImageByInstance", image);
    }

    private static Obj systemImage(Call call) {
        ImsState ims = ImsState.of(call);
        String serverId = call.body().str("instance_id");
        return ims.draftOf(ims.disksOf(serverId).get(0), call.body().str("name"))
                .set("__data_origin", "instance," + serverId);
    }

    private static Obj fromVolumes(Call call) {
        ImsState ims = ImsState.of(call);
        Obj given = call.body();
        if (given.has("volume_id")) {
            Obj image = ims.draftOf(ims.volume(given.str("volume_id")), given.str("name"))
                    .merge(OperatingSystem.of(given.str("os_version")).properties())
                    .set("virtual_env_type", "FusionCompute");
            return start(call, "createImageByVolume", image);
        }
        List<Obj> images = given.objs("data_images").stream()
                .map(each -> describe(ims.draftOf(ims.volume(each.str("volume_id")), each.str("name")), each))
                .toList();
        if (images.isEmpty()) {
            throw ApiError.badRequest("One of 'instance_id', 'image_url', 'volume_id' and 'data_images' is required");
        }
        Job job = call.startJob("createDataImageByVolume");
        images.forEach(image -> save(call, job.subJob("createDataImage"), image.set("virtual_env_type", "DataImage")));
        return Obj.of("job_id", job.id());
    }

    private static Obj fromFile(Call call, boolean dataDisk) {
        Obj given = call.body();
        Obj image = ImsState.of(call)
                .draft(given.str("name"))
                .set("__data_origin", origin(given), "min_disk", given.between("min_disk", 1, 32_768));
        if (dataDisk) {
            image.set("virtual_env_type", "DataImage", "__os_type", given.str("os_type", "Linux"));
        } else {
            image.merge(OperatingSystem.of(given.str("os_version", "Other Linux 64bit"))
                    .properties());
        }
        return start(call, "createImageByFile", image);
    }

    private static Obj registerFile(Call call) {
        ImsState ims = ImsState.of(call);
        Obj image = Glance.queued(call);
        String origin = origin(call.body());
        image.set("status", "saving");
        Job job = call.startJob("registerImage")
                .entities("image_id", image.id(), "image_name", image.str("name"))
                .onSuccess(() -> ims.activate(image.set("__data_origin", origin)))
                .onFailure(() -> image.set("status", "killed"));
        return Obj.of("job_id", job.id());
    }

    private static String origin(Obj given) {
        if (!given.str("image_url").matches("[^:/]+:[^/].*")) {
            throw ApiError.badRequest("'image_url' must have the form bucket:object");
        }
        return "file," + given.str("image_url");
    }

    private static Obj start(Call call, String type, Obj image) {
        describe(image, call.body());
        Job job = call.startJob(type);
        save(call, job, image);
        return Obj.of("job_id", job.id());
    }

    private static Obj describe(Obj image, Obj given) {
        Tags.put(image, TagText.parse(given.strings("tags"), '.'));
        Tags.put(image, given.objs("image_tags"));
        return image.merge(given.take("description", "min_ram:int", "hw_firmware_type")
                        .rename("description", "__description"))
                .set("enterprise_project_id", given.str("enterprise_project_id", "0"))
                .setIfPresent("max_ram", given.has("max_ram") ? String.valueOf(given.integer("max_ram")) : null)
                .setIfPresent("__support_arm", given.is("architecture", "arm") ? "true" : null);
    }

    private static void save(Call call, Job job, Obj image) {
        ImsState ims = ImsState.of(call);
        ims.images.add(image.set("status", "saving"));
        call.changed("image", image.id(), image.str("name"));
        job.entities("image_id", image.id(), "image_name", image.str("name"))
                .onSuccess(() -> ims.activate(image))
                .onFailure(() -> ims.images.remove(image.id()));
    }
}
