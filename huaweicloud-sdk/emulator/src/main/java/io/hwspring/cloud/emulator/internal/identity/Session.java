package io.hwspring.cloud.emulator.internal.identity;

import io.hwspring.cloud.emulator.internal.kit.Account;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a token or a temporary key stands for.
 *
 * @param projectId null for the scope of the account
 * @param agencyId null unless an agency was assumed
 */
public record Session(
        String userId,
        int generation,
        @Nullable String projectId,
        @Nullable String agencyId,
        List<String> methods,
        Instant issued,
        Instant expires) {

    public static Session start(
            Obj user,
            @Nullable String projectId,
            @Nullable String agencyId,
            List<String> methods,
            Instant now,
            Duration life) {
        return new Session(user.id(), Directory.generation(user), projectId, agencyId, methods, now, now.plus(life));
    }

    public boolean isLive(Account account) {
        Directory directory = Directory.of(account);
        return account.now().isBefore(expires)
                && (projectId == null || account.project(projectId).isPresent())
                && (agencyId == null || directory.agencies.has(agencyId))
                && directory
                        .users
                        .find(userId)
                        .filter(user -> user.bool("enabled") && Directory.generation(user) == generation)
                        .isPresent();
    }

    Session expired() {
        return new Session(userId, generation, projectId, agencyId, methods, issued, Instant.MIN);
    }
}
