package io.hwspring.cloud.emulator.internal.ecs;

import io.hwspring.cloud.emulator.internal.evs.EvsState;
import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Ids;
import io.hwspring.cloud.emulator.internal.kit.Metadata;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.TagText;
import io.hwspring.cloud.emulator.internal.kit.Tags;
import io.hwspring.cloud.emulator.internal.kit.Times;
import io.hwspring.cloud.emulator.internal.vpc.PublicIps;
import io.hwspring.cloud.emulator.internal.vpc.SecurityGroups;
import io.hwspring.cloud.emulator.internal.vpc.VpcState;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A checked request for servers. Nothing exists until a server is placed, and it is usable once activated. */
final class Launch {

    static final String ZONE = "OS-EXT-AZ:availability_zone";

    private static final String DRAFTS = "volume_drafts";
    private static final String DELETE = "delete_on_termination";

    private final List<Obj> servers = new ArrayList<>();
    private final EcsState ecs;
    private final EvsState evs;
    private final Obj given;
    private final String userId;
    private final List<String> securityGroupIds;
    private final String reservationId = "r-" + Ids.hex().substring(0, 8);

    /** Takes the {@code server} of ECS's create call. For Nova's sake a disk may also name a {@code volume_id}. */
    Launch(EcsState ecs, Obj given, String userId) {
        this.ecs = ecs;
        this.evs = EvsState.of(ecs.project);
        this.given = given;
        this.userId = userId;
        this.securityGroupIds = SecurityGroups.of(ecs.project)
                .resolve(given.objs("security_groups").stream()
                        .filter(group -> group.has("id"))
                        .map(Obj::id)
                        .toList());
        int count = given.has("count") ? given.between("count", 1, 500) : 1;
        checkOptions(count);
        String vpcId = checkNetwork(count);
        for (int index = 0; index < count; index++) {
            Obj server = draft(index, count);
            server.hidden().obj("system_metadata").set("vpc_id", vpcId);
            draftDisks(server, count);
            servers.add(server);
        }
    }

    List<Obj> servers() {
        return servers;
    }

    String reservationId() {
        return reservationId;
    }

    static List<Obj> volumes(Obj server) {
        return server.hidden().objs(DRAFTS);
    }

    /** Places all, or none. */
    void placeAll() {
        try {
            servers.forEach(this::place);
        } catch (ApiError e) {
            servers.forEach(this::undo);
            throw e;
        }
    }

    /** Stores the server in BUILD, with its ports, disks and EIP. */
    void place(Obj server) {
        ecs.servers.add(server);
        given.objs("nics").forEach(request -> ecs.nics.plug(server, request, securityGroupIds));
        String device = Disks.ROOT_DEVICE;
        for (Obj volume : volumes(server)) {
            if (volume.is("status", "creating")) {
                evs.volumes.add(volume);
                server.hidden().add("made", volume.id());
            }
            ecs.disks.plug(server, volume, device, volume.hidden().bool(DELETE));
            device = "";
        }
        Obj publicIp = given.objOrEmpty("publicip");
        PublicIps publicIps = PublicIps.of(ecs.project);
        String id = publicIp.str("id", "");
        if (id.isEmpty() && publicIp.has("eip")) {
            id = publicIps
                    .create(publicIp.obj("eip").str("iptype"), bandwidth())
                    .id();
            server.hidden().add("made", id);
        }
        if (!id.isEmpty()) {
            Nics.deleteWithServer(publicIps.bind(id, ecs.nics.primary(server).id()), publicIp.bool(DELETE, false));
        }
    }

    void activate(Obj server) {
        if (!server.is(Transition.TASK, "deleting")) {
            ecs.rest(
                    ecs.servers.get(server.id()).set("OS-SRV-USG:launched_at", ecs.project.now(Times.MICROS)),
                    Status.ACTIVE);
        }
    }

