package io.hwspring.cloud.core.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.hwspring.cloud.core.ServiceException;
import io.hwspring.cloud.core.TransportException;
import io.hwspring.cloud.core.internal.http.PoolUsage;
import io.hwspring.cloud.core.internal.session.Session;
import io.hwspring.cloud.core.loopback.Answer;
import io.hwspring.cloud.core.loopback.LoopbackFixture;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConnectionsTest extends LoopbackFixture {

    private static final Duration SHORT = Duration.ofMillis(200);

    static byte[] gzip(byte[] plain) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(plain);
        }
        return packed.toByteArray();
    }

    @Test
    void callsShareOneConnection() throws IOException {
        Session session = withKey().build();
        server.next(
                Answer.raw("HTTP/1.1 204 X\r\n\r\n"),
                Answer.of(200, ""),
                Answer.of(429, "slow down"),
                Answer.of(200, gzip(new byte[3]), "Content-Encoding: gzip"),
                Answer.raw("HTTP/1.1 200 X\r\nTransfer-Encoding: chunked\r\n\r\n2\r\n{}\r\n0\r\n\r\n"));
        for (int i = 0; i < 6; i++) {
            get(session);
        }
        assertThat(server.connections()).isEqualTo(1);
        assertThat(session.pool()).isEqualTo(new PoolUsage(0, 1, 0, 100));
    }

    @Test
    void connectionsThatTheServerClosedFailNoCall() throws Exception {
        Session session = withKey().retry(retry -> retry.maxAttempts(1)).build();
        get(session);
        CyclicBarrier allArrived = new CyclicBarrier(5);
        server.handle(request -> ((Answer) socket -> allArrived.await()).then(Answer.OK));
        together(5, () -> get(session));
        server.handle(request -> Answer.OK);

        server.dropConnections();
        assertThat(create(session)).isEqualTo("{}");
        server.dropConnections();
        assertThat(get(session)).isEqualTo("{}");
        assertThat(server.requests("/cloudservers")).hasSize(1);
    }

    static Stream<Named<Answer>> endlessReplies() {
        return Stream.of(
                Named.of("silence", Answer.SILENCE),
                Named.of("dripping headers", Answer.drip("HTTP/1.1 200 OK\r\nX-Slow: ")),
                Named.of("dripping body", Answer.drip("HTTP/1.1 200 OK\r\nContent-Length: 99999\r\n\r\n")));
    }

    @ParameterizedTest
    @MethodSource("endlessReplies")
    void aReplyThatNeverEndsIsCutAtItsLimit(Answer answer) {
        server.handle(request -> answer);
        Session session = withKey().retry(retry -> retry.deadline(SHORT)).build();
        assertThatThrownBy(() -> get(session))
                .isInstanceOf(TransportException.class)
                .hasMessageContaining("huaweicloud.retry.deadline");
        assertThatThrownBy(() -> session.probe(SHORT)).hasMessageContaining("huaweicloud.health.timeout");
        assertNothingStaysLeased(session);
    }

    @Test
    void aStallEndsAtTheReadTimeout() {
        server.next(Answer.SILENCE);
        Session session = withKey().http(http -> http.readTimeout(SHORT)).build();
        assertThatThrownBy(() -> create(session)).hasMessageContaining("huaweicloud.http.read-timeout");
    }

    @Test
    void aFullPoolIsNamedAndAnInterruptFreesIt() throws Exception {
        Session session = withKey().http(http -> http.maxConnections(1)).build();
        CountDownLatch arrived = new CountDownLatch(1);
        server.next(((Answer) socket -> arrived.countDown()).then(Answer.SILENCE));
        AtomicReference<String> outcome = new AtomicReference<>();
        Thread caller =
                new Thread(() -> outcome.set(catchThrowable(() -> get(session)).getMessage()
                        + Thread.currentThread().isInterrupted()));
        caller.start();
        arrived.await();

        assertThatThrownBy(() -> session.probe(SHORT)).hasMessageContaining("huaweicloud.http.max-connections");
        caller.interrupt();
        caller.join();
        assertThat(outcome.get()).endsWith("the thread was interruptedtrue");
        assertThat(get(session)).isEqualTo("{}");
    }

    @Test
    void tenThousandFaultsLeaveThePoolWhole() throws Exception {
        List<Answer> faults = List.of(
                Answer.HANG_UP,
                Answer.of(502, "<html>"),
                Answer.of(429, ""),
                Answer.of(302, "moved", "Location: /x"),
                Answer.of(200, new byte[2000]),
                Answer.of(200, "not gzip", "Content-Encoding: gzip"),
                Answer.of(200, "undecodable"),
                Answer.raw("nonsense\r\n\r\n").then(Answer.HANG_UP),
                Answer.raw("HTTP/1.1 200 X\r\nContent-Length: 9\r\n\r\n{").then(Answer.HANG_UP),
                Answer.raw("HTTP/1.1 200 X\r\nTransfer-Encoding: chunked\r\n\r\nzz\r\n"));
        AtomicInteger turn = new AtomicInteger();
        server.handle(request -> faults.get(turn.getAndIncrement() % faults.size()));
        Session session = withKey()
                .retry(retry -> retry.maxAttempts(2))
                .http(http -> http.maxConnections(4).maxResponseSize(1000))
                .build();
        together(6, () -> {
            for (int i = 0; i < 10_000 && turn.get() < 10_000; i++) {
                assertThatThrownBy(() -> session.execute(request(GET, "s1"), reply -> Integer.parseInt("x")))
                        .isInstanceOfAny(ServiceException.class, TransportException.class);
            }
            return "";
        });

        assertThat(turn).hasValueGreaterThanOrEqualTo(10_000);
        assertThat(session.pool().leased() + session.pool().pending()).isZero();
        CyclicBarrier allArrived = new CyclicBarrier(4);
        server.handle(request -> ((Answer) socket -> allArrived.await()).then(Answer.OK));
        assertThat(together(4, () -> get(session))).containsOnly("{}");
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 8192, 50_000})
    void theSizeLimitIsExactAndCountsDecompressedBytes(int limit) throws IOException {
        Session session = withKey().http(http -> http.maxResponseSize(limit)).build();
        for (boolean packed : new boolean[] {false, true}) {
            for (int size : new int[] {limit, limit + 1, limit - 1}) {
                String text = "0123456789".repeat(size).substring(0, size);
                byte[] body = text.getBytes(StandardCharsets.UTF_8);
                server.next(packed ? Answer.of(200, gzip(body), "Content-Encoding: gzip") : Answer.of(200, body));
                if (size <= limit) {
                    assertThat(get(session)).isEqualTo(text);
                } else {
                    assertThatThrownBy(() -> get(session))
                            .hasMessageContainingAll("huaweicloud.http.max-response-size", "req-1");
                }
            }
        }
    }

    @Test
    void aLargeBufferIsReusedWithoutItsOldContent() {
        server.handle(request -> {
            String digit = request.path().substring(request.path().length() - 1);
            return Answer.of(200, digit.repeat(Integer.parseInt(digit) * 600_000));
        });
        Session session = withKey().build();

        for (String digit : List.of("3", "2", "4", "1", "3")) {
            assertThat(call(session, request(GET, digit))).isEqualTo(digit.repeat(Integer.parseInt(digit) * 600_000));
        }
    }

    @Test
    void reusedBuffersNeverMixReplies() throws Exception {
        server.handle(request -> Answer.of(
                200, request.path().substring(request.path().length() - 3).repeat(5000)));
        Session session = withKey().build();
        AtomicInteger ids = new AtomicInteger(100);
        together(12, () -> {
            for (int i = 0; i < 30; i++) {
                String id = Integer.toString(ids.incrementAndGet());
                assertThat(call(session, request(GET, id))).isEqualTo(id.repeat(5000));
            }
            return "";
        });
    }
}
