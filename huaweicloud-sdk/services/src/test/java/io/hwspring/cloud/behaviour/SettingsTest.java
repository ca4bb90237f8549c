package io.hwspring.cloud.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.hwspring.cloud.core.ConfigurationException;
import io.hwspring.cloud.core.internal.http.PoolUsage;
import io.hwspring.cloud.core.internal.service.Operation;
import io.hwspring.cloud.core.internal.session.Session;
import io.hwspring.cloud.core.loopback.Received;
import io.hwspring.cloud.testing.ModelledFixture;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest extends ModelledFixture {

    private String endpoint(Builder builder, String service, String path) {
        return builder.accessKey(AK, SK).build().endpoint(Operation.of(service, "x", "GET", path));
    }

    @ParameterizedTest
    @ValueSource(strings = {"AKSK", "ak-sk", " ak/sk ", "AK_SK"})
    void untidyValuesMeanTheSameAsCleanOnes(String mode) {
        get(withKey().build());
        Received clean = server.last();
        get(withKey()
                .authMode(mode)
                .accessKey("\uFEFF " + AK + "\n", "\"" + SK + "\"\u00A0\r\n")
                .securityToken(" ")
                .password("ignored", "${UNSET}", null)
                .region(" CN-North-4")
                .projectId("p1\n")
                .build());
        assertThat(server.last().headers()).isEqualTo(clean.headers());
    }

    @Test
    void aPasswordKeepsEverythingButItsLineEnd() {
        server.next(token("token-1"));
        withPassword().password(" ann ", " a${b}'\n", "acme").build().projectId();
        assertThat(server.last().text()).contains("\"name\":\"ann\"", "\"password\":\" a${b}'\"");
    }

    @ParameterizedTest
    @CsvSource({
        "ecs.example.com, https://ecs.example.com",
        "' HTTPS://ECS.Example.com:443/ ', https://ecs.example.com",
        "ecs.example.com:8443, https://ecs.example.com:8443",
        "http://my_host:80/v1, http://my_host",
        "https://ecs.example.com/v2/%(project_id)s, https://ecs.example.com",
        "https://ecs.example.com/V1.0/$(tenant_id)s/, https://ecs.example.com",
        "https://ecs.example.com/autoscaling-api/v1/{project_id}, https://ecs.example.com",
        "https://ecs.example.com/v2.1/0123456789abcdef0123456789abcdef, https://ecs.example.com",
        "https://gateway.example.com/v1/{service}/v3, https://gateway.example.com/v1/ecs",
        "http://[::1]:8080, http://[::1]:8080",
        "{service}.{region}.example.com, https://ecs.r-1.example.com"
    })
    void anEndpointMayBeWrittenInAnyForm(String written, String clean) {
        assertThat(endpoint(offline().region("r-1").endpoint("ecs", written), "ecs", "/v1/x"))
                .isEqualTo(clean);
    }

    @ParameterizedTest
    @CsvSource({
        "xx-new-9,,,ecs,ecs.xx-new-9.myhuaweicloud.com", "xx-new-9,,,iam,iam.myhuaweicloud.com",
        "xx-new-9,,,cdn,cdn.myhuaweicloud.com", "eu-west-0,,,ecs,ecs.eu-west-0.myhuaweicloud.com",
        "eu-west-101,,,ecs,ecs.eu-west-101.myhuaweicloud.eu", "eu-west-101,,,iam,iam.eu-west-101.myhuaweicloud.eu",
        "eu-west-101,,,cdn,cdn.myhuaweicloud.eu", "eu-west-101,,,bss,bss.myhuaweicloud.eu",
        "eu-west-101,,,tms,tms.eu-west-101.myhuaweicloud.eu", "ap-southeast-1,,,bss,bss.myhuaweicloud.com",
        "cn-north-4,International,,bss,bss-intl.myhuaweicloud.com", "cn-north-4,intl,,tms,tms-intl.myhuaweicloud.com",
        "cn-north-4,intl,,eps,eps.myhuaweicloud.com", "ru-moscow-1,,,eps,eps.ru-moscow-1.myhuaweicloud.com",
        "r-1,,.Example.com,vpc,vpc.r-1.example.com", "r-1,,example.com,iam,iam.r-1.example.com"
    })
    void hostsFollowThePattern(String region, String site, String cloud, String service, String host) {
        assertThat(endpoint(offline().region(region).site(site).cloud(cloud), service, "/v1/x"))
                .isEqualTo("https://" + host);
    }

    @ParameterizedTest
    @CsvSource({
        "identity,iam,/v3/users,/v3.0/OS-USER/users",
        "COMPUTE,ecs,/v2.1/{project_id}/servers,/v2/{project_id}/cloudservers",
        "ecs1-1,ecs,/v1.1/{project_id}/cloudservers,/v1/{project_id}/cloudservers",
        "BLOCK_STORAGE,evs,/v2/{project_id}/volumes,/v2/{project_id}/cloudvolumes",
        "evsv2.1,evs,/v2.1/{project_id}/cloudvolumes,/v1/{project_id}/jobs",
        "image,ims,/v2/images,/v2/cloudimages",
        "network,vpc,/v2.0/ports,/v2.0/{project_id}/bandwidths",
        "vpc2,vpc,/v2.0/{project_id}/bandwidths,/v2.0/ports"
    })
    void aFamilyBeatsItsServiceWhichCoversTheRest(String name, String service, String inside, String outside) {
        Builder builder = offline().endpoint(service, "service.example");
        assertThat(endpoint(builder, service, inside)).isEqualTo("https://service.example");
        builder.endpoint(name, "family.example");
        assertThat(endpoint(builder, service, inside)).isEqualTo("https://family.example");
        assertThat(endpoint(builder, service, outside)).isEqualTo("https://service.example");
    }

    @Test
    void aPropertyBeatsTheGuidesVariableWhichBeatsTheTemplate() {
        Map<String, String> variables = Map.of(
                "OS_AUTO_SCALING_ENDPOINT_OVERRIDE", "https://variable.example/autoscaling-api/v1/%(project_id)s",
                "OS_RDSV1_ENDPOINT_OVERRIDE", "https://old.example/rds/v1/%(project_id)s");
        Builder builder =
                offline().customizer(sandbox.withEnvironment(variables)).endpoint("{service}.template.example");
        assertThat(endpoint(builder, "ces", "/x")).isEqualTo("https://ces.template.example");
        assertThat(endpoint(builder, "as", "/x")).isEqualTo("https://variable.example");
        assertThat(endpoint(builder, "rds", "/x")).isEqualTo("https://old.example");
        assertThat(endpoint(builder.endpoint("as", "property.example"), "as", "/x"))
                .isEqualTo("https://property.example");
    }

    @Test
    void aNamedAccountTakesOurEndpointsUnlessItIsInAnotherCloud() {
        Session session = offline()
                .region("r-1")
                .endpoint("ecs", "ours.example")
                .account("same", account -> account.accessKey("a", "s"))
                .account("other-one", account -> account.accessKey("a", "s").cloud("other.example"))
                .build();
        assertThat(session.account("same").endpoint("ecs")).isEqualTo("https://ours.example");
        assertThat(session.account("OTHER_ONE").endpoint("ecs")).isEqualTo("https://ecs.r-1.other.example");
    }

    @Test
    void withNoSettingsItOpensAndThenSaysWhatToSet() {
        Session session = offline().build();
        assertThat(session.isConfigured()).isFalse();
        assertThat(session.pool()).isEqualTo(new PoolUsage(0, 0, 0, 100));
        assertThatThrownBy(() -> session.endpoint(GET))
                .hasMessageContainingAll("huaweicloud.auth.access-key", "huaweicloud.region");
    }

    private DynamicTest refused(String property, String words, UnaryOperator<Builder> mistake) {
        return DynamicTest.dynamicTest(property + ": " + words, () -> {
            ConfigurationException refusal = catchThrowableOfType(
                    ConfigurationException.class,
                    () -> mistake.apply(offline().region("r-1")).build());
            assertThat(refusal.property()).isEqualTo("huaweicloud." + property);
            assertThat(refusal).hasMessageContaining(words).hasMessageNotContaining("Marker");
            assertThat(refusal.cure()).endsWith(".");
        });
    }

    @TestFactory
    Stream<DynamicTest> aMistakeIsRefusedAtOnceByName() {
        return Stream.of(
                refused("auth.access-key", "is not set", b -> b.accessKey(null, SK)),
                refused("auth.access-key", "is not set", b -> b.securityToken("MarkerToken")),
                refused("auth.access-key", "is not set", b -> b.authMode("aksk")),
                refused("auth.access-key", ".username", b -> b.authUrl("iam.example")),
                refused("auth.secret-key", "is not set", b -> b.accessKey(AK, " ")),
                refused("auth.secret-key", "Set MY_SK in the environment", b -> b.accessKey(AK, "${MY_SK}")),
                refused("auth.secret-key", "inside it", b -> b.accessKey(AK, "Marker\nKey")),
                refused("auth.password", "unresolved", b -> b.password("ann", "${PREFIX}-${PASS}", "acme")),
                refused("auth.password", "${PASS}", b -> b.password("ann", "${PASS}", "acme")),
                refused("auth.password", "is not set", b -> b.password("ann", null, "acme")),
                refused("auth.username", "is not set", b -> b.authMode("TOKEN").accessKey(AK, SK)),
                refused("auth.domain-name", "huaweicloud.domain-id", b -> b.password("ann", PASSWORD, null)),
                refused("auth.mode", "both", b -> b.accessKey(AK, SK).password("ann", PASSWORD, "acme")),
                refused("auth.mode", "aksk or token", b -> b.authMode("oauth")),
                refused("auth.credentials-file", "does not exist", b -> b.credentialsFile(Path.of("no-such-file"))),
                refused(
                        "auth.agency.domain-name",
                        "is not set",
                        b -> b.accessKey(AK, SK).agency(a -> a.name("ops"))),
                refused(
                        "auth.agency.duration",
                        "15 minutes",
                        b -> b.accessKey(AK, SK)
                                .agency(a -> a.name("ops").domainName("x").duration(Duration.ofSeconds(9)))),
                refused("region", "is not set", b -> b.region(null).accessKey(AK, SK)),
                refused("region", "letters, digits", b -> b.region("x.example/")),
                refused("region", "${REGION}", b -> b.region("${REGION}")),
                refused("cloud", "domain suffix", b -> b.cloud("example.com/#")),
                refused("site", "europe", b -> b.site("mars")),
                refused("project-name", "outside r-1", b -> b.projectName("cn-north-4_dev")),
                refused("project-id", "not an id", b -> b.projectId("../x")),
                refused("endpoint", "host name", b -> b.endpoint("https://ann:Marker@example.com")),
                refused("endpoint", "scheme", b -> b.endpoint("ftp://example.com")),
                refused("endpoint", "placeholder", b -> b.endpoint("example.com/{svc}")),
                refused("endpoints.ecs", "port", b -> b.endpoint("ecs", "example.com:99999")),
                refused("endpoints.ecs", "query", b -> b.endpoint("ecs", "example.com/a?b")),
                refused("accounts.b.auth.secret-key", "is not set", b -> b.account("b", a -> a.accessKey(AK, null))),
                refused("http.read-timeout", "1 millisecond", b -> b.http(h -> h.readTimeout(Duration.ZERO))),
                refused("http.max-connections", "at least 1", b -> b.http(h -> h.maxConnections(0))),
                refused("http.proxy.port", "is not set", b -> b.http(h -> h.proxy("proxy.example", null))),
                refused("http.proxy.port", "differs", b -> b.http(h -> h.proxy("proxy.example:1", 2))),
                refused("http.proxy.host", "is not set", b -> b.http(h -> h.proxyCredentials("pat", PASSWORD))),
                refused("retry.max-attempts", "at least 1", b -> b.retry(r -> r.maxAttempts(0))));
    }
}
