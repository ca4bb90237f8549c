package io.hwspring.cloud.emulator.internal.autoscaling;

import io.hwspring.cloud.emulator.internal.elb.ElbState;
import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Ids;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Project;
import io.hwspring.cloud.emulator.internal.kit.Routes;
import io.hwspring.cloud.emulator.internal.kit.Table;
import io.hwspring.cloud.emulator.internal.kit.Tags;
import io.hwspring.cloud.emulator.internal.kit.Times;
import io.hwspring.cloud.emulator.internal.vpc.VpcState;
import java.util.List;

/** Scaling groups, with their tags and activity logs. A new group is paused until it is resumed. */
final class GroupRoutes {
    private static final String PATH = AsApi.V1 + "/scaling_group";
    private static final String GROUP = PATH + "/{scaling_group_id}";
    private static final String STATUS = "scaling_group_status";
    private static final String MIN = "min_instance_number";
    private static final String MAX = "max_instance_number";
    private static final String[] FIELDS = {
        "scaling_group_name",
        AsState.CONFIGURATION_ID,
        Group.DESIRED + ":int",
        MIN + ":int",
        MAX + ":int",
        "cool_down_time:int",
        "available_zones:strings",
        "networks:objs",
        "security_groups:objs",
        "lbaas_listeners:objs",
        "health_periodic_audit_method=ELB_AUDIT|NOVA_AUDIT",
        "health_periodic_audit_time:int",
        "health_periodic_audit_grace_period:int",
        "instance_terminate_policy=OLD_CONFIG_OLD_INSTANCE|OLD_CONFIG_NEW_INSTANCE|OLD_INSTANCE|NEW_INSTANCE",
        "notifications:strings",
        "delete_publicip:bool",
        "delete_volume:bool",
        "enterprise_project_id",
        "multi_az_priority_policy=EQUILIBRIUM_DISTRIBUTE|PICK_FIRST",
        "iam_agency_name",
        "description"
    };

    private GroupRoutes() {}

    static void register(Routes api) {
        api.post(PATH, GroupRoutes::create);
        api.list(PATH, "scaling_groups", c -> AsState.of(c).groups)
                .filters(AsState.CONFIGURATION_ID, STATUS, "enterprise_project_id")
                .contains("scaling_group_name")
                .paging(AsApi.PAGING)
                .view(GroupRoutes::view);
        api.get(GROUP, c -> view(c, AsState.groupInPath(c).row).in("scaling_group"));
        api.put(GROUP, c -> {
            Group group = AsState.groupInPath(c);
            edit(c, group.row);
            group.reconcile();
            return group.row.pick(AsState.GROUP_ID);
        });
        api.command("DELETE", GROUP, 204, c -> {
                    Group group = AsState.groupInPath(c);
                    if (!c.query().take("force_delete=yes|no").is("force_delete", "yes")
                            && !group.members().isEmpty()) {
                        throw ApiError.badRequest(
                                "AS.2021", "The group still has instances: remove them, or send force_delete=yes");
                    }
                    changed(c, group.row);
                    group.dissolve();
                })
                .query("force_delete");
        api.command("POST", GROUP + "/action", 204, c -> switchTo(c, "PAUSED"))
                .when("action=pause")
                .action("pauseScalingGroup");
        api.command("POST", GROUP + "/action", 204, c -> switchTo(c, "INSERVICE"))
                .when("action=resume")
                .action("resumeScalingGroup");
        api.list(
                        AsApi.V1 + "/scaling_activity_log/{scaling_group_id}",
                        "scaling_activity_log",
                        c -> AsState.groupInPath(c).activities.all())
                .filter(
                        "start_time",
                        (row, time) ->
                                !Times.SECONDS_Z.parse(row.str("start_time")).isBefore(Times.SECONDS_Z.parse(time)))
                .filter(
                        "end_time",
                        (row, time) ->
                                !Times.SECONDS_Z.parse(row.str("start_time")).isAfter(Times.SECONDS_Z.parse(time)))
                .paging(AsApi.PAGING);
        api.tags(AsApi.V1 + "/{resource_type}/{resource_id}", c -> {
                    if (!c.path("resource_type").equals("scaling_group_tag")) {
                        throw ApiError.badRequest("AS.7048", "The resource type must be scaling_group_tag");
                    }
                    return AsState.of(c).groups;
                })
                .list()
                .action()
                .projectWide();
    }

