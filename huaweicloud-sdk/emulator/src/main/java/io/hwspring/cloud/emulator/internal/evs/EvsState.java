package io.hwspring.cloud.emulator.internal.evs;

import io.hwspring.cloud.emulator.internal.ims.ImsState;
import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Ids;
import io.hwspring.cloud.emulator.internal.kit.Metadata;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Order;
import io.hwspring.cloud.emulator.internal.kit.Project;
import io.hwspring.cloud.emulator.internal.kit.Table;
import io.hwspring.cloud.emulator.internal.kit.Tags;
import io.hwspring.cloud.emulator.internal.kit.Times;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A project's volumes and snapshots. A stored volume has the layout of EVS's own replies, less tags and links. */
public final class EvsState {

    static final int MAX_SIZE = 32_768;
    static final List<String> TYPES = List.of("SATA", "SAS", "GPSSD", "SSD", "ESSD", "GPSSD2", "ESSD2");

    public final Table volumes = new Table("Volume", "EVS.2000");

    final Table snapshots = new Table("Snapshot", "EVS.2000");
    final Table transfers = new Table("Transfer", "EVS.2000");

    private final Project project;
    private @Nullable Servers servers;

    /** What EVS needs of ECS. */
    public interface Servers {

        /** Refuses unless this volume can go to the server. */
        void checkAttach(String serverId, Obj volume);

        void attach(String serverId, Obj volume);

        void detach(String serverId, Obj volume);
    }

    private EvsState(Project project) {
        this.project = project;
        ImsState.of(project).findVolumesWith(volumes::referenced);
    }

    public static EvsState of(Project project) {
        return project.state(EvsState.class, EvsState::new);
    }

    static EvsState of(Call call) {
        return of(call.project());
    }

    public void connect(Servers ecs) {
        servers = ecs;
    }

    Servers servers(String serverId) {
        if (servers == null) {
            throw ApiError.badRequest("Server " + serverId + " could not be found");
        }
        return servers;
    }

    /** Checks the description of a volume, in EVS's field names, and gives the volume without storing it. */
    public Obj draft(Obj given, String userId) {
        for (String source : List.of("backup_id", "source_volid")) {
            if (!given.str(source, "").isEmpty()) {
                throw ApiError.notImplemented("making a volume from '" + source + "'");
            }
        }
        String id = Ids.uuid();
        String now = project.now(Times.MICROS);
        Obj volume = Obj.of("id", id, "name", given.str("name", ""), "description", given.str("description", ""))
                .set("status", "creating", "attachments", List.of(), "bootable", "false", "snapshot_id", null)
                .set(
                        "availability_zone",
                        given.oneOf(
                                "availability_zone", project.availabilityZones().toArray(String[]::new)))
                .set("volume_type", given.oneOf("volume_type", TYPES.toArray(String[]::new)))
                .set("multiattach", given.bool("multiattach", given.bool("shareable", false)))
                .set("metadata", metadata(given.objOrEmpty("metadata")), "volume_image_metadata", new Obj())
                .set("enterprise_project_id", given.str("enterprise_project_id", "0"), "service_type", "EVS")
                .set("os-vol-tenant-attr:tenant_id", project.id(), "user_id", userId, "replication_status", "disabled")
                .set("wwn", Ids.hex(id), "created_at", now, "updated_at", now);
        volume.set("encrypted", volume.obj("metadata").is("__system__encrypted", "1"));
        int least = fill(volume, given);
        volume.set(
                "size",
                least > 0 && given.integer("size", 0) == 0
                        ? least
                        : given.between("size", Math.max(1, least), MAX_SIZE));
        Obj tags = given.objOrEmpty("tags");
        Tags.put(
                volume,
                tags.keys().stream()
                        .map(key -> Obj.of("key", key, "value", tags.get(key)))
                        .toList());
        return volume.merge(performance(volume, given));
    }

