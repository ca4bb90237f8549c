package io.hwspring.cloud.emulator.internal.rds;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Job;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Order;
import io.hwspring.cloud.emulator.internal.kit.Paging;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import io.hwspring.cloud.emulator.internal.kit.Tags;
import io.hwspring.cloud.emulator.internal.kit.Times;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/** Instances, the actions on them, and their jobs. */
final class InstanceRoutes {
    private static final String NO_JOB = "DBS.200543";

    private InstanceRoutes() {}

    static void register(Routes api) {
        String instances = RdsApi.V3 + "/instances";
        api.post(instances, Provisioning::create).status(202).idempotent();
        api.post(instances, Provisioning::create)
                .when("restore_point")
                .status(202)
                .idempotent()
                .action("restoreToNewInstance");
        api.list(instances, "instances", InstanceRoutes::listed)
                .query("group_type")
                .filters("type", "datastore_type=datastore.type", "eps_id=enterprise_project_id", "vpc_id", "subnet_id")
                .filter("id", (row, value) -> matches(row.id(), value))
                .filter("name", (row, value) -> matches(row.str("name"), value))
                .filter("tags", InstanceRoutes::hasTags)
                .paging(Paging.offset(100, 100).total("total_count"))
                .view((c, row) -> view(row));
        api.delete(RdsApi.INSTANCE, InstanceRoutes::delete).status(202);
        String action = RdsApi.INSTANCE + "/action";
        api.post(
                        action,
                        c -> Obj.of(
                                "job_id",
                                RdsState.occupy(c, idle(c), "RestartInstance", "REBOOTING")
                                        .id()))
                .when("restart")
                .status(202)
                .action("restartInstance");
        api.post(action, InstanceRoutes::enlarge)
                .when("enlarge_volume")
                .status(202)
                .action("enlargeVolume");
        api.post(action, InstanceRoutes::resize)
                .when("resize_flavor")
                .status(202)
                .action("resizeFlavor");
        api.post(action, InstanceRoutes::addStandby)
                .when("single_to_ha")
                .status(202)
                .action("singleToHa");
        api.get(RdsApi.V3 + "/jobs", c -> view(job(c)).in("job")).query("id");
        log(api, "errorlog", "error_log_list", "level");
        log(api, "slowlog", "slow_log_list", "type");
    }

    /** Flexus instances are listed apart from all others. */
    private static List<Obj> listed(Call call) {
        boolean flexus = call.query().take("group_type=flexus").has("group_type");
        return RdsState.of(call).instances.where(instance -> instance.hidden().bool("flexus") == flexus);
    }

    private static Job job(Call call) {
        Job job = call.job(call.query().str("id"), NO_JOB);
        if (RdsState.JOB_UNKNOWN.lasts(call.world(), job.begin())) {
            throw ApiError.badRequest(NO_JOB, "Job " + job.id() + " could not be found");
        }
        return job;
    }

    private static Obj delete(Call call) {
        Obj instance = Provisioning.checkNoReplicas(RdsState.instanceInPath(call));
        if (isPrePaid(instance)) {
            throw ApiError.badRequest("A pre-paid DB instance is not deleted but unsubscribed from, through BSS");
        }
        String before = instance.is("status", "FAILED")
                ? "FAILED"
                : RdsState.idle(call, instance).str("status");
        instance.set("status", "DELETING");
        return Obj.of(
                "job_id",
                RdsState.job(call, instance, "DeleteInstance")
                        .onSuccess(() -> Provisioning.remove(call.project(), instance))
                        .onFailure(() -> instance.set("status", before))
                        .id());
    }

    private static Obj enlarge(Call call) {
        Obj instance = idle(call);
        Obj in = call.body("enlarge_volume");
        int size = Provisioning.volumeSize(in);
        if (size <= instance.obj("volume").integer("size")) {
            throw ApiError.badRequest("'size' must be larger than the volume is");
        }
        return change(
                call,
                in,
                "ResizeVolume",
                "MODIFYING",
                Obj.of("volume", instance.obj("volume").copy().set("size", size)));
    }

