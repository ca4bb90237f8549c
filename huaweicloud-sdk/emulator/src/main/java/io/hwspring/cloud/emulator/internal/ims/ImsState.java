package io.hwspring.cloud.emulator.internal.ims;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Ids;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Project;
import io.hwspring.cloud.emulator.internal.kit.Seeds;
import io.hwspring.cloud.emulator.internal.kit.Table;
import io.hwspring.cloud.emulator.internal.kit.TagText;
import io.hwspring.cloud.emulator.internal.kit.Times;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A project's images, and those that it can see. */
public final class ImsState {

    static final int QUOTA = 100;

    private static final String NOT_FOUND = "IMG.0027";
    private static final String[] SYSTEM = {"__platform", "__os_version", "__os_type", "__os_bit"};

    final Table images = new Table("Image", NOT_FOUND);

    private final Table publicImages = new Table("Image", NOT_FOUND);
    private final Project project;

    // Until EVS and ECS have replaced these, the project has no volume and no server.
    private Function<String, Obj> volumes = id -> {
        throw ApiError.badRequest("Volume " + id + " could not be found");
    };
    private Function<String, List<Obj>> serverDisks = id -> {
        throw ApiError.badRequest("Server " + id + " could not be found");
    };

    private ImsState(Project project) {
        this.project = project;
        for (OperatingSystem system : OperatingSystem.KNOWN) {
            String id = publicImages.size() == 0 ? Seeds.IMAGE_ID : Ids.uuid("image/" + system.version());
            Obj image = blank(id, system.version())
                    .merge(system.properties())
                    .set("__imagetype", "gold", "visibility", "public", "protected", true, "min_disk", 40)
                    .set("owner", Ids.hex("public images"));
            activate(publicImages.add(image));
        }
    }

    public static ImsState of(Project project) {
        return project.state(ImsState.class, ImsState::new);
    }

    static ImsState of(Call call) {
        return of(call.project());
    }

    /** Tells how to find a volume by its id. */
    public void findVolumesWith(Function<String, Obj> finder) {
        volumes = finder;
    }

    /** Tells how to find a server's volumes, the system disk first. */
    public void findServerDisksWith(Function<String, List<Obj>> finder) {
        serverDisks = finder;
    }

    Obj volume(String id) {
        return volumes.apply(id);
    }

    List<Obj> disksOf(String serverId) {
        return serverDisks.apply(serverId);
    }

    /** Public images, the project's own, and shared ones that it has accepted. */
    public List<Obj> visible() {
        return visible("accepted");
    }

    List<Obj> visible(String memberStatus) {
        List<Obj> all = publicImages.all();
        all.addAll(images.all());
        for (Project other : project.account().projects()) {
            if (!other.id().equals(project.id()) && other.region().equals(project.region())) {
                all.addAll(of(other)
                        .images
                        .where(image -> members(image)
                                .find(project.id())
                                .filter(member -> memberStatus.equals("all") || member.is("status", memberStatus))
                                .isPresent()));
            }
        }
        return all;
    }

    /** An image that the project can see, or a 404. */
    public Obj get(String id) {
        return find(id).orElseGet(() -> images.get(id));
    }

    /** An active image that a request's body refers to, or a 400. */
    public Obj usable(String id) {
        Obj image = find(id).orElseThrow(() -> ApiError.badRequest("Image " + id + " could not be found"));
        if (!image.is("status", "active")) {
            throw ApiError.badRequest("Image " + id + " is not active");
        }
        return image;
    }

    /** An image that the project may change. */
    Obj own(String id) {
        Obj image = get(id);
        if (!images.has(id)) {
            throw new ApiError(403, null, "Image " + id + " belongs to another project");
        }
        return image;
    }

    public void delete(String id) {
        if (own(id).bool("protected")) {
            throw new ApiError(403, null, "Image " + id + " is protected");
        }
        images.remove(id);
    }

    /** A private image without content, not stored yet. */
    Obj draft(String name) {
        if (name.isBlank() || name.length() > 128) {
            throw ApiError.badRequest("An image's name takes 1 to 128 characters");
        }
        if (images.size() >= QUOTA) {
            throw ApiError.badRequest("The quota of " + QUOTA + " images is used up");
        }
        return blank(Ids.uuid(), name);
    }

    Obj draftOf(Obj volume, String name) {
        Obj source = volume.obj("volume_image_metadata").pick(SYSTEM);
        return draft(name)
                .merge(source)
                .set("min_disk", volume.integer("size"), "__data_origin", "volume," + volume.id())
                .set("virtual_env_type", volume.bool("bootable") ? "FusionCompute" : "DataImage");
    }

    /** Starts to make an image of a volume, for the OpenStack calls that have no job. */
    public Obj capture(Obj volume, String name, Obj properties) {
        Obj image = draftOf(volume, name);
        properties.keys().forEach(key -> ImagePatch.set(image, key, properties));
        images.add(image.set("status", "saving"));
        project.world().jobs().later(() -> activate(image));
        return image;
    }

    /** What a volume remembers of the image that it was made from. */
    public static Obj imprint(Obj image) {
        return image.pick(SYSTEM)
                .merge(image.pick("__imagetype", "disk_format", "container_format"))
                .set("image_id", image.id(), "image_name", image.str("name"))
                .set("min_disk", String.valueOf(image.integer("min_disk")))
                .set("min_ram", String.valueOf(image.integer("min_ram")));
    }

    void activate(Obj image) {
        String now = project.now(Times.SECONDS_Z);
        image.set("status", "active", "updated_at", now).hidden().set("active_at", now);
    }

    static Table members(Obj image) {
        return image.hidden().get("members", Table.class);
    }

    /** As Glance shows it to this project. */
    Obj view(Obj image) {
        Obj shown = image.copy()
                .set("tags", TagText.of(image))
                .setIfPresent("active_at", image.hidden().get("active_at"));
        if (image.is("visibility", "private") && !images.has(image.id())) {
            shown.set("__imagetype", "shared", "visibility", "shared");
        }
        return shown;
    }

    private Optional<Obj> find(String id) {
        return publicImages
                .find(id)
                .or(() -> visible("all").stream()
                        .filter(image -> image.is("id", id))
                        .findFirst());
    }

    private Obj blank(String id, String name) {
        String now = project.now(Times.SECONDS_Z);
        Obj image = Obj.of("id", id, "name", name, "status", "queued", "owner", project.id())
                .set("visibility", "private", "protected", false, "min_disk", 0, "min_ram", 0)
                .set("container_format", "bare", "disk_format", "zvhd2", "virtual_env_type", "FusionCompute")
                .set("__imagetype", "private", "__isregistered", "true", "__image_source_type", "uds")
                .set("__image_size", "0", "__os_type", "Linux", "created_at", now, "updated_at", now)
                .set("self", "/v2/images/" + id, "file", "/v2/images/" + id + "/file", "schema", "/v2/schemas/image");
        image.hidden().set("members", new Table("Member", NOT_FOUND, "member_id"));
        return image;
    }
}
