package io.hwspring.cloud.autoconfigure;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/**
 * The {@code huaweicloud.*} properties as they were written. The client's builder cleans and checks them.
 *
 * @param region Region id, such as cn-north-4. Any id is accepted, also one that is newer than this library.
 * @param cloud Domain suffix of the hosts. Defaults to myhuaweicloud.com, or to myhuaweicloud.eu in Europe.
 * @param site Site where the account is registered, which picks the BSS and TMS hosts. Defaults to europe in the
 *     eu-west-1xx regions, and to china elsewhere.
 * @param projectId Project id. Looked up on first use when not set.
 * @param projectName Name of a sub-project to work in, such as cn-north-4_dev.
 * @param domainId Account id. Looked up on first use when not set.
 * @param enterpriseProjectId Enterprise project for creates and for CDN calls. It filters no other list.
 * @param enterpriseProjectFilter Enterprise project, or all_granted_eps, for every list that takes such a filter and
 *     is given none.
 * @param endpoint Address of every service, in which {service} and {region} are filled in.
 * @param endpoints Addresses of single services or API families, by name.
 * @param verify Whether to check TLS certificates and host names. Turning it off affects this client alone.
 * @param sslBundle Name of the SSL bundle to trust, for a private certificate authority.
 * @param accounts Further accounts, by name. They inherit the region and the endpoints, but no secret and no id.
 */
