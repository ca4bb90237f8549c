package io.hwspring.cloud.ecs.model;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The hand-written methods of {@link Server}. */
final class ServerExtension {

    private ServerExtension() {}

    /** Its private address: IPv4 before IPv6, and that of the primary network interface first. Empty while it has none. */
    static Optional<String> privateIp(Server server) {
        return first(server, addresses(server).filter(address -> !AddressType.FLOATING.equals(address.type())));
    }

    /** Its elastic IP, if one is bound; of several, that of the primary network interface. */
    static Optional<String> publicIp(Server server) {
        return first(server, addresses(server).filter(address -> AddressType.FLOATING.equals(address.type())));
    }

    private static Stream<ServerAddress> addresses(Server server) {
        return server.addresses().values().stream().flatMap(List::stream);
    }

    private static Optional<String> first(Server server, Stream<ServerAddress> candidates) {
        return candidates
                .filter(address -> !textOf(address).isBlank())
                .sorted(Comparator.comparing(
                                (ServerAddress address) -> textOf(address).contains(":"))
                        .thenComparing(address -> !isOnPrimary(server, address)))
                .map(ServerExtension::textOf)
                .findFirst();
    }

    /** An elastic IP need not be marked itself, but has the port of a private address that is. */
    private static boolean isOnPrimary(Server server, ServerAddress address) {
        String port = address.portId();
        return addresses(server)
                .filter(other -> Boolean.TRUE.equals(other.primary()))
                .anyMatch(other -> other.equals(address) || (port != null && port.equals(other.portId())));
    }

    private static String textOf(ServerAddress address) {
        return Objects.requireNonNullElse(address.ipAddress(), "");
    }
}