    /** Removes what was made for the server, and keeps what the request only named. */
    void undo(Obj server) {
        Disks.of(server).forEach(entry -> entry.set(DELETE, "false"));
        ecs.nics.of(server).forEach(port -> ecs.nics.publicIp(port).ifPresent(ip -> Nics.deleteWithServer(ip, false)));
        ecs.destroy(server.id(), false, false);
        for (String id : server.hidden().strings("made")) {
            evs.volumes
                    .find(id)
                    .filter(volume -> volume.objs("attachments").isEmpty())
                    .ifPresent(volume -> evs.remove(id));
            PublicIps.of(ecs.project).release(id);
        }
    }

    private void checkOptions(int count) {
        if (ecs.servers.size() + count > EcsState.MAX_SERVERS) {
            throw ApiError.badRequest("The quota of " + EcsState.MAX_SERVERS + " servers is used up");
        }
        if (!given.str("auto_terminate_time", "").isEmpty()) {
            throw ApiError.notImplemented("'auto_terminate_time'");
        }
        if (!given.objOrEmpty("os:scheduler_hints").str("dedicated_host_id", "").isEmpty()) {
            throw ApiError.notImplemented("dedicated hosts");
        }
        if (!given.str("adminPass", "").isEmpty()) {
            Passwords.check(given.str("adminPass"));
        }
        Obj publicIp = given.objOrEmpty("publicip");
        if (!publicIp.str("id", "").isEmpty()) {
            if (VpcState.of(ecs.project).publicIps.referenced(publicIp.id()).has("port_id") || count > 1) {
                throw ApiError.badRequest("EIP " + publicIp.id() + " can be bound to one server only");
            }
        } else if (publicIp.has("eip")) {
            publicIp.obj("eip").str("iptype");
            PublicIps.of(ecs.project).check(bandwidth());
        }
    }

    private Obj bandwidth() {
        Obj bandwidth = given.obj("publicip").obj("eip").obj("bandwidth");
        return bandwidth
                .pick("size", "id")
                .set("share_type", bandwidth.oneOf("sharetype", "PER", "WHOLE"))
                .set("charge_mode", bandwidth.is("chargemode", "traffic") ? "traffic" : "bandwidth");
    }

    private String checkNetwork(int count) {
        List<Obj> requests = given.objs("nics");
        if (requests.isEmpty() || requests.size() > Nics.MAX) {
            throw ApiError.badRequest("A server takes 1 to " + Nics.MAX + " network interfaces");
        }
        List<String> networks =
                requests.stream().map(request -> ecs.nics.check(request, count)).toList();
        if (given.has("vpcid")) {
            networks.forEach(network -> VpcState.of(ecs.project).subnetIn(given.str("vpcid"), network));
        }
        return ecs.nics.vpcOf(networks.get(0));
    }

