package io.hwspring.cloud.sample;

import io.hwspring.cloud.ecs.model.Server;
import io.hwspring.cloud.ecs.model.ServerAddress;
import io.hwspring.cloud.ecs.model.ServerFlavor;
import io.hwspring.cloud.ecs.model.ServerStatus;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the page shows of a server. */
record ServerRow(
        String id,
        @Nullable String name,
        @Nullable ServerStatus status,
        @Nullable String flavor,
        String size,
        List<String> addresses,
        @Nullable String availabilityZone,
        @Nullable Instant createdAt) {

    static ServerRow of(Server server) {
        ServerFlavor flavor = server.flavor();
        return new ServerRow(
                server.id(),
                server.name(),
                server.status(),
                flavor == null ? null : flavor.id(),
                flavor == null ? "" : Catalog.size(flavor.vcpus(), flavor.ramMb()),
                server.addresses().values().stream()
                        .flatMap(List::stream)
                        .map(ServerAddress::ipAddress)
                        .filter(Objects::nonNull)
                        .toList(),
                server.availabilityZone(),
                server.createdAt());
    }
}
