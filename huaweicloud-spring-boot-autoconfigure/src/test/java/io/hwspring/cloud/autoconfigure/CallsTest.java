package io.hwspring.cloud.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hwspring.cloud.HuaweiCloud;
import io.hwspring.cloud.core.ServiceException;
import io.hwspring.cloud.core.UnauthorizedException;
import io.hwspring.cloud.ecs.EcsClient;
import io.hwspring.cloud.ecs.model.Server;
import io.hwspring.cloud.ecs.model.ServerStatus;
import io.hwspring.cloud.ecs.model.VolumeType;
import io.hwspring.cloud.emulator.RecordedRequest;
import io.hwspring.cloud.vpc.VpcClient;
import io.hwspring.cloud.vpc.model.Subnet;
import io.hwspring.cloud.vpc.model.Vpc;
import io.micrometer.core.instrument.MeterRegistry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TimeZone;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.Status;
import org.springframework.boot.jackson.autoconfigure.JacksonAutoConfiguration;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.client.RestClient;
import org.springframework.web.client.support.RestClientAdapter;
import org.springframework.web.service.annotation.PostExchange;
import org.springframework.web.service.invoker.HttpServiceProxyFactory;
import tools.jackson.databind.exc.UnrecognizedPropertyException;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.dataformat.xml.XmlMapper;

class CallsTest {

    @RegisterExtension
    final Applications apps = new Applications();

    @ParameterizedTest
    @CsvSource({"aksk,Authorization", "AKSK,Authorization", "ak-sk,Authorization", "token,X-Auth-Token"})
    void theSameCodeRunsInEitherMode(String mode, String header) {
        apps.inMode(mode).run(context -> {
            VpcClient vpc = context.getBean(VpcClient.class);
            EcsClient ecs = context.getBean(EcsClient.class);

            Vpc network = vpc.vpcs().create(v -> v.name("shop").cidr("10.0.0.0/16"));
            Subnet subnet = vpc.subnets()
                    .create(s -> s.vpcId(network.id())
                            .name("web")
                            .cidr("10.0.1.0/24")
                            .gatewayIp("10.0.1.1"));
            List<Server> created = ecs.servers()
                    .create(s -> s.name("web")
                            .imageId(apps.emulator.imageId())
                            .flavorId(apps.emulator.flavorId())
                            .vpcId(network.id())
                            .addNic(n -> n.subnetId(subnet.id()))
                            .rootVolume(r -> r.type(VolumeType.SSD)))
                    .await();

            assertThat(created).extracting(Server::status).containsExactly(ServerStatus.ACTIVE);
            assertThat(apps.emulator.requests("ecs")).allMatch(request -> request.header(header) != null);
        });
    }

    @ParameterizedTest
    @CsvSource({"aksk,secret-key", "token,password"})
    void aWrongSecretIsUnauthorizedAndDown(String mode, String property) {
        apps.inMode(mode)
                .withPropertyValues("huaweicloud.auth." + property + "=wrong-one")
                .run(context -> {
                    assertThatThrownBy(() -> Applications.listVpcs(context))
                            .isInstanceOf(UnauthorizedException.class)
                            .hasMessageContaining("huaweicloud.auth." + property);
                    Health health = Applications.health(context);
                    assertThat(health.getStatus()).isEqualTo(Status.DOWN);
                    assertThat(health.getDetails().get("error")).asString().startsWith("UnauthorizedException");
                });
    }

    @ParameterizedTest
    @CsvSource({"aksk,secret-key,4", "token,password,1"})
    void aWrongSecretUnderLoadDoesNotLockTheUserOut(String mode, String property, int most) {
        apps.inMode(mode)
                .withPropertyValues(
                        "huaweicloud.auth." + property + "=wrong-one",
                        "huaweicloud.project-id=" + apps.emulator.projectId(),
                        "huaweicloud.health.cache-ttl=0")
                .run(context -> Applications.inParallel(65, 260, number -> {
                    if (number % 10 == 0) {
                        assertThat(Applications.health(context).getStatus()).isEqualTo(Status.DOWN);
                    } else {
                        assertThatThrownBy(() -> Applications.listVpcs(context))
                                .isInstanceOf(UnauthorizedException.class);
                    }
                }));

        assertThat(apps.emulator.requests()).hasSizeBetween(1, most);
    }

