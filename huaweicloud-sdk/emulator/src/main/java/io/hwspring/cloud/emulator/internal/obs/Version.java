package io.hwspring.cloud.emulator.internal.obs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One version of an object, or a delete marker. */
final class Version {
    /** The id of what is written while versioning is not enabled. */
    static final String UNVERSIONED = "null";

    final String key;
    final boolean isDeleteMarker;
    String id = UNVERSIONED;
    /** Rises with each write to the bucket. */
    long sequence;

    Content content;
    Attributes attributes;
    String etag;
    Instant modified;
    /** 0 for an object that was not made by appending. */
    int appends;

    @Nullable
    String uploadId;

    Instant restoredFrom = Instant.MIN;
    Instant restoredUntil = Instant.MIN;

    Version(String key, Content content, Attributes attributes, Instant modified) {
        this(key, content, attributes, modified, false);
    }

    private Version(String key, Content content, Attributes attributes, Instant modified, boolean isDeleteMarker) {
        this.key = key;
        this.content = content;
        this.attributes = attributes;
        this.etag = attributes.etag(content, "");
        this.modified = modified;
        this.isDeleteMarker = isDeleteMarker;
    }

    static Version deleteMarker(String key, Instant now) {
        Attributes none = new Attributes(Map.of(), Map.of(), "STANDARD", null, null, 0, new Acl(List.of()));
        return new Version(key, Content.EMPTY, none, now, true);
    }

    static String checkedKey(String key) {
        if (key.getBytes(UTF_8).length > 1024) {
            throw new ObsError(400, "KeyTooLongError", "A key may have 1024 bytes");
        }
        if (key.isEmpty()) {
            throw ObsError.invalid("A key must not be empty");
        }
        return key;
    }

    void requireReadable(Instant now) {
        if (attributes.isArchived() && (now.isBefore(restoredFrom) || !now.isBefore(restoredUntil))) {
            throw new ObsError(403, "InvalidObjectState", "The object is archived, and must be restored first");
        }
    }
}
