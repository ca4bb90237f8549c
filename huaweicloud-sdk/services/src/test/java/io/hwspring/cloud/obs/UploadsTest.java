package io.hwspring.cloud.obs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.hwspring.cloud.HuaweiCloud;
import io.hwspring.cloud.core.ForbiddenException;
import io.hwspring.cloud.core.TransportException;
import io.hwspring.cloud.core.Upload;
import io.hwspring.cloud.core.loopback.Answer;
import io.hwspring.cloud.core.loopback.LoopbackServer;
import io.hwspring.cloud.core.loopback.OwnJvm;
import io.hwspring.cloud.core.loopback.Received;
import io.hwspring.cloud.internal.Sessions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever goes wrong, the object is whole or as it was. */
class UploadsTest extends EmulatedObs {

    private final byte[] content = random(5 * PART + 17);

    @TempDir
    Path folder;

    private Upload source(String kind, byte[] bytes) throws IOException {
        return switch (kind) {
            case "file" -> Upload.of(Files.write(folder.resolve("source"), bytes));
            case "stream" -> Upload.of(new ByteArrayInputStream(bytes));
            default -> Upload.of(new ByteArrayInputStream(bytes), bytes.length);
        };
    }

    @ParameterizedTest
    @ValueSource(strings = {"file", "stream", "sized"})
    void everySizeIsStoredWithItsProgress(String kind) throws IOException {
        for (int size : new int[] {0, 1, 65_536, PART - 1, PART, PART + 1, 2 * PART, content.length}) {
            List<Long> progress = new ArrayList<>();
            Thread caller = Thread.currentThread();
            emulator.clearRequests();

            objects.put(
                    "demo",
                    "k",
                    source(kind, random(size))
                            .onProgress(sent -> progress.add(Thread.currentThread() == caller ? sent : -1)));

            assertThat(requests("PUT")).hasSize(Math.max(1, (size + PART - 1) / PART));
            assertThat(requests("POST")).hasSize(size > PART ? 2 : 0);
            assertThat(progress).isSorted().doesNotContain(-1L).endsWith((long) size);
            assertStored("k", random(size));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "file,1000,500",
        "file,300000,200000",
        "stream,300000,200000",
        "file,1500000,700000",
        "stream,1500000,700000"
    })
    void aCutOrAChangedByteCostsOneMoreRequest(String kind, int size, int at) throws IOException {
        link.up.cutAfter(at + 400);
        objects.put("demo", "cut", source(kind, random(size)));
        assertStored("cut", random(size));

        emulator.clearRequests();
        link.up.flipAfter(at + 400);
        objects.put("demo", "flipped", source(kind, random(size)));
        assertStored("flipped", random(size));
        assertThat(requests("PUT"))
                .hasSize((size + PART - 1) / PART + 1)
                .filteredOn(request -> request.status() == 400)
                .hasSize(1);
    }

    @Test
    void noPartWaitsForAConnectionThatAnotherPartHolds() throws IOException {
        HuaweiCloud small = open(b -> b.http(http -> http.maxConnections(1)));
        List<Integer> busy = new ArrayList<>();

        small.obs()
                .objects()
                .put(
                        "demo",
                        "k",
                        source("file", content)
                                .onProgress(sent -> busy.add(leased(small)
                                        + Sessions.of(small)
                                                .orElseThrow()
                                                .pool()
                                                .pending())));

        assertThat(busy).hasSize(6).containsOnly(0);
        assertStored("k", content);
    }

