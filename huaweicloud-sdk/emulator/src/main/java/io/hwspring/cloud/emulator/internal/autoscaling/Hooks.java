package io.hwspring.cloud.emulator.internal.autoscaling;

import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Table;
import io.hwspring.cloud.emulator.internal.kit.Times;
import java.time.Instant;

/** A group's life cycle hooks, and the members that they hold. */
final class Hooks {
    static final String NAME = "lifecycle_hook_name";
    static final String STATUS = "lifecycle_hook_status";
    static final String HANGING = "HANGING";

    final Table definitions = new Table("Life cycle hook", "AS.0007", NAME);
    final Table suspensions = new Table("Life cycle action", "AS.7042", "lifecycle_action_key").missingAs(400);

    void suspend(Obj member, String type, Instant now) {
        for (Obj hook : definitions.where("lifecycle_hook_type", type)) {
            restart(
                    suspensions.add(hook.pick(NAME, "default_result")
                            .merge(member.pick("instance_id", AsState.GROUP_ID))
                            .set(STATUS, HANGING)),
                    now);
        }
    }

    void restart(Obj suspension, Instant now) {
        suspension.set(
                "timeout",
                Times.SECONDS_Z.format(
                        now.plusSeconds(definitions.get(suspension.str(NAME)).integer("default_timeout"))));
    }

    /** Gives its default result to each wait that has timed out, or whose hook was deleted. */
    void expire(Instant now) {
        for (Obj suspension : suspensions.where(STATUS, HANGING)) {
            if (!definitions.has(suspension.str(NAME))
                    || !Times.SECONDS_Z.parse(suspension.str("timeout")).isAfter(now)) {
                suspension.set(STATUS, suspension.get("default_result"));
            }
        }
    }

    boolean isWaiting(Obj member) {
        return has(member, HANGING) && !isAbandoned(member);
    }

    boolean isAbandoned(Obj member) {
        return has(member, "ABANDON");
    }

    void forget(Obj member) {
        suspensions.removeIf(suspension -> suspension.is("instance_id", member.get("instance_id")));
    }

    private boolean has(Obj member, String status) {
        return suspensions.where("instance_id", member.get("instance_id")).stream()
                .anyMatch(suspension -> suspension.is(STATUS, status));
    }
}
