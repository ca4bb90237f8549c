package io.hwspring.cloud.core.internal.http;

import io.hwspring.cloud.core.internal.settings.Endpoint;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;

/** A line per attempt at DEBUG; headers and bodies, masked, at TRACE. */
final class WireLog {

    private static final Log LOG = LogFactory.getLog("io.hwspring.cloud.wire");
    private static final int LONGEST_BODY = 16 * 1024;

    private WireLog() {}

    static boolean isEnabled() {
        return LOG.isDebugEnabled();
    }

    static void request(HttpRequest message, Secrets secrets) {
        if (!LOG.isTraceEnabled()) {
            return;
        }
        StringBuilder text = new StringBuilder("> ").append(target(message, secrets));
        message.headers().forEach((name, value) -> header(text, name, value, secrets));
        byte[] body = message.body();
        if (body != null) {
            text.append("\n  ").append(secrets.maskBody(body, body.length, LONGEST_BODY));
        }
        LOG.trace(text.toString());
    }

    static void reply(HttpRequest message, HttpResponse response, long nanos, Secrets secrets) {
        String id = response.requestId();
        LOG.debug(target(message, secrets) + " -> " + response.status() + " in " + nanos / 1_000_000 + " ms"
                + (id == null ? "" : ", request id " + secrets.scrub(id)));
        if (LOG.isTraceEnabled()) {
            StringBuilder text = new StringBuilder("< ").append(response.status());
            response.getHeaders().forEach((name, values) -> header(text, name, String.join(", ", values), secrets));
            if (response.length() > 0) {
                text.append("\n  ").append(secrets.maskBody(response.buffer(), response.length(), LONGEST_BODY));
            }
            LOG.trace(text.toString());
        }
    }

    static void failure(HttpRequest message, NoReplyException failure, long nanos, Secrets secrets) {
        LOG.debug(target(message, secrets) + " failed after " + nanos / 1_000_000 + " ms: "
                + secrets.scrub(String.valueOf(failure.getMessage())));
    }

    private static void header(StringBuilder text, String name, String value, Secrets secrets) {
        text.append("\n  ").append(name).append(": ");
        text.append(Secrets.isSecretName(name) ? Secrets.MASK : secrets.maskValue(value, LONGEST_BODY));
    }

    private static String target(HttpRequest message, Secrets secrets) {
        Endpoint endpoint = message.endpoint();
        StringBuilder text = new StringBuilder(endpoint.originUrl() + message.path());
        char separator = '?';
        for (String pair :
                message.query().isEmpty() ? new String[0] : message.query().split("&")) {
            String name = pair.split("=", 2)[0];
            text.append(separator).append(Secrets.isSecretName(name) ? name + '=' + Secrets.MASK : pair);
            separator = '&';
        }
        return message.method() + ' ' + secrets.scrub(text.toString());
    }
}
