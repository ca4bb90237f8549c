package io.hwspring.cloud.test;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.BeanDefinitionRegistryPostProcessor;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.MutablePropertySources;
import org.springframework.core.env.PropertySource;
import org.springframework.test.context.ContextConfigurationAttributes;
import org.springframework.test.context.ContextCustomizer;
import org.springframework.test.context.ContextCustomizerFactory;
import org.springframework.test.context.MergedContextConfiguration;
import org.springframework.test.context.TestContextAnnotationUtils;

/** Turns the emulator on, above every other source of properties. */
final class EmulatorContextCustomizerFactory implements ContextCustomizerFactory {

    private static final String FORCED = "huaweiCloudEmulator";

    /** Cached contexts live side by side, so none may take a fixed port; cached health would outlive a reset. */
    static PropertySource<?> forcedProperties() {
        return new MapPropertySource(
                FORCED,
                Map.of(
                        "huaweicloud.emulator.enabled", "true",
                        "huaweicloud.emulator.port", "0",
                        "huaweicloud.health.cache-ttl", "0"));
    }

    static boolean appliesTo(Class<?> testClass) {
        return TestContextAnnotationUtils.hasAnnotation(testClass, AutoConfigureHuaweiCloudEmulator.class);
    }

    @Override
    public @Nullable ContextCustomizer createContextCustomizer(
            Class<?> testClass, List<ContextConfigurationAttributes> attributes) {
        return appliesTo(testClass) ? new EmulatorProperties() : null;
    }

    /** A record, since equal customizers let tests share a context. */
    private record EmulatorProperties() implements ContextCustomizer {

        @Override
        public void customizeContext(ConfigurableApplicationContext context, MergedContextConfiguration configuration) {
            MutablePropertySources sources = context.getEnvironment().getPropertySources();
            PropertySource<?> forced = forcedProperties();
            sources.addFirst(forced);
            sources.addLast(
                    new MapPropertySource(FORCED + "Defaults", Map.of("huaweicloud.retry.initial-delay", "10ms")));
            // Other customizers and initializers, such as that of @DynamicPropertySource, also add theirs first.
            context.addBeanFactoryPostProcessor(new KeepFirst(sources, forced));
        }
    }

    /** Of this kind, so that it runs before the auto-configurations' conditions are read. */
    private record KeepFirst(MutablePropertySources sources, PropertySource<?> source)
            implements BeanDefinitionRegistryPostProcessor {

        @Override
        public void postProcessBeanDefinitionRegistry(BeanDefinitionRegistry registry) {
            sources.addFirst(source);
        }
    }
}
