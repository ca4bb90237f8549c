package io.hwspring.cloud.emulator.internal.autoscaling;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Table;
import io.hwspring.cloud.emulator.internal.kit.Times;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a group's members at its desired number. A member goes from PENDING to INSERVICE and leaves through REMOVING;
 * on either way, life cycle hooks can hold it in a waiting state.
 */
final class Group {
    static final String STATE = "life_cycle_state";
    static final String DESIRED = "desire_instance_number";

    final Obj row;
    final Hooks hooks = new Hooks();
    final Activities activities;
    final Table topics = new Table("Topic", "AS.0007", "topic_urn");
    private final AsState state;
    private final Fleet fleet;

    Group(AsState state, Obj row) {
        this.state = state;
        this.row = row;
        this.fleet = new Fleet(state.project);
        this.activities = new Activities(state.project);
    }

    String id() {
        return row.str(AsState.GROUP_ID);
    }

    boolean isEnabled() {
        return row.is("scaling_group_status", "INSERVICE");
    }

    List<Obj> members() {
        return state.members.where(AsState.GROUP_ID, id());
    }

    /** The members that are not on their way out. */
    List<Obj> staying() {
        return members().stream()
                .filter(member -> !member.str(STATE).startsWith("REMOVING"))
                .toList();
    }

    boolean isScaling() {
        return members().stream().anyMatch(member -> !member.is(STATE, "INSERVICE"));
    }

    /** Starts what is needed to reach the desired number, unless an earlier change is still under way. */
    void reconcile() {
        members().stream()
                .filter(member -> fleet.find(member.str("instance_id")).isEmpty())
                .forEach(this::drop);
        hooks.expire(state.project.now());
        members().stream().filter(member -> member.str(STATE).endsWith("_WAIT")).forEach(this::proceed);
        if (isScaling()) {
            return;
        }
        activities.finish();
        if (!isEnabled()) {
            return;
        }
        int missing = row.integer(DESIRED) - members().size();
        if (missing > 0) {
            launch(missing);
        }
        members().stream()
                .filter(member -> !member.bool("protect_from_scaling_down"))
                .sorted(removalOrder())
                .limit(Math.max(0, -missing))
                .toList()
                .forEach(member -> remove(member, true));
    }

    /** The configuration is null for a server that is added by hand. */
    void join(Obj server, @Nullable Obj configuration) {
        activities.note("instance_added_list", server.str("name"), members().size(), row.integer(DESIRED));
        Obj member = Obj.of("instance_id", server.id(), "instance_name", server.get("name"), AsState.GROUP_ID, id())
                .set(STATE, "PENDING", "health_status", "INITIALIZING", "protect_from_scaling_down", false)
                .set("create_time", state.project.now(Times.SECONDS_Z))
                .merge(
                        configuration == null
                                ? new Obj()
                                : configuration.pick(AsState.CONFIGURATION_ID, "scaling_configuration_name"));
        member.hidden().set("delete", true);
        hold(state.members.add(member), "INSTANCE_LAUNCHING");
    }

    void remove(Obj member, boolean deleteServer) {
        member.hidden().set("delete", deleteServer);
        activities.note(
                deletes(member) ? "instance_deleted_list" : "instance_removed_list",
                member.str("instance_name"),
                members().size(),
                row.integer(DESIRED));
        hold(member.set(STATE, "REMOVING"), "INSTANCE_TERMINATING");
    }

    /** Removes every member at once, without hooks. */
    void dissolve() {
        members().forEach(this::drop);
        state.policies.removeIf(policy -> policy.is(AsState.GROUP_ID, id()));
        state.groups.remove(id());
    }

    private void launch(int count) {
        Obj configuration = state.configurations.get(row.str(AsState.CONFIGURATION_ID));
        try {
            for (int i = 0; i < count; i++) {
                join(fleet.launch(row, configuration, members()), configuration);
            }
        } catch (ApiError e) {
            // Trying again at each call would only fill the log; resuming the group does.
            activities.fail(e.text(), members().size(), row.integer(DESIRED));
            row.set("scaling_group_status", "ERROR", "detail", e.text());
        }
    }

    private void hold(Obj member, String hookType) {
        state.project.world().jobs().later(() -> {
            if (state.members
                    .find(member.str("instance_id"))
                    .filter(member::equals)
                    .isPresent()) {
                hooks.suspend(member, hookType, state.project.now());
                member.set(STATE, member.str(STATE) + "_WAIT");
                reconcile();
            }
        });
    }

    private void proceed(Obj member) {
        if (hooks.isWaiting(member)) {
            return;
        }
        if (member.is(STATE, "PENDING_WAIT") && !hooks.isAbandoned(member)) {
            member.set(STATE, "INSERVICE", "health_status", "NORMAL");
            hooks.forget(member);
            fleet.balance(row, member);
        } else {
            drop(member);
        }
    }

    private void drop(Obj member) {
        state.members.remove(member.str("instance_id"));
        hooks.forget(member);
        fleet.unbalance(member);
        if (deletes(member)) {
            fleet.terminate(row, member.str("instance_id"));
        }
    }

    /** A server that was added by hand is never deleted. */
    private static boolean deletes(Obj member) {
        return member.hidden().bool("delete") && member.has(AsState.CONFIGURATION_ID);
    }

    private Comparator<Obj> removalOrder() {
        String policy = row.str("instance_terminate_policy");
        List<Obj> oldestFirst = members();
        return Comparator.comparing((Obj member) -> !member.has(AsState.CONFIGURATION_ID))
                .thenComparing(member -> policy.startsWith("OLD_CONFIG")
                        && member.is(AsState.CONFIGURATION_ID, row.get(AsState.CONFIGURATION_ID)))
                .thenComparingInt(member -> oldestFirst.indexOf(member) * (policy.endsWith("NEW_INSTANCE") ? -1 : 1));
    }
}
