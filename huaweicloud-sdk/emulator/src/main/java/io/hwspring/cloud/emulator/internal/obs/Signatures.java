package io.hwspring.cloud.emulator.internal.obs;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.hwspring.cloud.emulator.internal.identity.Directory;
import io.hwspring.cloud.emulator.internal.identity.Sessions;
import io.hwspring.cloud.emulator.internal.kit.Jca;
import io.hwspring.cloud.emulator.internal.kit.Obj;
import io.hwspring.cloud.emulator.internal.kit.Times;
import io.hwspring.cloud.emulator.internal.kit.World;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/** Checks who signed a request: in its header, in its URL or in a form. */
final class Signatures {
    private static final Duration CLOCK_TOLERANCE = Duration.ofMinutes(15);

    private final World world;
    private final Sessions sessions;

    Signatures(World world, Sessions sessions) {
        this.world = world;
        this.sessions = sessions;
    }

    /** False for a request with no signature. A bad one is refused. */
    boolean isSigned(ObsRequest request) {
        String authorization = request.header("Authorization");
        String accessKey = request.query(request.dialect.keyParameter);
        if (authorization != null) {
            checkHeader(request, authorization);
        } else if (accessKey != null) {
            checkUrl(request, accessKey);
        }
        return authorization != null || accessKey != null;
    }

    private void checkHeader(ObsRequest request, String authorization) {
        int colon = authorization.lastIndexOf(':');
        if (!authorization.startsWith(request.dialect.scheme) || colon < 0) {
            throw ObsError.invalid("Authorization must read 'OBS key:signature' or 'AWS key:signature'");
        }
        String ownDate = request.own("date");
        String date = ownDate != null ? ownDate : Objects.requireNonNullElse(request.header("Date"), "");
        Instant signed = WireText.date(date);
        if (signed == null) {
            throw ObsError.denied("A signed request needs a valid Date or " + request.dialect.prefix + "date header");
        }
        Instant now = world.now();
        if (Duration.between(signed, now).abs().compareTo(CLOCK_TOLERANCE) > 0) {
            // The JDK's server dates a reply by the machine's clock, so for a HEAD only this text has the emulator's.
            String message = "The request's time is over 15 minutes off, server time:" + Times.SECONDS_Z.format(now);
            throw new ObsError(403, "RequestTimeTooSkewed", message)
                    .detail("RequestTime", date)
                    .detail("ServerTime", Times.MILLIS_Z.format(now))
                    .detail("MaxAllowedSkewMilliseconds", Long.toString(CLOCK_TOLERANCE.toMillis()));
        }
        check(
                authorization.substring(request.dialect.scheme.length(), colon),
                request.own("security-token"),
                authorization.substring(colon + 1),
                texts(request, ownDate != null ? "" : date));
    }

    private void checkUrl(ObsRequest request, String accessKey) {
        String expires = request.query("Expires", "");
        String signature = request.query("Signature");
        if (signature == null || !expires.matches("\\d{1,18}")) {
            throw ObsError.denied("A presigned URL needs Signature, and Expires in seconds");
        }
        if (world.now().getEpochSecond() > Long.parseLong(expires)) {
            throw ObsError.denied("Request has expired").detail("ServerTime", Times.MILLIS_Z.format(world.now()));
        }
        String token = request.query(request.dialect.prefix + "security-token");
        check(accessKey, token != null ? token : request.own("security-token"), signature, texts(request, expires));
    }

    private static List<String> texts(ObsRequest request, String time) {
        return request.address.signedPaths().stream()
                .map(path -> StringToSign.of(request, time, path))
                .toList();
    }

    /** Passes if the signature is that of any of the texts. */
    void check(String accessKey, @Nullable String token, String signature, List<String> texts) {
        String secret = world.locked(() -> secret(accessKey, token));
        if (texts.stream().noneMatch(text -> sign(secret, text).equals(signature))) {
            throw new ObsError(403, "SignatureDoesNotMatch", "The signature is not that of the request and the key")
                    .detail("AccessKeyId", accessKey)
                    .detail("SignatureProvided", signature)
                    .detail("StringToSign", texts.get(0));
        }
    }

    private String secret(String accessKey, @Nullable String token) {
        Sessions.TemporaryKey temporary = sessions.key(accessKey).orElse(null);
        if (temporary != null) {
            if (!temporary.securityToken().equals(token)) {
                throw unknown("The security token is missing or belongs to another key");
            }
            if (!temporary.session().isLive(world.account())) {
                throw unknown("The temporary key has expired");
            }
            return Objects.requireNonNull(Directory.secret(temporary.row()));
        }
        Directory directory = Directory.of(world.account());
        Obj key = directory
                .keys
                .find(accessKey)
                .filter(row -> row.is("status", "active")
                        && directory.users.get(row.str("user_id")).bool("enabled"))
                .orElseThrow(() -> unknown("The access key does not exist"));
        key.hidden().set("last_use_time", world.now());
        return Objects.requireNonNull(Directory.secret(key));
    }

    private static ObsError unknown(String message) {
        return new ObsError(403, "InvalidAccessKeyId", message);
    }

    private static String sign(String secret, String text) {
        return Jca.run(() -> {
            Mac mac = Mac.getInstance("HmacSHA1");
            mac.init(new SecretKeySpec(secret.getBytes(UTF_8), "HmacSHA1"));
            return Base64.getEncoder().encodeToString(mac.doFinal(text.getBytes(UTF_8)));
        });
    }
}
