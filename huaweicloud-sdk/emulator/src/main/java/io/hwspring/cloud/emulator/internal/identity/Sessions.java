package io.hwspring.cloud.emulator.internal.identity;

import io.hwspring.cloud.emulator.internal.kit.Ids;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The tokens and temporary keys issued. They outlive a reset, because clients keep them. */
public final class Sessions {
    /** A key that is good only with its security token. The row holds its secret and its lock-out. */
    public record TemporaryKey(String access, Obj row, String securityToken, Session session) {}

    private final Map<String, Session> tokens = new HashMap<>();
    private final Map<String, TemporaryKey> keys = new HashMap<>();

    public static String newAccessKey() {
        return Ids.hex().substring(0, 20).toUpperCase(Locale.ROOT);
    }

    public static String newSecretKey() {
        return Ids.hex() + Ids.hex().substring(0, 8);
    }

    public String issueToken(Session session) {
        String token = "MII" + Ids.hex() + Ids.hex();
        tokens.put(token, session);
        return token;
    }

    public TemporaryKey issueKey(Session session) {
        TemporaryKey key = new TemporaryKey(newAccessKey(), new Obj(), "gQ" + Ids.hex() + Ids.hex(), session);
        Directory.setSecret(key.row(), newSecretKey());
        keys.put(key.access(), key);
        return key;
    }

    public Optional<Session> token(@Nullable String token) {
        return Optional.ofNullable(tokens.get(token));
    }

    public Optional<TemporaryKey> key(String access) {
        return Optional.ofNullable(keys.get(access));
    }

    public void expireAll() {
        tokens.replaceAll((token, session) -> session.expired());
        keys.replaceAll((access, key) -> new TemporaryKey(
                access, key.row(), key.securityToken(), key.session().expired()));
    }
}
