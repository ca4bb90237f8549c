package io.hwspring.cloud.autoconfigure;

import io.hwspring.cloud.core.Job;
import io.hwspring.cloud.core.JobProgress;
import io.hwspring.cloud.core.Page;
import io.hwspring.cloud.core.internal.job.CloudJob;
import io.hwspring.cloud.core.internal.job.RemoteJob;
import io.hwspring.cloud.core.internal.wire.Data;
import io.hwspring.cloud.core.internal.wire.DataBuilder;
import io.hwspring.cloud.core.internal.wire.OpenEnum;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.RuntimeHintsRegistrar;
import org.springframework.aot.hint.TypeReference;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.core.type.classreading.MetadataReaderFactory;
import org.springframework.core.type.classreading.SimpleMetadataReaderFactory;
import org.springframework.util.ClassUtils;

/**
 * What a native image needs beyond the hints that Spring derives. The wire uses no reflection, but the application's
 * own mapper does when it is given a data class.
 */
final class HuaweiCloudRuntimeHints implements RuntimeHintsRegistrar {

    /** What we look up or call by reflection, to serve both Boot 3 and 4. */
    private static final List<String> VERSION_DEPENDENT = List.of(
            "com.fasterxml.jackson.annotation.JsonSerializeAs",
            "org.springframework.web.client.RestClient$Builder",
            "org.springframework.http.converter.json.JacksonJsonHttpMessageConverter",
            "org.springframework.boot.context.config.ConfigDataLoaderContext",
            "org.springframework.boot.ConfigurableBootstrapContext",
            "org.springframework.boot.BootstrapContextClosedEvent",
            "org.springframework.boot.bootstrap.ConfigurableBootstrapContext",
            "org.springframework.boot.bootstrap.BootstrapContextClosedEvent",
            Boot3HealthIndicator.INTERFACE,
            Boot3HealthIndicator.HEALTH,
            Boot3HealthIndicator.HEALTH + "$Builder");

    @Override
    public void registerHints(RuntimeHints hints, @Nullable ClassLoader classLoader) {
        hints.resources()
                .registerPattern("org/publicsuffix/list/effective_tld_names.dat")
                .registerPattern("org/apache/hc/client5/version.properties")
                .registerPattern("org/apache/hc/core5/version.properties");
        for (Class<?> type : List.of(Data.class, Data.Unset.class, DataBuilder.class, OpenEnum.class)) {
            register(hints, TypeReference.of(type), TypeReference.of(Data.class));
        }
        for (Class<?> type : List.of(Page.class, JobProgress.class)) {
            register(hints, TypeReference.of(type), TypeReference.of(type));
            // One by one, since Spring 6 and 7 have no category for fields in common.
            Stream.of(type.getDeclaredFields()).forEach(hints.reflection()::registerField);
        }
        Job<?> finished = Job.completed();
        for (Class<?> type : List.of(
                CloudJob.class,
                RemoteJob.class,
                finished.getClass(),
                finished.map(result -> true).getClass())) {
            register(hints, TypeReference.of(type), TypeReference.of(type));
        }
        register(hints, TypeReference.of(SmnRoute.class), TypeReference.of(SmnRoute.class));
        for (String name : VERSION_DEPENDENT) {
            hints.reflection().registerTypeIfPresent(classLoader, name, MemberCategory.INVOKE_PUBLIC_METHODS);
        }
        if (ClassUtils.isPresent(Boot3HealthIndicator.INTERFACE, classLoader)) {
            hints.proxies().registerJdkProxy(TypeReference.of(Boot3HealthIndicator.INTERFACE));
        }
        for (String name : modelClasses(classLoader)) {
            // Tied to the outer class, so that an image holds only the models that the application uses.
            register(hints, TypeReference.of(name), TypeReference.of(name.replaceFirst("\\$.*", "")));
        }
    }

    private static void register(RuntimeHints hints, TypeReference type, TypeReference whenReachable) {
        hints.reflection()
                .registerType(
                        type,
                        hint -> hint.onReachableType(whenReachable)
                                .withMembers(
                                        MemberCategory.INVOKE_DECLARED_CONSTRUCTORS,
                                        MemberCategory.INVOKE_DECLARED_METHODS,
                                        MemberCategory.INVOKE_PUBLIC_METHODS));
    }

    private static List<String> modelClasses(@Nullable ClassLoader classLoader) {
        PathMatchingResourcePatternResolver resolver = new PathMatchingResourcePatternResolver(classLoader);
        MetadataReaderFactory readers = new SimpleMetadataReaderFactory(resolver);
        try {
            List<String> names = new ArrayList<>();
            for (Resource file : resolver.getResources("classpath*:io/hwspring/cloud/*/model/*.class")) {
                String name = readers.getMetadataReader(file).getClassMetadata().getClassName();
                if (!name.matches(".*(package-info|\\$\\d+)")) {
                    names.add(name);
                }
            }
            return names;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
