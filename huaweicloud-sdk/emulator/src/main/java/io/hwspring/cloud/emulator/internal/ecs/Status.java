package io.hwspring.cloud.emulator.internal.ecs;

import io.hwspring.cloud.emulator.internal.kit.Obj;

/** A server's status, with the two other fields that go with it. */
enum Status {
    BUILD("building", 0),
    ACTIVE("active", 1),
    SHUTOFF("stopped", 4),
    REBOOT("active", 1),
    HARD_REBOOT("active", 1),
    REBUILD("active", 1),
    MIGRATING("active", 1),
    RESIZE("active", 1),
    VERIFY_RESIZE("resized", 1),
    REVERT_RESIZE("resized", 1),
    PAUSED("paused", 3),
    SUSPENDED("suspended", 7),
    SHELVED("shelved", 4),
    SHELVED_OFFLOADED("shelved_offloaded", 4);

    private final String vmState;
    private final int powerState;

    Status(String vmState, int powerState) {
        this.vmState = vmState;
        this.powerState = powerState;
    }

    static Status of(Obj server) {
        return valueOf(server.str("status"));
    }

    Obj applyTo(Obj server) {
        return server.set("status", name(), "OS-EXT-STS:vm_state", vmState, "OS-EXT-STS:power_state", powerState);
    }
}
