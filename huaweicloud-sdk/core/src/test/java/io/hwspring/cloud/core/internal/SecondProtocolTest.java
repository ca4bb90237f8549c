package io.hwspring.cloud.core.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hwspring.cloud.core.ServiceException;
import io.hwspring.cloud.core.UnauthorizedException;
import io.hwspring.cloud.core.auth.HuaweiCloudCredentials;
import io.hwspring.cloud.core.internal.auth.CloudClock;
import io.hwspring.cloud.core.internal.auth.Signer;
import io.hwspring.cloud.core.internal.error.CloudError;
import io.hwspring.cloud.core.internal.error.ErrorReader;
import io.hwspring.cloud.core.internal.http.Deadline;
import io.hwspring.cloud.core.internal.http.HttpRequest;
import io.hwspring.cloud.core.internal.http.Secrets;
import io.hwspring.cloud.core.internal.pipeline.AccountContext;
import io.hwspring.cloud.core.internal.pipeline.AddressStyle;
import io.hwspring.cloud.core.internal.pipeline.Protocol;
import io.hwspring.cloud.core.internal.service.ErrorKind;
import io.hwspring.cloud.core.internal.service.Operation;
import io.hwspring.cloud.core.internal.service.OperationRequest;
import io.hwspring.cloud.core.internal.service.OperationResponse;
import io.hwspring.cloud.core.internal.service.ServiceDescription;
import io.hwspring.cloud.core.internal.session.Session;
import io.hwspring.cloud.core.internal.settings.Endpoint;
import io.hwspring.cloud.core.internal.settings.Property;
import io.hwspring.cloud.core.loopback.Answer;
import io.hwspring.cloud.core.loopback.LoopbackFixture;
import io.hwspring.cloud.core.loopback.Received;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** An invented protocol with its own addresses, signature and errors, and a body that streams. */
class SecondProtocolTest extends LoopbackFixture {

    private static final Protocol SHELVES = new Protocol(new ShelfAddresses(), ShelfSigner::new, new HeaderErrors());
    private static final Operation READ =
            Operation.of("shelf", "items.read", "GET", "", Operation.Flag.UNSCOPED, Operation.Flag.STREAMS_RESPONSE);
    private static final Operation HEAD = Operation.of("shelf", "items.get", "HEAD", "", Operation.Flag.UNSCOPED);
    private static final String STARTED = "HTTP/1.1 200 OK\r\nContent-Length: 1000000\r\n\r\nstart";

    /** The item's name is the path, slashes and dots included. */
    private static final class ShelfAddresses implements AddressStyle {

        @Override
        public void check(OperationRequest request) {
            if (request.pathValues().get(0).isEmpty()) {
                throw new IllegalArgumentException("An item needs a name");
            }
        }

        @Override
        public HttpRequest address(
                OperationRequest request, Endpoint endpoint, AccountContext account, Deadline deadline) {
            String path = endpoint.prefix() + "/" + request.pathValues().get(0);
            return new HttpRequest(
                    request.operation().method(), endpoint, path, "raw", request.body(), request.upload());
        }
    }

    private record ShelfSigner(HuaweiCloudCredentials key, Property account) implements Signer {

        @Override
        public void sign(HttpRequest request, OperationRequest source, CloudClock clock) {
            request.header(
                    "Authorization",
                    "Shelf " + key.accessKey() + " " + source.pathValues().get(0) + " "
                            + Instant.ofEpochMilli(clock.millis()));
        }
    }

    private static final class HeaderErrors implements ErrorReader {

        @Override
        public boolean isHiddenIn(OperationResponse success, ServiceDescription service) {
            return success.header("X-Error") != null;
        }

        @Override
        public CloudError read(OperationResponse failure, Secrets secrets) {
            String code = failure.header("X-Error");
            ErrorKind kind = switch (code) {
                case "Slow" -> ErrorKind.THROTTLED;
                case "Late" -> ErrorKind.CLOCK_SKEW;
                case "BadKey" -> ErrorKind.UNAUTHORIZED;
                default -> CloudError.kindOf(failure.status());
            };
            String text = secrets.scrub(new String(failure.buffer(), 0, failure.length(), StandardCharsets.UTF_8));
            return new CloudError(failure.status(), code, text, null, kind, true, null);
        }
    }

    /** No id is set, and none may be looked up. */
    private Builder withoutIds() {
        return bare().accessKey(AK, SK);
    }

    private static InputStream open(Session session, String name) {
        return session.execute(SHELVES, request(READ, name), OperationResponse::openBody);
    }

