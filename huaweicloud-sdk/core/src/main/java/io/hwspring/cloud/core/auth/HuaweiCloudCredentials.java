package io.hwspring.cloud.core.auth;

import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An access key, permanent or temporary, or an IAM user's password. Immutable. */
public final class HuaweiCloudCredentials {

    private final @Nullable String accessKey;
    private final @Nullable String secretKey;
    private final @Nullable String securityToken;
    private final @Nullable Instant expiresAt;
    private final @Nullable String username;
    private final @Nullable String password;
    private final @Nullable String domainName;

    private HuaweiCloudCredentials(
            String accessKey, String secretKey, @Nullable String securityToken, @Nullable Instant expiresAt) {
        this.accessKey = key("accessKey", accessKey);
        this.secretKey = key("secretKey", secretKey);
        this.securityToken = securityToken == null ? null : key("securityToken", securityToken);
        this.expiresAt = expiresAt;
        this.username = null;
        this.password = null;
        this.domainName = null;
    }

    private HuaweiCloudCredentials(String username, String password, @Nullable String domainName) {
        if (username.isBlank() || password.isEmpty()) {
            throw new IllegalArgumentException("username and password must not be empty");
        }
        this.accessKey = null;
        this.secretKey = null;
        this.securityToken = null;
        this.expiresAt = null;
        this.username = username.strip();
        this.password = password;
        this.domainName = domainName == null || domainName.isBlank() ? null : domainName.strip();
    }

    /** A permanent key. White space around either part is dropped. */
    public static HuaweiCloudCredentials ofAccessKey(String accessKey, String secretKey) {
        return new HuaweiCloudCredentials(accessKey, secretKey, null, null);
    }

    /** A temporary key; {@code expiresAt} is null when unknown. */
    public static HuaweiCloudCredentials ofTemporaryKey(
            String accessKey, String secretKey, String securityToken, @Nullable Instant expiresAt) {
        return new HuaweiCloudCredentials(
                accessKey, secretKey, Objects.requireNonNull(securityToken, "securityToken"), expiresAt);
    }

    /** A password for token mode. The account's name, {@code domainName}, may be null if its id is configured. */
    public static HuaweiCloudCredentials ofPassword(String username, String password, @Nullable String domainName) {
        return new HuaweiCloudCredentials(username, password, domainName);
    }

    private static String key(String name, String value) {
        String key = Objects.requireNonNull(value, name).strip();
        if (key.isEmpty()) {
            throw new IllegalArgumentException(name + " must not be blank");
        }
        for (int i = 0; i < key.length(); i++) {
            if (key.charAt(i) <= ' ' || key.charAt(i) > '~') {
                throw new IllegalArgumentException(name + " holds a space or a character outside printable ASCII");
            }
        }
        return key;
    }

    public @Nullable String accessKey() {
        return accessKey;
    }

    public @Nullable String secretKey() {
        return secretKey;
    }

    public @Nullable String securityToken() {
        return securityToken;
    }

    public @Nullable Instant expiresAt() {
        return expiresAt;
    }

    public @Nullable String username() {
        return username;
    }

    public @Nullable String password() {
        return password;
    }

    public @Nullable String domainName() {
        return domainName;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other == this
                || (other instanceof HuaweiCloudCredentials that
                        && Objects.equals(accessKey, that.accessKey)
                        && Objects.equals(secretKey, that.secretKey)
                        && Objects.equals(securityToken, that.securityToken)
                        && Objects.equals(expiresAt, that.expiresAt)
                        && Objects.equals(username, that.username)
                        && Objects.equals(password, that.password)
                        && Objects.equals(domainName, that.domainName));
    }

    @Override
    public int hashCode() {
        return Objects.hashCode(accessKey) * 31 + Objects.hashCode(username);
    }

    @Override
    public String toString() {
        if (username != null) {
            return "HuaweiCloudCredentials[password of " + username + "]";
        }
        return securityToken == null ? "HuaweiCloudCredentials[access key]" : "HuaweiCloudCredentials[temporary key]";
    }
}
