package io.hwspring.cloud.emulator.internal.server;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.hwspring.cloud.emulator.internal.identity.Directory;
import io.hwspring.cloud.emulator.internal.identity.Owner;
import io.hwspring.cloud.emulator.internal.identity.Sessions;
import io.hwspring.cloud.emulator.internal.kit.ApiError;
import io.hwspring.cloud.emulator.internal.kit.Ids;
import io.hwspring.cloud.emulator.internal.kit.Incoming;
import io.hwspring.cloud.emulator.internal.kit.World;
import io.hwspring.cloud.emulator.internal.obs.ObsApi;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

/** The listening socket, and what happens to a request around its dispatch. */
public final class EmulatorServer implements AutoCloseable {
    /**
     * The JDK's server sends headers and body apart, so on a reused connection each reply waits 40 ms for a delayed
     * ACK unless this property is true. It belongs to the whole JVM and is read once, so we leave it alone and
     * instead close each connection, which flushes it.
     */
    public static final String NO_DELAY_PROPERTY = "sun.net.httpserver.nodelay";

    private final boolean keepAlive = Boolean.getBoolean(NO_DELAY_PROPERTY);
    private final Sessions sessions = new Sessions();
    private final Faults faults = new Faults();
    private final RequestLog log = new RequestLog();
    private final ExecutorService threads = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "huaweicloud-emulator");
        thread.setDaemon(true);
        return thread;
    });
    private final World world;
    private final Owner owner;
    private final Duration jobDuration;
    private final Dispatcher dispatcher;
    private final ObsExchanges obs;
    private final HttpServer http;
    private final String origin;

    public EmulatorServer(InetSocketAddress address, World world, Owner owner, Duration jobDuration)
            throws IOException {
        this.world = world;
        this.owner = owner;
        this.jobDuration = jobDuration;
        dispatcher = new Dispatcher(world, sessions, name -> Services.register(name, sessions));
        obs = new ObsExchanges(new ObsApi(world, sessions), faults, log, world.isRealistic(), keepAlive);
        http = HttpServer.create(address, 1024);
        InetAddress bound = address.getAddress();
        String host = bound.isAnyLocalAddress() ? "127.0.0.1" : bound.getHostAddress();
        origin = "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":"
                + http.getAddress().getPort();
        reset();
        http.setExecutor(threads);
        http.createContext("/", this::serve);
        http.start();
    }

    public String origin() {
        return origin;
    }

    public int port() {
        return http.getAddress().getPort();
    }

    public Sessions sessions() {
        return sessions;
    }

    public Faults faults() {
        return faults;
    }

    public RequestLog log() {
        return log;
    }

    public void reset() {
        faults.clear();
        log.clear();
        obs.api().reset();
        world.change(() -> {
            world.reset();
            world.jobs().pace(jobDuration);
            Directory.of(world.account()).seed(owner);
        });
    }

    @Override
    public void close() {
        faults.clear();
        world.callbacks().close();
        http.stop(0);
        threads.shutdownNow();
        obs.api().close();
    }

    // When a handler throws, the JDK's server closes the connection without a reply.
    private void serve(HttpExchange exchange) throws IOException {
        if (obs.api().isMeant(exchange, Services.NAMES)) {
            obs.serve(exchange, origin);
            return;
        }
        Incoming request = RequestReader.read(exchange, origin);
        CountDownLatch cleared = faults.cleared();
        Fault fault = faults.take(request);
        RequestLog.Entry entry = log.arrived(request);
        String requestId = Ids.hex();
        if (fault instanceof Fault.Stall stall) {
            stall(cleared, stall.duration());
        }
        if (fault instanceof Fault.Drop drop) {
            if (drop.afterHandling()) {
                dispatcher.answer(request, requestId);
            }
            throw new IOException("Dropped on request");
        }
        Answer answer;
        if (fault instanceof Fault.Refuse refuse) {
            answer = Answer.refusal(request, refuse.error(), requestId, refuse.retryAfter());
        } else if (request.size() > RequestReader.MAX_KEPT_BYTES && !RequestReader.isUpload(exchange)) {
            answer =
                    dispatcher.refusal(request, new ApiError(413, "APIGW.0201", "Request entity too large"), requestId);
        } else {
            answer = dispatcher.answer(request, requestId);
        }
        log.answered(entry, answer);
        send(exchange, answer, requestId);
    }

    static void stall(CountDownLatch cleared, Duration duration) throws IOException {
        try {
            if (cleared.await(TimeUnit.NANOSECONDS.convert(duration), TimeUnit.NANOSECONDS)) {
                throw new IOException("A stalled request must not change the world that follows a reset");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("Closed during a stall", e);
        }
    }

    private void send(HttpExchange exchange, Answer answer, String requestId) throws IOException {
        answer.headers().forEach(exchange.getResponseHeaders()::set);
        exchange.getResponseHeaders().set("X-Request-Id", requestId);
        if (!keepAlive) {
            exchange.getResponseHeaders().set("Connection", "close");
        }
        boolean empty = answer.body().length == 0
                || answer.status() == 204
                || exchange.getRequestMethod().equals("HEAD");
        if (!empty && !exchange.getResponseHeaders().containsKey("Content-Type")) {
            exchange.getResponseHeaders().set("Content-Type", "application/json;charset=UTF-8");
        }
        exchange.sendResponseHeaders(answer.status(), empty ? -1 : answer.body().length);
        if (!empty) {
            exchange.getResponseBody().write(answer.body());
        }
        exchange.close();
    }
}
