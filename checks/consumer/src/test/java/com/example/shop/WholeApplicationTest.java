package com.example.shop;

import static org.assertj.core.api.Assertions.assertThat;

import com.jayway.jsonpath.DocumentContext;
import com.jayway.jsonpath.JsonPath;
import io.hwspring.cloud.HuaweiCloud;
import io.hwspring.cloud.emulator.HuaweiCloudEmulator;
import io.hwspring.cloud.smn.model.DeliveryProtocol;
import io.hwspring.cloud.test.AutoConfigureHuaweiCloudEmulator;
import io.micrometer.core.instrument.MeterRegistry;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.context.annotation.Import;
import org.springframework.core.io.Resource;

@SpringBootTest(
        webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
        properties = {
            "server.address=127.0.0.1",
            "management.endpoint.health.show-details=always",
            "management.observations.key-values.service=shop"
        })
@AutoConfigureHuaweiCloudEmulator
@Import(WebShop.class)
class WholeApplicationTest {

    @Autowired
    HuaweiCloudEmulator emulator;

    @Autowired
    HuaweiCloud cloud;

    @Value("http://127.0.0.1:${local.server.port}")
    String address;

    @Test
    void healthFollowsTheCloud() throws Exception {
        DocumentContext up = get("/actuator/health/huaweicloud");
        assertThat(up.<String>read("status")).isEqualTo("UP");
        assertThat(up.<String>read("details.region")).isEqualTo("cn-north-4");

        emulator.nextCall("iam").fail(503);

        DocumentContext down = get("/actuator/health");
        assertThat(down.<String>read("status")).isEqualTo("DOWN");
        assertThat(down.<String>read("components.huaweicloud.details.error")).contains("503");
    }

    @Test
    void callsAndRetriesAreMeasured(@Autowired MeterRegistry meters) {
        emulator.nextCall("ecs").throttle();

        cloud.ecs().servers().list().toList();

        assertThat(meters.get("huaweicloud.client.requests")
                        .tags("service", "ecs", "operation", "servers.list", "status", "200", "outcome", "SUCCESS")
                        .timer()
                        .count())
                .isEqualTo(1);
        assertThat(meters.get("huaweicloud.client.retries")
                        .tag("service", "ecs")
                        .counter()
                        .count())
                .isEqualTo(1);
        assertThat(meters.get("huaweicloud.client.pool.max").gauge().value()).isEqualTo(100);
    }

    @Test
    void aControllerReturnsPagesOfResources() throws Exception {
        cloud.vpc().vpcs().create(v -> v.name("shop").cidr("10.0.0.0/16"));

        DocumentContext page = get("/networks");

        assertThat(page.<String>read("items[0].name")).isEqualTo("shop");
        assertThat(page.<String>read("items[0].status")).isEqualTo("OK");
    }

    @Test
    void aControllerReturnsAJob() throws Exception {
        DocumentContext job = get("/new-disk");

        assertThat(job.<String>read("state")).isEqualTo("RUNNING");
        assertThat(cloud.evs().jobs().follow(job.read("id")).toFuture().get(1, TimeUnit.MINUTES))
                .hasSize(1);
    }

    @Test
    void aPublishedMessageReachesItsListener(@Autowired WebShop shop) throws Exception {
        cloud.smn().topics().create(t -> t.name("orders"));
        cloud.smn()
                .subscriptions()
                .create("orders", s -> s.protocol(DeliveryProtocol.HTTP).endpoint(address + "/huaweicloud/smn"));

        cloud.smn().topics().publish("orders", "Order 17 has shipped");

        assertThat(shop.orders.poll(1, TimeUnit.MINUTES)).isEqualTo("Order 17 has shipped");
    }

    @Test
    void anObjectIsAResource(@Value("obs://photos/a.txt") Resource photo) throws Exception {
        cloud.obs().buckets().create("photos");
        cloud.obs().objects().put("photos", "a.txt", "a photo");

        assertThat(photo.getContentAsString(StandardCharsets.UTF_8)).isEqualTo("a photo");
    }

    private DocumentContext get(String path) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(URI.create(address + path)).build();
        return JsonPath.parse(HttpClient.newHttpClient()
                .send(request, HttpResponse.BodyHandlers.ofString())
                .body());
    }
}