@ConfigurationProperties(HuaweiCloudProperties.PREFIX)
record HuaweiCloudProperties(
        @Nullable String region,
        @Nullable String cloud,
        @Nullable String site,
        @Nullable String projectId,
        @Nullable String projectName,
        @Nullable String domainId,
        @Nullable String enterpriseProjectId,
        @Nullable String enterpriseProjectFilter,
        @DefaultValue Auth auth,
        @Nullable String endpoint,
        @DefaultValue Map<String, String> endpoints,
        @DefaultValue("true") boolean verify,
        @Nullable String sslBundle,
        @DefaultValue Http http,
        @DefaultValue Retry retry,
        @DefaultValue Map<String, Account> accounts,
        @DefaultValue Obs obs,
        @DefaultValue Smn smn,
        @DefaultValue Health health,
        @DefaultValue Emulator emulator) {

    static final String PREFIX = "huaweicloud";

    Account defaultAccount() {
        return new Account(
                region,
                cloud,
                site,
                projectId,
                projectName,
                domainId,
                enterpriseProjectId,
                enterpriseProjectFilter,
                auth,
                endpoint,
                endpoints);
    }

    /** A named account, with the same properties as the default one. */
    record Account(
            @Nullable String region,
            @Nullable String cloud,
            @Nullable String site,
            @Nullable String projectId,
            @Nullable String projectName,
            @Nullable String domainId,
            @Nullable String enterpriseProjectId,
            @Nullable String enterpriseProjectFilter,
            @DefaultValue Auth auth,
            @Nullable String endpoint,
            @DefaultValue Map<String, String> endpoints) {}

    /**
     * An account's credentials.
     *
     * @param mode Way to authenticate, aksk or token. Inferred when only one kind of secret is set.
     * @param accessKey Access key id (AK).
     * @param secretKey Secret access key (SK).
     * @param securityToken Security token of a temporary access key.
     * @param url Address of IAM for logging in and looking ids up, such as https://iam.cn-north-1.myhuaweicloud.com/v3.
     * @param username Name of the IAM user, for token mode.
     * @param password Password of the IAM user. Quote it in YAML.
     * @param domainName Name of the account that the IAM user belongs to. Not needed when the domain id is set.
     * @param credentialsFile Path of the INI file of Huawei's SDKs, or of the console's credentials.csv.
     */
    record Auth(
            @Nullable String mode,
            @Nullable String accessKey,
            @Nullable String secretKey,
            @Nullable String securityToken,
            @Nullable String url,
            @Nullable String username,
            @Nullable String password,
            @Nullable String domainName,
            @Nullable String credentialsFile,
            @DefaultValue Agency agency,
            @DefaultValue Oidc oidc,
            @DefaultValue Metadata metadata) {

        @Override
        public String toString() {
            return "Auth[******]";
        }

        /**
         * An agency to assume.
         *
         * @param name Name of an agency to assume.
         * @param domainName Name of the account that created the agency.
         * @param duration Lifetime of each of the agency's temporary keys, from 15 minutes to 24 hours.
         */
        record Agency(
                @Nullable String name,
                @Nullable String domainName,
                @Nullable Duration duration) {}

        /**
         * A login with an OpenID Connect ID token.
         *
         * @param idpId Name of the identity provider in IAM, for a login with an OpenID Connect ID token.
         * @param idTokenFile Path of the file that holds the ID token. It is read again at each renewal.
         */
        record Oidc(@Nullable String idpId, @Nullable String idTokenFile) {

            /** A token may have been put where its path belongs. */
            @Override
            public String toString() {
                return "Oidc[******]";
            }
        }

        /**
         * The ECS metadata service.
         *
         * @param enabled Whether to take temporary keys from the ECS metadata service.
         * @param url Address of the ECS metadata service.
         */
        record Metadata(
                @DefaultValue("false") boolean enabled,
                @Nullable String url) {}
    }

    /**
     * The connection pool.
     *
     * @param connectTimeout Time allowed for making a connection.
     * @param readTimeout Longest silence while waiting for a reply.
     * @param maxConnections Size of the connection pool that all accounts and regions share.
     * @param maxResponseSize Largest reply that is read, counted after decompression.
     */
    record Http(
            @DefaultValue("10s") Duration connectTimeout,
            @DefaultValue("60s") Duration readTimeout,
            @DefaultValue("100") int maxConnections,
            @DefaultValue("32MB") DataSize maxResponseSize,
            @DefaultValue Proxy proxy) {

        /**
         * An HTTP proxy.
         *
         * @param host Host of an HTTP proxy.
         * @param port Port of the proxy. Not needed when the host is written as host:port.
         * @param username User name for the proxy.
         * @param password Password for the proxy.
         */
        record Proxy(
                @Nullable String host,
                @Nullable Integer port,
                @Nullable String username,
                @Nullable String password) {

            @Override
            public String toString() {
                return "Proxy[******]";
            }
        }
    }

    /**
     * Retries.
     *
     * @param maxAttempts Most attempts for one call, the first included. 1 turns retries off. Unless it is set,
     *     a call that is throttled or finds its resource busy is tried until its deadline.
     * @param initialDelay Pause before the second attempt, which then doubles.
     * @param maxDelay Longest pause between attempts, unless the cloud asks for more.
     * @param deadline Time allowed for a whole call with its retries. Uploads have no deadline.
     */
    record Retry(
            @Nullable Integer maxAttempts,
            @DefaultValue("500ms") Duration initialDelay,
            @DefaultValue("20s") Duration maxDelay,
            @DefaultValue("2m") Duration deadline) {}

    /**
     * Object storage.
     *
     * @param addressing Where a bucket's name goes, virtual-host or path. Defaults to virtual-host, unless the endpoint
     *     is an IP address or has a path.
     * @param partSize Size of the parts in which larger objects are uploaded and downloaded, from 100KB to 5GB.
     * @param concurrency Number of parts of one transfer that are on their way at once.
     * @param checksums Whether uploads carry a checksum, and downloads are compared with one.
     */
    record Obs(
            @Nullable String addressing,
            @DefaultValue("8MB") DataSize partSize,
            @DefaultValue("8") int concurrency,
            @DefaultValue("true") boolean checksums) {}

    /**
     * Notifications.
     *
     * @param callbackPath Path at which SMN's callbacks are received, if the application has an SmnListener.
     */
    record Smn(@DefaultValue("/huaweicloud/smn") String callbackPath) {}

    /**
     * The health indicator.
     *
     * @param cacheTtl Time for which a probe's result is reused. 0 probes on every poll.
     * @param timeout Time after which a probe that has no answer counts as DOWN.
     * @param services Services to probe, each with one cheap call. When empty, one call checks the credentials.
     */
    record Health(
            @DefaultValue("30s") Duration cacheTtl,
            @DefaultValue("5s") Duration timeout,
            @DefaultValue List<String> services) {}

    /**
     * The emulator.
     *
     * @param enabled Whether to start the emulator and point every account at it, in place of the configured
     *     credentials, ids and endpoints.
     * @param secrets Values for the huaweicloud-secret: imports while the emulator is on, by the secret's name.
     * @param port Loopback port of the emulator. 0 picks a free one.
     * @param jobDuration Time that the emulator's jobs take.
     * @param realistic Whether the emulator lags as the cloud does, so that a missing wait shows.
     */
    record Emulator(
            @DefaultValue("false") boolean enabled,
            @DefaultValue Map<String, String> secrets,
            @DefaultValue("0") int port,
            @DefaultValue("0s") Duration jobDuration,
            @DefaultValue("false") boolean realistic) {

        @Override
        public String toString() {
            return "Emulator[******]";
        }
    }
}
