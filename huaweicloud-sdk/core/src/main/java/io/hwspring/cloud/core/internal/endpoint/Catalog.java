package io.hwspring.cloud.core.internal.endpoint;

import io.hwspring.cloud.core.ConfigurationException;
import io.hwspring.cloud.core.internal.settings.Property;
import io.hwspring.cloud.core.internal.text.JsonTree;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The public addresses that came with a token. */
public final class Catalog {

    private static final Property SOURCE = new Property("The token's catalog");

    private final List<Entry> entries = new ArrayList<>();

    private record Entry(String name, String region, Endpoint endpoint) {}

    /** @param secure whether the login used TLS, in which case no entry may send the token without it */
    public Catalog(JsonTree catalog, String projectId, boolean secure) {
        for (JsonTree service : catalog.items()) {
            for (JsonTree address : service.get("endpoints").items()) {
                Endpoint endpoint = read(address.get("url").textOr(""), projectId);
                if (endpoint != null
                        && address.get("interface").textOr("public").equalsIgnoreCase("public")
                        && (!secure || endpoint.scheme().equals("https"))) {
                    String region = address.get("region_id")
                            .textOr(address.get("region").textOr("*"));
                    entries.add(
                            new Entry(ServiceNames.canonical(service.get("type").textOr("")), region, endpoint));
                }
            }
        }
    }

    private static @Nullable Endpoint read(String url, String projectId) {
        try {
            return Endpoint.parse(projectId.isEmpty() ? url : url.replace('/' + projectId, "/{project_id}"), SOURCE);
        } catch (ConfigurationException e) {
            // One odd entry must not cost the login; its service falls back to the usual host.
            return null;
        }
    }

    public @Nullable Endpoint find(String service, String family, @Nullable String region) {
        Endpoint own = find(ServiceNames.canonical(family), region);
        return own != null ? own : find(ServiceNames.canonical(service), region);
    }

    private @Nullable Endpoint find(String name, @Nullable String region) {
        Endpoint anywhere = null;
        for (Entry entry : entries) {
            if (entry.name.equals(name)) {
                if (entry.region.equals(region)) {
                    return entry.endpoint;
                }
                if (anywhere == null && (region == null || entry.region.equals("*"))) {
                    anywhere = entry.endpoint;
                }
            }
        }
        return anywhere;
    }
}
