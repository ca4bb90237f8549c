package io.hwspring.cloud.vpc;

import static java.util.Map.entry;

import io.hwspring.cloud.core.HuaweiCloudException;
import io.hwspring.cloud.core.ServiceException;
import io.hwspring.cloud.core.TransportException;
import io.hwspring.cloud.core.internal.client.CallBuilder;
import io.hwspring.cloud.core.internal.service.Operation;
import io.hwspring.cloud.core.internal.service.RequestExecutor;
import io.hwspring.cloud.core.internal.wire.Trees;
import io.hwspring.cloud.core.internal.wire.Types;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the private name servers that a region runs for its VPCs. */
final class RegionalDns {

    /** The published addresses, which spare a call and the right to make it. */
    private static final Map<String, List<String>> KNOWN = Map.ofEntries(
            entry("af-south-1", List.of("100.125.1.250", "100.125.1.14")),
            entry("ap-southeast-1", List.of("100.125.1.250", "100.125.3.250")),
            entry("ap-southeast-2", List.of("100.125.1.250", "100.125.1.251")),
            entry("ap-southeast-3", List.of("100.125.1.250", "100.125.128.250")),
            entry("cn-east-2", List.of("100.125.17.29", "100.125.135.29")),
            entry("cn-east-3", List.of("100.125.1.250", "100.125.64.250")),
            entry("cn-north-1", List.of("100.125.1.250", "100.125.21.250")),
            entry("cn-north-4", List.of("100.125.1.250", "100.125.129.250")),
            entry("cn-north-9", List.of("100.125.1.250", "100.125.107.250")),
            entry("cn-south-1", List.of("100.125.1.250", "100.125.136.29")),
            entry("cn-south-4", List.of("100.125.0.167")),
            entry("cn-southwest-2", List.of("100.125.1.250", "100.125.129.250")),
            entry("la-north-2", List.of("100.125.1.250", "100.125.1.242")),
            entry("la-south-2", List.of("100.125.1.250", "100.125.0.250")),
            entry("na-mexico-1", List.of("100.125.1.22", "100.125.1.90")),
            entry("sa-brazil-1", List.of("100.125.1.22", "100.125.1.90")),
            entry("sa-chile-1", List.of("100.125.1.250", "100.125.0.250")),
            entry("tr-west-1", List.of("100.125.2.250", "100.125.2.251")));

    private static final Operation LIST =
            Operation.of("dns", "nameServers.list", "GET", "/v2/nameservers", Operation.Flag.AUXILIARY);

    private RegionalDns() {}

    static List<String> addresses(RequestExecutor executor) {
        String region = executor.regionId();
        List<String> addresses;
        try {
            addresses = Objects.requireNonNullElseGet(KNOWN.get(region), () -> ask(executor, region));
        } catch (ServiceException | TransportException e) {
            throw unknown(region, e);
        }
        if (addresses.isEmpty()) {
            throw unknown(region, null);
        }
        return addresses;
    }

    private static List<String> ask(RequestExecutor executor, String region) {
        Object reply = CallBuilder.of(executor, LIST)
                .query("type", "private")
                .query("region", region)
                .returning("", Types.DOCUMENT);
        return Trees.list(reply, "nameservers").stream()
                .filter(group -> Trees.textOr(group, "region", region).equals(region))
                .<Object>flatMap(group -> Trees.list(group, "ns_records").stream())
                .sorted(Comparator.comparing(
                        server -> Objects.requireNonNullElse(Trees.number(server, "priority"), Long.MAX_VALUE)))
                .map(server -> Trees.textOr(server, "address", ""))
                .filter(address -> !address.isBlank())
                .toList();
    }

    private static HuaweiCloudException unknown(String region, @Nullable HuaweiCloudException cause) {
        return new HuaweiCloudException(
                "vpc subnets.getRegionalDns: the name servers of region " + region + " are unknown."
                        + " Take them from Huawei's DNS FAQ, and set dnsServers yourself. "
                        + (cause == null
                                ? "The DNS service lists none"
                                : "Asking for them failed: " + cause.getMessage()),
                cause);
    }
}
