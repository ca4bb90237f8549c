package io.hwspring.cloud.sample;

import io.hwspring.cloud.emulator.HuaweiCloudEmulator;
import io.hwspring.cloud.test.AutoConfigureHuaweiCloudEmulator;
import org.junit.jupiter.api.BeforeEach;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.test.web.servlet.client.RestTestClient;

/** The whole application on a free port, with the demo servers and files. All such tests share one context. */
@SpringBootTest(webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT)
@AutoConfigureHuaweiCloudEmulator
abstract class ConsoleTest {

    @Autowired
    HuaweiCloudEmulator emulator;

    @LocalServerPort
    int port;

    RestTestClient http;

    @BeforeEach
    void prepare(@Autowired DemoServers demo, @Autowired DemoFiles files) {
        demo.create();
        files.create();
        http = RestTestClient.bindToServer().baseUrl(origin()).build();
    }

    String origin() {
        return "http://127.0.0.1:" + port;
    }
}
