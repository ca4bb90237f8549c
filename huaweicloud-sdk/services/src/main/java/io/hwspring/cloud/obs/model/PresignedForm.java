package io.hwspring.cloud.obs.model;

import java.net.URI;
import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A form with which a browser uploads one file: a POST of {@code multipart/form-data} with these fields, and then the
 * file in a last field named {@code file}.
 *
 * @param expiresAt earlier than was asked for if the temporary key that signed it expires first
 */
public record PresignedForm(URI uri, Map<String, String> fields, Instant expiresAt) {

    public PresignedForm {
        fields = Collections.unmodifiableMap(new LinkedHashMap<>(fields));
    }

    /** Without the fields' values, which are the right of access. */
    @Override
    public String toString() {
        return "PresignedForm{" + uri + ", fields=" + fields.keySet() + ", expiresAt=" + expiresAt + '}';
    }
}
