package io.hwspring.cloud.obs.model;

import java.time.Instant;
import java.util.Objects;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Which version and range of an object to read, and on what condition. A condition that does not hold is a
 * {@code ServiceException} with the status 304 or 412.
 */
public final class ReadOptions {

    private final Builder values;

    private ReadOptions(Builder values) {
        this.values = values;
    }

    public static Builder builder() {
        return new Builder();
    }

    public Builder toBuilder() {
        return values.copy();
    }

    public @Nullable String versionId() {
        return values.versionId;
    }

    public long offset() {
        return values.offset;
    }

    public @Nullable Long length() {
        return values.length;
    }

    public @Nullable String ifMatch() {
        return values.ifMatch;
    }

    public @Nullable String ifNoneMatch() {
        return values.ifNoneMatch;
    }

    public @Nullable Instant ifModifiedSince() {
        return values.ifModifiedSince;
    }

    public @Nullable Instant ifUnmodifiedSince() {
        return values.ifUnmodifiedSince;
    }

    public LongConsumer progress() {
        return values.progress;
    }

    /** Builds {@link ReadOptions}. */
    public static final class Builder {

        private @Nullable String versionId;
        private long offset;
        private @Nullable Long length;
        private @Nullable String ifMatch;
        private @Nullable String ifNoneMatch;
        private @Nullable Instant ifModifiedSince;
        private @Nullable Instant ifUnmodifiedSince;
        private LongConsumer progress = bytes -> {};

        private Builder() {}

        /** By default the latest. */
        public Builder versionId(@Nullable String id) {
            versionId = id;
            return this;
        }

        /** The first byte, counted from 0. One at or past the end fails with the status 416. */
        public Builder offset(long bytes) {
            if (bytes < 0) {
                throw new IllegalArgumentException("offset must not be negative: " + bytes);
            }
            offset = bytes;
            return this;
        }

        /** The most bytes to read; by default all up to the end. */
        public Builder length(long bytes) {
            if (bytes < 1) {
                throw new IllegalArgumentException("length must be at least 1: " + bytes);
            }
            length = bytes;
            return this;
        }

        public Builder ifMatch(@Nullable String etag) {
            ifMatch = etag;
            return this;
        }

        public Builder ifNoneMatch(@Nullable String etag) {
            ifNoneMatch = etag;
            return this;
        }

        public Builder ifModifiedSince(@Nullable Instant time) {
            ifModifiedSince = time;
            return this;
        }

        public Builder ifUnmodifiedSince(@Nullable Instant time) {
            ifUnmodifiedSince = time;
            return this;
        }

        /** Tells {@code listener} on the calling thread how many bytes have arrived so far. */
        public Builder onProgress(LongConsumer listener) {
            progress = Objects.requireNonNull(listener, "listener");
            return this;
        }

        public ReadOptions build() {
            return new ReadOptions(copy());
        }

        private Builder copy() {
            Builder copy = new Builder();
            copy.versionId = versionId;
            copy.offset = offset;
            copy.length = length;
            copy.ifMatch = ifMatch;
            copy.ifNoneMatch = ifNoneMatch;
            copy.ifModifiedSince = ifModifiedSince;
            copy.ifUnmodifiedSince = ifUnmodifiedSince;
            copy.progress = progress;
            return copy;
        }
    }
}
