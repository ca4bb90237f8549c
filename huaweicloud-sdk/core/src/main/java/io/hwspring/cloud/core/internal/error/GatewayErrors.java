package io.hwspring.cloud.core.internal.error;

import io.hwspring.cloud.core.internal.service.ErrorKind;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the errors of the API gateway and of IAM mean. They are the same in front of every service. */
final class GatewayErrors {

    private GatewayErrors() {}

    static CloudError classify(int status, @Nullable String code, @Nullable String text, @Nullable String requestId) {
        boolean gateway = code != null && code.startsWith("APIG");
        String number = code != null && gateway ? code.substring(code.indexOf('.') + 1) : "";
        ErrorKind kind = kindOf(status, code, number, Objects.toString(text, ""));
        return new CloudError(status, code, text, requestId, kind, gateway, advice(status, number, kind));
    }

    private static ErrorKind kindOf(int status, @Nullable String code, String number, String text) {
        if (number.equals("0308")) {
            return ErrorKind.THROTTLED;
        } else if (status == 404 && number.equals("0101")) {
            // An unknown path says nothing about the resource.
            return ErrorKind.OTHER;
        } else if (status == 401 && text.contains("signature expired")) {
            return ErrorKind.CLOCK_SKEW;
        }
        // IAM reports an expired temporary key with a 400.
        return "IAM.1108".equals(code) ? ErrorKind.UNAUTHORIZED : CloudError.kindOf(status);
    }

    private static @Nullable String advice(int status, String number, ErrorKind kind) {
        if (number.equals("0101")) {
            return "The gateway does not know this path: check {account}.region and any endpoint setting";
        } else if (number.equals("0310")) {
            return "Check {account}.project-id and {account}.region";
        } else if (kind == ErrorKind.CLOCK_SKEW) {
            return "Check this machine's clock";
        }
        return status >= 300 && status < 400 ? "Redirects are not followed: check the endpoint settings" : null;
    }
}
