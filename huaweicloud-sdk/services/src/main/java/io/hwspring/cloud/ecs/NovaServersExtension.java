package io.hwspring.cloud.ecs;

import io.hwspring.cloud.core.HuaweiCloudException;
import io.hwspring.cloud.core.internal.job.StatusWait;
import io.hwspring.cloud.ecs.model.NovaCreateServerRequest;
import io.hwspring.cloud.ecs.model.Server;
import io.hwspring.cloud.ecs.model.ServerAddress;
import io.hwspring.cloud.ecs.model.ServerStatus;
import java.time.Duration;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** The hand-written methods of {@link NovaServers}. */
final class NovaServersExtension {

    private NovaServersExtension() {}

    /** Creates a server and waits until it is {@code ACTIVE}, for 30 minutes at most. */
    static Server createAndWait(NovaServers servers, NovaCreateServerRequest request) {
        return createAndWait(servers, request, StatusWait.DEFAULT_TIMEOUT);
    }

    /**
     * Creates a server and waits until it is {@code ACTIVE}. Of several, it waits for the first. A server that fails or
     * is late stays in the cloud, and the exception names it.
     *
     * @throws io.hwspring.cloud.core.WaitFailedException if it ends in {@code ERROR}
     * @throws io.hwspring.cloud.core.WaitTimeoutException if time runs out
     */
    static Server createAndWait(NovaServers servers, NovaCreateServerRequest request, Duration timeout) {
        if (Boolean.TRUE.equals(request.returnReservationId())) {
            throw new IllegalArgumentException(
                    "ecs nova.servers.createAndWait: returnReservationId leaves no server id to wait for");
        }
        String id = servers.create(request).id();
        if (id == null) {
            throw new HuaweiCloudException("ecs nova.servers.create was accepted, but the cloud gave no server id");
        }
        return servers.waitUntil(id, ServerStatus.ACTIVE, timeout);
    }

    /** Reads a server's addresses on all its networks. */
    static List<ServerAddress> getAddresses(NovaServers servers, String serverId) {
        return flatten(servers.getAddressesByNetwork(serverId));
    }

    /** Reads a server's addresses on one network, whose label is a key of {@code getAddressesByNetwork}. */
    static List<ServerAddress> getAddresses(NovaServers servers, String serverId, String networkLabel) {
        return flatten(servers.readNetwork(serverId, networkLabel));
    }

    /**
     * Reads one value of a server's metadata.
     *
     * @throws io.hwspring.cloud.core.NotFoundException if there is no such key or server
     */
    static String getMetadataItem(NovaServers servers, String serverId, String key) {
        String value = servers.readMetadataEntry(serverId, key).get(key);
        if (value == null) {
            throw new HuaweiCloudException("ecs nova.servers.getMetadataItem: the reply lacks the key '" + key + "'");
        }
        return value;
    }

    /** Sets one value of a server's metadata. */
    static void setMetadataItem(NovaServers servers, String serverId, String key, String value) {
        servers.writeMetadataEntry(serverId, key, Collections.singletonMap(key, value));
    }

    /** Removes entries from a server's metadata. Each is one call, so a failure leaves the earlier ones gone. */
    static void deleteMetadataItems(NovaServers servers, String serverId, Collection<String> keys) {
        List.copyOf(keys).forEach(key -> servers.deleteMetadataItem(serverId, key));
    }

    private static List<ServerAddress> flatten(Map<String, List<ServerAddress>> byNetwork) {
        return byNetwork.values().stream().flatMap(List::stream).toList();
    }
}
