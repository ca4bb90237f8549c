package io.hwspring.cloud.emulator.internal.ecs;

import io.hwspring.cloud.emulator.internal.ims.ImsState;
import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Job;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Order;
import io.hwspring.cloud.emulator.internal.kit.Reply;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import java.util.List;
import java.util.Locale;

/** ECS's jobs that change a server: power, size, system and host. */
final class ServerJobs {

    private ServerJobs() {}

    static void register(Routes api) {
        String action = CloudServers.SERVERS + "/action";
        api.post(action, call -> power(call, "os-start", "Start", Transition.START))
                .when("os-start")
                .action("startServer");
        api.post(action, call -> {
                    call.body("os-stop").take("type=SOFT|HARD");
                    return power(call, "os-stop", "Stop", Transition.STOP);
                })
                .when("os-stop")
                .action("stopServer");
        api.post(action, call -> power(call, "reboot", "Reboot", Transition.reboot(call.body("reboot"))))
                .when("reboot")
                .action("rebootServer");
        api.post(
                        "/v1|v1.1/{project_id}/cloudservers/{server_id}/resize",
                        call -> resize(call, List.of(EcsState.server(call))))
                .action("resizeServer");
        api.post(
                        CloudServers.SERVERS + "/batch-resize",
                        call -> resize(call, EcsState.of(call).named(call.body("resize"))))
                .action("resizeServer");
        String both = "/v1|v2/{project_id}/cloudservers/{server_id}";
        api.post(both + "/changeos", call -> changeSystem(call, List.of(EcsState.server(call))))
                .action("changeOS");
        api.post(
                        CloudServers.SERVERS + "/batch-changeos",
                        call -> changeSystem(call, EcsState.of(call).named(call.body("os-change"))))
                .action("changeOS");
        api.post(both + "/reinstallos", call -> {
                    Obj server = EcsState.server(call);
                    return install(
                            call,
                            "reinstallOS",
                            List.of(server),
                            call.body("os-reinstall"),
                            server.obj("image").id());
                })
                .action("reinstallOS");
        api.post(CloudServers.SERVER + "/migrate", call -> {
                    if (!call.body("migrate").str("dedicated_host_id", "").isEmpty()) {
                        throw ApiError.notImplemented("dedicated hosts");
                    }
                    return move(call, "migrateServer");
                })
                .action("migrateServer");
        api.post(CloudServers.SERVER + "/actions/redeploy", call -> move(call, "redeployServer"))
                .action("redeployServer");
        api.get(
                "/v1/{project_id}/jobs/{job_id}",
                call -> call.job(call.path("job_id"), EcsState.NOT_FOUND).view("sub_jobs"));
    }

    /** A server in the wrong state fails its own sub-job, and the others go on. */
    private static Obj power(Call call, String key, String verb, Transition transition) {
        EcsState ecs = EcsState.of(call);
        List<Obj> servers = ecs.named(call.body(key));
        Job job = call.startJob("batch" + verb + "Server");
        for (Obj server : servers) {
            Job step = job.subJob(verb.toLowerCase(Locale.ROOT) + "Server").entities("server_id", server.id());
            try {
                ecs.disks.root(server);
                transition.run(call, server, step, () -> {});
            } catch (ApiError refusal) {
                step.onSuccess(() -> {
                    throw refusal;
                });
            }
        }
        return Obj.of("job_id", job.id());
    }

    private static Object resize(Call call, List<Obj> servers) {
        EcsState ecs = EcsState.of(call);
        Obj given = call.body("resize");
        Transition transition =
                new Transition("resize", "resize_prep", Transition.stoppedFirst(given), Status.RESIZE, null);
        Obj flavor = ecs.flavors.referenced(given.str("flavorRef"));
        boolean autoPay = given.objOrEmpty("extendparam").bool("isAutoPay", false);
        for (Obj server : servers) {
            transition.check(server);
            requireOtherFlavor(server, flavor);
        }
        List<Obj> prePaid = servers.stream().filter(EcsState::isPrePaid).toList();
        String path = call.request().path();
        if (!prePaid.isEmpty() && path.startsWith("/v1/") && path.endsWith("/resize")) {
            throw ApiError.badRequest("A pre-paid server is resized through ECS v1.1");
        }
        if (CloudServers.isDryRun(call)) {
            return Reply.empty(202);
        }
        Job job = call.startJob("resizeServer");
        for (Obj server : servers) {
            Job step = job.subJob("resizeSingleServer").entities("server_id", server.id());
            if (prePaid.isEmpty() || autoPay) {
                transition.run(call, server, step, () -> EcsState.setFlavor(server, flavor));
            } else {
                // The order may never be paid, so the server stays usable, and is checked again then.
                step.onSuccess(() -> {
                    transition.check(ecs.servers.get(server.id()));
                    EcsState.setFlavor(ecs.touch(server), flavor);
                });
            }
        }
        if (prePaid.isEmpty()) {
            return Obj.of("job_id", job.id());
        }
        Order order = call.placeOrder();
        prePaid.forEach(server -> order.item("vm", server.id(), server.str("name"), flavor.id()));
        job.awaiting(order);
        return Obj.of("job_id", job.id(), "order_id", order.payIf(autoPay).id());
    }

    static void requireOtherFlavor(Obj server, Obj flavor) {
        if (server.obj("flavor").is("id", flavor.id())) {
            throw ApiError.badRequest("Server " + server.id() + " has flavor " + flavor.id() + " already");
        }
    }

    private static Obj changeSystem(Call call, List<Obj> servers) {
        return install(
                call,
                "changeOS",
                servers,
                call.body("os-change"),
                call.body("os-change").str("imageid"));
    }

    private static Obj install(Call call, String type, List<Obj> servers, Obj given, String imageId) {
        EcsState ecs = EcsState.of(call);
        Transition transition =
                new Transition("rebuild", "rebuilding", Transition.stoppedFirst(given), Status.REBUILD, Status.ACTIVE);
        if (!given.str("adminpass", "").isEmpty()) {
            Passwords.check(given.str("adminpass"));
        }
        Obj changes = given.objOrEmpty("metadata").take("user_data").rename("user_data", "OS-EXT-SRV-ATTR:user_data");
        if (!given.str("keyname", "").isEmpty()) {
            changes.set(
                    "key_name", ecs.keyPairs.referenced(given.str("keyname")).str("name"));
        }
        servers.forEach(transition::check);
        List<Runnable> effects = servers.stream()
                .map(server -> reimage(ecs, server, imageId, changes))
                .toList();
        Job job = call.startJob(type);
        for (int i = 0; i < servers.size(); i++) {
            transition.run(call, servers.get(i), job.subJob(type), effects.get(i));
        }
        return Obj.of("job_id", job.id());
    }

    /** Checks that the image fits, and gives the effect that puts it on the server with these other changes. */
    static Runnable reimage(EcsState ecs, Obj server, String imageId, Obj changes) {
        Obj image = ecs.systemImage(imageId);
        Obj root = ecs.disks.root(server);
        if (image.integer("min_disk") > root.integer("size")) {
            throw ApiError.badRequest(
                    "Image " + imageId + " needs a system disk of " + image.integer("min_disk") + " GB");
        }
        return () -> {
            root.set("volume_image_metadata", ImsState.imprint(image));
            EcsState.setImage(server.merge(changes), ImsState.imprint(image));
        };
    }

    private static Obj move(Call call, String type) {
        Obj server = EcsState.server(call);
        Job job = call.startJob(type);
        Transition.MIGRATE.run(call, server, job, () -> EcsState.moveToNewHost(server));
        return Obj.of("job_id", job.id());
    }
}
