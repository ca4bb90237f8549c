package io.hwspring.cloud.core.config;

import io.hwspring.cloud.core.internal.settings.AccountSettings;
import org.jspecify.annotations.Nullable;

/** A cloud server's metadata service as a source of temporary keys. */
public final class MetadataOptions {

    private final AccountSettings account;

    MetadataOptions(AccountSettings account) {
        this.account = account;
    }

    /** Off by default. */
    public MetadataOptions enabled(boolean enabled) {
        account.metadataEnabled = enabled;
        return this;
    }

    /** By default {@code http://169.254.169.254}. */
    public MetadataOptions url(@Nullable String url) {
        account.metadataUrl = url;
        return this;
    }
}