    @Test
    void checksumsCanBeTurnedOff() {
        open(b -> b.obs(o -> o.checksums(false))).obs().objects().put("demo", "k", content);

        assertThat(requests("PUT"))
                .hasSize(6)
                .allSatisfy(part ->
                        assertThat(part.headers()).doesNotContainKeys("content-md5", "x-obs-checksum-crc64ecma"));
        assertStored("k", content);
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 2 * PART + 10})
    void aSourceThatBreaksOrLiesLeavesTheOldObject(int length) {
        direct.put("demo", "k", "old");
        InputStream breaking = new SequenceInputStream(new ByteArrayInputStream(content, 0, length), new InputStream() {
            @Override
            public int read() throws IOException {
                throw new IOException("disk gone");
            }
        });

        assertThatThrownBy(() -> objects.put("demo", "k", Upload.of(breaking)))
                .isInstanceOf(TransportException.class)
                .hasMessageContainingAll("demo/k", "disk gone");
        assertThatThrownBy(() ->
                        objects.put("demo", "k", Upload.of(new ByteArrayInputStream(content, 0, length), length + 1)))
                .hasMessageContaining("ended after");
        assertThatThrownBy(() -> objects.put("demo", "k", Upload.of(new ByteArrayInputStream(content), length)))
                .hasMessageContaining("more than");
        assertUntouched("k");
    }

    @ParameterizedTest
    @ValueSource(ints = {PART, 8 * PART})
    void aFileThatChangesMeanwhileIsNotStored(int size) throws IOException {
        direct.put("demo", "k", "old");
        Path file = Files.write(folder.resolve("f"), random(size));
        Upload growing = Upload.of(file).onProgress(sent -> {
            try {
                Files.write(file, new byte[1], StandardOpenOption.APPEND);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });

        assertThatThrownBy(() -> objects.put("demo", "k", growing)).hasMessageContaining("has changed");
        assertUntouched("k");
    }

    @Test
    void aPartThatIsRefusedAbortsTheUpload() {
        direct.put("demo", "k", "old");
        emulator.nextCall("obs").matching("PUT", "/demo/k").fail(403, "AccessDenied", "No");

        assertThatThrownBy(() -> objects.put("demo", "k", content)).isInstanceOf(ForbiddenException.class);
        assertUntouched("k");
    }

    @Test
    void aFailedAbortIsReportedBesideTheCause() {
        emulator.nextCall("obs").matching("PUT", "/demo/k").fail(400, "InvalidArgument", "No");
        emulator.nextCall("obs").matching("DELETE", "/demo/k").fail(403, "AccessDenied", "No");

        Throwable failure = catchThrowable(() -> objects.put("demo", "k", content));

        assertThat(failure).hasMessageContaining("InvalidArgument");
        assertThat(failure.getSuppressed()[0])
                .hasMessageContaining(
                        obs.multipartUploads().list("demo").toList().get(0).id());
    }

    @Test
    void anInterruptOrAListenerThatThrowsAbortsTheUpload() throws IOException {
        direct.put("demo", "k", "old");
        Upload file = source("file", content);

        assertThatThrownBy(() -> objects.put(
                        "demo",
                        "k",
                        file.onProgress(sent -> Thread.currentThread().interrupt())))
                .hasMessageContaining("interrupted");
        assertThat(Thread.interrupted()).isTrue();
        assertThatIllegalStateException()
                .isThrownBy(() -> objects.put("demo", "k", file.onProgress(sent -> {
                    throw new IllegalStateException();
                })));
        assertUntouched("k");
    }

    @Test
    void aLostReplyToTheLastStepIsSettledByALook() throws IOException {
        try (UploadStream out = objects.openOutput("demo", "k")) {
            out.write(content);
            emulator.nextCall("obs").matching("POST", "/demo/k").dropResponse();
        }

        assertThat(requests("POST")).hasSize(2);
        assertThat(requests("HEAD")).hasSize(1);
        assertStored("k", content);
    }

    @Test
    void anOutputStreamThatIsAbortedOrHasFailedStoresNothing() throws IOException {
        direct.put("demo", "k", "old");
        try (UploadStream out = objects.openOutput("demo", "k")) {
            out.write(content);
            out.abort();
            assertThatThrownBy(() -> out.write(1)).isInstanceOf(IOException.class);
        }
        assertUntouched("k");

        UploadStream out = objects.openOutput("demo", "k");
        emulator.nextCall("obs").matching("PUT", "/demo/k").fail(403, "AccessDenied", "No");
        assertThatThrownBy(() -> {
                    for (int i = 0; i < 1000; i++) {
                        out.write(content);
                    }
                })
                .isInstanceOf(IOException.class);
        assertThatThrownBy(out::close).hasMessageContaining("AccessDenied");
        assertUntouched("k");
    }

    @Test
    void aGigabyteOfUnknownLengthNeedsNeitherHeapNorFolder() throws Exception {
        assertThat(bytesStoredBy(SmallHeapUpload.class, "-Xmx64m")).isEqualTo(1L << 30);
    }

    @Test
    void streamsThatPauseHoldOnePartEach() throws Exception {
        assertThat(bytesStoredBy(PausedStreams.class, "-Xmx128m")).isEqualTo(240L << 20);
    }

    private long bytesStoredBy(Class<?> program, String heap) throws Exception {
        try (LoopbackServer sink = new LoopbackServer()) {
            sink.handle(
                    request -> request.method().equals("PUT")
                            ? Answer.of(
                                    200,
                                    "",
                                    "ETag: p",
                                    "x-obs-checksum-crc64ecma: " + request.header("x-obs-checksum-crc64ecma"))
                            : Answer.of(
                                    200,
                                    request.target().contains("uploads")
                                            ? "<InitiateMultipartUploadResult><UploadId>U</UploadId></InitiateMultipartUploadResult>"
                                            : "<CompleteMultipartUploadResult><ETag>whole</ETag></CompleteMultipartUploadResult>"));
            String output = OwnJvm.run(
                    OwnJvm.command(List.of(heap, "-Djava.io.tmpdir=" + folder.resolve("absent")), program, sink.url()),
                    folder);

            assertThat(output).contains("stored whole");
            return sink.requests().stream()
                    .filter(request -> request.method().equals("PUT"))
                    .mapToLong(Received::length)
                    .sum();
        }
    }
}
