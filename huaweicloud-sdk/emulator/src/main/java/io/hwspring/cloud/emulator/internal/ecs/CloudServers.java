package io.hwspring.cloud.emulator.internal.ecs;

import io.hwspring.cloud.emulator.internal.evs.EvsState;
import io.hwspring.cloud.emulator.internal.evs.Subscription;
import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Job;
import io.hwspring.cloud.emulator.internal.kit.Metadata;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Order;
import io.hwspring.cloud.emulator.internal.kit.Reply;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import java.util.List;
import java.util.Optional;

/** ECS's own routes that make, show, rename and delete servers. */
final class CloudServers {

    static final String SERVERS = "/v1/{project_id}/cloudservers";
    static final String SERVER = SERVERS + "/{server_id}";

    private CloudServers() {}

    static void register(Routes api) {
        api.post(SERVERS, call -> create(call, Optional.empty())).idempotent().action("createServer");
        api.post(
                        "/v1.1/{project_id}/cloudservers",
                        call -> create(
                                call, Subscription.read(call.body("server").objOrEmpty("extendparam"))))
                .idempotent()
                .action("createServer");
        api.get(SERVER, call -> ServerViews.detail(call, EcsState.server(call)).in("server"));
        api.put(SERVER, CloudServers::update).action("updateServer");
        api.put(SERVERS + "/server-name", CloudServers::rename).action("updateServer");
        api.post(SERVERS + "/delete", CloudServers::delete).action("deleteServer");
        api.post(SERVERS + "/actions/change-charge-mode", CloudServers::subscribe)
                .action("changeChargeMode");
        api.tags(SERVER, call -> EcsState.of(call).servers).list().action().projectWide();
        api.post(SERVER + "/metadata", call -> Metadata.merge(call, EcsState.server(call)))
                .action("updateMetadata");
        api.command(
                        "DELETE",
                        SERVER + "/metadata/{key}",
                        204,
                        call -> Metadata.remove(EcsState.server(call), call.path("key")))
                .action("deleteMetadata");
        api.get(
                SERVER + "/autorecovery",
                call -> Obj.of(
                        "support_auto_recovery",
                        String.valueOf(EcsState.server(call).hidden().bool("auto_recovery"))));
        api.command(
                "PUT",
                SERVER + "/autorecovery",
                204,
                call -> EcsState.server(call)
                        .hidden()
                        .set("auto_recovery", call.body().bool("support_auto_recovery")));
        api.get(
                SERVER + "/metadata-options",
                call -> Obj.of("http_endpoint", "enabled", "http_tokens", "optional")
                        .merge(EcsState.server(call).hidden().pick("http_endpoint", "http_tokens")));
        api.command(
                "PUT",
                SERVER + "/metadata-options",
                200,
                call -> EcsState.server(call).hidden().merge(metadataOptions(call.body())));
    }

    static boolean isDryRun(Call call) {
        return call.body().bool("dry_run", false);
    }

    static Obj acknowledge(Call call, List<Obj> servers) {
        return Obj.of(
                "response",
                isDryRun(call)
                        ? List.of()
                        : servers.stream().map(server -> server.pick("id")).toList());
    }

    private static Obj metadataOptions(Obj given) {
        return given.take("http_endpoint=enabled|disabled", "http_tokens=optional|required");
    }

    private static Object create(Call call, Optional<Subscription> subscription) {
        EcsState ecs = EcsState.of(call);
        Obj given = call.body("server").require("vpcid", "imageRef");
        Obj options = metadataOptions(given.objOrEmpty("metadata_options"));
        Launch launch = new Launch(ecs, given, call.caller().userId());
        if (isDryRun(call)) {
            return Reply.empty(202);
        }
        if (subscription.isEmpty()) {
            launch.placeAll();
        }
        Job job = call.startJob("createServer");
        for (Obj server : launch.servers()) {
            server.hidden().merge(options);
            Job step = job.subJob("createSingleServer").entities("server_id", server.id());
            if (subscription.isPresent()) {
                step.onSuccess(() -> launch.place(server));
            }
            step.onSuccess(() -> launch.activate(server)).onFailure(() -> launch.undo(server));
            History.record(call, server, "create");
        }
        Obj reply = Obj.of(
                "job_id",
                job.id(),
                "serverIds",
                launch.servers().stream().map(Obj::id).toList());
        subscription.ifPresent(terms -> {
            Order order = order(call, terms, launch.servers());
            for (Obj server : launch.servers()) {
                ecs.markPrePaid(server, order);
                Launch.volumes(server).forEach(volume -> EvsState.markPrePaid(volume, order));
            }
            job.awaiting(order);
            reply.set("order_id", order.payIf(terms.autoPay()).id());
        });
        return reply;
    }

