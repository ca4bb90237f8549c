package io.hwspring.cloud.autoconfigure;

import io.hwspring.cloud.HuaweiCloud;
import io.hwspring.cloud.autoscaling.AsClient;
import io.hwspring.cloud.bss.BssClient;
import io.hwspring.cloud.cdn.CdnClient;
import io.hwspring.cloud.ces.CesClient;
import io.hwspring.cloud.core.ConfigurationException;
import io.hwspring.cloud.core.auth.HuaweiCloudCredentialsProvider;
import io.hwspring.cloud.core.config.HuaweiCloudCustomizer;
import io.hwspring.cloud.core.internal.settings.Surroundings;
import io.hwspring.cloud.cts.CtsClient;
import io.hwspring.cloud.ecs.EcsClient;
import io.hwspring.cloud.elb.ElbClient;
import io.hwspring.cloud.eps.EpsClient;
import io.hwspring.cloud.evs.EvsClient;
import io.hwspring.cloud.iam.IamClient;
import io.hwspring.cloud.ims.ImsClient;
import io.hwspring.cloud.rds.RdsClient;
import io.hwspring.cloud.tms.TmsClient;
import io.hwspring.cloud.vpc.VpcClient;
import io.micrometer.observation.ObservationRegistry;
import org.springframework.aot.AotDetector;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.ConfigurationPropertiesBindHandlerAdvisor;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.ssl.SslBundles;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ImportRuntimeHints;
import org.springframework.context.annotation.Role;
import org.springframework.core.env.ConfigurableEnvironment;

/** The {@link HuaweiCloud} bean and one bean for each service's client. Nothing is sent at start-up. */
@AutoConfiguration
@ConditionalOnBooleanProperty(name = "huaweicloud.enabled", matchIfMissing = true)
@EnableConfigurationProperties(HuaweiCloudProperties.class)
@ImportRuntimeHints(HuaweiCloudRuntimeHints.class)
public final class HuaweiCloudAutoConfiguration {

    HuaweiCloudAutoConfiguration() {}

    @Bean
    @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
    static ConfigurationPropertiesBindHandlerAdvisor huaweiCloudBindHandlerAdvisor(
            ConfigurableEnvironment environment) {
        return parent -> new CheckingBindHandler(parent, environment);
    }

    @Bean
    @ConditionalOnMissingBean
    HuaweiCloud huaweiCloud(
            HuaweiCloudProperties properties,
            ObjectProvider<Destination> emulator,
            ObjectProvider<HuaweiCloudConnectionDetails> details,
            ObjectProvider<HuaweiCloudCredentialsProvider> provider,
            ObjectProvider<HuaweiCloudCustomizer> customizers,
            ObjectProvider<SslBundles> bundles,
            ObjectProvider<ObservationRegistry> observations) {
        HuaweiCloudProperties.Http http = properties.http();
        HuaweiCloudProperties.Retry retry = properties.retry();
        HuaweiCloud.Builder builder = HuaweiCloud.builder()
                .http(options -> options.connectTimeout(http.connectTimeout())
                        .readTimeout(http.readTimeout())
                        .maxConnections(http.maxConnections())
                        .maxResponseSize(http.maxResponseSize().toBytes()))
                .retry(options -> options.maxAttempts(retry.maxAttempts())
                        .initialDelay(retry.initialDelay())
                        .maxDelay(retry.maxDelay())
                        .deadline(retry.deadline()));
        observations.ifUnique(builder::observationRegistry);

        Surroundings surroundings = Surroundings.SYSTEM;
        for (HuaweiCloudCustomizer customizer : customizers.orderedStream().toList()) {
            builder.customizer(customizer);
            if (customizer instanceof Surroundings replacement) {
                surroundings = replacement;
            }
        }

        Destination destination = properties.emulator().enabled()
                ? emulator.getIfAvailable(HuaweiCloudAutoConfiguration::missingEmulator)
                : new ConfiguredDestination(properties, details.getIfAvailable(), provider.getIfAvailable(), bundles);
        destination.applyTo(builder, surroundings);
        return builder.build();
    }

    private static Destination missingEmulator() {
        throw new ConfigurationException(
                OnEmulatorEnabledCondition.PROPERTY,
                "is true, but the emulator is not available",
                AotDetector.useGeneratedArtifacts()
                        ? "With AOT processing, the property must already be true when the application is built."
                        : "Add the dependency io.hwspring.cloud:huaweicloud-emulator, or remove the property.");
    }

