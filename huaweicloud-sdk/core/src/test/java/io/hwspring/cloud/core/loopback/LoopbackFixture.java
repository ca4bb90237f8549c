package io.hwspring.cloud.core.loopback;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.core.HuaweiCloudException;
import io.hwspring.cloud.core.Upload;
import io.hwspring.cloud.core.config.CloudBuilder;
import io.hwspring.cloud.core.internal.Session;
import io.hwspring.cloud.core.internal.call.Operation;
import io.hwspring.cloud.core.internal.call.Request;
import io.hwspring.cloud.core.internal.sandbox.Sandbox;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.AfterEach;

/** A server, a clock, and builders that can reach nothing else. */
public abstract class LoopbackFixture {

    protected static final String AK = "MARKERACCESSKEY";
    protected static final String SK = "MarkerSecretKey";
    protected static final String PASSWORD = "Marker Pa$$word";
    protected static final Operation GET =
            Operation.of("ecs", "servers.get", "GET", "/v1/{project_id}/cloudservers/{server_id}");
    protected static final Operation CREATE =
            Operation.of("ecs", "servers.create", "POST", "/v1.1/{project_id}/cloudservers");
    protected static final Operation GLOBAL = Operation.of("eps", "projects.list", "GET", "/v1.0/enterprise-projects");
    protected static final Operation UPLOAD = Operation.of("ims", "images.upload", "PUT", "/v2/images/i/file");
    protected static final Answer BAD_SIGNATURE =
            Answer.error(401, "APIGW.0301", "Incorrect IAM authentication information: verify aksk signature fail");

    protected final LoopbackServer server = new LoopbackServer();
    protected final MovableTime time = new MovableTime();
    protected final Sandbox sandbox = Sandbox.empty().withTime(time);

    private final List<Session> sessions = new ArrayList<>();

    /** What the facade's builder is to users. */
    protected final class Builder extends CloudBuilder<Builder> {
        public Session build() {
            Session session = open();
            sessions.add(session);
            return session;
        }
    }

    /** No endpoint: for settings and computed hosts only, never for calls. */
    protected Builder offline() {
        return new Builder().customizer(sandbox);
    }

    protected Builder bare() {
        return offline().region("cn-north-4").endpoint(server.url() + "/{service}");
    }

    protected Builder withKey() {
        return bare().accessKey(AK, SK).projectId("p1").domainId("d1");
    }

    protected Builder withPassword() {
        return bare().password("ann", PASSWORD, "acme");
    }

    protected static Request request(Operation operation, String... pathValues) {
        return new Request(operation, List.of(pathValues), List.of(), Map.of(), null, null);
    }

    protected static Request request(Operation operation, Map<String, String> headers, String body) {
        return new Request(operation, List.of(), List.of(), headers, body.getBytes(StandardCharsets.UTF_8), null);
    }

    protected static String call(Session session, Request request) {
        return session.call(request, reply -> new String(reply.buffer(), 0, reply.length(), StandardCharsets.UTF_8));
    }

    protected static String get(Session session) {
        return call(session, request(GET, "s1"));
    }

    protected static String create(Session session) {
        return call(session, request(CREATE, Map.of(), "{\"server\":{}}"));
    }

    protected static String upload(Session session, Upload upload) {
        return call(session, new Request(UPLOAD, List.of(), List.of(), Map.of(), null, upload));
    }

    protected Answer token(String value) {
        return token(value, "[]");
    }

    protected Answer token(String value, String catalog) {
        String body = """
                {"token":{"expires_at":"%s","project":{"id":"p1","name":"cn-north-4"},
                "user":{"domain":{"id":"d1"}},"catalog":%s}}""".formatted(time.now().plus(Duration.ofHours(24)), catalog);
        return Answer.of(201, body, "X-Subject-Token: " + value);
    }

    protected Answer temporaryKey(String accessKey, Duration life) {
        return Answer.of(200, """
                {"credential":{"access":"%s","secret":"MarkerTempSecret","securitytoken":"MarkerTempToken","expires_at":"%s"}}""".formatted(accessKey, time.now().plus(life)));
    }

    /** Starts the threads together, and gives what each returned or threw. */
    protected static List<Object> together(int count, Callable<?> task) throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(count);
        try {
            CyclicBarrier start = new CyclicBarrier(count);
            Callable<Object> guarded = () -> {
                start.await();
                try {
                    return task.call();
                } catch (HuaweiCloudException e) {
                    return e;
                }
            };
            List<Object> results = new ArrayList<>();
            for (Future<Object> result : threads.invokeAll(Collections.nCopies(count, guarded))) {
                results.add(result.get());
            }
            return results;
        } finally {
            threads.shutdownNow();
        }
    }

    @AfterEach
    protected void closeEverything() {
        sessions.forEach(Session::close);
        server.close();
    }

    /** The watchdog closes the socket, which wakes the caller, before it gives the connection back. */
    protected static void assertNothingStaysLeased(Session session) {
        long end = System.nanoTime() + Duration.ofSeconds(10).toNanos();
        while (session.pool().leased() > 0 && System.nanoTime() - end < 0) {
            Thread.yield();
        }
        assertThat(session.pool().leased()).isZero();
    }
}
