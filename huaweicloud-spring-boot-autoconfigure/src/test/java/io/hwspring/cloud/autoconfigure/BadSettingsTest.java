package io.hwspring.cloud.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.hwspring.cloud.core.ConfigurationException;
import io.hwspring.cloud.core.internal.sandbox.Sandbox;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.Banner;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.util.unit.DataSize;

@ExtendWith(OutputCaptureExtension.class)
class BadSettingsTest {

    private static ConfigurationException refusal(ApplicationContextRunner runner) {
        AtomicReference<Throwable> failure = new AtomicReference<>();
        runner.run(context -> failure.set(context.getStartupFailure()));
        assertThat(failure.get()).rootCause().isInstanceOf(ConfigurationException.class);
        return (ConfigurationException) NestedExceptionUtils.getRootCause(failure.get());
    }

    @ParameterizedTest
    @ValueSource(strings = {"0123456", "123456", "1_000", "0x1F", "12.50", "1e10", "yes", "off"})
    void aPasswordThatYamlChangesIsRefused(String password) {
        ConfigurationException refusal = refusal(Applications.withYaml("""
                huaweicloud:
                  region: cn-north-4
                  auth: {username: me, domain-name: acme, password: %s}
                """.formatted(password)));

        assertThat(refusal.property()).isEqualTo("huaweicloud.auth.password");
        assertThat(refusal.cure()).contains("quotes");
        assertThat(refusal.problem()).contains("3:53").doesNotContain(password, "42798");
    }

    @ParameterizedTest
    @ValueSource(strings = {"accounts.prod.auth.secret-key", "http.proxy.password", "project-id", "auth.username"})
    void soIsAnyOtherText(String name) {
        assertThat(refusal(Applications.withYaml("huaweicloud." + name + ": 0123456"))
                        .property())
                .isEqualTo("huaweicloud." + name);
    }

    @Test
    void soIsOneBehindAPlaceholder() {
        String yaml = "vault.pin: 0123456\nalias: ${vault.pin}\nhuaweicloud.auth.password: ${alias:none}";
        assertThat(refusal(Applications.withYaml(yaml)).cure()).contains("quotes");
    }

    @Test
    void aQuotedPasswordTheDefaultEnterpriseProjectAndAPortPlaceholderAreAccepted() {
        Applications.withYaml("""
                gateway-port: 8443
                huaweicloud:
                  region: cn-north-4
                  endpoint: https://127.0.0.1:${gateway-port}/{service}
                  enterprise-project-id: 0
                  auth: {username: me, domain-name: acme, password: "0123456"}
                """)
                .run(context -> assertThat(context.getBean(HuaweiCloudProperties.class)
                                .auth()
                                .password())
                        .isEqualTo("0123456"));
    }

    @Test
    void spacesAndQuotesAroundATypedValueAreDropped() {
        Applications.withYaml("""
                huaweicloud.http: {read-timeout: "30s  ", max-response-size: "'1KB'", max-connections: '"7"'}
                """)
                .run(context -> assertThat(
                                context.getBean(HuaweiCloudProperties.class).http())
                        .extracting("readTimeout", "maxResponseSize", "maxConnections")
                        .containsExactly(Duration.ofSeconds(30), DataSize.ofBytes(1024), 7));
    }

