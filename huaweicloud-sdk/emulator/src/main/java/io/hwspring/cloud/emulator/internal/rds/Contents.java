package io.hwspring.cloud.emulator.internal.rds;

import io.hwspring.cloud.emulator.internal.kit.Obj;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** An instance's databases and accounts, now and at each earlier time, so that it can be restored to one. */
final class Contents {
    private final NavigableMap<Instant, Obj> history = new TreeMap<>();

    Contents(Instant time, Obj first) {
        set(time, first);
    }

    /** A read replica shares its primary's. */
    static Contents of(Obj instance) {
        return instance.hidden().get("contents", Contents.class);
    }

    /** A copy, with the arrays {@code databases} and {@code users}. */
    Obj current() {
        return history.lastEntry().getValue().copy();
    }

    Obj at(Instant time) {
        return Objects.requireNonNullElse(history.floorEntry(time), history.firstEntry())
                .getValue()
                .copy();
    }

    Instant since() {
        return history.firstKey();
    }

    void set(Instant time, Obj state) {
        Instant millisecond = time.truncatedTo(ChronoUnit.MILLIS);
        history.put(
                history.isEmpty() || millisecond.isAfter(history.lastKey()) ? millisecond : history.lastKey(),
                state.copy());
    }
}
