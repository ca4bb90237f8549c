package io.hwspring.cloud.emulator.internal.ecs;

import io.hwspring.cloud.emulator.internal.evs.EvsState;
import io.hwspring.cloud.emulator.internal.ims.ImsState;
import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Ids;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Order;
import io.hwspring.cloud.emulator.internal.kit.Project;
import io.hwspring.cloud.emulator.internal.kit.Table;
import io.hwspring.cloud.emulator.internal.kit.Times;
import io.hwspring.cloud.emulator.internal.vpc.Ports;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/**
 * A project's servers. A stored server has the layout of ECS's own replies, less its tags and what its ports tell.
 * Other services {@link #launch}, read {@link #servers} and {@link #destroy}.
 */
public final class EcsState {

    static final String NOT_FOUND = "Ecs.0114";
    static final int MAX_SERVERS = 10_000;

    public final Table servers = new Table("Server", NOT_FOUND);
    public final Table flavors = Flavors.seed();

    /** By name. */
    public final Table keyPairs = new Table("Key pair", "Ecs.0005", "name");

    /** Told of each server that has been destroyed. */
    public final List<Consumer<Obj>> serverDestroyed = new ArrayList<>();

    final Table groups = new Table("Server group", "Ecs.0005");
    final Project project;
    final Disks disks;
    final Nics nics;

    private EcsState(Project project) {
        this.project = project;
        this.disks = new Disks(servers, EvsState.of(project));
        this.nics = new Nics(project);
        EvsState.of(project).connect(disks);
        ImsState.of(project).findServerDisksWith(id -> disks.volumesForImage(servers.referenced(id)));
    }

    public static EcsState of(Project project) {
        return project.state(EcsState.class, EcsState::new);
    }

    static EcsState of(Call call) {
        return of(call.project());
    }

    /** The server that the path names. */
    static Obj server(Call call) {
        return of(call).servers.get(call.path("server_id"));
    }

    /** The servers of a body's {@code servers: [{id}]}. */
    List<Obj> named(Obj given) {
        List<Obj> named = given.objs("servers").stream()
                .map(Obj::id)
                .distinct()
                .map(servers::get)
                .toList();
        if (named.isEmpty()) {
            throw ApiError.badRequest("'servers' must name at least one server");
        }
        return named;
    }

    /**
     * Makes one server that is active at once, or refuses and leaves nothing.
     *
     * @param description the {@code server} object of ECS's create call: {@code name}, {@code imageRef},
     *     {@code flavorRef}, {@code vpcid}, {@code nics: [{subnet_id}]}, {@code root_volume: {volumetype}} and so on
     */
    public Obj launch(Obj description, String userId) {
        Launch launch = new Launch(this, description.without("count"), userId);
        Obj server = launch.servers().get(0);
        launch.placeAll();
        launch.activate(server);
        return server;
    }

    /**
     * Removes a server, if it is still there, with its system disk and the ports that were made for it.
     *
     * @param withDataDisks whether data disks go too, and not only those marked to
     * @param withPublicIp whether its EIP is released, and not only unbound
     */
    public void destroy(String serverId, boolean withDataDisks, boolean withPublicIp) {
        servers.find(serverId).ifPresent(server -> {
            nics.releaseAll(server, withPublicIp);
            disks.releaseAll(server, withDataDisks);
            servers.remove(serverId);
            serverDestroyed.forEach(listener -> listener.accept(server));
        });
    }

    /** The private address of the server's first port; empty if it has none. */
    public String address(Obj server) {
        return nics.of(server).stream().findFirst().map(Ports::address).orElse("");
    }

    Obj touch(Obj server) {
        return server.set("updated", project.now(Times.SECONDS_Z));
    }

    void rest(Obj server, Status status) {
        touch(status.applyTo(server).set(Transition.TASK, null));
    }

    static void setFlavor(Obj server, Obj flavor) {
        server.set(
                "flavor",
                Obj.of("id", flavor.id(), "name", flavor.str("name"), "disk", "0")
                        .set(
                                "vcpus",
                                String.valueOf(flavor.integer("vcpus")),
                                "ram",
                                String.valueOf(flavor.integer("ram"))));
    }

    /** An image that a server can start from, or a 400. */
    Obj systemImage(String id) {
        Obj image = ImsState.of(project).usable(id);
        if (image.is("virtual_env_type", "DataImage")) {
            throw ApiError.badRequest("Image " + id + " is for data disks");
        }
        return image;
    }

    static void setImage(Obj server, Obj imprint) {
        server.set("image", Obj.of("id", imprint.str("image_id", "")));
        server.hidden()
                .obj("system_metadata")
                .merge(imprint.pick("image_id", "image_name", "__imagetype", "__os_type", "__os_bit")
                        .rename("image_id", "metering.image_id")
                        .rename("__imagetype", "metering.imagetype")
                        .rename("__os_type", "os_type")
                        .rename("__os_bit", "os_bit"));
    }

    static void moveToNewHost(Obj server) {
        String host = Ids.hex();
        server.set("hostId", host, "OS-EXT-SRV-ATTR:host", host, "OS-EXT-SRV-ATTR:hypervisor_hostname", host);
    }

    static String checkedName(Obj given) {
        String name = given.str("name");
        if (name.isBlank() || name.length() > 255) {
            throw ApiError.badRequest("A server's name takes 1 to 255 characters");
        }
        return name;
    }

    /** The name of one of several servers, counted from 0. */
    static String numbered(String name, int index) {
        return String.format(Locale.ROOT, "%s-%04d", name, index + 1);
    }

    static boolean isPrePaid(Obj server) {
        return server.hidden().obj("system_metadata").has("metering.order_id");
    }

    void sell(Obj server, Order order) {
        order.item("vm", server.id(), server.str("name"), server.obj("flavor").id());
    }

    void markPrePaid(Obj server, Order order) {
        server.hidden().obj("system_metadata").set("charging_mode", "1", "metering.order_id", order.id());
    }
}
