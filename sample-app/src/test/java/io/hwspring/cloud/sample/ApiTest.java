package io.hwspring.cloud.sample;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.ecs.model.Server;
import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.web.server.autoconfigure.ServerProperties;
import org.springframework.http.MediaType;
import org.springframework.test.web.servlet.client.RestTestClient;

class ApiTest extends ConsoleTest {

    @Autowired
    Fleet fleet;

    private RestTestClient.ResponseSpec create(Map<String, String> server) {
        return http.post()
                .uri("/api/servers")
                .contentType(MediaType.APPLICATION_JSON)
                .body(server)
                .exchange();
    }

    @Test
    void listsTheServersAsAnArray() {
        http.get()
                .uri("/api/servers")
                .exchange()
                .expectBody()
                .jsonPath("$.length()")
                .isEqualTo(4)
                .jsonPath("$[?(@.name=='web-1')].status")
                .isEqualTo("ACTIVE")
                .jsonPath("$[?(@.name=='nightly-batch')].status")
                .isEqualTo("SHUTOFF");
    }

    @Test
    void aNameIsEnoughToCreateAServer() {
        create(Map.of("name", "solo")).expectStatus().isAccepted();

        http.get()
                .uri("/api/jobs")
                .exchange()
                .expectBody()
                .jsonPath("$[0].state")
                .isEqualTo("SUCCEEDED");
        assertThat(fleet.servers()).extracting(Server::name).contains("solo");
    }

    @Test
    void badInputGetsAReadableMessage() {
        create(Map.of("name", " "))
                .expectStatus()
                .isBadRequest()
                .expectBody()
                .jsonPath("$.detail")
                .isEqualTo("Give the server a name.");
        create(Map.of("name", "a", "subnetId", "..")).expectStatus().isBadRequest();
        http.delete()
                .uri("/api/servers/" + UUID.randomUUID())
                .exchange()
                .expectStatus()
                .isNotFound()
                .expectBody()
                .jsonPath("$.requestId")
                .isNotEmpty();
    }

    @Test
    void aRefusalOfOurCredentialsIsABadGateway() {
        emulator.nextCall("ecs").fail(403, "Ecs.0003", "Policy does not allow it");

        http.get()
                .uri("/api/servers")
                .exchange()
                .expectStatus()
                .isEqualTo(502)
                .expectBody()
                .jsonPath("$.detail")
                .value(String.class, detail -> assertThat(detail).contains("Policy does not allow it"));
    }

    @Test
    void showsHealthAndMetrics() {
        http.get()
                .uri("/actuator/health")
                .exchange()
                .expectBody()
                .jsonPath("$.components.huaweicloud.status")
                .isEqualTo("UP");
        http.get()
                .uri("/actuator/metrics/huaweicloud.client.requests?tag=operation:servers.create")
                .exchange()
                .expectStatus()
                .isOk();
    }

    @ParameterizedTest
    @CsvSource({
        "Origin, https://other.example",
        "Origin, http://127.0.0.1:1",
        "Origin, null",
        "Sec-Fetch-Site, cross-site",
        "Sec-Fetch-Site, same-site"
    })
    void refusesAPostFromAnotherSite(String header, String value) {
        String id = fleet.servers().get(0).id();
        emulator.clearRequests();

        http.post()
                .uri("/api/servers/{id}/stop", id)
                .header(header, value)
                .header("Sec-Fetch-Mode", "navigate")
                .exchange()
                .expectStatus()
                .isForbidden();
        assertThat(emulator.requests()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "localhost:8080, /, 200",
        "other.example, /, 403",
        "localhost.other.example, /api/servers, 403",
        "other.example, /actuator/health, 403"
    })
    void checksTheHostHeader(String host, String path, int status) throws IOException {
        try (Socket socket = new Socket("127.0.0.1", port)) {
            socket.getOutputStream()
                    .write("GET %s HTTP/1.1\r\nHost: %s\r\nConnection: close\r\n\r\n"
                            .formatted(path, host)
                            .getBytes(StandardCharsets.US_ASCII));
            assertThat(socket.getInputStream().readAllBytes()).asString().startsWith("HTTP/1.1 " + status);
        }
    }

    @Test
    void listensOnLoopbackAlone(@Autowired ServerProperties server) {
        assertThat(server.getAddress().isLoopbackAddress()).isTrue();
    }
}
