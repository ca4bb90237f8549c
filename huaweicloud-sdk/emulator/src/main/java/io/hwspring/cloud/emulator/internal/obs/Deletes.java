package io.hwspring.cloud.emulator.internal.obs;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Deleting one object or a batch. */
final class Deletes {
    private static final int MAX_BATCH = 1000;

    private Deletes() {}

    static ObsReply one(ObsRequest request, Bucket bucket, Instant now) {
        Version version = delete(bucket, request.key, request.query("versionId"), now);
        ObsReply reply = ObsReply.of(request, 204);
        return version == null
                ? reply
                : reply.own("version-id", bucket.shownId(version))
                        .own("delete-marker", version.isDeleteMarker ? true : null);
    }

    static ObsReply batch(ObsRequest request, Bucket bucket, Instant now) {
        request.requireMd5();
        Xml batch = request.xml("Delete");
        List<Xml> objects = batch.all("Object");
        if (objects.isEmpty() || objects.size() > MAX_BATCH) {
            throw ObsError.malformed("A batch names 1 to " + MAX_BATCH + " objects, not " + objects.size());
        }
        objects.forEach(object -> object.required("Key"));
        boolean encoded = "url".equals(batch.text("EncodingType"));
        Xml result = new Xml("DeleteResult").add("EncodingType", encoded ? "url" : null);
        for (Xml object : objects) {
            String key = object.required("Key").text();
            String versionId = object.text("VersionId");
            try {
                Version version =
                        delete(bucket, Version.checkedKey(encoded ? WireText.decode(key) : key), versionId, now);
                if (!"true".equals(batch.text("Quiet"))) {
                    Xml deleted = result.open("Deleted").add("Key", key).add("VersionId", versionId);
                    if (version != null && version.isDeleteMarker) {
                        deleted.add("DeleteMarker", true).add("DeleteMarkerVersionId", version.id);
                    }
                }
            } catch (ObsError e) {
                result.open("Error")
                        .add("Key", key)
                        .add("VersionId", versionId)
                        .add("Code", e.code)
                        .add("Message", e.getMessage());
            }
        }
        return ObsReply.of(request, result);
    }

    /** The version that was removed, or the marker that was added. */
    private static @Nullable Version delete(Bucket bucket, String key, @Nullable String versionId, Instant now) {
        if (versionId == null && bucket.versioning != null) {
            return bucket.put(Version.deleteMarker(key, now));
        }
        return bucket.remove(key, Objects.requireNonNullElse(versionId, Version.UNVERSIONED));
    }
}