    private static Obj create(Call call) {
        Table groups = AsState.of(call).groups;
        QuotaRoutes.check(groups.size(), QuotaRoutes.GROUPS, "groups");
        Obj in = call.body().require("scaling_group_name", "networks");
        Obj row = Obj.of(
                        AsState.GROUP_ID,
                        Ids.uuid(),
                        STATUS,
                        "PAUSED",
                        "vpc_id",
                        in.str("vpc_id"),
                        "create_time",
                        call.now(Times.SECONDS_Z))
                .set(
                        MIN,
                        0,
                        MAX,
                        0,
                        Group.DESIRED,
                        0,
                        "cool_down_time",
                        300,
                        "available_zones",
                        call.project().availabilityZones())
                .set(
                        "security_groups",
                        List.of(),
                        "lbaas_listeners",
                        List.of(),
                        "notifications",
                        List.of(),
                        "enterprise_project_id",
                        "0")
                .set(
                        "health_periodic_audit_method",
                        "NOVA_AUDIT",
                        "health_periodic_audit_time",
                        5,
                        "health_periodic_audit_grace_period",
                        600)
                .set(
                        "instance_terminate_policy",
                        "OLD_CONFIG_OLD_INSTANCE",
                        "multi_az_priority_policy",
                        "EQUILIBRIUM_DISTRIBUTE")
                .set("delete_publicip", false, "delete_volume", false);
        Tags.put(row, in.objs("tags"));
        row.hidden().set("creator", call.caller().userId());
        edit(call, row);
        return groups.add(row).pick(AsState.GROUP_ID);
    }

    private static void edit(Call call, Obj row) {
        Obj in = call.body();
        if (!in.str("lb_listener_id", "").isEmpty()) {
            throw ApiError.notImplemented("classic load balancers (lb_listener_id)");
        }
        Obj edited = row.copy().merge(in.take(FIELDS));
        int min = edited.between(MIN, 0, QuotaRoutes.INSTANCES);
        int max = edited.between(MAX, 0, QuotaRoutes.INSTANCES);
        int desired = edited.integer(Group.DESIRED);
        if (min > max) {
            throw ApiError.badRequest("AS.2004", "The minimum number of instances is above the maximum");
        }
        if (in.has(Group.DESIRED) && (desired < min || desired > max)) {
            throw ApiError.badRequest("AS.2005", "The desired number of instances must be from " + min + " to " + max);
        }
        edited.between("cool_down_time", 0, 86_400);
        if (edited.has(AsState.CONFIGURATION_ID)) {
            AsState.of(call.project()).configurations.get(edited.str(AsState.CONFIGURATION_ID));
        }
        checkPlace(call.project(), edited);
        changed(call, row.merge(edited).set(Group.DESIRED, Math.max(min, Math.min(max, desired))));
    }

    private static void checkPlace(Project project, Obj group) {
        VpcState vpc = VpcState.of(project);
        if (group.objs("networks").isEmpty()) {
            throw ApiError.badRequest("AS.2013", "'networks' must hold at least one subnet");
        }
        group.objs("networks").forEach(network -> vpc.subnetIn(group.str("vpc_id"), network.id()));
        group.objs("security_groups").forEach(securityGroup -> vpc.securityGroups.referenced(securityGroup.id()));
        for (Obj listener : group.objs("lbaas_listeners")) {
            ElbState.of(project).pools.referenced(listener.str("pool_id"));
            listener.set(
                    "protocol_port",
                    listener.between("protocol_port", 1, 65_535),
                    "weight",
                    listener.between("weight", 0, 100));
        }
        if (group.strings("available_zones").isEmpty()) {
            group.set("available_zones", project.availabilityZones());
        }
        if (!project.availabilityZones().containsAll(group.strings("available_zones"))) {
            throw ApiError.badRequest("'available_zones' must be among " + project.availabilityZones());
        }
    }

    private static void switchTo(Call call, String status) {
        Group group = AsState.groupInPath(call);
        if (status.equals("INSERVICE") && !group.row.has(AsState.CONFIGURATION_ID)) {
            throw ApiError.badRequest("A group needs a scaling configuration before it is resumed");
        }
        changed(call, group.row.set(STATUS, status).remove("detail"));
        group.reconcile();
    }

    static void changed(Call call, Obj row) {
        call.changed("scaling_group", row.str(AsState.GROUP_ID), row.str("scaling_group_name"));
    }

    private static Obj view(Call call, Obj row) {
        AsState state = AsState.of(call.project());
        Group group = state.group(row);
        return row.copy()
                .set(
                        "current_instance_number",
                        group.members().size(),
                        "is_scaling",
                        group.isScaling(),
                        "tags",
                        Tags.list(row))
                .merge(state.configurations
                        .find(row.strOrNull(AsState.CONFIGURATION_ID))
                        .orElseGet(Obj::new)
                        .pick("scaling_configuration_name"));
    }
}
