package io.hwspring.cloud.emulator.internal.obs;

import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** GET and HEAD of an object. */
final class ObjectReads {
    private record Range(long first, long last) {}

    private static final Pattern RANGE = Pattern.compile("bytes=(\\d{0,19})-(\\d{0,19})");

    private ObjectReads() {}

    static ObsReply read(ObsRequest request, Bucket bucket, Instant now) {
        Version version = bucket.get(request.key, request.query("versionId"));
        Conditions conditions = new Conditions(request, "", version);
        conditions.requireUnchanged();
        if (conditions.isNotModified()) {
            return identify(ObsReply.of(request, 304), bucket, version);
        }
        if (request.method().equals("GET")) {
            version.requireReadable(now);
        }
        long size = version.content.size();
        Range range = range(request.header("Range"), size);
        ObsReply reply = identify(ObsReply.of(request, range == null ? 200 : 206), bucket, version)
                .header("Content-Type", "application/octet-stream")
                .header("Accept-Ranges", "bytes")
                .own(ObsReply.CRC, version.content.crc())
                .own("uploadId", version.uploadId)
                .own("restore", restoration(version, now))
                .own("expiration", expiration(version));
        version.attributes.describe(reply, request.dialect);
        if (version.appends > 0) {
            reply.header("x-obs-object-type", "Appendable").header("x-obs-next-append-position", size);
        }
        for (String name : Attributes.STORED) {
            String override = request.query("response-" + name);
            reply.header(name, override == null ? null : WireText.toHeader(override));
        }
        if (range == null) {
            return reply.content(version.content, 0, size);
        }
        return reply.header("Content-Range", "bytes " + range.first() + "-" + range.last() + "/" + size)
                .content(version.content, range.first(), range.last() - range.first() + 1);
    }

    private static ObsReply identify(ObsReply reply, Bucket bucket, Version version) {
        return reply.header("ETag", version.etag)
                .header("Last-Modified", WireText.date(version.modified))
                .own("version-id", bucket.shownId(version));
    }

    /** Null for the whole object, which is also what OBS sends for a range that it cannot read. */
    private static @Nullable Range range(@Nullable String header, long size) {
        Matcher range = RANGE.matcher(Objects.requireNonNullElse(header, ""));
        if (!range.matches() || (range.group(1).isEmpty() && range.group(2).isEmpty())) {
            return null;
        }
        boolean suffix = range.group(1).isEmpty();
        long first = suffix ? Math.max(0, size - position(range.group(2))) : position(range.group(1));
        long last = suffix || range.group(2).isEmpty() ? Long.MAX_VALUE : position(range.group(2));
        if (last < first) {
            return null;
        }
        if (first >= size) {
            throw new ObsError(416, "InvalidRange", "The range starts beyond the object's " + size + " bytes");
        }
        return new Range(first, Math.min(last, size - 1));
    }

    private static long position(String digits) {
        long value = Long.parseUnsignedLong(digits);
        return value < 0 ? Long.MAX_VALUE : value;
    }

    private static @Nullable String restoration(Version version, Instant now) {
        if (!now.isBefore(version.restoredUntil)) {
            return null;
        }
        return now.isBefore(version.restoredFrom)
                ? "ongoing-request=\"true\""
                : "ongoing-request=\"false\", expiry-date=\"" + WireText.date(version.restoredUntil) + "\"";
    }

    private static @Nullable String expiration(Version version) {
        long days = version.attributes.expiresAfterDays();
        return days == 0 ? null : "expiry-date=\"" + WireText.date(version.modified.plus(Duration.ofDays(days))) + "\"";
    }
}
