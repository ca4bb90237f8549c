package io.hwspring.cloud.core.internal.error;

import io.hwspring.cloud.core.ConflictException;
import io.hwspring.cloud.core.ForbiddenException;
import io.hwspring.cloud.core.NotFoundException;
import io.hwspring.cloud.core.ServiceException;
import io.hwspring.cloud.core.ThrottledException;
import io.hwspring.cloud.core.UnauthorizedException;
import io.hwspring.cloud.core.internal.service.ErrorKind;
import io.hwspring.cloud.core.internal.service.OperationResponse;
import io.hwspring.cloud.core.internal.settings.Property;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An error as the cloud reported it, with secrets taken out, and what it means.
 *
 * @param fromGateway whether the layer that checks signatures answered, not the service behind it
 * @param advice the setting to look at; {@code {account}} stands for the prefix of the account's properties
 */
public record CloudError(
        int status,
        @Nullable String code,
        @Nullable String text,
        @Nullable String requestId,
        ErrorKind kind,
        boolean fromGateway,
        @Nullable String advice,
        Map<String, String> details) {

    public CloudError(
            int status,
            @Nullable String code,
            @Nullable String text,
            @Nullable String requestId,
            ErrorKind kind,
            boolean fromGateway,
            @Nullable String advice) {
        this(status, code, text, requestId, kind, fromGateway, advice, Map.of());
    }

    /** What a status alone says, in any protocol. */
    public static ErrorKind kindOf(int status) {
        return switch (status) {
            case 401 -> ErrorKind.UNAUTHORIZED;
            case 403 -> ErrorKind.FORBIDDEN;
            case 404 -> ErrorKind.ABSENT;
            case 408 -> ErrorKind.SERVER_FAULT;
            case 409 -> ErrorKind.CONFLICT;
            case 429 -> ErrorKind.THROTTLED;
            case 501, 505 -> ErrorKind.OTHER;
            default -> status >= 500 ? ErrorKind.SERVER_FAULT : ErrorKind.OTHER;
        };
    }

    /** A success whose body is of no use. */
    public static CloudError unreadable(OperationResponse response, String why) {
        return new CloudError(
                response.status(),
                null,
                "the reply could not be read: " + why,
                response.requestId(),
                ErrorKind.OTHER,
                false,
                null);
    }

    public CloudError withKind(ErrorKind meaning) {
        return new CloudError(status, code, text, requestId, meaning, fromGateway, advice, details);
    }

    public CloudError withAdvice(@Nullable String check) {
        return new CloudError(status, code, text, requestId, kind, fromGateway, check, details);
    }

    /** Adds to {@link ServiceException#details()}, unless the value is null. */
    public CloudError withDetail(String name, @Nullable String value) {
        if (value == null) {
            return this;
        }
        Map<String, String> more = new HashMap<>(details);
        more.put(name, value);
        return new CloudError(status, code, text, requestId, kind, fromGateway, advice, more);
    }

    public boolean refusesCredentials() {
        return kind == ErrorKind.UNAUTHORIZED || kind == ErrorKind.CLOCK_SKEW;
    }

    /** The gateway found the signature good, and then no such project or account for the key. */
    public boolean refusesScope() {
        return gatewaySays("get token error,status:400");
    }

    /** The refusal that the gateway counts toward its lock, or that lock itself. */
    public boolean refusesSignature() {
        return gatewaySays("verify aksk signature fail") || reportsLock();
    }

    public boolean reportsLock() {
        return gatewaySays("access failed to reach the limit");
    }

    /** The gateway saw no key: the API takes none, or something on the way removed it. */
    public boolean missesCredentials() {
        return gatewaySays("x-auth-token not found");
    }

    private boolean gatewaySays(String words) {
        return fromGateway
                && status == 401
                && text != null
                && Property.fold(text).contains(Property.fold(words));
    }

    /** The gateway answers the others before it looks at a signature, so they do not show that ours is good. */
    public boolean showsAcceptance() {
        return status < 300 || (status >= 400 && status <= 409 && status != 408 && (status == 403 || !fromGateway));
    }

    public ServiceException toException(String call, Property account) {
        String message = call + " failed: HTTP " + status
                + (code == null ? "" : " " + code)
                + (text == null ? "" : ": " + text)
                + (requestId == null ? "" : " (request id " + requestId + ')')
                + (advice == null ? "" : ". " + advice.replace("{account}", account.name()));
        return switch (kind) {
            case THROTTLED -> new ThrottledException(message, status, code, text, requestId, details);
            case BUSY, CONFLICT -> new ConflictException(message, status, code, text, requestId, details);
            case UNAUTHORIZED, CLOCK_SKEW -> new UnauthorizedException(message, status, code, text, requestId, details);
            case FORBIDDEN -> new ForbiddenException(message, status, code, text, requestId, details);
            case ABSENT -> new NotFoundException(message, status, code, text, requestId, details);
            case NOT_YET, SERVER_FAULT, OTHER -> new ServiceException(message, status, code, text, requestId, details);
        };
    }
}
