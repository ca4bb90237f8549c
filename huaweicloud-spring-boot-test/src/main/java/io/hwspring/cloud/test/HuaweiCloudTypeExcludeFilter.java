package io.hwspring.cloud.test;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.TypeExcludeFilter;
import org.springframework.core.type.classreading.MetadataReader;
import org.springframework.core.type.classreading.MetadataReaderFactory;
import org.springframework.core.type.filter.TypeFilter;

/** Keeps component scanning to what {@link HuaweiCloudTest} asks for. */
final class HuaweiCloudTypeExcludeFilter extends TypeExcludeFilter {

    private final List<TypeFilter> includes;
    private final List<TypeFilter> excludes;

    HuaweiCloudTypeExcludeFilter(List<TypeFilter> includes, List<TypeFilter> excludes) {
        this.includes = includes;
        this.excludes = excludes;
    }

    @Override
    public boolean match(MetadataReader type, MetadataReaderFactory readers) throws IOException {
        return !anyMatches(includes, type, readers) || anyMatches(excludes, type, readers);
    }

    private static boolean anyMatches(List<TypeFilter> filters, MetadataReader type, MetadataReaderFactory readers)
            throws IOException {
        for (TypeFilter filter : filters) {
            if (filter.match(type, readers)) {
                return true;
            }
        }
        return false;
    }

    /** Those of the superclass throw. */
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(this);
    }
}
