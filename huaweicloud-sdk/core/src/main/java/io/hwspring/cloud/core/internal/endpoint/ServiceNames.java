package io.hwspring.cloud.core.internal.endpoint;

import io.hwspring.cloud.core.internal.service.EndpointNames;
import io.hwspring.cloud.core.internal.service.ServiceDescription;
import io.hwspring.cloud.core.internal.service.ServiceRegistry;
import io.hwspring.cloud.core.internal.settings.Endpoint;
import io.hwspring.cloud.core.internal.settings.Property;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the names by which a service, or one family of its paths, can be given an address. */
public final class ServiceNames {

    private final ServiceRegistry services;

    /**
     * What a name stands for.
     *
     * @param canonical the one name for all its spellings: the service's id, or a family's name
     * @param retiredBase for the name of a retired version, the base path that it had
     */
    record Meaning(
            String service, String canonical, @Nullable String retiredBase) {

        /** Under any other name, that base path would be a gateway's prefix. */
        String withoutRetiredBase(String address) {
            return retiredBase == null ? address : address.replace(retiredBase + "/v1", "/v1");
        }
    }

    public ServiceNames(ServiceRegistry services) {
        this.services = services;
    }

    /** The id of the service that a name belongs to. An unknown name stands for itself, hyphens and all. */
    public String service(String name) {
        return meaning(name).service();
    }

    /** The names under which a path of a service can have an address, of which the first counts most. */
    List<String> namesOf(ServiceDescription service, String family) {
        return Stream.of(family, service.id(), hostOwner(service))
                .map(Property::fold)
                .distinct()
                .toList();
    }

    String hostOwner(ServiceDescription service) {
        return services.hostOwner(service);
    }

    /** Takes the spellings of the 2020 SDK guide and of the token's catalog. */
    Meaning meaning(String name) {
        String folded = Property.fold(name);
        for (ServiceDescription service : services.all()) {
            EndpointNames names = service.names();
            if (names.aliases().contains(folded) || names.retired().containsKey(folded)) {
                return new Meaning(service.id(), service.id(), names.retired().get(folded));
            }
            for (EndpointNames.Family family : names.families()) {
                if (family.name().equals(folded) || family.aliases().contains(folded)) {
                    return new Meaning(service.id(), family.name(), null);
                }
            }
        }
        return new Meaning(name.toLowerCase(Locale.ROOT), folded, null);
    }

    /** The family that a path template belongs to, or else the service itself. */
    public static String family(ServiceDescription service, String path) {
        for (EndpointNames.Family family : service.names().families()) {
            String except = family.except();
            for (String start : family.paths()) {
                if (path.startsWith(start) && (except == null || !path.contains(except))) {
                    return family.name();
                }
            }
        }
        return service.id();
    }

    /** Operations bring their own path root, so an address that ends in one would repeat it. */
    Endpoint withoutPathRoot(Endpoint endpoint) {
        String prefix = endpoint.prefix();
        for (ServiceDescription service : services.all()) {
            String root = service.names().pathRoot();
            if (root != null && prefix.endsWith(root)) {
                return new Endpoint(
                        endpoint.scheme(), endpoint.authority(), prefix.substring(0, prefix.length() - root.length()));
            }
        }
        return endpoint;
    }
}
