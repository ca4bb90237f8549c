package io.hwspring.cloud.emulator.internal.evs;

import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Job;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Order;
import io.hwspring.cloud.emulator.internal.kit.Paging;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import io.hwspring.cloud.emulator.internal.kit.Tags;
import io.hwspring.cloud.emulator.internal.kit.Times;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** EVS's own volume API, where changes are jobs. */
final class CloudVolumes {

    private static final String VOLUMES = "/v2/{project_id}/cloudvolumes";
    private static final String VOLUME = VOLUMES + "/{volume_id}";

    private CloudVolumes() {}

    static void register(Routes api) {
        api.post(
                        "/v2.1/{project_id}/cloudvolumes",
                        call -> create(call, Subscription.read(call.body().objOrEmpty("bssParam"))))
                .status(202)
                .idempotent()
                .action("createVolume");
        api.post(VOLUMES, call -> create(call, Optional.empty()).pick("job_id")).action("createVolume");
        Volumes.list(api, VOLUMES + "/detail", Volumes.PAGING.total("count"))
                .filters("id", "multiattach", "service_type", "enterprise_project_id")
                .filter(
                        "ids",
                        (volume, ids) -> List.of(ids.split("[\\[\\]'\", ]+")).contains(volume.id()))
                .filter(
                        "volume_type_id",
                        (volume, id) ->
                                EvsCatalog.typeId(volume.str("volume_type")).equals(id))
                .filter(
                        "server_id",
                        (volume, id) -> volume.objs("attachments").stream().anyMatch(each -> each.is("server_id", id)))
                .view(Volumes::evsView);
        api.get(VOLUME, call -> Volumes.evsView(call, Volumes.of(call)).in("volume"));
        api.put(VOLUME, CloudVolumes::update).action("updateVolume");
        api.delete(VOLUME, CloudVolumes::delete).action("deleteVolume");
        api.post("/v2.1|v2/{project_id}/cloudvolumes/{volume_id}/action", CloudVolumes::extend)
                .action("extendVolume");
        api.put("/v5/{project_id}/cloudvolumes/{volume_id}/qos", CloudVolumes::modifyQos)
                .status(202)
                .action("modifyVolumeQos");
        api.post(VOLUMES + "/unsubscribe", CloudVolumes::unsubscribe).action("unsubscribeVolume");
        api.tags(VOLUME, call -> EvsState.of(call).volumes).list().action();
        api.get(VOLUMES + "/tags", call -> {
            Obj tags = new Obj();
            Tags.summary(EvsState.of(call).volumes).forEach(tag -> tags.set(tag.str("key"), tag.get("values")));
            return tags.in("tags");
        });
        api.post(VOLUMES + "/resource_instances/action", CloudVolumes::findByTags)
                .readOnly();
    }

    private static Obj create(Call call, Optional<Subscription> subscription) {
        EvsState evs = EvsState.of(call);
        Obj given = call.body("volume");
        int count = given.has("count") ? given.between("count", 1, 100) : 1;
        String serverId = call.body().str("server_id", "");
        List<Obj> volumes = new ArrayList<>();
        for (int i = 1; i <= count; i++) {
            Obj volume = evs.draft(given, call.caller().userId());
            volume.between("size", 10, EvsState.MAX_SIZE);
            if (!serverId.isEmpty()) {
                evs.servers(serverId).checkAttach(serverId, volume);
            }
            volumes.add(
                    count == 1
                            ? volume
                            : volume.set("name", String.format(Locale.ROOT, "%s-%04d", volume.str("name"), i)));
        }
        Job job = call.startJob(count == 1 ? "createVolume" : "batchCreateVolume");
        for (Obj volume : volumes) {
            Job step = describe(count == 1 ? job : job.subJob("createVolume"), volume);
            if (subscription.isPresent()) {
                step.onSuccess(() -> evs.volumes.add(volume));
            } else {
                evs.volumes.add(volume);
            }
            step.onSuccess(() -> evs.settle(volume)).onFailure(() -> evs.remove(volume.id()));
            if (!serverId.isEmpty()) {
                step.onSuccess(() -> evs.servers(serverId).attach(serverId, volume));
            }
            call.changed("volume", volume.id(), volume.str("name"));
        }
        Obj reply = Obj.of(
                "job_id", job.id(), "volume_ids", volumes.stream().map(Obj::id).toList());
        subscription.ifPresent(terms -> {
            Order order = terms.order(call).onUnsubscribe(evs::unsubscribe);
            volumes.forEach(volume -> item(order, EvsState.markPrePaid(volume, order)));
            job.awaiting(order);
            reply.set("order_id", order.payIf(terms.autoPay()).id());
        });
        return reply;
    }

