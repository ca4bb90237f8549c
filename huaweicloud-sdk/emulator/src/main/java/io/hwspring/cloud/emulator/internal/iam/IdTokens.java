package io.hwspring.cloud.emulator.internal.iam;

import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Json;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import java.time.Instant;
import java.util.Base64;

/** Judges an OpenID Connect ID token by its expiry alone: the emulator knows no issuer's keys. */
final class IdTokens {

    private IdTokens() {}

    static void check(String token, Instant now) {
        if (token.isBlank()) {
            throw ApiError.badRequest("The ID token is empty");
        }
        if (claims(token).get("exp") instanceof Number expiry && expiry.longValue() <= now.getEpochSecond()) {
            throw new ApiError(401, "IAM.0001", "The ID token has expired");
        }
    }

    /** None for text that is not a JWT, so that a test can use any. */
    private static Obj claims(String token) {
        String[] parts = token.split("\\.", -1);
        try {
            return parts.length == 3 && Json.read(Base64.getUrlDecoder().decode(parts[1])) instanceof Obj claims
                    ? claims
                    : new Obj();
        } catch (IllegalArgumentException | ApiError e) {
            return new Obj();
        }
    }
}
