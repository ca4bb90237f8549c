package io.hwspring.cloud.core.internal.client;

import io.hwspring.cloud.core.HuaweiCloudException;
import io.hwspring.cloud.core.Job;
import io.hwspring.cloud.core.NotFoundException;
import io.hwspring.cloud.core.Pager;
import io.hwspring.cloud.core.Upload;
import io.hwspring.cloud.core.internal.call.Caller;
import io.hwspring.cloud.core.internal.call.Operation;
import io.hwspring.cloud.core.internal.call.Reply;
import io.hwspring.cloud.core.internal.job.JobResult;
import io.hwspring.cloud.core.internal.job.RemoteJob;
import io.hwspring.cloud.core.internal.job.Ticket;
import io.hwspring.cloud.core.internal.paging.PageSource;
import io.hwspring.cloud.core.internal.paging.Paging;
import io.hwspring.cloud.core.internal.paging.RemotePager;
import io.hwspring.cloud.core.internal.wire.Data;
import io.hwspring.cloud.core.internal.wire.Envelope;
import io.hwspring.cloud.core.internal.wire.Field;
import io.hwspring.cloud.core.internal.wire.Json;
import io.hwspring.cloud.core.internal.wire.Trees;
import io.hwspring.cloud.core.internal.wire.Type;
import io.hwspring.cloud.core.internal.wire.Types;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One call, from a generated method's arguments to its result. Arguments are checked as they are added. */
public final class Call {

    /** Services whose jobs always have an id or an order. The others do some of that work within the call. */
    private static final List<String> NEVER_AT_ONCE = List.of("ecs", "evs", "ims", "cdn");

    private final Caller caller;
    private final Operation operation;
    private final RequestDraft draft;
    private @Nullable String errorsPath;

    private Call(Caller caller, Operation operation) {
        this.caller = caller;
        this.operation = operation;
        this.draft = new RequestDraft(caller, operation);
    }

    public static Call of(Caller caller, Operation operation) {
        return new Call(caller, operation);
    }

    /**
     * The next placeholder of the path.
     *
     * @param reserved words that would make this the path of another operation
     */
    public Call id(String name, @Nullable Object value, String... reserved) {
        draft.addId(name, value, reserved);
        return this;
    }

    /** The request object. */
    public Call with(String name, @Nullable Data request) {
        draft.input.add(name, request);
        return this;
    }

    /** A plain argument. With an empty wire name, it is the whole payload. */
    public <T> Call with(Field<T> argument, @Nullable T value) {
        draft.input.add(argument, value);
        return this;
    }

    public Call upload(Upload upload) {
        draft.upload = Objects.requireNonNull(upload, "upload");
        return this;
    }

    /** Where the payload goes in the body, as {@link Trees#wrap} takes it. */
    public Call envelope(String path) {
        draft.envelope = path;
        return this;
    }

    /** JSON that the body always holds. */
    public Call fixed(String json) {
        draft.fixed = json;
        return this;
    }

    /** JSON that the body holds where the caller set nothing. */
    public Call defaults(String json) {
        draft.defaults = json;
        return this;
    }

    /** A query parameter that is sent unless the caller set it. */
    public Call query(String name, String value) {
        draft.defaultQuery.put(name, value);
        return this;
    }

    /** A header that is sent unless the caller set it. */
    public Call header(String name, String value) {
        draft.input.headers().putIfAbsent(name, value);
        return this;
    }

    /** Sends a new {@code X-Client-Token}, unless the caller gave one. */
    public Call clientToken() {
        return header("X-Client-Token", UUID.randomUUID().toString());
    }

    /** As {@link #clientToken()}, but only if the payload has {@code value} at {@code path}. */
    public Call clientTokenWhen(String path, String value) {
        return value.equalsIgnoreCase(Trees.text(draft.input.body(), path)) ? clientToken() : this;
    }

