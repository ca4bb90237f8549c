package io.hwspring.cloud.core.internal.auth;

import io.hwspring.cloud.core.ConfigurationException;
import io.hwspring.cloud.core.auth.HuaweiCloudCredentials;
import io.hwspring.cloud.core.internal.http.Transport;
import io.hwspring.cloud.core.internal.settings.AccountSettings;
import io.hwspring.cloud.core.internal.settings.CloudSettings;
import io.hwspring.cloud.core.internal.settings.Endpoint;
import io.hwspring.cloud.core.internal.settings.ProcessEnvironment;
import io.hwspring.cloud.core.internal.settings.Property;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;

/** Picks an account's source of credentials, and refuses settings that are half made. It sends nothing. */
public final class CredentialChain {

    private static final String METADATA_URL = "http://169.254.169.254";
    private static final String OIDC_KIND = "a temporary key of an OIDC login";
    private static final String OIDC_ADVICE = "Check the identity provider's conversion rules in IAM";

    private final AccountSettings settings;
    private final Property root;
    private final Property auth;
    private final ProcessEnvironment process;
    private final Map<String, String> importedVariables;
    private final boolean hasNamedAccounts;
    private final CloudClock clock;
    private final Transport transport;
    private final OidcLogin.Exchange oidcExchange;

    private enum Mode {
        AKSK,
        TOKEN
    }

    public CredentialChain(
            AccountSettings settings,
            Property root,
            CloudSettings shared,
            CloudClock clock,
            Transport transport,
            OidcLogin.Exchange oidcExchange) {
        this.settings = settings;
        this.root = root;
        this.auth = root.child("auth");
        this.process = shared.process;
        this.importedVariables = shared.importedVariables;
        this.hasNamedAccounts = !shared.accounts.isEmpty();
        this.oidcExchange = oidcExchange;
        this.clock = clock;
        this.transport = transport;
    }

    /** The provider, or what is set under {@code auth}; null if there is neither. */
    public @Nullable CredentialChoice fromSettings() {
        CredentialChoice other = fromSettingsWithoutOidc();
        Property idpId = auth.child("oidc.idp-id");
        Path tokenFile = settings.idTokenFile;
        if (!isSet(settings.idpId) && (tokenFile == null || !isSet(tokenFile.toString()))) {
            return other;
        } else if (other != null) {
            return passOver(idpId, other);
        }
        return oidc(OidcLogin.of(idpId, settings.idpId, auth.child("oidc.id-token-file"), tokenFile, process), true);
    }

    private @Nullable CredentialChoice fromSettingsWithoutOidc() {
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
        Path file = SettingPaths.clean(settings.credentialsFile, auth.child("credentials-file"), process);
        if (mode == null && hasUser && (hasKey || file != null || settings.metadataEnabled)) {
            throw auth.child("mode")
                    .refuse("is not set, and there is both an access key and a user", "Set it to aksk or token.");
        }
        if (mode == Mode.TOKEN || (mode == null && hasUser)) {
            return password();
        }
        if (hasKey) {
            return AccessKeys.choice(
                    auth.child("access-key"),
                    settings.accessKey,
                    auth.child("secret-key"),
                    settings.secretKey,
                    auth.child("security-token"),
                    settings.securityToken,
                    true);
        }
        if (file != null) {
            return fromFile(new WatchedFile(file, auth.child("credentials-file")), true);
        }
        return settings.metadataEnabled ? metadata() : null;
    }

    /** The SDKs' variables, their default file, or the container endpoint; null if there is none. */
    public @Nullable CredentialChoice fromProcess() {
        SdkVariables variables = new SdkVariables(process.environment(), process);
        CredentialChoice found = fromVariables(variables, true);
        if (found != null || importedVariables.isEmpty()) {
            return found;
        }
        CredentialChoice imported =
                unlessStray(() -> fromVariables(new SdkVariables(importedVariables, process), false));
        return imported == null ? null : imported.orAtIam(importedVariables.get("HUAWEICLOUD_SDK_IAM_ENDPOINT"));
    }

