package io.hwspring.cloud.doctor;

import io.hwspring.cloud.core.internal.account.AccountSummary;
import io.hwspring.cloud.core.internal.session.Session;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Says which credentials, region, project and clock a run found. */
record SettingsSummary(Session session, Redaction redaction, boolean emulated) {

    /** A {@code Date} has whole seconds, and a reply takes time. */
    private static final Duration CLOCK_TOLERANCE = Duration.ofSeconds(5);

    /** @param cloudAhead by the dates of replies */
    List<String> lines(Optional<Duration> cloudAhead) {
        AccountSummary account = session.summary();
        String region = session.region();
        // The gateway's complaint is the better witness: a proxy can put its own date on replies.
        Optional<Duration> skew =
                account.clockCorrection().isZero() ? cloudAhead : Optional.of(account.clockCorrection());
        return List.of(
                "Credentials: "
                        + (emulated
                                ? "those of the built-in emulator, so no account was checked"
                                : account.credentials()),
                "Region:      " + (region == null ? "not set" : redaction.region(region)),
                "Project:     " + project(account),
                "Clock:       " + skew.map(SettingsSummary::clock).orElse("not compared, since no reply had a date"));
    }

    private static String project(AccountSummary account) {
        if (account.hasProjectId()) {
            return "given by its id";
        }
        return account.hasProjectName() ? "given by huaweicloud.project-name" : "the region's own";
    }

    private static String clock(Duration cloudAhead) {
        if (cloudAhead.abs().compareTo(CLOCK_TOLERANCE) <= 0) {
            return "within " + CLOCK_TOLERANCE.toSeconds() + " s of the cloud's";
        }
        return cloudAhead.abs().plusMillis(500).toSeconds() + " s " + (cloudAhead.isNegative() ? "ahead of" : "behind")
                + " the cloud's";
    }
}