    private Obj draft(int index, int count) {
        String id = Ids.uuid();
        String name = EcsState.checkedName(given);
        String now = ecs.project.now(Times.SECONDS_Z);
        Obj extend = given.objOrEmpty("extendparam");
        String keyName = given.str("key_name", "");
        Obj server = Obj.of(
                        "id",
                        id,
                        "name",
                        count == 1 || given.bool("isAutoRename", false) ? name : EcsState.numbered(name, index))
                .set("description", given.str("description", ""), "tenant_id", ecs.project.id(), "user_id", userId)
                .set("created", now, "updated", now, Transition.TASK, "spawning", ZONE, zone(index), "locked", false)
                .set(
                        "key_name",
                        keyName.isEmpty()
                                ? null
                                : ecs.keyPairs.referenced(keyName).str("name"))
                .set("metadata", Metadata.checked(given.objOrEmpty("metadata")), Disks.KEY, List.of())
                .set("enterprise_project_id", extend.str("enterprise_project_id", "0"))
                .set("accessIPv4", "", "accessIPv6", "", "config_drive", "", "progress", 0, "host_status", "UP")
                .set("OS-DCF:diskConfig", "MANUAL", "OS-SRV-USG:launched_at", null, "OS-SRV-USG:terminated_at", null)
                .set("OS-EXT-SRV-ATTR:instance_name", "instance-" + id.substring(0, 8))
                .set("OS-EXT-SRV-ATTR:reservation_id", reservationId, "OS-EXT-SRV-ATTR:launch_index", index)
                .set("OS-EXT-SRV-ATTR:root_device_name", Disks.ROOT_DEVICE)
                .set("OS-EXT-SRV-ATTR:user_data", given.strOrNull("user_data"));
        server.set(
                "OS-EXT-SRV-ATTR:hostname",
                server.str("name").toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-"));
        server.hidden()
                .set("system_metadata", Obj.of("charging_mode", extend.is("marketType", "spot") ? "2" : "0"))
                .set("auto_recovery", extend.bool("support_auto_recovery", true));
        String group = given.objOrEmpty("os:scheduler_hints").str("group", "");
        if (!group.isEmpty()) {
            server.hidden().set("group", ecs.groups.referenced(group).id());
        }
        EcsState.setFlavor(server, ecs.flavors.referenced(given.str("flavorRef")));
        EcsState.moveToNewHost(server);
        Tags.put(server, TagText.parse(given.strings("tags"), '.'));
        Tags.put(server, given.objs("server_tags"));
        return Status.BUILD.applyTo(server);
    }

    private String zone(int index) {
        List<String> zones = ecs.project.availabilityZones();
        if (!given.str("availability_zone", "").isEmpty()) {
            return given.oneOf("availability_zone", zones.toArray(String[]::new));
        }
        String bootVolume = given.obj("root_volume").str("volume_id", "");
        return bootVolume.isEmpty()
                ? zones.get(given.bool("batch_create_in_multi_az", false) ? index % zones.size() : 0)
                : ecs.disks.volume(bootVolume).str("availability_zone");
    }

    private void draftDisks(Obj server, int count) {
        Obj root = given.obj("root_volume").copy();
        List<Obj> data = given.objs("data_volumes");
        if (!root.has("volume_id") && root.at("extendparam.snapshotId") == null) {
            Obj image = ecs.systemImage(given.str("imageRef"));
            if (image.integer("min_ram") > server.obj("flavor").integer("ram")) {
                throw ApiError.badRequest(
                        "Image " + image.id() + " needs " + image.integer("min_ram") + " MB of memory");
            }
            root.set("data_image_id", image.id());
            if (root.integer("size", 0) == 0) {
                root.set("size", Math.max(40, image.integer("min_disk")));
            }
            root.between("size", 1, 1024);
            if (data.isEmpty()) {
                data = image.hidden().objs("data_disks").stream()
                        .map(disk -> disk.copy().rename("volume_type", "volumetype"))
                        .toList();
            }
        }
        if (data.size() >= Disks.MAX) {
            throw ApiError.badRequest("A server takes at most " + Disks.MAX + " disks");
        }
        Obj system = draftDisk(server, root.set(DELETE, root.bool(DELETE, true)), count);
        if (!system.bool("bootable")) {
            throw ApiError.badRequest("The system disk must be bootable");
        }
        EcsState.setImage(server, system.obj("volume_image_metadata"));
        data.forEach(disk -> draftDisk(server, disk, count));
    }

    private Obj draftDisk(Obj server, Obj disk, int count) {
        Obj volume;
        if (disk.has("volume_id")) {
            volume = ecs.disks.volume(disk.str("volume_id"));
            Disks.requireFree(volume);
            if (count > 1) {
                throw ApiError.badRequest("Only one server can start with volume " + volume.id());
            }
        } else {
            Obj metadata = disk.objOrEmpty("metadata").copy().merge(disk.pick("hw:passthrough"));
            Obj description = disk.pick("size", "iops", "throughput", "multiattach", "shareable")
                    .set(
                            "name",
                            String.format(
                                    Locale.ROOT,
                                    "%s-volume-%04d",
                                    server.str("name"),
                                    volumes(server).size()))
                    .set(
                            "volume_type",
                            disk.str("volumetype"),
                            "availability_zone",
                            server.get(ZONE),
                            "metadata",
                            metadata)
                    .set("imageRef", disk.get("data_image_id"), "snapshot_id", disk.at("extendparam.snapshotId"))
                    .merge(server.pick("enterprise_project_id"));
            volume = evs.draft(description, userId);
        }
        volume.hidden().set(DELETE, disk.bool(DELETE, false));
        server.hidden().add(DRAFTS, volume);
        return volume;
    }
}
