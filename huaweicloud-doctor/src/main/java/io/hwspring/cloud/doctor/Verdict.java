package io.hwspring.cloud.doctor;

/** What became of one call. */
enum Verdict {
    FINE("fine"),
    /** The list had no item, so no field was compared. */
    EMPTY("fine but empty"),
    DIFFERS("differs"),
    NOT_PERMITTED("not permitted"),
    FAILED("failed"),
    /** The address has no such operation, so it tells nothing about ours. */
    NOT_OFFERED("not offered here"),
    /** An earlier failure ruled it out. */
    NOT_TRIED("not tried"),
    /** No run sends it. */
    LEFT_OUT("left out");

    private final String label;

    Verdict(String label) {
        this.label = label;
    }

    String label() {
        return label;
    }
}
