package io.hwspring.cloud.doctor;

import io.hwspring.cloud.doctor.Outcome.Obstacle;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Decides when further calls would only waste time, or bring the cloud's lock-out nearer. */
final class StopRules {

    /** The cloud locks a key after more than five. */
    private static final int MOST_REFUSALS = 3;

    /** In calls, each of which can last until its deadline: two end a service, and three such services the run. */
    private static final int MOST_UNANSWERED_IN_SERVICE = 2;

    private static final int MOST_UNANSWERED = 6;
    private static final int MOST_OVERLOADS = 3;

    private int refusals;
    private int unanswered;
    private int obstaclesInService;
    private boolean serviceAccepted;
    private boolean serviceStopped;
    private @Nullable String runStopped;

    void beginService() {
        obstaclesInService = 0;
        serviceAccepted = false;
        serviceStopped = false;
    }

    /** @param everAccepted whether the credentials have worked anywhere */
    void record(Outcome outcome, boolean everAccepted) {
        Obstacle obstacle = outcome.obstacle();
        serviceAccepted |= outcome.showsAcceptance();
        refusals = outcome.showsAcceptance() ? 0 : refusals + (obstacle == Obstacle.REFUSAL ? 1 : 0);
        unanswered = obstacle == Obstacle.NO_REPLY ? unanswered + 1 : 0;
        obstaclesInService =
                obstacle == Obstacle.NONE || obstacle == Obstacle.UNKNOWN_PATH ? 0 : obstaclesInService + 1;
        serviceStopped = switch (obstacle) {
            case NONE, UNKNOWN_PATH -> false;
            case SETTING -> true;
            // One service can refuse a good key, as those of another site do.
            case REFUSAL -> !serviceAccepted;
            case NO_REPLY -> obstaclesInService >= MOST_UNANSWERED_IN_SERVICE;
            case OVERLOAD -> obstaclesInService >= MOST_OVERLOADS;
        };
        if (refusals >= (everAccepted ? MOST_REFUSALS : 1)) {
            runStopped = "The cloud refused the credentials, and locks them if that goes on. Check them, and"
                    + " huaweicloud.region, huaweicloud.site and any huaweicloud.project-id, before you try again.";
        } else if (unanswered >= MOST_UNANSWERED) {
            runStopped = "Several services in a row gave no reply. Check the network, and any endpoint or proxy.";
        }
    }

    boolean allowCall() {
        return !serviceStopped && runStopped == null;
    }

    /** Why no service is to be called any more. */
    Optional<String> runStopped() {
        return Optional.ofNullable(runStopped);
    }
}
