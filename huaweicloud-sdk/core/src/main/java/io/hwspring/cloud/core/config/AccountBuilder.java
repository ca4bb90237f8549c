package io.hwspring.cloud.core.config;

import io.hwspring.cloud.core.ConfigurationException;
import io.hwspring.cloud.core.auth.HuaweiCloudCredentialsProvider;
import io.hwspring.cloud.core.internal.settings.AccountSettings;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What can be set for each account. Null or blank text means "not set". Values are cleaned and checked when the client
 * is built, and a {@link ConfigurationException} names the property that matches the method.
 *
 * @param <B> the builder's own type
 */
public abstract class AccountBuilder<B extends AccountBuilder<B>> {

    private final AccountSettings account;

    AccountBuilder(AccountSettings account) {
        this.account = account;
    }

    /** Any region id, such as {@code cn-north-4}. */
    public B region(@Nullable String region) {
        account.region = region;
        return self();
    }

    /** The hosts' domain suffix: by default {@code myhuaweicloud.com}, or {@code myhuaweicloud.eu} in Europe. */
    public B cloud(@Nullable String cloud) {
        account.cloud = cloud;
        return self();
    }

    /** Where the account is registered: {@code china}, {@code international} or {@code europe}. */
    public B site(@Nullable String site) {
        account.site = site;
        return self();
    }

    /** Looked up on first use when not set. */
    public B projectId(@Nullable String projectId) {
        account.projectId = projectId;
        return self();
    }

    /** Picks a sub-project, such as {@code cn-north-4_dev}. */
    public B projectName(@Nullable String projectName) {
        account.projectName = projectName;
        return self();
    }

    /** The account's id. Looked up on first use when not set. */
    public B domainId(@Nullable String domainId) {
        account.domainId = domainId;
        return self();
    }

    /** The default for creates, and for the services whose every call takes one. It filters no other list. */
    public B enterpriseProjectId(@Nullable String enterpriseProjectId) {
        account.enterpriseProjectId = enterpriseProjectId;
        return self();
    }

    /** An id, or {@code all_granted_eps}, for every list that takes such a filter and is given none. */
    public B enterpriseProjectFilter(@Nullable String enterpriseProjectFilter) {
        account.enterpriseProjectFilter = enterpriseProjectFilter;
        return self();
    }

    /** {@code aksk} or {@code token}; needed only when both a key and a password are set. */
    public B authMode(@Nullable String mode) {
        account.mode = mode;
        return self();
    }

    public B accessKey(@Nullable String accessKey, @Nullable String secretKey) {
        account.accessKey = accessKey;
        account.secretKey = secretKey;
        return self();
    }

    /** Goes with a temporary access key. */
    public B securityToken(@Nullable String securityToken) {
        account.securityToken = securityToken;
        return self();
    }

    /** An IAM user. The account's name, {@code domainName}, may be null when {@link #domainId} is set. */
    public B password(@Nullable String username, @Nullable String password, @Nullable String domainName) {
        account.username = username;
        account.password = password;
        account.domainName = domainName;
        return self();
    }

    /** Where to log in and look ids up, such as {@code https://iam.cn-north-1.myhuaweicloud.com/v3}. */
    public B authUrl(@Nullable String url) {
        account.authUrl = url;
        return self();
    }

    /** The INI file of Huawei's SDKs, or the console's {@code credentials.csv}. */
    public B credentialsFile(@Nullable Path file) {
        account.credentialsFile = file;
        return self();
    }

    /** Takes precedence over every other source of credentials. */
    public B credentialsProvider(@Nullable HuaweiCloudCredentialsProvider provider) {
        account.provider = provider;
        return self();
    }

    /** Acts in another account, through an agency that it has created for this one. */
    public B agency(Consumer<AgencyOptions> options) {
        options.accept(new AgencyOptions(account));
        return self();
    }

    /** Obtains temporary keys with an OpenID Connect ID token, such as that of a pod or a CI job. */
    public B oidc(Consumer<OidcOptions> options) {
        options.accept(new OidcOptions(account));
        return self();
    }

    /** Takes temporary keys from a cloud server's metadata service. */
    public B metadata(Consumer<MetadataOptions> options) {
        options.accept(new MetadataOptions(account));
        return self();
    }

    /** The address of every service, in which {@code {service}} and {@code {region}} are filled in. */
    public B endpoint(@Nullable String template) {
        account.endpoint = template;
        return self();
    }

    /** The address of one service, such as {@code iam}, or of one family of its paths, such as {@code identity}. */
    public B endpoint(String name, @Nullable String url) {
        if (url == null) {
            account.endpoints.remove(name);
        } else {
            account.endpoints.put(name, url);
        }
        return self();
    }

    @SuppressWarnings("unchecked")
    final B self() {
        return (B) this;
    }
}
