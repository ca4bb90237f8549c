package io.hwspring.cloud.emulator.internal.kit;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One emulated operation. Its setters are for registration only. */
public final class Route {
    private final Set<String> query = new LinkedHashSet<>();
    private final String service;
    private final String method;
    private final String template;
    private final Handler handler;
    private String variant = "";
    private Predicate<Obj> selector = body -> true;
    private int status = 200;
    private boolean readOnly;
    private boolean anonymous;
    private boolean idempotent;
    private @Nullable String action;

    Route(String service, String method, String template, Handler handler) {
        this.service = service;
        this.method = method;
        this.template = template;
        this.handler = handler;
        this.readOnly = method.equals("GET") || method.equals("HEAD");
    }

    /** The query parameters that the handler honours. Any other is refused. */
    public Route query(String... names) {
        query.addAll(List.of(names));
        return this;
    }

    public Route paged(Paging paging) {
        query.addAll(paging.queryParameters());
        return this;
    }

    /** Chooses this route by a key of the body ({@code os-start}), or a key and its value ({@code action=create}). */
    public Route when(String keyOrPair) {
        String[] parts = keyOrPair.split("=", 2);
        return when(
                keyOrPair, body -> parts.length == 1 ? body.keys().contains(keyOrPair) : body.is(parts[0], parts[1]));
    }

    public Route when(String label, Predicate<Obj> test) {
        variant = label;
        selector = test;
        return this;
    }

    /** The status of a reply that is returned as a bare body; 200 unless set. */
    public Route status(int code) {
        status = code;
        return this;
    }

    /** Keeps a POST that only reads out of the log of changes. */
    public Route readOnly() {
        readOnly = true;
        return this;
    }

    /** Needs no credentials. */
    public Route anonymous() {
        anonymous = true;
        return this;
    }

    /** Honours {@code X-Client-Token}: a repeat gets the first reply. */
    public Route idempotent() {
        idempotent = true;
        return this;
    }

    /** The name in the log of changes, where the one made of the method and the resource type will not do. */
    public Route action(String name) {
        action = name;
        return this;
    }

    public String service() {
        return service;
    }

    public String method() {
        return method;
    }

    /** The path templates, one for each choice in a segment such as {@code v2.1|v2}. */
    public List<String> paths() {
        List<String> paths = List.of("");
        for (String segment : template.substring(1).split("/", -1)) {
            paths = paths.stream()
                    .flatMap(prefix -> Stream.of(segment.split("\\|")).map(choice -> prefix + "/" + choice))
                    .toList();
        }
        return paths;
    }

    /** Empty when the method and path alone choose the route. */
    public String variant() {
        return variant;
    }

    public boolean selects(Obj body) {
        return selector.test(body);
    }

    public boolean isReadOnly() {
        return readOnly;
    }

    public boolean isAnonymous() {
        return anonymous;
    }

    public boolean isIdempotent() {
        return idempotent;
    }

    public @Nullable String actionName() {
        return action;
    }

    public Reply answer(Call call) {
        for (String name : call.request().query().keySet()) {
            if (!query.contains(name)) {
                throw ApiError.badRequest("The emulator does not implement the query parameter '" + name
                        + "' here. It implements: " + (query.isEmpty() ? "none" : String.join(", ", query)));
            }
        }
        Object result = handler.handle(call);
        return result instanceof Reply reply ? reply : Reply.of(status, result);
    }
}
