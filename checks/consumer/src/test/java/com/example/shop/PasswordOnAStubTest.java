package com.example.shop;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;

class PasswordOnAStubTest {

    private static final Map<String, String> REPLIES = Map.of(
            "/v1/p1/secrets/shop-db/stages/SYSCURRENT",
            "{\"stage\": {\"version_id\": \"v2\"}}",
            "/v1/p1/secrets/shop-db/versions/v2",
            "{\"version\": {\"secret_string\": \"{\\\"password\\\": \\\"0123${x}#{y}\\\"}\"}}");

    @Test
    void theApplicationStartsWithThePasswordOfTheSecret() throws IOException {
        HttpServer csms = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        REPLIES.forEach((path, reply) -> csms.createContext(path, exchange -> {
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write(reply.getBytes(StandardCharsets.UTF_8));
            exchange.close();
        }));
        csms.start();
        String address = "http://127.0.0.1:" + csms.getAddress().getPort();
        try (ConfigurableApplicationContext context = SpringApplication.run(
                ShopApplication.class,
                "--spring.profiles.active=database",
                "--spring.main.web-application-type=none",
                "--huaweicloud.endpoint=" + address,
                "--huaweicloud.endpoints.csms=" + address,
                "--huaweicloud.project-id=p1",
                "--huaweicloud.auth.access-key=KEY",
                "--huaweicloud.auth.secret-key=Secret")) {
            assertThat(context.getBean(Database.class).password()).isEqualTo("0123${x}#{y}");
        } finally {
            csms.stop(0);
        }
    }
}
