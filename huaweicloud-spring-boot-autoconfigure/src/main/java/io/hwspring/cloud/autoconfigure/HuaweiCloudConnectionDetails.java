package io.hwspring.cloud.autoconfigure;

import io.hwspring.cloud.core.auth.HuaweiCloudCredentialsProvider;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.service.connection.ConnectionDetails;

/**
 * Points the default account somewhere else at once, for example at a container in a test. Declare it as a bean. Each
 * value that is not null replaces the matching properties.
 */
public interface HuaweiCloudConnectionDetails extends ConnectionDetails {

    default @Nullable String getRegion() {
        return null;
    }

    /**
     * A template like {@code huaweicloud.endpoint}. It also sets aside {@code huaweicloud.endpoints.*},
     * {@code huaweicloud.auth.url} and the environment's endpoint overrides, so that no service is left behind.
     */
    default @Nullable String getEndpoint() {
        return null;
    }

    /** Replaces every other source of credentials, a provider bean and an agency included. */
    default @Nullable HuaweiCloudCredentialsProvider getCredentialsProvider() {
        return null;
    }

    default @Nullable String getProjectId() {
        return null;
    }

    default @Nullable String getDomainId() {
        return null;
    }
}
