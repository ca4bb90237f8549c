package io.hwspring.cloud.core.internal.auth;

import io.hwspring.cloud.core.auth.HuaweiCloudCredentials;
import io.hwspring.cloud.core.internal.http.Deadline;
import io.hwspring.cloud.core.internal.http.Secrets;
import io.hwspring.cloud.core.internal.settings.ProcessEnvironment;
import io.hwspring.cloud.core.internal.settings.Property;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** An identity provider and the file with its ID token, each with the setting that named it. It holds no token. */
public record OidcLogin(String idpId, Property idpSource, Path tokenFile, Property fileSource) {

    private static final int LARGEST = 256 * 1024;
    private static final int LONGEST_NAME = 255;
    private static final String CURE = "The file must hold the ID token and nothing else.";

    /** Trades an ID token for a temporary key. */
    public interface Exchange {
        HuaweiCloudCredentials temporaryKey(OidcLogin login, String idToken, Deadline deadline);
    }

    /** Checks both settings. The file need not exist yet, since another container or step may still write it. */
    static OidcLogin of(
            Property idpSource,
            @Nullable String idpValue,
            Property fileSource,
            @Nullable Path fileValue,
            ProcessEnvironment process) {
        if (fileValue != null && Secrets.holdsJwt(fileValue.toString())) {
            throw fileSource.refuse(
                    "holds a token, not a path", "Write the token to a file, and give that file's path.");
        }
        String idpId = idpSource.text(idpValue);
        Path file = SettingPaths.clean(fileValue, fileSource, process);
        if (idpId == null || file == null) {
            throw (idpId == null ? idpSource : fileSource)
                    .refuse("is not set", "Set both " + idpSource.name() + " and " + fileSource.name() + ".");
        }
        if (!Property.isMadeOf(idpId, "-_.") || idpId.length() > LONGEST_NAME || Secrets.holdsJwt(idpId)) {
            throw idpSource.refuse(
                    "is not the name of an identity provider",
                    "Use the name that the provider has in IAM, not its address.");
        }
        return new OidcLogin(idpId, idpSource, file, fileSource);
    }

    /** Temporary keys, for each of which the file is read again: its owner rotates the token. */
    CredentialSource keys(Exchange exchange, CloudClock clock) {
        return CredentialSource.renewing(
                "key of the OIDC login", clock, deadline -> exchange.temporaryKey(this, readToken(), deadline));
    }

    private String readToken() {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(tokenFile)) {
            bytes = in.readNBytes(LARGEST + 1);
        } catch (NoSuchFileException e) {
            throw fileSource.refuse(
                    "names " + tokenFile.toAbsolutePath() + ", which does not exist", "Correct the path.");
        } catch (IOException e) {
            throw fileSource.refuse(
                    "names " + tokenFile + ", which cannot be read: " + e, "Check the path and its permissions.");
        }
        String token = Property.unquote(TextFiles.decode(bytes));
        if (token.isEmpty()) {
            throw fileSource.refuse("names " + tokenFile + ", which is empty", CURE);
        } else if (bytes.length > LARGEST || !Property.isMadeOf(token, "-_.~+/=")) {
            throw fileSource.refuse("names " + tokenFile + ", which holds something other than one token", CURE);
        }
        return token;
    }
}
