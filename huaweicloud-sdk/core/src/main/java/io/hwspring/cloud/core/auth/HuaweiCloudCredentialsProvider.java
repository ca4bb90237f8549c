package io.hwspring.cloud.core.auth;

/**
 * Supplies credentials from a place of your own, such as a vault. It takes precedence over every other source.
 *
 * <p>Credentials with an expiry are kept and asked for again ahead of it, by one thread at a time. Credentials without
 * one are asked for before every request, from any thread, so that a rotation takes effect at once: answer from
 * memory. If the provider throws, the last credentials are used for as long as they are valid.
 */
@FunctionalInterface
public interface HuaweiCloudCredentialsProvider {

    HuaweiCloudCredentials resolve();
}
