package io.hwspring.cloud.obs.internal;

import io.hwspring.cloud.core.internal.error.CloudError;
import io.hwspring.cloud.core.internal.error.ErrorReader;
import io.hwspring.cloud.core.internal.http.Exchange;
import io.hwspring.cloud.core.internal.http.Secrets;
import io.hwspring.cloud.core.internal.service.ErrorKind;
import io.hwspring.cloud.core.internal.service.OperationResponse;
import io.hwspring.cloud.core.internal.service.ServiceDescription;
import io.hwspring.cloud.core.internal.settings.Property;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/** Reads OBS's errors: an XML document or, for a HEAD, headers at most. */
final class ObsErrors implements ErrorReader {

    private static final int LONGEST_TEXT = 1000;
    private static final Duration TOLERATED_SKEW = Duration.ofMinutes(15);
    private static final String ERROR = "<Error";

    private static final Set<String> REFUSED_KEY = Set.of(
            "InvalidAccessKeyId", "InvalidToken", "InvalidSecurityToken", "ExpiredToken", "TokenRefreshRequired");

    /** A copy sends its status before it has done the work. */
    @Override
    public boolean isHiddenIn(OperationResponse success, ServiceDescription service) {
        byte[] body = success.buffer();
        int end = success.length() - ERROR.length();
        int at = 0;
        while (at < end && (body[at] != '<' || body[at + 1] == '?')) {
            if (body[at++] == '{') {
                return false;
            }
        }
        return at < end
                && ERROR.equals(new String(body, at, ERROR.length(), StandardCharsets.ISO_8859_1))
                && !Character.isLetter(body[at + ERROR.length()]);
    }

    @Override
    public CloudError read(OperationResponse failure, Exchange exchange) {
        CloudError error = read(failure, exchange.secrets());
        // The refusal of a HEAD may have no code, and then only the two dates tell that the clock is to blame.
        if (error.status() == 403 && "Forbidden".equals(error.code())) {
            Instant ours = HttpDates.parse(exchange.sentHeader("Date"));
            Instant theirs = HttpDates.parse(failure.header("Date"));
            if (ours != null
                    && theirs != null
                    && Duration.between(ours, theirs).abs().compareTo(TOLERATED_SKEW) >= 0) {
                return error.withKind(ErrorKind.CLOCK_SKEW).withAdvice("Check this machine's clock");
            }
        }
        return error;
    }

    /** The document's other fields are dropped: they can repeat the signed text, and the security token in it. */
    @Override
    public CloudError read(OperationResponse failure, Secrets secrets) {
        String code = failure.header("x-obs-error-code");
        String text = failure.header("x-obs-error-message");
        String requestId = failure.requestId();
        if (failure.length() > 0) {
            try {
                Xml error = Xml.parse(failure, "Error");
                code = error.textOr("Code", code);
                text = error.textOr("Message", text);
                Instant serverTime = error.time("ServerTime");
                if (serverTime != null && !Objects.toString(text).contains("server time")) {
                    // In the gateway's words, from which the clock is corrected.
                    text = Objects.toString(text, "") + " (server time: " + serverTime.truncatedTo(ChronoUnit.SECONDS)
                            + ')';
                }
                requestId = requestId != null ? requestId : error.text("RequestId");
            } catch (IllegalArgumentException e) {
                text = "the reply could not be read: " + e.getMessage();
            }
        }
        int status = failure.status();
        code = code == null ? nameOf(status) : clean(code, secrets);
        String known = Objects.toString(code, "");
        return new CloudError(
                status,
                code,
                clean(text, secrets),
                clean(requestId, secrets),
                kind(status, known),
                REFUSED_KEY.contains(known),
                advice(status, known));
    }

    private static @Nullable String nameOf(int status) {
        HttpStatus known = status < 300 ? null : HttpStatus.resolve(status);
        return known == null ? null : known.getReasonPhrase().replace(" ", "");
    }

    private static @Nullable String clean(@Nullable String text, Secrets secrets) {
        String line = text == null ? "" : secrets.scrub(text);
        return line.isEmpty() ? null : line.substring(0, Math.min(line.length(), LONGEST_TEXT));
    }

    private static ErrorKind kind(int status, String code) {
        if (REFUSED_KEY.contains(code) || code.equals("SignatureDoesNotMatch")) {
            return ErrorKind.UNAUTHORIZED;
        } else if (status == 400
                && (code.equals("BadDigest") || Property.fold(code).contains("crc"))) {
            // The bytes were changed on their way, and may well arrive whole next time.
            return ErrorKind.SERVER_FAULT;
        }
        return switch (code) {
            case "RequestTimeTooSkewed" -> ErrorKind.CLOCK_SKEW;
            case "SlowDown" -> ErrorKind.THROTTLED;
            default -> CloudError.kindOf(status);
        };
    }

    private static @Nullable String advice(int status, String code) {
        return switch (code) {
            case "NoSuchBucket" -> "The bucket may be in another region: check {account}.region";
            case "NotFound" -> "A bucket in another region answers the same: check {account}.region";
            case "RequestTimeTooSkewed" -> "Check this machine's clock";
            case "VirtualHostDomainRequired" -> "Set huaweicloud.obs.addressing to virtual-host";
            case "InvalidObjectState" -> "An archived object must be restored first";
            default ->
                status / 100 == 3 && status != 304
                        ? "Redirects are not followed, and the bucket may be in another region: check {account}.region"
                        : null;
        };
    }
}
