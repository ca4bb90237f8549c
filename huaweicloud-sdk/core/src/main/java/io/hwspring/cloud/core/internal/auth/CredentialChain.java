package io.hwspring.cloud.core.internal.auth;

import io.hwspring.cloud.core.ConfigurationException;
import io.hwspring.cloud.core.auth.HuaweiCloudCredentials;
import io.hwspring.cloud.core.internal.http.Transport;
import io.hwspring.cloud.core.internal.settings.AccountSettings;
import io.hwspring.cloud.core.internal.settings.Endpoint;
import io.hwspring.cloud.core.internal.settings.ProcessEnvironment;
import io.hwspring.cloud.core.internal.settings.Property;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Picks an account's source of credentials, and refuses settings that are half made. It sends nothing. */
public final class CredentialChain {

    private static final String METADATA_URL = "http://169.254.169.254";

    private final AccountSettings settings;
    private final Property root;
    private final Property auth;
    private final ProcessEnvironment process;
    private final CloudClock clock;
    private final Transport transport;

    private enum Mode {
        AKSK,
        TOKEN
    }

    public CredentialChain(
            AccountSettings settings,
            Property root,
            ProcessEnvironment process,
            CloudClock clock,
            Transport transport) {
        this.settings = settings;
        this.root = root;
        this.auth = root.child("auth");
        this.process = process;
        this.clock = clock;
        this.transport = transport;
    }

    /** The provider, or what is set under {@code auth}; null if there is neither. */
    public @Nullable CredentialChoice fromSettings() {
        if (settings.provider != null) {
            return CredentialChoice.of(
                            new ProviderSource(settings.provider, clock),
                            "Check what the credentials provider returns",
                            false)
                    .describedAs("from a credentials provider");
        }
        Mode mode = mode();
        boolean hasKey = isSet(settings.accessKey) || isSet(settings.secretKey) || isSet(settings.securityToken);
        boolean hasUser = isSet(settings.username) || isSet(settings.password);
        Path file = file(settings.credentialsFile, auth.child("credentials-file"));
        if (mode == null && hasUser && (hasKey || file != null || settings.metadataEnabled)) {
            throw auth.child("mode")
                    .refuse("is not set, and there is both an access key and a user", "Set it to aksk or token.");
        }
        if (mode == Mode.TOKEN || (mode == null && hasUser)) {
            return password();
        }
        if (hasKey) {
            HuaweiCloudCredentials key = key(
                    auth.child("access-key"), settings.accessKey,
                    auth.child("secret-key"), settings.secretKey,
                    auth.child("security-token"), settings.securityToken);
            return CredentialChoice.of(
                            deadline -> key,
                            "Check " + auth.name() + ".access-key and " + auth.name() + ".secret-key",
                            true)
                    .describedAs(kindOf(key) + ", from " + auth.name() + ".access-key");
        }
        if (file != null) {
            return fromFile(file, auth.child("credentials-file"), true);
        }
        return settings.metadataEnabled ? metadata() : null;
    }

    /** The SDKs' variables, their default file, or the container endpoint; null if there is none. */
    public @Nullable CredentialChoice fromProcess() {
        if (variable("HUAWEICLOUD_SDK_AK") != null || variable("HUAWEICLOUD_SDK_SK") != null) {
            Map<String, String> environment = process.environment();
            HuaweiCloudCredentials key = key(
                    new Property("HUAWEICLOUD_SDK_AK"), environment.get("HUAWEICLOUD_SDK_AK"),
                    new Property("HUAWEICLOUD_SDK_SK"), environment.get("HUAWEICLOUD_SDK_SK"),
                    new Property("HUAWEICLOUD_SDK_SECURITY_TOKEN"), environment.get("HUAWEICLOUD_SDK_SECURITY_TOKEN"));
            CredentialSource source = deadline -> key;
            return new CredentialChoice(
                    source,
                    source,
                    "Check HUAWEICLOUD_SDK_AK and HUAWEICLOUD_SDK_SK",
                    false,
                    id("HUAWEICLOUD_SDK_PROJECT_ID"),
                    id("HUAWEICLOUD_SDK_DOMAIN_ID"),
                    null,
                    kindOf(key) + ", from HUAWEICLOUD_SDK_AK");
        }
        Property fileVariable = new Property("HUAWEICLOUD_SDK_CREDENTIALS_FILE");
        String named = variable(fileVariable.name());
        Path file = named == null ? null : file(Path.of(named), fileVariable);
        if (file != null) {
            return fromFile(file, fileVariable, false);
        }
        Path home = process.home();
        if (home != null && Files.exists(home.resolve(".huaweicloud/credentials"))) {
            return fromFile(home.resolve(".huaweicloud/credentials"), auth.child("credentials-file"), false);
        }
        String url = variable(TemporaryKeys.CONTAINER_URL);
        if (url == null) {
            return null;
        }
        String tokenFile = variable(TemporaryKeys.CONTAINER_TOKEN_FILE);
        return CredentialChoice.of(
                        CredentialSource.renewing(
                                "container's key",
                                clock,
                                deadline -> TemporaryKeys.fromContainer(url, tokenFile, transport, deadline)),
                        "Check the pod's identity association",
                        false)
                .describedAs("a pod's temporary key, from " + TemporaryKeys.CONTAINER_URL);
    }