    @Test
    void accountsAndRegionsShareOnePoolWhoseThreadsEndWithTheContext() throws IOException {
        Set<Thread> before = ourThreads();
        List<String> regions = List.of("cn-north-4", "cn-east-3", "ap-southeast-1", "la-south-2", "xx-new-9");
        try (FixedServer server = new FixedServer("{\"vpcs\":[]}")) {
            ApplicationContextRunner runner = apps.pointed(Applications.bare())
                    .withConfiguration(Applications.metrics())
                    .withPropertyValues(
                            "huaweicloud.endpoint=" + server.url() + "/{region}", "huaweicloud.http.max-connections=4");
            for (int i = 0; i < 20; i++) {
                runner = runner.withPropertyValues(
                        "huaweicloud.accounts.a" + i + ".auth.access-key=KEY" + i,
                        "huaweicloud.accounts.a" + i + ".auth.secret-key=secret" + i);
            }
            runner.run(context -> {
                HuaweiCloud cloud = context.getBean(HuaweiCloud.class);
                Applications.inParallel(
                        8,
                        100,
                        n -> cloud.account("a" + n % 20)
                                .inRegion(regions.get(n / 20))
                                .inProject("p" + n)
                                .vpc()
                                .vpcs()
                                .list()
                                .toList());

                assertThat(ourThreads())
                        .filteredOn(thread -> !before.contains(thread))
                        .hasSize(1);
                MeterRegistry meters = context.getBean(MeterRegistry.class);
                assertThat(meters.get("huaweicloud.client.pool.max").gauge().value())
                        .isEqualTo(4);
                assertThat(meters.get("huaweicloud.client.pool.leased").gauge().value())
                        .isZero();
            });

            assertThat(server.requests).hasSize(100).allSatisfy(request -> {
                int n = Integer.parseInt(
                        request.headers().getFirst("X-Project-Id").substring(1));
                assertThat(request.uri().getPath()).isEqualTo("/" + regions.get(n / 20) + "/v1/p" + n + "/vpcs");
                assertThat(request.headers().getFirst("Authorization")).contains("Access=KEY" + n % 20 + ",");
            });
        }
        assertThat(ourThreads()).isSubsetOf(before);
    }

