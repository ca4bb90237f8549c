package io.hwspring.cloud.obs.internal;

import org.jspecify.annotations.Nullable;

/** The {@code huaweicloud.obs} settings as a builder collected them, unchecked. */
public final class ObsSettings {

    public @Nullable String addressing;
    public long partSize = 8L << 20;
    public int concurrency = 8;
    public boolean checksums = true;
}
