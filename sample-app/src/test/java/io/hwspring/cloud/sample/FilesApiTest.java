package io.hwspring.cloud.sample;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.obs.ObsClient;
import java.io.IOException;
import java.net.Socket;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.http.MediaType;
import org.springframework.test.web.servlet.client.RestTestClient;

class FilesApiTest extends ConsoleTest {

    @Autowired
    ObsClient obs;

    @Test
    void anUploadGetsTheTypeOfItsName() {
        upload("a b.png").expectStatus().isNoContent();

        assertThat(obs.objects().get("shop-files", "a b.png").contentType()).isEqualTo("image/png");
    }

    @Test
    void anUnusableKeyIsABadRequest() {
        upload("..").expectStatus().isBadRequest();
    }

    @Test
    void aLongListIsCutAndSaysSo() {
        IntStream.range(0, 99).forEach(number -> obs.objects().put("shop-files", "log-" + number, ""));

        http.get()
                .uri("/api/files")
                .exchange()
                .expectBody()
                .jsonPath("$.files.length()")
                .isEqualTo(100)
                .jsonPath("$.more")
                .isEqualTo(true);
    }

    @Test
    void anUploadThatBreaksOffLeavesTheOldFile() throws IOException {
        byte[] before = obs.objects().readBytes("shop-files", "welcome.txt");

        try (Socket socket = new Socket("127.0.0.1", port)) {
            String request = "PUT /api/files?key=welcome.txt HTTP/1.1\r\nHost: 127.0.0.1\r\nContent-Length: 100\r\n"
                    + "Content-Type: application/octet-stream\r\nConnection: close\r\n\r\nonly the start";
            socket.getOutputStream().write(request.getBytes(UTF_8));
            socket.shutdownOutput();

            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                    .doesNotStartWith("HTTP/1.1 204");
        }
        assertThat(obs.objects().readBytes("shop-files", "welcome.txt")).isEqualTo(before);
    }

    private RestTestClient.ResponseSpec upload(String key) {
        return http.put()
                .uri("/api/files?key={key}", key)
                .contentType(MediaType.APPLICATION_OCTET_STREAM)
                .body(new byte[] {1, 2, 3})
                .exchange();
    }
}
