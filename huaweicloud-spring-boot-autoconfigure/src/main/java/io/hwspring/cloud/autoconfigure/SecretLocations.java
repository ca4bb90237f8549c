package io.hwspring.cloud.autoconfigure;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.config.ConfigData;
import org.springframework.boot.context.config.ConfigDataLoader;
import org.springframework.boot.context.config.ConfigDataLoaderContext;
import org.springframework.boot.context.config.ConfigDataLocation;
import org.springframework.boot.context.config.ConfigDataLocationResolver;
import org.springframework.boot.context.config.ConfigDataLocationResolverContext;
import org.springframework.boot.context.config.ConfigDataResource;

/**
 * Gives each {@code huaweicloud-secret:} import its place among the property sources, and reads nothing. Boot has not
 * loaded the profiles' files yet, and one of them may name another region or turn the emulator on.
 */
final class SecretLocations
        implements ConfigDataLocationResolver<SecretLocations.Resource>, ConfigDataLoader<SecretLocations.Resource> {

    /** Boot makes a loader for each start of an application. */
    private @Nullable SecretImporter importer;

    @Override
    public boolean isResolvable(ConfigDataLocationResolverContext context, ConfigDataLocation location) {
        return location.hasPrefix(SecretImport.SCHEME);
    }

    @Override
    public List<Resource> resolve(ConfigDataLocationResolverContext context, ConfigDataLocation location) {
        return List.of(new Resource(location));
    }

    @Override
    public ConfigData load(ConfigDataLoaderContext context, Resource resource) {
        if (importer == null) {
            BootstrapRegistry bootstrap = new BootstrapRegistry(context);
            importer = new SecretImporter(bootstrap);
            bootstrap.onClose(importer::attachTo);
        }
        return new ConfigData(List.of(new SecretImporter.Pending(resource.location, importer)));
    }

    /** Boot loads equal resources once. A required import differs from an optional one, so that it stays required. */
    static final class Resource extends ConfigDataResource {

        private final ConfigDataLocation location;

        Resource(ConfigDataLocation location) {
            this.location = location;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Resource resource && toString().equals(resource.toString());
        }

        @Override
        public int hashCode() {
            return toString().hashCode();
        }

        @Override
        public String toString() {
            return location.toString();
        }
    }
}
