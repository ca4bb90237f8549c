package com.example.shop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.hwspring.cloud.HuaweiCloud;
import io.hwspring.cloud.emulator.HuaweiCloudEmulator;
import io.hwspring.cloud.test.HuaweiCloudTest;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.SpringBootVersion;
import org.springframework.core.ParameterizedTypeReference;
import org.springframework.web.client.RestClient;
import tools.jackson.databind.JsonNode;

@HuaweiCloudTest
class RestClientTest {

    record Network(String name, String cidr, String description) {}

    record Created(Network vpc) {}

    private RestClient vpc;

    @BeforeEach
    void connect(@Autowired HuaweiCloud cloud) {
        vpc = cloud.restClient("vpc");
    }

    @Test
    void recordsGoBothWaysWithoutTheirNulls(@Autowired HuaweiCloudEmulator emulator) {
        Created created =
                create(new Created(new Network("shop", "10.0.0.0/16", null))).body(Created.class);

        assertThat(created.vpc().cidr()).isEqualTo("10.0.0.0/16");
        assertThat(emulator.requests("vpc").get(0).body())
                .isEqualTo("{\"vpc\":{\"name\":\"shop\",\"cidr\":\"10.0.0.0/16\"}}");
    }

    @Test
    void genericTypesAndTreesAreRead() {
        Map<String, ?> body = Map.of("vpc", Map.of("name", "shop"));
        assertThat(create(body).body(JsonNode.class).at("/vpc/name").asString()).isEqualTo("shop");

        Map<String, Object> listed =
                vpc.get().uri("/v1/{project_id}/vpcs").retrieve().body(new ParameterizedTypeReference<>() {});

        assertThat((List<?>) listed.get("vpcs")).hasSize(1);
    }

    @Test
    void onBoot3SoAreTheTreesOfItsOwnJackson() throws Exception {
        assumeTrue(SpringBootVersion.getVersion().startsWith("3."));

        Object tree = create(Map.of("vpc", Map.of("name", "shop")))
                .body(Class.forName("com.fasterxml.jackson.databind.JsonNode"));

        assertThat(tree.toString()).contains("\"name\":\"shop\"");
    }

    private RestClient.ResponseSpec create(Object body) {
        return vpc.post().uri("/v1/{project_id}/vpcs").body(body).retrieve();
    }
}