    /** Applies the image or snapshot, if there is one, and gives the size that it needs. */
    private int fill(Obj volume, Obj given) {
        if (!given.str("snapshot_id", "").isEmpty()) {
            Obj snapshot = snapshots.referenced(given.str("snapshot_id"));
            requireStatus(snapshot, "available");
            volume.merge(volumes.get(snapshot.str("volume_id")).pick("bootable", "volume_image_metadata"));
            volume.set("snapshot_id", snapshot.id());
            return snapshot.integer("size");
        }
        if (!given.str("imageRef", "").isEmpty()) {
            Obj image = ImsState.of(project).usable(given.str("imageRef"));
            volume.set("volume_image_metadata", ImsState.imprint(image));
            volume.set("bootable", String.valueOf(!image.is("virtual_env_type", "DataImage")));
            return Math.max(1, image.integer("min_disk"));
        }
        return 0;
    }

    /** Older clients send {@code hw:passthrough} as a boolean. */
    private static Obj metadata(Obj given) {
        Obj texts = new Obj();
        given.keys().stream()
                .filter(given::has)
                .forEach(key ->
                        texts.set(key, given.get(key) instanceof Boolean flag ? flag.toString() : given.get(key)));
        return Metadata.checked(texts);
    }

    /** The provisioned IOPS and throughput that a request asks for. */
    static Obj performance(Obj volume, Obj given) {
        Obj provisioned = new Obj();
        for (String key : List.of("iops", "throughput")) {
            if (given.has(key)) {
                if (!volume.str("volume_type").endsWith("2")) {
                    throw ApiError.badRequest("'" + key + "' is for the volume types GPSSD2 and ESSD2 only");
                }
                provisioned.set(
                        key, Obj.of("id", Ids.uuid(), "frozened", false, "total_val", given.between(key, 1, 256_000)));
            }
        }
        return provisioned;
    }

    /** Refuses a volume or snapshot that is in none of these states. */
    public static Obj requireStatus(Obj row, String... allowed) {
        if (!List.of(allowed).contains(row.str("status"))) {
            throw ApiError.badRequest(
                    row.id() + " is " + row.str("status") + ", but must be " + String.join(" or ", allowed));
        }
        return row;
    }

    /** Ends a transitional state. */
    public void settle(Obj volume) {
        volume.set("status", volume.objs("attachments").isEmpty() ? "available" : "in-use");
        volume.set("updated_at", project.now(Times.MICROS));
    }

    public void attached(Obj volume, String serverId, String device) {
        Obj attachment = Obj.of("id", volume.id(), "volume_id", volume.id(), "attachment_id", Ids.uuid())
                .set(
                        "server_id",
                        serverId,
                        "device",
                        device,
                        "host_name",
                        null,
                        "attached_at",
                        project.now(Times.MICROS));
        settle(volume.add("attachments", attachment));
    }

    public void detached(Obj volume, String serverId) {
        List<Obj> attachments = volume.objs("attachments");
        attachments.removeIf(attachment -> attachment.is("server_id", serverId));
        settle(volume.set("attachments", attachments));
    }

    /** Removes the volume with its snapshots. */
    public void remove(String volumeId) {
        snapshots.removeIf(snapshot -> snapshot.is("volume_id", volumeId));
        transfers.removeIf(transfer -> transfer.is("volume_id", volumeId));
        volumes.remove(volumeId);
    }

    /** Ends a pre-paid volume, which leaves its servers first. */
    void unsubscribe(String volumeId) {
        volumes.find(volumeId).ifPresent(volume -> {
            for (Obj attachment : volume.objs("attachments")) {
                servers(attachment.str("server_id")).detach(attachment.str("server_id"), volume);
            }
            remove(volumeId);
        });
    }

    public static boolean isPrePaid(Obj volume) {
        return volume.hidden().has("order_id");
    }

    public static Obj markPrePaid(Obj volume, Order order) {
        volume.hidden().set("order_id", order.id());
        volume.obj("metadata").set("orderID", order.id());
        return volume;
    }
}
