package io.hwspring.cloud.emulator.internal.obs;

import java.time.Instant;
import java.util.Objects;

/** The object that a copy reads, once its conditions have held. */
record CopySource(Bucket bucket, Version version) {
    private static final String VERSION = "?versionId=";

    static CopySource of(ObsRequest request, Buckets buckets, Instant now) {
        String source = Objects.requireNonNullElse(request.own("copy-source"), "");
        int mark = source.indexOf(VERSION);
        String[] path = WireText.decode(mark < 0 ? source : source.substring(0, mark))
                .replaceFirst("^/", "")
                .split("/", 2);
        if (path.length < 2 || path[1].isEmpty()) {
            throw ObsError.invalid("A copy's source must read /bucket/key");
        }
        Bucket bucket = buckets.get(path[0], buckets.get(request).region);
        Version version =
                bucket.get(path[1], mark < 0 ? null : WireText.decode(source.substring(mark + VERSION.length())));
        Conditions conditions = new Conditions(request, request.dialect.prefix + "copy-source-", version);
        conditions.requireUnchanged();
        if (conditions.isNotModified()) {
            throw Conditions.failed();
        }
        version.requireReadable(now);
        return new CopySource(bucket, version);
    }
}
