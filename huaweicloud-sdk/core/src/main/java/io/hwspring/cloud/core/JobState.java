package io.hwspring.cloud.core;

/** Where a job stands, whichever service runs it. A status that we do not know counts as {@link #RUNNING}. */
public enum JobState {
    RUNNING,
    /** Nothing will happen until its order is paid. */
    AWAITING_PAYMENT,
    SUCCEEDED,
    FAILED
}
