package io.hwspring.cloud.emulator.internal.autoscaling;

import io.hwspring.cloud.emulator.internal.kit.Ids;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Project;
import io.hwspring.cloud.emulator.internal.kit.Times;
import java.util.ArrayList;
import java.util.List;

/** A group's log of scaling activities. One stays open until no member is on its way in or out. */
final class Activities {
    private final List<Obj> log = new ArrayList<>();
    private final Project project;

    Activities(Project project) {
        this.project = project;
    }

    /** Newest first. */
    List<Obj> all() {
        return log;
    }

    /** Adds a server's name to one of the open activity's lists. */
    void note(String list, String name, int current, int desired) {
        Obj activity = open(current, desired);
        activity.set(
                list,
                activity.has(list) ? activity.str(list) + "," + name : name,
                "scaling_value",
                activity.integer("scaling_value") + 1);
    }

    void fail(String reason, int current, int desired) {
        open(current, desired).set("description", reason);
        close("FAIL");
    }

    void finish() {
        close("SUCCESS");
    }

    private Obj open(int current, int desired) {
        if (!isOpen()) {
            log.add(
                    0,
                    Obj.of("id", Ids.uuid(), "status", "DOING", "start_time", project.now(Times.SECONDS_Z))
                            .set("instance_value", current, "desire_value", desired, "scaling_value", 0));
        }
        return log.get(0);
    }

    private void close(String status) {
        if (isOpen()) {
            log.get(0).set("status", status, "end_time", project.now(Times.SECONDS_Z));
        }
    }

    private boolean isOpen() {
        return !log.isEmpty() && log.get(0).is("status", "DOING");
    }
}
