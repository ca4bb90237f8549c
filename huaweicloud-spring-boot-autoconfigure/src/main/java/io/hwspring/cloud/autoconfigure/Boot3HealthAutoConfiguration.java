package io.hwspring.cloud.autoconfigure;

import io.hwspring.cloud.HuaweiCloud;
import io.hwspring.cloud.internal.Sessions;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.ImportBeanDefinitionRegistrar;
import org.springframework.core.env.Environment;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.core.type.AnnotationMetadata;

/** What {@link HuaweiCloudHealthAutoConfiguration} is to Spring Boot 4. */
@AutoConfiguration(after = HuaweiCloudAutoConfiguration.class)
@ConditionalOnClass(name = Boot3HealthIndicator.INTERFACE)
@ConditionalOnBean({HuaweiCloud.class, HuaweiCloudProperties.class})
@ConditionalOnMissingBean(name = {"huaweicloudHealthIndicator", "huaweicloudHealthContributor"})
@Conditional(Boot3HealthAutoConfiguration.Enabled.class)
@Import(Boot3HealthAutoConfiguration.Registrar.class)
final class Boot3HealthAutoConfiguration {

    @Bean
    HealthCheck huaweiCloudHealthCheck(HuaweiCloud cloud, HuaweiCloudProperties properties) {
        return new HealthCheck(Sessions.of(cloud).orElse(null), properties.health());
    }

    /** Reads the switches that Boot's own indicators have. */
    static final class Enabled implements Condition {

        @Override
        public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
            Environment environment = context.getEnvironment();
            return environment.getProperty(
                    "management.health.huaweicloud.enabled",
                    Boolean.class,
                    environment.getProperty("management.health.defaults.enabled", Boolean.class, true));
        }
    }

    /** The actuator finds indicators by their declared type, which a {@code @Bean} method here could not name. */
    static final class Registrar implements ImportBeanDefinitionRegistrar {

        @Override
        public void registerBeanDefinitions(AnnotationMetadata metadata, BeanDefinitionRegistry registry) {
            RootBeanDefinition indicator = new RootBeanDefinition(Boot3HealthIndicator.class);
            indicator.setUniqueFactoryMethodName("of");
            indicator.setAutowireMode(RootBeanDefinition.AUTOWIRE_CONSTRUCTOR);
            indicator.setTargetType(Boot3HealthIndicator.type());
            registry.registerBeanDefinition("huaweicloudHealthIndicator", indicator);
        }
    }
}