    // The beans' names carry a prefix because other clouds' starters also have an ecsClient, iamClient or rdsClient.

    @Bean
    @ConditionalOnMissingBean
    @ConditionalOnBooleanProperty(name = "huaweicloud.services.iam.enabled", matchIfMissing = true)
    IamClient huaweiCloudIamClient(HuaweiCloud cloud) {
        return cloud.iam();
    }

    @Bean
    @ConditionalOnMissingBean
    @ConditionalOnBooleanProperty(name = "huaweicloud.services.ims.enabled", matchIfMissing = true)
    ImsClient huaweiCloudImsClient(HuaweiCloud cloud) {
        return cloud.ims();
    }

    @Bean
    @ConditionalOnMissingBean
    @ConditionalOnBooleanProperty(name = "huaweicloud.services.vpc.enabled", matchIfMissing = true)
    VpcClient huaweiCloudVpcClient(HuaweiCloud cloud) {
        return cloud.vpc();
    }

    @Bean
    @ConditionalOnMissingBean
    @ConditionalOnBooleanProperty(name = "huaweicloud.services.ecs.enabled", matchIfMissing = true)
    EcsClient huaweiCloudEcsClient(HuaweiCloud cloud) {
        return cloud.ecs();
    }

    @Bean
    @ConditionalOnMissingBean
    @ConditionalOnBooleanProperty(name = "huaweicloud.services.evs.enabled", matchIfMissing = true)
    EvsClient huaweiCloudEvsClient(HuaweiCloud cloud) {
        return cloud.evs();
    }

    @Bean
    @ConditionalOnMissingBean
    @ConditionalOnBooleanProperty(
            name = {"huaweicloud.services.as.enabled", "huaweicloud.services.autoscaling.enabled"},
            matchIfMissing = true)
    AsClient huaweiCloudAsClient(HuaweiCloud cloud) {
        return cloud.autoscaling();
    }

    @Bean
    @ConditionalOnMissingBean
    @ConditionalOnBooleanProperty(name = "huaweicloud.services.ces.enabled", matchIfMissing = true)
    CesClient huaweiCloudCesClient(HuaweiCloud cloud) {
        return cloud.ces();
    }

    @Bean
    @ConditionalOnMissingBean
    @ConditionalOnBooleanProperty(name = "huaweicloud.services.elb.enabled", matchIfMissing = true)
    ElbClient huaweiCloudElbClient(HuaweiCloud cloud) {
        return cloud.elb();
    }

    @Bean
    @ConditionalOnMissingBean
    @ConditionalOnBooleanProperty(name = "huaweicloud.services.cts.enabled", matchIfMissing = true)
    CtsClient huaweiCloudCtsClient(HuaweiCloud cloud) {
        return cloud.cts();
    }

    @Bean
    @ConditionalOnMissingBean
    @ConditionalOnBooleanProperty(name = "huaweicloud.services.cdn.enabled", matchIfMissing = true)
    CdnClient huaweiCloudCdnClient(HuaweiCloud cloud) {
        return cloud.cdn();
    }

    @Bean
    @ConditionalOnMissingBean
    @ConditionalOnBooleanProperty(name = "huaweicloud.services.bss.enabled", matchIfMissing = true)
    BssClient huaweiCloudBssClient(HuaweiCloud cloud) {
        return cloud.bss();
    }

    @Bean
    @ConditionalOnMissingBean
    @ConditionalOnBooleanProperty(name = "huaweicloud.services.tms.enabled", matchIfMissing = true)
    TmsClient huaweiCloudTmsClient(HuaweiCloud cloud) {
        return cloud.tms();
    }

    @Bean
    @ConditionalOnMissingBean
    @ConditionalOnBooleanProperty(name = "huaweicloud.services.eps.enabled", matchIfMissing = true)
    EpsClient huaweiCloudEpsClient(HuaweiCloud cloud) {
        return cloud.eps();
    }

    @Bean
    @ConditionalOnMissingBean
    @ConditionalOnBooleanProperty(name = "huaweicloud.services.rds.enabled", matchIfMissing = true)
    RdsClient huaweiCloudRdsClient(HuaweiCloud cloud) {
        return cloud.rds();
    }
}