    /** Whether the settings say that there should be credentials. */
    public boolean expectsCredentials() {
        return isSet(settings.mode)
                || isSet(settings.agencyName)
                || isSet(settings.domainName)
                || isSet(settings.authUrl);
    }

    public ConfigurationException missing() {
        return auth.child("access-key")
                .refuse(
                        "is not set, and no other credentials were found",
                        "Set it and " + auth.name() + ".secret-key, or " + auth.name()
                                + ".username, .password and .domain-name"
                                + (root.equals(Property.ROOT)
                                        ? ", or the variables HUAWEICLOUD_SDK_AK and HUAWEICLOUD_SDK_SK. Also set "
                                                + "huaweicloud.region."
                                        : ". A named account inherits no secrets."));
    }

    private @Nullable Mode mode() {
        String mode = auth.child("mode").text(settings.mode);
        if (mode == null) {
            return null;
        }
        return switch (Property.fold(mode)) {
            case "aksk", "accesskey" -> Mode.AKSK;
            case "token", "password" -> Mode.TOKEN;
            default -> throw auth.child("mode").refuse("is not a mode", "Use aksk or token.");
        };
    }

    private CredentialChoice password() {
        String username = auth.child("username").text(settings.username);
        String password = auth.child("password").password(settings.password);
        String domainName = auth.child("domain-name").text(settings.domainName);
        if (username == null || password == null) {
            throw auth.child(username == null ? "username" : "password")
                    .refuse("is not set", "Token mode needs an IAM user's name and password.");
        }
        // With an agency, the domain id is that of the other account.
        if (domainName == null && (!isSet(settings.domainId) || isSet(settings.agencyName))) {
            throw auth.child("domain-name")
                    .refuse(
                            "is not set",
                            "Set it to the name of the account that the user belongs to"
                                    + (isSet(settings.agencyName) ? "." : ", or set " + root.name() + ".domain-id."));
        }
        HuaweiCloudCredentials user = HuaweiCloudCredentials.ofPassword(username, password, domainName);
        return CredentialChoice.of(
                        deadline -> user,
                        "Check " + auth.name() + ".username, " + auth.name() + ".password, " + auth.name()
                                + ".domain-name, and that the user may use this project",
                        true)
                .describedAs("a user's password, from " + auth.name() + ".password");
    }

    private static String kindOf(HuaweiCloudCredentials key) {
        return key.securityToken() == null ? "an access key" : "a temporary key";
    }

    private static HuaweiCloudCredentials key(
            Property accessSource,
            @Nullable String accessValue,
            Property secretSource,
            @Nullable String secretValue,
            Property tokenSource,
            @Nullable String tokenValue) {
        String access = accessSource.key(accessValue);
        String secret = secretSource.key(secretValue);
        String token = tokenSource.key(tokenValue);
        if (access == null || secret == null) {
            throw (access == null ? accessSource : secretSource)
                    .refuse("is not set", "Set both " + accessSource.name() + " and " + secretSource.name() + ".");
        }
        return token == null
                ? HuaweiCloudCredentials.ofAccessKey(access, secret)
                : HuaweiCloudCredentials.ofTemporaryKey(access, secret, token, null);
    }

    private @Nullable Path file(@Nullable Path path, Property source) {
        String text = path == null ? null : source.text(path.toString());
        if (path == null || text == null) {
            return null;
        }
        Path home = process.home();
        boolean underHome = text.startsWith("~/") || text.startsWith("~\\");
        return home != null && underHome
                ? home.resolve(text.substring(2))
                : path.getFileSystem().getPath(text);
    }

    private static CredentialChoice fromFile(Path path, Property source, boolean explicit) {
        WatchedFile file = new WatchedFile(path, source);
        CredentialsFile first = file.content();
        return new CredentialChoice(
                deadline -> file.content().regional(),
                deadline -> file.content().global(),
                "Check the key in " + path,
                explicit,
                first.projectId(),
                first.domainId(),
                first.iamEndpoint(),
                kindOf(first.regional()) + ", from a credentials file");
    }

    private CredentialChoice metadata() {
        Property urlSource = auth.child("metadata.url");
        String url = Objects.requireNonNullElse(urlSource.text(settings.metadataUrl), METADATA_URL);
        Endpoint service = Endpoint.parse(url.contains("://") ? url : "http://" + url, urlSource);
        Property source = auth.child("metadata.enabled");
        return CredentialChoice.of(
                        CredentialSource.renewing(
                                "server's key",
                                clock,
                                deadline -> TemporaryKeys.fromMetadata(service, source, transport, deadline)),
                        "Check the agency that is attached to this server",
                        true)
                .describedAs("a server's temporary key, from the metadata service");
    }

    private @Nullable String variable(String name) {
        return new Property(name).text(process.environment().get(name));
    }

    private @Nullable String id(String variable) {
        return new Property(variable).id(process.environment().get(variable));
    }

    private static boolean isSet(@Nullable String value) {
        return value != null && !Property.unquote(value).isEmpty();
    }
}
