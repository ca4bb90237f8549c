package io.hwspring.cloud.core.internal.auth;

import io.hwspring.cloud.core.auth.HuaweiCloudCredentials;
import io.hwspring.cloud.core.internal.http.Deadline;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a credentials file gives at the moment: its key, or else the temporary key of its OIDC login. */
final class FileSource implements CredentialSource {

    private final WatchedFile file;
    private final boolean global;
    private final Function<CredentialsFile.Oidc, CredentialSource> logIn;

    /** Shared by both sections, which log in once if they say the same. */
    private final ConcurrentMap<CredentialsFile.Oidc, CredentialSource> logins;

    private FileSource(
            WatchedFile file,
            boolean global,
            Function<CredentialsFile.Oidc, CredentialSource> logIn,
            ConcurrentMap<CredentialsFile.Oidc, CredentialSource> logins) {
        this.file = file;
        this.global = global;
        this.logIn = logIn;
        this.logins = logins;
    }

    /** For regional services. It checks the logins that the file has now, and sends nothing. */
    static FileSource of(WatchedFile file, Function<CredentialsFile.Oidc, CredentialSource> logIn) {
        FileSource source = new FileSource(file, false, logIn, new ConcurrentHashMap<>());
        CredentialsFile first = file.content();
        if (first.regional() == null) {
            source.login(first.regionalOidc());
            source.login(first.globalOidc());
        }
        return source;
    }

    FileSource forGlobalServices() {
        return new FileSource(file, true, logIn, logins);
    }

    @Override
    public HuaweiCloudCredentials get(Deadline deadline) {
        CredentialsFile content = file.content();
        HuaweiCloudCredentials key = global ? content.global() : content.regional();
        return key != null
                ? key
                : login(global ? content.globalOidc() : content.regionalOidc()).get(deadline);
    }

    private CredentialSource login(CredentialsFile.@Nullable Oidc oidc) {
        return logins.computeIfAbsent(Objects.requireNonNull(oidc), logIn);
    }

    @Override
    public void reject(HuaweiCloudCredentials credentials) {
        logins.values().forEach(login -> login.reject(credentials));
    }

    @Override
    public void clear() {
        logins.values().forEach(CredentialSource::clear);
    }
}