    /**
     * Sends the configured enterprise project, unless the caller named one.
     *
     * @param path inside the envelope; from the top of the body if it begins with a slash
     */
    public Call enterpriseProjectAt(String path) {
        draft.enterpriseProjectPath = path;
        return this;
    }

    /** Sends the configured enterprise project in the query, unless the caller named one. */
    public Call enterpriseProjectInQuery() {
        String id = caller.enterpriseProjectId();
        return id == null ? this : query("enterprise_project_id", id);
    }

    /** Paging parameters go into the body. */
    public Call pagingInBody() {
        draft.pagingInBody = true;
        return this;
    }

    /** Where a page names the parts that could not be searched. A page with any fails, since it lacks their items. */
    public Call errorsAt(String path) {
        errorsPath = path;
        return this;
    }

    public void send() {
        caller.call(draft.toRequest(Map.of()), Reply::status);
    }

    /** For checks that answer 404 for "no". */
    public boolean succeeds() {
        return Lookup.unlessAbsent(this::send);
    }

    /** @param place as {@link Envelope} takes it */
    public <T> T returning(String place, Type<T> type) {
        return caller.call(draft.toRequest(Map.of()), reply -> {
            try {
                return new Envelope(place).one(reply, type, draft.isDryRun());
            } catch (NotFoundException e) {
                String message = draft.name() + ": nothing matches " + draft.describeSelection()
                        + (e.requestId() == null ? "" : " (request id " + e.requestId() + ")");
                throw new NotFoundException(message, e.status(), null, null, e.requestId());
            }
        });
    }

    /** @param id null where the items have none */
    public <T> Pager<T> listing(String place, Type<T> item, Paging paging, @Nullable Function<T, @Nullable Object> id) {
        Envelope envelope = new Envelope(place);
        PageSource<T> source = new PageSource<>() {
            @Override
            public String name() {
                return draft.name();
            }

            @Override
            public List<T> fetch(Map<String, Object> parameters, Map<String, @Nullable Object> rest) {
                List<T> items = caller.call(draft.toRequest(parameters), reply -> envelope.all(reply, item, rest));
                List<?> errors = errorsPath == null ? List.of() : Trees.list(rest, errorsPath);
                if (!errors.isEmpty()) {
                    throw new HuaweiCloudException(
                            name() + ": the list is incomplete; leave out what failed: " + Json.text(errors));
                }
                return items;
            }

            @Override
            public @Nullable String idOf(T value) {
                return id == null ? null : Lookup.textOf(id, value);
            }
        };
        return new RemotePager<>(source, paging);
    }

    /** @param idPaths further places where the reply may name what is made */
    public <T extends @Nullable Object> Job<T> job(JobResult<T> result, String... idPaths) {
        boolean pays = asksFor("(is)?autoPay");
        boolean mustStart = NEVER_AT_ONCE.contains(operation.service()) && !asksFor("dryRun");
        Ticket ticket = caller.call(draft.toRequest(Map.of()), reply -> {
            Object tree = reply.length() == 0 ? null : new Envelope("").one(reply, Types.DOCUMENT);
            Ticket read = Ticket.read(tree, List.of(idPaths), pays);
            if (read.jobId() == null && read.orderId() == null && mustStart) {
                throw new IllegalStateException("it names neither a job nor an order, so the work cannot be followed");
            }
            return read;
        });
        return new RemoteJob<>(caller, operation.service(), operation.name(), ticket, result);
    }

    /** @param flag a pattern for the name of a field at any depth, less its case and underscores */
    private boolean asksFor(String flag) {
        return asksFor(flag, draft.input.body()) || asksFor(flag, draft.input.beside());
    }

    private static boolean asksFor(String flag, Map<?, ?> tree) {
        return tree.entrySet().stream()
                .anyMatch(entry -> entry.getValue() instanceof Map<?, ?> inner
                        ? asksFor(flag, inner)
                        : String.valueOf(entry.getKey()).replace("_", "").matches("(?i)" + flag)
                                && List.of("true", "1").contains(String.valueOf(entry.getValue())));
    }
}