    private static int head(Session session, String name) {
        return session.execute(SHELVES, request(HEAD, name), OperationResponse::status);
    }

    @Test
    void itsAddressAndSignatureReachTheWireEvenPastAnInterceptor() {
        server.next(Answer.of(200, ""));
        Session session = withoutIds()
                .customizer(setup -> setup.interceptor((request, body, next) -> {
                    request.getHeaders().add("X-Seen", "yes");
                    return next.execute(request, body);
                }))
                .build();

        assertThatIllegalArgumentException().isThrownBy(() -> head(session, ""));
        head(session, "a//../b");

        assertThat(server.requests()).extracting(Received::target).containsExactly("/shelf/a//../b?raw");
        assertThat(server.last().headers())
                .containsEntry("Authorization", "Shelf " + AK + " a//../b 2026-03-01T08:00:00Z")
                .containsEntry("X-Seen", "yes")
                .doesNotContainKeys("Content-Type", "X-Sdk-Date", "X-Project-Id");
    }

    @Test
    void itGetsRetriesAndClockCorrection() throws IOException {
        server.next(
                Answer.of(503, "", "X-Error: Slow", "Retry-After: 0"),
                Answer.of(403, "", "X-Error: Late", "Date: Sun, 01 Mar 2026 12:00:00 GMT"),
                Answer.of(200, "bytes"));
        Session session = withoutIds().build();
        List<String> reasons = new ArrayList<>();
        session.onRetry((service, operation, region, reason) -> reasons.add(reason));

        try (InputStream in = open(session, "a")) {
            assertThat(in).hasContent("bytes");
        }

        assertThat(reasons).containsExactly("throttled", "clock");
        assertThat(server.last().header("Authorization")).endsWith("2026-03-01T12:00:00Z");
    }

    @Test
    void itGetsMaskingAndSharesTheKeysLockout() {
        server.handle(request -> Answer.of(403, "No such key: " + AK, "X-Error: BadKey"));
        Session session = withKey().build();

        for (int i = 0; i < 3; i++) {
            assertThatThrownBy(() -> open(session, "a"))
                    .isInstanceOf(UnauthorizedException.class)
                    .hasMessageContaining("No such key: ***");
        }

        assertThatThrownBy(() -> get(session)).hasMessageStartingWith("Not sent");
        assertThat(server.requests()).hasSize(3);
    }

    @Test
    void aStreamedBodyIsNeitherLimitedNorDecodedAndItsConnectionIsReused() throws IOException {
        byte[] content = new byte[100_000];
        new Random(1).nextBytes(content);
        server.handle(request -> Answer.of(200, content, "Content-Encoding: gzip"));
        Session session = withoutIds().http(http -> http.maxResponseSize(1000)).build();

        for (int i = 0; i < 2; i++) {
            try (InputStream in = open(session, "a")) {
                assertThat(session.pool().leased()).isOne();
                assertThat(in.readAllBytes()).isEqualTo(content);
            }
        }

        assertThat(server.last().header("Accept-Encoding")).isEqualTo("identity");
        assertThat(server.connections()).isOne();
        assertNothingStaysLeased(session);
    }

    @Test
    void aBodyThatEndsEarlyIsAnException() {
        server.next(Answer.raw(STARTED).then(Answer.HANG_UP));
        Session session = withoutIds().build();

        assertThatThrownBy(() -> open(session, "a").readAllBytes()).isInstanceOf(IOException.class);
        assertNothingStaysLeased(session);
    }

    @Test
    void aBodyThatIsClosedOrNeverTakenIsNotDrained() throws IOException {
        server.handle(request -> Answer.raw(STARTED).then(Answer.SILENCE));
        Session session = withoutIds().build();

        InputStream in = open(session, "a");
        assertThat(in.readNBytes(5)).asString().isEqualTo("start");
        in.close();
        assertThatThrownBy(in::read).isInstanceOf(IOException.class);
        session.execute(SHELVES, request(READ, "a"), OperationResponse::status);
        assertThatThrownBy(() -> session.execute(SHELVES, request(READ, "a"), response -> {
                    response.openBody();
                    throw new IllegalStateException("unusable");
                }))
                .isInstanceOf(ServiceException.class);

        assertNothingStaysLeased(session);
    }

    @Test
    void anInterruptEndsARead() {
        server.next(Answer.raw(STARTED).then(Answer.SILENCE));
        Session session = withoutIds().build();
        InputStream in = open(session, "a");

        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(in::readAllBytes).isInstanceOf(InterruptedIOException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
        assertNothingStaysLeased(session);
    }
}
