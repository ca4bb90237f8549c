package io.hwspring.cloud.doctor;

import java.util.Set;

/**
 * The result of one call.
 *
 * @param note safe to print; empty if there is nothing to add
 */
record Outcome(String call, Verdict verdict, String note, Set<Difference> differences, Obstacle obstacle) {

    /** A cause of failure that is likely to meet the next call too. */
    enum Obstacle {
        NONE,
        /** The credentials were refused. */
        REFUSAL,
        NO_REPLY,
        /** It is throttled, or the gateway cannot reach the service. */
        OVERLOAD,
        SETTING,
        /** The gateway does not know the path. */
        UNKNOWN_PATH
    }

    static Outcome of(String call, Verdict verdict, String note) {
        return of(call, verdict, note, Obstacle.NONE);
    }

    static Outcome of(String call, Verdict verdict, String note, Obstacle obstacle) {
        return new Outcome(call, verdict, note, Set.of(), obstacle);
    }

    static Outcome answered(String call, String note, Set<Difference> differences) {
        return new Outcome(
                call, differences.isEmpty() ? Verdict.FINE : Verdict.DIFFERS, note, differences, Obstacle.NONE);
    }

    /** Whether it shows that the credentials were accepted. */
    boolean showsAcceptance() {
        return verdict == Verdict.FINE
                || verdict == Verdict.EMPTY
                || verdict == Verdict.DIFFERS
                || verdict == Verdict.NOT_PERMITTED;
    }
}
