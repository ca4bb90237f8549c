package io.hwspring.cloud.core.internal.settings;

import io.hwspring.cloud.core.auth.HuaweiCloudCredentialsProvider;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One account's settings, unchecked. Null means not set. */
public final class AccountSettings {

    public @Nullable String region;
    public @Nullable String cloud;
    public @Nullable String site;
    public @Nullable String projectId;
    public @Nullable String projectName;
    public @Nullable String domainId;
    public @Nullable String enterpriseProjectId;
    public @Nullable String enterpriseProjectFilter;

    public @Nullable String mode;
    public @Nullable String accessKey;
    public @Nullable String secretKey;
    public @Nullable String securityToken;
    public @Nullable String authUrl;
    public @Nullable String username;
    public @Nullable String password;
    public @Nullable String domainName;
    public @Nullable Path credentialsFile;
    public @Nullable HuaweiCloudCredentialsProvider provider;

    public @Nullable String agencyName;
    public @Nullable String agencyDomainName;
    public @Nullable Duration agencyDuration;
    public @Nullable String idpId;
    public @Nullable Path idTokenFile;
    public boolean metadataEnabled;
    public @Nullable String metadataUrl;

    public @Nullable String endpoint;
    public final Map<String, String> endpoints = new LinkedHashMap<>();
}
