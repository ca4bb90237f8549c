package io.hwspring.cloud.doctor;

/** How a run ends. */
enum ExitStatus {
    OK(0),
    /** For another reason than permission. */
    CALL_FAILED(1),
    /** An option or a setting is wrong or missing. */
    CANNOT_RUN(2);

    private final int code;

    ExitStatus(int code) {
        this.code = code;
    }

    int code() {
        return code;
    }
}
