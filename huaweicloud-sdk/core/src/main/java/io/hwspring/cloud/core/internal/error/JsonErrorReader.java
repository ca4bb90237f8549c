package io.hwspring.cloud.core.internal.error;

import io.hwspring.cloud.core.internal.http.Secrets;
import io.hwspring.cloud.core.internal.service.OperationResponse;
import io.hwspring.cloud.core.internal.service.ServiceDescription;
import io.hwspring.cloud.core.internal.service.SuccessCheck;
import io.hwspring.cloud.core.internal.wire.Json;
import io.hwspring.cloud.core.internal.wire.Trees;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads every layout in which the JSON APIs report an error. */
public final class JsonErrorReader implements ErrorReader {

    private static final String[] CODE_FIELDS = {"error_code", "errorCode", "errCode", "code"};
    private static final String[] TEXT_FIELDS = {
        "error_msg", "error_message", "errorMessage", "externalMessage", "message", "error_description", "title"
    };
    private static final Set<String> IN_SUCCESS = Set.of("error", "error_code");
    private static final Set<String> BESIDE_ERROR = Set.of("request_id", "details", "externalMessage");
    private static final String AUTHORIZATION = "encoded_authorization_message";
    private static final int LONGEST_TEXT = 1000;
    private static final int LONGEST_CODE = 100;

    @Override
    public boolean isHiddenIn(OperationResponse success, ServiceDescription service) {
        SuccessCheck check = service.successCheck();
        if (check == null || success.length() == 0) {
            return false;
        }
        String place = check.errorAt();
        if (place == null) {
            return opensWithError(success) && isOnlyError(success);
        }
        Object body = Json.fields(success.buffer(), success.length(), IN_SUCCESS::contains);
        String code = Trees.text(place.isEmpty() ? body : Trees.at(body, place), CODE_FIELDS);
        return code != null && !code.equals(check.successCode());
    }

    /** A glance that spares nearly every reply a second parse. */
    private static boolean opensWithError(OperationResponse reply) {
        byte[] body = reply.buffer();
        int at = 0;
        while (at < reply.length() && (body[at] == '{' || body[at] <= ' ')) {
            at++;
        }
        return at + 3 < reply.length() && body[at + 1] == 'e' && body[at + 2] == 'r' && body[at + 3] == 'r';
    }

    private static boolean isOnlyError(OperationResponse reply) {
        Map<String, @Nullable Object> body = Json.fields(reply.buffer(), reply.length());
        String code = Trees.text(fault(body), CODE_FIELDS);
        return code != null
                && !code.matches("(.*\\.)?0*|2\\d\\d")
                && body.keySet().stream().allMatch(name -> name.startsWith("err") || BESIDE_ERROR.contains(name));
    }

    @Override
    public CloudError read(OperationResponse failure, Secrets secrets) {
        Map<String, @Nullable Object> body = Json.fields(failure.buffer(), failure.length());
        Object fault = fault(body);
        String text = Trees.text(fault, TEXT_FIELDS);
        // Some services repeat the status at the top, and keep their own code one level down.
        String code = Trees.text(Trees.at(fault, "details"), CODE_FIELDS);
        if (code == null) {
            code = Trees.text(fault, CODE_FIELDS);
        }
        for (Object detail : Trees.list(fault, "details")) {
            text = withDetail(text, detail, code);
        }
        if (code == null) {
            code = Trees.text(fault, "type");
        }
        if (text == null && code == null) {
            text = body.isEmpty()
                    ? pageText(failure)
                    : secrets.maskBody(failure.buffer(), failure.length(), LONGEST_TEXT);
        }
        String requestId = Trees.text(body, "request_id");
        return GatewayErrors.classify(
                        failure.status(),
                        clean(code, secrets, LONGEST_CODE),
                        clean(text, secrets, LONGEST_TEXT),
                        clean(requestId != null ? requestId : failure.requestId(), secrets, LONGEST_CODE))
                .withDetail(AUTHORIZATION, encodedAuthorization(body, fault));
    }

    private static @Nullable String encodedAuthorization(Object body, Object fault) {
        String beside = Trees.text(fault, AUTHORIZATION);
        return beside != null ? beside : Trees.text(body, AUTHORIZATION);
    }

    /** The fields are at the top, under {@code error}, or under a fault's name such as {@code itemNotFound}. */
    private static Object fault(Map<String, @Nullable Object> body) {
        return Stream.concat(Stream.of(body.get("error"), body), body.values().stream())
                .filter(node -> Trees.text(node, CODE_FIELDS) != null || Trees.text(node, TEXT_FIELDS) != null)
                .findFirst()
                .orElse(body);
    }

    private static @Nullable String withDetail(
            @Nullable String text, @Nullable Object detail, @Nullable String mainCode) {
        String code = Trees.text(detail, CODE_FIELDS);
        String words = detail instanceof String plain
                ? plain
                : Trees.textOr(detail, "details", Objects.toString(Trees.text(detail, TEXT_FIELDS), ""));
        String more =
                ((code == null || code.equals(mainCode) ? "" : code) + ' ' + (words.equals(text) ? "" : words)).strip();
        if (more.isEmpty() || (text != null && text.length() > LONGEST_TEXT)) {
            return text;
        }
        return text == null ? more : text + " (" + more + ')';
    }

    /** The words of an HTML or plain page. JSON that did not parse could hold anything, and is left out. */
    private static @Nullable String pageText(OperationResponse reply) {
        String page = new String(reply.buffer(), 0, reply.length(), StandardCharsets.UTF_8).strip();
        if (page.startsWith("{") || page.startsWith("[")) {
            return null;
        }
        return page.replaceAll("<[^<>]*+>", " ").replaceAll("\\s++", " ");
    }

    private static @Nullable String clean(@Nullable String text, Secrets secrets, int longest) {
        String line = text == null ? "" : secrets.scrub(text);
        if (line.isEmpty()) {
            return null;
        }
        return line.length() <= longest ? line : line.substring(0, longest) + "...";
    }
}
