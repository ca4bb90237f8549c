package io.hwspring.cloud.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.mock;

import io.hwspring.cloud.HuaweiCloud;
import io.hwspring.cloud.autoscaling.AsClient;
import io.hwspring.cloud.bss.BssClient;
import io.hwspring.cloud.cdn.CdnClient;
import io.hwspring.cloud.ces.CesClient;
import io.hwspring.cloud.core.ConfigurationException;
import io.hwspring.cloud.core.auth.HuaweiCloudCredentialsProvider;
import io.hwspring.cloud.core.config.HuaweiCloudCustomizer;
import io.hwspring.cloud.core.internal.sandbox.Sandbox;
import io.hwspring.cloud.csms.CsmsClient;
import io.hwspring.cloud.cts.CtsClient;
import io.hwspring.cloud.ecs.EcsClient;
import io.hwspring.cloud.elb.ElbClient;
import io.hwspring.cloud.emulator.HuaweiCloudEmulator;
import io.hwspring.cloud.emulator.RecordedRequest;
import io.hwspring.cloud.eps.EpsClient;
import io.hwspring.cloud.evs.EvsClient;
import io.hwspring.cloud.iam.IamClient;
import io.hwspring.cloud.ims.ImsClient;
import io.hwspring.cloud.kms.KmsClient;
import io.hwspring.cloud.rds.RdsClient;
import io.hwspring.cloud.smn.SmnClient;
import io.hwspring.cloud.tms.TmsClient;
import io.hwspring.cloud.vpc.VpcClient;
import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.boot.health.contributor.Status;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;

class BeansTest {

    private static final Map<String, Class<?>> CLIENTS = Map.ofEntries(
            Map.entry("iam", IamClient.class),
            Map.entry("ims", ImsClient.class),
            Map.entry("vpc", VpcClient.class),
            Map.entry("ecs", EcsClient.class),
            Map.entry("evs", EvsClient.class),
            Map.entry("as", AsClient.class),
            Map.entry("ces", CesClient.class),
            Map.entry("elb", ElbClient.class),
            Map.entry("cts", CtsClient.class),
            Map.entry("cdn", CdnClient.class),
            Map.entry("bss", BssClient.class),
            Map.entry("tms", TmsClient.class),
            Map.entry("eps", EpsClient.class),
            Map.entry("rds", RdsClient.class),
            Map.entry("csms", CsmsClient.class),
            Map.entry("kms", KmsClient.class),
            Map.entry("smn", SmnClient.class));

    @RegisterExtension
    final Applications apps = new Applications();

    static Set<String> services() {
        return CLIENTS.keySet();
    }

