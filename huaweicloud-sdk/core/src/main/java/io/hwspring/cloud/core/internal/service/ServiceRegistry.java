package io.hwspring.cloud.core.internal.service;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The descriptions of all services, by id. They are built on first use, so that start-up does not pay for them. */
public final class ServiceRegistry {

    private final Supplier<List<ServiceDescription>> models;
    private volatile @Nullable Map<String, ServiceDescription> byId;

    public ServiceRegistry(Supplier<List<ServiceDescription>> models) {
        this.models = models;
    }

    /** A service of which nothing is known is regional, at a host of its own name. */
    public ServiceDescription get(String id) {
        ServiceDescription known = byId().get(id);
        return known != null ? known : UnmodelledServices.regional(id);
    }

    /** The id of the known service whose host this one shares, or else its own. */
    public String hostOwner(ServiceDescription service) {
        ServiceDescription owner = byId().get(service.host().label());
        return owner != null && owner.host().global() == service.host().global() ? owner.id() : service.id();
    }

    public Collection<ServiceDescription> all() {
        return byId().values();
    }

    /** The ids of the services that have a health probe, sorted. */
    public List<String> probed() {
        return all().stream()
                .filter(service -> service.probe() != null)
                .map(ServiceDescription::id)
                .sorted()
                .toList();
    }

    /** That of the one service through which all orders are followed. */
    public OrderDialect orders() {
        return all().stream()
                .map(ServiceDescription::orders)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("No model says how orders are followed"));
    }

    private Map<String, ServiceDescription> byId() {
        Map<String, ServiceDescription> known = byId;
        if (known == null) {
            Map<String, ServiceDescription> all = new LinkedHashMap<>();
            for (ServiceDescription service : models.get()) {
                all.put(service.id(), service);
                for (String guest : service.host().sharedWith()) {
                    all.putIfAbsent(guest, ServiceDescription.withoutModel(guest, service.host()));
                }
            }
            for (ServiceDescription service : UnmodelledServices.all()) {
                all.putIfAbsent(service.id(), service);
            }
            known = Collections.unmodifiableMap(all);
            byId = known;
        }
        return known;
    }
}
