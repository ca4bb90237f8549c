package io.hwspring.cloud.core.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.core.loopback.Answer;
import io.hwspring.cloud.core.loopback.LoopbackFixture;
import io.hwspring.cloud.core.loopback.OwnJvm;
import io.hwspring.cloud.core.loopback.Received;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SmallHeapTest extends LoopbackFixture {

    private static Answer flood(String head, byte[] block) {
        return Answer.raw(head + "\r\n\r\n")
                .then(socket -> {
                    for (int i = 0; i < 1024; i++) {
                        socket.getOutputStream().write(block);
                    }
                })
                .then(Answer.HANG_UP);
    }

    private static Answer page(Received request) {
        int first = request.target().contains("offset=")
                ? Integer.parseInt(request.target().split("offset=")[1])
                : 0;
        String padding = "x".repeat(120);
        return Answer.of(
                200,
                IntStream.range(first, Math.min(first + 1000, 1_000_000))
                        .mapToObj(number -> '"' + padding + number + '"')
                        .collect(Collectors.joining(",", "{\"count\":1000000,\"items\":[", "]}")));
    }

    @Test
    void everyLimitHoldsIn128Megabytes(@TempDir Path folder) throws Exception {
        byte[] megabyte = new byte[1 << 20];
        byte[] packed = ConnectionsTest.gzip(new byte[40 << 20]);
        server.handle(request -> switch (request.path()) {
            case "/declared" -> flood("HTTP/1.1 200 X\r\nContent-Length: 1073741824", megabyte);
            case "/endless" -> flood("HTTP/1.1 200 X", megabyte);
            case "/bomb" -> flood("HTTP/1.1 200 X\r\nContent-Encoding: gzip", packed);
            case "/error" -> flood("HTTP/1.1 502 X", megabyte);
            case "/deep" -> Answer.of(200, "[".repeat(1_000_000));
            case "/items" -> page(request);
            default -> Answer.OK;
        });

        String output = OwnJvm.run(
                OwnJvm.command(List.of("-Xmx128m", "-XX:TieredStopAtLevel=1"), SmallHeapClient.class, server.url()),
                folder);

        assertThat(output)
                .containsPattern("/declared refused: .*huaweicloud.http.max-response-size")
                .containsPattern("/endless refused: .*huaweicloud.http.max-response-size")
                .containsPattern("/bomb refused: .*huaweicloud.http.max-response-size")
                .containsPattern("/error refused: .*HTTP 502")
                .containsPattern("/deep refused: .*depth")
                .containsPattern("/json refused: .*12 MB.*huaweicloud.auth.mode")
                .contains("/upload gave 200", "/items gave 1000000");
        assertThat(server.requests("/json")).isEmpty();
        assertThat(server.requests("/upload")).extracting(Received::length).containsExactly(1L << 30);
    }
}