    private static Set<Thread> ourThreads() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().matches("huaweicloud-(?!emulator).*"))
                .collect(Collectors.toSet());
    }

    @Test
    void theApplicationsJacksonLocaleAndZoneAreNotOursNorOursTheirs() {
        Locale locale = Locale.getDefault();
        TimeZone zone = TimeZone.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        TimeZone.setDefault(TimeZone.getTimeZone("Asia/Kathmandu"));
        try {
            apps.withKey()
                    .withConfiguration(AutoConfigurations.of(JacksonAutoConfiguration.class))
                    .withPropertyValues(
                            "huaweicloud.site=CHINA",
                            "huaweicloud.health.services=IAM,IMS",
                            "spring.jackson.property-naming-strategy=UPPER_CAMEL_CASE",
                            "spring.jackson.default-property-inclusion=always",
                            "spring.jackson.serialization.indent-output=true",
                            "spring.jackson.deserialization.fail-on-unknown-properties=true")
                    .run(context -> {
                        assertThat(context).hasSingleBean(XmlMapper.class);
                        Vpc made = context.getBean(VpcClient.class)
                                .vpcs()
                                .create(v -> v.name("TITLE").enterpriseProjectId("0"));

                        RecordedRequest sent = apps.emulator.requests("vpc").get(0);
                        assertThat(sent.header("Content-Type")).startsWith("application/json");
                        assertThat(sent.body()).doesNotContain("\n");
                        assertThat(JsonMapper.shared().readValue(sent.body(), Map.class))
                                .isEqualTo(Map.of("vpc", Map.of("name", "TITLE", "enterprise_project_id", "0")));
                        assertThat(Duration.between(made.createdAt(), apps.emulator.now())
                                        .abs())
                                .isLessThan(Duration.ofMinutes(10));
                        assertThat(Applications.health(context).getStatus()).isEqualTo(Status.UP);

                        JsonMapper theirs = context.getBean(JsonMapper.class);
                        assertThat(theirs.writeValueAsString(new Basket(null)))
                                .isEqualToIgnoringWhitespace("{\"FirstItem\":null}");
                        assertThatThrownBy(() -> theirs.readValue("{\"Other\":1}", Basket.class))
                                .isInstanceOf(UnrecognizedPropertyException.class);
                    });
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(zone);
        }
    }

    @Test
    void anHttpExchangeInterfaceIsSignedAndMeasured() throws IOException {
        try (FixedServer smn = new FixedServer("{\"urn\":\"urn:smn:1\",\"request_id\":\"r\"}")) {
            apps.withKey()
                    .withConfiguration(Applications.metrics())
                    .withPropertyValues("huaweicloud.endpoints.notification=" + smn.url())
                    .run(context -> {
                        RestClient client = context.getBean(HuaweiCloud.class).restClient("smn");
                        Topics topics = HttpServiceProxyFactory.builderFor(RestClientAdapter.create(client))
                                .build()
                                .createClient(Topics.class);

                        assertThat(topics.create(Map.of("name", "alerts")).urn())
                                .isEqualTo("urn:smn:1");
                        assertThat(context.getBean(MeterRegistry.class)
                                        .get("huaweicloud.client.requests")
                                        .tags("service", "smn", "operation", "/v2/{project_id}/notifications/topics")
                                        .timer()
                                        .count())
                                .isOne();
                    });

            FixedServer.Received sent = smn.requests.get(0);
            assertThat(sent.uri().getPath()).isEqualTo("/v2/" + apps.emulator.projectId() + "/notifications/topics");
            assertThat(sent.body()).isEqualTo("{\"name\":\"alerts\"}");
            assertThat(sent.headers().getFirst("Authorization"))
                    .startsWith("SDK-HMAC-SHA256 Access=" + apps.emulator.accessKey());
        }
    }

    @Test
    void callsGoThroughTheProxy() throws IOException {
        try (FixedServer proxy = new FixedServer("{\"vpcs\":[]}")) {
            apps.withKey()
                    .withPropertyValues(
                            "huaweicloud.project-id=p1",
                            "huaweicloud.http.proxy.host=127.0.0.1",
                            "huaweicloud.http.proxy.port=" + proxy.port())
                    .run(Applications::listVpcs);

            assertThat(proxy.requests.get(0).uri().toString()).startsWith(apps.emulator.endpoint("vpc"));
            assertThat(apps.emulator.requests()).isEmpty();
        }
    }

    @Test
    void oneAttemptMeansOneRequest() {
        apps.emulator.nextCalls("vpc", 2).fail(503);
        apps.withKey()
                .withPropertyValues("huaweicloud.retry.max-attempts=1")
                .run(context ->
                        assertThatThrownBy(() -> Applications.listVpcs(context)).isInstanceOf(ServiceException.class));
        assertThat(apps.emulator.requests("vpc")).hasSize(1);
    }

    @Test
    void theReplySizeLimitHolds() {
        apps.withKey()
                .withPropertyValues("huaweicloud.http.max-response-size=5B")
                .run(context -> assertThatThrownBy(() -> Applications.listVpcs(context))
                        .hasMessageContaining("huaweicloud.http.max-response-size"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "file:"})
    void readsACredentialsFile(String scheme, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("credentials.csv"),
                "User Name,Access Key Id,Secret Access Key\nme,%s,%s\n"
                        .formatted(apps.emulator.accessKey(), apps.emulator.secretKey()));
        apps.pointed(Applications.bare())
                .withPropertyValues("huaweicloud.auth.credentials-file=" + scheme + file)
                .run(context -> assertThat(Applications.listVpcs(context)).isEmpty());
    }

    @Test
    void takesKeysFromTheMetadataServiceAtItsConfiguredAddress() throws IOException {
        String reply = """
                {"credential":{"access":"TEMP","secret":"s","securitytoken":"t0","expires_at":"2999-01-01T00:00:00Z"},\
                "vpcs":[]}""";
        try (FixedServer server = new FixedServer(reply)) {
            Applications.bare()
                    .withPropertyValues(
                            "huaweicloud.region=cn-north-4",
                            "huaweicloud.project-id=p1",
                            "huaweicloud.endpoint=" + server.url(),
                            "huaweicloud.auth.metadata.url=" + server.url(),
                            "huaweicloud.auth.metadata.enabled=true")
                    .run(Applications::listVpcs);

            assertThat(server.requests.get(server.requests.size() - 1).headers().getFirst("X-Security-Token"))
                    .isEqualTo("t0");
        }
    }

    record Basket(String firstItem) {}

    record Topic(String urn) {}

    interface Topics {
        @PostExchange("/v2/{project_id}/notifications/topics")
        Topic create(@RequestBody Map<String, String> topic);
    }
}
