package io.hwspring.cloud.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import io.hwspring.cloud.HuaweiCloud;
import io.hwspring.cloud.core.ConfigurationException;
import io.hwspring.cloud.core.auth.HuaweiCloudCredentialsProvider;
import io.hwspring.cloud.core.internal.sandbox.Sandbox;
import io.hwspring.cloud.emulator.HuaweiCloudEmulator;
import io.hwspring.cloud.emulator.RecordedRequest;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

class EmulatorModeTest {

    private final ApplicationContextRunner runner =
            Applications.bare().withPropertyValues("huaweicloud.emulator.enabled=true");

    @ParameterizedTest
    @ValueSource(strings = {"true", "yes", "TRUE"})
    void needsNoOtherProperty(String on) {
        Applications.bare()
                .withPropertyValues("huaweicloud.emulator.enabled=" + on)
                .run(context -> {
                    Applications.listVpcs(context);
                    assertThat(context.getBean(HuaweiCloudEmulator.class).requests())
                            .extracting(RecordedRequest::service)
                            .containsExactly("vpc");
                });
    }

    @Test
    void nothingThatIsConfiguredLeadsElsewhere() throws IOException {
        try (FixedServer decoy = new FixedServer("{}")) {
            Map<String, String> environment = Map.of(
                    "OS_VPC_ENDPOINT_OVERRIDE",
                    decoy.url(),
                    "HUAWEICLOUD_SDK_IAM_ENDPOINT",
                    decoy.url(),
                    "HUAWEICLOUD_SDK_AK",
                    "REAL",
                    "HUAWEICLOUD_SDK_SK",
                    "REAL");
            ApplicationContextRunner real = Applications.bare(Sandbox.empty().withEnvironment(environment))
                    .withBean(HuaweiCloudCredentialsProvider.class, () -> () -> {
                        throw new AssertionError("The provider was asked");
                    })
                    .withBean(HuaweiCloudConnectionDetails.class, () -> new HuaweiCloudConnectionDetails() {
                        @Override
                        public String getEndpoint() {
                            return decoy.url();
                        }
                    })
                    .withPropertyValues(
                            "huaweicloud.emulator.enabled=true",
                            "huaweicloud.ssl-bundle=absent",
                            "huaweicloud.http.proxy.host=127.0.0.1:" + decoy.port());
            for (String account : List.of("huaweicloud.", "huaweicloud.accounts.prod.")) {
                real = real.withPropertyValues(
                        account + "endpoint=" + decoy.url(),
                        account + "endpoints.vpc=" + decoy.url(),
                        account + "project-id=REAL",
                        account + "domain-id=REAL",
                        account + "enterprise-project-id=REAL",
                        account + "auth.url=" + decoy.url(),
                        account + "auth.access-key=REAL",
                        account + "auth.secret-key=REAL",
                        account + "auth.security-token=REAL",
                        account + "auth.credentials-file=/REAL",
                        account + "auth.agency.name=REAL",
                        account + "auth.metadata.url=" + decoy.url(),
                        account + "auth.metadata.enabled=true");
            }

            real.run(context -> {
                HuaweiCloud cloud = context.getBean(HuaweiCloud.class);
                for (HuaweiCloud view : List.of(cloud, cloud.account("prod"), cloud.inRegion("eu-west-101"))) {
                    view.vpc().vpcs().create(v -> v.name("v" + UUID.randomUUID()));
                }
                HuaweiCloudEmulator emulator = context.getBean(HuaweiCloudEmulator.class);
                assertThat(emulator.requests("vpc")).hasSize(3);
                assertThat(emulator.requests())
                        .noneMatch(request -> (request.path() + request.headers() + request.body()).contains("REAL"));
            });
            assertThat(decoy.requests).isEmpty();
        }
    }

    @Test
    void unsetPlaceholdersAndHalfMadeSettingsDoNotStopIt() {
        Applications.withYaml("""
                huaweicloud:
                  emulator.enabled: true
                  region: ${REGION}
                  site: ${SITE}
                  verify: ${VERIFY}
                  http.proxy: {host: "${HOST}", port: "${PORT}"}
                  auth:
                    secret-key: ${HUAWEICLOUD_SDK_SK}
                    password: 0123456
                    agency.duration: ${DURATION}
                    metadata.enabled: ${ON_ECS}
                  accounts.prod.auth.access-key: ${PROD_AK}
                """).run(context -> {
            assertThat(Applications.listVpcs(context)).isEmpty();
            assertThat(context.getBean(HuaweiCloud.class)
                            .account("prod")
                            .vpc()
                            .vpcs()
                            .list())
                    .isEmpty();
        });
    }

