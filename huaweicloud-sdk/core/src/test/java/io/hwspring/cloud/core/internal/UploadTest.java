package io.hwspring.cloud.core.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hwspring.cloud.core.ServiceException;
import io.hwspring.cloud.core.Upload;
import io.hwspring.cloud.core.internal.session.Session;
import io.hwspring.cloud.core.loopback.Answer;
import io.hwspring.cloud.core.loopback.LoopbackFixture;
import io.hwspring.cloud.core.loopback.Received;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UploadTest extends LoopbackFixture {

    private static final Answer CONTINUE = Answer.raw("HTTP/1.1 100 Continue\r\n\r\n");

    static InputStream zeros(long count) {
        return new InputStream() {
            private long left = count;

            @Override
            public int read() {
                return left-- > 0 ? 0 : -1;
            }

            @Override
            public int read(byte[] chunk, int offset, int length) {
                int given = (int) Math.min(left, length);
                left -= given;
                return given == 0 ? -1 : given;
            }
        };
    }

    @Test
    void aFileGoesUnsignedPastInterceptorsAndIsSentAgainAfterAFault(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("disk"), "bytes");
        Session session = withKey()
                .customizer(setup -> setup.interceptor((request, body, next) -> {
                    throw new AssertionError("would buffer the upload");
                }))
                .build();
        server.next(Answer.of(503, ""));
        upload(session, Upload.of(file));
        assertThat(server.requests()).extracting(Received::text).containsExactly("bytes", "bytes");
        assertThat(server.last().headers())
                .containsEntry("X-Sdk-Content-Sha256", "UNSIGNED-PAYLOAD")
                .containsEntry("Content-Type", "application/octet-stream")
                .containsEntry("Content-Length", "5");
        assertThat(server.last().isSignedWith(AK, SK)).isTrue();
    }

    @Test
    void aStreamIsReadAtMostOnce() {
        server.next(Answer.of(503, ""));
        assertThatThrownBy(() -> upload(withKey().build(), Upload.of(zeros(10))))
                .hasMessageContaining("503");
        assertThat(server.requests()).hasSize(1);
    }

    @Test
    void aStreamThatWasRefusedBeforeItsFirstByteIsOfferedAgain() {
        AtomicBoolean first = new AtomicBoolean(true);
        server.beforeBody(request -> first.getAndSet(false) ? Answer.of(429, "") : null);
        upload(withKey().build(), Upload.of(zeros(10)));
        assertThat(server.last().length()).isEqualTo(10);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void tooLargeNamesTheModeEvenIfItComesMidway(boolean midway) {
        Answer tooLarge = Answer.error(413, "APIGW.0201", "too large");
        server.beforeBody(request -> midway
                ? CONTINUE.then(socket -> socket.getInputStream().skipNBytes(100_000))
                        .then(tooLarge)
                : tooLarge);
        assertThatThrownBy(() -> upload(withKey().build(), Upload.of(zeros(1 << 28), 1 << 28)))
                .isInstanceOf(ServiceException.class)
                .hasMessageContainingAll("413", "huaweicloud.auth.mode");
    }

    @Test
    void aSourceThatFailsNeverLooksLikeAWholeUpload() {
        Session session = withKey().build();
        InputStream failing = new SequenceInputStream(zeros(100_000), new InputStream() {
            @Override
            public int read() throws IOException {
                throw new IOException("disk gone");
            }
        });
        assertThatThrownBy(() -> upload(session, Upload.of(failing))).hasMessageContaining("disk gone");
        assertThatThrownBy(() -> upload(session, Upload.of(zeros(5), 6))).hasMessageContaining("after 5 of 6 bytes");
        assertThatThrownBy(() -> upload(session, Upload.of(zeros(9)).onProgress(sent -> {
                    throw new IllegalStateException("cancelled");
                })))
                .hasMessage("cancelled");
        get(session);
        assertThat(server.requests("/file")).isEmpty();
        assertThat(session.pool().leased()).isZero();
    }

    @Test
    void aServerThatStopsReadingEndsAtTheReadTimeout() {
        server.beforeBody(request -> CONTINUE.then(socket -> new CountDownLatch(1).await()));
        Session session =
                withKey().http(http -> http.readTimeout(Duration.ofMillis(300))).build();
        assertThatThrownBy(() -> upload(session, Upload.of(zeros(1 << 28))))
                .hasMessageContaining("huaweicloud.http.read-timeout");
    }

    @Test
    void anUploadOutlivesTheDeadline() {
        Session session =
                withKey().retry(retry -> retry.deadline(Duration.ofSeconds(1))).build();
        session.probe(Duration.ofMinutes(1));
        server.next(Answer.SILENCE);
        // A call that starts later and runs into the deadline shows that it has passed for the upload too.
        upload(
                session,
                Upload.of(zeros(10))
                        .onProgress(sent -> assertThatThrownBy(() -> get(session))
                                .hasMessageContaining("huaweicloud.retry.deadline")));
        assertThat(server.requests("/file")).hasSize(1);
    }
}
