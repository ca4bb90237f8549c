package io.hwspring.cloud.core.internal.client;

import io.hwspring.cloud.core.Upload;
import io.hwspring.cloud.core.internal.service.Operation;
import io.hwspring.cloud.core.internal.service.OperationRequest;
import io.hwspring.cloud.core.internal.service.RequestExecutor;
import io.hwspring.cloud.core.internal.wire.Input;
import io.hwspring.cloud.core.internal.wire.Json;
import io.hwspring.cloud.core.internal.wire.Trees;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects the parts of a request and puts them together, once for a plain call and once a page for a list. */
final class RequestMarshaller {

    private static final Set<String> METHODS_WITH_BODY = Set.of("POST", "PUT", "PATCH");

    private final Input input;
    private final Map<String, String> defaultQuery = new LinkedHashMap<>();
    private String envelope = "";
    private boolean pagingInBody;
    private boolean pagingAsText;
    private @Nullable String fixed;
    private @Nullable String defaults;
    private @Nullable String enterpriseProjectPath;
    private @Nullable Object enterpriseProject;
    private @Nullable Upload upload;

    private final RequestExecutor executor;
    private final Operation operation;
    private final String name;
    private final List<String> ids = new ArrayList<>(2);

    RequestMarshaller(RequestExecutor executor, Operation operation) {
        this.executor = executor;
        this.operation = operation;
        this.name = operation.service() + " " + operation.name();
        this.input = new Input(
                name, operation.method().equals("GET") || operation.method().equals("HEAD"));
    }

    String name() {
        return name;
    }

    Input input() {
        return input;
    }

    void addDefaultQuery(String parameter, String value) {
        defaultQuery.putIfAbsent(parameter, value);
    }

    void setEnvelope(String path) {
        envelope = path;
    }

    void putPagingInBody() {
        pagingInBody = true;
    }

    void putPagingInBodyAsText() {
        pagingInBody = true;
        pagingAsText = true;
    }

    void setFixed(String json) {
        fixed = json;
    }

    void setDefaults(String json) {
        defaults = json;
    }

    void setEnterpriseProject(String path, @Nullable Object value) {
        enterpriseProject = value;
        enterpriseProjectPath = path;
    }

    void setUpload(Upload content) {
        upload = content;
    }

    String describeSelection() {
        return input.query().isEmpty() ? ids.toString() : input.query().toString();
    }

    void addId(String argument, @Nullable Object value, String... reserved) {
        String id = value == null ? "" : value.toString();
        if (id.isBlank()) {
            throw new InvalidIdException(name + ": " + argument + " must not be null or blank");
        }
        if (id.equals(".") || id.equals("..") || !staysInSegment(id)) {
            throw new InvalidIdException(name + ": " + argument
                    + " must not be . or .., nor contain a slash, a backslash or a control character");
        }
        if (Arrays.asList(reserved).contains(id)) {
            throw new InvalidIdException(
                    name + ": " + argument + " must not be '" + id + "', which is the path of another operation");
        }
        ids.add(id);
    }

    private static boolean staysInSegment(String id) {
        for (int i = 0; i < id.length(); i++) {
            char each = id.charAt(i);
            if (each == '/' || each == '\\' || Character.isISOControl(each)) {
                return false;
            }
        }
        return true;
    }

    OperationRequest toRequest(Map<String, Object> paging) {
        Map<String, @Nullable Object> parameters = new LinkedHashMap<>(input.query());
        defaultQuery.forEach((key, value) -> parameters.computeIfAbsent(key, absent -> withOwnIds(value)));
        if (!pagingInBody) {
            parameters.putAll(paging);
        }
        List<Map.Entry<String, String>> query = new ArrayList<>();
        parameters.forEach((key, value) -> {
            for (Object each : value instanceof List<?> list ? list : Collections.singletonList(value)) {
                query.add(Map.entry(key, each == null ? "" : Input.text(each)));
            }
        });
        Map<String, String> headers = new LinkedHashMap<>();
        input.headers().forEach((key, value) -> headers.put(key, value == null ? "" : Input.text(value)));
        return new OperationRequest(operation, ids, query, headers, body(pagingInBody ? paging : Map.of()), upload);
    }

    private byte @Nullable [] body(Map<String, Object> paging) {
        boolean empty = input.body().isEmpty() && input.beside().isEmpty() && paging.isEmpty();
        boolean expected = input.declaresBody() && METHODS_WITH_BODY.contains(operation.method());
        if (empty && !expected && envelope.isEmpty() && fixed == null && defaults == null) {
            return null;
        }
        Object payload = input.body().containsKey("") ? input.body().get("") : input.body();
        Object body = withEnterpriseProject(payload);
        if (!input.beside().isEmpty()) {
            body = Trees.merge(body, input.beside());
        }
        if (defaults != null) {
            body = Trees.merge(resolve(Json.parse(defaults), body), body);
        }
        if (fixed != null) {
            body = Trees.merge(body, resolve(Json.parse(fixed), null));
        }
        for (Map.Entry<String, Object> entry : paging.entrySet()) {
            Object value = pagingAsText ? Input.text(entry.getValue()) : entry.getValue();
            body = Trees.merge(body, Trees.wrap(entry.getKey(), value));
        }
        return Json.bytes(body);
    }

    /** The payload in its envelope, over the configured enterprise project. */
    private @Nullable Object withEnterpriseProject(@Nullable Object payload) {
        Object id = enterpriseProject;
        if (enterpriseProjectPath == null || id == null) {
            return Trees.wrap(envelope, payload);
        }
        return enterpriseProjectPath.startsWith("/")
                ? Trees.merge(Trees.wrap(enterpriseProjectPath.substring(1), id), Trees.wrap(envelope, payload))
                : Trees.wrap(envelope, Trees.merge(Trees.wrap(enterpriseProjectPath, id), payload));
    }

    /** Whether the cloud is asked only to check the request, so that its reply has no result. */
    boolean isDryRun() {
        return Boolean.TRUE.equals(input.beside().get("dry_run"))
                || Boolean.TRUE.equals(input.body().get("dry_run"));
    }

    /** Puts the account's ids into a model's JSON, looking up none that {@code given} makes needless. */
    private @Nullable Object resolve(@Nullable Object template, @Nullable Object given) {
        if (template instanceof Map<?, ?> map) {
            Map<Object, @Nullable Object> resolved = new LinkedHashMap<>();
            map.forEach((key, value) ->
                    resolved.put(key, resolve(value, given instanceof Map<?, ?> inner ? inner.get(key) : null)));
            return resolved;
        }
        if (given == null && template instanceof List<?> list) {
            return list.stream().map(each -> resolve(each, null)).toList();
        }
        return given == null && template instanceof String text ? withOwnIds(text) : template;
    }

    private String withOwnIds(String value) {
        return switch (value) {
            case "{project_id}" -> executor.projectId();
            case "{domain_id}" -> executor.domainId();
            case "{region}" -> executor.regionId();
            default -> value;
        };
    }
}
