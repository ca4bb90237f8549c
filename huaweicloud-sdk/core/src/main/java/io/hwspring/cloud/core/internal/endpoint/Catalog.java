package io.hwspring.cloud.core.internal.endpoint;

import io.hwspring.cloud.core.ConfigurationException;
import io.hwspring.cloud.core.internal.service.HostRule;
import io.hwspring.cloud.core.internal.service.ServiceDescription;
import io.hwspring.cloud.core.internal.settings.Endpoint;
import io.hwspring.cloud.core.internal.settings.Property;
import io.hwspring.cloud.core.internal.wire.Trees;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The public addresses that came with a token. */
public final class Catalog {

    private static final Property SOURCE = new Property("The token's catalog");

    private static final String PROJECT = "/{project_id}";
    private static final String ANYWHERE = "*";

    private final List<Entry> entries = new ArrayList<>();
    private final ServiceNames names;

    /**
     * @param type as the catalog has it, folded
     * @param name what that stands for
     */
    private record Entry(String type, String name, boolean retired, String region, Endpoint endpoint) {}

    /** @param secure whether the login used TLS, in which case no entry may send the token without it */
    public Catalog(List<?> catalog, ServiceNames names, String projectId, boolean secure) {
        this.names = names;
        for (Object service : catalog) {
            String type = Trees.textOr(service, "type", "");
            ServiceNames.Meaning meaning = names.meaning(type);
            for (Object address : Trees.list(service, "endpoints")) {
                Endpoint endpoint = read(meaning.withoutRetiredBase(Trees.textOr(address, "url", "")), projectId);
                if (endpoint != null
                        && Trees.textOr(address, "interface", "public").equalsIgnoreCase("public")
                        && (!secure || endpoint.scheme().equals("https"))) {
                    entries.add(new Entry(
                            Property.fold(type),
                            meaning.canonical(),
                            meaning.retiredBase() != null,
                            Objects.requireNonNullElse(Trees.text(address, "region_id", "region"), ANYWHERE),
                            names.withoutPathRoot(endpoint)));
                }
            }
        }
    }

    private static @Nullable Endpoint read(String url, String projectId) {
        // What follows the project belongs to the API, and so to each call's own path.
        int project = projectId.isEmpty() ? -1 : (url + '/').indexOf('/' + projectId + '/');
        try {
            return Endpoint.parse(project < 0 ? url : url.substring(0, project) + PROJECT, SOURCE);
        } catch (ConfigurationException e) {
            // One odd entry must not cost the login; its service falls back to the usual host.
            return null;
        }
    }

    /** Null if the service is not listed, or if the account's site is to pick its host. */
    public @Nullable Endpoint find(
            ServiceDescription service, String family, @Nullable String region, PublicHosts publicHosts) {
        for (String name : names.namesOf(service, family)) {
            List<Entry> listed = entries(name, region);
            if (!listed.isEmpty()) {
                boolean bySite = service.host().dependsOnSite()
                        && listed.get(0).region().equals(ANYWHERE)
                        && publicHosts.overrules(
                                listed.stream().map(Entry::endpoint).toList());
                return bySite ? null : best(listed, service.host(), publicHosts.isInternational());
            }
        }
        return null;
    }

    private List<Entry> entries(String name, @Nullable String region) {
        List<Entry> named =
                entries.stream().filter(entry -> entry.name().equals(name)).toList();
        List<Entry> local =
                named.stream().filter(entry -> entry.region().equals(region)).toList();
        return !local.isEmpty()
                ? local
                : named.stream()
                        .filter(entry -> region == null || entry.region().equals(ANYWHERE))
                        .toList();
    }

    /** Whatever their order: one that is not retired, of the account's site, under the service's own name, the newest. */
    private static Endpoint best(List<Entry> listed, HostRule host, boolean international) {
        String abroad = host.international();
        return Collections.min(
                        listed,
                        Comparator.comparing(Entry::retired)
                                .thenComparing(entry -> abroad != null
                                        && entry.type().startsWith(Property.fold(abroad)) != international)
                                .thenComparing(entry -> !entry.type().equals(entry.name()))
                                .thenComparing(Entry::type, Comparator.reverseOrder()))
                .endpoint();
    }

    /** A catalog gives an API's base, such as {@code /api/v1}, whose start a call's path may bring as well. */
    public static Endpoint withoutStartOf(String path, Endpoint listed) {
        String prefix = listed.prefix();
        for (int at = prefix.indexOf('/'); at >= 0; at = prefix.indexOf('/', at + 1)) {
            if (path.startsWith(prefix.substring(at) + '/')) {
                return new Endpoint(listed.scheme(), listed.authority(), prefix.substring(0, at));
            }
        }
        return listed;
    }
}
