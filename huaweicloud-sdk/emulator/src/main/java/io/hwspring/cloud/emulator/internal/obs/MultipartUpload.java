package io.hwspring.cloud.emulator.internal.obs;

import java.time.Instant;
import java.util.NavigableMap;

/** An upload that has been started, and neither completed nor aborted. */
record MultipartUpload(
        String id, String key, Attributes attributes, Instant started, NavigableMap<Integer, Part> parts) {

    record Part(Content content, String etag, Instant modified) {}

    Part put(int number, Content content, Instant now) {
        Part part = new Part(content.retain(), attributes.etag(content, ""), now);
        Part replaced = parts.put(number, part);
        if (replaced != null) {
            replaced.content().release();
        }
        return part;
    }

    void release() {
        parts.values().forEach(part -> part.content().release());
    }
}
