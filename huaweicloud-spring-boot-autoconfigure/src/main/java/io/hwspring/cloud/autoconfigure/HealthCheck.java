package io.hwspring.cloud.autoconfigure;

import io.hwspring.cloud.core.ConfigurationException;
import io.hwspring.cloud.core.internal.endpoint.ServiceNames;
import io.hwspring.cloud.core.internal.service.ServiceRegistry;
import io.hwspring.cloud.core.internal.session.Session;
import io.hwspring.cloud.internal.ModelledServices;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Probes the default account or, where only named accounts have credentials, each of those. */
final class HealthCheck implements AutoCloseable {

    private final @Nullable Session session;
    private final Duration timeout;
    private final Duration cacheTtl;
    private final List<String> services;
    private final Map<String, Probe> probes = new ConcurrentHashMap<>();

    HealthCheck(@Nullable Session session, HuaweiCloudProperties.Health settings) {
        this.session = session;
        this.timeout = settings.timeout();
        this.cacheTtl = settings.cacheTtl();
        this.services = settings.services().stream()
                .filter(service -> !service.isBlank())
                .map(HealthCheck::known)
                .distinct()
                .toList();
        if (timeout.isNegative() || timeout.isZero()) {
            throw new ConfigurationException(
                    "huaweicloud.health.timeout", "is not positive", "Write a duration such as 5s.");
        }
        if (cacheTtl.isNegative()) {
            throw new ConfigurationException(
                    "huaweicloud.health.cache-ttl", "is negative", "Write a duration such as 30s, or 0 for no cache.");
        }
    }

    private static String known(String service) {
        ServiceRegistry modelled = ModelledServices.registry();
        String name = new ServiceNames(modelled).service(service.strip());
        if (!modelled.probed().contains(name)) {
            throw new ConfigurationException(
                    "huaweicloud.health.services",
                    "names '" + service + "', which cannot be probed",
                    "Choose from " + String.join(", ", modelled.probed()) + ".");
        }
        return name;
    }

    /** Boot 3 and 4 have different classes for this. */
    record Result(String status, Map<String, Object> details) {}

    Result run() {
        Map<String, Session> accounts = configuredAccounts();
        if (accounts.isEmpty()) {
            return new Result(
                    "UNKNOWN", Map.of("reason", "No credentials are configured. Set them under huaweicloud.auth."));
        }
        // All start before any is waited for, so the timeout holds however many there are.
        Map<String, CompletableFuture<Optional<String>>> started = new LinkedHashMap<>();
        accounts.forEach((account, view) -> {
            if (services.isEmpty()) {
                started.put(account, start(account, view, () -> view.probe(timeout)));
            }
            for (String service : services) {
                String name = account.isEmpty() ? service : account + "/" + service;
                started.put(name, start(name, view, () -> view.probe(service, timeout)));
            }
        });

        Map<String, Object> details = new LinkedHashMap<>();
        Session main = accounts.get("");
        String region = main == null ? null : main.region();
        if (region != null) {
            details.put("region", region);
        }
        Map<String, String> checks = new LinkedHashMap<>();
        Set<String> errors = new LinkedHashSet<>();
        started.forEach((name, outcome) -> {
            Optional<String> error = outcome.join();
            error.ifPresent(errors::add);
            if (!name.isEmpty()) {
                checks.put(name, error.isPresent() ? "DOWN" : "UP");
            }
        });
        if (!checks.isEmpty()) {
            details.put("checks", checks);
        }
        if (!errors.isEmpty()) {
            details.put("error", String.join("\n", errors));
        }
        return new Result(errors.isEmpty() ? "UP" : "DOWN", details);
    }

    /** By name; the default account's name is empty. */
    private Map<String, Session> configuredAccounts() {
        if (session == null) {
            return Map.of();
        }
        if (session.isConfigured()) {
            return Map.of("", session);
        }
        Map<String, Session> accounts = new TreeMap<>();
        for (String name : session.accountNames()) {
            accounts.put(name, session.account(name));
        }
        accounts.values().removeIf(account -> !account.isConfigured());
        return accounts;
    }

    private CompletableFuture<Optional<String>> start(String name, Session view, Runnable call) {
        return probes.computeIfAbsent(name, key -> new Probe(call, view.time().clock(), cacheTtl, timeout))
                .outcome();
    }

    @Override
    public void close() {
        probes.values().forEach(Probe::interrupt);
    }
}
