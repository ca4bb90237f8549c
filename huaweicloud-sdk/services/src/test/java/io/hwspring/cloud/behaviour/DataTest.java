package io.hwspring.cloud.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.mockito.Mockito.RETURNS_DEEP_STUBS;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import io.hwspring.cloud.core.HuaweiCloudException;
import io.hwspring.cloud.core.Pager;
import io.hwspring.cloud.ecs.EcsClient;
import io.hwspring.cloud.ecs.model.Server;
import io.hwspring.cloud.ecs.model.ServerStatus;
import io.hwspring.cloud.testing.CannedCloud;
import io.hwspring.cloud.vpc.model.CreateVpcRequest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.json.JsonMapper;

class DataTest {

    private static final JsonMapper APPLICATIONS = JsonMapper.builder()
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();

    @RegisterExtension
    final CannedCloud canned = new CannedCloud();

    private Server read(String fields) {
        return canned.reply("{'request_id':'r1','server':{" + fields + "}}")
                .cloud()
                .ecs()
                .servers()
                .get("s1");
    }

    @Test
    void tomorrowsFieldsAndValuesAreKept() {
        Server server = read("'id':'s1','status':'HIBERNATED','quantum':{'bits':[1,2]}");

        assertThat(server.status().value()).isEqualTo("HIBERNATED");
        assertThat(server.status().isKnown()).isFalse();
        assertThat(server.extras()).isEqualTo(Map.of("quantum", Map.of("bits", List.of(1, 2))));
    }

    @Test
    void theOrderAndSpacingOfFieldsDoNotMatter() {
        List<String> fields = new ArrayList<>(List.of(
                "'id':'s1'", " 'name' : 'web' ", "'name2':1", "'nam':2", "'st\\u0061tus':'ACTIVE'", "'tags':[]"));
        Server expected = Server.builder()
                .id("s1")
                .name("web")
                .status(ServerStatus.ACTIVE)
                .tags(Map.of())
                .extra("name2", 1)
                .extra("nam", 2)
                .build();
        Random random = new Random(20204);

        for (int round = 0; round < 40; round++) {
            Collections.shuffle(fields, random);
            assertThat(read(String.join(",", fields))).isEqualTo(expected);
            assertThat(read(String.join(",", fields))).isEqualTo(expected);
            assertThat(read("'id':'s2'").name()).isNull();
        }
    }

    @Test
    void oneOddValueNeverLosesTheReply() {
        Server server = read("'id':'s1','created':'last Tuesday','metadata':[1],'image':'','name':'web'");

        assertThat(server.name()).isEqualTo("web");
        assertThat(server.createdAt()).isNull();
        assertThat(server.metadata()).isEmpty();
        assertThat(server.extras()).isEqualTo(Map.of("created", "last Tuesday", "metadata", List.of(1)));
    }

    @Test
    void collectionsAreNeverNullAndAMissingIdThrows() {
        Server server = read("'tags':null");

        assertThat(server.tags()).isEmpty();
        assertThatExceptionOfType(HuaweiCloudException.class)
                .isThrownBy(server::id)
                .withMessageContaining("Server");
        assertThat(APPLICATIONS.writeValueAsString(server)).isEqualTo("{}");
    }

    @Test
    void anObjectIsAValue() {
        Map<String, String> tags = new HashMap<>(Map.of("a", "1"));
        CreateVpcRequest request =
                CreateVpcRequest.builder().name("shop").tags(tags).build();
        tags.clear();

        assertThat(request.toBuilder().build()).isEqualTo(request).hasSameHashCodeAs(request);
        assertThat(request.toBuilder().putTag("b", "2").build()).isNotEqualTo(request);
        assertThat(request.tags()).isEqualTo(Map.of("a", "1"));
        assertThatExceptionOfType(UnsupportedOperationException.class)
                .isThrownBy(() -> request.tags().clear());
    }

    @Test
    void theApplicationsMapperUsesJavaNamesAndGetsTheSameObjectBack() {
        Server server = read("'id':'s1','status':'ACTIVE','OS-EXT-AZ:availability_zone':'az1','tags':['k=v'],"
                + "'created':'2021-03-04T05:06:07Z','flavor':{'id':'f1','vcpus':'2'},'metadata':{},'novel':[1]");

        String json = APPLICATIONS.writeValueAsString(server);

        assertThat(json).contains("\"availabilityZone\":\"az1\"", "\"status\":\"ACTIVE\"", "\"tags\":{\"k\":\"v\"}");
        assertThat(APPLICATIONS.readValue(json, Server.class)).isEqualTo(server);
    }

    @Test
    void secretsAreReadableButNeverShown() {
        Server server = read("'id':'s1','OS-EXT-SRV-ATTR:user_data':'marker-1','novel':{'root_password':'marker-2'}");

        assertThat(server.userData()).isEqualTo("marker-1");
        assertThat(server + APPLICATIONS.writeValueAsString(server)).doesNotContain("marker");
    }

    @Test
    void aClientCanBeMocked() {
        EcsClient ecs = mock(EcsClient.class, RETURNS_DEEP_STUBS);
        Server server = Server.builder().id("s1").status(ServerStatus.ACTIVE).build();
        when(ecs.servers().list()).thenReturn(Pager.of(server));

        assertThat(ecs.servers().list().toList()).containsExactly(server);
    }
}