    private static Obj resize(Call call) {
        Obj instance = idle(call);
        Obj in = call.body("resize_flavor");
        if (instance.is("flavor_ref", in.str("spec_code"))) {
            throw ApiError.badRequest("The DB instance has this flavor already");
        }
        return change(
                call,
                in,
                "ResizeFlavor",
                "MODIFYING INSTANCE TYPE",
                Engine.of(instance).sizing(in.str("spec_code"), instance.str("type")));
    }

    private static Obj addStandby(Call call) {
        Obj instance = idle(call);
        Obj in = call.body("single_to_ha");
        if (!instance.is("type", "Single")) {
            throw ApiError.badRequest("Only a single instance can be given a standby");
        }
        return change(
                call,
                in,
                "SingleToHa",
                "MODIFYING",
                instance.pick("nodes")
                        .add("nodes", Provisioning.node(call, instance, "slave", in.str("az_code_new_node")))
                        .set(
                                "type",
                                "Ha",
                                "ha",
                                Obj.of("replication_mode", "async"),
                                "flavor_ref",
                                instance.str("flavor_ref") + ".ha"));
    }

    /** A change to a pre-paid instance waits for its order. */
    private static Obj change(Call call, Obj in, String jobName, String status, Obj changes) {
        Obj instance = RdsState.instanceInPath(call);
        boolean autoPay = in.bool("is_auto_pay", false);
        Job job = RdsState.occupy(call, instance, jobName, status).onSuccess(() -> instance.merge(changes));
        Obj reply = Obj.of("job_id", job.id());
        if (isPrePaid(instance)) {
            Order order = Provisioning.order(call, instance.copy().merge(changes));
            job.awaiting(order);
            RdsState.ordered(call, reply, order.payIf(autoPay));
        }
        return reply;
    }

    private static void log(Routes api, String path, String key, String filter) {
        api.list(RdsApi.INSTANCE + "/" + path, key, c -> {
                    RdsState.instanceInPath(c);
                    Times.OFFSET.parse(c.query().str("start_date"));
                    Times.OFFSET.parse(c.query().str("end_date"));
                    return List.<Obj>of();
                })
                .query("start_date", "end_date")
                .filters(filter)
                .paging(Paging.pages("offset", "limit", 10, 100).total("total_record"));
    }

    private static Obj idle(Call call) {
        return RdsState.idle(call, RdsState.instanceInPath(call));
    }

    private static boolean isPrePaid(Obj instance) {
        return instance.obj("charge_info").is("charge_mode", "prePaid");
    }

    /** A leading star asks for a part of the value. */
    private static boolean matches(String actual, String wanted) {
        return wanted.startsWith("*") ? actual.contains(wanted.substring(1)) : actual.equals(wanted);
    }

    private static boolean hasTags(Obj instance, String pairs) {
        return Stream.of(pairs.split(","))
                .map(pair -> pair.split("=", 2))
                .allMatch(pair -> pair.length == 1
                        ? Tags.of(instance).has(pair[0])
                        : Tags.of(instance).is(pair[0], pair[1]));
    }

    private static Obj view(Obj instance) {
        Obj shown = instance.copy()
                .set(
                        "tags",
                        Tags.list(instance),
                        "backup_strategy",
                        instance.hidden().obj("policy").without("period"));
        shown.objs("nodes").forEach(node -> node.set("status", instance.get("status")));
        return shown;
    }

    private static Obj view(Job job) {
        Instant end = job.end();
        String status = switch (job.state()) {
            case SUCCESS -> "Completed";
            case FAIL -> "Failed";
            case RUNNING, PENDING_PAYMENT -> "Running";
        };
        Obj instance = job.entities().obj("instance");
        return Obj.of("id", job.id(), "name", job.type(), "status", status, "instance", instance)
                .set("created", Times.OFFSET.format(job.begin()), "process", end == null ? job.percent() + "%" : "")
                .set("entities", Obj.of("resource_ids", List.of(instance.id())))
                .setIfPresent("ended", end == null ? null : Times.OFFSET.format(end))
                .setIfPresent("fail_reason", end == null ? null : job.failReason());
    }
}