    private static Object subscribe(Call call) {
        EcsState ecs = EcsState.of(call);
        Obj given = call.body();
        given.oneOf("charge_mode", "prePaid");
        Obj options = given.obj("prepaid_options");
        Subscription terms = Subscription.read(options, "period_type", "period_num", "auto_renew", "auto_pay");
        boolean withDataDisks = options.bool("include_data_disks", false);
        if (options.bool("include_publicips", false)) {
            throw ApiError.notImplemented("pre-paid EIPs");
        }
        List<Obj> servers = ecs.named(Obj.of(
                "servers",
                given.strings("server_ids").stream().map(id -> Obj.of("id", id)).toList()));
        for (Obj server : servers) {
            if (EcsState.isPrePaid(Transition.requireIdle(server, Transition.STEADY))) {
                throw ApiError.badRequest("Server " + server.id() + " is pre-paid already");
            }
        }
        if (isDryRun(call)) {
            return Reply.empty(202);
        }
        Order order = order(call, terms, servers);
        order.onPay(() -> servers.forEach(server -> {
            ecs.markPrePaid(server, order);
            Disks.of(server).stream()
                    .filter(entry -> withDataDisks || entry.has("bootIndex"))
                    .forEach(entry -> EvsState.markPrePaid(ecs.disks.volume(entry.id()), order));
        }));
        return Obj.of("order_id", order.payIf(terms.autoPay()).id());
    }

    private static Order order(Call call, Subscription terms, List<Obj> servers) {
        EcsState ecs = EcsState.of(call);
        Order order = terms.order(call).onUnsubscribe(id -> ecs.destroy(id, false, false));
        servers.forEach(server -> ecs.sell(server, order));
        return order;
    }

    private static Obj update(Call call) {
        Obj server = EcsState.server(call);
        edit(call, server, "description", "hostname", "user_data");
        return ServerViews.updated(call, server).in("server");
    }

    /** Applies the body's name, and these other fields. */
    static void edit(Call call, Obj server, String... fields) {
        Obj given = call.body("server");
        Obj changes = given.take(fields)
                .rename("hostname", "OS-EXT-SRV-ATTR:hostname")
                .rename("user_data", "OS-EXT-SRV-ATTR:user_data")
                .setIfPresent("name", given.has("name") ? EcsState.checkedName(given) : null);
        EcsState.of(call).touch(server.merge(changes));
    }

    private static Obj rename(Call call) {
        EcsState ecs = EcsState.of(call);
        String name = EcsState.checkedName(call.body());
        List<Obj> servers = ecs.named(call.body());
        if (!isDryRun(call)) {
            for (int i = 0; i < servers.size(); i++) {
                ecs.touch(servers.get(i).set("name", servers.size() == 1 ? name : EcsState.numbered(name, i)));
            }
        }
        return acknowledge(call, servers);
    }

    private static Obj delete(Call call) {
        EcsState ecs = EcsState.of(call);
        boolean withDataDisks = call.body().bool("delete_volume", false);
        boolean withPublicIp = call.body().bool("delete_publicip", false);
        List<Obj> servers = ecs.named(call.body());
        servers.forEach(CloudServers::checkDeletable);
        Job job = call.startJob("deleteServer");
        for (Obj server : servers) {
            server.set(Transition.TASK, "deleting");
            History.record(call, server, "delete");
            job.subJob("deleteSingleServer")
                    .entities("server_id", server.id())
                    .onSuccess(() -> ecs.destroy(server.id(), withDataDisks, withPublicIp))
                    .onFailure(() ->
                            ecs.rest(server, Status.of(server) == Status.BUILD ? Status.ACTIVE : Status.of(server)));
        }
        return Obj.of("job_id", job.id());
    }

    static void checkDeletable(Obj server) {
        Transition.requireUnlocked(server);
        if (EcsState.isPrePaid(server)) {
            throw ApiError.badRequest("Server " + server.id() + " is pre-paid: unsubscribe from it instead");
        }
    }
}
