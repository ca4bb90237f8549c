package io.hwspring.cloud.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import io.hwspring.cloud.HuaweiCloud;
import io.micrometer.core.instrument.MeterRegistry;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.slf4j.LoggerFactory;
import org.springframework.boot.actuate.context.properties.ConfigurationPropertiesReportEndpoint;
import org.springframework.boot.actuate.endpoint.SanitizingFunction;
import org.springframework.boot.actuate.endpoint.Show;
import org.springframework.boot.actuate.env.EnvironmentEndpoint;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.ConfigurableApplicationContext;
import tools.jackson.databind.json.JsonMapper;

@ExtendWith(OutputCaptureExtension.class)
class SecretsTest {

    @RegisterExtension
    final Applications apps = new Applications();

    @Test
    void markerSecretsAppearNowhere(CapturedOutput output) {
        Logger ours = (Logger) LoggerFactory.getLogger("io.hwspring");
        Level level = ours.getLevel();
        ours.setLevel(Level.TRACE);
        List<String> shown = new ArrayList<>();
        try {
            apps.withKey()
                    .withConfiguration(Applications.metrics())
                    .withPropertyValues(
                            "vault.item=MARKER-key",
                            "HUAWEICLOUD_SDK_SK=MARKER-variable",
                            "huaweicloud.auth.secret-key=${vault.item}",
                            "huaweicloud.auth.security-token=MARKER-token",
                            "huaweicloud.accounts.ops.auth.username=ops",
                            "huaweicloud.accounts.ops.auth.password=MARKER-password",
                            "huaweicloud.accounts.ops.auth.domain-name=acme")
                    .run(context -> {
                        HuaweiCloud cloud = context.getBean(HuaweiCloud.class);
                        for (HuaweiCloud account : List.of(cloud, cloud.account("ops"))) {
                            StringWriter trace = new StringWriter();
                            catchThrowable(() -> account.vpc().vpcs().list().toList())
                                    .printStackTrace(new PrintWriter(trace));
                            shown.add(trace.toString());
                        }
                        shown.add(Applications.health(context).toString());
                        context.getBeansOfType(Object.class).values().stream()
                                .filter(bean -> bean.getClass().getName().startsWith("io.hwspring"))
                                .forEach(bean -> shown.add(bean.toString()));
                        context.getBean(MeterRegistry.class)
                                .forEachMeter(meter -> shown.add(meter.getId().toString()));
                        shown.add(endpoints(context));
                    });
        } finally {
            ours.setLevel(level);
        }

        assertThat(String.join("\n", shown))
                .contains("UnauthorizedException", "vault.item", "securityToken")
                .doesNotContain("MARKER");
        assertThat(output).contains("/v3/auth/tokens").doesNotContain("MARKER");
    }

    @Test
    void anIdTokenAppearsNowhereEvenWhereItIsMisplaced(@TempDir Path folder, CapturedOutput output) throws IOException {
        String token = "eyJhbGciOiJSUzI1NiJ9.MARKER.MARKER";
        Path file = Files.writeString(folder.resolve("id-token"), token);
        apps.emulator.nextCall("iam").fail(401, "IAM.0001", "cannot verify " + token);

        apps.pointed(Applications.bare())
                .withPropertyValues(
                        "huaweicloud.auth.oidc.idp-id=ci",
                        "huaweicloud.auth.oidc.id-token-file=" + file,
                        "huaweicloud.auth.oidc.id-token=MARKER",
                        "huaweicloud.accounts.b.auth.access-key=AKAK",
                        "huaweicloud.accounts.b.auth.secret-key=SKSK",
                        "huaweicloud.accounts.b.auth.oidc.id-token-file=${job.jwt}",
                        "job.jwt=" + token,
                        "HUAWEICLOUD_SDK_ID_TOKEN_FILE=" + token + "2")
                .run(context -> assertThat(Applications.health(context)
                                + endpoints(context)
                                + context.getBean(HuaweiCloudProperties.class))
                        .contains("DOWN", "idTokenFile", folder.getFileName().toString())
                        .doesNotContain("MARKER"));
        assertThat(output).doesNotContain("MARKER");
    }

    @Test
    void theProxysPasswordIsMaskedAndOtherValuesAreNot() {
        Applications.bare()
                .withPropertyValues(
                        "huaweicloud.http.proxy.host=127.0.0.1:3128",
                        "huaweicloud.http.proxy.username=me",
                        "huaweicloud.http.proxy.password=MARKER",
                        "shop.password=theirs")
                .run(context -> assertThat(endpoints(context) + context.getBean(HuaweiCloudProperties.class))
                        .contains("127.0.0.1:3128", "theirs")
                        .doesNotContain("MARKER"));
    }

    /** The {@code env} and {@code configprops} endpoints, with {@code show-values: always}. */
    private static String endpoints(ConfigurableApplicationContext context) {
        Collection<SanitizingFunction> masks =
                context.getBeansOfType(SanitizingFunction.class).values();
        ConfigurationPropertiesReportEndpoint configprops =
                new ConfigurationPropertiesReportEndpoint(masks, Show.ALWAYS);
        configprops.setApplicationContext(context);
        return JsonMapper.shared()
                .writeValueAsString(List.of(
                        configprops.configurationProperties(),
                        new EnvironmentEndpoint(context.getEnvironment(), masks, Show.ALWAYS).environment(null)));
    }
}
