package io.hwspring.cloud;

import io.hwspring.cloud.obs.internal.ObsSettings;
import org.jspecify.annotations.Nullable;

/** How object storage is addressed, and how its transfers are tuned. They hold for all accounts. */
public final class ObsOptions {

    private final ObsSettings settings;

    ObsOptions(ObsSettings settings) {
        this.settings = settings;
    }

    /** {@code virtual-host} or {@code path}. By default the first, unless the endpoint is an IP address or has a path. */
    public ObsOptions addressing(@Nullable String style) {
        settings.addressing = style;
        return this;
    }

    /** In bytes, from 100 KB to 5 GB; by default 8 MB. A larger object is uploaded and downloaded in parts. */
    public ObsOptions partSize(long bytes) {
        settings.partSize = bytes;
        return this;
    }

    /** How many parts of one transfer are on their way at once; by default 8. */
    public ObsOptions concurrency(int parts) {
        settings.concurrency = parts;
        return this;
    }

    /** Whether uploads carry a checksum, and downloads are compared with one; by default true. */
    public ObsOptions checksums(boolean enabled) {
        settings.checksums = enabled;
        return this;
    }
}
