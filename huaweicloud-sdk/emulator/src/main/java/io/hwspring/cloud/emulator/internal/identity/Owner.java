package io.hwspring.cloud.emulator.internal.identity;

/** The credentials of the account's first user. */
public record Owner(String username, String password, String accessKey, String secretKey) {
    @Override
    public String toString() {
        return "Owner[" + username + "]";
    }
}
