package io.hwspring.cloud.test;

import io.hwspring.cloud.core.config.HuaweiCloudCustomizer;
import java.util.Set;
import org.springframework.boot.test.context.filter.annotation.StandardAnnotationCustomizableTypeExcludeFilter;

/** Keeps component scanning to what {@link HuaweiCloudTest} asks for. */
final class HuaweiCloudTypeExcludeFilter extends StandardAnnotationCustomizableTypeExcludeFilter<HuaweiCloudTest> {

    HuaweiCloudTypeExcludeFilter(Class<?> testClass) {
        super(testClass);
    }

    @Override
    protected Set<Class<?>> getKnownIncludes() {
        return Set.of(HuaweiCloudCustomizer.class);
    }

    @Override
    protected boolean isUseDefaultFilters() {
        return true;
    }
}
