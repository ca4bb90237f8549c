package io.hwspring.cloud.peers.benchmark;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Threads;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.springframework.boot.logging.LogLevel;
import org.springframework.boot.logging.LoggingSystem;

/** Calls in a warm JVM. */
@State(Scope.Benchmark)
@Fork(
        value = 1,
        jvmArgsAppend = {"-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch"})
@Warmup(iterations = 25, time = 1)
@Measurement(iterations = 5, time = 1)
public class Calls {

    static final String PORT = "benchmark.port";
    static final String OURS = "ours";
    static final String HUAWEI = "huawei";
    static final String FLOOR = "floor";

    @Param({OURS, HUAWEI, FLOOR})
    public String client = OURS;

    @SuppressWarnings("NullAway.Init") // JMH calls connect() first
    private Contender contender;

    @Setup
    public void connect(BenchmarkParams benchmark) throws IOException {
        // Otherwise Huawei's SDK would also pay for a log line a call.
        LoggingSystem.get(getClass().getClassLoader()).setLogLevel(LoggingSystem.ROOT_LOGGER_NAME, LogLevel.WARN);
        int port = Integer.getInteger(PORT);
        contender = switch (client) {
            case OURS -> new Starter(port);
            case HUAWEI -> new HuaweiSdk(port);
            case FLOOR -> new Floor(port);
            default -> throw new IllegalArgumentException("No client is called " + client);
        };
        if (!contender.one().equals(Account.SERVER_ID)
                || contender.page(100).size() != 100
                || contender.page(1000).size() != 1000) {
            throw new IllegalStateException(client + " did not read what the server sent");
        }
        if (benchmark.getThreads() > 1) {
            warmUpAlone();
        }
    }

    /** Among many busy threads, the JIT compiler would get too small a share of the cores to finish. */
    private void warmUpAlone() throws IOException {
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(10);
        while (System.nanoTime() - end < 0) {
            contender.one();
        }
    }

    @TearDown
    public void close() {
        contender.close();
    }

    @Benchmark
    public String one() throws IOException {
        return contender.one();
    }

    @Benchmark
    @Warmup(iterations = 20, time = 1)
    public List<?> hundred() throws IOException {
        return contender.page(100);
    }

    @Benchmark
    @Warmup(iterations = 7, time = 1)
    public List<?> thousand() throws IOException {
        return contender.page(1000);
    }

    @Benchmark
    @Threads(64)
    @Warmup(iterations = 6, time = 1)
    public String crowd() throws IOException {
        return contender.one();
    }
}
