package io.hwspring.cloud.core.internal.pipeline;

import io.hwspring.cloud.core.internal.http.Deadline;
import io.hwspring.cloud.core.internal.http.HttpRequest;
import io.hwspring.cloud.core.internal.http.PercentEncoding;
import io.hwspring.cloud.core.internal.service.OperationRequest;
import io.hwspring.cloud.core.internal.settings.Endpoint;

/** Fills the operation's path template, so that no value can be anything but one segment. */
final class PathTemplateStyle implements AddressStyle {

    private static final String PROJECT_ID = "{project_id}";
    private static final String DOMAIN_ID = "{domain_id}";

    @Override
    public void check(OperationRequest request) {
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
    }

    @Override
    public HttpRequest address(OperationRequest request, Endpoint endpoint, AccountContext account, Deadline deadline) {
        HttpRequest addressed = new HttpRequest(
                request.operation().method(),
                endpoint,
                path(request, endpoint, account, deadline),
                PercentEncoding.query(request.query()),
                request.body(),
                request.upload());
        // The gateway wants a type even where there is no body.
        addressed
                .headers()
                .put("Content-Type", request.upload() != null ? "application/octet-stream" : "application/json");
        return addressed;
    }

    private static String path(OperationRequest request, Endpoint endpoint, AccountContext account, Deadline deadline) {
        String template = request.operation().path();
        StringBuilder path = new StringBuilder(template.length() + 80).append(endpoint.prefix());
        int index = 0;
        int done = 0;
        for (int open = template.indexOf('{'); open >= 0; open = template.indexOf('{', done)) {
            path.append(template, done, open);
            if (template.startsWith(PROJECT_ID, open)) {
                path.append(account.projectId(deadline));
            } else if (template.startsWith(DOMAIN_ID, open)) {
                path.append(account.domainId(deadline));
            } else {
                PercentEncoding.append(path, request.pathValues().get(index++));
            }
            done = template.indexOf('}', open) + 1;
        }
        return path.append(template, done, template.length()).toString();
    }
}