    @Test
    void keepsEachAccountsRegionAndKindOfLogIn() {
        runner.withPropertyValues(
                        "huaweicloud.region=LA-South-2",
                        "huaweicloud.accounts.ops.region=cn-east-3",
                        "huaweicloud.accounts.ops.auth.username=${OPS_USER}")
                .run(context -> {
                    HuaweiCloudEmulator emulator = context.getBean(HuaweiCloudEmulator.class);
                    Applications.listVpcs(context);
                    context.getBean(HuaweiCloud.class)
                            .account("ops")
                            .vpc()
                            .vpcs()
                            .list()
                            .toList();

                    assertThat(emulator.region()).isEqualTo("la-south-2");
                    List<RecordedRequest> calls = emulator.requests("vpc");
                    assertThat(calls.get(0).path()).contains(emulator.projectId());
                    assertThat(calls.get(0).header("Authorization")).isNotNull();
                    assertThat(calls.get(1).path()).contains(emulator.projectId("cn-east-3"));
                    assertThat(calls.get(1).header("X-Auth-Token")).isNotNull();
                });
    }

    @Test
    void usesTheApplicationsOwnEmulator() {
        HuaweiCloudEmulator own =
                HuaweiCloudEmulator.builder().accessKey("OWN", "own-secret").start();
        runner.withBean(HuaweiCloudEmulator.class, () -> own).run(context -> {
            Applications.listVpcs(context);
            assertThat(own.requests("vpc").get(0).header("Authorization")).contains("Access=OWN");
        });
    }

    @ParameterizedTest
    @CsvSource({"huaweicloud.emulator.realistic=true, CREATING", "huaweicloud.emulator.port=0, OK"})
    void lagsOnlyWhenAskedTo(String property, String firstStatus) {
        runner.withPropertyValues(property).run(context -> {
            HuaweiCloudEmulator emulator = context.getBean(HuaweiCloudEmulator.class);
            context.getBean(HuaweiCloud.class).vpc().vpcs().create(v -> v.name("shop"));

            assertThat(emulator.requests("vpc").get(0).responseBody()).contains("\"" + firstStatus + "\"");
        });
    }

    @Test
    void aTakenPortNamesItsProperty() throws IOException {
        try (FixedServer other = new FixedServer("{}")) {
            runner.withPropertyValues("huaweicloud.emulator.port=" + other.port())
                    .run(context -> assertThat(context)
                            .getFailure()
                            .rootCause()
                            .hasMessageStartingWith("huaweicloud.emulator.port"));
        }
    }

    @Test
    void failsClearlyWithoutTheEmulatorOnTheClasspath() {
        runner.withClassLoader(new FilteredClassLoader(HuaweiCloudEmulator.class))
                .run(context -> assertThat(context)
                        .getFailure()
                        .rootCause()
                        .isInstanceOf(ConfigurationException.class)
                        .hasMessageContaining("io.hwspring.cloud:huaweicloud-emulator"));
    }

    @Test
    void aCloudThatTheApplicationBuiltForElsewhereStopsTheStart() {
        runner.withBean(
                        "own",
                        HuaweiCloud.class,
                        () -> HuaweiCloud.builder()
                                .customizer(Sandbox.empty())
                                .endpoint("http://127.0.0.1:1/{service}")
                                .build())
                .run(context -> assertThat(context)
                        .getFailure()
                        .rootCause()
                        .isInstanceOf(ConfigurationException.class)
                        .hasMessageContaining("'own' would call http://127.0.0.1:1/"));
    }

    @Test
    void anAccountKeepsTheRegionThatItsProjectNames() {
        runner.withPropertyValues("huaweicloud.project-name=cn-east-2_dev")
                .run(context -> assertThat(
                                context.getBean(HuaweiCloudEmulator.class).region())
                        .isEqualTo("cn-east-2"));
    }
}
