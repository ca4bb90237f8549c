package io.hwspring.cloud.core.internal.account;

import java.time.Duration;

/**
 * How an account is set up, without any of its values.
 *
 * @param credentials their kind and source, such as {@code an access key, from HUAWEICLOUD_SDK_AK}
 * @param hasProjectId whether the project's id is set, or came with the credentials
 * @param hasProjectName whether the project's name is set
 * @param clockCorrection how far the cloud's clock is ahead, by the gateway's complaint; zero if there was none
 */
public record AccountSummary(
        String credentials, boolean hasProjectId, boolean hasProjectName, Duration clockCorrection) {

    public static AccountSummary of(Account account, Duration clockCorrection) {
        AccountProfile profile = account.profile();
        return new AccountSummary(
                profile.credentials().description(),
                profile.projectId() != null,
                profile.projectName() != null,
                clockCorrection);
    }
}
