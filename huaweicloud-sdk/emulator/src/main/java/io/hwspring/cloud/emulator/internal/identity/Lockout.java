package io.hwspring.cloud.emulator.internal.identity;

import io.hwspring.cloud.emulator.internal.kit.Obj;
import java.time.Instant;

/** Counts the refusals in a row of one key or password. */
public final class Lockout {
    private int failures;
    private Instant until = Instant.MIN;

    private Lockout() {}

    public static Lockout of(Obj userOrKey) {
        if (!userOrKey.hidden().has("lockout")) {
            userOrKey.hidden().set("lockout", new Lockout());
        }
        return userOrKey.hidden().get("lockout", Lockout.class);
    }

    public boolean isLocked(Instant now) {
        return now.isBefore(until);
    }

    public void failed(int limit, Instant lockUntil) {
        if (++failures >= limit) {
            failures = 0;
            until = lockUntil;
        }
    }

    public void succeeded() {
        failures = 0;
    }
}
