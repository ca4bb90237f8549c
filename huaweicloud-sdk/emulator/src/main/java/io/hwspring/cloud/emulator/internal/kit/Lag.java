package io.hwspring.cloud.emulator.internal.kit;

import java.time.Duration;
import java.time.Instant;

/** A time that the cloud takes over something, cut down to seconds. Only a realistic emulator takes it. */
public record Lag(int seconds) {

    /** Whether the lag, begun at that time, still goes on. */
    public boolean lasts(World world, Instant begin) {
        return world.isRealistic() && world.now().isBefore(begin.plusSeconds(seconds));
    }

    /** Applies the effect when the lag is over, however long jobs take. That is after the reply at the soonest. */
    public void then(World world, Runnable effect) {
        world.jobs().after(stretch(world, Duration.ZERO), effect);
    }

    /**
     * As {@link #then}, but an emulator that is not realistic applies it before the reply. A client that would wait for
     * the effect then sends nothing more, so a test that counts requests sees only its own calls.
     */
    public void thenOrAtOnce(World world, Runnable effect) {
        if (world.isRealistic()) {
            then(world, effect);
        } else {
            effect.run();
        }
    }

    /** The longer of the lag and this duration. */
    Duration stretch(World world, Duration duration) {
        return world.isRealistic() && duration.toSeconds() < seconds ? Duration.ofSeconds(seconds) : duration;
    }
}
