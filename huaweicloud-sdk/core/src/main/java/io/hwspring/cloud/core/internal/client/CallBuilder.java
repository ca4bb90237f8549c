package io.hwspring.cloud.core.internal.client;

import io.hwspring.cloud.core.HuaweiCloudException;
import io.hwspring.cloud.core.Job;
import io.hwspring.cloud.core.NotFoundException;
import io.hwspring.cloud.core.Pager;
import io.hwspring.cloud.core.Upload;
import io.hwspring.cloud.core.internal.job.JobResult;
import io.hwspring.cloud.core.internal.job.JobSubmission;
import io.hwspring.cloud.core.internal.job.NewResource;
import io.hwspring.cloud.core.internal.job.Readiness;
import io.hwspring.cloud.core.internal.job.RemoteJob;
import io.hwspring.cloud.core.internal.paging.PageSource;
import io.hwspring.cloud.core.internal.paging.Paging;
import io.hwspring.cloud.core.internal.paging.RemotePager;
import io.hwspring.cloud.core.internal.service.JobDialect;
import io.hwspring.cloud.core.internal.service.Operation;
import io.hwspring.cloud.core.internal.service.OperationResponse;
import io.hwspring.cloud.core.internal.service.RequestExecutor;
import io.hwspring.cloud.core.internal.service.ServiceDescription;
import io.hwspring.cloud.core.internal.service.SuccessCheck;
import io.hwspring.cloud.core.internal.service.WaitName;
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
public final class CallBuilder {

    private final RequestExecutor executor;
    private final Operation operation;
    private final RequestMarshaller marshaller;
    private @Nullable String errorsPath;

    private CallBuilder(RequestExecutor executor, Operation operation) {
        this.executor = executor;
        this.operation = operation;
        this.marshaller = new RequestMarshaller(executor, operation);
    }

    public static CallBuilder of(RequestExecutor executor, Operation operation) {
        return new CallBuilder(executor, operation);
    }

    /**
     * The next placeholder of the path.
     *
     * @param reserved words that would make this the path of another operation
     */
    public CallBuilder id(String name, @Nullable Object value, String... reserved) {
        marshaller.addId(name, value, reserved);
        return this;
    }

    /** The request object. */
    public CallBuilder with(String name, @Nullable Data request) {
        marshaller.input().add(name, request);
        return this;
    }

    /** A plain argument. With an empty wire name, it is the whole payload. */
    public <T> CallBuilder with(Field<T> argument, @Nullable T value) {
        marshaller.input().add(argument, value);
        return this;
    }

    public CallBuilder upload(Upload upload) {
        marshaller.setUpload(Objects.requireNonNull(upload, "upload"));
        return this;
    }

    /** Where the payload goes in the body, as {@link Trees#wrap} takes it. */
    public CallBuilder envelope(String path) {
        marshaller.setEnvelope(path);
        return this;
    }

    /** JSON that the body always holds. */
    public CallBuilder fixed(String json) {
        marshaller.setFixed(json);
        return this;
    }

    /** JSON that the body holds where the caller set nothing. */
    public CallBuilder defaults(String json) {
        marshaller.setDefaults(json);
        return this;
    }

    /** A query parameter that is sent unless the caller set it. */
    public CallBuilder query(String name, String value) {
        marshaller.addDefaultQuery(name, value);
        return this;
    }

    /** A header that is sent unless the caller set it. */
    public CallBuilder header(String name, String value) {
        marshaller.input().headers().putIfAbsent(name, value);
        return this;
    }

    /** Sends a new {@code X-Client-Token}, unless the caller gave one. */
    public CallBuilder clientToken() {
        return header("X-Client-Token", UUID.randomUUID().toString());
    }

    /** As {@link #clientToken()}, but only if the payload has {@code value} at {@code path}. */
    public CallBuilder clientTokenWhen(String path, String value) {
        return value.equalsIgnoreCase(Trees.text(marshaller.input().body(), path)) ? clientToken() : this;
    }

    /**
     * Sends the configured enterprise project, unless the caller named one.
     *
     * @param path inside the envelope; from the top of the body if it begins with a slash
     */
    public CallBuilder enterpriseProjectAt(String path) {
        marshaller.setEnterpriseProject(path, executor.enterpriseProjects().forCreate());
        return this;
    }

    /** Sends the configured enterprise project in the query, unless the caller named one. */
    public CallBuilder enterpriseProjectInQuery() {
        String id = executor.enterpriseProjects().forCall(service());
        return id == null ? this : query("enterprise_project_id", id);
    }

