package io.hwspring.cloud.emulator.internal.ecs;

import io.hwspring.cloud.emulator.internal.evs.EvsState;
import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Table;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which volume is on which server, kept in step on both. */
final class Disks implements EvsState.Servers {

    static final String KEY = "os-extended-volumes:volumes_attached";
    static final String ROOT_DEVICE = "/dev/vda";
    static final int MAX = 24;

    private final Table servers;
    private final EvsState evs;

    Disks(Table servers, EvsState evs) {
        this.servers = servers;
        this.evs = evs;
    }

    static List<Obj> of(Obj server) {
        return server.objs(KEY);
    }

    /** The server's entry for a volume, or a 404. */
    static Obj entry(Obj server, String volumeId) {
        return find(server, "id", volumeId)
                .orElseThrow(
                        () -> ApiError.notFound("Volume " + volumeId + " is not attached to server " + server.id()));
    }

    Obj volume(String id) {
        return evs.volumes.referenced(id);
    }

    Obj root(Obj server) {
        return volume(find(server, "device", ROOT_DEVICE)
                .orElseThrow(() -> ApiError.conflict("Server " + server.id() + " has no system disk"))
                .id());
    }

    /** The system disk first. */
    List<Obj> volumesForImage(Obj server) {
        if (!Transition.STEADY.contains(Status.of(server))) {
            throw ApiError.conflict("Server " + server.id() + " is " + server.str("status"));
        }
        return Stream.concat(Stream.of(root(server)), of(server).stream().map(entry -> volume(entry.id())))
                .distinct()
                .toList();
    }

    /** Checks that a stored volume can go to the server now, and gives its device. An empty one is chosen. */
    String admit(Obj server, Obj volume, String device) {
        requireFree(volume);
        return deviceFor(server, volume, device);
    }

    static void requireFree(Obj volume) {
        EvsState.requireStatus(volume, "available", volume.bool("multiattach") ? "in-use" : "available");
    }

    /** Gives the entry that the server now has. */
    Obj plug(Obj server, Obj volume, String wantedDevice, boolean deleteWithServer) {
        String device = deviceFor(server, volume, wantedDevice);
        Obj entry = Obj.of(
                        "id", volume.id(), "device", device, "delete_on_termination", String.valueOf(deleteWithServer))
                .setIfPresent("bootIndex", device.equals(ROOT_DEVICE) ? "0" : null);
        server.add(KEY, entry);
        evs.attached(volume, server.id(), device);
        return entry;
    }

    void checkDetach(Obj server, String volumeId) {
        boolean root = entry(server, volumeId).has("bootIndex");
        Transition.requireIdle(server, root ? Transition.STOPPED : Transition.STEADY);
        EvsState.requireStatus(volume(volumeId), "in-use");
    }

    void settle(Obj volume) {
        evs.settle(volume);
    }

    void releaseAll(Obj server, boolean withDataDisks) {
        for (Obj entry : of(server)) {
            Obj volume = volume(entry.id());
            unplug(server, volume);
            // A disk that another server uses, or that was paid for by itself, stays.
            boolean paidApart = EvsState.isPrePaid(volume)
                    && !server.hidden()
                            .obj("system_metadata")
                            .is("metering.order_id", volume.hidden().get("order_id"));
            if ((withDataDisks || entry.bool("delete_on_termination"))
                    && volume.objs("attachments").isEmpty()
                    && !paidApart) {
                evs.remove(volume.id());
            }
        }
    }

    @Override
    public void checkAttach(String serverId, Obj volume) {
        deviceFor(Transition.requireIdle(servers.referenced(serverId), Transition.STEADY), volume, "");
    }

    @Override
    public void attach(String serverId, Obj volume) {
        plug(servers.referenced(serverId), volume, "", false);
    }

    @Override
    public void detach(String serverId, Obj volume) {
        servers.find(serverId).ifPresent(server -> unplug(server, volume));
    }

    private void unplug(Obj server, Obj volume) {
        server.set(
                KEY,
                of(server).stream()
                        .filter(entry -> !entry.is("id", volume.id()))
                        .toList());
        evs.detached(volume, server.id());
    }

    private static String deviceFor(Obj server, Obj volume, String wanted) {
        if (!volume.is("availability_zone", server.get(Launch.ZONE))) {
            throw ApiError.badRequest(
                    "Volume " + volume.id() + " and server " + server.id() + " are in different zones");
        }
        if (find(server, "id", volume.id()).isPresent()) {
            throw ApiError.badRequest("Volume " + volume.id() + " is attached to server " + server.id() + " already");
        }
        if (of(server).size() >= MAX) {
            throw ApiError.badRequest("A server takes at most " + MAX + " disks");
        }
        if (wanted.isEmpty()) {
            return IntStream.rangeClosed('b', 'z')
                    .mapToObj(letter -> "/dev/vd" + (char) letter)
                    .filter(device -> find(server, "device", device).isEmpty())
                    .findFirst()
                    .orElseThrow();
        }
        // Either name of the first disk means the system disk.
        String device = wanted.equals("/dev/sda") ? ROOT_DEVICE : wanted;
        if (!device.matches("/dev/(sd|vd|xvd)[a-z]")
                || find(server, "device", device).isPresent()) {
            throw ApiError.badRequest("'" + wanted + "' is not a free device name such as /dev/vdb");
        }
        if (device.equals(ROOT_DEVICE) && !volume.bool("bootable")) {
            throw ApiError.badRequest("Volume " + volume.id() + " is not bootable");
        }
        return device;
    }

    private static Optional<Obj> find(Obj server, String key, String value) {
        return of(server).stream().filter(entry -> entry.is(key, value)).findFirst();
    }
}
