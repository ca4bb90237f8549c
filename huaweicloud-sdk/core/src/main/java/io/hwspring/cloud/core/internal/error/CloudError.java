package io.hwspring.cloud.core.internal.error;

import io.hwspring.cloud.core.ConflictException;
import io.hwspring.cloud.core.ForbiddenException;
import io.hwspring.cloud.core.NotFoundException;
import io.hwspring.cloud.core.ServiceException;
import io.hwspring.cloud.core.ThrottledException;
import io.hwspring.cloud.core.UnauthorizedException;
import io.hwspring.cloud.core.internal.call.Reply;
import io.hwspring.cloud.core.internal.text.JsonTree;
import io.hwspring.cloud.core.internal.text.Secrets;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An error as the cloud reported it, with secrets taken out. */
public record CloudError(
        int status,
        @Nullable String code,
        @Nullable String text,
        @Nullable String requestId) {

    private static final String[] CODE_FIELDS = {"error_code", "errorCode", "errCode", "code"};
    private static final String[] TEXT_FIELDS = {
        "error_msg", "error_message", "errorMessage", "externalMessage", "message", "error_description", "title"
    };
    private static final Set<String> IN_SUCCESS = Set.of("error", "error_code");
    private static final Set<String> RDS_BUSY = Set.of("DBS.200019", "DBS.200011", "DBS.201202", "DBS.212033");

    /** Codes that mean "no such resource" although their status is 400, or even 200. */
    private static final Set<String> ABSENT = Set.of(
            "CBC.30000010",
            "CDN.0170",
            "AS.1004",
            "AS.2007",
            "AS.3020",
            "AS.4006",
            "DBS.200823",
            "DBS.200824",
            "IMG.0027",
            "IMG.0086",
            "IMG.0144");

    /** Services known not to answer a success with an error code alone. Of the others we cannot tell. */
    private static final Set<String> PLAIN_SUCCESSES =
            Set.of("iam", "ims", "vpc", "ecs", "evs", "as", "ces", "elb", "cts", "tms", "eps", "rds");

    private static final Set<String> BESIDE_ERROR = Set.of("request_id", "details", "externalMessage");

    private static final int LONGEST_TEXT = 1000;
    private static final int LONGEST_CODE = 100;

    /** Whether a 2xx reply holds an error: CDN's and BSS's can beside other fields, the rest only in place of them. */
    public static boolean hidesIn(Reply reply, String service) {
        boolean cdn = service.equals("cdn");
        if (reply.length() == 0) {
            return false;
        }
        if (!cdn && !service.equals("bss")) {
            return opensWithError(reply) && PLAIN_SUCCESSES.contains(service) && isOnlyError(reply);
        }
        JsonTree body = JsonTree.parse(reply.buffer(), reply.length(), IN_SUCCESS);
        String code = (cdn ? body.get("error") : body).firstText(CODE_FIELDS);
        return code != null && !code.equals("CBC.0000");
    }

    /** A glance that spares nearly every reply a second parse. */
    private static boolean opensWithError(Reply reply) {
        byte[] body = reply.buffer();
        int at = 0;
        while (at < reply.length() && (body[at] == '{' || body[at] <= ' ')) {
            at++;
        }
        return at + 3 < reply.length() && body[at + 1] == 'e' && body[at + 2] == 'r' && body[at + 3] == 'r';
    }

    private static boolean isOnlyError(Reply reply) {
        JsonTree body = JsonTree.parse(reply.buffer(), reply.length());
        String code = fault(body).firstText(CODE_FIELDS);
        return code != null
                && !code.matches("(.*\\.)?0*|2\\d\\d")
                && body.fields().keySet().stream()
                        .allMatch(name -> name.startsWith("err") || BESIDE_ERROR.contains(name));
    }

    public static CloudError read(Reply reply, Secrets secrets) {
        JsonTree body = JsonTree.parse(reply.buffer(), reply.length());
        JsonTree fault = fault(body);
        String code = fault.firstText(CODE_FIELDS);
        String text = fault.firstText(TEXT_FIELDS);
        JsonTree details = fault.get("details");
        if (details.firstText(CODE_FIELDS) != null) {
            // Cloud Eye repeats the status at the top, and keeps its own code one level down.
            code = details.firstText(CODE_FIELDS);
        }
        for (JsonTree detail : details.items().isEmpty() ? List.of(details) : details.items()) {
            text = withDetail(text, detail, code);
        }
        if (code == null) {
            code = fault.get("type").text();
        }
        if (text == null && code == null) {
            text = body.fields().isEmpty()
                    ? pageText(reply)
                    : secrets.maskBody(reply.buffer(), reply.length(), LONGEST_TEXT);
        }
        String requestId = body.get("request_id").text();
        return new CloudError(
                reply.status(),
                clean(code, secrets, LONGEST_CODE),
                clean(text, secrets, LONGEST_TEXT),
                clean(requestId != null ? requestId : reply.requestId(), secrets, LONGEST_CODE));
    }

    /** The fields are at the top, under {@code error}, or under a fault's name such as {@code itemNotFound}. */
    private static JsonTree fault(JsonTree body) {
        if (isFault(body.get("error"))) {
            return body.get("error");
        }
        return isFault(body)
                ? body
                : body.fields().values().stream()
                        .filter(CloudError::isFault)
                        .findFirst()
                        .orElse(body);
    }

    private static boolean isFault(JsonTree node) {
        return node.firstText(CODE_FIELDS) != null || node.firstText(TEXT_FIELDS) != null;
    }

    private static @Nullable String withDetail(@Nullable String text, JsonTree detail, @Nullable String mainCode) {
        String code = detail.firstText(CODE_FIELDS);
        String words = detail.get("details").textOr(detail.textOr(Objects.toString(detail.firstText(TEXT_FIELDS), "")));
        String more =
                ((code == null || code.equals(mainCode) ? "" : code) + ' ' + (words.equals(text) ? "" : words)).strip();
        if (more.isEmpty() || (text != null && text.length() > LONGEST_TEXT)) {
            return text;
        }
        return text == null ? more : text + " (" + more + ')';
    }

    /** The words of an HTML or plain page. JSON that did not parse could hold anything, and is left out. */
    private static @Nullable String pageText(Reply reply) {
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

    /** Whether the gateway, not the service behind it, answered. */
    public boolean isFromGateway() {
        return code != null && code.startsWith("APIG");
    }

    public boolean isThrottling() {
        return status == 429 || isGateway("0308");
    }

    /** RDS runs one operation per instance at a time, and turns the others away untouched. */
    public boolean isBusy() {
        return code != null && RDS_BUSY.contains(code);
    }

    public boolean isPassingFault() {
        return status == 408 || (status >= 500 && status != 501 && status != 505);
    }

    public boolean blamesClock() {
        return status == 401 && text != null && text.contains("signature expired");
    }

    /** IAM reports an expired temporary key with a 400. */
    public boolean refusesCredentials() {
        return status == 401 || "IAM.1108".equals(code);
    }

    /** The gateway answers these before it looks at a signature, so they do not show that ours is good. */
    public boolean showsAcceptance() {
        return status < 300 || (status >= 400 && status <= 409 && status != 408 && (status == 403 || !isFromGateway()));
    }

    private boolean isGateway(String number) {
        return code != null && code.startsWith("APIG") && code.endsWith(number);
    }

    /** The setting to look at, where the error itself tells; {@code account} is the prefix of its properties. */
    public @Nullable String advice(String account) {
        if ("CBC.0150".equals(code) || "CBC.0156".equals(code)) {
            return "The account belongs to another site: set " + account + ".site to china, international or europe";
        }
        if (status == 413) {
            return "The gateway takes 12 MB with an access key; for more, set " + account + ".auth.mode to token";
        }
        if (isGateway("0101")) {
            return "The gateway does not know this path: check " + account + ".region and any endpoint setting";
        }
        if (isGateway("0310")) {
            return "Check " + account + ".project-id and " + account + ".region";
        }
        if (blamesClock()) {
            return "Check this machine's clock";
        }
        return status >= 300 && status < 400 ? "Redirects are not followed: check the endpoint settings" : null;
    }

    /** @param aboutResource false where a 404 cannot mean that the caller's resource is absent */
    public ServiceException toException(String call, @Nullable String advice, boolean aboutResource) {
        String message = call + " failed: HTTP " + status + (code == null ? "" : " " + code)
                + (text == null ? "" : ": " + text) + (requestId == null ? "" : " (request id " + requestId + ')')
                + (advice == null ? "" : ". " + advice);
        if (isThrottling()) {
            return new ThrottledException(message, status, code, text, requestId);
        }
        if (status == 409 || isBusy()) {
            return new ConflictException(message, status, code, text, requestId);
        }
        if (refusesCredentials()) {
            return new UnauthorizedException(message, status, code, text, requestId);
        }
        if (status == 403) {
            return new ForbiddenException(message, status, code, text, requestId);
        }
        if (aboutResource && ((status == 404 && !isGateway("0101")) || (code != null && ABSENT.contains(code)))) {
            return new NotFoundException(message, status, code, text, requestId);
        }
        return new ServiceException(message, status, code, text, requestId);
    }
}
