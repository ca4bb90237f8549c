package io.hwspring.cloud.emulator.internal.kit;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One authenticated request, as its handler sees it. */
public final class Call {
    private final World world;
    private final Incoming request;
    private final Caller caller;
    private final Map<String, String> parameters;
    private final String requestId;
    private final List<Touched> touched = new ArrayList<>();
    private @Nullable Obj body;

    /** A resource that the call changed. */
    public record Touched(String type, String id, String name) {}

    public Call(World world, Incoming request, Caller caller, Map<String, String> parameters, String requestId) {
        this.world = world;
        this.request = request;
        this.caller = caller;
        this.parameters = parameters;
        this.requestId = requestId;
    }

    /** The value of a placeholder of the path. */
    public String path(String name) {
        return Objects.requireNonNull(parameters.get(name), name);
    }

    /** The first value of each query parameter, to be read with the getters of {@link Obj}. */
    public Obj query() {
        Obj query = new Obj();
        request.query().forEach((name, values) -> query.set(name, values.get(0)));
        return query;
    }

    /** Every value of a parameter that may be repeated. */
    public List<String> queryValues(String name) {
        return request.query().getOrDefault(name, List.of());
    }

    public @Nullable String header(String name) {
        return request.header(name);
    }

    /** The JSON body; an empty object when there is none. */
    public Obj body() {
        if (body == null) {
            Object json = Json.read(request.body());
            if (json != null && !(json instanceof Obj)) {
                throw ApiError.badRequest("The body must be a JSON object");
            }
            body = json == null ? new Obj() : (Obj) json;
        }
        return body;
    }

    /** The object inside the body's envelope. */
    public Obj body(String envelope) {
        return body().obj(envelope);
    }

    /** A body that is a bare array of objects. */
    public List<Obj> bodyArray() {
        return Obj.of("body", Json.read(request.body())).require("body").objs("body");
    }

    public Incoming request() {
        return request;
    }

    public String requestId() {
        return requestId;
    }

    /** The URL of a path of this service, for links in replies. */
    public String url(String path) {
        return request.origin() + "/" + request.service() + path;
    }

    public Caller caller() {
        return caller;
    }

    public Project project() {
        return Objects.requireNonNull(caller.project(), "A global service has no project");
    }

    public String projectId() {
        return project().id();
    }

    public Account account() {
        return world.account();
    }

    public World world() {
        return world;
    }

    public Instant now() {
        return world.now();
    }

    public String now(Times format) {
        return format.format(now());
    }

    public Job startJob(String type) {
        return world.jobs().start(request.service(), owner(), type);
    }

    /** This service's jobs in the caller's project (or account), oldest first. */
    public List<Job> jobs() {
        return world.jobs().of(request.service(), owner());
    }

    public Job job(String id, String notFoundCode) {
        return jobs().stream()
                .filter(job -> job.id().equals(id))
                .findFirst()
                .orElseThrow(() -> ApiError.notFound(notFoundCode, "Job " + id + " could not be found"));
    }

    /** See {@link Jobs#later}. */
    public void later(Runnable effect) {
        world.jobs().later(effect);
    }

    public Order placeOrder() {
        return account().placeOrder(request.service(), caller.project());
    }

    /** Names a resource for the log of changes. Without this, the path's last id is taken. */
    public void changed(String type, String id, String name) {
        touched.add(new Touched(type, id, name));
    }

    public List<Touched> touched() {
        return touched;
    }

    private String owner() {
        Project project = caller.project();
        return project == null ? account().id() : project.id();
    }
}
