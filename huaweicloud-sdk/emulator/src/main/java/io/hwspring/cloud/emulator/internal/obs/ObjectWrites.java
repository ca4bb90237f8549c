package io.hwspring.cloud.emulator.internal.obs;

import io.hwspring.cloud.emulator.internal.kit.Times;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** The calls that make or change an object in one request. */
final class ObjectWrites {
    private static final int MAX_APPENDS = 10_000;

    private ObjectWrites() {}

    static ObsReply put(ObsRequest request, Bucket bucket, Instant now) {
        request.checkCrc(request.body);
        Version version = bucket.put(new Version(request.key, request.body, Attributes.read(request, bucket), now));
        return written(ObsReply.of(request, 200), request.dialect, bucket, version);
    }

    static ObsReply written(ObsReply reply, Dialect dialect, Bucket bucket, Version version) {
        return version.attributes
                .describeStorage(reply, dialect)
                .header("ETag", version.etag)
                .own("version-id", bucket.shownId(version))
                .own(ObsReply.CRC, version.content.crc());
    }

    static ObsReply copy(ObsRequest request, Bucket bucket, CopySource source, Instant now) {
        Version original = source.version();
        if (original.content.size() > ObsRequest.MAX_BYTES) {
            throw ObsError.tooLarge(ObsRequest.MAX_BYTES);
        }
        Attributes attributes = Attributes.read(request, bucket);
        if (directive(request, "COPY", "REPLACE").equals("COPY")) {
            if (original == bucket.find(request.key, null) && request.own("storage-class") == null) {
                throw new ObsError(400, "InvalidRequest", "A copy onto itself needs the metadata directive REPLACE");
            }
            attributes = attributes.with(
                    original.attributes.headers(), original.attributes.metadata(), attributes.storageClass());
        }
        Version copy = bucket.put(new Version(request.key, original.content, attributes, now));
        Xml result = new Xml("CopyObjectResult")
                .add("LastModified", Times.MILLIS_Z.format(now))
                .add("ETag", copy.etag);
        return written(ObsReply.of(request, result), request.dialect, bucket, copy)
                .own("copy-source-version-id", source.bucket().shownId(original));
    }

    static ObsReply append(ObsRequest request, Bucket bucket, Instant now) {
        long position = WireText.number("position", request.query("position"), 0, Long.MAX_VALUE);
        Version version = bucket.find(request.key, null);
        if (version == null || version.isDeleteMarker) {
            version = new Version(request.key, Content.EMPTY, Attributes.read(request, bucket), now);
        } else if (version.appends == 0 || version.appends == MAX_APPENDS) {
            throw new ObsError(
                    409, "ObjectNotAppendable", "The object was not made by appending, or has 10000 appends");
        }
        if (version.attributes.isArchived()) {
            throw new ObsError(409, "ObjectNotAppendable", "An archived object cannot be appended to");
        }
        if (position != version.content.size()) {
            throw new ObsError(409, "PositionNotEqualToLength", "The object has " + version.content.size() + " bytes");
        }
        Content whole = Content.join(List.of(version.content, request.body));
        request.checkCrc(whole);
        if (version.appends++ == 0) {
            bucket.put(version);
        }
        request.body.retain();
        version.content = whole;
        version.etag = version.attributes.etag(whole, "");
        version.modified = now;
        return written(ObsReply.of(request, 200), request.dialect, bucket, version)
                .header("ETag", version.attributes.etag(request.body, ""))
                .header("x-obs-next-append-position", whole.size());
    }

    static ObsReply setMetadata(ObsRequest request, Bucket bucket) {
        Version version = bucket.get(request.key, request.query("versionId"));
        Attributes old = version.attributes;
        Attributes given = Attributes.read(request, bucket);
        boolean merge = directive(request, "REPLACE", "REPLACE_NEW").equals("REPLACE_NEW");
        Map<String, String> headers = new TreeMap<>(merge ? old.headers() : Map.of());
        Map<String, String> metadata = new TreeMap<>(merge ? old.metadata() : Map.of());
        headers.putAll(given.headers());
        metadata.putAll(given.metadata());
        version.attributes =
                old.with(headers, metadata, (request.own("storage-class") == null ? old : given).storageClass());
        return version.attributes.describe(ObsReply.of(request, 200), request.dialect);
    }

    static ObsReply acl(ObsRequest request, Bucket bucket) {
        Version version = bucket.get(request.key, request.query("versionId"));
        ObsReply reply = ObsReply.of(request, 200).own("version-id", bucket.shownId(version));
        if (request.method().equals("GET")) {
            return reply.xml(version.attributes.acl().write(request.dialect, bucket.owner, false));
        }
        version.attributes = version.attributes.with(Acl.read(request, bucket.owner));
        return reply;
    }

    static ObsReply restore(ObsRequest request, Bucket bucket, Instant now, Duration takes) {
        Version version = bucket.get(request.key, request.query("versionId"));
        Xml restore = request.xml("RestoreRequest");
        long days = WireText.number("Days", restore.text("Days"), 1, 30);
        for (Xml job : restore.all(request.dialect.pick("RestoreJob", "GlacierJobParameters"))) {
            if (!List.of("Expedited", "Standard").containsAll(job.texts("Tier"))) {
                throw ObsError.malformed("Tier must be Expedited or Standard");
            }
        }
        if (!version.attributes.isArchived()) {
            throw new ObsError(403, "InvalidObjectState", "Only an archived object can be restored");
        }
        if (now.isBefore(version.restoredFrom)) {
            throw new ObsError(409, "RestoreAlreadyInProgress", "The object is being restored");
        }
        boolean restored = now.isBefore(version.restoredUntil);
        if (!restored) {
            version.restoredFrom = now.plus(takes);
        }
        version.restoredUntil = now.plus(Duration.ofDays(days));
        return ObsReply.of(request, restored ? 200 : 202);
    }

    /** The first is the default. */
    private static String directive(ObsRequest request, String... allowed) {
        String directive = Objects.requireNonNullElse(request.own("metadata-directive"), allowed[0]);
        if (!List.of(allowed).contains(directive)) {
            throw ObsError.invalid("The metadata directive must be one of " + List.of(allowed));
        }
        return directive;
    }
}