    private static Obj update(Call call) {
        Obj volume = Volumes.of(call).merge(call.body("volume").take("name", "description"));
        return Volumes.cinderView(call, volume.set("updated_at", call.now(Times.MICROS)))
                .remove("updated_at", "encrypted", "user_id", "replication_status")
                .set("metadata", knownMetadata(volume));
    }

    private static Obj delete(Call call) {
        EvsState evs = EvsState.of(call);
        Obj volume = Volumes.deletable(call).set("status", "deleting");
        Job job = describe(call.startJob("deleteVolume"), volume)
                .onSuccess(() -> evs.remove(volume.id()))
                .onFailure(() -> volume.set("status", "error_deleting"));
        return Obj.of("job_id", job.id());
    }

    private static Obj extend(Call call) {
        EvsState evs = EvsState.of(call);
        Obj volume = Volumes.of(call);
        int size = Volumes.newSize(call, volume);
        boolean autoPay = call.body().objOrEmpty("bssParam").bool("isAutoPay", false);
        Job job = describe(call.startJob("extendVolume"), volume)
                .entities("size", size)
                .onSuccess(() -> evs.settle(volume.set("size", Math.max(size, volume.integer("size")))))
                .onFailure(() -> evs.settle(volume));
        if (!EvsState.isPrePaid(volume)) {
            volume.set("status", "extending");
            return Obj.of("job_id", job.id());
        }
        Order order = item(call.placeOrder(), volume).onPay(() -> volume.set("status", "extending"));
        job.awaiting(order);
        return Obj.of("job_id", job.id(), "order_id", order.payIf(autoPay).id());
    }

    private static Obj modifyQos(Call call) {
        Obj volume = EvsState.requireStatus(Volumes.of(call), "available", "in-use");
        Obj performance = EvsState.performance(volume, call.body("qos_modify").require("iops"));
        return Obj.of(
                "job_id",
                describe(call.startJob("modifyVolumeQos"), volume)
                        .onSuccess(() -> volume.merge(performance))
                        .id());
    }

    private static List<Obj> unsubscribe(Call call) {
        EvsState evs = EvsState.of(call);
        List<Obj> volumes = call.body().require("volume_ids").strings("volume_ids").stream()
                .map(evs.volumes::referenced)
                .toList();
        List<Obj> results = new ArrayList<>();
        for (Obj volume : volumes) {
            Obj result = Obj.of("volume_id", volume.id());
            if (!EvsState.isPrePaid(volume)) {
                result.set("result", "FAIL", "fail_reason", "The volume is not pre-paid");
            } else if (volume.bool("bootable") && !volume.objs("attachments").isEmpty()) {
                result.set("result", "FAIL", "fail_reason", "A boot volume must be detached first");
            } else {
                evs.unsubscribe(volume.id());
                result.set("result", "SUCCESS", "order_id", volume.hidden().get("order_id"));
            }
            results.add(result);
        }
        return List.of(Obj.of("results", results));
    }

    private static Obj findByTags(Call call) {
        Obj given = call.body();
        given.oneOf("action", "filter");
        List<Obj> found = EvsState.of(call)
                .volumes
                .where(volume -> given.objs("tags").stream().allMatch(tag -> Tags.matches(volume, tag))
                        && given.objs("matches").stream()
                                .allMatch(match -> match.oneOf("key", "resource_name", "service_type")
                                                .equals("service_type")
                                        ? volume.is("service_type", match.str("value"))
                                        : volume.str("name").contains(match.str("value"))));
        return Paging.offset(1000, 1000).inBody().total("total_count").reply(call, "resources", found, volume -> {
            Obj detail =
                    Volumes.evsView(call, volume).remove("iops", "throughput").set("metadata", knownMetadata(volume));
            return Obj.of(
                    "resource_id",
                    volume.id(),
                    "resource_name",
                    volume.str("name"),
                    "resource_detail",
                    detail,
                    "tags",
                    Tags.list(volume));
        });
    }

    /** Two replies have a fixed set of metadata in place of the map. */
    private static Obj knownMetadata(Obj volume) {
        return volume.obj("metadata").pick("__system__cmkid", "__system__encrypted", "hw:passthrough", "orderID");
    }

    private static Order item(Order order, Obj volume) {
        return order.item("volume", volume.id(), volume.str("name"), volume.str("volume_type"));
    }

    private static Job describe(Job job, Obj volume) {
        job.entities("volume_id", volume.id()).entities().merge(volume.pick("name", "size", "volume_type"));
        return job;
    }
}