    @Test
    void startsWithoutPropertiesAndTheFirstCallSaysWhatToSet() {
        Applications.bare().run(context -> {
            CLIENTS.values().forEach(type -> assertThat(context).hasSingleBean(type));
            assertThat(context).doesNotHaveBean(HuaweiCloudEmulator.class);
            assertThatThrownBy(() -> Applications.listVpcs(context))
                    .isInstanceOf(ConfigurationException.class)
                    .hasMessageContaining("huaweicloud.");
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"aksk", "token"})
    void startUpSendsNothing(String mode) {
        apps.inMode(mode).withConfiguration(Applications.metrics()).run(context -> {
            assertThat(context.getBean(EcsClient.class))
                    .isSameAs(context.getBean(HuaweiCloud.class).ecs());
            assertThat(apps.emulator.requests()).isEmpty();
        });
    }

    @ParameterizedTest
    @MethodSource("services")
    void aServiceCanBeSwitchedOffAlone(String off) {
        Applications.bare()
                .withPropertyValues("huaweicloud.services." + off + ".enabled=false")
                .run(context -> CLIENTS.forEach((service, type) ->
                        assertThat(context.getBeanNamesForType(type)).hasSize(service.equals(off) ? 0 : 1)));
    }

    @ParameterizedTest
    @MethodSource("services")
    void theApplicationsOwnClientWins(String service) {
        ownClientWins(CLIENTS.get(service));
    }

    private <T> void ownClientWins(Class<T> type) {
        T own = mock(type);
        Applications.bare()
                .withBean(type, () -> own)
                .run(context -> assertThat(context.getBean(type)).isSameAs(own));
    }

    @Test
    void theMainSwitchRemovesEverything() {
        Applications.bare()
                .withPropertyValues("huaweicloud.enabled=false", "huaweicloud.emulator.enabled=true")
                .run(context -> assertThat(context.getBeanDefinitionNames())
                        .noneMatch(name -> name.toLowerCase(Locale.ROOT).contains("huaweicloud")));
    }

    @Test
    void anotherCloudsEcsClientKeepsItsName() {
        Applications.bare()
                .withBean("ecsClient", String.class, () -> "another cloud's")
                .run(context ->
                        assertThat(context).hasSingleBean(EcsClient.class).hasBean("ecsClient"));
    }

    @Test
    void theApplicationsOwnCloudSuppliesTheClients() {
        HuaweiCloud own = HuaweiCloud.builder().customizer(Sandbox.empty()).build();
        Applications.bare()
                .withBean(HuaweiCloud.class, () -> own)
                .run(context -> assertThat(context.getBean(EcsClient.class)).isSameAs(own.ecs()));
    }

    @Test
    void aMockedCloudLeavesHealthAndMetricsWorking() {
        Applications.bare()
                .withConfiguration(Applications.metrics())
                .withBean(HuaweiCloud.class, () -> mock(HuaweiCloud.class))
                .run(context ->
                        assertThat(Applications.health(context).getStatus()).isEqualTo(Status.UNKNOWN));
    }

    @Test
    void aViewCanBeABeanBesideOurs() {
        apps.withKey().withUserConfiguration(Views.class).run(context -> {
            Views.Shop shop = context.getBean(Views.Shop.class);
            assertThat(shop.home().projectId()).isEqualTo(apps.emulator.projectId());
            assertThat(shop.abroad().projectId()).isEqualTo(apps.emulator.projectId("ap-southeast-3"));

            shop.abroad().close();
            assertThat(Applications.listVpcs(context)).isEmpty();
            assertThat(Applications.health(context).getDetails()).containsEntry("region", apps.emulator.region());
        });
    }

    @Test
    void aProviderBeanBeatsTheProperties() {
        apps.withKey()
                .withPropertyValues("huaweicloud.auth.secret-key=wrong")
                .withBean(HuaweiCloudCredentialsProvider.class, () -> apps::key)
                .run(context -> assertThat(Applications.listVpcs(context)).isEmpty());
    }

    @Test
    void connectionDetailsRedirectEverything() throws IOException {
        HuaweiCloudConnectionDetails details = new HuaweiCloudConnectionDetails() {
            @Override
            public String getRegion() {
                return "la-south-2";
            }

            @Override
            public String getEndpoint() {
                return apps.emulator.endpoint();
            }

            @Override
            public HuaweiCloudCredentialsProvider getCredentialsProvider() {
                return apps::key;
            }
        };
        try (FixedServer decoy = new FixedServer("{}")) {
            Applications.bare(Sandbox.empty().withEnvironment(Map.of("OS_VPC_ENDPOINT_OVERRIDE", decoy.url())))
                    .withBean(HuaweiCloudConnectionDetails.class, () -> details)
                    .withPropertyValues(
                            "huaweicloud.region=cn-north-4",
                            "huaweicloud.endpoint=" + decoy.url(),
                            "huaweicloud.endpoints.vpc=" + decoy.url(),
                            "huaweicloud.auth.url=" + decoy.url(),
                            "huaweicloud.auth.secret-key=${UNSET}")
                    .run(Applications::listVpcs);

            assertThat(decoy.requests).isEmpty();
            assertThat(apps.emulator.requests("vpc").get(0).path()).contains(apps.emulator.projectId("la-south-2"));
        }
    }

    @Test
    void customizersRunInOrderAndWhatTheyAddIsSigned() {
        apps.withKey().withUserConfiguration(Customizers.class).run(Applications::listVpcs);

        RecordedRequest request = apps.emulator.requests("vpc").get(0);
        assertThat(request.header("X-Trail")).isEqualTo("ab");
        assertThat(request.header("Authorization")).contains("x-trail");
    }

    @Configuration(proxyBeanMethods = false)
    static class Views {

        record Shop(HuaweiCloud home, HuaweiCloud abroad) {}

        @Bean(defaultCandidate = false)
        HuaweiCloud singapore(HuaweiCloud cloud) {
            return cloud.inRegion("ap-southeast-3");
        }

        @Bean
        Shop shop(HuaweiCloud home, @Qualifier("singapore") HuaweiCloud abroad) {
            return new Shop(home, abroad);
        }
    }

    @Configuration(proxyBeanMethods = false)
    static class Customizers {

        @Bean
        @Order(2)
        HuaweiCloudCustomizer second() {
            return appending("b");
        }

        @Bean
        @Order(1)
        HuaweiCloudCustomizer first() {
            return appending("a");
        }

        private static HuaweiCloudCustomizer appending(String mark) {
            return setup -> setup.interceptor((request, body, next) -> {
                String trail = Objects.toString(request.getHeaders().getFirst("X-Trail"), "");
                request.getHeaders().set("X-Trail", trail + mark);
                return next.execute(request, body);
            });
        }
    }
}
