package io.hwspring.cloud.core.config;

import io.hwspring.cloud.core.internal.settings.AccountSettings;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A login with an OpenID Connect ID token. It needs both options. */
public final class OidcOptions {

    private final AccountSettings account;

    OidcOptions(AccountSettings account) {
        this.account = account;
    }

    /** The name under which the token's issuer is registered in IAM as an identity provider. */
    public OidcOptions idpId(@Nullable String idpId) {
        account.idpId = idpId;
        return this;
    }

    /** The file that holds the ID token. It is read on first use, and again at each renewal. */
    public OidcOptions idTokenFile(@Nullable Path file) {
        account.idTokenFile = file;
        return this;
    }
}
