package io.hwspring.cloud.sample;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.core.internal.sandbox.Sandbox;
import io.hwspring.cloud.core.internal.settings.Timekeeper;
import io.hwspring.cloud.emulator.HuaweiCloudEmulator;
import io.hwspring.cloud.emulator.RecordedRequest;
import java.time.Clock;
import java.time.Duration;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.context.TestConfiguration;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.context.annotation.Bean;
import org.springframework.http.MediaType;
import org.springframework.test.web.servlet.client.RestTestClient;

/** The application starts as it does for a user, on an emulator that lags. Waits move the emulator's clock. */
@SpringBootTest(webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT)
class RealisticEmulatorTest {

    @TestConfiguration
    static class Realistic {
        @Bean
        HuaweiCloudEmulator emulator() {
            return HuaweiCloudEmulator.builder().realistic(true).start();
        }

        @Bean
        Sandbox sandbox(HuaweiCloudEmulator emulator) {
            InstantSource now = emulator::now;
            return Sandbox.empty().withTime(new Timekeeper() {
                @Override
                public Clock clock() {
                    return now.withZone(ZoneOffset.UTC);
                }

                @Override
                public void sleep(Duration duration) {
                    emulator.advanceClock(duration);
                }
            });
        }
    }

    @Test
    void buildsTheDemoServersAndFollowsANewOne(@Autowired HuaweiCloudEmulator emulator, @LocalServerPort int port) {
        RestTestClient http = RestTestClient.bindToServer()
                .baseUrl("http://127.0.0.1:" + port)
                .build();
        assertThat(emulator.requests("ecs"))
                .extracting(RecordedRequest::responseBody)
                .anyMatch(reply -> reply.contains("\"RUNNING\""));
        expect(http, "/api/servers", "$[?(@.name=='web-1')].status", "ACTIVE");
        expect(http, "/api/servers", "$[?(@.name=='nightly-batch')].status", "SHUTOFF");

        emulator.jobDuration(Duration.ofMinutes(1));
        http.post()
                .uri("/api/servers")
                .contentType(MediaType.APPLICATION_JSON)
                .body(Map.of("name", "solo"))
                .exchange()
                .expectStatus()
                .isAccepted();
        expect(http, "/api/jobs", "$[0].state", "RUNNING");

        emulator.advanceClock(Duration.ofMinutes(1));
        expect(http, "/api/jobs", "$[0].state", "SUCCEEDED");
        expect(http, "/api/servers", "$[?(@.name=='solo')].status", "ACTIVE");
    }

    private static void expect(RestTestClient http, String path, String jsonPath, String value) {
        http.get().uri(path).exchange().expectBody().jsonPath(jsonPath).isEqualTo(value);
    }
}
