package io.hwspring.cloud.test;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.test.context.AnnotatedClassFinder;
import org.springframework.boot.test.context.SpringBootTestContextBootstrapper;
import org.springframework.test.context.MergedContextConfiguration;
import org.springframework.test.context.TestContextAnnotationUtils;
import org.springframework.util.ObjectUtils;

/** Adds the listed components, and also serves a library, which has no {@code @SpringBootApplication} to find. */
final class HuaweiCloudTestContextBootstrapper extends SpringBootTestContextBootstrapper {

    @Override
    protected String @Nullable [] getProperties(Class<?> test) {
        HuaweiCloudTest slice = TestContextAnnotationUtils.findMergedAnnotation(test, HuaweiCloudTest.class);
        return slice == null ? null : slice.properties();
    }

    @Override
    protected Class<?>[] getOrFindConfigurationClasses(MergedContextConfiguration configuration) {
        Class<?> test = configuration.getTestClass();
        boolean hasApplication = new AnnotatedClassFinder(SpringBootConfiguration.class).findFromClass(test) != null;
        Class<?>[] roots = hasApplication
                ? super.getOrFindConfigurationClasses(configuration)
                : ObjectUtils.addObjectToArray(configuration.getClasses(), NoApplication.class);
        HuaweiCloudTest slice = TestContextAnnotationUtils.findMergedAnnotation(test, HuaweiCloudTest.class);
        Class<?>[] components = slice == null ? new Class<?>[0] : slice.components();
        return Stream.concat(Stream.of(roots), Stream.of(components)).distinct().toArray(Class<?>[]::new);
    }

    static final class NoApplication {}
}
