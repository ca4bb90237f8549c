package io.hwspring.cloud.autoconfigure;

import io.hwspring.cloud.HuaweiCloud;
import io.hwspring.cloud.core.ConfigurationException;
import io.hwspring.cloud.core.auth.HuaweiCloudCredentialsProvider;
import io.hwspring.cloud.core.config.HuaweiCloudCustomizer;
import io.hwspring.cloud.core.internal.settings.ProcessEnvironment;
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
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ImportRuntimeHints;
import org.springframework.context.annotation.Role;
import org.springframework.core.env.ConfigurableEnvironment;

/** The {@link HuaweiCloud} bean and one bean for each service's client. Nothing is sent at start-up. */
@AutoConfiguration
@ConditionalOnBooleanProperty(name = "huaweicloud.enabled", matchIfMissing = true)
@EnableConfigurationProperties(HuaweiCloudProperties.class)
@ImportRuntimeHints(HuaweiCloudRuntimeHints.class)
public final class HuaweiCloudAutoConfiguration extends ClientBeans {

    HuaweiCloudAutoConfiguration() {}

    @Bean
    @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
    static ConfigurationPropertiesBindHandlerAdvisor huaweiCloudBindHandlerAdvisor(
            ConfigurableEnvironment environment) {
        return parent -> new CheckingBindHandler(parent, environment);
    }

    @Bean
    @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
    @ConditionalOnBooleanProperty(name = "huaweicloud.services.obs.enabled", matchIfMissing = true)
    static ObsProtocolResolver huaweiCloudObsProtocolResolver(ConfigurableApplicationContext context) {
        return new ObsProtocolResolver(context);
    }

    @Bean
    @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
    static OwnTagsFilter huaweiCloudOwnTagsFilter(ConfigurableEnvironment environment) {
        return new OwnTagsFilter(environment);
    }

    @Bean
    @ConditionalOnMissingBean
    HuaweiCloud huaweiCloud(
            HuaweiCloudProperties properties,
            ConfigurableEnvironment environment,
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
                .retry(options -> options.initialDelay(retry.initialDelay())
                        .maxDelay(retry.maxDelay())
                        .deadline(retry.deadline()));
        HuaweiCloudProperties.Obs obs = properties.obs();
        builder.obs(options -> options.partSize(obs.partSize().toBytes())
                .concurrency(obs.concurrency())
                .checksums(obs.checksums())
                // The emulator's address is an IP address, which has no virtual hosts.
                .addressing(properties.emulator().enabled() ? null : obs.addressing()));
        Integer maxAttempts = retry.maxAttempts();
        if (maxAttempts != null) {
            builder.retry(options -> options.maxAttempts(maxAttempts));
        }
        observations.ifUnique(builder::observationRegistry);

        ProcessEnvironment process = ProcessEnvironment.SYSTEM;
        for (HuaweiCloudCustomizer customizer : customizers.orderedStream().toList()) {
            builder.customizer(customizer);
            if (customizer instanceof ProcessEnvironment replacement) {
                process = replacement;
            }
        }

        Destination destination = properties.emulator().enabled()
                ? emulator.getIfAvailable(HuaweiCloudAutoConfiguration::missingEmulator)
                : new ConfiguredDestination(
                        properties,
                        details.getIfAvailable(),
                        provider.getIfAvailable(),
                        bundles,
                        new ImportedVariables(environment));
        destination.applyTo(builder, process);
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
}
