package io.hwspring.cloud.doctor;

import java.util.List;

/** What one run of the doctor left behind. */
record Run(int exitCode, String out, String err) {

    String everything() {
        return out + err;
    }

    /** The report's lines, with single spaces. */
    List<String> lines() {
        return out.lines().map(line -> line.strip().replaceAll(" +", " ")).toList();
    }

    /** The lines that say that something is amiss, and the details under them. */
    List<String> findings() {
        return lines().stream()
                .filter(line -> line.matches("(differs|not permitted|failed|not tried|unknown field|wrong type) .*"))
                .toList();
    }
}
