package io.hwspring.cloud.emulator.internal.rds;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Ids;
import io.hwspring.cloud.emulator.internal.kit.Job;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Order;
import io.hwspring.cloud.emulator.internal.kit.Project;
import io.hwspring.cloud.emulator.internal.kit.Table;
import io.hwspring.cloud.emulator.internal.kit.Tags;
import io.hwspring.cloud.emulator.internal.kit.Times;
import io.hwspring.cloud.emulator.internal.vpc.Ports;
import io.hwspring.cloud.emulator.internal.vpc.VpcState;
import java.util.List;
import java.util.stream.Stream;

/** Makes and removes instances: new ones, read replicas, and those restored from a backup. */
final class Provisioning {
    private Provisioning() {}

    static Obj create(Call call) {
        Obj in = call.body();
        if (in.bool("dry_run", false) || in.integer("count", 1) != 1 || in.has("serverless_info")) {
            throw ApiError.notImplemented("dry_run, count and serverless_info of a DB instance");
        }
        RdsState rds = RdsState.of(call);
        Obj primary =
                in.has("replica_of_id") ? RdsState.writable(call, rds.instances.get(in.str("replica_of_id"))) : null;
        Obj restored = in.has("restore_point") ? BackupRoutes.restorePoint(call, in.obj("restore_point")) : null;
        Obj source = primary != null ? primary : restored;
        Obj given = source == null
                ? in
                : source.pick("datastore", "vpc_id", "subnet_id", "security_group_id")
                        .merge(in);
        if (primary != null && !in.obj("volume").has("size")) {
            given.set("volume", primary.obj("volume").copy().merge(in.obj("volume")));
        }
        Obj instance = describe(call, given);
        if (source != null && Engine.of(source) != Engine.of(instance)) {
            throw ApiError.badRequest("The engine must be that of the source");
        }
        Obj billing = billing(in.objOrEmpty("charge_info"));
        instance.set("charge_info", billing.pick("charge_mode"));
        instance.hidden()
                .set("flexus", in.bool("is_flexus", false))
                .set(
                        "contents",
                        primary != null
                                ? Contents.of(primary)
                                : new Contents(call.now(), restored == null ? new Obj() : restored.obj("contents")));
        connect(call, instance, given);
        rds.instances.add(instance);
        if (primary != null) {
            primary.add("related_instance", Obj.of("id", instance.id(), "type", "replica"));
            instance.add("related_instance", Obj.of("id", primary.id(), "type", "replica_of"));
        }
        Job job = RdsState.job(call, instance, "CreateInstance").atLeast(RdsState.BUILD);
        job.onSuccess(() -> RdsState.built(instance, job)).onFailure(() -> instance.set("status", "FAILED"));
        Obj reply = Obj.of("instance", receipt(instance, in), "job_id", job.id());
        if (billing.is("charge_mode", "prePaid")) {
            Order order = order(call, instance)
                    .period(
                            billing.str("period_type"),
                            billing.integer("period_num"),
                            billing.bool("is_auto_renew", false))
                    .onCancel(() -> remove(call.project(), instance))
                    .onUnsubscribe(id -> remove(call.project(), checkNoReplicas(instance)));
            job.awaiting(order);
            RdsState.ordered(call, reply, order.payIf(billing.bool("is_auto_pay", false)));
            instance.set("order_id", order.id());
        }
        return reply;
    }

    static Order order(Call call, Obj instance) {
        return call.placeOrder().item("rds.vm", instance.id(), instance.str("name"), instance.str("flavor_ref"));
    }

    static Obj checkNoReplicas(Obj instance) {
        if (instance.objs("related_instance").stream().anyMatch(other -> other.is("type", "replica"))) {
            throw ApiError.conflict("DB instance " + instance.id() + " still has read replicas");
        }
        return instance;
    }

    /** Manual backups outlive the instance. */
    static void remove(Project project, Obj instance) {
        Table instances = RdsState.of(project).instances;
        instances.remove(instance.id());
        Ports.of(project).release(instance.hidden().str("port"));
        instances.forEach(other -> other.set(
                "related_instance",
                other.objs("related_instance").stream()
                        .filter(link -> !link.is("id", instance.id()))
                        .toList()));
    }

    static Obj node(Call call, Obj instance, String role, String zone) {
        if (!call.project().availabilityZones().contains(zone)) {
            throw ApiError.notFound(
                    "DBS.200470",
                    "There is no zone " + zone + ". There are " + call.project().availabilityZones());
        }
        return Obj.of(
                "id",
                Ids.hex() + "no01",
                "name",
                instance.str("name") + "_node" + instance.objs("nodes").size(),
                "role",
                role,
                "availability_zone",
                zone);
    }

    static int volumeSize(Obj volume) {
        int size = volume.between("size", 40, 4000);
        if (size % 10 != 0) {
            throw ApiError.badRequest("'size' must be a multiple of 10");
        }
        return size;
    }

    static void checkPassword(String password) {
        long kinds = Stream.of(".*[a-z].*", ".*[A-Z].*", ".*\\d.*", ".*[^a-zA-Z\\d].*")
                .filter(password::matches)
                .count();
        if (password.length() < 8 || password.length() > 32 || kinds < 3) {
            throw ApiError.badRequest(
                    "'password' needs 8 to 32 characters, with three of: lower case, upper case, digits, symbols");
        }
    }

