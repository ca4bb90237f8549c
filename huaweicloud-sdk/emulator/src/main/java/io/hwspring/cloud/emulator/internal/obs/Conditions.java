package io.hwspring.cloud.emulator.internal.obs;

import java.time.Instant;
import java.util.stream.Stream;

/** The {@code If-*} headers of a read, or of a copy's source. An ETag's condition beats a date's. */
record Conditions(ObsRequest request, String prefix, Version version) {
    static ObsError failed() {
        return new ObsError(412, "PreconditionFailed", "At least one of the conditions did not hold");
    }

    /** Checks {@code If-Match} and {@code If-Unmodified-Since}. */
    void requireUnchanged() {
        String match = request.header(prefix + "if-match");
        Instant since = WireText.date(request.header(prefix + "if-unmodified-since"));
        if (match != null ? !matches(match) : since != null && isModifiedAfter(since)) {
            throw failed();
        }
    }

    /** By {@code If-None-Match} and {@code If-Modified-Since}. */
    boolean isNotModified() {
        String noneMatch = request.header(prefix + "if-none-match");
        Instant since = WireText.date(request.header(prefix + "if-modified-since"));
        return noneMatch != null ? matches(noneMatch) : since != null && !isModifiedAfter(since);
    }

    private boolean matches(String etags) {
        return Stream.of(etags.split(","))
                .map(etag -> etag.replace("\"", "").trim())
                .anyMatch(etag -> etag.equals("*") || version.etag.equals('"' + etag + '"'));
    }

    private boolean isModifiedAfter(Instant time) {
        return version.modified.getEpochSecond() > time.getEpochSecond();
    }
}