    /** As {@link #enterpriseProjectInQuery()}, for a call that puts something into the enterprise project. */
    public CallBuilder createsInEnterpriseProjectInQuery() {
        String id = executor.enterpriseProjects().forCreate();
        return id == null ? this : query("enterprise_project_id", id);
    }

    /** Narrows a list by the configured filter in this query parameter, unless the caller set it. */
    public CallBuilder enterpriseProjectFilter(String parameter) {
        String id = executor.enterpriseProjects().forList(service());
        return id == null ? this : query(parameter, id);
    }

    /** As {@link #enterpriseProjectFilter}, at this path of the body. */
    public CallBuilder enterpriseProjectFilterAt(String path, boolean asList) {
        String id = executor.enterpriseProjects().forList(service());
        marshaller.setEnterpriseProject(path, id != null && asList ? List.of(id) : id);
        return this;
    }

    /** Paging parameters go into the body. */
    public CallBuilder pagingInBody() {
        marshaller.putPagingInBody();
        return this;
    }

    /** As {@link #pagingInBody()}, with numbers as text. */
    public CallBuilder pagingInBodyAsText() {
        marshaller.putPagingInBodyAsText();
        return this;
    }

    /** Where a page names the parts that could not be searched. A page with any fails, since it lacks their items. */
    public CallBuilder errorsAt(String path) {
        errorsPath = path;
        return this;
    }

    public void send() {
        executor.execute(marshaller.toRequest(Map.of()), OperationResponse::status);
    }

    /** For checks that answer 404 for "no". */
    public boolean succeeds() {
        return Lookup.unlessAbsent(this::send);
    }

    /** @param place as {@link Envelope} takes it */
    public <T> T returning(String place, Type<T> type) {
        SuccessCheck check = service().successCheck();
        Envelope envelope = new Envelope(place, check == null ? null : check.successCode());
        return executor.execute(marshaller.toRequest(Map.of()), reply -> {
            try {
                return envelope.one(reply, type, marshaller.isDryRun());
            } catch (NotFoundException e) {
                String message = marshaller.name() + ": nothing matches " + marshaller.describeSelection()
                        + (e.requestId() == null ? "" : " (request id " + e.requestId() + ")");
                throw new NotFoundException(message, e.status(), null, null, e.requestId());
            }
        });
    }

    /** As {@link #returning}, for a new resource that cannot be built on while it is pending. */
    public <T> T returningWhenReady(
            String place, Type<T> type, Function<T, String> id, Function<String, T> get, Readiness<T> readiness) {
        return NewResource.whenReady(
                executor,
                new WaitName(operation.service(), operation.name()),
                id,
                returning(place, type),
                made -> get.apply(id.apply(made)),
                readiness);
    }

    /** @param id null where the items have none */
    public <T> Pager<T> listing(String place, Type<T> item, Paging paging, @Nullable Function<T, @Nullable Object> id) {
        Envelope envelope = new Envelope(place);
        PageSource<T> source = new PageSource<>() {
            @Override
            public String name() {
                return marshaller.name();
            }

            @Override
            public List<T> fetch(Map<String, Object> parameters, Map<String, @Nullable Object> rest) {
                List<T> items =
                        executor.execute(marshaller.toRequest(parameters), reply -> envelope.all(reply, item, rest));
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
        JobDialect dialect = service().jobs();
        JobDialect.Start start = dialect == null ? null : dialect.start();
        boolean mustStart = start != null && start.always() && !asksFor("dryRun");
        JobSubmission submission = executor.execute(marshaller.toRequest(Map.of()), reply -> {
            Object tree = reply.length() == 0 ? null : new Envelope("").one(reply, Types.DOCUMENT);
            JobSubmission read = JobSubmission.read(tree, start, List.of(idPaths), pays);
            if (read.jobId() == null && read.orderId() == null && mustStart) {
                throw new IllegalStateException("it names neither a job nor an order, so the work cannot be followed");
            }
            return read;
        });
        return new RemoteJob<>(executor, operation.service(), operation.name(), submission, result);
    }

    private ServiceDescription service() {
        return executor.services().get(operation.service());
    }

    /** @param flag a pattern for the name of a field at any depth, less its case and underscores */
    private boolean asksFor(String flag) {
        return asksFor(flag, marshaller.input().body())
                || asksFor(flag, marshaller.input().beside());
    }

    private static boolean asksFor(String flag, Map<?, ?> tree) {
        return tree.entrySet().stream()
                .anyMatch(entry -> entry.getValue() instanceof Map<?, ?> inner
                        ? asksFor(flag, inner)
                        : String.valueOf(entry.getKey()).replace("_", "").matches("(?i)" + flag)
                                && List.of("true", "1").contains(String.valueOf(entry.getValue())));
    }
}