    /**
     * Unlike in Huawei's SDKs, an OIDC login comes after every key: a set-up with both has always used the key here.
     *
     * @param withHost whether to look at what the machine or the pod offers, too
     */
    private @Nullable CredentialChoice fromVariables(SdkVariables variables, boolean withHost) {
        CredentialChoice found = variables.key();
        if (found == null) {
            Path named = variables.credentialsFile();
            Path file = named == null && withHost ? defaultFile() : named;
            if (file != null) {
                WatchedFile watched = new WatchedFile(
                        file, named != null ? SdkVariables.CREDENTIALS_FILE : auth.child("credentials-file"));
                boolean givesWay = watched.content().regional() == null && variables.hasOidc();
                found = givesWay ? null : fromFile(watched, false);
            } else if (withHost) {
                found = container();
            }
        }
        if (found != null) {
            return variables.hasOidc() ? passOver(SdkVariables.IDP_ID, found) : found;
        }
        return variables.mentionsOidc() ? unlessStray(() -> variables.withIds(oidc(variables.oidc(), false))) : null;
    }

    /** An application with named accounts may never use the default one, whose last resorts must not stop it. */
    private @Nullable CredentialChoice unlessStray(Supplier<@Nullable CredentialChoice> source) {
        try {
            return source.get();
        } catch (ConfigurationException e) {
            if (!hasNamedAccounts) {
                throw e;
            }
            LogFactory.getLog(CredentialChain.class).warn("The default account has no credentials. " + e.getMessage());
            return null;
        }
    }

    private static CredentialChoice passOver(Property idpId, CredentialChoice winner) {
        LogFactory.getLog(CredentialChain.class)
                .warn(idpId.name() + " is not used, since other credentials come before an OIDC login: "
                        + winner.description());
        return winner;
    }

    private @Nullable Path defaultFile() {
        Path home = process.home();
        Path file = home == null ? null : home.resolve(".huaweicloud/credentials");
        return file != null && Files.exists(file) ? file : null;
    }

    private @Nullable CredentialChoice container() {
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

    public ConfigurationException missing(boolean hasRegion) {
        return auth.child("access-key")
                .refuse(
                        "is not set, and no other credentials were found",
                        "Set it and " + auth.name() + ".secret-key, or " + auth.name()
                                + ".username, .password and .domain-name, or " + auth.name()
                                + ".oidc.idp-id and .id-token-file"
                                + (root.equals(Property.ROOT)
                                        ? ", or the variables HUAWEICLOUD_SDK_AK and HUAWEICLOUD_SDK_SK."
                                                + (hasRegion ? "" : " Also set huaweicloud.region.")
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
                                + ".domain-name, and that the user may use this project. domain-name is the account's name, and"
                                + " username an IAM user's: the account's own login, a HUAWEI ID, cannot get a token",
                        true)
                .describedAs("a user's password, from " + auth.name() + ".password");
    }

    private CredentialChoice oidc(OidcLogin login, boolean explicit) {
        return CredentialChoice.of(login.keys(oidcExchange, clock), OIDC_ADVICE, explicit)
                .describedAs(OIDC_KIND + ", from " + login.idpSource().name());
    }

    private CredentialChoice fromFile(WatchedFile file, boolean explicit) {
        CredentialsFile first = file.content();
        HuaweiCloudCredentials key = first.regional();
        FileSource source = FileSource.of(file, this::keysOf);
        return new CredentialChoice(
                source,
                source.forGlobalServices(),
                key == null ? OIDC_ADVICE : "Check the key in " + file.path(),
                explicit,
                first.projectId(),
                first.domainId(),
                first.iamEndpoint(),
                (key == null ? OIDC_KIND : AccessKeys.kindOf(key)) + ", from a credentials file");
    }

    private CredentialSource keysOf(CredentialsFile.Oidc written) {
        Property tokenFile = new Property("The credentials file's id_token_file");
        return OidcLogin.of(
                        new Property("The credentials file's idp_id"),
                        written.idpId(),
                        tokenFile,
                        SettingPaths.parse(written.tokenFile(), tokenFile),
                        process)
                .keys(oidcExchange, clock);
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

    static boolean isSet(@Nullable String value) {
        return value != null && !Property.unquote(value).isEmpty();
    }
}
