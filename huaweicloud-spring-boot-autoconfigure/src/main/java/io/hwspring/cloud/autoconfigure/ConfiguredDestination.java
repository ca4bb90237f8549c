package io.hwspring.cloud.autoconfigure;

import io.hwspring.cloud.HuaweiCloud;
import io.hwspring.cloud.autoconfigure.HuaweiCloudProperties.Account;
import io.hwspring.cloud.autoconfigure.HuaweiCloudProperties.Auth;
import io.hwspring.cloud.core.ConfigurationException;
import io.hwspring.cloud.core.auth.HuaweiCloudCredentialsProvider;
import io.hwspring.cloud.core.config.AccountBuilder;
import io.hwspring.cloud.core.internal.sandbox.Sandbox;
import io.hwspring.cloud.core.internal.settings.ProcessEnvironment;
import io.hwspring.cloud.core.internal.settings.Property;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.ssl.DefaultSslBundleRegistry;
import org.springframework.boot.ssl.NoSuchSslBundleException;
import org.springframework.boot.ssl.SslBundle;
import org.springframework.boot.ssl.SslBundles;

/** The cloud that the properties and the application's beans describe. */
final class ConfiguredDestination implements Destination {

    private static final HuaweiCloudConnectionDetails NO_DETAILS = new HuaweiCloudConnectionDetails() {};

    private final HuaweiCloudProperties properties;
    private final HuaweiCloudConnectionDetails details;
    private final @Nullable HuaweiCloudCredentialsProvider provider;
    private final ObjectProvider<SslBundles> bundles;
    private final ImportedVariables variables;

    ConfiguredDestination(
            HuaweiCloudProperties properties,
            @Nullable HuaweiCloudConnectionDetails details,
            @Nullable HuaweiCloudCredentialsProvider provider,
            ObjectProvider<SslBundles> bundles,
            ImportedVariables variables) {
        this.properties = properties;
        this.details = details == null ? NO_DETAILS : details;
        this.provider = provider;
        this.bundles = bundles;
        this.variables = variables;
    }

    @Override
    public void applyTo(HuaweiCloud.Builder builder, ProcessEnvironment process) {
        builder.credentialsProvider(provider);
        apply(builder, "huaweicloud", properties.defaultAccount(), details);
        properties
                .accounts()
                .forEach((name, account) -> builder.account(
                        name, options -> apply(options, "huaweicloud.accounts." + name, account, NO_DETAILS)));
        if (details.getEndpoint() != null) {
            builder.customizer(withoutEndpointOverrides(process));
        }

        HuaweiCloudProperties.Http.Proxy proxy = properties.http().proxy();
        builder.http(http ->
                        http.proxy(proxy.host(), proxy.port()).proxyCredentials(proxy.username(), proxy.password()))
                .verify(properties.verify())
                .customizer(variables);
        SslBundle bundle = sslBundle();
        if (bundle != null) {
            builder.customizer(new SslBundleSettings(bundle));
        }
    }

    private static void apply(
            AccountBuilder<?> builder, String prefix, Account account, HuaweiCloudConnectionDetails details) {
        builder.region(either(details.getRegion(), account.region()))
                .cloud(account.cloud())
                .site(account.site())
                .projectId(either(details.getProjectId(), account.projectId()))
                .projectName(details.getProjectId() == null ? account.projectName() : null)
                .domainId(either(details.getDomainId(), account.domainId()))
                .enterpriseProjectId(account.enterpriseProjectId())
                .enterpriseProjectFilter(account.enterpriseProjectFilter())
                .endpoint(either(details.getEndpoint(), account.endpoint()));
        if (details.getEndpoint() == null) {
            builder.authUrl(account.auth().url());
            account.endpoints().forEach(builder::endpoint);
        }
        HuaweiCloudCredentialsProvider replacement = details.getCredentialsProvider();
        if (replacement == null) {
            applyCredentials(builder, prefix, account.auth());
        } else {
            builder.credentialsProvider(replacement);
        }
    }

    private static void applyCredentials(AccountBuilder<?> builder, String prefix, Auth auth) {
        builder.authMode(auth.mode())
                .accessKey(auth.accessKey(), auth.secretKey())
                .securityToken(auth.securityToken())
                .password(auth.username(), auth.password(), auth.domainName())
                .credentialsFile(path(prefix + ".auth.credentials-file", auth.credentialsFile()))
                .agency(agency -> agency.name(auth.agency().name())
                        .domainName(auth.agency().domainName())
                        .duration(auth.agency().duration()))
                .oidc(oidc -> oidc.idpId(auth.oidc().idpId())
                        .idTokenFile(path(
                                prefix + ".auth.oidc.id-token-file", auth.oidc().idTokenFile())))
                .metadata(metadata -> metadata.enabled(auth.metadata().enabled())
                        .url(auth.metadata().url()));
    }

    private static @Nullable String either(@Nullable String first, @Nullable String second) {
        return first != null ? first : second;
    }

    private static @Nullable Path path(String property, @Nullable String text) {
        if (text == null || text.isBlank()) {
            return null;
        }
        try {
            // Spring users are used to writing locations with "file:".
            return Path.of(text.strip().replaceFirst("^file:(//)?", ""));
        } catch (InvalidPathException e) {
            throw new ConfigurationException(
                    property, "is not a path (" + e.getReason() + ")", "Give the file's path.");
        }
    }

    private static Sandbox withoutEndpointOverrides(ProcessEnvironment process) {
        Map<String, String> environment = new HashMap<>(process.environment());
        environment.keySet().removeIf(name -> name.matches("(?i)OS_.*_ENDPOINT_OVERRIDE|HUAWEICLOUD_SDK_.*_ENDPOINT"));
        return new Sandbox(environment, process.home(), process.time());
    }

    private @Nullable SslBundle sslBundle() {
        String name = Property.ROOT.child("ssl-bundle").text(properties.sslBundle());
        if (name == null) {
            return null;
        }
        try {
            return bundles.getIfAvailable(DefaultSslBundleRegistry::new).getBundle(name);
        } catch (NoSuchSslBundleException e) {
            throw new ConfigurationException(
                    "huaweicloud.ssl-bundle",
                    "names the SSL bundle '" + e.getBundleName() + "', which does not exist",
                    "Define it under spring.ssl.bundle.pem or spring.ssl.bundle.jks, or correct the name.");
        }
    }
}