    private static Obj describe(Call call, Obj in) {
        Engine engine = Engine.of(in);
        String version = engine.version(in.obj("datastore").str("version"));
        if (!in.str("name").matches("\\p{L}[\\p{L}\\w.-]{3,63}")) {
            throw ApiError.badRequest(
                    "'name' needs 4 to 64 letters, digits, dots, hyphens or underscores, the first a letter");
        }
        if (in.has("password")) {
            checkPassword(in.str("password"));
        }
        String region = call.project().region();
        if (!in.str("region", region).equals(region)) {
            throw ApiError.notFound("DBS.200470", "This project is in " + region);
        }
        boolean pair = in.objOrEmpty("ha").str("mode", "").equalsIgnoreCase("ha");
        String type = in.has("replica_of_id") ? "Replica" : pair ? "Ha" : "Single";
        Obj instance = Obj.of("id", Ids.hex() + "in01", "status", "BUILD", "type", type, "region", region)
                .set("datastore", Obj.of("type", engine.type, "version", version), "db_user_name", engine.administrator)
                .set("port", in.has("port") ? in.between("port", 1024, 65_535) : engine.port)
                .set(
                        "volume",
                        Obj.of(
                                "type",
                                in.obj("volume").oneOf("type", CatalogRoutes.STORAGE_TYPES),
                                "size",
                                volumeSize(in.obj("volume"))))
                .set(
                        "created",
                        call.now(Times.OFFSET),
                        "updated",
                        call.now(Times.OFFSET),
                        "maintenance_window",
                        "18:00-22:00")
                .set(
                        "enable_ssl",
                        false,
                        "switch_strategy",
                        "reliability",
                        "public_ips",
                        List.of(),
                        "related_instance",
                        List.of())
                .set("enterprise_project_id", "0", "disk_encryption_id", "", "time_zone", "UTC")
                .merge(in.take("name", "enterprise_project_id", "disk_encryption_id", "time_zone"))
                .merge(engine.sizing(in.str("flavor_ref"), type));
        String[] zones = in.str("availability_zone").split(",", -1);
        if (zones.length != (pair ? 2 : 1)) {
            throw ApiError.badRequest(
                    "'availability_zone' names one zone, or two with a comma for a primary and its standby");
        }
        instance.add("nodes", node(call, instance, type.equals("Replica") ? "readreplica" : "master", zones[0]));
        if (pair) {
            instance.add("nodes", node(call, instance, "slave", zones[1]));
            instance.set(
                    "ha",
                    Obj.of("replication_mode", in.obj("ha").oneOf("replication_mode", "async", "semisync", "sync")));
        }
        Obj template = in.str("configuration_id", "").isEmpty()
                ? null
                : RdsState.of(call).templates.get(in.str("configuration_id"));
        instance.hidden()
                .set("values", template == null ? new Obj() : Parameters.valuesFor(template, instance))
                .set(
                        "policy",
                        BackupRoutes.policy(
                                Obj.of("keep_days", 7, "start_time", "19:00-20:00", "period", "1,2,3,4,5,6,7"),
                                in.objOrEmpty("backup_strategy")));
        Tags.put(instance, in.objs("tags"));
        return instance;
    }

    private static Obj billing(Obj given) {
        Obj billing = Obj.of("charge_mode", "postPaid")
                .merge(given.take("charge_mode=prePaid|postPaid", "is_auto_renew:bool", "is_auto_pay:bool"));
        if (billing.is("charge_mode", "prePaid")) {
            String type = given.oneOf("period_type", "month", "year");
            billing.set("period_type", type, "period_num", given.between("period_num", 1, type.equals("year") ? 3 : 9));
        }
        return billing;
    }

    private static void connect(Call call, Obj instance, Obj in) {
        VpcState vpc = VpcState.of(call.project());
        vpc.subnetIn(in.str("vpc_id"), in.str("subnet_id"));
        List<String> groups = Stream.of(in.str("security_group_id").split(","))
                .map(id -> vpc.securityGroups.referenced(id).id())
                .toList();
        Obj port = Ports.of(call.project())
                .allocate(in.str("subnet_id"), in.strOrNull("data_vip"), groups, instance.id(), "rds");
        instance.merge(in.pick("vpc_id", "subnet_id", "security_group_id"))
                .set("private_ips", List.of(Ports.address(port)));
        instance.hidden().set("port", port.id());
    }

    /** Unlike the list, the reply to a create has the port as text. */
    private static Obj receipt(Obj instance, Obj in) {
        return instance.pick(
                        "id",
                        "name",
                        "status",
                        "datastore",
                        "flavor_ref",
                        "volume",
                        "region",
                        "vpc_id",
                        "subnet_id",
                        "security_group_id",
                        "charge_info",
                        "enterprise_project_id",
                        "disk_encryption_id")
                .merge(in.pick("availability_zone", "configuration_id"))
                .set(
                        "port",
                        String.valueOf(instance.integer("port")),
                        "backup_strategy",
                        instance.hidden().obj("policy").without("period"))
                .setIfPresent(
                        "ha", instance.has("ha") ? instance.obj("ha").copy().set("mode", "Ha") : null);
    }
}
