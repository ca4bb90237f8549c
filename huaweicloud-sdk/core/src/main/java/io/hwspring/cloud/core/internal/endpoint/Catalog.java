package io.hwspring.cloud.core.internal.endpoint;

import io.hwspring.cloud.core.ConfigurationException;
import io.hwspring.cloud.core.internal.service.ServiceDescription;
import io.hwspring.cloud.core.internal.settings.Endpoint;
import io.hwspring.cloud.core.internal.settings.Property;
import io.hwspring.cloud.core.internal.wire.Trees;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The public addresses that came with a token. */
public final class Catalog {

    private static final Property SOURCE = new Property("The token's catalog");

    private final List<Entry> entries = new ArrayList<>();

    private record Entry(String name, String region, Endpoint endpoint) {}

    /** @param secure whether the login used TLS, in which case no entry may send the token without it */
    public Catalog(List<?> catalog, ServiceNames names, String projectId, boolean secure) {
        for (Object service : catalog) {
            ServiceNames.Meaning meaning = names.meaning(Trees.textOr(service, "type", ""));
            for (Object address : Trees.list(service, "endpoints")) {
                Endpoint endpoint = read(Trees.textOr(address, "url", ""), projectId);
                if (endpoint != null
                        && Trees.textOr(address, "interface", "public").equalsIgnoreCase("public")
                        && (!secure || endpoint.scheme().equals("https"))) {
                    String region = Objects.requireNonNullElse(Trees.text(address, "region_id", "region"), "*");
                    entries.add(new Entry(meaning.canonical(), region, names.withoutPathRoot(endpoint)));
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

    public @Nullable Endpoint find(ServiceDescription service, String family, @Nullable String region) {
        Endpoint own = find(Property.fold(family), region);
        return own != null ? own : find(Property.fold(service.id()), region);
    }

    private @Nullable Endpoint find(String name, @Nullable String region) {
        Endpoint anywhere = null;
        for (Entry entry : entries) {
            if (entry.name().equals(name)) {
                if (entry.region().equals(region)) {
                    return entry.endpoint();
                }
                if (anywhere == null && (region == null || entry.region().equals("*"))) {
                    anywhere = entry.endpoint();
                }
            }
        }
        return anywhere;
    }
}
