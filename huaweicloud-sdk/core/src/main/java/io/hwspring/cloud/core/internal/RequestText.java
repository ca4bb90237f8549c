package io.hwspring.cloud.core.internal;

import io.hwspring.cloud.core.internal.call.Operation;
import io.hwspring.cloud.core.internal.call.Request;
import io.hwspring.cloud.core.internal.endpoint.Endpoint;
import io.hwspring.cloud.core.internal.http.Budget;
import io.hwspring.cloud.core.internal.http.Message;
import io.hwspring.cloud.core.internal.text.PercentEncoding;
import java.util.Map;

/** Turns a request's text into a message, so that no value can be anything but a value. */
final class RequestText {

    private static final String PROJECT_ID = "{project_id}";
    private static final String DOMAIN_ID = "{domain_id}";

    private RequestText() {}

    /** Runs first, so that bad input causes no request at all, not even a login. */
    static void check(Request request) {
        String template = request.operation().path();
        int index = 0;
        for (int open = template.indexOf('{'); open >= 0; open = template.indexOf('{', open + 1)) {
            if (!template.startsWith(PROJECT_ID, open) && !template.startsWith(DOMAIN_ID, open)) {
                String value = request.pathValues().get(index++);
                if (!PercentEncoding.isSegment(value)) {
                    String name = template.substring(open + 1, template.indexOf('}', open));
                    PercentEncoding.checkSegment(request + ": " + name, value);
                }
            }
        }
        for (Map.Entry<String, String> header : request.headers().entrySet()) {
            Message.checkHeader(header.getKey(), header.getValue());
        }
    }

    static boolean hasHeader(Request request, String name) {
        for (String present : request.headers().keySet()) {
            if (present.equalsIgnoreCase(name)) {
                return true;
            }
        }
        return false;
    }

    static String path(Request request, Endpoint endpoint, Project project, Budget budget) {
        String template = request.operation().path();
        StringBuilder path = new StringBuilder(template.length() + 80).append(endpoint.prefix());
        int index = 0;
        int done = 0;
        for (int open = template.indexOf('{'); open >= 0; open = template.indexOf('{', done)) {
            path.append(template, done, open);
            if (template.startsWith(PROJECT_ID, open)) {
                path.append(project.id(budget));
            } else if (template.startsWith(DOMAIN_ID, open)) {
                path.append(project.account.domainId(budget));
            } else {
                PercentEncoding.append(path, request.pathValues().get(index++));
            }
            done = template.indexOf('}', open) + 1;
        }
        return path.append(template, done, template.length()).toString();
    }

    static Message message(Request request, Endpoint endpoint, String path, String query) {
        Operation operation = request.operation();
        Message message = new Message(operation.method(), endpoint, path, query, request.body(), request.upload());
        // The gateway wants a type even where there is no body.
        message.headers()
                .put("Content-Type", request.upload() != null ? "application/octet-stream" : "application/json");
        // Without these, errors come in Chinese.
        if (operation.service().equals("rds")) {
            message.headers().put("X-Language", "en-us");
        } else if (operation.service().equals("bss")) {
            message.headers().put("X-Language", "en_US");
        }
        for (Map.Entry<String, String> header : request.headers().entrySet()) {
            message.header(header.getKey(), header.getValue());
        }
        return message;
    }
}
