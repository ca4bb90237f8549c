package io.hwspring.cloud.test;

import io.hwspring.cloud.core.config.HuaweiCloudCustomizer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.TypeFilterUtils;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.type.filter.AssignableTypeFilter;
import org.springframework.core.type.filter.TypeFilter;
import org.springframework.test.context.ContextConfigurationAttributes;
import org.springframework.test.context.ContextCustomizer;
import org.springframework.test.context.ContextCustomizerFactory;
import org.springframework.test.context.MergedContextConfiguration;
import org.springframework.test.context.TestContextAnnotationUtils;

/** Puts the filters of {@link HuaweiCloudTest} in force. Boot's own way to do so has another package in 3 than in 4. */
final class SliceContextCustomizerFactory implements ContextCustomizerFactory {

    @Override
    public @Nullable ContextCustomizer createContextCustomizer(
            Class<?> testClass, List<ContextConfigurationAttributes> attributes) {
        HuaweiCloudTest slice = TestContextAnnotationUtils.findMergedAnnotation(testClass, HuaweiCloudTest.class);
        return slice == null ? null : new Filters(List.of(slice.includeFilters()), List.of(slice.excludeFilters()));
    }

    /** A record, since equal customizers let tests share a context. */
    private record Filters(List<ComponentScan.Filter> includes, List<ComponentScan.Filter> excludes)
            implements ContextCustomizer {

        @Override
        public void customizeContext(ConfigurableApplicationContext context, MergedContextConfiguration configuration) {
            List<TypeFilter> included = typeFilters(includes, context);
            included.add(new AssignableTypeFilter(HuaweiCloudCustomizer.class));
            context.getBeanFactory()
                    .registerSingleton(
                            HuaweiCloudTypeExcludeFilter.class.getName(),
                            new HuaweiCloudTypeExcludeFilter(included, typeFilters(excludes, context)));
        }

        private static List<TypeFilter> typeFilters(
                List<ComponentScan.Filter> written, ConfigurableApplicationContext context) {
            List<TypeFilter> filters = new ArrayList<>();
            for (ComponentScan.Filter filter : written) {
                filters.addAll(TypeFilterUtils.createTypeFiltersFor(
                        MergedAnnotation.from(filter).asAnnotationAttributes(),
                        context.getEnvironment(),
                        context,
                        (BeanDefinitionRegistry) context.getBeanFactory()));
            }
            return filters;
        }
    }
}