    @Test
    void theApplicationsOwnPropertiesAreLeftAlone() {
        Applications.withYaml("shop.pin: 123")
                .withUserConfiguration(Shop.class)
                .run(context ->
                        assertThat(context.getBean(Shop.Settings.class).pin()).isEqualTo("123"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "region",
                "project-id",
                "endpoint",
                "endpoints.ecs",
                "verify",
                "ssl-bundle",
                "auth.access-key",
                "auth.secret-key",
                "auth.credentials-file",
                "auth.agency.duration",
                "http.proxy.port",
                "retry.deadline",
                "accounts.prod.region",
                "emulator.enabled",
                "health.services"
            })
    void anUnresolvedPlaceholderIsNamedWithItsProperty(String name) {
        ConfigurationException refusal = refusal(Applications.bare()
                .withPropertyValues(
                        "huaweicloud.region=cn-north-4",
                        "huaweicloud.auth.access-key=AK",
                        "huaweicloud.auth.secret-key=SK",
                        "huaweicloud." + name + "=${NOT_SET}"));

        assertThat(refusal.property()).isEqualTo("huaweicloud." + name);
        assertThat(refusal).hasMessageContaining("${NOT_SET}");
    }

    @ParameterizedTest
    @CsvSource({
        "auth.secret-key=SK, auth.access-key",
        "auth.username=me auth.password=pw, auth.domain-name",
        "accounts.prod.region=cn-east-3, accounts.prod.auth.access-key",
        "auth.mode=oauth, auth.mode",
        "region=x.example/, region",
        "site=mars, site",
        "cloud=a/b, cloud",
        "domain-id=a/b, domain-id",
        "enterprise-project-id=a/b, enterprise-project-id",
        "auth.access-key=AK auth.secret-key=SK auth.agency.name=ops, auth.agency.domain-name",
        "auth.access-key=AK auth.secret-key=SK auth.agency.name=ops auth.agency.domain-name=acme"
                + " auth.agency.duration=1m, auth.agency.duration",
        "ssl-bundle=absent, ssl-bundle",
        "http.connect-timeout=0s, http.connect-timeout",
        "http.read-timeout=0s, http.read-timeout",
        "http.max-connections=many, http.max-connections",
        "http.max-response-size=big, http.max-response-size",
        "http.proxy.host=127.0.0.1:1 http.proxy.username=me, http.proxy.password",
        "retry.max-attempts=0, retry.max-attempts",
        "retry.initial-delay=-1s, retry.initial-delay",
        "retry.max-delay=-1s, retry.max-delay",
        "retry.deadline=0s, retry.deadline",
        "health.services=ecs health.timeout=0s, health.timeout",
        "health.cache-ttl=-1s, health.cache-ttl",
        "obs.part-size=99KB, obs.part-size",
        "obs.part-size=6GB, obs.part-size",
        "obs.concurrency=0, obs.concurrency",
        "obs.addressing=dns, obs.addressing",
        "health.services=dns, health.services"
    })
    void aHalfMadeOrWrongSettingNamesItsProperty(String settings, String blamed) {
        String[] properties = Stream.of(("region=cn-north-4 " + settings).split(" "))
                .map(setting -> "huaweicloud." + setting)
                .toArray(String[]::new);
        assertThat(refusal(Applications.bare().withPropertyValues(properties)).property())
                .isEqualTo("huaweicloud." + blamed);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "huaweicloud.auth.password: 1234567 | huaweicloud.auth.password | 1234567",
                "huaweicloud.accounts.secret-key: MARKER | huaweicloud.accounts.secret-key | MARKER",
                "huaweicloud.http.proxy.port: MARKER | huaweicloud.http.proxy.port | MARKER",
                "huaweicloud.auth.password: MARKER${huaweicloud.auth.password} | huaweicloud.auth.password | MARKER",
                "huaweicloud.auth.secret-key: MARKER | huaweicloud.auth.access-key | MARKER"
            })
    void theFailureReportNamesThePropertyAndNotTheSecret(
            String yaml, String property, String secret, @TempDir Path folder, CapturedOutput output)
            throws IOException {
        Path file = Files.writeString(folder.resolve("application.yml"), yaml);
        SpringApplicationBuilder application = new SpringApplicationBuilder(Clients.class)
                .bannerMode(Banner.Mode.OFF)
                .properties("spring.config.location=" + file.toUri());

        Throwable failure = catchThrowable(application::run);

        StringWriter trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        assertThat(trace.toString()).doesNotContain(secret);
        assertThat(output.getAll())
                .containsSubsequence("APPLICATION FAILED TO START", "Description:", property, "Action:")
                .doesNotContain(secret);
    }

    @Test
    void aMisspeltNameIsWarnedOfWithoutItsValue(CapturedOutput output) {
        Applications.withYaml("""
                huaweicloud:
                  enabled: true
                  secret-key: MARKER
                  projectId: p1
                  endpoints: {ecsv1.1: "127.0.0.1:1"}
                  health.services: [ecs]
                  services: {ecs.enabled: true, ecss.enabled: false}
                  accounts.prod.auth: {access-key: AK, secret_key: SK}
                """).run(context -> assertThat(context).hasNotFailed());

        assertThat(output.getAll().lines().filter(line -> line.contains("is not a property")))
                .satisfiesExactly(
                        line -> assertThat(line).contains("huaweicloud.secret-key"),
                        line -> assertThat(line).contains("huaweicloud.services.ecss.enabled"));
        assertThat(output).doesNotContain("MARKER");
    }

    @Configuration(proxyBeanMethods = false)
    @ImportAutoConfiguration(HuaweiCloudAutoConfiguration.class)
    static class Clients {

        @Bean
        Sandbox surroundings() {
            return Sandbox.empty();
        }
    }

    @EnableConfigurationProperties(Shop.Settings.class)
    static class Shop {

        @ConfigurationProperties("shop")
        record Settings(String pin) {}
    }
}
