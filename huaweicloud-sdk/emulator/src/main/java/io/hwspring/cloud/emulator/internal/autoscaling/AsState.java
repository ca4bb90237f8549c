package io.hwspring.cloud.emulator.internal.autoscaling;

import io.hwspring.cloud.emulator.internal.ces.CesState;
import io.hwspring.cloud.emulator.internal.ecs.EcsState;
import io.hwspring.cloud.emulator.internal.kit.Call;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Project;
import io.hwspring.cloud.emulator.internal.kit.Table;
import io.hwspring.cloud.emulator.internal.vpc.VpcState;
import java.util.stream.Stream;

/** A project's scaling groups and what belongs to them. AS answers 400, not 404, for what it cannot find. */
final class AsState {
    static final String GROUP_ID = "scaling_group_id";
    static final String CONFIGURATION_ID = "scaling_configuration_id";

    final Table configurations = new Table("Scaling configuration", "AS.1004", CONFIGURATION_ID).missingAs(400);
    final Table groups = new Table("Scaling group", "AS.2007", GROUP_ID).missingAs(400);
    final Table policies = new Table("Scaling policy", "AS.3020", "scaling_policy_id").missingAs(400);
    final Table members = new Table("Instance", "AS.4006", "instance_id").missingAs(400);
    final Project project;

    private AsState(Project project) {
        this.project = project;
        VpcState.of(project)
                .usedElsewhere
                .add(id -> groups.stream()
                        .anyMatch(group -> Stream.of("networks", "security_groups")
                                .flatMap(key -> group.objs(key).stream())
                                .anyMatch(used -> used.is("id", id))));
        CesState.of(project).alarmRaised.add(alarm -> Policies.onAlarm(this, alarm));
        EcsState.of(project).serverDestroyed.add(server -> {
            if (members.has(server.id())) {
                project.world().jobs().later(this::reconcile);
            }
        });
    }

    static AsState of(Project project) {
        return project.state(AsState.class, AsState::new);
    }

    /** There are no timers, so each call first catches up with schedules and time-outs. */
    static AsState of(Call call) {
        AsState state = of(call.project());
        state.reconcile();
        Policies.runDue(state);
        // Otherwise what was started here would be forgotten if the call is then refused.
        call.world().jobs().advance();
        return state;
    }

    private void reconcile() {
        groups.forEach(row -> group(row).reconcile());
    }

    static Group groupInPath(Call call) {
        return of(call).group(call.path(GROUP_ID));
    }

    Group group(String id) {
        return group(groups.get(id));
    }

    Group group(Obj row) {
        if (!row.hidden().has("group")) {
            row.hidden().set("group", new Group(this, row));
        }
        return row.hidden().get("group", Group.class);
    }
}
